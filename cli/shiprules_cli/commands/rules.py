"""`shiprules rules`."""

import click

from shiprules.rules.listing import rule_rows

from ..options import listing_format_option
from ..output import write_rows


@click.command("rules")
@listing_format_option
def command(output_format: str) -> None:
    """List the rules, with a row for each edition and clause."""
    write_rows(rule_rows(), ("rule", "book", "edition", "part", "clause", "mode", "title"), output_format)

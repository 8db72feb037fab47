from pathlib import Path

import click

from .. import options
from ..output import write_notices, write_rows

_COLUMNS = ["book", "edition", "part", "clause", "targetDoc", "targetPart", "targetClause", "problem"]


@click.command("refs")
@click.argument("within", required=False)
@click.option(
    "--to", metavar="PLACE", help="Only citations of this document or place: imo, sgs/XIII, sfv/III/3.2.1."
)
@click.option(
    "--problems", is_flag=True, help="Only dangling and suspect citations, with their likely targets."
)
@options.store_option
@options.listing_format_option
def command(
    within: str | None, to: str | None, problems: bool, store: Path | None, output_format: str
) -> None:
    """List what the clauses cite.

    WITHIN narrows the citing clauses to a book, edition, Part or Chapter, such as sfv/VI.
    """
    from shiprules.books import library
    from shiprules.books.listings import citation_row
    from shiprules.books.lookup import parse_path

    books = library(store)
    citations = books.depending_on(parse_path(to)) if to else books.citations
    if within:
        place = parse_path(within)
        citations = [citation for citation in citations if place.contains(citation.source)]
    rows = [citation_row(books, citation) for citation in citations if citation.problem or not problems]
    if not rows:
        write_notices(["No citation matches."])
    write_rows(rows, _COLUMNS + (["likelyTarget", "note"] if problems else ["url"]), output_format)

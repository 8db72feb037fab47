from pathlib import Path

import click

from .. import options
from ..book_text import comparison_text
from ..output import write, write_json, write_notices


@click.command("diff")
@click.argument("book")
@click.argument("old")
@click.argument("new")
@options.optional_model_files
@options.settings_option
@options.mapping_option
@options.store_option
@options.listing_format_option
def command(
    book: str,
    old: str,
    new: str,
    files: tuple[Path, ...],
    settings: dict[str, str],
    mapping: Path | None,
    store: Path | None,
    output_format: str,
) -> None:
    """Show what changed between two editions, and what that changes for a vessel.

    For example: shiprules diff sfv 2020 2022 trawler.yaml
    """
    from shiprules.books import library
    from shiprules.books.comparison import comparison
    from shiprules_loader.load import load_model

    model = load_model(files, settings, mapping) if files or settings else None
    found = comparison(library(store), book.lower(), old, new, model)
    if output_format == "json":
        write_json(found)
    else:
        write_notices([*found["notices"], *(model.notices if model else ())])
        write(comparison_text(found))

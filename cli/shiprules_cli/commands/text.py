from pathlib import Path

import click

from .. import options
from ..output import write_notices, write_rows


@click.group("text")
def command() -> None:
    """Keep your own copies of the Register's documents."""


@command.command("import")
@click.argument("files", nargs=-1, required=True, type=click.Path(path_type=Path))
@options.store_option
@options.listing_format_option
def import_command(files: tuple[Path, ...], store: Path | None, output_format: str) -> None:
    """Read rule books or circular letters (text, Markdown or PDF) into the store.

    A clause then shows its full text, and a Part that is not shipped gains its clauses and citations.
    Verdicts never change.
    """
    from shiprules.books.importing import import_texts

    imported = import_texts(files, store)
    rows = [
        {
            "book": part.address.document,
            "edition": part.address.edition,
            "part": part.address.part,
            "title": part.title,
            "clauses": part.clauses,
            "newClauses": part.new_clauses,
            "citations": part.citations,
            "file": str(part.file),
        }
        for part in imported
    ]
    write_notices(dict.fromkeys(notice for part in imported for notice in part.notices))
    write_rows(rows, list(rows[0]), output_format)

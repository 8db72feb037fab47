from pathlib import Path

import click

from .. import options
from ..book_text import clause_text
from ..output import write, write_json, write_notices


@click.command("clause")
@click.argument("reference", nargs=-1, required=True)
@options.store_option
@options.listing_format_option
def command(reference: tuple[str, ...], store: Path | None, output_format: str) -> None:
    """Show one clause with its rules, readings and citations both ways.

    REFERENCE is BOOK/PART/NUMBER, such as sfv/II/1.1.5.1, for the newest edition that has the
    number, or BOOK/EDITION/PART/NUMBER. A Part, Section or Chapter shows its contents.
    """
    from shiprules.books import library
    from shiprules.books.dossier import dossier
    from shiprules.books.lookup import parse_path

    books, path = library(store), " ".join(reference)
    found = books.find(path)
    # Findings cite the shipped editions, so an imported one does not take their place.
    shown = max(found, key=lambda provision: (not provision.imported, provision.edition))
    if (asked := parse_path(path).number) != shown.address.number:
        write_notices([f"{asked} is at most a sub-item, so its paragraph is shown: {shown}."])
    same = [shown, *books.counterparts(shown)]
    write_notices(f"{other} is a different clause: {other.title}." for other in found if other not in same)
    if output_format == "json":
        write_json(dossier(books, shown))
    else:
        write(clause_text(dossier(books, shown)))

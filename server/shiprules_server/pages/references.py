"""Cross-references: what cites what, the cited documents, and where the texts are at fault."""

from collections import Counter

from flask import Blueprint, Response, abort, request

from shiprules.books.lookup import parse_path
from shiprules.rules.ruleset import rule_set
from shiprules_loader.ruletext.addresses import Address
from shiprules_loader.ruletext.numbering import part_order

from ..inputs import page_of
from ..linked_data import about_place
from ..responses import RDF_FORMATS, page, rdf, wanted_format
from ..service import service
from ..views.citations import matrix

blueprint = Blueprint("references", __name__)


@blueprint.get("/references")
def overview() -> Response:
    return page("references/matrix.html", books=service().books, matrix=matrix(service().books))


@blueprint.get("/references/citations")
def citations() -> Response:
    books = service().books
    source, target = request.args.get("from"), request.args.get("to")
    found = [c for c in books.citations if not target or Address(target).contains(Address(c.document))]
    if source:
        place = parse_path(source)
        found = [citation for citation in found if place.contains(citation.source)]
    return page(
        "references/citations.html", books=books, found=page_of(found, 100), source=source, target=target
    )


@blueprint.get("/references/faults")
def faults() -> Response:
    return page("references/faults.html", books=service().books)


@blueprint.get("/references/conflicts")
def conflicts() -> Response:
    return page("references/conflicts.html")


@blueprint.get("/references/readings")
def readings() -> Response:
    return page("references/readings.html", found=page_of(rule_set().readings, 40))


@blueprint.get("/documents")
def documents() -> Response:
    books = service().books
    counts = Counter(citation.document for citation in books.citations)
    return page("references/documents.html", books=books, counts=counts)


@blueprint.get("/documents/<anything:name>")
def document(name: str) -> Response:
    books = service().books
    if name not in books.documents:
        abort(404, "No held clause cites such a document.")
    if (wanted := wanted_format("html", *RDF_FORMATS)) in RDF_FORMATS:
        return rdf(about_place(Address(name), None), wanted)
    citing = [citation for citation in books.citations if citation.document == name]
    parts = Counter(citation.part for citation in citing if citation.part)
    part = request.args.get("part")
    return page(
        "references/document.html",
        books=books,
        document=books.documents[name],
        held=[each for each in books.parts if each.book == name],
        parts=sorted(parts.items(), key=lambda entry: part_order(entry[0])),
        found=page_of([citation for citation in citing if not part or citation.part == part], 100),
    )

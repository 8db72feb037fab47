"""The rule books as JSON-ready rows, for the command line and the service."""

from typing import Any

from shiprules_loader.ruletext.addresses import Address

from .library import Library
from .model import Amendment, Citation, Provision

Row = dict[str, Any]


def place_row(address: Address) -> Row:
    return {
        "book": address.document,
        "edition": address.edition,
        "part": address.part,
        "clause": address.number,
    }


def clause_row(provision: Provision) -> Row:
    return place_row(provision.address) | {
        "title": provision.title,
        "summary": provision.summary,
        "imported": provision.imported,
    }


def citation_row(books: Library, citation: Citation) -> Row:
    document = books.documents[citation.document]
    return place_row(citation.source) | {
        "targetDoc": citation.document,
        "targetPart": citation.part,
        "targetClause": citation.number,
        "targetKind": citation.kind,
        "targetTitle": document.title,
        "publisher": document.publisher,
        "resolved": [target.path for target in books.targets(citation)],
        "problem": citation.problem,
        "likelyTarget": str(citation.likely) if citation.likely else None,
        "note": citation.note or None,
        "url": document.url,
        "urlIsIndex": document.url_is_index,
    }


def amendment_row(amendment: Amendment) -> Row:
    return place_row(amendment.part._replace(number=amendment.number)) | {
        "change": amendment.change,
        "summary": amendment.summary,
        "formerClause": amendment.former_number,
        "before": amendment.before,
        "after": amendment.after,
        "circular": amendment.circular,
        "circularDate": str(amendment.circular_date) if amendment.circular_date else None,
        "inForce": str(amendment.in_force) if amendment.in_force else None,
        "inRevisionHistory": amendment.listed,
    }

"""Citations laid out for the eye: the graph around a clause, and the matrix of Parts and documents."""

from collections import Counter
from dataclasses import dataclass

from shiprules.books import Citation, Library, Provision

from ..links import clause_url, document_url

_MOST_NEIGHBOURS = 14


@dataclass(frozen=True)
class Neighbour:
    name: str
    title: str
    url: str
    style: str  # held, external or faulty


@dataclass(frozen=True)
class Neighbourhood:
    citing: list[Neighbour]
    cited: list[Neighbour]


@dataclass(frozen=True)
class Matrix:
    columns: dict[str, str]  # titles by identifier, the most cited first
    rows: list[tuple[Provision, Counter[str]]]
    totals: Counter[str]


def neighbourhood(books: Library, provision: Provision) -> Neighbourhood:
    citing = [
        _held(books.provisions[citation.source], citation, provision)
        for citation in books.cited_by(provision)
    ]
    cited = []
    for citation in books.cites(provision):
        cited += [_held(target, citation, provision) for target in books.targets(citation)] or [
            Neighbour(
                str(citation),
                "No such clause"
                if citation.problem == "dangling"
                else books.documents[citation.document].title,
                document_url(citation.document, part=citation.part),
                "faulty" if citation.problem else "external",
            )
        ]
    return Neighbourhood(_abridged(citing, "#cited-by"), _abridged(cited, "#cites"))


def _held(provision: Provision, citation: Citation, centre: Provision) -> Neighbour:
    is_near = (provision.book, provision.edition) == (centre.book, centre.edition)
    name = f"{provision.part} {provision.number}" if is_near else str(provision)
    return Neighbour(
        name, provision.title, clause_url(provision.address), "faulty" if citation.problem else "held"
    )


def _abridged(neighbours: list[Neighbour], full_list: str) -> list[Neighbour]:
    distinct = list(dict.fromkeys(neighbours))
    if len(distinct) <= _MOST_NEIGHBOURS:
        return distinct
    rest = Neighbour(f"{len(distinct) - _MOST_NEIGHBOURS + 1} more", "See the list", full_list, "external")
    return [*distinct[: _MOST_NEIGHBOURS - 1], rest]


def matrix(books: Library) -> Matrix:
    """The standards of one publisher share a column."""
    counts: dict[object, Counter[str]] = {part.address: Counter() for part in books.parts}
    titles = {}
    for citation in books.citations:
        column, colon, _ = citation.document.partition(":")
        document = books.documents[citation.document]
        titles[column] = document.publisher if colon else document.title
        counts[citation.source._replace(number=None)][column] += 1
    totals = sum(counts.values(), Counter[str]())
    rows = [(part, counts[part.address]) for part in books.parts]
    return Matrix({column: titles[column] for column, _ in totals.most_common()}, rows, totals)

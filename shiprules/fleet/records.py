"""A checked vessel as the triples that are stored for it. ontology/fleet.ttl defines the terms.

Every subject is the vessel's IRI or lies below it, so no vessel can say anything about another.
"""

import hashlib
import json
import zlib
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace

import pyoxigraph as ox

from shiprules_loader.document import Document
from shiprules_loader.load import load_model
from shiprules_loader.model import Model
from shiprules_loader.namespaces import (
    CLAUSE,
    DERIVED,
    PREFIXES,
    RDF,
    RULE,
    SHAPE,
    SHIP,
    XSD,
    item_iri,
    vessel_iri,
)
from shiprules_loader.plain import model_to_dict
from shiprules_loader.rdf.triples import decision_iri, model_triples
from shiprules_loader.vocabulary import vocabulary

from ..formats.shacl import VERDICT_IRIS
from ..report import Report, Result
from .shortcuts import clause_iri, shortcuts
from .summary import Summary, summarise

NARROW_MARGIN = 0.05
_PROV = PREFIXES["prov"]
_TYPE = f"<{RDF}type>"


@dataclass(frozen=True)
class Record:
    summary: Summary
    packed: bytes  # about a fifteenth of the size, so that hundreds can wait for one write

    @property
    def triples(self) -> bytes:
        """N-Triples."""
        return zlib.decompress(self.packed)


def record_of(report: Report) -> Record:
    summary = summarise(report)
    lines = [*_model_lines(report), *_result_lines(report), *_report_lines(report, summary)]
    return Record(summary, zlib.compress("".join(lines).encode(), 1))


def report_iri(vessel_id: str) -> str:
    return vessel_iri(vessel_id) + "/report"


def model_from_json(text: str) -> Model:
    """Raises InputError if the installed vocabulary no longer takes the model."""
    kept = json.loads(text)
    model = load_model([Document(f"stored vessel {kept['model']['id']}", kept["model"])])
    return replace(model, notices=tuple(kept["notices"]), sources=tuple(kept["sources"]))


def stored_model_id(text: str) -> str:
    return str(json.loads(text)["model"]["id"])


def _model_json(model: Model) -> str:
    kept = {"model": model_to_dict(model), "notices": model.notices, "sources": model.sources}
    return json.dumps(kept, separators=(",", ":"))


def _text(value: str) -> ox.Literal:
    # A file's name may hold bytes that are not text.
    return ox.Literal(value.encode(errors="replace").decode())


def _node(model: Model, item: str | None) -> str:
    return f"<{vessel_iri(model.id) if item is None else item_iri(model.id, item)}>"


def _lines(subject: str, values: dict[str, object]) -> Iterator[str]:
    """Each key is a `rule:` property, and each value a term as N-Triples writes it."""
    return (f"{subject} <{RULE}{name}> {term} .\n" for name, term in values.items() if term is not None)


def _model_lines(report: Report) -> Iterator[str]:
    model = report.model
    yield from (f"{triple} .\n" for triple in model_triples(model))
    if "name" not in model.values:
        yield f"{_node(model, None)} <{SHIP}name> {_text(model.name)} .\n"
    for item, kind in [(None, model.type or "Vessel"), *((item.id, item.type) for item in model.items)]:
        node = _node(model, item)
        yield from (f"{node} {_TYPE} <{SHIP}{name}> .\n" for name in vocabulary().kinds[kind].lineage[1:])
    for quantity in report.quantities:
        if quantity.value is not None:
            yield f"{_node(model, quantity.item)} <{DERIVED}{quantity.name}> {ox.Literal(quantity.value)} .\n"


def _result_lines(report: Report) -> Iterator[str]:
    vessel = vessel_iri(report.model.id)
    groups: dict[str, list[Result]] = {}
    seen: Counter[str] = Counter()
    for result in report.results:
        has_margin = result.verdict == "pass" and result.margin is not None
        if has_margin or result.decision or result.verdict in ("fail", "waived"):
            # The same result keeps its IRI from check to check, so a recheck rewrites little.
            key = f"{result.rule} {clause_iri(result)} {result.item}"
            seen[key] += 1
            name = hashlib.blake2b(f"{key} {seen[key]}".encode(), digest_size=8).hexdigest()
            yield from _one_result(f"<{vessel}/result/{name}>", result, report.model)
        else:
            groups.setdefault(result.verdict, []).append(result)
    for verdict, results in groups.items():
        node = f"<{vessel}/results/{verdict}>"
        yield f"{node} {_TYPE} <{RULE}ResultGroup> .\n"
        yield from _lines(node, {"vessel": f"<{vessel}>", "verdict": f"<{VERDICT_IRIS[verdict]}>"})
        for rule in dict.fromkeys(result.rule for result in results):
            yield f"{node} <{RULE}groupedRule> <{SHAPE}{rule}> .\n"
        for clause in dict.fromkeys(map(clause_iri, results)):
            yield f"{node} <{RULE}clause> <{clause}> .\n"


def _one_result(node: str, result: Result, model: Model) -> Iterator[str]:
    figures = {
        "actual": result.actual,
        "limit": result.limit,
        "margin": result.margin,
        "relativeMargin": result.relative_margin,
    }
    values: dict[str, object] = {
        "vessel": _node(model, None),
        "verdict": f"<{VERDICT_IRIS[result.verdict]}>",
        "rule": f"<{SHAPE}{result.rule}>",
        "clause": f"<{clause_iri(result)}>",
        "item": None if result.item is None else _node(model, result.item),
        **{name: ox.Literal(figure) for name, figure in figures.items() if figure is not None},
    }
    if result.verdict != "pass":
        values["level"] = f"<{RULE}{result.level.capitalize()}>"
        values["message"] = _text(result.message)
        values["working"] = _text(result.working) if result.working else None
    if result.decision in model.decisions:
        values["decision"] = f"<{decision_iri(model.id, model.decisions.index(result.decision))}>"
    if _is_narrow(result):
        values["narrowMargin"] = values["relativeMargin"]
    return _lines(node, values)


def _is_narrow(result: Result) -> bool:
    """Counts are left out, as they have no unit: having the two pumps that are asked for is no near miss."""
    margin = result.relative_margin
    return (
        result.verdict == "pass" and bool(result.unit) and margin is not None and 0 <= margin < NARROW_MARGIN
    )


def _count_property(verdict: str) -> str:
    first, *rest = verdict.split("-")
    return first + "".join(map(str.capitalize, rest)) + "Count"


def _report_lines(report: Report, summary: Summary) -> Iterator[str]:
    model = report.model
    vessel, node = _node(model, None), f"<{report_iri(model.id)}>"
    editions = {result.part: result.edition for result in report.results}
    for part, status in summary.parts.items():
        yield from _lines(
            f"<{report_iri(model.id)}/{part}>",
            {
                "vessel": vessel,
                "part": f"<{CLAUSE}{report.book}/{editions[part]}/{part}>",
                "partStatus": _text(status),
            },
        )
    for name, iris in shortcuts(report).items():
        yield from (f"{node} <{RULE}{name}> <{iri}> .\n" for iri in sorted(iris))
    yield from (f"{node} <{RULE}notice> {_text(notice)} .\n" for notice in dict.fromkeys(report.notices))
    yield from (f"{node} <{RULE}sourceFile> {_text(source)} .\n" for source in dict.fromkeys(model.sources))
    yield f"{node} {_TYPE} <{RULE}Report> .\n"
    yield f'{node} <{_PROV}generatedAtTime> "{summary.checked.isoformat()}"^^<{XSD}dateTime> .\n'
    yield from _lines(
        node,
        {
            "vessel": vessel,
            "status": _text(report.status),
            "ruleDate": f'"{report.date}"^^<{XSD}date>',
            "ruleSetHash": _text(report.rule_set_hash),
            "productVersion": _text(report.version),
            **{_count_property(verdict): ox.Literal(count) for verdict, count in report.counts.items()},
            "narrowMarginCount": ox.Literal(sum(map(_is_narrow, report.results))),
            "modelJson": _text(_model_json(model)),
            # Last, since this is what lists a vessel, and some remote stores write a request in steps.
            "summaryJson": _text(summary.to_json()),
        },
    )

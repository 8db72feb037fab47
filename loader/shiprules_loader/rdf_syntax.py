"""Parses Turtle, N-Triples, RDF/XML and JSON-LD. The parser has no means to fetch anything."""

import json
import re
from typing import Any

import pyoxigraph as ox

from .decoding import decode
from .document import Document
from .errors import refusal
from .limits import MAX_FILE_BYTES, MAX_TEXT_BYTES, check_count, check_size, refuse_entities
from .namespaces import VESSEL
from .rdf_reader import Statement, read_statements

_XML_DECLARATION = re.compile(r"\A\s*<\?xml[^>]*\?>")
# Ontology editors abbreviate namespaces in this way, which can neither nest nor name a file.
_NAMESPACE_ENTITY = re.compile(r'<!ENTITY\s+[\w.-]+\s+"[^"&%<>]{0,200}"\s*>')
# The parser recurses on statements about statements, which no model needs.
_QUOTED_TRIPLE = re.compile(r"""<<|\{\||parseType\s*=\s*["']Triple""")
_MOST_QUOTED_TRIPLES = 1_000


def read_rdf(source: str, content: bytes, syntax: str) -> Document:
    """`syntax` is "turtle", which includes N-Triples, or "rdfxml"."""
    check_size(source, content, MAX_TEXT_BYTES)
    notices: list[str] = []
    text = decode(source, content, notices)
    check_count(source, len(_QUOTED_TRIPLE.findall(text)), _MOST_QUOTED_TRIPLES, "quoted triples")
    if syntax == "rdfxml":
        text = _XML_DECLARATION.sub("", text)
        refuse_entities(source, _NAMESPACE_ENTITY.sub("", text).encode())
        if "<!ENTITY" in text:
            check_count(source, text.count("&"), MAX_FILE_BYTES // 200, "uses of XML entities")
        if not re.search(r"(</[\w.:-]+\s*>|/>|-->)\s*\Z", text[-200:]) or _is_cut_short(text):
            raise refusal(source, "is not valid RDF/XML: it ends before its last tag is closed")
    rdf_format = ox.RdfFormat.RDF_XML if syntax == "rdfxml" else ox.RdfFormat.TURTLE
    document = read_statements(source, parse_statements(source, text, rdf_format))
    document.notices += notices
    return document


def _is_cut_short(xml: str) -> bool:
    """The parser takes the end of the file for the end of the root element."""
    root = re.search(r"<([\w.-]+:RDF)\b", xml)
    return bool(root and f"</{root[1]}" not in xml)


def read_json_ld(source: str, data: Any) -> Document:
    _refuse_remote_contexts(source, data)
    return read_statements(source, parse_statements(source, json.dumps(data), ox.RdfFormat.JSON_LD))


def _refuse_remote_contexts(source: str, node: Any) -> None:
    if isinstance(node, dict):
        contexts = node.get("@context")
        named = [*(contexts if isinstance(contexts, list) else [contexts]), node.get("@import")]
        if any(isinstance(context, str) for context in named):
            raise refusal(source, "names a JSON-LD context by its address, which is never fetched; embed it")
        node = list(node.values())
    for child in node if isinstance(node, list) else ():
        _refuse_remote_contexts(source, child)


def parse_statements(source: str, text: str | bytes, rdf_format: ox.RdfFormat) -> list[Statement]:
    try:
        return [
            (quad.subject, quad.predicate.value, quad.object)
            for quad in ox.parse(text, rdf_format, base_iri=VESSEL)
        ]
    except (SyntaxError, ValueError, OSError) as error:
        line = getattr(error, "lineno", None) if rdf_format != ox.RdfFormat.JSON_LD else None
        cause = re.sub(r"^Parser error [^:]*: ", "", str(getattr(error, "msg", error)))[:300]
        raise refusal(
            source, f"is not valid {rdf_format.name}: {cause}", f"line {line}" if line else ""
        ) from None

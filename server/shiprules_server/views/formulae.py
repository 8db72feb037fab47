"""Typesets a rule's formula as HTML, which wraps like the words that most formulae contain.

Divisions stay on one line, so the order of operations is always the written one.
"""

import re

from markupsafe import Markup, escape

_OPERATORS = "×/+−=≥≤<>^_|"
_TOKEN = re.compile(
    r"(?P<root>[√∛])(?=\()|(?P<power>\^)(?=\()|\^(?P<exponent>[−-]?\d+(?:\.\d+)?|[^\W_]\b)"
    r"|(?<=\w)_(?P<index>[^\W_]+)"
    r"|(?P<symbol>[α-ω]|(?<![\w'’])(?<!\d )[A-Za-z](?![^\W_])"
    rf"(?:(?= ?[{_OPERATORS}])|(?<=[{_OPERATORS}].)|(?<=[{_OPERATORS}] .)))"
)
# The brackets are kept out of sight, so that the formula is still right when it is copied or read aloud.
_ROOT = Markup('{}<span class="radicand"><span class="unseen">(</span>{}<span class="unseen">)</span></span>')
_POWER = Markup('<sup><span class="unseen">^(</span>{}<span class="unseen">)</span></sup>')
_SIMPLE = {
    "exponent": Markup('<sup><span class="unseen">^</span>{}</sup>'),
    "index": Markup('<sub><span class="unseen">_</span>{}</sub>'),
    "symbol": Markup("<var>{}</var>"),
}


def typeset(formula: str) -> Markup:
    done, position = Markup(), 0
    while token := _TOKEN.search(formula, position):
        done += formula[position : token.start()]
        position, kind = token.end(), token.lastgroup or ""
        if kind in _SIMPLE:
            done += _SIMPLE[kind].format(token[kind])
        elif (end := _closing_bracket(formula, position)) is None:
            done += token[0]
        else:
            inner, position = typeset(formula[position + 1 : end]), end + 1
            done += _ROOT.format(token[0], inner) if kind == "root" else _POWER.format(inner)
    return done + escape(formula[position:])


def _closing_bracket(text: str, opening: int) -> int | None:
    depth = 0
    for position in range(opening, len(text)):
        depth += {"(": 1, ")": -1}.get(text[position], 0)
        if depth == 0:
            return position
    return None

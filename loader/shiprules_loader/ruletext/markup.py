"""Turns a line of Markdown, HTML or PDF text into plain words. Formulae stay as they are."""

import html
import re
import unicodedata

_LOOKALIKES = str.maketrans(
    dict.fromkeys("“”„«»ʺ″", '"')
    | dict.fromkeys("\u00a0\u2007\u2009\u202f", " ")
    | dict.fromkeys("\u2010\u2011\ufffe\x02", "-")  # PDFium marks a hyphen at a line's end with the last two
    | dict.fromkeys("\u00ad\u200b\ufeff", "")
)
# Typed on a Russian keyboard, PART XII may start its numeral with a Cyrillic letter.
_LATIN_TWINS = str.maketrans("АВСЕНІКМОРТХасеорху", "ABCEHIKMOPTXaceopxy")
_SPACED_WORDS = ("Table", "Note", "RULES", "PART", "APPENDIX", "ANNEX", "CONTENTS")
_SUPERSCRIPTS = str.maketrans("0123456789)", "⁰¹²³⁴⁵⁶⁷⁸⁹⁾")
_STYLED_LETTERS = re.compile("[\u2160-\u216b\ufb00-\ufb06\uff01-\uff5e\U0001d400-\U0001d7ff]")
_FORMULA = re.compile(r"(\$\$.*?\$\$|\$[^$]*\$)")
_OUTSIDE_FORMULAE = [
    (re.compile(pattern), replacement)
    for pattern, replacement in [
        (r"!\[[^\[\]]*\]\([^()]*\)", ""),
        (r"\[([^\[\]]*)\]\([^()]*\)", r"\1"),
        (r"<br ?/?>", " "),
        (r"</?(?:b|i|u|em|strong|sub|sup|span|p|a|div|ul|li|h\d)(?: [^<>]*)?>", ""),
        (r"\*\*+|(?<!\\)__", ""),
        (r"(?<![\w\\])\*(?=\w)([^*]*)\*", r"\1"),
        (r"\\([*_.#()-])", r"\1"),
        *((rf"\b{' '.join(word)}\b", word) for word in _SPACED_WORDS),
        (r"[\x00-\x08\x0b-\x1f\x7f-\x9f]", ""),
    ]
]


def plain(line: str) -> str:
    line = unicodedata.normalize("NFC", line).translate(_LOOKALIKES).replace("<sup>&</sup>lt;", "<")
    if not re.search("[\u0400-\u04ff]", latin := line.translate(_LATIN_TWINS)):
        line = latin
    line = _STYLED_LETTERS.sub(lambda found: unicodedata.normalize("NFKC", found[0]), line)
    line = re.sub(r"<sup>([\d)]+)</sup>", lambda found: found[1].translate(_SUPERSCRIPTS), line)
    line = re.sub(r"\$\\underline\{([\d.]+)\}\$", r"\1", line)
    pieces = _FORMULA.split(line)
    for pattern, replacement in _OUTSIDE_FORMULAE:
        pieces[::2] = [pattern.sub(replacement, piece) for piece in pieces[::2]]
    line = re.sub(r"^(?:#+ *|> *|[-*] +)+", "", html.unescape("".join(pieces)).strip())
    return "" if re.fullmatch(r"[-|:=_ ]*", line) else re.sub(r" {2,}", " ", line)

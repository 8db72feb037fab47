"""Reduces a circular letter's amendments to the new text that they quote."""

import re

_INSTRUCTION = re.compile(
    r"(?:\d+\.? )?(?:New )?"
    r"(?P<what>(?:[Pp]aras?|Table|Fig\.|Chapter|Section|Formula) \(?(?P<number>\d+(?:\.\d+)*).*?)"
    r" (?:is|are|has been|have been|shall be) "
    r"(?:replaced|introduced|amended|supplemented|deleted|renumbered)\b"
)


def quoted_text(lines: list[str]) -> list[str]:
    kept = []
    for line in lines:
        if instruction := _INSTRUCTION.match(line):
            # A new table or footnote has no number of its own, so it is filed under its paragraph.
            if instruction["what"].startswith(("Table", "Fig", "Formula")):
                kept.append(f"{instruction['number']} {instruction['what']}:")
        else:
            kept.append(re.sub(r'^"(?=[\d¹²³])|(?<=\.)"\.?$', "", line))
    return kept

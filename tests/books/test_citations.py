import pytest

from shiprules_loader.ruletext.citations import references
from shiprules_loader.ruletext.document import read_document
from shiprules_loader.ruletext.linking import Linker

from .documents import BODY, document, saved


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Do as in 2.3.1 and 4.2.", ["2.3.1", "4.2"]),
        ("Meet 3.1.2 — 3.1.5, or 2.2.1 to 2.2.3.", ["3.1.2 3.1.5", "2.2.1 2.2.3"]),
        ('See 3.12 and 4.2, Part XIII "Materials" of the RS Rules.', ["sgs XIII 3.12", "sgs XIII 4.2"]),
        ('See 1.3 of Part IV "Stability" of the Rules for the Classification.', ["sgs IV 1.3"]),
        ('See 1.1.6 of Part II "Hull", Sections 2, 4 of Part VIII.', ["II 1.1.6", "VIII 2", "VIII 4"]),
        ('See Part I "A b c" and in Part VI "D e f" of the RS Rules.', ["I", "sgs VI"]),
        ('See Parts VI "A b c" and XII "D e f" of the RS Rules.', ["sgs VI", "sgs XII"]),
        ('See 3.10, Part "Hull" of the RS Rules.', ["sgs II 3.10"]),
        ('See Section 7 "Small Boats" of the Load Line Rules for Sea-Going Ships.', ["loadline 7"]),
        ("See Appendix 1 to Part II.", ["II A1"]),
        (
            "Use Table 3.1.3-1, Fig. 2.2.2 and Formulae (2.3.3) and (2.3.4).",
            ["3.1.3", "2.2.2", "2.3.3", "2.3.4"],
        ),
        ("Obey IMO resolution MSC.98(73) and the FTP Code.", ["imo:MSC.98(73)", "imo:FTP-Code"]),
        ("Obey UI SC 191, UR Z10.1 and COLREG-72.", ["iacs:UI-SC191", "iacs:UR-Z10.1", "imo:COLREG"]),
        ('See 3.2 of Part II "Hull"1 of the RS Rules.', ["sgs II 3.2"]),
        ("Obey IACS UR S10 and ISO 6487.", ["iacs:UR-S10", "iso:6487"]),
        (
            "See 2.1 of the Rules for the Classification and Construction of Pleasure Craft.",
            ["pleasure-craft 2.1"],
        ),
        ("Keep B/D > 2.5, a gap of 1.5 m, $k = 2.1$ and 0.055 of it since 15.05.2022.", []),
        ("s = 3 + L (1.1.5.1-1)\nTable 2.6\n2.1\tFloors\t0,35", []),
        ("See 4.2.1 of the Maker's Handbook.", []),
    ],
)
def test_a_phrase_gives_its_references(text, expected):
    found = references(text, {"Hull": "II"})
    assert [" ".join(filter(None, [r.document, r.part, r.first, r.last])) for r in found] == expected


@pytest.mark.parametrize(
    ("cited", "targets", "dangling"),
    [
        ("1.1.2.2", ["sgs 2025 XII 1.1.2"], False),
        ("1.1.1 - 1.1.3", ["sgs 2025 XII 1.1.1", "sgs 2025 XII 1.1.2", "sgs 2025 XII 1.1.3"], False),
        ("2.1.1 - 2.1.3 of Part II", ["sgs II 2.1.1", "sgs II 2.1.2", "sgs II 2.1.3"], False),
        ("1.1.2.3", ["sgs XII 1.1.2.3"], True),
        ("1.1.9", ["sgs XII 1.1.9"], True),
    ],
)
def test_a_reference_is_resolved(tmp_path, cited, targets, dangling):
    body = f"{BODY}1.1.3 Pans shall hang.\n1.1.4 Pots shall be as in Table 1.1.4 and in {cited}."
    (part,) = read_document(saved(tmp_path, document(body)))
    (link,) = Linker([part]).links(part, part.passages[-1])
    assert (list(map(str, link.targets)), link.dangling) == (targets, dangling)

import pytest

from .documents import BODY, document, saved

VESSEL = """
id: v
type: SmallFishingVessel
length: 18
hullMaterial: steel
items:
  - {id: inside, type: DoubleBottomStiffener, thickness: 4.5}
  - {id: bottom, type: BottomPlating, thickness: 6}
"""


def test_the_changed_formula_the_new_clause_and_the_renumbering(answer, cli):
    changes = {(row["part"], row["clause"]): row for row in answer("diff", "sfv", 2020, 2022)["clauses"]}
    assert "0.045 L" in changes["II", "1.1.5.3"]["before"]
    assert "0.05 L" in changes["II", "1.1.5.3"]["after"]
    added = changes["IV", "2.2.3"]
    assert (added["change"], added["circular"], added["inForce"]) == ("added", "314-26-1733c", "2022-05-15")
    result = cli("diff", "sfv", 2020, 2022)
    assert "IV 2.2.4  renumbered from 2.2.3" in result.stdout
    assert "not compared: Parts I, III" in result.stderr


def test_only_the_results_that_change_are_listed(answer, cli, tmp_path):
    file = saved(tmp_path, VESSEL, "v.yaml")
    results = answer("diff", "sfv", 2020, 2022, file)["vessel"]["results"]
    (result,) = [row for row in results if row["item"] and row["new"]["verdict"] != "needs-data"]
    # 3.9 + 0.045 × 18 = 4.71 rounds to 4.5, and 3.9 + 0.05 × 18 = 4.8 rounds to 5.
    assert (result["item"], result["clause"]) == ("inside", "1.1.5.3")
    assert [(result[side]["limit"], result[side]["verdict"]) for side in ("old", "new")] == [
        (4.5, "pass"),
        (5, "fail"),
    ]
    assert "2022: fail" in cli("diff", "sfv", 2020, 2022, file).stdout


def test_imported_editions_are_compared_by_their_words(answer, cli, tmp_path):
    old = saved(tmp_path, document(BODY + "1.2 PANS\n1.2.1 Pans shall hang."), "old.txt")
    new = saved(tmp_path, document(BODY.replace("strong", "red") + "1.1.3 Lids shall fit.", year=2026))
    cli("text", "import", old, new)
    changes = [(row["clause"], row["change"]) for row in answer("diff", "sgs", 2025, 2026)["clauses"]]
    assert changes == [("1.1.2", "amended"), ("1.1.3", "added"), ("1.2.1", "deleted")]
    assert "no rules were made" in cli("diff", "sgs", 2025, 2026, "--set", "type=SeaGoingShip").stderr


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["sfv", 2020, 2021], "held: 2020, 2022"),
        (["sfv", 2022, 2020], "the older one first"),
        (["abc", 2020, 2022], "book is not held"),
        (["sfv", 2020, 2022, "--set", "type=HighSpeedCraft"], "falls under hsc"),
    ],
)
def test_an_impossible_comparison_is_refused(cli, arguments, cause):
    result = cli("diff", *arguments)
    assert result.exit_code == 2
    assert cause in result.stderr


def test_editions_with_no_part_in_common_do_not_look_unchanged(cli, tmp_path):
    cli("text", "import", saved(tmp_path, document()))
    result = cli("diff", "sgs", 2022, 2025)
    assert "Nothing was compared" in result.stdout and "No change" not in result.stdout
    assert "No Part is held in both editions" in result.stderr

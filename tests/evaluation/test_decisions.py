import pytest

from shiprules import InputError
from tests.evaluation.vessels import anchor, anchor_mass, checked


def decision(outcome, date="2023-07-01", **subject):
    return (subject or {"rule": "sfv/anchor-mass"}) | {"outcome": outcome, "reference": "L-1", "date": date}


@pytest.mark.parametrize(
    ("mass", "outcome", "verdict"),
    [
        (100, "waived", "waived"),
        (100, "accepted", "waived"),
        (None, "accepted", "waived"),
        (120, "waived", "pass"),
        (120, "rejected", "fail"),
    ],
)
def test_a_decision_sets_the_verdict_and_keeps_the_figures(mass, outcome, verdict):
    result = anchor_mass(checked(anchor(mass), decisions=[decision(outcome)]))
    assert (result.verdict, result.actual, result.limit) == (verdict, mass, 120)
    assert ("L-1" in result.message) == (verdict != "pass")


@pytest.mark.parametrize(
    "clause", ["III 3.2.1", "III/3.2.1", "sfv/III/3.2.1", "sfv/2020/III/3.2.1", "Part III 3.2.1"]
)
def test_a_decision_about_one_item_leaves_the_others(clause):
    report = checked(anchor(100), anchor(100, "b"), decisions=[decision("waived", clause=clause, item="a")])
    assert [anchor_mass(report, item).verdict for item in "ab"] == ["waived", "fail"]


def test_the_latest_decision_wins():
    decisions = [decision("rejected", "2024-01-01"), decision("waived", "2023-01-01")]
    assert anchor_mass(checked(anchor(100), decisions=decisions)).verdict == "fail"


def test_accepting_a_manual_item_closes_it():
    rule = next(result.rule for result in checked().results if result.verdict == "manual")
    report = checked(decisions=[decision("accepted", rule=rule)])
    assert {result.verdict for result in report.results if result.rule == rule} == {"pass"}


def test_scope_cannot_be_waived():
    report = checked(length=30, decisions=[decision("waived", clause="I 1.1.1")])
    assert report.status == "out-of-scope"
    assert any("concerns no result" in notice for notice in report.notices)


@pytest.mark.parametrize(
    ("subject", "cause"),
    [
        ({"rule": "sfv/anchor-mas"}, "did you mean sfv/anchor-mass"),
        ({"clause": "III 99.9"}, "no rule of sfv belongs"),
        ({"clause": "2.3.1"}, "name the Part too"),
    ],
)
def test_a_decision_about_nothing_is_an_error(subject, cause):
    with pytest.raises(InputError, match=cause):
        checked(decisions=[decision("rejected", **subject)])

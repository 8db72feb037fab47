import datetime

import pytest

import shiprules
from shiprules.evaluation.checker import check_models
from shiprules_loader.load import load_model
from tests.evaluation.vessels import anchor, anchor_mass, checked, vessel


def editions(report):
    return {result.part: result.edition for result in report.results if result.part in ("II", "III", "IV")}


def test_a_failure_has_its_limit_margin_and_working():
    report = checked(anchor("0,1 t"))
    result = anchor_mass(report)
    assert (result.verdict, result.actual, result.limit, result.margin, result.unit) == (
        "fail",
        100,
        120,
        -20,
        "kg",
    )
    assert "60" in result.working
    assert (report.status, report.derived["equipmentNumber"]) == ("fail", 60)


def test_missing_inputs_are_traced_through_a_derived_value():
    result = anchor_mass(checked(anchor(None), profileArea=None))
    assert result.verdict == "needs-data"
    assert set(result.gaps) == {("mass", "a"), ("profileArea", None)}


def test_a_kind_never_mentioned_needs_data_and_one_not_fitted_does_not_apply():
    unmentioned = anchor_mass(checked(), None)
    assert (unmentioned.verdict, unmentioned.missing) == ("needs-data", ["Anchor"])
    assert anchor_mass(checked(notFitted=["Anchor"]), None).verdict == "not-applicable"


@pytest.mark.parametrize(("deep", "needs_chain"), [(True, True), (None, True), (False, False)])
def test_a_kind_is_not_asked_for_by_rules_that_the_vessel_switches_off(deep, needs_chain):
    report = shiprules.check({"type": "SeaGoingShip", "length": 200, "deepWaterAnchoring": deep})
    assert ("ChainCable" in {wanted.name for wanted in report.missing_inputs}) == needs_chain


def test_an_item_of_too_general_a_type_is_not_passed():
    report = checked({"id": "p", "type": "ShellPlating", "thickness": 50})
    (as_keel,) = (r for r in report.results if r.item == "p" and r.title == "Thickness of the plate keel")
    assert (as_keel.verdict, as_keel.missing, report.status) == ("needs-data", ["type"], "incomplete")
    assert any("too general" in notice for notice in report.notices)


@pytest.mark.parametrize(
    ("date", "hull", "stability"),
    [
        ("2021-12-31", "2020", "2020"),
        ("2022-01-01", "2022", "2020"),
        ("2022-05-14", "2022", "2020"),
        ("2022-05-15", "2022", "2022"),
    ],
)
def test_each_part_takes_the_edition_in_force(date, hull, stability):
    assert editions(checked(contractDate=date)) == {"II": hull, "III": "2020", "IV": stability}


def test_the_date_is_the_option_then_the_contract_then_the_keel_then_today():
    dated = vessel(contractDate="2021-01-01", keelLaidDate="2022-03-01")
    assert str(shiprules.check(dated, on="2020-05-05").date) == "2020-05-05"
    assert str(shiprules.check(dated).date) == "2021-01-01"
    assert str(shiprules.check(dated | {"contractDate": None}).date) == "2022-03-01"
    undated = checked(contractDate=None)
    assert undated.date == datetime.date.today()
    assert any("no contractDate" in notice for notice in undated.notices)


def test_notices_name_the_texts_that_are_not_held():
    assert any("before the oldest text" in notice for notice in checked(contractDate="1999-01-01").notices)
    assert any("later edition (2022)" in notice for notice in checked().notices)
    assert checked(contractDate="2020-06-01").notices == ()


def test_out_of_scope_nothing_passes_but_stability_of_a_short_decked_vessel():
    def judged_parts(**particulars):
        report = checked(
            anchor(500), {"id": "c", "type": "LoadingCondition", "floodingAngle": 50}, **particulars
        )
        assert report.status == "out-of-scope"
        return {r.part for r in report.results if r.verdict != "not-applicable" and "scope" not in r.rule}

    assert judged_parts(length=30) == judged_parts(decked=False) == set()
    assert judged_parts(length=10) == {"IV"}


def test_a_vessel_without_scope_facts_is_still_checked():
    report = checked(anchor(120), decked=None)
    assert anchor_mass(report).verdict == "pass"
    assert report.status != "pass"


def test_a_vessel_needs_a_type():
    with pytest.raises(shiprules.InputError, match="SmallFishingVessel"):
        checked(type=None, decked=None, volumeDisplacement=None, equipmentHeight=None, profileArea=None)


def test_vessels_checked_together_get_the_results_that_they_get_alone():
    models = [
        load_model([model])
        for model in (vessel(anchor(100)), vessel(anchor(None), breadth=7), vessel(contractDate="2020-06-01"))
    ]
    assert check_models(models) == [check_models([model])[0] for model in models]

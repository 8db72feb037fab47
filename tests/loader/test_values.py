import datetime

import pytest

from shiprules_loader.load import load_model

from .helpers import refused


def with_item(kind, key, raw):
    return {"items": [{"id": "a", "type": kind, key: raw}]}


@pytest.mark.parametrize(
    ("kind", "key", "raw", "expected"),
    [
        ("Door", "coamingHeight", 300, 300.0),
        ("Door", "Coaming Height", "30 cm", 300.0),
        ("Door", "coaming_height", "0,3 m", 300.0),
        ("Door", "coamingHeight (m)", 0.3, 300.0),
        ("Door", "coamingHeight [m]", "30см", 300.0),
        ("Door", "coamingHeight", "0,300 M", 300.0),
        ("Door", "coamingHeight", "1\xa0200,5", 1200.5),
        ("Door", "coamingHeight", "1,200.5", 1200.5),
        ("Door", "coamingHeight", "1.200,5", 1200.5),
        ("Door", "coamingHeight", "1 ft", 304.8),
        ("Door", "coamingHeight", "010", 10.0),
        ("Door", "external", "No", False),
        ("Door", "external", "да", True),
        ("Frame", "sectionModulus", "25000 mm^3", 25.0),
        ("Frame", "yieldStress", "235 N/mm2", 235.0),
        ("FirePump", "capacity", "500 l/min", 30.0),
        ("FirePump", "pressure", "2.5 bar", 0.25),
        ("ChainCable", "breakingStrength", "1 tf", 9.80665),
        ("ChainCable", "grade", "2", 2),
        ("Lifebuoy", "quantity", 4.0, 4),
        ("LoadingCondition", "gm", "−0,35", -0.35),
        ("Anchor", "holdingPower", "Super High", "super-high"),
        ("Division", "fireClass", "А 60", "A-60"),
    ],
)
def test_a_value_is_read_as_people_write_it(kind, key, raw, expected):
    [value] = load_model([with_item(kind, key, raw)]).items[0].values.values()
    assert (value, type(value)) == (expected, type(expected))


@pytest.mark.parametrize(
    ("kind", "key", "raw", "cause"),
    [
        ("Door", "coamingHeight", "1,200", "ambiguous"),
        ("Door", "coamingHeight", "30 kg", "unit of mass"),
        ("Door", "coamingHeight (kg)", 30, "unit of mass"),
        ("Door", "coamingHeight", "30 cubits", "unknown unit"),
        ("Door", "coamingHeight", "300-400", "unknown unit"),
        ("Door", "coamingHeight", "1.2.3", "not a number"),
        ("Door", "coamingHeight", -1, "impossible"),
        ("Door", "coamingHeight", float("nan"), "not a possible number"),
        ("Door", "coamingHeight", "1e999", "not a possible number"),
        ("Door", "coamingHeight", True, "not a number"),
        ("Door", "coamingHeight", [1, 2], "takes one value"),
        ("Door", "external", "-1", "neither true nor false"),
        ("Door", "name", "a\x00b", "control character"),
        ("Door", "coamingHieght", 1, "did you mean 'coamingHeight'"),
        ("Door", "gm", 1, "Door has no property 'gm'"),
        ("PropellerShaft", "power", "5 mW", "unknown unit"),
        ("BottomPlating", "thickness", 0, "more than 0 mm"),
        ("Lifebuoy", "quantity", 1.5, "not a whole number"),
        ("ChainCable", "grade", 9, "one of: 1, 2, 3"),
        ("Anchor", "holdingPower", "hihg", "did you mean 'high'"),
        ("MooringLine", "material", "wood", "unknown choice"),
        ("Division", "separates", ["a", "a"], "takes 2 different values"),
        ("Door", "leadsTo", "a", "must name an item of type Space"),
        ("LoadingCondition", "gz", [[0, 0], [10, 0.1], [10, 0.2]], "point 3: the heel must increase"),
        ("LoadingCondition", "gz", [[0, 0], [10, 0, 1]], "point 2"),
        ("LoadingCondition", "gz", [[0, 0], [10, 120]], "lever of 120 m is impossible"),
    ],
)
def test_a_bad_value_is_refused_with_its_cause(kind, key, raw, cause):
    message = refused(with_item(kind, key, raw))
    assert cause in message
    assert "item 'a'" in message


@pytest.mark.parametrize(
    "raw",
    [
        "2022-06-13",
        "13.06.2022",
        "13/6/2022",
        "6/13/2022",
        "13-Jun-2022",
        "June 13, 2022",
        "2022-06-13T08:00:00Z",
    ],
)
def test_dates(raw):
    assert load_model([{"contractDate": raw}]).values == {"contractDate": datetime.date(2022, 6, 13)}


@pytest.mark.parametrize(
    ("raw", "cause"),
    [("03/04/2022", "2022-04-03 or 2022-03-04"), ("2022-02-30", "not a possible date"), (2022, "not a date")],
)
def test_bad_dates(raw, cause):
    assert cause in refused({"contractDate": raw})


@pytest.mark.parametrize("raw", [["trawl", "Drift net"], "trawl, drift-net", "trawl;drift_net;trawl"])
def test_a_list_may_be_text(raw):
    assert load_model([{"fishingMethod": raw}]).values == {"fishingMethod": ("trawl", "drift-net")}


def test_empty_means_not_given_and_nothing_is_filled_in():
    model = load_model([{"length": None, "name": " ", "fishingMethod": [], **with_item("Frame", "span", "")}])
    assert (model.id, model.type, model.values, model.items[0].values) == ("vessel", None, {}, {})


def test_a_part_cannot_exceed_its_whole():
    rudder = {"id": "r", "type": "Rudder", "bladeArea": 1, "balanceArea": 2}
    assert "cannot exceed bladeArea" in refused({"items": [rudder]})

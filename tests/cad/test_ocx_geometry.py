import math

import pytest

from .ocx_files import bar, hull_block, items, lines, ocx, panel, plate, point, rectangle

DECK = rectangle((0, 2), (-3, 3), 2)


def beam(name, x, start=-3, end=3, **more):
    return bar(name, lines((x, start, 2), (x, end, 2)), **more)


def deck(*beams, others="", plates=None):
    return items(ocx(panel("deck", "DECK", DECK, beams, plates), others))


def girder(depth, y=1):
    return panel("girder", "DECK: Girder", rectangle((0, 2), y, (2 - depth, 2)))


def test_a_hull_is_classified_by_function_and_place():
    hull = items(ocx(hull_block(0)))
    kinds = {name: hull[name]["type"] for name in ("port-0", "keel-0", "side-0", "frame-1-0", "beam-1-0")}
    assert list(kinds.values()) == ["BottomPlating", "PlateKeel", "SidePlating", "Frame", "DeckBeam"]
    assert "derived" in hull["port-0"]["note"]


@pytest.mark.parametrize(
    "corners",
    [
        [(0, 1, 0), (0, 3, 0), (0, 3, 2), (3, 3, 2), (3, 3, 0), (3, 1, 0)],
        [(0, 2, 0), (0, 3, 1), (3, 3, 1), (3, 2, 0)],
        rectangle((0, 3), (0, 0.5), 0),
        rectangle((0, 3), (1, 3), 2.4),
    ],
    ids=["round the bilge", "at 45 degrees", "keel or garboard", "level but high"],
)
def test_shell_of_doubtful_place_stays_unclassified(corners):
    assert items(ocx(hull_block(0), panel("odd", "SHELL", corners)))["odd"]["type"] == "ShellPlating"


def test_section_modulus_includes_the_effective_flange():
    frame = items(ocx(hull_block(0)))["frame-1-0"]
    assert (frame["span"], frame["spacing"], frame["sectionArea"]) == (2.4, 500, 10)
    # A 100 × 10 bar on 400 × 6 plating (a sixth of the span); their centres are 53 mm apart.
    inertia = 10 * 100**3 / 12 + 400 * 6**3 / 12 + 53**2 * 1000 * 2400 / 3400
    assert frame["momentOfInertia"] == pytest.approx(inertia / 1e4, rel=1e-5)
    assert frame["sectionModulus"] == pytest.approx(inertia / (50 + 53 * 2400 / 3400) / 1e3, rel=1e-5)
    assert (frame["effectiveFlangeWidth"], frame["webTilt"]) == (400, 0)
    assert {"span", "spacing", "sectionModulus"} <= set(frame["derivedValues"])
    assert "thickness" not in frame["derivedValues"]


def test_a_leaning_web_has_its_tilt():
    assert deck(beam("a", 1, web=(0.5, 0, -(0.75**0.5))))["a"]["webTilt"] == 30


@pytest.mark.parametrize(
    ("above", "kind"),
    [(None, "Floor"), ("LONGITUDINAL: Inner bottom", "DoubleBottomFloor"), ("DECK", "Framing")],
)
def test_what_lies_on_a_floor_tells_a_single_bottom_from_a_double(above, kind):
    floor = panel("floor", "WEB_FRAME: Floor frame", rectangle(1, (-3, 3), (0, 0.7)))
    top = panel("top", above, rectangle((0, 3), (-3, 3), 0.7)) if above else ""
    assert items(ocx(hull_block(0), floor, top))["floor"]["type"] == kind


def test_a_bulkhead_plate_is_in_the_lowest_strake_unless_another_is_under_all_of_it():
    places = {"low": ((0, 2), (0, 1)), "above": ((0, 1), (1, 2)), "overhanging": ((1, 3), (1, 2))}
    strakes = [plate(name, rectangle(0, y, z)) for name, (y, z) in places.items()]
    found = items(
        ocx(panel("wall", "TRANSVERSAL_BULKHEAD: Collision", rectangle(0, (0, 3), (0, 2)), (), strakes))
    )
    assert [found[name]["lowestStrake"] for name in places] == [True, False, True]
    assert found["low"]["bulkheadDuty"] == "peak"


def test_the_thinnest_plate_under_a_stiffener_is_its_flange():
    halves = [
        plate("thin", rectangle((0, 2), (-3, 0), 2), 6),
        plate("thick", rectangle((0, 2), (0, 3), 2), 20),
    ]
    assert (
        deck(beam("a", 1), plates=halves)["a"]["sectionModulus"] == deck(beam("a", 1))["a"]["sectionModulus"]
    )


def test_spacing_is_the_wider_gap_to_a_neighbour_or_the_edge():
    found = deck(beam("a", 0.3), beam("b", 0.7), beam("c", 1.2))
    assert [found[name]["spacing"] for name in ("a", "b", "c", "deck")] == [400, 500, 800, 800]


def test_a_neighbour_that_stops_short_leaves_the_wider_gap():
    assert deck(beam("a", 0.5), beam("short", 1, end=0), beam("c", 1.5))["a"]["spacing"] == 1000


def test_a_bulkhead_between_two_stiffeners_ends_the_gap():
    bulkhead = panel("wall", "TRANSVERSAL_BULKHEAD", rectangle(1, (-3, 3), (0, 2)))
    assert deck(beam("a", 0.5), beam("b", 1.5), others=bulkhead)["a"]["spacing"] == 500


@pytest.mark.parametrize(("depth", "span"), [(0.4, 4), (0.15, 6), (-0.4, 6)])
def test_only_a_deep_member_on_the_stiffeners_side_shortens_the_span(depth, span):
    assert deck(beam("a", 1), others=girder(depth))["a"]["span"] == span


def test_a_sniped_end_spans_to_its_support():
    assert deck(beam("a", 1, end=0.96), others=girder(0.4))["a"]["span"] == 4


def test_a_stiffener_cut_at_a_block_joint_has_no_span_unless_supported_there():
    halves = beam("a", 1, end=1), beam("b", 1, start=1)
    assert not {"span", "sectionModulus"} & deck(*halves)["a"].keys()
    assert deck(*halves, others=girder(0.4))["b"]["span"] == 2


QUARTER = [(0, 1, 0), (0, 1, 1), (0, 0, 1)]
CURVES = {
    "arc": "<CircumArc3D>"
    + "".join(
        map(point, ("StartPoint", "IntermediatePoint", "EndPoint"), [(0, 1, 0), (0, 0.8, 0.6), (0, 0, 1)])
    )
    + "</CircumArc3D>",
    "nurbs": '<NURBS3D><NURBSproperties degree="2"/><KnotVector value="0 0 0 1 1 1"/><ControlPtList>'
    + "".join(
        point("ControlPoint", at, f'weight="{w}"') for at, w in zip(QUARTER, (1, 0.5**0.5, 1), strict=True)
    )
    + "</ControlPtList></NURBS3D>",
    "shuffled lines": lines((0, 0, 0.5), (0, 0, 1))
    + lines((0, 0, math.pi / 2), (0, 0, 1))
    + lines((0, 0, 0), (0, 0, 0.5)),
}


@pytest.mark.parametrize("curve", CURVES)
def test_curves_have_their_true_length(curve):
    pillar = items(ocx(bar("a", CURVES[curve], tag="Pillar")))["a"]
    assert pillar["span"] == pytest.approx(math.pi / 2, rel=0.002)


def test_a_section_of_unknown_shape_has_no_properties():
    assert not {"sectionArea", "sectionModulus"} & deck(beam("a", 1, section="odd"))["a"].keys()


def test_a_curve_that_cannot_be_read_gives_no_span():
    assert "span" not in items(ocx(bar("a", lines((0, 0, 0), (0, 0, 1)) + "<Ellipse3D/>", tag="Pillar")))["a"]


@pytest.mark.parametrize(
    ("section", "area", "inertia"),
    [("box", 15, (10 * 6**3 - 9 * 5**3) / 12), ("angle", 19, 180.0 - 106.58)],
)
def test_a_pillar_has_its_least_moment_of_inertia(section, area, inertia):
    pillar = items(ocx(bar("a", lines((0, 0, 0), (0, 0, 2)), section=section, tag="Pillar")))["a"]
    assert (pillar.get("sectionArea"), pillar.get("momentOfInertia")) == pytest.approx(
        (area, inertia), rel=1e-3
    )

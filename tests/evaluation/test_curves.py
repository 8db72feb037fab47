import math

import pytest

from shiprules.evaluation.curves import measure
from shiprules.rules.definitions import CurveMeasure

TRIANGLE = ((0, 0.0), (20, 0.4), (55, 0.05))


def measured(curve, operation, start=None, end=None):
    return measure(curve, CurveMeasure("gz", operation, start, end))


def test_an_area_is_in_metre_radians_and_cut_between_points():
    assert measured(TRIANGLE, "Area", 0, 30) == pytest.approx(math.radians(20 * 0.2 + 10 * 0.35))
    assert measured(TRIANGLE, "AreaToMaximum") == pytest.approx(math.radians(20 * 0.2))


def test_a_curve_is_never_extrapolated():
    assert measured(TRIANGLE, "ValueAt", 55) == pytest.approx(0.05)
    assert measured(TRIANGLE, "ValueAt", 60) is None
    assert measured(TRIANGLE[1:], "Area", 0, 30) is None


@pytest.mark.parametrize("curve", [TRIANGLE[:2], TRIANGLE[1:]], ids=["still rising", "already falling"])
def test_a_peak_beyond_the_table_is_unknown(curve):
    assert measured(curve, "Maximum") is None


def test_a_flat_top_peaks_where_it_starts():
    assert measured(((0, 0), (28, 0.3), (34, 0.3), (60, 0.1)), "AngleOfMaximum") == 28

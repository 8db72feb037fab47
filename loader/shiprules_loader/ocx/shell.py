"""Tells the bottom from the side, for plates that OCX only calls shell."""

import math

from .outline import Outline
from .vectors import box_around

_MOST_BEND = math.sin(math.radians(25))
_BOTTOM_NORMAL = math.cos(math.radians(30))  # the upward part of the normal, at least
_SIDE_NORMAL = math.cos(math.radians(60))  # and at most
_CENTRELINE = 0.05  # m to either side
_LOW = 1.0  # m above the baseline


class Shell:
    def __init__(self, outlines: list[Outline]) -> None:
        low, high = box_around([corner for outline in outlines for corner in outline.box] or [(0, 0, 0)])
        self._half_breadth = max(-low[1], high[1])
        self._half_height = max((low[2] + high[2]) / 2, _LOW)

    def kind_of(self, outline: Outline | None, is_bottom: bool = False) -> str:
        """A plate that turns the bilge, or could be a keel or a garboard, stays `ShellPlating`."""
        if not outline or not any(outline.normal):
            return "BottomPlating" if is_bottom else "ShellPlating"
        (_, starboard, lowest), (_, port, _) = outline.box
        level, is_gentle = abs(outline.normal[2]), outline.bend <= _MOST_BEND
        is_bottom |= is_gentle and level >= _BOTTOM_NORMAL and lowest <= self._half_height
        reach = max(port, -starboard)
        if not is_bottom:
            is_side = is_gentle and level <= _SIDE_NORMAL and reach > _CENTRELINE
            return "SidePlating" if is_side else "ShellPlating"
        if starboard > _CENTRELINE or port < -_CENTRELINE or reach > self._half_breadth / 2:
            return "BottomPlating"
        return "PlateKeel" if starboard < -_CENTRELINE and port > _CENTRELINE else "ShellPlating"

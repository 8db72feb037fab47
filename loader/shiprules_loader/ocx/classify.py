"""Gives each plate and bar the most specific kind that its function and its place make certain."""

import math

from ..words import fold
from .parts import Bar, Panel, Plate
from .shell import Shell
from .vectors import box_around

# A function that is not listed takes the kind of its family, the part before the colon.
_FUNCTIONS = {
    "Bracket": ["BRACKET"],
    "DeckPlating": ["DECK"],
    "InnerBottomPlating": [
        "DECK: Inner bottom deck",
        "LONGITUDINAL: Inner bottom",
        "SHELL: Inner bottom shell",
    ],
    "BulkheadPlating": [
        "TRANSVERSAL_BULKHEAD",
        "TRANSVERSE_BULKHEAD",
        "LONGITUDINAL_BULKHEAD",
        "LONGITUDINAL: Bulkhead",
        "LONGITUDINAL: Centerline bulkhead",
        "LONGITUDINAL: Wash bulkhead",
        "SHELL: Inner side shell",
    ],
    "ShellPlating": ["SHELL"],
    "BottomPlating": ["SHELL: Bottom shell", "SHELL: Bilge strake"],
    "SidePlating": ["SHEER_STRAKE"],
    "SuperstructurePlating": [
        "SUPERSTRUCTURE",
        "SHELL: Superstructure side",
        "DECK: Superstructure deck",
        "DECK: Wheelhouse deck",
    ],
    "Framing": [
        "WEB_FRAME",
        "DECK: Girder",
        "LONGITUDINAL: Girder",
        "LONGITUDINAL: Centerline girder",
        "LONGITUDINAL: Centerline side girder",
        "LONGITUDINAL: Side girder",
        "LONGITUDINAL: Stringer",
        "LONGITUDINAL: Side stringer",
    ],
    "Plating": ["DECK: Floor", "DECK: Cross ties", "SHELL: Bilge keel", "SHELL: Bulwark shell"],
}
_KINDS = {fold(function): kind for kind, functions in _FUNCTIONS.items() for function in functions}
_ALONG_AN_AXIS = math.sin(math.radians(15))


def classify(panels: list[Panel]) -> None:
    shell_plates = []
    for panel in panels:
        for plate in panel.plates:
            plate.element.kind = _kind_of(plate.function)
            if plate.element.kind in ("ShellPlating", "BottomPlating"):
                shell_plates.append(plate)
    _classify_shell(shell_plates)
    for panel in panels:
        for bar in panel.bars:
            bar.element.kind = _bar_kind(bar, _kind_of(panel.function))


def is_support(panel: Panel) -> bool:
    """Whether the panel holds the stiffeners that cross it."""
    return _kind_of(panel.function) not in ("Bracket", "Plating")


def _kind_of(function: str) -> str:
    return _KINDS.get(fold(function)) or _KINDS.get(fold(function.partition(":")[0]), "Plating")


def _classify_shell(plates: list[Plate]) -> None:
    shell = Shell([plate.outline for plate in plates if plate.outline])
    for plate in plates:
        named = plate.element.kind
        plate.element.kind = shell.kind_of(plate.outline, is_bottom=named == "BottomPlating")
        plate.element.is_kind_derived = plate.element.kind not in (named, "ShellPlating")


def _bar_kind(bar: Bar, host: str) -> str:
    if bar.element.source_type != "Stiffener":
        return "Pillar" if bar.element.source_type == "Pillar" else "Framing"
    if host == "BulkheadPlating":
        return "BulkheadStiffener"
    if not bar.trace:
        return "Framing"
    low, high = box_around(bar.trace)
    along, across, up = (high[axis] - low[axis] for axis in range(3))
    is_transverse = along < _ALONG_AN_AXIS * math.hypot(across, up)
    if host == "InnerBottomPlating":
        return "DoubleBottomStiffener" if bar.webs and all(web[2] < 0 for _, web in bar.webs) else "Framing"
    if host in ("DeckPlating", "ShellPlating", "SidePlating", "BottomPlating") and along > math.hypot(
        across, up
    ):
        return "Longitudinal"
    if host == "DeckPlating" and is_transverse:
        return "DeckBeam"
    if host in ("ShellPlating", "SidePlating") and is_transverse and up > across:
        return "Frame"
    return "Framing"

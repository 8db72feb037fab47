"""Writes a model, filled or empty, as a workbook with a sheet per group of kinds."""

from collections.abc import Iterable, Sequence
from typing import Any

from openpyxl.worksheet.datavalidation import DataValidation

from .cells import add_sheet, append_row, new_workbook, workbook_bytes
from .decisions import DECISION_KEYS, OUTCOMES
from .describing import IMPORT_MARKS, heading, item_groups, own_properties, takes, vessel_properties
from .model import Item, Model
from .table_layout import ORDER_HEADINGS
from .table_reader import CHOICES_SHEET, GUIDE_SHEET
from .tables import column_letters
from .values import list_as_text
from .vocabulary import Kind, Property, vocabulary

_SPARE_ROWS = 1_000
_LONGEST_PROMPT = 255
_NOT_FITTED = "The kinds of item that the vessel does not have, with commas between."
_ADVICE = (
    "Give each item a row on the sheet of its group, with an id of your own and a type from the list.",
    "Leave unknown values empty. A bare number is in the unit of its header; 30 cm is converted.",
    "Once one item of a type is listed, list them all. Name absent types under notFitted.",
)


def write_workbook(model: Model) -> bytes:
    writer = _Writer()
    groups = item_groups()
    writer.vessel(model)
    numbered: dict[str, list[tuple[int, Item]]] = {}
    for number, item in enumerate(model.items, 1):
        numbered.setdefault(vocabulary().kinds[item.type].group, []).append((number, item))
    for group in sorted(groups, key=lambda group: group not in numbered):
        writer.items(group, groups[group], numbered.get(group, []))
    writer.curves(model)
    writer.decisions(model)
    writer.guide(groups)
    return writer.finish()


def _cell_value(value: object) -> object:
    return list_as_text(value) if isinstance(value, tuple) else value


def _options(props: Iterable[Property]) -> tuple[object, ...]:
    return tuple(
        dict.fromkeys(c for p in props for c in (("yes", "no") if p.datatype == "boolean" else p.choices))
    )


class _Writer:
    def __init__(self) -> None:
        self._book = new_workbook()
        self._lists: dict[tuple[object, ...], int] = {}

    def _offer(
        self, sheet: Any, cells: str, options: Sequence[object], prompt: str, strict: bool = True
    ) -> None:
        """Gives cells a tip and, if there are options, a drop-down list."""
        rule = DataValidation(allow_blank=True, showInputMessage=True, prompt=prompt[:_LONGEST_PROMPT])
        if options:
            # A list written into the rule itself could hold only 255 characters.
            row = self._lists.setdefault(tuple(options), len(self._lists) + 1)
            rule.type, rule.showErrorMessage = "list", strict
            rule.formula1 = f"{CHOICES_SHEET}!$A${row}:${column_letters(len(options) - 1)}${row}"
        rule.add(cells)
        sheet.add_data_validation(rule)

    def vessel(self, model: Model) -> None:
        sheet = add_sheet(self._book, "Vessel", ["property", "value", "meaning"], [34, 26, 110])
        types = [kind.name for kind in vocabulary().kinds.values() if kind.is_vessel and not kind.abstract]
        append_row(sheet, ["id", model.id or None, "A short identifier of your own."])
        append_row(sheet, ["type", model.type, "The kind of vessel, which picks the rule book."])
        self._offer(sheet, "B3", types, "")
        for row, prop in enumerate(vessel_properties(model.type or "Vessel"), 4):
            append_row(sheet, [heading(prop), _cell_value(model.values.get(prop.name)), prop.definition])
            self._offer(sheet, f"B{row}", _options([prop]), takes(prop), strict=not prop.many)
        append_row(sheet, ["notFitted", list_as_text(model.not_fitted) or None, _NOT_FITTED])

    def items(self, group: str, kinds: list[Kind], numbered: list[tuple[int, Item]]) -> None:
        known = vocabulary()
        concrete = [kind for kind in kinds if not kind.abstract]
        offered = [prop.name for kind in concrete for prop in own_properties(kind)]
        offered += [name for name in known.kinds["Item"].properties if name not in IMPORT_MARKS]
        used = [name for _, item in numbered for name in item.values]
        columns = [known.properties[name] for name in dict.fromkeys(["name", *used, *offered])]
        # The numbers keep the order of the items across the sheets.
        order = ORDER_HEADINGS[:1] if numbered else ()
        sheet = add_sheet(self._book, group, ["id", "type", *map(heading, columns), *order], [22, 26, 22])
        sheet.column_dimensions["A"].number_format = "@"
        for number, item in numbered:
            cells = [None if prop.datatype == "curve" else item.values.get(prop.name) for prop in columns]
            append_row(sheet, [item.id, item.type, *map(_cell_value, cells), number])
        last = len(numbered) + _SPARE_ROWS
        self._offer(sheet, f"B2:B{last}", [kind.name for kind in concrete], "")
        for column, prop in enumerate(columns, 2):
            having = [kind for kind in concrete if prop.name in kind.properties]
            options = _options([kind.properties[prop.name] for kind in having] or [prop])
            scope = (
                f" For {', '.join(kind.name for kind in having)}." if 0 < len(having) < len(concrete) else ""
            )
            letters = column_letters(column)
            self._offer(sheet, f"{letters}2:{letters}{last}", options, prop.definition + scope, not prop.many)

    def curves(self, model: Model) -> None:
        for prop in vocabulary().properties.values():
            if prop.datatype == "curve":
                sheet = add_sheet(self._book, f"{prop.label}s", ["id", "heel (°)", heading(prop)], [22])
                self._offer(sheet, "A2", (), "The id of the loading condition, on the row of every point.")
                for item in model.items:
                    points: Any = item.values.get(prop.name, ())
                    for point in points:
                        append_row(sheet, [item.id, *point])

    def decisions(self, model: Model) -> None:
        sheet = add_sheet(self._book, "Decisions", DECISION_KEYS, [30, 16, 22, 12, 36, 12])
        sheet.column_dimensions["B"].number_format = "@"
        for decision in model.decisions:
            append_row(sheet, [getattr(decision, key) for key in DECISION_KEYS])
        letters = column_letters(DECISION_KEYS.index("outcome"))
        self._offer(sheet, f"{letters}2:{letters}{len(model.decisions) + _SPARE_ROWS}", OUTCOMES, "")

    def guide(self, groups: dict[str, list[Kind]]) -> None:
        sheet = add_sheet(
            self._book, GUIDE_SHEET, ["sheet", "type", "meaning", "properties"], [24, 28, 90, 90]
        )
        for advice in _ADVICE:
            append_row(sheet, [None, None, advice])
        for group, kinds in groups.items():
            for kind in kinds:
                if not kind.abstract:
                    names = ", ".join(prop.name for prop in own_properties(kind))
                    append_row(sheet, [group, kind.name, kind.definition, names])

    def finish(self) -> bytes:
        sheet = self._book.create_sheet(CHOICES_SHEET)
        sheet.sheet_state = "hidden"
        for options in self._lists:
            append_row(sheet, options)
        return workbook_bytes(self._book)

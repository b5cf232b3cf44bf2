"""A step's limits when they are typed as a tolerance, or in one cell: `24 ± 0,5`, `23,5…24,5`, `не менше 2`."""

import re
from dataclasses import replace

from reportgen.description.models.base import Measure
from reportgen.description.nodes import Notation, Scalar
from reportgen.description.reading import Unreadable, shown
from reportgen.description.tables.items.table import Item, ItemTable, number_of
from reportgen.description.tables.vocabulary import pattern
from reportgen.description.values.numbers import tidy
from reportgen.language import Msg

_READING = Measure("number", -1e18, 1e18)
_FORMS = ("range", "at_least", "at_most", "nominal")


def limits_in(text: str) -> re.Match[str] | None:
    return next(filter(None, (pattern(f"limits_{form}").fullmatch(tidy(text)) for form in _FORMS)), None)


def settle_limits(table: ItemTable, step: Item) -> None:
    """Turns the step's `limits` and `tolerance` into `min` and `max`."""
    if cell := step.values.pop("limits", None):
        match = limits_in(cell.text)
        if match is None or cell.fault:
            raise table.refusal("tables.not_limits", "limits", step.row, text=shown(cell.text))
        for name, text in match.groupdict().items():
            if text and name == "unit":
                # As typed: mV is not MV.
                typed = replace(cell, text=cell.text.rstrip()[-len(text) :])
                if not any(field.partition(".")[0] == "unit" for field in step.values):
                    step.values["unit"] = typed
            elif text:
                _put(table, step, name, _with_own_sign(cell, text))
    if cell := step.values.pop("tolerance", None):
        nominal = table.number(step, "nominal")
        if nominal is None:
            raise Unreadable(Msg("tables.tolerance_alone"), cell.place)
        text = pattern("either_way").sub("", tidy(cell.text), count=1)
        if text.startswith(("+", "-")):
            raise Unreadable(Msg("tables.one_sided_tolerance", text=shown(cell.text)), cell.place)
        width = number_of(_with_own_sign(cell, text), _READING)
        in_percent = text.endswith("%")
        if not in_percent and table.has("tolerance") and "%" in table.title("tolerance"):
            width, in_percent = width / 100, True
        width *= abs(nominal) if in_percent else 1
        for name, value in (("min", nominal - width), ("max", nominal + width)):
            _put(table, step, name, _with_own_sign(cell, f"{value:.12g}"))


def _with_own_sign(cell: Scalar, text: str) -> Scalar:
    decimal = cell.notation.decimal if "," in text else "."
    return replace(cell, text=text, notation=Notation(decimal=decimal))


def _put(table: ItemTable, step: Item, name: str, value: Scalar) -> None:
    if name in step.values and table.number(step, name) != number_of(value, _READING):
        raise Unreadable(Msg("tables.limits_differ", text=table.shown(name)), value.place)
    step.values[name] = value

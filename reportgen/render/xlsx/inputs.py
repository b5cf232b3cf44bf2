"""The numbers of a description: which they are, whose they are, and their units."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cache
from typing import Any, Literal, get_args

from reportgen.description.equipment import Clocks
from reportgen.description.models import Description, MaterialUse, Model, Records, TaskStep
from reportgen.description.models.base import Count, Measure, Wait
from reportgen.description.models.meters import AMOUNT, Amount
from reportgen.document.expressions import Apply, Expr, Input, Rank, Series, SumUpTo, Var
from reportgen.document.work.timing import meter_unit
from reportgen.language import FALLBACK, Join, Msg, Phrase, units
from reportgen.language.catalogue import shipped_messages
from reportgen.problems import FieldPath

_UNITS: dict[str, Phrase] = {"minutes": units.MINUTES, "hours": units.HOURS, "rate": units.PER_HOUR}
# These run on the calendar's clock or on the operating one, by the unit that they were typed in.
_ON_EITHER_CLOCK = {"mtbf", "failure_rate", "mean", "scale", "over", "interval", "intervals", "horizon", "min_mtbf"}
# Any other whole number may also decide which terms a formula has.
_ONLY_AMOUNTS = {"subsystem_elements", "spares_sets", "fleet_monitored", "task_people"}


@dataclass(frozen=True)
class Given:
    """One number of the description.

    `owner` is the name of the subsystem, part or other item that has the field; the equipment's own have none.
    """

    path: FieldPath
    value: float
    owner: Phrase
    name: Phrase
    unit: Phrase
    measure: Measure
    # Why it is not to be changed in the workbook.
    fixed: Literal["", "unused", "shapes_formulas", "fitted"] = ""


def used_paths(formulas: Iterable[Expr]) -> set[FieldPath]:
    """The inputs that the formulas name, directly or through unprinted ones."""
    paths, seen = set(), set()
    waiting: list[object] = list(formulas)
    while waiting:
        if id(item := waiting.pop()) in seen:
            continue
        seen.add(id(item))
        match item:
            case Input(path):
                paths.add(path)
            case tuple():
                waiting += item
            case Var(source=inner) | Apply(operands=inner) | Rank(among=inner):
                waiting.append(inner)
            case Series():
                waiting.append(item.chosen or item.terms)
            case SumUpTo():
                waiting += (item.keys, item.most, item.terms)
    return paths


def given_numbers(description: Description, used: Collection[FieldPath]) -> list[Given]:
    """Those that were typed, and the defaults that a formula uses. Like fields stand together, to make ranges."""
    found = list(_Reader(description, used).numbers(description, (), ""))
    first: dict[FieldPath, int] = {}
    for given in found:
        kind = kind_of(given.path)
        first.setdefault(kind[:1], len(first))
        first.setdefault(kind, len(first))

    def order(given: Given) -> list[int]:
        kind = kind_of(given.path)
        return [first[kind[:1]], "parts" in kind, first[kind]]

    return sorted(found, key=order)


def kind_of(path: FieldPath) -> FieldPath:
    """The path without its positions in lists."""
    return tuple(part for part in path if isinstance(part, str))


def field_name(model: type[Model], field: str) -> Msg | None:
    """The name for this model's field, or else the one that all such fields share."""
    names = (f"{model.__name__.lower()}_{field}", field)
    known = shipped_messages(FALLBACK, "workbook_inputs")
    return next((Msg(f"workbook_inputs.{name}") for name in names if name in known), None)


@cache
def measures(model: type[Model]) -> dict[str, Measure | None]:
    """For each field, the measure of its numbers, if it holds any."""

    def within(hints: Iterable[Any]) -> Measure | None:
        found = (hint if isinstance(hint, Measure) else within(get_args(hint)) for hint in hints)
        return next(filter(None, found), None)

    if model is Records:
        return {"times": within([Wait]), "entries": within([Wait]), "counts": within([Count])}
    return {name: within([*field.metadata, field.annotation]) for name, field in model.model_fields.items()}


class _Reader:
    """Collects the numbers of a description."""

    def __init__(self, description: Description, used: Collection[FieldPath]) -> None:
        self._description, self._used = description, used
        self._clocks = Clocks.of(description)
        self._materials = {material.id: material for material in description.materials}
        self._holders = {path[:length] for path in used for length in range(len(path))}

    def numbers(self, model: Model, path: FieldPath, owner: Phrase) -> Iterator[Given]:
        # A step's limits enter no calculation, and records may run to many thousands.
        only_used = isinstance(model, TaskStep | Records)
        if only_used and path not in self._holders:
            return
        if path and isinstance(path[-1], int):
            owner = self._owner(model, path[-1], owner)
        for field, measure in measures(type(model)).items():
            value = getattr(model, field)
            is_typed = not only_used and value != type(model).model_fields[field].default
            places = [(*path, field, at) for at in range(len(value))] if isinstance(value, tuple) else []
            for place, item in zip(places, value, strict=True) if places else [((*path, field), value)]:
                if isinstance(item, Amount):
                    yield self._amount(field, (*place, "value"), item, owner)
                elif isinstance(item, Model):
                    yield from self.numbers(item, place, owner)
                elif measure and isinstance(item, int | float) and (is_typed or place in self._used):
                    yield self._given(model, field, place, item, owner, measure)

    def _owner(self, model: Model, position: int, outer: Phrase) -> Phrase:
        if isinstance(model, MaterialUse):
            return Join([outer, self._materials[model.id].name], ": ")
        if isinstance(model, TaskStep):
            return Msg("workbook.step_of", owner=outer, number=position + 1)
        name: Phrase = getattr(model, "name", outer)
        return name

    def _amount(self, field: str, path: FieldPath, amount: Amount, owner: Phrase) -> Given:
        name, unit = field_name(Amount, field) or field, meter_unit(amount.meter, is_alone=True)
        return Given(path, amount.value, owner, name, unit, AMOUNT, "" if path in self._used else "unused")

    def _given(self, model: Model, field: str, path: FieldPath, value: float, owner: Phrase, measure: Measure) -> Given:
        name: Phrase = field_name(type(model), field) or field
        if isinstance(path[-1], int) and isinstance(model, Records):
            owner = Msg("workbook.record_of", owner=owner, number=path[-1] + 1)
        elif isinstance(path[-1], int):
            name = Join([name, path[-1] + 1], " ")
        given = Given(path, value, owner, name, self._unit(model, field, path, measure), measure)
        if path not in self._used:
            return replace(given, fixed="unused")
        if isinstance(model, Records):
            return replace(given, fixed="fitted")
        is_amount = measure.kind != "whole" or f"{type(model).__name__.lower()}_{field}" in _ONLY_AMOUNTS
        return given if is_amount else replace(given, fixed="shapes_formulas")

    def _unit(self, model: Model, field: str, path: FieldPath, measure: Measure) -> Phrase:
        if isinstance(model, MaterialUse):
            return self._materials[model.id].unit or units.PIECES
        if measure.kind == "money":
            return (units.money_per_hour if field == "hourly_rates" else units.money)(self._description.currency)
        if measure.kind in ("probability", "usage"):
            return Msg("workbook.share")
        unit = _UNITS.get(measure.kind) or getattr(model, "unit", None) or "–"
        if self._clocks.usage < 1 and field in _ON_EITHER_CLOCK:
            clock = "calendar" if self._clocks.is_calendar(path) else "operating"
            return Msg(f"workbook.{clock}_clock", unit=unit)
        return unit

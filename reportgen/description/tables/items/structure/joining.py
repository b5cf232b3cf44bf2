"""One value from those of several rows: the modes of an item, or the parts of a subsystem."""

import re
from dataclasses import replace

from reportgen.description.nodes import Notation, Scalar
from reportgen.description.reading import Unreadable, shown
from reportgen.description.tables.items.fields import FACTORS, SAFETY_LEVELS, fields_of
from reportgen.description.tables.items.structure.rates import RATE_FIELDS
from reportgen.description.tables.items.table import Item, ItemTable
from reportgen.description.values import words
from reportgen.description.values.quantities import is_in_days
from reportgen.language import Msg

_SETTLED_ELSEWHERE = (*RATE_FIELDS, *FACTORS, "mode", "ratio")
# What each failure brings, so the mean over the failures is the item's.
_PER_FAILURE = ("repair_time", "error_probability", "part_cost", "replacement_cost", "failure_loss")
_LISTS = ("instruments", "after")
_SENTENCES = ("safety", "remedy", *SAFETY_LEVELS)
FLAGS = ("mandatory", "hidden")
GATHERED = (*_LISTS, *_SENTENCES, *FLAGS)


def joined_modes(table: ItemTable, rows: list[Item], rates: list[float]) -> Item:
    """The item that these rows are the modes of, without its rate. `rates` are the modes'."""
    item = Item(rows[0].row, dict(rows[0].values))
    for name in dict.fromkeys(name for row in rows[1:] for name in row.values if name not in _SETTLED_ELSEWHERE):
        item.values[name] = _of_modes(table, name, rows, rates)
    return item


def _of_modes(table: ItemTable, name: str, rows: list[Item], rates: list[float]) -> Scalar:
    filled = [row for row in rows if name in row.values]
    first = filled[0].values[name]
    numbers = [table.number(row, name) or 0 for row in filled]
    if name == "failures":
        return computed(table, name, sum(numbers), first)
    if name.partition(".")[0] in GATHERED:
        return gathered(name, [row.values[name] for row in filled])
    if len(set(numbers)) == 1:
        return first
    if name in _PER_FAILURE:
        table.note("input_tables.weighted", header=table.shown(name))
        weights = [rate for row, rate in zip(rows, rates, strict=True) if name in row.values]
        return computed(table, name, weighted_mean(numbers, weights), first)
    if name in ("check_time", "importance"):
        table.note("input_tables.largest", header=table.shown(name))
        return filled[numbers.index(max(numbers))].values[name]
    other = next(row for row, number in zip(filled, numbers, strict=True) if number != numbers[0])
    raise table.refusal("tables.modes_differ", name, other.row, item=shown(rows[0].label), row=str(first.place.line))


def gathered(name: str, values: list[Scalar]) -> Scalar:
    """All that the cells list or say; for a flag, whether any is set."""
    if faulty := [value for value in values if value.fault]:
        return faulty[0]
    if name in FLAGS:
        return next((value for value in values if value.text.casefold() not in words.NO), values[0])
    if name in _LISTS:
        texts = [piece.strip() for value in values for piece in re.split(r"[,;\n]", value.text)]
    else:
        texts = [value.text for value in values]
    return replace(values[0], text="; ".join(dict.fromkeys(filter(None, texts))))


def weighted_mean(numbers: list[float], weights: list[float]) -> float:
    """The plain mean when nothing has any weight."""
    if not any(weights):
        return sum(numbers) / len(numbers)
    return sum(number * weight for number, weight in zip(numbers, weights, strict=True)) / sum(weights)


def computed(table: ItemTable, name: str, value: float, like: Scalar) -> Scalar:
    """A value in its field's own unit, as if it had been typed in the cell that it is `like`."""
    measure = fields_of(table.model)[name].measure
    unit = {"minutes": "min", "hours": "h", "money": like.notation.unit}.get(measure.kind if measure else "", "")
    return Scalar(f"{value:.15g}", like.place, notation=Notation(unit, 1, "."))


def check_one_clock(cells: list[Scalar]) -> None:
    """Rates by the hour count operating time and rates by the year the calendar, so they cannot be added here."""
    clocks = [is_in_days(cell.text, cell.notation) for cell in cells]
    if len(set(clocks)) > 1:
        raise Unreadable(Msg("tables.two_clocks"), cells[clocks.index(not clocks[0])].place)

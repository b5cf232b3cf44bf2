"""One value from those of several rows: the modes of an item, or the parts of a subsystem."""

import re
from dataclasses import replace

from reportgen.description.models import Part, Subsystem
from reportgen.description.nodes import Notation, Scalar
from reportgen.description.reading import Unreadable, shown
from reportgen.description.slots import slots_of
from reportgen.description.tables.items.fields import FACTORS, SAFETY_LEVELS, fields_of
from reportgen.description.tables.items.structure.rates import RATE_FIELDS, count_of, rate_of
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


def lift(table: ItemTable, subsystem: Item, parts: list[Item]) -> None:
    """Gives the subsystem what its own row lacks and the rows of its parts hold."""
    for name in dict.fromkeys(name for part in parts for name in part.values):
        key = name.partition(".")[0]
        filled = [part for part in parts if name in part.values]
        is_of_parts = key in slots_of(Part)
        is_lifted = key in (*slots_of(Subsystem), *SAFETY_LEVELS) and not is_of_parts
        if not is_lifted and key not in ("check_time", "repair_time"):
            continue
        if key in GATHERED:
            cells = [each.values[name] for each in (subsystem, *filled) if name in each.values]
            subsystem.values[name] = gathered(name, cells)
        elif name not in subsystem.values:
            _lift_value(table, subsystem, name, parts)


def _lift_value(table: ItemTable, subsystem: Item, name: str, parts: list[Item]) -> None:
    filled = [part for part in parts if name in part.values]
    first = filled[0].values[name]
    column = table.find(name)
    is_typed_once = all(part.row.cells.get(column) is subsystem.row.cells.get(column) for part in filled)
    numbers = [table.number(part, name) or 0 for part in filled]
    if is_typed_once and len(parts) > 1:
        subsystem.values[name] = first
        for part in filled:
            del part.values[name]
    elif name in ("check_time", "elements", "repair_time") and len(filled) < len(parts):
        return
    elif name in ("check_time", "elements"):
        table.note("input_tables.summed", header=table.shown(name))
        counts = [count_of(part) if name == "elements" else 1 for part in parts]
        total = sum(number * count for number, count in zip(numbers, counts, strict=True))
        subsystem.values[name] = computed(table, name, total, first)
    elif len({part.text(name) for part in filled}) == 1:
        subsystem.values[name] = first
    elif name in ("repair_time", "error_probability"):
        table.note("input_tables.weighted", header=table.shown(name))
        weights = [(rate_of(table, part) or 0) * count_of(part) for part in filled]
        if name == "error_probability" or all(weights):
            subsystem.values[name] = computed(table, name, weighted_mean(numbers, weights), first)
    else:
        raise table.refusal("tables.parts_differ", name, filled[0].row, item=shown(subsystem.label))

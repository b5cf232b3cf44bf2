"""What a subsystem takes from the rows of its parts."""

from reportgen.description.models import Part, Subsystem
from reportgen.description.reading import shown
from reportgen.description.slots import slots_of
from reportgen.description.tables.items.structure import joining
from reportgen.description.tables.items.structure.rates import count_of, rate_of
from reportgen.description.tables.items.table import Item, ItemTable


def lift(table: ItemTable, subsystem: Item, parts: list[Item]) -> None:
    """Gives the subsystem what its own row lacks and the rows of its parts hold."""
    for name in dict.fromkeys(name for part in parts for name in part.values):
        key = name.partition(".")[0]
        filled = [part for part in parts if name in part.values]
        is_of_parts = key in slots_of(Part)
        if key not in slots_of(Subsystem) or (is_of_parts and key not in ("check_time", "repair_time")):
            continue
        if key in joining.GATHERED:
            cells = [each.values[name] for each in (subsystem, *filled) if name in each.values]
            subsystem.values[name] = joining.gathered(name, cells)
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
        subsystem.values[name] = joining.computed(table, name, total, first)
    elif len({part.text(name) for part in filled}) == 1:
        subsystem.values[name] = first
    elif name in ("repair_time", "error_probability"):
        table.note("input_tables.weighted", header=table.shown(name))
        weights = [(rate_of(table, part) or 0) * count_of(part) for part in filled]
        if name == "error_probability" or all(weights):
            subsystem.values[name] = joining.computed(table, name, joining.weighted_mean(numbers, weights), first)
    else:
        raise table.refusal("tables.parts_differ", name, filled[0].row, item=shown(subsystem.label))

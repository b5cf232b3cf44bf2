"""Rows under parents: the top rows are subsystems, the lowest their parts, and nothing is counted twice."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from reportgen.description.models import Part, Subsystem
from reportgen.description.reading import Unreadable, shown
from reportgen.description.slots import slots_of
from reportgen.description.tables.headers import speaks_of
from reportgen.description.tables.items.structure import implied, joining, parents
from reportgen.description.tables.items.structure.rates import count_of, rate_cell, rate_of, set_rate
from reportgen.description.tables.items.table import Item, ItemTable
from reportgen.language import Msg, Num
from reportgen.language.units import PER_HOUR

# The tree of parts allows the same.
_SLACK = 0.01
_OF_A_PART_ALONE = slots_of(Part).keys() - slots_of(Subsystem).keys() - {"count"}


def row_tree(table: ItemTable, items: list[Item]) -> list[Item]:
    """The top rows, each with the rows below it."""
    stated = parents.by_parent_column(table, items) if table.has("parent") else {}
    if not stated and table.has("indenture"):
        stated = (parents.by_level if parents.level_header(table) == "stated" else implied.by_plain_level)(table, items)
    families = parents.nested(items, stated or implied.by_numbering(table, items) or implied.by_look(table, items))
    kept = implied.without_whole(table, families)
    left_out = set(families) - set(kept)
    _warn_of_lacking_count(table, [item for item in items if item.label and not item.parts and item not in left_out])
    tops = []
    for top in kept:
        if table.has("count") and speaks_of(table.title("count"), "of_all_units"):
            _count_per_parent(table, top)
        exceeded = next(_exceeded(table, top), None)
        if exceeded:
            _report_excess(table, exceeded, is_stated=bool(stated))
        tops += _taken_apart(top) if exceeded else [top]
    if len(tops) == 1 and _is_the_equipment(table, tops[0]):
        table.note("input_tables.equipment_row", name=shown(tops[0].name or tops[0].label))
        return tops[0].parts
    return sorted(tops, key=lambda item: item.row.number)


def _warn_of_lacking_count(table: ItemTable, items: list[Item]) -> None:
    """An empty quantity is one. That is in doubt after `n/a`, and in a table that types its ones."""
    column = table.find("count")
    types_ones = any(row.text(column) == "1" for row in table.rows)
    for item in items:
        if "count" not in item.values and rate_cell(item) and (types_ones or item.row.text(column)):
            table.warn("tables.no_count", column, item.row)


def as_subsystems(table: ItemTable, tops: list[Item]) -> list[Item]:
    """Each with the rate of the whole row, and with the lowest rows as its `parts`."""
    subsystems = parents.grouped(tops)
    for subsystem in subsystems:
        if subsystem.parts:
            table.note("input_tables.hierarchy")
            _check_redundancy(table, subsystem)
            below = [part for child in subsystem.parts for part in lowest_rows(table, child, count_of(subsystem))]
            joining.lift(table, subsystem, below)
            subsystem.parts = below
        elif any(name.partition(".")[0] in _OF_A_PART_ALONE for name in subsystem.values):
            _make_sole_part(table, subsystem)
        _multiply(table, subsystem)
    make_ids_unique({each.label: each.parts for each in subsystems})
    return subsystems


def as_parts(table: ItemTable, tops: list[Item]) -> list[Item]:
    """The lowest rows of a table of parts. Where no column names their subsystem, the top row does."""
    parts_of: dict[str, list[Item]] = {}
    for top in tops:
        named = top.values.get("subsystem")
        if top.parts:
            table.note("input_tables.lowest_rows")
            named = named or top.values.get("id") or top.values.get("name")
        for part in lowest_rows(table, top):
            part.values |= {"subsystem": named} if named else {}
            parts_of.setdefault(part.text("subsystem"), []).append(part)
    make_ids_unique(parts_of)
    return [part for parts in parts_of.values() for part in parts]


def lowest_rows(table: ItemTable, item: Item, above: float = 1) -> Iterator[Item]:
    """As parts, with the quantities of all the rows above multiplied in. A middle row keeps what it has left over."""
    count = above * count_of(item)
    if item.parts or above != 1:
        _check_redundancy(table, item)
    # Taken first, since the quantities below are about to change.
    cell, below = rate_cell(item), _rate_below(table, item)
    for child in item.parts:
        yield from lowest_rows(table, child, count)
    if item.parts:
        own = rate_of(table, item)
        if not (cell and own) or below is None or own - below <= _SLACK * own:
            return
        table.note("input_tables.left_over")
        set_rate(item, own - below, cell)
    if count == 0:
        table.note("input_tables.none_fitted")
        return
    if count != int(count) and cell and (rate := rate_of(table, item)) is not None:
        set_rate(item, rate * count, cell)
        count = 1
    if count != count_of(item):
        like = item.values.get("count") or next(iter(item.values.values()))
        item.values["count"] = joining.computed(table, "count", count, like)
    yield Item(item.row, item.values)


def make_ids_unique(parts_of: dict[str, list[Item]]) -> None:
    """`Resistor`, or `1`, under two subsystems becomes `psu.Resistor` and `tx.Resistor`."""
    owners = Counter(label for parts in parts_of.values() for label in {part.label for part in parts})
    for subsystem, parts in parts_of.items():
        for part in parts:
            is_taken = part.label in parts_of and (part.label != subsystem or len(parts) > 1)
            if part.label and (owners[part.label] > 1 or is_taken):
                typed = part.values.get("id") or next(iter(part.values.values()))
                label = part.label
                if not part.name:
                    part.values["name"] = typed
                part.values["id"] = replace(typed, text=f"{subsystem}.{label}")


def _count_per_parent(table: ItemTable, item: Item) -> None:
    """A total quantity already holds those of the rows above."""
    for child in item.parts:
        _count_per_parent(table, child)
        if "count" in child.values and count_of(item):
            share = count_of(child) / count_of(item)
            child.values["count"] = joining.computed(table, "count", share, child.values["count"])


def _rate_below(table: ItemTable, item: Item) -> float | None:
    """Of the rows under one unit of the item. None when none of them has a rate."""
    rates = []
    for child in item.parts:
        own = rate_of(table, child)
        rate = _rate_below(table, child) if own is None else own
        if rate is not None:
            rates.append(rate * count_of(child))
    return sum(rates) if rates else None


def _exceeded(table: ItemTable, item: Item) -> Iterator[Item]:
    if item.parts:
        own, below = rate_of(table, item), _rate_below(table, item)
        if own is not None and below is not None and below > own * (1 + _SLACK):
            yield item
        for child in item.parts:
            yield from _exceeded(table, child)


def _report_excess(table: ItemTable, item: Item, is_stated: bool) -> None:
    """An error where a column states the parents. Numbering alone may mean something else."""
    below, own = Num(_rate_below(table, item) or 0, PER_HOUR), Num(rate_of(table, item) or 0, PER_HOUR)
    column, name = "failure_rate" if table.has("failure_rate") else "mtbf", shown(item.label)
    if is_stated:
        ignored = table.ignoring("parent" if table.has("parent") else "indenture")
        raise table.refusal("tables.parts_exceed", column, item.row, item=name, below=below, own=own, ignored=ignored)
    table.warn("tables.read_flat", column, item.row, item=name, below=below, own=own)


def _taken_apart(item: Item) -> list[Item]:
    below = [each for child in item.parts for each in _taken_apart(child)]
    item.parts = []
    return [item, *below]


def _is_the_equipment(table: ItemTable, top: Item) -> bool:
    """A single top row over two more levels, which is not checked as one thing and adds nothing of its own."""
    if table.model is not Subsystem or "check_time" in top.values or not any(child.parts for child in top.parts):
        return False
    return count_of(top) == 1 and (rate_of(table, top) or 0) <= (_rate_below(table, top) or 0) * (1 + _SLACK)


def _check_redundancy(table: ItemTable, item: Item) -> None:
    needed = table.number(item, "needed")
    if needed is not None and needed != count_of(item):
        raise Unreadable(Msg("tables.nested_redundancy"), item.values["needed"].place)
    item.values.pop("needed", None)


def _make_sole_part(table: ItemTable, subsystem: Item) -> None:
    """Only a part can be redundant or have a remedy or costs, so the row is both a subsystem and its one part."""
    if count_of(subsystem) == 0:
        return
    values = subsystem.values
    moved = [name for name in values if name.partition(".")[0] in slots_of(Part)]
    part = Item(subsystem.row, {name: values[name] for name in moved})
    subsystem.parts = list(lowest_rows(table, part))
    # They are the part's alone, so that the same failures are not evidence twice.
    for name in ("failures", "operating_time"):
        values.pop(name, None)


def _multiply(table: ItemTable, subsystem: Item) -> None:
    count = count_of(subsystem)
    if count == 1:
        return
    cell, rate = rate_cell(subsystem), rate_of(table, subsystem)
    if cell and rate is not None:
        set_rate(subsystem, rate * count, cell)
    # Failures and elements may have been counted over one unit or over the whole row.
    counted = "operating_time" if "operating_time" in subsystem.values else "" if cell else "elements"
    if counted in subsystem.values and not table.is_chosen("count"):
        texts = {"count": table.shown("count"), "text": table.shown(counted), "used": table.choosing(count="count")}
        raise table.refusal("tables.count_beside_counted", "count", subsystem.row, **texts)
    if count and (number := table.number(subsystem, counted) if counted else None):
        typed = subsystem.values[counted]
        value = number * count if counted == "elements" else number / count
        subsystem.values[counted] = joining.computed(table, counted, value, typed)

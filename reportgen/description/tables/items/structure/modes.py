"""A table with a row for each failure mode, as one item for each thing that fails: λ = Σ rate × ratio."""

import math
from dataclasses import replace
from itertools import pairwise

from reportgen.description.reading import shown
from reportgen.description.tables.items.fields import FACTORS
from reportgen.description.tables.items.structure import joining, parents
from reportgen.description.tables.items.structure.rates import (
    agree,
    as_typed,
    count_of,
    disagreement,
    rate_cell,
    rate_of,
    set_rate,
    settle_rate,
)
from reportgen.description.tables.items.table import Item, ItemTable, name_key
from reportgen.language import Num

MODE_FIELDS = ("mode", "ratio", "mode_rate")
_OF_THE_ITEM = ("failure_rate", "mtbf", "total_rate", *FACTORS)
# Ratios that were rounded to hundredths add up to one within this.
_RATIO_SLACK = 0.025


def join_modes(table: ItemTable, items: list[Item]) -> list[Item]:
    """Each item has the rate of one unit afterwards."""
    for item in items:
        if mtbf := table.number(item, "mode_mtbf"):
            item.values["mode_rate"] = as_typed(1 / mtbf, item.values.pop("mode_mtbf"))
    groups = mode_groups(items)
    scale = _ratio_scale(table, items)
    own_rates = _rows_have_own_rates(table, groups)
    if any(len(group) > 1 for group in groups):
        table.note("input_tables.modes_by_ratio" if table.has("ratio") else "input_tables.modes_joined")
    ids_are_modes = any(map(_has_id_for_each_mode, groups))
    joined = [_joined(table, group, scale, own_rates) for group in groups]
    for item in joined:
        if ids_are_modes and item.name:
            item.values["id"] = replace(item.values.get("id") or next(iter(item.values.values())), text=item.name)
    return joined


def _has_id_for_each_mode(group: list[Item]) -> bool:
    ids = {row.text("id") for row in group if name_key(row.name) == name_key(group[0].name)}
    return len(ids - {""}) > 1


def mode_groups(items: list[Item]) -> list[list[Item]]:
    """The rows of each item: those with its id or, where the ids number the modes, with its name."""
    ids = [item.text("id") for item in items if item.text("id")]
    is_by_id = len(set(ids)) < len(ids) or any(not item.label for item in items)
    groups: list[list[Item]] = []
    open_groups: dict[tuple[str, ...], list[Item]] = {}
    group: list[Item] = []
    for item in items:
        if not (group and _continues(item, group[0])):
            own_id = item.text("id") if is_by_id or not item.name else ""
            key = tuple(map(name_key, (item.text("subsystem"), item.text("parent"), item.name, own_id)))
            group = open_groups.get(key, [])
            if not group or _is_another_item(item, group):
                group = open_groups[key] = []
                groups.append(group)
        group.append(item)
    return groups


def _continues(item: Item, first: Item) -> bool:
    """Whether it is a further mode in a row that does not name the item again."""
    if not any(name in item.values for name in MODE_FIELDS):
        return False
    if not item.label:
        return item.text("subsystem") == first.text("subsystem") and (bool(first.label) or "mode" in item.values)
    is_numbered_below = bool(first.text("id")) and parents.number_above(item.text("id")) == first.text("id")
    if is_numbered_below and "ratio" in item.values and rate_cell(item) is None:
        return True
    return bool(first.name) and not item.name and "mode" in item.values and item.text("id") != first.text("id")


def _is_another_item(item: Item, group: list[Item]) -> bool:
    """A second valve, with an id of its own, goes through the same modes again."""
    if item.text("id") in {row.text("id") for row in group}:
        return False
    if "mode" in item.values:
        return any(row.text("mode") == item.text("mode") for row in group)
    return not any(name in item.values for name in MODE_FIELDS)


def _ratio_scale(table: ItemTable, items: list[Item]) -> float:
    """Ratios above one are percentages that lack their sign."""
    ratios = [table.number(item, "ratio") or 0 for item in items]
    if max(ratios) <= 1:
        return 1
    table.note("input_tables.ratios_in_percent")
    return 100


def _rows_have_own_rates(table: ItemTable, groups: list[list[Item]]) -> bool:
    """Without ratios: whether the rate in a row is its mode's, and not the item's again."""
    if table.has("ratio", "mode_rate", "mode_mtbf"):
        return False
    rated = [[row for row in group if rate_cell(row)] for group in groups]
    several = [rows for rows in rated if len(rows) > 1]
    if not several or any(len({_typed_rate(row) for row in rows}) > 1 for rows in several):
        return True
    field = next(name for name in _OF_THE_ITEM if name in several[0][0].values)
    column = table.find(field)
    is_merged = all(row.row.cells.get(column) is rows[0].row.cells.get(column) for rows in several for row in rows)
    if is_merged or table.is_chosen(field):
        table.note("input_tables.rate_counted_once")
        return False
    once = table.choosing(**{field: field})
    summed = table.choosing(**{"mode_mtbf" if field == "mtbf" else "mode_rate": field})
    raise table.refusal("tables.rate_of_item_or_mode", field, item=shown(several[0][0].label), once=once, summed=summed)


def _typed_rate(row: Item) -> tuple[str, ...]:
    return tuple(row.text(name) for name in _OF_THE_ITEM)


def _joined(table: ItemTable, group: list[Item], scale: float, own_rates: bool) -> Item:
    ratios = _ratios(table, group, scale)
    _fill_from_above(group, ("count",) if own_rates else ("count", *_OF_THE_ITEM))
    cells = [cell for row in group if (cell := rate_cell(row))]
    for row, ratio in zip(group, ratios, strict=True):
        stated = {name: cell for name, cell in row.values.items() if name == "mode_rate"}
        settle_rate(table, row, ratio or 1)
        row.values |= stated
    rates = _mode_rates(table, group, ratios, own_rates)
    item = joining.joined_modes(table, group, rates)
    if cells and (len(group) > 1 or any(name in group[0].values for name in ("ratio", "mode_rate"))):
        joining.check_one_clock(cells)
        set_rate(item, sum(rates), cells[0])
    for name in MODE_FIELDS:
        item.values.pop(name, None)
    return item


def _ratios(table: ItemTable, group: list[Item], scale: float) -> list[float | None]:
    typed = [table.number(row, "ratio") for row in group]
    ratios = [None if ratio is None else ratio / scale for ratio in typed]
    modes = [row for row, ratio in zip(group, ratios, strict=True) if ratio is None and "mode" in row.values]
    if table.has("ratio") and len(group) > 1 and (bare := [row for row in modes if "mode_rate" not in row.values]):
        raise table.refusal("tables.no_ratio", "ratio", bare[0].row)
    total = sum(filter(None, ratios))
    if total > 1 + _RATIO_SLACK:
        table.warn("tables.ratios_above_one", "ratio", group[0].row, item=shown(group[0].label), total=Num(total))
    elif 0 < total < 1 - _RATIO_SLACK:
        table.note("input_tables.ratios_below_one")
    return ratios


def _fill_from_above(group: list[Item], names: tuple[str, ...]) -> None:
    """What is the item's own is often typed only in its first row."""
    for above, row in pairwise(group):
        has_rate = any(name in row.values for name in ("failure_rate", "mtbf"))
        for name in names:
            if name in above.values and (name == "count" or not has_rate):
                row.values.setdefault(name, above.values[name])


def _mode_rates(table: ItemTable, group: list[Item], ratios: list[float | None], own_rates: bool) -> list[float]:
    """What each row adds to the rate of one unit."""
    rates = [rate_of(table, row) for row in group]
    rated = [row for row in group if rate_cell(row)]
    lacking = [row for row in group if "mode" in row.values and not rate_cell(row)]
    if lacking and (len(rated) > 1 or any("mode_rate" in row.values for row in rated)):
        table.warn("tables.no_mode_rate", 0, lacking[0].row)
    if own_rates:
        return _without_item_row(group, [rate or 0 for rate in rates])
    if any("mode_rate" in row.values for row in group):
        return [_stated_mode_rate(table, *each) for each in zip(group, rates, ratios, strict=True)]
    if not any(ratio is not None for ratio in ratios):
        return [(rates[0] or 0) / len(group)] * len(group)
    if _are_shared_out(rates, ratios):
        table.note("input_tables.rates_hold_ratios")
        return _without_item_row(group, [rate or 0 for rate in rates])
    return [(rate or 0) * (ratio or 0) for rate, ratio in zip(rates, ratios, strict=True)]


def _without_item_row(group: list[Item], rates: list[float]) -> list[float]:
    """A first row that names no mode gives the item's whole rate, so it adds only what its modes leave over."""
    if len(group) > 1 and not any(name in group[0].values for name in MODE_FIELDS):
        return [max(rates[0] - sum(rates[1:]), 0), *rates[1:]]
    return rates


def _stated_mode_rate(table: ItemTable, row: Item, rate: float | None, ratio: float | None) -> float:
    stated = table.number(row, "mode_rate")
    if stated is None:
        return (rate or 0) * (ratio or 0)
    if rate is None or ratio is None:
        return stated
    cells = row.values["mode_rate"], row.values["ratio"]
    if not any(agree(rate * ratio * count, stated, *cells) for count in (1, count_of(row))):
        own = next(name for name in _OF_THE_ITEM if table.has(name))
        raise disagreement(table, row, [own, "ratio"], rate * ratio, "mode_rate", stated)
    return rate * ratio


def _are_shared_out(rates: list[float | None], ratios: list[float | None]) -> bool:
    """Whether the rates differ just as the ratios do, and so are already the modes' own."""
    pairs = [(rate, ratio) for rate, ratio in zip(rates, ratios, strict=True) if rate and ratio]
    if len({rate for rate, _ in pairs}) < 2:
        return False
    whole = pairs[0][0] / pairs[0][1]
    return all(math.isclose(rate / ratio, whole, rel_tol=0.05) for rate, ratio in pairs)

"""A first or last row that stands for the whole equipment, though nothing puts the other rows under it."""

import math

from reportgen.description.reading import shown
from reportgen.description.tables.items.structure.rates import count_of, rate_of
from reportgen.description.tables.items.table import Item, ItemTable
from reportgen.description.tables.totals import summed_columns
from reportgen.description.tables.vocabulary import pattern
from reportgen.description.values.numbers import tidy

# Among fewer small numbers, one is often the sum of the rest by chance.
_FEWEST_WITHOUT_A_NAME = 4


def without_whole(table: ItemTable, tops: list[Item]) -> list[Item]:
    """It has the sum of the others' rates, and is left out if its name says so too."""
    if len(tops) < 3:
        return tops
    rates = [_rate(table, item) for item in tops]
    for end in (0, -1):
        item, first = tops[end], min(tops[end].row.cells)
        is_named = pattern("of_the_whole").search(tidy(item.name or item.label)) is not None
        is_sum = math.isclose(rates[end], sum(rates) - rates[end], rel_tol=0.01 if is_named else 1e-3)
        if item.parts or not (rates[end] and is_sum):
            continue
        if is_named:
            table.warn("tables.whole_left_out", first, item.row, text=shown(item.name or item.label))
            return [other for other in tops if other is not item]
        # A last row that adds up in several columns has a warning of its own.
        is_warned_of = summed_columns(table.rows, table.numeric) > 1
        if len(tops) > _FEWEST_WITHOUT_A_NAME and "check_time" not in item.values and not is_warned_of:
            table.warn("tables.maybe_whole", first, item.row, text=shown(item.name or item.label))
    return tops


def _rate(table: ItemTable, item: Item) -> float:
    own = rate_of(table, item)
    return count_of(item) * (sum(_rate(table, part) for part in item.parts) if own is None else own)

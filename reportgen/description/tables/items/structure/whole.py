"""A first or last row that stands for the whole equipment, though nothing puts the other rows under it."""

import math
import re

from reportgen.description.reading import shown
from reportgen.description.tables.body import summed_columns
from reportgen.description.tables.items.structure.rates import count_of, rate_of
from reportgen.description.tables.items.table import Item, Table
from reportgen.description.values.numbers import tidy
from reportgen.language import Msg

_OF_THE_WHOLE = re.compile(
    r"\b(?:total|overall|whole|complete|entire|разом|[ву]сього|итого|всего|[ву] цілому|в целом|сумарн\w+|суммарн\w+)\b"
    r"|^(?:λ ?)?(?:system|equipment|систем[аиы]|виріб|виробу|издели[ея])$"
)
# Among fewer small numbers, one is often the sum of the rest by chance.
_FEWEST_WITHOUT_A_NAME = 4


def without_whole(table: Table, tops: list[Item]) -> list[Item]:
    """It has the sum of the others' rates, and is left out if its name says so too."""
    if len(tops) < 3:
        return tops
    rates = [_rate(table, item) for item in tops]
    for end in (0, -1):
        item, place = tops[end], table.sheet.place(tops[end].row.number, min(tops[end].row.cells))
        is_named = _OF_THE_WHOLE.search(tidy(item.name or item.label)) is not None
        is_sum = math.isclose(rates[end], sum(rates) - rates[end], rel_tol=0.01 if is_named else 1e-3)
        if item.parts or not (rates[end] and is_sum):
            continue
        if is_named:
            table.warn(Msg("tables.whole_left_out", text=shown(item.name or item.label)), place)
            return [other for other in tops if other is not item]
        if len(tops) > _FEWEST_WITHOUT_A_NAME and "check_time" not in item.values and not _is_warned_of(table):
            table.warn(Msg("tables.maybe_whole", text=shown(item.name or item.label)), place)
    return tops


def _rate(table: Table, item: Item) -> float:
    own = rate_of(table, item)
    return count_of(item) * (sum(_rate(table, part) for part in item.parts) if own is None else own)


def _is_warned_of(table: Table) -> bool:
    """A last row that adds up in several columns has a warning of its own."""
    return summed_columns(table.rows, [number for number, column in table.columns.items() if column.slot.measure]) > 1

"""What the numbers of a column show it to be, whatever its header says."""

import math
from collections.abc import Iterator
from functools import partial
from itertools import combinations

from reportgen.description.reading import Unreadable
from reportgen.description.tables.body import rough_number
from reportgen.description.tables.grid import HEAD_ROWS
from reportgen.description.tables.items.fields import fields_of
from reportgen.description.tables.items.structure.modes import mode_groups
from reportgen.description.tables.items.table import ItemTable, number_of

_CLOSE = 0.02
_MOST_FACTORS = 8


def _values(table: ItemTable, column: int) -> Iterator[float | str | None]:
    """In the field's own unit where the cell can be read so."""
    read_as = table.fields[column]
    for row in table.rows:
        value = table.scalar(row, column)
        if value is None or read_as.slot.measure is None:
            yield value.text if value else None
            continue
        try:
            yield number_of(value, read_as.slot.measure)
        except Unreadable:
            yield row.text(column)


def hold_the_same(table: ItemTable, first: int, second: int) -> bool:
    """Whether the second column only repeats the first, perhaps in another unit."""
    for one, other in zip(_values(table, first), _values(table, second), strict=True):
        if isinstance(one, float) and isinstance(other, float):
            if not math.isclose(one, other, rel_tol=_CLOSE / 2):
                return False
        elif other is not None and one != other:
            return False
    return True


def is_product(product: list[float | None], first: list[float | None], second: list[float | None]) -> bool:
    """Whether one column is the other two multiplied, in every row that has all three and in one at least."""
    rows = zip(first, second, product, strict=True)
    agreements = (math.isclose(a * b, c, rel_tol=_CLOSE) for a, b, c in rows if a and b and c)
    return next(agreements, False) and all(agreements)


def factors_of(table: ItemTable, product: int, known: list[int], others: list[int]) -> tuple[int, ...]:
    """The fewest of the `others`, one at least, that give the `product` when multiplied with the `known` columns."""
    columns = {number: (table.numbers(number) or [])[:HEAD_ROWS] for number in (product, *known, *others)}
    others = others[:_MOST_FACTORS]
    for size in range(1, len(others) + 1) if all(columns.values()) else ():
        for factors in combinations(others, size):
            rows = zip(*(columns[number] for number in (product, *known, *factors)), strict=True)
            filled = [list(filter(None, row)) for row in rows if all(row)]
            if len(filled) > 1 and all(math.isclose(row[0], math.prod(row[1:]), rel_tol=_CLOSE) for row in filled):
                return factors
    return ()


def total_among(table: ItemTable, first: int, second: int) -> int | None:
    """Of two columns of rates, the one that is the other times the quantity."""
    counts = table.numbers("count")
    rates = {column: table.numbers(column) or [] for column in (first, second)}
    if counts is None or not all(rates.values()) or table.has("total_rate"):
        return None
    if "total_rate" not in fields_of(table.model):
        return None
    pairs = ((first, second), (second, first))
    return next((total for unit, total in pairs if is_product(rates[total], rates[unit], counts)), None)


def mode_rates_among(table: ItemTable, first: int, second: int) -> int | None:
    """Of two columns of rates on a sheet of modes, the one that adds up to the other over the rows of each item."""
    for whole, modes in ((first, second), (second, first)) if table.has("mode") and not table.has("mode_rate") else ():
        groups = [[each.row for each in group] for group in mode_groups(table.items())]
        sums = [sum(rough_number(row.text(modes)) for row in rows) for rows in groups]
        stated = [rough_number(rows[0].text(whole)) for rows in groups]
        if len(groups) < len(table.rows) and all(map(partial(math.isclose, rel_tol=_CLOSE), sums, stated)):
            return modes
    return None


def row_rates(table: ItemTable) -> list[list[float | None]]:
    """The numbers that the rows' rates are in proportion to: for one unit, and for the whole row."""
    found = []
    for name in ("failure_rate", "total_rate", "mode_rate", "mtbf"):
        if numbers := table.numbers(name):
            found.append([1 / number if number and name == "mtbf" else number for number in numbers])
    counts = table.numbers("count")
    if found and counts:
        found.append([rate and rate * (count or 1) for rate, count in zip(found[0], counts, strict=True)])
    return found


def is_share_of_all(table: ItemTable, column: int) -> bool:
    """Whether it is each row's share of the whole table's rate, which says nothing new."""
    shares = table.numbers(column) or []
    whole = sum(filter(None, shares))
    if not any(math.isclose(whole, full, rel_tol=_CLOSE) for full in (1, 100)):
        return False
    for rates in row_rates(table):
        total = sum(filter(None, rates))
        gaps = [
            abs((share or 0) / whole - (rate or 0) / total) for share, rate in zip(shares, rates, strict=True) if total
        ]
        if len(set(rates)) > 1 and gaps and max(gaps) < _CLOSE / 2:
            return not table.has("mode") or len(mode_groups(table.items())) > 1
    return False


def has_mode_rows(table: ItemTable) -> bool:
    """Whether some item has several rows."""
    return any(len(group) > 1 for group in mode_groups(table.items()))

"""Rows of totals and means, which would pass for data."""

import math
import re
from collections.abc import Collection
from statistics import fmean, median

from reportgen.description.tables.body import rough_number, starts_as_number
from reportgen.description.tables.grid import SheetRow
from reportgen.description.tables.vocabulary import pattern

_MOST_ROWS = 3
_FEWEST_ABOVE = 3
# A lone number is taken for the mean only if a record would so seldom equal it by chance.
_CHANCE = 1 / 300


def without_totals(
    rows: list[SheetRow], labels: Collection[int], numeric: Collection[int], groups: Collection[int]
) -> list[SheetRow]:
    """`labels` are the columns that name a row, `groups` its group. Without labels, numbers alone show a total."""
    rows = rows[:1] + [row for row in rows[1:] if not is_called_total(row, labels, is_last=row is rows[-1])]
    if not (rows and labels):
        return rows and _without_summaries(rows)
    while len(rows) > 2 and _is_extreme(rows, labels, numeric):
        rows.pop()
    return _without_subtotals(rows[:-1] if _ends_in_sum(rows, labels, numeric) else rows, [*labels, *groups], numeric)


def is_called_total(row: SheetRow, labels: Collection[int], is_last: bool) -> bool:
    # The numbering of the rows is often dragged down over the last one.
    named = [text for text in map(row.text, labels) if text and not (is_last and text.isdigit())]
    return all(pattern("summary").fullmatch(text.casefold()) for text in named or [row.text(min(row.cells))])


def summed_columns(rows: list[SheetRow], numeric: Collection[int]) -> int:
    """In how many columns the last row holds the sum of the rows above it."""
    return sum(_sums(rows[-1], rows[:-1], numeric, 1e-3)) if len(rows) > 2 else 0


def _sums(row: SheetRow, above: list[SheetRow], numeric: Collection[int], slack: float) -> list[bool]:
    """For each number in the row, whether it is the sum of those above."""
    totals = {column: total for column in numeric if (total := _number(row, column))}
    return [math.isclose(sum(_number(each, at) for each in above), totals[at], rel_tol=slack) for at in totals]


def _number(row: SheetRow, column: int) -> float:
    return 0 if math.isnan(number := rough_number(row.text(column))) else number


def _is_extreme(rows: list[SheetRow], labels: Collection[int], numeric: Collection[int]) -> bool:
    """Whether the last row is called `Max` or the like, and has no number that the rows above lack."""
    *above, last = rows
    is_named = any(pattern("extreme").fullmatch(last.text(at).casefold().rstrip(".:")) for at in labels)
    return is_named and all(_number(last, at) in (0, len(above), *(_number(r, at) for r in above)) for at in numeric)


def _ends_in_sum(rows: list[SheetRow], labels: Collection[int], numeric: Collection[int]) -> bool:
    """Whether the last row is a total that its name does not declare outright."""
    last = rows[-1]
    if name := " ".join(filter(None, map(last.text, labels))):
        return pattern("hint_of_total").search(name.casefold()) is not None and summed_columns(rows, numeric) > 0
    filled = [at for at, cell in last.cells.items() if cell.text != "0"]
    return summed_columns(rows, filled) == len(filled) and not {*filled}.isdisjoint(numeric)


def _without_subtotals(rows: list[SheetRow], labels: Collection[int], numeric: Collection[int]) -> list[SheetRow]:
    """Without rows like `Power total` that hold the sum of the rows since the last such row, or of all."""

    def is_sum(row: SheetRow, above: list[SheetRow]) -> bool:
        sums = _sums(row, above, numeric, 0.01)
        return any(sums) and (len(above) > 1 or all(sums))

    kept: list[SheetRow] = []
    start = 0
    for row in rows:
        is_named = any(pattern("subtotal").search(row.text(number).casefold()) for number in labels)
        if is_named and (is_sum(row, kept[start:]) or is_sum(row, kept)):
            start = len(kept)
        else:
            kept.append(row)
    return kept


def _without_summaries(rows: list[SheetRow]) -> list[SheetRow]:
    """Leaves out the last rows if their labels or their numbers sum up the others, and the first if it is their sum."""
    while len(rows) > 1 and _is_labelled(rows[-1], rows[:-1]):
        rows.pop()
    for count in range(_MOST_ROWS, 0, -1):
        if all(_sums_up(row, rows[:-count]) for row in rows[-count:]):
            return rows[:-count]
    return rows[1:] if _sums_up(rows[0], rows[1:], may_be_mean=False) else rows


def _is_labelled(row: SheetRow, others: list[SheetRow]) -> bool:
    """A record may have such a word too: as a load of `max` that other rows share, or in a remark on a full row."""
    for column, cell in row.cells.items():
        label = pattern("statistic").fullmatch(cell.text.casefold())
        if label and all(other.text(column) != cell.text for other in others):
            is_bare = not label["rest"].strip(" :.") and not _has_state(row)
            if is_bare or starts_as_number(others[0].text(column)) or _has_gaps(row, others):
                return True
    return False


def _has_state(row: SheetRow) -> bool:
    return any(pattern("state").fullmatch(cell.text.casefold().replace("_", " ")) for cell in row.cells.values())


def _has_gaps(row: SheetRow, others: list[SheetRow]) -> bool:
    """Whether it leaves a cell empty that every record fills."""
    return any(all(column in other.cells for other in others) for column in others[0].cells.keys() - row.cells.keys())


def _sums_up(row: SheetRow, others: list[SheetRow], may_be_mean: bool = True) -> bool:
    """Whether each of its numbers is the sum, or the mean, of its column."""
    if len(others) < _FEWEST_ABOVE or _has_state(row):
        return False
    numbers = {column: cell.text for column, cell in row.cells.items() if starts_as_number(cell.text)}
    has_gaps = _has_gaps(row, others)
    proofs = 0
    for column, text in numbers.items():
        values = [rough_number(other.text(column)) for other in others if column in other.cells]
        value, step = rough_number(text), _last_place(text)
        if len(values) < 2 or value == len(others) + 1 == values[-1] + 1:
            continue
        if value > max(values) and _is_sum(value, values, step, has_gaps):
            proofs += 1
        elif may_be_mean and _is_mean(value, values, step):
            breaks_order = len(values) > 7 and values == sorted(values) and value < values[-1]
            finest = min(_last_place(other.text(column)) for other in others)
            is_rare = step < max(_CHANCE * (max(values) - min(values)), finest)
            proofs += is_rare or has_gaps or (breaks_order and len(row.cells) == 1)
        elif not _is_weighted_sum(value, values, others, numbers.keys() - {column}):
            return False
    return proofs > 0


def _is_sum(value: float, values: list[float], step: float, has_gaps: bool) -> bool:
    total = math.fsum(values)
    # Among a few small whole numbers, such as 1, 2, 3, 6, a sum comes by chance.
    is_telling = has_gaps or len(values) > 4 or total > 100 * step
    return is_telling and abs(value - total) <= max(step / 2, min(step * math.sqrt(len(values)) / 2, total * 1e-4))


def _is_mean(value: float, values: list[float], step: float) -> bool:
    is_new_median = value not in values and value == median(values) and step < 1
    return min(values) < max(values) and (abs(value - fmean(values)) <= step * 0.501 or is_new_median)


def _is_weighted_sum(value: float, values: list[float], others: list[SheetRow], columns: set[int]) -> bool:
    """Whether it is the total time, with each row taken as often as one of the other columns says."""
    if value <= max(values):
        return False
    weights = ([rough_number(other.text(column)) for other in others] for column in columns)
    totals = (math.fsum(one * other for one, other in zip(values, each, strict=False)) for each in weights)
    return any(math.isclose(value, total, rel_tol=1e-4) for total in totals)


def _last_place(text: str) -> float:
    decimals = re.search(r"[.,]([0-9]{1,9})", text)
    return 10.0 ** -len(decimals[1].rstrip("0")) if decimals else 1.0

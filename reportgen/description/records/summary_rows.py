"""Rows of totals and means, which would pass for units."""

import math
import re
from statistics import fmean, median

from reportgen.description import limits
from reportgen.description.reading import Unreadable
from reportgen.description.records.states import state_in_words
from reportgen.description.tables.body import starts_as_number
from reportgen.description.tables.grid import Row
from reportgen.description.values.numbers import leading_number, tidy

_LABEL = re.compile(
    r"(?:(?:grand |sub)?totals?|sum|mean|average|avg|median|m?t[bt]f|st(?:d|andard)?[ .]*dev\w*|std|min(?:imum)?"
    r"|max(?:imum)?|count|разом|[ву]сього|сума|(?:[ву] )?середн\w+|медіана|мінімум|максимум|итого|всего|сумма|средн\w+)"
    r"\b(?! (?:failure|loss))(?P<rest>.{0,40})"
)
_MOST_ROWS = 3
_FEWEST_ABOVE = 3
# A lone number is taken for the mean only if a record would so seldom equal it by chance.
_CHANCE = 1 / 300


def without_summaries(rows: list[Row]) -> list[Row]:
    """Leaves out the last rows if their labels or their numbers sum up the others, and the first if it is their sum."""
    rows = list(rows)
    while len(rows) > 1 and _is_labelled(rows[-1], rows[:-1]):
        rows.pop()
    for count in range(_MOST_ROWS, 0, -1):
        if all(_sums_up(row, rows[:-count]) for row in rows[-count:]):
            return rows[:-count]
    return rows[1:] if _sums_up(rows[0], rows[1:], may_be_mean=False) else rows


def _is_labelled(row: Row, others: list[Row]) -> bool:
    """A record may have such a word too: as a load of `max` that other rows share, or in a remark on a full row."""
    for column, cell in row.cells.items():
        if (label := _LABEL.fullmatch(cell.text.casefold())) and all(
            other.text(column) != cell.text for other in others
        ):
            is_bare = not label["rest"].strip(" :.") and not _has_state(row)
            if is_bare or starts_as_number(others[0].text(column)) or _has_gaps(row, others):
                return True
    return False


def _has_state(row: Row) -> bool:
    return any(state_in_words(cell.text) for cell in row.cells.values())


def _has_gaps(row: Row, others: list[Row]) -> bool:
    """Whether it leaves a cell empty that every record fills."""
    return any(all(column in other.cells for other in others) for column in others[0].cells.keys() - row.cells.keys())


def _sums_up(row: Row, others: list[Row], may_be_mean: bool = True) -> bool:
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
            is_rare = step < _CHANCE * (max(values) - min(values)) or step < min(
                map(_last_place, (other.text(column) for other in others))
            )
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


def _is_weighted_sum(value: float, values: list[float], others: list[Row], columns: set[int]) -> bool:
    """Whether it is the total time, with each row taken as often as one of the other columns says."""
    if value <= max(values):
        return False
    weights = ([rough_number(other.text(column)) for other in others] for column in columns)
    totals = (math.fsum(one * other for one, other in zip(values, each, strict=False)) for each in weights)
    return any(math.isclose(value, total, rel_tol=1e-4) for total in totals)


def rough_number(text: str) -> float:
    """The number that a cell starts with, or NaN. Good enough to judge a column by, not to calculate with."""
    if len(text) < 16 and text.isascii() and text.replace(".", "", 1).isdigit():
        return float(text)
    try:
        found = leading_number(tidy(text[: limits.NUMBER_LENGTH]), "," if "," in text else ".")
        return float(found[0]) if found and abs(found[0]) < 1e100 and found[1][:1] not in ("-", "/") else math.nan
    except Unreadable:
        return math.nan


def _last_place(text: str) -> float:
    decimals = re.search(r"[.,]([0-9]{1,9})", text)
    return 10.0 ** -len(decimals[1].rstrip("0")) if decimals else 1.0

"""The failure rate of one unit, from the columns that speak of it: a rate, an MTBF, factors, a quantity, a total."""

import math
import re
from dataclasses import replace
from itertools import product

from reportgen.description.nodes import Notation, Scalar
from reportgen.description.reading import Unreadable
from reportgen.description.tables.items.fields import FACTORS, QUANTITY
from reportgen.description.tables.items.table import Item, ItemTable, number_of
from reportgen.description.values import units
from reportgen.description.values.quantities import is_in_days
from reportgen.language import Join, Msg, Num, Phrase
from reportgen.language.units import PER_HOUR

RATE_FIELDS = ("failure_rate", "mtbf", "total_rate", "mode_rate")
# Numbers agree within their rounding, but always within the first and never beyond the second.
_LEAST_TOLERANCE, _MOST_TOLERANCE = 0.01, 0.1
_DIGITS = re.compile(r"[0-9][0-9.,]*")


def count_of(item: Item) -> float:
    """A length of cable or a number of pieces; one when the cell is empty."""
    if "count" not in item.values:
        return 1
    value = item.values["count"]
    try:
        return number_of(value, QUANTITY)
    except Unreadable as error:
        if error.message.key != "values.not_whole":
            raise
    return number_of(replace(value, notation=replace(value.notation, unit="")), replace(QUANTITY, kind="number"))


def rate_of(table: ItemTable, item: Item) -> float | None:
    """Of one unit, per hour, from the rate or the MTBF."""
    rate = table.number(item, "failure_rate")
    mtbf = table.number(item, "mtbf")
    return 1 / mtbf if rate is None and mtbf else rate


def rate_cell(item: Item) -> Scalar | None:
    """The first cell that speaks of the item's rate."""
    return next((item.values[name] for name in RATE_FIELDS if name in item.values), None)


def set_rate(item: Item, rate: float, like: Scalar) -> None:
    """In place of all that the item said of its rate."""
    for name in (*RATE_FIELDS, *FACTORS):
        item.values.pop(name, None)
    item.values["failure_rate"] = as_typed(rate, like)


def as_typed(rate: float, like: Scalar) -> Scalar:
    """A rate per hour as a cell. It counts calendar time if the cell that it is `like` does."""
    unit = "year" if is_in_days(like.text, like.notation) else "h"
    return Scalar(f"{rate * float(units.HOURS_IN[unit]):.15g}", like.place, notation=Notation(f"/{unit}", 1, "."))


def agree(first: float, second: float, *typed: Scalar) -> bool:
    """Whether the two are one number, given how the `typed` cells behind them were rounded."""
    tolerance = _LEAST_TOLERANCE + sum(map(_rounding, typed))
    return math.isclose(first, second, rel_tol=min(tolerance, _MOST_TOLERANCE))


def _rounding(value: Scalar) -> float:
    """Half a unit of the last digit, as a share of the number."""
    match = _DIGITS.search(value.text)
    digits = int(re.sub(r"\D", "", match[0])[:20]) if match else 0
    return 0.5 / digits if digits else 0


def settle_rate(table: ItemTable, item: Item, ratio: float = 1) -> None:
    """Leaves the item with the rate of one unit: rate × factors, or total / quantity where a total is given.

    A failure mode's total may hold its `ratio` too.
    """
    cell = rate_cell(item)
    if cell is None:
        return
    if {"failure_rate", "mtbf"} <= item.values.keys():
        _check_mtbf(table, item)
        del item.values["mtbf"]
    if "total_rate" in item.values:
        set_rate(item, _from_total(table, item, ratio), cell)
    elif any(name in item.values for name in FACTORS) and (rate := rate_of(table, item)) is not None:
        factor = _factor(table, item)
        if unsettled := [name for name in FACTORS if name in item.values and not table.is_chosen(name)]:
            if any(table.number(item, name) != 1 for name in unsettled):
                raise _unsettled_factors(table)
        else:
            table.note("input_tables.factors")
        set_rate(item, rate * factor, cell)


def _factor(table: ItemTable, item: Item) -> float:
    factors = (table.number(item, name) for name in FACTORS if name in item.values)
    return math.prod(factor for factor in factors if factor is not None)


def _check_mtbf(table: ItemTable, item: Item) -> None:
    """The MTBF may be that of one unit or of the whole row."""
    rate, mtbf = table.number(item, "failure_rate") or 0, table.number(item, "mtbf") or math.inf
    cells = item.values["failure_rate"], item.values["mtbf"]
    candidates = [rate, rate * count_of(item), table.number(item, "total_rate") or rate]
    if not any(agree(candidate, 1 / mtbf, *cells) for candidate in candidates):
        raise disagreement(table, item, ["failure_rate"], rate, "mtbf", 1 / mtbf)


def _from_total(table: ItemTable, item: Item, ratio: float) -> float:
    total, count = table.number(item, "total_rate") or 0, count_of(item)
    rate = rate_of(table, item)
    if rate is None:
        return total / count if count else 0
    own = "failure_rate" if "failure_rate" in item.values else "mtbf"
    factors = [name for name in FACTORS if name in item.values]
    cells = [item.values[name] for name in (own, "total_rate", *factors)]
    # The rate may already hold the factors that stand beside it, and may be that of one of the row's elements.
    elements = (table.number(item, "elements") or 1) if "elements" in item.values else 1
    for factor, share, each in product((_factor(table, item), 1), (1, ratio), (1, elements)):
        if agree(rate * factor * count * share * each, total, *cells):
            return total / count / share if total else rate * factor
    used = [own, *factors, *(["count"] if "count" in item.values else [])]
    raise disagreement(table, item, used, rate * _factor(table, item) * count, "total_rate", total)


def disagreement(
    table: ItemTable, item: Item, fields: list[str], rate: float, other: str, other_rate: float
) -> Unreadable:
    """The error for a row in which the product of `fields` is not the rate that the `other` column gives."""
    rates = {"rate": Num(rate, PER_HOUR), "other": Num(other_rate, PER_HOUR)}
    lines = {"without_second": table.ignoring(other), "without_first": table.ignoring(fields[0])}
    first, second = Join(_quoted(table, fields), " × "), table.shown(other)
    return table.refusal("tables.rates_differ", other, item.row, first=first, second=second, **rates, **lines)


def _unsettled_factors(table: ItemTable) -> Unreadable:
    """A handbook's table often shows the factors beside a rate that already holds them."""
    names = [name for name in FACTORS if table.has(name)]
    columns, used = Join(_quoted(table, names)), table.choosing(**{name: name for name in names})
    ignored = table.ignoring(*(name for name in names if not table.is_chosen(name)))
    return table.refusal("tables.factors_unsettled", names[0], columns=columns, used=used, ignored=ignored)


def _quoted(table: ItemTable, fields: list[str]) -> list[Phrase]:
    return [Msg("tables.quoted", text=table.shown(name)) for name in fields]

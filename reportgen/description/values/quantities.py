"""A typed quantity in its field's unit. The arithmetic is in fractions, so 600 s is exactly 10 min."""

import re
from fractions import Fraction
from functools import lru_cache

from reportgen.description import limits
from reportgen.description.models.base import Measure
from reportgen.description.nodes import PLAIN, Notation
from reportgen.description.reading import Unreadable, shown
from reportgen.description.values import units
from reportgen.description.values.numbers import leading_number, tidy
from reportgen.description.values.usage import usage_share
from reportgen.language import Msg, Num, Phrase, given
from reportgen.language.units import HOURS, MINUTES, PER_HOUR

_NOT_FINITE = re.compile(r"[+-]?(?:\.?nan|\.?inf|infinity|∞)(?![a-z]).*")
_CLOCK = re.compile(r"([0-9]+):([0-5][0-9])(?::([0-5][0-9]))?")
_WORD = re.compile(r"([^\W\d]+\.?) ?(.*)")
_LETTERS = re.compile(r"[^\W\d]+")
_CURRENCY_FIRST = re.compile(r"([$€£₴]|[a-z]{3}(?= ?[0-9])) ?(.+)")
# `3.0E+01` is only a spreadsheet's way to show 30.
_OWN_POWER = re.compile(r"[eе](?!\+)|[*^]")
_PER_HOUR = re.compile(r" ?/ ?(?:h|год)\.?$")
_PRINTED_UNITS: dict[str, Phrase] = {"minutes": MINUTES, "hours": HOURS, "rate": PER_HOUR}


# Columns repeat their values.
@lru_cache(maxsize=1024)
def quantity(typed: str, measure: Measure, notation: Notation = PLAIN) -> float:
    """An `int` for a whole number."""
    value = _exact(typed, measure, notation)
    if not (measure.zero and value == 0):
        check_range(value, shown(typed), measure)
    return int(value) if measure.kind == "whole" else float(value)


def currency_of(typed: str, notation: Notation) -> str | None:
    """The currency that a readable cost was typed with."""
    text = _currency_last(tidy(typed))
    _, rest = leading_number(text, notation.decimal) or (0, "")
    return units.currency(_PER_HOUR.sub("", units.multiplier(rest)[1] or notation.unit))


@lru_cache(maxsize=1024)
def is_in_days(typed: str, notation: Notation) -> bool:
    """Whether a readable time or rate was typed in days, weeks, months or years."""
    for text in (typed, notation.unit):
        if unit := next(filter(None, map(units.time_unit, _LETTERS.findall(tidy(text)))), None):
            return units.HOURS_IN[unit] > 1
    return False


def _currency_last(text: str) -> str:
    match = _CURRENCY_FIRST.fullmatch(text)
    return f"{match[2]} {match[1]}" if match and units.currency(match[1]) else text


def _exact(typed: str, measure: Measure, notation: Notation) -> Fraction:
    kind, text = measure.kind, tidy(typed[: limits.NUMBER_LENGTH])
    if _NOT_FINITE.fullmatch(text):
        raise Unreadable(Msg("values.not_finite", text=shown(typed)))
    if kind in ("minutes", "hours") and (clock := _CLOCK.fullmatch(text)):
        # A spreadsheet turns 15:30 into 15:30:00 even in a column of minutes.
        if clock[3] is None or units.time_unit(notation.unit) in ("min", "s"):
            raise Unreadable(Msg("values.clock", text=shown(typed)))
        hours = int(clock[1]) + Fraction(int(clock[2]), 60) + Fraction(int(clock[3]), 3600)
        return hours * 60 if kind == "minutes" else hours
    # No probability is in the thousands, so its one sign is the decimal sign.
    decimal = ("," if "," in text else ".") if kind == "probability" else notation.decimal
    parsed = leading_number(_currency_last(text) if kind == "money" else text, decimal, kind == "whole")
    if parsed is None or len(typed) > limits.NUMBER_LENGTH:
        raise _not_understood(typed, kind)
    number, unit = parsed
    factor, unit = units.multiplier(unit)
    if unit:
        number *= factor
    elif notation.factor != 1 and (factor != 1 or (kind == "rate" and _OWN_POWER.search(text))):
        raise Unreadable(Msg("values.power_twice", text=shown(typed)))
    else:
        number, unit = number * factor * notation.factor, notation.unit
    value = _in_unit(number, unit, measure, decimal)
    if value is not None:
        if kind == "whole" and value.denominator != 1:
            raise Unreadable(Msg("values.not_whole", text=shown(typed)))
        return value
    if unit:
        raise _not_understood(typed, kind)
    raise Unreadable(Msg("values.no_rate_unit" if kind == "rate" else "values.no_time_unit", text=shown(typed)))


def _in_unit(number: Fraction, unit: str, measure: Measure, decimal: str) -> Fraction | None:
    kind = measure.kind
    if kind == "usage":
        return usage_share(number, unit)
    if kind in ("minutes", "hours"):
        hours = _hours(number, unit, decimal, units.CALENDAR_HOURS_IN if measure.calendar else units.HOURS_IN)
        return hours * 60 if hours is not None and kind == "minutes" else hours
    if kind == "rate":
        per_hour = units.rate_unit(unit)
        return None if per_hour is None else number * per_hour
    if unit == "%" and kind in ("probability", "number"):
        return number / 100
    is_money = kind == "money" and units.currency(_PER_HOUR.sub("", unit))
    return number if not unit or is_money or (kind == "whole" and unit in units.PIECES) else None


def _hours(number: Fraction, rest: str, decimal: str, hours_in: dict[str, Fraction]) -> Fraction | None:
    """`1 h`, or `1 h 30 min` with its units from large to small."""
    total, previous = Fraction(0), None
    while True:
        word = _WORD.fullmatch(rest)
        unit = units.time_unit(word[1]) if word else None
        if word is None or unit is None or (previous is not None and hours_in[unit] >= previous):
            return None
        previous = hours_in[unit]
        total += number * previous
        if not word[2] or number < 0:
            return total
        further = leading_number(word[2], decimal) if word[2][0].isdigit() else None
        if further is None:
            return None
        number, rest = further


def _not_understood(typed: str, kind: str) -> Unreadable:
    text = shown(typed)
    messages = {
        "minutes": Msg("values.not_time", text=text),
        "hours": Msg("values.not_time", text=text),
        "rate": Msg("values.not_rate", text=text),
        "usage": Msg("values.not_usage", text=text),
        "probability": Msg("values.not_probability", text=text),
    }
    return Unreadable(messages.get(kind, Msg("values.not_number", text=text)))


def check_range(value: Fraction, text: str, measure: Measure) -> None:
    if abs(value) < 10**100 and measure.low <= (value if measure.kind == "whole" else float(value)) <= measure.high:
        return
    if value < 0 <= measure.low:
        raise Unreadable(Msg("values.negative", text=text))
    if value == 0 and measure.kind != "whole":
        raise Unreadable(Msg("values.zero"))
    if measure.kind == "usage" and value > 1:
        raise Unreadable(Msg("values.not_usage", text=text))
    if measure.kind == "probability" and value > 1:
        raise Unreadable(Msg("values.above_one", text=text))
    if measure.kind == "probability" and value > measure.high > 0.999:
        raise Unreadable(Msg("values.certain"))
    unit = _PRINTED_UNITS.get(measure.kind)
    if value < measure.low:
        raise Unreadable(Msg("values.too_small", text=text, limit=given(measure.low, unit)))
    raise Unreadable(Msg("values.too_large", text=text, limit=Num(measure.high, unit)))

"""Amounts on a meter: `250 h`, `5000 km`, `150 пусків/рік`."""

import re
from fractions import Fraction
from functools import lru_cache

from reportgen.description import limits
from reportgen.description.models.base import Measure
from reportgen.description.models.meters import AMOUNT, Amount, Meter
from reportgen.description.nodes import PLAIN, Notation
from reportgen.description.reading import Unreadable, shown
from reportgen.description.values import units
from reportgen.description.values.numbers import leading_number, tidy
from reportgen.description.values.quantities import check_range, is_in_days, quantity
from reportgen.description.values.usage import AMOUNT_PER_TIME
from reportgen.language import Msg

_WORDS: dict[Meter, str] = {
    "km": "km kms kilometre kilometres kilometer kilometers км кілометр кілометри кілометрів километров",
    "mi": "mi mile miles миля милі миль мили",
    "starts": "start starts пуск пуски пуска пусків пусков запуск запуски запусків запусков",
    "cycles": "cycle cycles цикл цикли цикла циклів циклы циклов",
}
_METERS = {word: meter for meter, words in _WORDS.items() for word in words.split()}
_AGE = Measure("hours", 0.01, 1e7, calendar=True)
OR = re.compile(r" (?:or|або|чи|или) ", re.IGNORECASE)


def meter_of(word: str) -> Meter | None:
    """The meter, other than of hours, that this unit stands for."""
    return _METERS.get(tidy(word).removesuffix("."))


# Columns repeat their values.
@lru_cache(maxsize=1024)
def read_amount(typed: str, time: Measure | None, notation: Notation = PLAIN) -> Amount:
    """A time is read by the measure `time`, as hours of operation. Without one, days or longer are a calendar age."""
    number, unit = _number_and_unit(typed, notation)
    if meter := meter_of(unit):
        return _checked(number, meter, typed)
    if unit.isalpha() and not units.time_unit(unit):
        raise Unreadable(Msg("services.not_amount", text=shown(typed)))
    hours = quantity(typed, time or _AGE, notation)
    return Amount(value=hours, meter="calendar" if time is None and is_in_days(typed, notation) else "h")


def read_usage(typed: str, share: Measure, notation: Notation = PLAIN) -> Amount:
    """An amount a year; but for the hours, their share of the calendar."""
    number, unit = _number_and_unit(typed, notation)
    match = AMOUNT_PER_TIME.fullmatch(unit)
    if match and (meter := meter_of(match[1])) and (period := units.time_unit(match[2])):
        return _checked(number * units.HOURS_IN["year"] / units.CALENDAR_HOURS_IN[period], meter, typed)
    if meter_of(unit):
        raise Unreadable(Msg("services.usage_needs_period", text=shown(typed)))
    return Amount(value=quantity(typed, share, notation), meter="h")


def _number_and_unit(typed: str, notation: Notation) -> tuple[Fraction, str]:
    number, rest = leading_number(tidy(typed[: limits.NUMBER_LENGTH]), notation.decimal) or (Fraction(0), "?")
    factor, unit = units.multiplier(rest)
    return (number * factor, unit) if unit else (number * factor * notation.factor, notation.unit)


def _checked(value: Fraction, meter: Meter, typed: str) -> Amount:
    check_range(value, shown(typed), AMOUNT)
    return Amount(value=float(value), meter=meter)

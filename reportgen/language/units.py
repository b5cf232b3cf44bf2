"""The units of printed numbers."""

from reportgen.language.numbers import NO_BREAK_SPACE
from reportgen.language.phrases import Join, Msg, Num, Phrase, Text

MINUTES = Msg("units.min")
HOURS = Msg("units.h")
DAYS = Msg("units.days")
MONTHS = Msg("units.months")
YEARS = Msg("units.years")
PER_HOUR = Msg("units.per_h")
PERSON_HOURS = Msg("units.person_h")
CHECKS = Msg("units.checks")
PIECES = Msg("units.pieces")


def calendar_hours(usage: float | None) -> Msg:
    """Named in full where the equipment does not always run, so that nobody reads them off its hour meter."""
    return HOURS if usage in (None, 1) else Msg("units.calendar_h")


def duration(hours: float) -> Phrase:
    """In hours and minutes; from an hour up, to the nearest minute."""
    if hours < 1:
        return Num(hours * 60, MINUTES)
    whole, minutes = divmod(round(hours * 60), 60)
    return Join([Num(whole, HOURS), Num(minutes, MINUTES)], NO_BREAK_SPACE) if minutes else Num(whole, HOURS)


def money(currency: Text | None) -> Phrase:
    if currency is None:
        return Msg("units.conventional")
    return Msg("units.hryvnia") if currency == Text.same("UAH") else currency


def money_per_hour(currency: Text | None) -> Phrase:
    return Msg("units.money_per_h", money=money(currency))

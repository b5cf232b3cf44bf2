"""Intervals in the units that people plan by."""

import math

from reportgen.description.equipment.clocks import HOURS_A_MONTH, HOURS_A_YEAR
from reportgen.language import Msg, Num, Phrase
from reportgen.language.units import HOURS

_UNITS = (("years", HOURS_A_YEAR), ("months", HOURS_A_MONTH), ("weeks", 168), ("days", 24))


def _whole(hours: float) -> tuple[str, int] | None:
    for name, length in _UNITS:
        count = round(hours / length)
        if count and math.isclose(hours, count * length):
            return name, count
    return None


def span(hours: float) -> Phrase:
    """A length of time, such as 6 months."""
    whole = _whole(hours)
    return Msg(f"periods.{whole[0]}", n=whole[1]) if whole else Num(hours, HOURS)


def every(hours: float) -> Phrase:
    """Such as "once a week". What is no whole number of days is rounded down, so that no work is late."""
    whole = _whole(hours)
    if whole is None and hours >= 10 * 24:
        whole = "days", math.floor(hours / 24)
    if whole is None:
        return Msg("periods.every", span=Num(hours, HOURS))
    name, count = whole
    return (
        Msg(f"periods.every_one_of_{name}")
        if count == 1
        else Msg("periods.every", span=Msg(f"periods.{name}", n=count))
    )

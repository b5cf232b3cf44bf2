"""Lengths of time in the units that people plan by."""

import math

from reportgen.language.phrases import Msg, Num, Phrase
from reportgen.language.units import HOURS

_UNITS = (("years", 8760), ("months", 730), ("weeks", 168), ("days", 24))


def in_whole_units(hours: float) -> tuple[str, int] | None:
    """The longest unit of which it is a whole number, and that number."""
    for name, length in _UNITS:
        count = round(hours / length)
        if count and math.isclose(hours, count * length):
            return name, count
    return None


def span(hours: float, digits: int = 4) -> Phrase:
    """Such as 6 months."""
    whole = in_whole_units(hours)
    return Msg(f"periods.{whole[0]}", n=whole[1]) if whole else Num(hours, HOURS, digits)

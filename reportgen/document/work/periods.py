"""Intervals in the units that people plan by."""

import math

from reportgen.language import Msg, Num, Phrase
from reportgen.language.periods import in_whole_units, span
from reportgen.language.units import HOURS

__all__ = ["every", "span"]


def every(hours: float) -> Phrase:
    """Such as "once a week". What is no whole number of days is rounded down, so that no work is late."""
    whole = in_whole_units(hours)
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

"""How much of the time equipment runs: `400 h/year`, `8 год на добу` or `30 %`."""

import re
from fractions import Fraction

from reportgen.description.values import units

AMOUNT_PER_TIME = re.compile(r"([^\W\d]+\.?) ?(?:/|per |a |на |за |в |у ) ?([^\W\d]+\.?)")


def usage_share(number: Fraction, unit: str) -> Fraction | None:
    if unit in ("", "%"):
        return number / 100 if unit else number
    match = AMOUNT_PER_TIME.fullmatch(unit)
    running, period = (units.time_unit(word) for word in match.groups()) if match else (None, None)
    if running is None or period is None:
        return None
    return number * units.CALENDAR_HOURS_IN[running] / units.CALENDAR_HOURS_IN[period]

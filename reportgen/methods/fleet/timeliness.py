"""How long after a check the fleet's availability stays above the required value (Donchak 2013, formulas 3 and 4)."""

import math
from decimal import ROUND_FLOOR, Context, Decimal

from reportgen.methods.fleet.results import Timeliness
from reportgen.methods.fleet.sampling import CURVE_POINTS
from reportgen.methods.thresholds import at_least

# Availability has all but settled after this many time constants.
_SETTLING = 5


def round_down(hours: float) -> float:
    """A value for a timetable, never above `hours`: two digits, or from 1 h to 10 h a multiple of 5 min."""
    # The noise in a float's last digits must not cost a whole step.
    hours *= 1 + 1e-12
    if 1 <= hours < 10:
        return math.floor(hours * 12) / 12
    per_hour = 60 if hours < 1 else 1
    digits = 1 if 1 <= hours * 60 < 10 else 2
    return float(Context(prec=digits, rounding=ROUND_FLOOR).plus(Decimal(hours * per_hour))) / per_hour


def timeliness(mtbf_h: float, restore_time_h: float, required: float) -> tuple[float | None, Timeliness]:
    """The longest interval T_k, None when there is no limit, and the values behind it.

    A(t) = 1 − a·(1 − exp(−(λ + μ)·t)) with a = λ/(λ + μ) falls to P at T_k = −ln(1 − (1 − P)/a)/(λ + μ).
    """
    failure_rate, restore_rate = 1 / mtbf_h, 1 / restore_time_h
    rate = failure_rate + restore_rate
    unavailability = failure_rate / rate

    def availability(hours: float) -> float:
        return 1 + unavailability * math.expm1(-rate * hours)

    limited = not at_least(1 - required, unavailability)
    interval = -math.log1p(-(1 - required) / unavailability) / rate if limited else None
    working = None if interval is None else round_down(interval)
    end = _SETTLING / rate if interval is None else 2.5 * interval
    times = tuple(end * point / CURVE_POINTS for point in range(CURVE_POINTS + 1))
    return interval, Timeliness(
        mtbf_h=mtbf_h,
        restore_time_h=restore_time_h,
        failure_rate_per_h=failure_rate,
        restore_rate_per_h=restore_rate,
        steady_unavailability=unavailability,
        steady_availability=restore_rate / rate,
        limited=limited,
        working_interval_h=working,
        availability_at_working_interval=None if working is None else availability(working),
        times_h=times,
        availability=tuple(map(availability, times)),
    )

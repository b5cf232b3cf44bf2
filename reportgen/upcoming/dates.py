"""When work next falls due on many assets at once. Days are those of the log, and months those of the calendar."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from reportgen.description.equipment.clocks import HOURS_A_MONTH, KM_IN_A_MILE
from reportgen.description.log.fleet_log import HOURS_A_DAY, FleetLog
from reportgen.description.log.meters import COLUMNS
from reportgen.description.log.tracks import Flags, Floats, Ints
from reportgen.description.models.meters import Amount, Meter
from reportgen.description.models.timing import Scheduled

# A day in the year 2791, which stands for never.
NEVER = 300_000.0
_YEAR_DAYS, _MONTH_DAYS = 365, 30


def whole(days: Floats) -> Floats:
    """The day within which each time falls."""
    return np.floor(days + 1e-6)


def track_of(meter: Meter) -> Meter:
    return "km" if meter == "mi" else meter


@dataclass(frozen=True)
class Since:
    """For some assets, the day from which the count runs and the meters then. Work that `is_first` was never done."""

    assets: Ints
    day: Floats
    meters: Mapping[Meter, Floats]
    is_first: Flags


@dataclass(frozen=True)
class Dates:
    """When work is due, the last day within its tolerance, and the name of the limit that is reached first."""

    due: Floats
    latest: Floats
    by: np.ndarray


def next_dates(work: Scheduled, since: Since, log: FleetLog) -> Dates:
    if not (work.limits or work.once):
        opens = _next_in_season(_month(since.day) + ~since.is_first, work.months)
        return Dates(np.maximum(_day(opens), since.day), _day(opens + 1) - 1, np.full(len(opens), "calendar", object))
    found = _reached(work.limits, work.tolerance, since, log)
    if (work.first or work.once) and since.is_first.any():
        first = _reached(work.first or work.once, work.tolerance, since, log)
        found = _either(since.is_first & (first.due < NEVER), first, found)
    return _in_season(found, since.day, work.months) if work.months else found


def _either(is_this: Flags, this: Dates, other: Dates) -> Dates:
    return Dates(*(np.where(is_this, a, b) for a, b in zip(vars(this).values(), vars(other).values(), strict=True)))


def _reached(limits: Sequence[Amount], tolerance: float, since: Since, log: FleetLog) -> Dates:
    due = latest = np.full(len(since.day), NEVER)
    by = np.full(len(due), "calendar", object)
    for limit in limits:
        if limit.meter == "calendar":
            own = _after(since.day, limit.value)
            late = own + tolerance * (own - since.day)
        else:
            meter, amount = track_of(limit.meter), limit.value * (KM_IN_A_MILE if limit.meter == "mi" else 1)
            reach, start = log.tracks[meter].day_of, since.meters[meter]
            own = reach(since.assets, start + amount)
            late = reach(since.assets, start + amount * (1 + tolerance)) if tolerance else own
        by[own < due] = COLUMNS.get(limit.meter, "calendar")
        due, latest = np.minimum(due, own), np.minimum(latest, late)
    return Dates(due, latest, by)


def _after(days: Floats, hours: float) -> Floats:
    """A month after 31 January is the last day of February."""
    months = round(hours / HOURS_A_MONTH)
    if not math.isclose(hours, months * HOURS_A_MONTH):
        return days + hours / HOURS_A_DAY
    month = _month(days)
    return np.minimum(_day(month + months) + days - _day(month), _day(month + months + 1) - 1)


def _month(days: Floats) -> Ints:
    """Counted from January 1970."""
    return whole(days).astype(np.int64).astype("datetime64[D]").astype("datetime64[M]").astype(np.int64)


def _day(months: Ints) -> Floats:
    return months.astype("datetime64[M]").astype("datetime64[D]").astype(float)


def _next_in_season(month: Ints, season: Sequence[int], way: int = 1) -> Ints:
    steps = [next(n for n in range(12) if (start + way * n) % 12 + 1 in season) for start in range(12)]
    return np.asarray(month + way * np.array(steps)[month % 12])


def _in_season(found: Dates, since: Floats, season: Sequence[int]) -> Dates:
    """As on the calendar of visits, work waits for its season, but for that of a year or more, which is done early."""
    month, interval = _month(found.due), found.due - since
    opens, closed = _next_in_season(month, season), _next_in_season(month, season, way=-1)
    is_early = (interval >= _YEAR_DAYS) & (_day(closed) > since)
    due = _day(np.where(is_early, closed, opens))
    latest = np.where(is_early, _day(closed + 1) - 1, due + np.clip(interval, 0, _MONTH_DAYS))
    moved = Dates(due, latest, np.full(len(due), "calendar", object))
    return _either((opens != month) & (found.due < NEVER), moved, found)

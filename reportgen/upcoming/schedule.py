"""The next date of all the work on every asset, and the visits of a period. Arrays have a row for each work."""

from collections.abc import Sequence

import numpy as np

from reportgen.description.log.fleet_log import FleetLog
from reportgen.description.log.tracks import Flags, Floats, Ints
from reportgen.language import Msg
from reportgen.problems import InputError, Problem
from reportgen.upcoming.dates import NEVER, Dates, Since, next_dates, whole
from reportgen.upcoming.work import DatedWork

_MOST_VISITS = 20_000


class FleetSchedule:
    def __init__(self, works: Sequence[DatedWork], log: FleetLog, on: float) -> None:
        self._works, self._log, self._on = works, log, on
        places = {each.id: place for place, each in enumerate(works) if each.kind == "service"}
        # Pairs of a work and a service at which it is done.
        self._within = [(own, places[id]) for own, each in enumerate(works) for id in each.within if id in places]
        shape = len(works), len(log.start)
        self.due, self.latest, self.by = np.empty(shape), np.empty(shape), np.empty(shape, object)
        self.is_unknown: Flags = np.zeros(shape, bool)
        for place, work in enumerate(works):
            self._start(place, work)
        self.is_overdue: Flags = whole(self.latest) < on

    def _start(self, place: int, work: DatedWork) -> None:
        log, is_first = self._log, np.isnan(work.last_day)
        since = Since(
            np.arange(len(log.start)), np.where(is_first, log.in_service, work.last_day), work.last_meters, is_first
        )
        found = next_dates(work.timing, since, log)
        self.due[place], self.latest[place], self.by[place] = found.due, found.latest, found.by
        # What fell due before the log began may have been done as late as that. Work of one time is taken as done.
        self.is_unknown[place] = whole(found.latest if _is_monthly(work) else found.due) < log.start
        unknown = np.flatnonzero(self.is_unknown[place])
        found = self._if_done(work, unknown, log.start[unknown])
        self.due[place, unknown], self.latest[place, unknown], self.by[place, unknown] = (
            found.due,
            found.latest,
            found.by,
        )
        self.is_unknown[place] &= self.due[place] < NEVER

    def _if_done(self, work: DatedWork, assets: Ints, days: Floats) -> Dates:
        meters = {meter: self._log.tracks[meter].at(assets, days) for meter in work.last_meters}
        return next_dates(work.timing, Since(assets, days, meters, np.zeros(len(assets), bool)), self._log)

    def is_hidden(self) -> Flags:
        """Work needs no line of its own when a service that does it is due within its tolerance."""
        hidden = np.zeros(self.due.shape, bool)
        for own, longer in self._within:
            is_in_time = whole(self.due[longer]) <= whole(self.latest[own])
            if self._works[own].kind == "service":
                is_in_time &= ~(self.is_overdue[own] | self.is_overdue[longer] | self.is_unknown[longer])
            hidden[own] |= is_in_time
        return hidden

    def times_until(self, until: float, is_active: Flags) -> Ints:
        """How often each is done under its own name, if what is late is done at once and the rest when it is due."""
        due, latest = np.maximum(self.due, self._on), np.maximum(self.latest, self._on)
        times = np.zeros(due.shape, np.int64)
        for _ in range(_MOST_VISITS):
            waiting = due.copy()
            for own, longer in self._within:
                waiting[own, whole(due[longer]) <= whole(latest[own])] = NEVER
            day = waiting.min(0, initial=NEVER)
            is_done = (waiting <= day) & (whole(day) <= until) & is_active
            if not is_done.any():
                return times
            times += is_done
            is_renewed = is_done.copy()
            for own, longer in self._within:
                is_renewed[own] |= is_done[longer]
            for place in np.flatnonzero(is_renewed.any(1)).tolist():
                assets = np.flatnonzero(is_renewed[place])
                found = self._if_done(self._works[place], assets, day[assets])
                due[place, assets], latest[place, assets] = found.due, found.latest
        raise InputError([Problem("error", Msg("due.too_many", limit=_MOST_VISITS))])


def _is_monthly(work: DatedWork) -> bool:
    """It is done on any day of its months."""
    return bool(work.timing.months and not work.timing.limits)

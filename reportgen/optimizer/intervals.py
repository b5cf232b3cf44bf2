"""The services' intervals, each moved to the next round value for as long as that pays."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from reportgen.description.equipment.clocks import HOURS_A_MONTH
from reportgen.methods.calculation import calculate
from reportgen.methods.results import Progress, Results
from reportgen.optimizer.edits import Edits, edited
from reportgen.optimizer.freedom import Freedom
from reportgen.optimizer.results import PlanFigures, ProposedChange
from reportgen.optimizer.search import Outcome, PlanSearch, is_better

_ROUND = {
    "every": (24, 48, 168, 336, *(HOURS_A_MONTH * n for n in (1, 2, 3, 4, 6, 12, 18, 24, 36, 48, 60))),
    "every_operating": (10, 25, 50, 100, 150, 200, 250, 300, 400, 500, 750, 1000, 1500, 2000, 3000, 4000, 6000, 8000),
}
# No interval goes further than this factor from the typed one.
_FURTHEST = 4.01
_MOST_CALENDARS = 24
Intervals = Mapping[str, float]


class IntervalSearch:
    """Of a service's limits, the one that is reached first is moved, if it is on the calendar or in hours."""

    def __init__(self, freedom: Freedom, progress: Progress) -> None:
        self._freedom, self._first, self._progress = freedom, freedom.results, progress
        plans = self._first.services.services if self._first.services else {}
        keys = {"calendar": "every", "operating": "every_operating"}
        self._keys = {id: key for id in freedom.chain if (key := keys.get(plans[id].due_by or ""))}
        self._typed: Intervals = {id: getattr(freedom.stated[id], key) for id, key in self._keys.items()}
        self._moves = {id: freedom.interval_moves(id) for id in self._keys}
        self._outcomes: dict[tuple[float, ...], Outcome | None] = {}

    def run(self) -> Outcome:
        intervals, best = self._typed, self._outcome(self._typed)
        assert best is not None
        while len(self._outcomes) < _MOST_CALENDARS:
            start = intervals
            for other in self._neighbours(start):
                found = self._outcome(other)
                if found and is_better(found.results, best.results, self._first):
                    intervals, best = other, found
            if intervals is start:
                break
        bounds = [each.bound for each in self._outcomes.values() if each and each.bound is not None]
        edits = dict(self._edits(intervals))
        for path, values in best.edits.items():
            edits[path] = values and {**(edits.get(path) or {}), **values}
        changes = (*self._changes(intervals), *best.changes)
        return replace(best, edits=edits, changes=changes, bound=None if best.bound is None else min(bounds))

    def _neighbours(self, intervals: Intervals) -> Iterator[Intervals]:
        for id, hours in intervals.items():
            typed, (may_shorten, may_lengthen) = self._typed[id], self._moves[id]
            low, high = typed / _FURTHEST if may_shorten else typed, typed * _FURTHEST if may_lengthen else typed
            values = sorted({typed, *(each for each in _ROUND[self._keys[id]] if low <= each <= high)})
            place = values.index(hours)
            yield from ({**intervals, id: each} for each in values[max(0, place - 1) : place + 2] if each != hours)

    def _edits(self, intervals: Intervals) -> Edits:
        return {("services", id): {self._keys[id]: float(it)} for id, it in intervals.items() if it != self._typed[id]}

    def _calculated(self, intervals: Intervals) -> Results:
        edits = self._edits(intervals)
        return calculate(edited(self._first.description, edits)) if edits else self._first

    def _outcome(self, intervals: Intervals) -> Outcome | None:
        """None when the services would change their order, and so what they include."""
        key, done = tuple(intervals.values()), len(self._outcomes)
        if key not in self._outcomes:
            freedom = Freedom(self._calculated(intervals), self._freedom.vary) if done else self._freedom
            hours = [freedom.services[id].interval_h for id in freedom.chain]
            is_in_order = freedom.chain == self._freedom.chain and len(set(hours)) == len(hours)

            def progress(share: float) -> None:
                self._progress(min(1, (done + share) / _MOST_CALENDARS))

            self._outcomes[key] = PlanSearch(freedom, progress).run() if is_in_order or not done else None
        return self._outcomes[key]

    def _changes(self, intervals: Intervals) -> Iterator[ProposedChange]:
        so_far, results = dict(self._typed), self._first
        for id in (id for id, hours in intervals.items() if hours != self._typed[id]):
            so_far[id] = intervals[id]
            both = results, (results := self._calculated(so_far))
            was, now = map(PlanFigures.of, both)
            hours = [each.programme.services[id].interval_h for each in both if each.programme]
            saved_h = (was.downtime_h_per_year or 0) - (now.downtime_h_per_year or 0)
            yield ProposedChange("interval", id, hours[0], hours[1], was.cost_per_year - now.cost_per_year, saved_h)

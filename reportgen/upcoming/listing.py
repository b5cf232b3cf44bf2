"""One equipment's list of what is due."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from datetime import date
from typing import Any

import numpy as np

from reportgen.description.equipment import EquipmentTree, TreePart
from reportgen.description.log.checks import empty_log
from reportgen.description.log.fleet_log import date_of, day_number
from reportgen.description.log.tracks import Floats
from reportgen.language import Text
from reportgen.methods.log.history import ServiceHistory
from reportgen.methods.results import Results
from reportgen.upcoming.condition import failed_critical, reaching
from reportgen.upcoming.dates import NEVER, whole
from reportgen.upcoming.model import DueKind, DueList, DueWork, MaterialNeed
from reportgen.upcoming.schedule import FleetSchedule
from reportgen.upcoming.work import dated_work


def due_list(results: Results, on: date, until: date) -> DueList:
    """Rows of the log that are dated after `on` play no part."""
    return _Lister(results, on, until).found()


def joined(lists: Sequence[DueList]) -> DueList:
    """Those of several types of equipment, for one period."""
    due = sorted((work for each in lists for work in each.due), key=lambda work: (work.kind != "critical", work.date))
    return DueList(
        lists[0].on,
        lists[0].until,
        tuple(due),
        sum(each.labour_h for each in lists),
        all(each.is_timed for each in lists),
        tuple(need for each in lists for need in each.materials),
        tuple(problem for each in lists for problem in each.problems),
    )


class _Lister:
    def __init__(self, results: Results, on: date, until: date) -> None:
        self._results, self._description = results, results.description
        self._on, self._until = day_number(on), day_number(until)
        self._log = (self._description.log or empty_log(self._description)).as_of(self._on)
        self._history = ServiceHistory(self._description, self._log)
        self._is_active = np.array([not each.retired or each.retired > on for each in self._description.assets])
        self._works = dated_work(results, self._history)
        self._schedule = FleetSchedule(self._works, self._log, self._on)

    def found(self) -> DueList:
        times = self._schedule.times_until(self._until, self._is_active)
        worn = list(self._worn())
        counted = [(work, count) for work, count in zip(self._works, times.sum(1).tolist(), strict=True) if count]
        used: dict[str, float] = defaultdict(float)
        for work, count in counted:
            for id, quantity in work.materials.items():
                used[id] += count * quantity
        minutes = [part.repair_time and part.repair_time * part.repair_people for part, _ in worn]
        return DueList(
            date_of(self._on),
            date_of(self._until),
            (*self._critical(), *self._scheduled(times), *(entry for _, entry in worn)),
            sum(count * work.labour_h for work, count in counted) + sum(each or 0 for each in minutes) / 60,
            None not in minutes and all(job.time_min is not None for work, _ in counted for job in work.jobs),
            tuple(
                MaterialNeed(self._description.equipment.id, each.id, each.name, used[each.id], each.unit)
                for each in self._description.materials
                if each.id in used
            ),
        )

    def _entry(self, asset: int, kind: DueKind, item: str, name: Text, due: float, **more: Any) -> DueWork:
        own, day = self._description.assets[asset], date_of(due)
        more.setdefault("latest", day)
        return DueWork(self._description.equipment.id, own.asset, own.site, kind, item, name, day, **more)

    def _scheduled(self, times: np.ndarray) -> Iterator[DueWork]:
        found = self._schedule
        is_listed = ((whole(found.due) <= self._until) | found.is_unknown) & ~found.is_hidden() & self._is_active
        for asset, place in np.argwhere(is_listed.T).tolist():
            work, at = self._works[place], (place, asset)
            yield self._entry(
                asset,
                work.kind,
                work.id,
                work.name,
                found.due[at],
                latest=date_of(found.latest[at]),
                by=found.by[at],
                overdue=bool(found.is_overdue[at]),
                last_done=None if np.isnan(work.last_day[asset]) else date_of(work.last_day[asset]),
                unknown=bool(found.is_unknown[at]),
                times=int(times[at]),
            )

    def _critical(self) -> Iterator[DueWork]:
        for item, step, rows in failed_critical(self._results.plan, self._log):
            name = step.action or (step.part.name if step.part else Text.same(item))
            for asset, position, day in zip(
                *(rows[each].tolist() for each in ("asset", "position", "day")), strict=True
            ):
                if self._is_active[asset]:
                    more = {"by": "critical", "overdue": True, "position": position or None}
                    yield self._entry(asset, "critical", item, name, day, **more)

    def _worn(self) -> Iterator[tuple[TreePart, DueWork]]:
        """A part's threshold is the policy's, or else its own `level`, or else its limit."""
        steps = (step for job in self._results.plan.jobs for step in job.steps)
        levels = {step.part.id: step.threshold.level for step in steps if step.part and step.threshold}
        for part in EquipmentTree(self._description).parts.values():
            if not (part.parameter and len(self._log.events(part.id, "reading"))):
                continue
            units = reaching(self._history, part, levels.get(part.id) or part.level or 1)
            due, asset = whole(units["due"].to_numpy()), units["asset"].to_numpy()
            is_first = (due < self._next_inspection(part.id, part.id in levels)[asset]) | (due <= self._on)
            units = units[is_first & (due <= self._until) & self._is_active[asset]]
            for at, position, day in zip(*(units[each].tolist() for each in ("asset", "position", "due")), strict=True):
                more = {"by": "wear", "overdue": day < self._on, "position": position if part.count > 1 else None}
                yield part, self._entry(at, "wear", part.id, part.name, day, **more)

    def _next_inspection(self, part: str, has_threshold: bool) -> Floats:
        """On each asset. One that is overdue has no date to wait for."""
        inspects = [
            any(
                step.wear and step.part and step.part.id == part and (step.threshold or not has_threshold)
                for job in work.jobs
                for step in job.steps
            )
            for work in self._works
        ]
        due = np.where(self._schedule.is_overdue, NEVER, whole(self._schedule.due))
        return np.asarray(due[np.array(inspects, bool)].min(0, initial=NEVER))

"""Every piece of scheduled work, each on the occasion at which it will really be done."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from reportgen.description.equipment import Clocks, EquipmentTree
from reportgen.description.equipment.clocks import HOURS_A_YEAR
from reportgen.description.models import Description, Task, TaskStep
from reportgen.methods.policy.ordered import AdoptedPolicy, Occasion
from reportgen.methods.policy.timetable import Timetable
from reportgen.methods.programme.results import Kind, Operation
from reportgen.methods.services.plan import Services, interval


def time_of(stated: float | None, steps: Sequence[TaskStep]) -> float | None:
    """The stated time, or else the sum over the steps if every one has a time."""
    if stated is not None or not steps or any(step.time is None for step in steps):
        return stated
    return math.fsum(step.time or 0 for step in steps)


class Scheduler:
    def __init__(self, description: Description, services: Services) -> None:
        self._description = description
        self._tree = EquipmentTree(description)
        self._parts = self._tree.maintained.parts
        self._services = services
        self._intervals = {id: plan.interval_h for id, plan in services.services.items()}

    def operations(self, order: Sequence[str], ordered: AdoptedPolicy | None) -> tuple[Operation, ...]:
        """The checks in their `order`, the policy's work, and the tasks as they are listed."""
        first = self._services.first_to_check()
        checks = {id: [self._check(id, self._routine("check", id, first[id]))] for id in order if id in first}
        policy = list(self._policy(ordered)) if ordered else []
        if inspections := [each for each in policy if each.kind == "inspection"]:
            for id in self._tree.with_prerequisites(self._subsystems_of(inspections)):
                checks[id] = self._joined(id, checks.get(id, []), inspections[0])
        tasks = map(self._task, self._description.tasks)
        return (*(check for id in order for check in checks.get(id, ())), *policy, *tasks)

    def _routine(self, kind: Kind, id: str, service: str) -> Operation:
        hours = self._intervals[service]
        return Operation(kind, id, service, 1, hours, None, HOURS_A_YEAR / hours, None)

    def _periodic(self, kind: Kind, id: str, asked_h: float, occasion: Occasion | None) -> Operation:
        if occasion is None:
            return Operation(kind, id, None, 1, asked_h, asked_h, HOURS_A_YEAR / asked_h, None)
        hours = occasion.every * occasion.service_h
        return Operation(kind, id, occasion.service, occasion.every, hours, asked_h, HOURS_A_YEAR / hours, None)

    def _check(self, id: str, when: Operation) -> Operation:
        subsystem = self._tree.subsystems[id]
        return replace(when, kind="check", id=id, time_min=time_of(subsystem.check_time, subsystem.steps))

    def _task(self, task: Task) -> Operation:
        if task.service:
            when = self._routine("task", task.id, task.service)
        else:
            hours, _ = interval(task, Clocks.of(self._description))
            when = self._periodic("task", task.id, hours, Timetable(self._intervals).occasion(hours))
        return replace(when, time_min=time_of(task.time, task.steps), people=task.people, trade=task.trade)

    def _policy(self, ordered: AdoptedPolicy) -> Iterator[Operation]:
        occasion = ordered.occasion
        for id in ordered.serviced:
            part = self._parts[id]
            unit_time = part.repair_time
            if ordered.strategy == "age":
                when = self._periodic("renewal_by_age", id, ordered.ages_h[id] or 0, occasion)
                units = ordered.units[id].renewals_per_h * part.count * HOURS_A_YEAR
                yield replace(when, per_year=units, time_min=unit_time, units=part.count)
                continue
            assert ordered.interval_h is not None
            if ordered.strategy == "calendar":
                when = self._periodic("renewal", id, ordered.interval_h, occasion)
                yield replace(when, time_min=None if unit_time is None else unit_time * part.count)
            elif occasion and occasion.every == 1:
                yield replace(self._routine("inspection", id, occasion.service), time_min=0 if part.subsystem else None)
            else:
                when = self._periodic("inspection", id, ordered.interval_h, occasion)
                yield replace(when, time_min=0 if part.subsystem else None)

    def _subsystems_of(self, inspections: Sequence[Operation]) -> set[str]:
        return {subsystem for each in inspections if (subsystem := self._parts[each.id].subsystem)}

    def _joined(self, id: str, routine: list[Operation], inspection: Operation) -> list[Operation]:
        """A subsystem's checks, once it is also checked whenever the policy inspects."""
        if routine and routine[0].interval_h <= inspection.interval_h:
            return routine
        joined = self._check(id, inspection)
        if inspection.is_routine or not routine:
            return [joined]
        # Where the routine check always falls on an inspection, the subsystem is checked once for both.
        ratio = routine[0].interval_h / inspection.interval_h
        if inspection.service and math.isclose(ratio, round(ratio)):
            joined = replace(joined, per_year=joined.per_year - routine[0].per_year, shared_with=routine[0].service)
        return [joined, *routine]

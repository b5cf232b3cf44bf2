"""Every piece of scheduled work, each on the occasion at which it will really be done."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from reportgen.description.equipment import Clocks, EquipmentTree
from reportgen.description.equipment.clocks import HOURS_A_MONTH, HOURS_A_YEAR
from reportgen.description.models import Description, Task, TaskStep
from reportgen.methods.cycles import MOST_TIMES, Cycle
from reportgen.methods.policy.ordered import AdoptedPolicy, Occasion
from reportgen.methods.policy.timetable import Timetable
from reportgen.methods.programme.results import Kind, Operation
from reportgen.methods.services.calendar import Calendar, Timing
from reportgen.methods.services.plan import Services
from reportgen.methods.thresholds import at_least


def time_of(stated: float | None, steps: Sequence[TaskStep]) -> float | None:
    """The stated time, or else the sum over the steps if every one has a time."""
    if stated is not None or not steps or any(step.time is None for step in steps):
        return stated
    return math.fsum(step.time or 0 for step in steps)


def first_year(calendar: Calendar, id: str) -> tuple[float, ...]:
    """Work that is more frequent than monthly is not dated."""
    is_dated = at_least(calendar.timings[id].step_h, HOURS_A_MONTH)
    return tuple(calendar.visits(id, HOURS_A_YEAR, is_new=True)) if is_dated else ()


class Scheduler:
    def __init__(self, description: Description, services: Services) -> None:
        self._description = description
        self._stated = {service.id: service for service in description.services}
        self._tree = EquipmentTree(description)
        self._parts = self._tree.maintained.parts
        self._services, self._checked_at = services, services.to_check()
        self._clocks, self._timetable = Clocks.of(description), Timetable.of(description, services)
        self.calendar = Calendar.of_services(description)
        # The times that each service is done under its own name in a year.
        self.visits = {
            each.id: each.per_year or self.calendar.visits_per_year(each.id) for each in description.services
        }

    def operations(self, order: Sequence[str], ordered: AdoptedPolicy | None) -> tuple[Operation, ...]:
        """The checks in their `order`, the policy's work, and the tasks as they are listed."""
        checks = {
            id: [self._check(id, self._routine("check", id, service)) for service in services]
            for id, services in self._checked_at.items()
        }
        policy = [self._guarded(each) for each in self._policy(ordered)] if ordered else []
        if inspections := [each for each in policy if each.kind == "inspection"]:
            for id in self._tree.with_prerequisites(self._subsystems_of(inspections)):
                checks[id] = self._joined(id, checks.get(id, []), inspections[0])
        tasks = map(self._task, self._description.tasks)
        return (*(check for id in order for check in checks.get(id, ())), *policy, *tasks)

    def _routine(self, kind: Kind, id: str, service: str) -> Operation:
        plans = self._services.services
        per_year = math.fsum(self.visits[each] for each, plan in plans.items() if service in plan.includes)
        plan = plans[service]
        return Operation(kind, id, service, 1, plan.interval_h, None, per_year, None, cycle=plan.cycle)

    def _periodic(self, kind: Kind, id: str, asked_h: float, occasion: Occasion | None) -> Operation:
        if occasion is None:
            return self._alone(kind, id, Timing(asked_h))
        hours = occasion.every * occasion.service_h
        cycle = occasion.visits or Cycle.regular(hours)
        dates: Sequence[float] = ()
        if at_least(hours, HOURS_A_MONTH):
            dates = cycle.times(HOURS_A_YEAR)
            if occasion.service_h * MOST_TIMES > HOURS_A_YEAR:
                due = self.calendar.due(occasion.service, HOURS_A_YEAR, is_new=True)
                dates = due[occasion.every - 1 :: occasion.every]
        when = Operation(kind, id, occasion.service, occasion.every, hours, asked_h, cycle.per_year, None)
        return replace(when, cycle=cycle, first_year_h=tuple(dates))

    def _alone(self, kind: Kind, id: str, timing: Timing) -> Operation:
        calendar, hours = Calendar({id: timing}, {}), timing.interval_h
        when = Operation(kind, id, None, 1, hours, hours, calendar.visits_per_year(id), None)
        return replace(when, cycle=calendar.cycle(id), first_year_h=first_year(calendar, id))

    def _check(self, id: str, when: Operation) -> Operation:
        subsystem = self._tree.subsystems[id]
        # A service that is told to check everything is the user's own choice of the occasion.
        asked = self._stated[when.service].checks if when.service else None
        home = when.service if asked and asked.scope == "all" else subsystem.service or when.service
        when = replace(when, people=subsystem.people, trade=subsystem.trade, state=subsystem.state, home=home)
        return replace(when, kind="check", id=id, time_min=time_of(subsystem.check_time, subsystem.steps))

    def _guarded(self, work: Operation) -> Operation:
        """A replacement has the people of a repair, and the precautions of its subsystem's check."""
        part = self._parts[work.id]
        subsystem = self._tree.subsystems.get(part.subsystem)
        if subsystem is None or work.kind == "inspection":
            return work
        home = subsystem.service or next(iter(self._checked_at.get(subsystem.id, ())), None)
        state = subsystem.state if subsystem.state == "isolated" else None
        return replace(work, people=part.repair_people, state=state, home=home or work.service)

    def _task(self, task: Task) -> Operation:
        timing = Timing.of(task, self._clocks)
        if task.service:
            when = self._routine("task", task.id, task.service)
        elif timing.interval_h and not (task.months or task.first):
            occasion = self._timetable.for_task(timing.interval_h, task.tolerance)
            when = self._periodic("task", task.id, timing.interval_h, occasion)
        else:
            # Its dates would not keep in step with a service's.
            when = self._alone("task", task.id, timing)
            when = replace(when, per_year=task.per_year or when.per_year)
        when = replace(when, state=task.state, home=when.service)
        return replace(when, time_min=time_of(task.time, task.steps), people=task.people, trade=task.trade)

    def _policy(self, ordered: AdoptedPolicy) -> Iterator[Operation]:
        occasion = ordered.occasion
        for id in ordered.serviced:
            part = self._parts[id]
            unit_time = part.repair_time
            if ordered.strategy == "age":
                when = self._periodic("renewal_by_age", id, ordered.ages_h[id] or 0, occasion)
                units = ordered.units[id].renewals_per_h * part.count * HOURS_A_YEAR
                yield replace(when, cycle=None, first_year_h=(), per_year=units, time_min=unit_time, units=part.count)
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
        at, hours = inspection.service, inspection.interval_h or 0
        plans = self._services.services

        def covers(check: Operation) -> bool:
            if at is None:
                return check.cycle is not None and at_least(hours, max(check.cycle.gaps_h))
            return check.service in plans[at].includes

        if any(map(covers, routine)):
            return routine
        joined = self._check(id, inspection)
        longer = [each for each in routine if each.service and at in plans[each.service].includes]
        if inspection.is_routine:
            return [joined, *(each for each in routine if each not in longer)]
        # Where the routine check always falls on an inspection, the subsystem is checked once for both.
        shared = next((each for each in longer if joined.cycle and joined.cycle.holds(each.cycle)), None)
        if shared and shared.cycle:
            joined = replace(joined, per_year=joined.per_year - shared.cycle.per_year, shared_with=shared.service)
        return [joined, *routine]

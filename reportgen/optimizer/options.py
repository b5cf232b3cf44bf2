"""Every choice with its options, each with its yearly cost and what it takes of each limit.

A limit named `needs` ties choices together: an option that needs something adds to it, and one that provides that
takes as much away, so that the sum must not be above zero.
"""

import math
from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Mapping
from dataclasses import replace
from itertools import product

from reportgen.description.equipment import TreePart
from reportgen.description.equipment.clocks import HOURS_A_YEAR
from reportgen.description.equipment.replacing import stands_for
from reportgen.description.models import Subsystem, Task
from reportgen.methods.programme.operations import time_of
from reportgen.methods.results import Progress
from reportgen.optimizer.freedom import Freedom
from reportgen.optimizer.selection import PlanOption
from reportgen.optimizer.settings import Care, ChoiceKey, Setting, TaskTime
from reportgen.optimizer.tasks import Replacing, replacing_tasks
from reportgen.optimizer.work import WorkProbe
from reportgen.optimizer.yields import PartYield, PartYields

LEVELS = (0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9)
# A requirement's limit has its code and id. The hours out of use are only counted: −ln A in hours, and the stops.
AVAILABILITY, UNPLANNED, PLANNED = ("availability.required", None), ("unplanned", None), ("planned", None)
Uses = dict[Hashable, float]


class OptionTable:
    """In `choices`, each one's present setting stands first."""

    def __init__(self, freedom: Freedom, progress: Progress) -> None:
        self.freedom, self.probe = freedom, WorkProbe(freedom.description)
        self._asked, found = freedom.description.availability, freedom.results.availability
        self._required = self._asked.required if self._asked else None
        # The hours lost for each one of −ln A, where the plan is likely to end up.
        self.slope = max((found and found.unplanned) or 0, self._required or 0) or 1
        self._checks = {id: freedom.check_services(each) for id, each in freedom.tree.subsystems.items()}
        self.tasks = {each.task.id: each for each in replacing_tasks(freedom, self.probe)}
        self._task_of = {id: each for each in self.tasks.values() for id in each.task.replaces}
        self.yields: dict[str, PartYields] = {}
        self.choices: dict[ChoiceKey, dict[Setting, PlanOption]] = {}
        # What each check's and task's options provide.
        self._provided: dict[tuple[ChoiceKey, Setting], Uses] = defaultdict(dict)
        plans = freedom.forecast.plans
        for done, (id, plan) in enumerate(plans.items()):
            progress(done / len(plans))
            self.choices["part", id] = dict(self._of_part(plan.part))
        self._tie_prerequisites()
        for id, each in freedom.tree.subsystems.items():
            self._add(("check", id), ((at, self._of_check(each, at)) for at in self._checks[id]))
        for id, replacing in self.tasks.items():
            self._add(("task", id), ((when, self._of_task(replacing, when)) for when in replacing.times))
        self._add(("inspection", ""), self._of_inspections())

    def _add(self, key: ChoiceKey, options: Iterable[tuple[Setting, PlanOption]]) -> None:
        self.choices[key] = {
            it: PlanOption(each.cost, {**each.uses, **self._provided[key, it]}) for it, each in options
        }

    def option(
        self, cost: float, down_h: float = 0, planned_h: float = 0, uses: Mapping[Hashable, float] = {}
    ) -> PlanOption:
        """With the price of the hours out of use."""
        hours = self.slope * down_h + planned_h if self._asked else 0
        counted: Uses = {UNPLANNED: down_h, PLANNED: planned_h}
        if self._asked and self._required:
            counted[AVAILABILITY] = down_h + planned_h / self._required * (self._asked.basis == "total")
        return PlanOption(cost + hours * (self.freedom.prices.downtime or 0), {**counted, **uses})

    # Parts

    def of_yield(self, found: PartYield, uses: Mapping[Hashable, float] = {}) -> PlanOption:
        return self.option(found.cost, found.down_h, found.planned_h, uses)

    def _of_part(self, part: TreePart) -> Iterator[tuple[Setting, PlanOption]]:
        freedom, plan, replacing = (
            self.freedom,
            self.freedom.forecast.plans[part.id],
            self._task_of.get(part.id),
        )
        is_found_by_checks = part.hidden or (plan.standby and plan.standby.fails_at_rest)
        checks = self._checks[part.subsystem] if is_found_by_checks else [None]
        level = freedom.inspected.get(part.id)
        times = replacing.times if replacing else (None,)
        now = Care(checks[0], level, (level and freedom.inspected_at) or None, times[0], part.stock)
        tolerance = replacing.task.tolerance if replacing else 0
        yields = self.yields[part.id] = PartYields(freedom, self.probe, plan, now, tolerance)
        # A new task and a threshold are alternatives; a typed task stays beside a threshold.
        readings = self._readings(part, now)
        upkeep = [
            (reading, when)
            for reading, when in product(readings, times)
            if not (reading[0] and when and replacing and replacing.is_new and len(readings) > 1)
        ]
        cares = [Care(at, *reading, when, part.stock) for at, (reading, when) in product(checks, upkeep)]
        cares = [care for care in cares if care == now or self._is_possible(part, care)]
        groups = (
            [[care, *yields.stocks(care)][care != now :] for care in cares]
            if freedom.varies_stock(part)
            else [[it] for it in cares]
        )
        for care in _undominated(yields, (care for group in groups for care in group)):
            uses = self._needs(part, care)
            if part.required:
                uses["parts.required", part.id] = HOURS_A_YEAR * yields.of(care).unavailability
            yield care, self.of_yield(yields.of(care), uses)

    def _readings(self, part: TreePart, now: Care) -> list[tuple[float | None, str | None]]:
        """Each threshold with the service at which it is read."""
        freedom, present = self.freedom, (now.level, now.inspected_at)
        if not freedom.varies_level(part):
            return [present]
        search = freedom.description.policy and freedom.description.policy.optimize
        levels = dict.fromkeys(filter(None, (now.level, *((search and search.levels) or LEVELS))))
        if not freedom.moves_inspections:
            return [(level, None) for level in levels]
        services = [id for id in freedom.chain if self._may_inspect(part, id)]
        return list(dict.fromkeys([present, (None, None), *product(levels, services)]))

    def _may_inspect(self, part: TreePart, service: str) -> bool:
        freedom, life_h = self.freedom, self.freedom.forecast.plans[part.id].life.mean
        is_checked = any(freedom.includes(service, at) for at in self._checks[part.subsystem])
        is_of_use = service == freedom.inspected_at or (freedom.services[service].interval_h or 0) < life_h
        return is_checked and is_of_use and freedom.keeps_fixed_services(freedom.inspected_at or service, service)

    def _is_possible(self, part: TreePart, care: Care) -> bool:
        """Wear is read within the subsystem's check."""
        return not (care.inspected_at and care.checked_at) or self.freedom.includes(care.inspected_at, care.checked_at)

    def _needs(self, part: TreePart, care: Care) -> Uses:
        check: ChoiceKey = ("check", part.subsystem)
        needs: Uses = {}

        def need(what: str, setting: Setting, key: ChoiceKey, providers: Iterable[Setting]) -> None:
            needs["needs", what, part.id, setting] = 1
            for each in providers:
                self._provided[key, each]["needs", what, part.id, setting] = -1

        if self.yields[part.id].now.checked_at or care.checked_at or part.hidden:
            need("check", care.checked_at, check, [care.checked_at])
        if at := care.inspected_at:
            need("reading", at, check, [it for it in self._checks[part.subsystem] if self.freedom.includes(at, it)])
            need("inspection", at, ("inspection", ""), [at])
        if replacing := self._task_of.get(part.id):
            need("task", care.replaced, ("task", replacing.task.id), [care.replaced])
        return needs

    # Scheduled work

    def _of_work(self, when: TaskTime, minutes: float, work: Subsystem | Task) -> tuple[float, float, Uses]:
        """Its cost, its share of the services' stops, and the minutes that it adds to each service with a limit."""
        hour = self.probe.hour(when, work.trade, work.tolerance if isinstance(work, Task) else 0)
        uses: Uses = {}
        for id, service in self.freedom.stated.items():
            if service.max_time and self.freedom.includes(id, hour.operation.service):
                uses["longest_time", id] = minutes
                uses["services.max_time", id] = minutes * hour.operation.is_routine
        return hour.cost * minutes / 60 * work.people, hour.shutdown_h * minutes / 60, uses

    def _of_check(self, subsystem: Subsystem, service: str | None) -> PlanOption:
        if service is None:
            return self.option(0, uses={("unchecked", None): 1})
        cost, stop_h, uses = self._of_work(
            TaskTime(service), time_of(subsystem.check_time, subsystem.steps) or 0, subsystem
        )
        return self.option(cost, 0, stop_h, uses)

    def _tie_prerequisites(self) -> None:
        for subsystem in self.freedom.tree.subsystems.values():
            for before, service in product(subsystem.after, self.freedom.chain):
                for id, use in ((subsystem.id, 1), (before, -1)):
                    for at in self._checks.get(id, ()):
                        if self.freedom.includes(service, at):
                            self._provided[("check", id), at]["needs", "before", subsystem.id, before, service] = use

    def _of_task(self, replacing: Replacing, when: TaskTime | None) -> PlanOption:
        if when is None:
            return self.option(0)
        task, freedom = replacing.task, self.freedom
        minutes, parts = time_of(task.time, task.steps) or 0, [freedom.tree.parts[id] for id in task.replaces]
        labour, stop_h, uses = self._of_work(when, minutes, task)
        per_year = self.probe.hour(when, task.trade, task.tolerance).operation.per_year
        materials = {each.id: each for each in freedom.description.materials}
        used = [(materials[use.id], use.quantity) for use in task.materials]
        unlisted = (part for part in parts if not any(stands_for(material, part) for material, _ in used))
        each_time = math.fsum(
            [*((it.cost or 0) * n for it, n in used), *(part.count * part.part_cost for part in unlisted)]
        )
        if any(part.stops and part.needed == part.count for part in parts):
            stop_h = per_year * minutes / 60
        return self.option(labour + per_year * each_time, 0, stop_h, uses)

    def _of_inspections(self) -> Iterator[tuple[Setting, PlanOption]]:
        freedom, policy = self.freedom, self.freedom.description.policy
        for id in dict.fromkeys([freedom.inspected_at, None, *freedom.chain]):
            if id is None:
                yield None, self.option(0)
            elif policy and self._provided[("inspection", ""), id]:
                yield id, self.option(policy.inspection_cost * self.probe.hour(TaskTime(id)).operation.per_year)


def _undominated(yields: PartYields, cares: Iterable[Care]) -> list[Care]:
    """The present care, and each that no other with the same needs beats on every count."""
    alike: dict[Care, list[Care]] = defaultdict(list)
    for care in dict.fromkeys(cares):
        alike[replace(care, level=care.level == yields.now.level, stock=care.stock == yields.now.stock)].append(care)
    kept = [yields.now]
    for group in alike.values():
        best: list[PartYield] = []
        for care in sorted(group, key=lambda care: yields.of(care).cost):
            own = yields.of(care)
            if not any(it.unavailability <= own.unavailability and it.planned_h <= own.planned_h for it in best):
                best.append(own)
                kept.append(care)
    return list(dict.fromkeys(kept))

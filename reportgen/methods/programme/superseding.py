"""Tasks that are left out wherever another is done."""

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

from reportgen.description.equipment.order import WorkNames
from reportgen.description.models import Description
from reportgen.methods.programme.results import Operation
from reportgen.methods.services import Services


class Superseding:
    """A superseder counts whenever it is due, even where a third task takes its own place in turn."""

    def __init__(self, description: Description, services: Services, operations: Sequence[Operation]) -> None:
        self._plans = services.services
        tasks = {each.id: each for each in operations if each.kind == "task"}
        self._by = {id: [tasks[each] for each in ids] for id, ids in WorkNames(description).superseders().items()}

    def _superseders(self, work: Operation) -> list[Operation]:
        return self._by.get(work.id, []) if work.kind == "task" else []

    def is_left_out(self, work: Operation, included: Collection[str]) -> bool:
        """At every visit of a service that includes these."""
        return any(each.service in included and each.every == 1 for each in self._superseders(work))

    def reduced(self, work: Operation, visits: Mapping[str, float]) -> Operation:
        """With its times and dates less those at which it is left out. `visits` are each service's in a year."""
        superseders = self._superseders(work)
        if not superseders:
            return work
        always = [each for each in superseders if work.service and each.service and each.every == 1]
        sometimes = [each for each in superseders if each not in always]
        printed = self._without(work, always)
        if work.is_routine:
            at = (id for id, plan in self._plans.items() if work.service in plan.includes)
            times = math.fsum(visits[id] for id in at if not self.is_left_out(work, self._plans[id].includes))
            printed = replace(printed, per_year=times)
        done = self._without(printed, sometimes)
        skipped = printed.per_year - done.per_year
        return replace(done, skipped_for=tuple(each.id for each in sometimes), skipped_per_year=skipped)

    def _without(self, work: Operation, others: Sequence[Operation]) -> Operation:
        for other in others:
            if work.cycle is None or other.cycle is None:
                continue
            slack = self._slack_h(work, other)
            cycle = work.cycle.without(other.cycle, slack)
            dropped = work.cycle.per_year - (cycle.per_year if cycle else 0)
            dates = tuple(time for time in work.first_year_h if not other.cycle.falls_near(time, slack))
            work = replace(work, cycle=cycle, per_year=max(0.0, work.per_year - dropped), first_year_h=dates)
        return work

    def _slack_h(self, work: Operation, other: Operation) -> float:
        """A longer service takes the place of the nearest visit of one that keeps its own rhythm."""
        if work.service is None or other.service is None:
            return 0
        pair = sorted((work.service, other.service), key=lambda id: len(self._plans[id].includes))
        cycle = self._plans[pair[0]].cycle
        return min(cycle.gaps_h) / 2 if cycle and pair[0] in self._plans[pair[1]].includes else 0

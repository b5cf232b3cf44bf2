"""What a year takes beyond the services' own times and the operations' own."""

import math
from collections.abc import Iterator, Mapping, Sequence

from reportgen.description.equipment.clocks import HOURS_A_YEAR
from reportgen.description.equipment.order import WorkKey
from reportgen.description.models import Description
from reportgen.methods.cycles import MOST_TIMES, Cycle, common_length, merged
from reportgen.methods.programme.order import Arrangement, WorkOrder
from reportgen.methods.programme.results import Allowance, Operation, ServiceResult, StagePlace


def apart_from_services(description: Description, operations: Sequence[Operation]) -> list[list[Operation]]:
    """The work that falls on no service, grouped by its timing, from the most frequent."""
    tasks = {task.id: task for task in description.tasks}
    groups: dict[tuple[object, ...], list[Operation]] = {}
    for each in sorted((each for each in operations if not each.service), key=lambda each: each.interval_h or math.inf):
        timing: tuple[object, ...] = (each.kind == "renewal_by_age", each.interval_h)
        if each.kind == "task":
            task = tasks[each.id]
            if len(task.limits) > 1 or not task.every or task.first or task.months or task.tolerance:
                timing = (task.limits, task.first, task.once, task.months, task.when, task.tolerance)
        groups.setdefault(timing, []).append(each)
    return list(groups.values())


def allowances(
    description: Description, services: Mapping[str, ServiceResult], operations: Sequence[Operation], order: WorkOrder
) -> Iterator[Allowance]:
    trades = {service.id: service.trade for service in description.services}
    for id, service in services.items():
        work = [operations[place] for place in service.work]
        by_cause: dict[tuple[WorkKey, ...], list[StagePlace]] = {}
        for stage in (stage for stage in service.stages if stage.only_for):
            by_cause.setdefault(stage.only_for, []).append(stage)
        for keys, stages in by_cause.items():
            causes = [each for each in work if each.key in keys]
            minutes = math.fsum(stage.time_min for stage in stages)
            stopped = minutes if service.shutdown_min else 0.0
            if not service.shutdown_min and stages[0].stops:
                stopped = minutes + math.fsum(each.time_min or 0 for each in causes)
            times = _times_at(id, merged(each.cycle for each in causes), causes[0].service or id, services)
            if times and (minutes or stopped):
                yield Allowance("precautions", keys[0], times, minutes, stopped, trades[id])
        if service.shutdown_of == (id,):
            yield from _during_shutdown(id, work, services)
    for group in apart_from_services(description, operations):
        yield from _of_own_visit(order.arrange(None, group))
    for each in operations:
        if each.service and each.is_routine and each.skipped_per_year and each.time_min:
            stopped = -each.time_min if services[each.service].stops_for(each) else 0.0
            trade = each.trade or trades[each.service]
            yield Allowance("superseded", each.key, each.skipped_per_year, -60 * each.labour_h, stopped, trade)


def _during_shutdown(id: str, work: Sequence[Operation], services: Mapping[str, ServiceResult]) -> Iterator[Allowance]:
    """Occasional work of a service that stops nothing lengthens the shutdown of a longer one on which it falls."""
    routine = {each.key for each in work if each.is_routine}
    for each in work:
        if each.kind in ("check", "task") and each.key not in routine and each.service and each.time_min:
            times = 0 if services[each.service].stops_for(each) else _times_at(id, each.cycle, each.service, services)
            if times:
                yield Allowance("shutdown", each.key, times, 0, each.time_min, None)


def _of_own_visit(visit: Arrangement) -> Iterator[Allowance]:
    first = max(visit.work, key=lambda each: each.per_year)
    minutes = math.fsum(stage.time_min for stage in visit.stages)
    stopped = math.fsum(each.time_min or 0 for each in visit.stopped)
    stopped += math.fsum(stage.time_min for stage in visit.stages if stage.stops)
    if first.per_year and (minutes or stopped):
        yield Allowance("precautions", first.key, first.per_year, minutes, stopped, first.trade)


def _times_at(id: str, cycle: Cycle | None, shortest: str, services: Mapping[str, ServiceResult]) -> float:
    """How many of a year's times in the cycle fall on this service, and not on one that includes it."""
    own, base = services[id].cycle, services[shortest].cycle
    if cycle is None or own is None or base is None:
        return 0.0
    longer = [each.cycle for other, each in services.items() if other != id and id in each.includes and each.cycle]
    length = common_length(each.length_h for each in (cycle, own, *longer))
    length, slack = min(length, cycle.length_h * MOST_TIMES), min(base.gaps_h) / 2
    here = (time for time in cycle.times(length) if own.falls_near(time, slack))
    return sum(not any(each.falls_near(time, slack) for each in longer) for time in here) * HOURS_A_YEAR / length

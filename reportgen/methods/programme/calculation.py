"""The time and labour of each service, and the totals of a year."""

import math
from collections.abc import Collection, Iterable, Mapping, Sequence

from reportgen.description.models import Description, Service
from reportgen.language import Text
from reportgen.methods.cycles import merged
from reportgen.methods.policy.ordered import AdoptedPolicy
from reportgen.methods.programme.allowances import allowances
from reportgen.methods.programme.operations import Scheduler, first_year
from reportgen.methods.programme.order import WorkOrder
from reportgen.methods.programme.results import MaterialResult, Operation, Programme, ServiceResult, Trade
from reportgen.methods.programme.superseding import Superseding
from reportgen.methods.services import Services
from reportgen.methods.thresholds import TOLERANCE


def calculate(
    description: Description, plans: Services | None, order: Sequence[str], ordered: AdoptedPolicy | None
) -> Programme:
    """A year's labour is Σ (times a service is done under its own name × its labour), plus the work apart from them.

    `order` is that of the checks.
    """
    plans = plans or Services({})
    scheduler = Scheduler(description, plans)
    operations = scheduler.operations(order, ordered)
    superseding, work_order = Superseding(description, plans, operations), WorkOrder(description)
    operations = tuple(superseding.reduced(each, scheduler.visits) for each in operations)
    stated = {service.id: service for service in description.services}
    services = _services(stated, plans, scheduler, operations, superseding, work_order)
    allowed = tuple(allowances(description, services, operations, work_order))
    apart = [each for each in operations if not each.is_routine]

    yearly = [
        Trade(each.trade, each.people, service.per_year * each.labour_h)
        for service in services.values()
        for each in service.trades
    ]
    for each in apart:
        trade = each.trade or (stated[each.service].trade if each.service else None)
        yearly.append(Trade(trade, each.people, each.per_year * each.labour_h))
    yearly += (Trade(each.trade, 1, each.per_year * each.labour_min / 60) for each in allowed if each.labour_min)
    stopped_min = [each.per_year * each.stopped_min for each in allowed]
    stopped_min += [service.per_year * service.shutdown_min for service in services.values()]
    stopped_min += [
        each.per_year * (each.time_min or 0)
        for each in apart
        if each.service and services[each.service].stops_for(each)
    ]
    materials = _materials(description, operations)
    costs = [each.cost_per_year for each in materials.values() if each.cost_per_year is not None]
    checked: dict[str, list[Operation]] = {}
    for each in operations:
        if each.kind == "check":
            checked.setdefault(each.id, []).append(each)
    cycles = {id: merged(each.cycle for each in checked[id]) for id in order if id in checked}
    return Programme(
        services=services,
        operations=operations,
        labour_h_per_year=math.fsum(each.labour_h for each in yearly),
        trades=_by_trade(yearly),
        shutdown_h_per_year=math.fsum(stopped_min) / 60,
        materials=materials,
        materials_cost_per_year=math.fsum(costs) if costs else None,
        unscheduled=tuple(id for id in order if id not in checked),
        check_intervals_h={id: max(cycle.gaps_h) for id, cycle in cycles.items() if cycle},
        allowances=allowed,
    )


def work_without_services(
    description: Description, order: Sequence[str], ordered: AdoptedPolicy | None
) -> tuple[Operation, ...]:
    """What the policy orders in a description that has no programme, for its card."""
    return Scheduler(description, Services({})).operations(order, ordered)


def _services(
    stated: Mapping[str, Service],
    plans: Services,
    scheduler: Scheduler,
    operations: Sequence[Operation],
    superseding: Superseding,
    work_order: WorkOrder,
) -> dict[str, ServiceResult]:
    results: dict[str, ServiceResult] = {}
    places = {(*each.key, each.service, each.is_routine): place for place, each in enumerate(operations)}
    for id, plan in sorted(plans.services.items(), key=lambda pair: len(pair[1].includes)):
        service, included = stated[id], [stated[each] for each in plan.includes]
        due = [each for each in _due_at(operations, plan.includes) if not superseding.is_left_out(each, plan.includes)]
        visit = work_order.arrange(id, due)
        work, always = visit.work, [stage for stage in visit.stages if not stage.only_for]
        routine = [each for each in work if each.is_routine]
        checks = tuple(each.id for each in routine if each.kind == "check")
        further = [each for each in work if not each.is_routine and not (each.kind == "check" and each.id in checks)]
        steps_min = math.fsum(stage.time_min for stage in always)
        time_min = steps_min + math.fsum(each.time_min or 0 for each in routine)
        shares = [Trade(each.trade or service.trade, each.people, each.labour_h) for each in routine]
        if steps_min or not shares:
            shares.insert(0, Trade(service.trade, 1, steps_min / 60))
        stopping = [each.id for each in included if each.shutdown]
        shutdown_of = tuple(a for a in stopping if not any(a in plans.services[b].includes[:-1] for b in stopping))
        stops = [stage.time_min for stage in always if stage.stops]
        isolated_min = math.fsum([*stops, *(each.time_min or 0 for each in visit.stopped if stops and each.is_routine)])
        sometimes = [stage.time_min for stage in visit.stages if stage.only_for]
        results[id] = ServiceResult(
            interval_h=plan.interval_h,
            due_per_year=plan.cycle.per_year if plan.cycle else 0.0,
            per_year=scheduler.visits[id],
            includes=plan.includes,
            keeps_rhythm=scheduler.calendar.keeps_rhythm(id),
            cycle=plan.cycle,
            first_year_h=first_year(scheduler.calendar, id),
            checks=checks,
            tasks=tuple(each.id for each in routine if each.kind == "task"),
            time_min=time_min,
            labour_h=math.fsum(each.labour_h for each in shares),
            people=max(each.people for each in shares),
            trades=_by_trade(shares),
            work=tuple(places[*each.key, each.service, each.is_routine] for each in work),
            stages=visit.stages,
            steps_time_min=steps_min,
            untimed=tuple(each.id for each in routine if each.time_min is None),
            longest_time_min=math.fsum(
                [time_min, *sometimes, *(each.units * (each.time_min or 0) for each in further)]
            ),
            shutdown_min=isolated_min
            + math.fsum(time_min if each == id else results[each].time_min for each in shutdown_of),
            shutdown_of=shutdown_of,
            isolated_min=isolated_min,
            met=None if service.max_time is None else time_min <= service.max_time * (1 + TOLERANCE),
        )
    return {id: results[id] for id in plans.services}


def _due_at(operations: Iterable[Operation], included: Collection[str]) -> list[Operation]:
    """A check that two of these services ask for is done once."""
    kept: dict[tuple[str, str, bool], Operation] = {}
    for each in operations:
        if each.service in included:
            kept.setdefault((*each.key, each.is_routine), each)
    return list(kept.values())


def _by_trade(shares: Iterable[Trade]) -> tuple[Trade, ...]:
    groups: dict[Text | None, list[Trade]] = {}
    for share in shares:
        groups.setdefault(share.trade, []).append(share)
    return tuple(
        Trade(trade, max(each.people for each in group), math.fsum(each.labour_h for each in group))
        for trade, group in groups.items()
    )


def _materials(description: Description, operations: Sequence[Operation]) -> dict[str, MaterialResult]:
    """A year's quantity is Σ (times a task is done in a year × its quantity)."""
    times: Mapping[str, float] = {each.id: each.per_year for each in operations if each.kind == "task"}
    used = {material.id: 0.0 for material in description.materials}
    for task in description.tasks:
        for use in task.materials:
            used[use.id] += times[task.id] * use.quantity
    return {
        each.id: MaterialResult(used[each.id], None if each.cost is None else used[each.id] * each.cost)
        for each in description.materials
    }

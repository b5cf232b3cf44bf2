"""A year's downtime. Each part is a k-of-n group, and the groups that stop the equipment are in series."""

import math
from collections.abc import Collection, Iterable, Iterator

from reportgen.description.equipment import EquipmentTree
from reportgen.description.equipment.clocks import HOURS_A_YEAR
from reportgen.description.models import Description
from reportgen.forecast.availability.results import Downtime, ReplacementStop
from reportgen.forecast.part import PartForecast
from reportgen.methods.programme import Operation, Programme
from reportgen.methods.thresholds import TOLERANCE


def any_down(shares: Iterable[float]) -> float:
    """1 − Π(1 − q), keeping its digits when it is tiny."""
    return 0.0 - math.expm1(math.fsum(math.log1p(-share) if share < 1 else -math.inf for share in shares))


def downtime_of(stopping: Collection[PartForecast], shutdown_h: float, stops: Iterable[ReplacementStop]) -> Downtime:
    """Each cause has the hours that it adds to those before it. Planned stops are taken not to fall in an outage."""
    undetected = HOURS_A_YEAR * any_down(each.undetected for each in stopping)
    repaired = HOURS_A_YEAR * any_down(each.with_repairs for each in stopping)
    unplanned = HOURS_A_YEAR * any_down(each.unavailability for each in stopping)
    services = min(shutdown_h, HOURS_A_YEAR - unplanned)
    on_condition = HOURS_A_YEAR * math.fsum(each.stop_share for each in stopping)
    replacements = min(on_condition + math.fsum(each.hours for each in stops), HOURS_A_YEAR - unplanned - services)
    return Downtime(repaired - undetected, undetected, unplanned - repaired, services, replacements)


def replacement_stops(
    description: Description, operations: Iterable[Operation], programme: Programme | None
) -> Iterator[ReplacementStop]:
    """A part that has no spare unit cannot be replaced while the equipment works, unless the task says that it runs."""
    tree, tasks = EquipmentTree(description), {task.id: task for task in description.tasks}
    for each in operations:
        replaced: Iterable[str] = ()
        if each.kind == "task" and tasks[each.id].state != "running":
            replaced = tasks[each.id].replaces
        elif each.kind in ("renewal", "renewal_by_age") and each.id in tree.maintained.in_equipment:
            replaced = (each.id,)
        parts = (tree.parts[id] for id in replaced)
        is_stop = each.time_min and any(part.stops and part.needed == part.count for part in parts)
        if is_stop and (per_year := _outside_shutdowns(each, programme)):
            yield ReplacementStop(each.kind, each.id, per_year, each.time_min or 0)


def _outside_shutdowns(operation: Operation, programme: Programme | None) -> float:
    """The times a year that the programme's own hours of shutdown do not hold it."""
    if programme is None:
        return operation.per_year
    services = programme.services
    stopping = [each for each in programme.allowances if each.of == operation.key and each.stopped_min > 0]
    if operation.service and operation.is_routine:
        done_at = (services[id] for id in programme.done_at(operation.service))
        running = (it for it in done_at if not any(operation.service in services[id].includes for id in it.shutdown_of))
        own = (each for each in running if not (each.isolated_min and operation.state == "isolated"))
        return min(operation.per_year, math.fsum(each.per_year for each in own))
    if operation.service and services[operation.service].stops_for(operation):
        return 0.0
    left = operation.per_year - math.fsum(each.per_year for each in stopping)
    return left if left > TOLERANCE * operation.per_year else 0.0

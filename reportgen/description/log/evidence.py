"""The log's failures and hours, as the `failures` and `operating_time` of each part that has a constant rate."""

from typing import TypeVar

from reportgen.description.equipment.tree import states_rate
from reportgen.description.log.fleet_log import FleetLog
from reportgen.description.models import Description, Part, Subsystem

Item = TypeVar("Item", Part, Subsystem)


def with_evidence(description: Description, log: FleetLog) -> Description:
    """A log with no failure in it may not record failures at all, so it gives no rate where none is stated."""
    hours = float(log.hours.sum())
    failures = {part: len(log.events(part, "failure")) for part in log.of_parts}

    def seen(item: Item, count: int, units: int) -> Item:
        if not (states_rate(item) or any(failures.values())):
            return item
        time = (item.operating_time or 0) + round(hours * units, 3)
        return item.model_copy(update={"failures": (item.failures or 0) + count, "operating_time": time})

    def fed(subsystem: Subsystem) -> Subsystem:
        parts = tuple(
            each if each.life else seen(each, failures.get(each.id, 0), each.count) for each in subsystem.parts
        )
        if states_rate(subsystem) or not parts:
            subsystem = seen(
                subsystem, sum(failures.get(id, 0) for id in {subsystem.id, *(each.id for each in parts)}), 1
            )
        return subsystem.model_copy(update={"parts": parts})

    if hours < 1:
        return description
    return description.model_copy(update={"subsystems": tuple(map(fed, description.subsystems))})

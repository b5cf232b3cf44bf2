"""The order of the services, and which of them each includes."""

import math
from collections.abc import Sequence
from graphlib import TopologicalSorter

from reportgen.description.equipment.clocks import Clocks, in_common_units
from reportgen.description.models import Service


def in_order(services: Sequence[Service], clocks: Clocks) -> list[Service]:
    """The periodic ones from the most frequent; then those of a season, of one time, and of an event."""

    def place(service: Service) -> tuple[int, float, float]:
        kind = 0 if service.is_periodic else 1 if service.months else 2 if service.once else 3
        hours = clocks.earliest(service.limits or service.once)[0] if kind != 1 else None
        return kind, hours or math.inf, 0 if hours else min(in_common_units(service.limits).values(), default=0)

    return sorted(services, key=place)


def inclusions(services: Sequence[Service], clocks: Clocks) -> dict[str, tuple[str, ...]]:
    """For each service in order, all that it includes: the more frequent first, and itself last.

    Raises `graphlib.CycleError` when services include one another.
    """
    ordered = in_order(services, clocks)
    places = {service.id: place for place, service in enumerate(ordered)}

    def by_default(longer: Service, shorter: Service) -> bool:
        if longer is shorter or not (longer.is_periodic and shorter.is_periodic):
            return False
        if clocks.earliest(longer.limits)[0] and clocks.earliest(shorter.limits)[0]:
            return places[shorter.id] < places[longer.id]
        # Without the usage, two intervals can be compared only on a meter that both have.
        long, short = in_common_units(longer.limits), in_common_units(shorter.limits)
        shared = long.keys() & short.keys()
        return bool(shared) and all(short[meter] < long[meter] for meter in shared)

    direct = {
        service.id: [each.id for each in ordered if by_default(service, each)]
        if service.includes is None
        else service.includes
        for service in ordered
    }
    found: dict[str, set[str]] = {}
    for id in TopologicalSorter(direct).static_order():
        found[id] = {id}.union(*(found[each] for each in direct[id]))
    return {id: tuple(sorted(found[id], key=lambda each: (len(found[each]), places[each]))) for id in places}

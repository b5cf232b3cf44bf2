"""The services in order of their intervals, each with the checks that it includes."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from reportgen.description.equipment import Clocks, EquipmentTree
from reportgen.description.equipment.services import inclusions
from reportgen.description.models import Description, Service
from reportgen.methods.cycles import Cycle, merged
from reportgen.methods.rates import TreeResult
from reportgen.methods.services.calendar import Calendar

if TYPE_CHECKING:
    from reportgen.methods.sequence import SequenceResult
    from reportgen.methods.sequence.services import OwnStop


@dataclass(frozen=True)
class ServicePlan:
    """`interval_h` is in calendar hours; it is None without an interval, or without the usage of its meters.

    `checks` are in the order of work, and take in those of the services that it `includes`, of which it is the last.
    """

    interval_h: float | None
    # The limit that is reached first: `calendar`, `operating` for the hours, or another meter.
    due_by: str | None
    checks: tuple[str, ...]
    includes: tuple[str, ...]
    # When its work falls due in the long run, under its own name or a longer service's.
    cycle: Cycle | None
    # Where the checks stop by criteria that are the service's own.
    own_stop: OwnStop | None = None


@dataclass(frozen=True)
class Services:
    """The periodic ones from the shortest interval to the longest, and then the others."""

    services: dict[str, ServicePlan]

    def to_check(self) -> dict[str, list[str]]:
        """By subsystem, the services that check it and do not owe that to one which they include."""
        found: dict[str, list[str]] = {}
        for id, plan in self.services.items():
            inherited = {check for each in plan.includes[:-1] for check in self.services[each].checks}
            for subsystem in plan.checks:
                if subsystem not in inherited:
                    found.setdefault(subsystem, []).append(id)
        return found

    def check_cycles(self) -> dict[str, Cycle | None]:
        """By subsystem, when these services check it."""
        return {subsystem: merged(self.services[id].cycle for id in ids) for subsystem, ids in self.to_check().items()}


def order_of_checks(description: Description, sequence: SequenceResult | None) -> tuple[str, ...]:
    if not description.subsystems:
        return ()
    from reportgen.methods.sequence.services import listed_order

    return sequence.order if sequence else listed_order(description)


def calculate(description: Description, rates: TreeResult | None, sequence: SequenceResult | None) -> Services:
    tree, clocks = EquipmentTree(description), Clocks.of(description)
    order = order_of_checks(description, sequence)
    stated = {service.id: service for service in description.services}
    includes, calendar = inclusions(description.services, clocks), Calendar.of_services(description)
    longest = _longest([stated[id] for id in includes], includes)
    plans: dict[str, ServicePlan] = {}
    for id in sorted(includes, key=lambda id: len(includes[id])):
        service = stated[id]
        checked = {check for each in includes[id][:-1] for check in plans[each].checks}
        scope = service.checks.scope if service.checks else "all" if id == longest else "none"
        own = None
        if service.checks and scope is None and rates and sequence:
            from reportgen.methods.sequence.services import checks_for

            path = ("services", description.services.index(service), "checks")
            own = checks_for(description, rates, service.checks, path)
            checked.update(own.checks)
        elif scope in ("all", None):
            # As under `sequence.stop`, no criterion means every check.
            checked.update(order)
        elif scope == "planned" and sequence:
            checked.update(order[: sequence.stop.count])
        checked.update(each.id for each in description.subsystems if each.service == id)
        checked = tree.with_prerequisites(checked)
        hours, meter = clocks.earliest(service.limits)
        checks = tuple(each for each in order if each in checked)
        due_by = "operating" if meter == "h" else meter
        plans[id] = ServicePlan(hours, due_by, checks, includes[id], calendar.cycle(id), own)
    return Services({id: plans[id] for id in includes})


def _longest(ordered: Sequence[Service], includes: Mapping[str, Sequence[str]]) -> str | None:
    """The service that checks everything unless it says otherwise: a periodic one if there is any, else a seasonal."""
    recurring = [each.id for each in ordered if each.is_periodic] or [each.id for each in ordered if each.months]
    included = {each for id in recurring for each in includes[id][:-1]}
    return next((id for id in reversed(recurring) if id not in included), None)

"""The services in order of their intervals, each with the checks that it includes."""

from dataclasses import dataclass
from typing import Literal

from reportgen.description.equipment import Clocks, EquipmentTree
from reportgen.description.models import Description, Service, Task
from reportgen.methods.rates import TreeResult
from reportgen.methods.sequence import SequenceResult
from reportgen.methods.sequence.services import OwnStop, checks_for, listed_order


@dataclass(frozen=True)
class ServicePlan:
    """`interval_h` is in calendar hours. `checks` are in the order of work, and include those of shorter services."""

    interval_h: float
    due_by: Literal["calendar", "operating"]
    checks: tuple[str, ...]
    # Where the checks stop by criteria that are the service's own.
    own_stop: OwnStop | None = None


@dataclass(frozen=True)
class Services:
    """From the shortest interval to the longest."""

    services: dict[str, ServicePlan]

    def first_to_check(self) -> dict[str, str]:
        """By subsystem, the most frequent service that checks it."""
        return {subsystem: id for id, plan in reversed(self.services.items()) for subsystem in plan.checks}


def interval(work: Service | Task, clocks: Clocks) -> tuple[float, Literal["calendar", "operating"]]:
    """T = min(every, every_operating / usage), in calendar hours, and which of the two comes first."""
    by_operating = work.every_operating and work.every_operating / clocks.usage
    if by_operating and (work.every is None or by_operating < work.every):
        return by_operating, "operating"
    assert work.every is not None
    return work.every, "calendar"


def order_of_checks(description: Description, sequence: SequenceResult | None) -> tuple[str, ...]:
    return sequence.order if sequence else listed_order(description)


def calculate(description: Description, rates: TreeResult | None, sequence: SequenceResult | None) -> Services:
    tree, clocks = EquipmentTree(description), Clocks.of(description)
    order = order_of_checks(description, sequence)
    services = sorted(description.services, key=lambda service: interval(service, clocks)[0])
    plans = {}
    checked: set[str] = set()
    for service in services:
        scope = service.checks.scope if service.checks else "all" if service is services[-1] else "none"
        own = None
        if service.checks and scope is None and rates and sequence:
            path = ("services", description.services.index(service), "checks")
            own = checks_for(description, rates, service.checks, path)
            checked.update(own.checks)
        elif scope in ("all", None):
            # As under `sequence.stop`, no criterion means every check.
            checked.update(order)
        elif scope == "planned" and sequence:
            checked.update(order[: sequence.stop.count])
        checked.update(each.id for each in description.subsystems if each.service == service.id)
        checked = tree.with_prerequisites(checked)
        plans[service.id] = ServicePlan(*interval(service, clocks), tuple(id for id in order if id in checked), own)
    return Services(plans)

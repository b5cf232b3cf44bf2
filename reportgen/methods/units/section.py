"""The method as the list of sections runs it."""

from typing import TYPE_CHECKING

from reportgen.description.models import Description
from reportgen.methods.method import Method
from reportgen.methods.results import Inputs

if TYPE_CHECKING:
    from reportgen.methods.units.calculation import Units


def _calculate(inputs: Inputs) -> "Units":
    from reportgen.methods.units.calculation import calculate

    return calculate(inputs)


def _is_asked(description: Description) -> bool:
    """Whenever a later section reads the parts' failures."""
    policy, isolation = description.policy, description.isolation
    has_work = description.services or description.tasks
    readers: tuple[object, ...] = (
        description.availability,
        description.spares,
        description.has_costs,
        policy and not policy.elements,
    )
    readers += tuple(task.replaces for task in description.tasks)
    return bool(description.subsystems and (any(readers) or (isolation and not isolation.faults and has_work)))


METHOD: "Method[Units, object]" = Method(calculate=_calculate, is_asked=_is_asked)

"""The keys as the list of sections works them out."""

from reportgen.description.models import Description
from reportgen.methods.method import Method
from reportgen.methods.results import Inputs


def _calculate(inputs: Inputs) -> object:
    from reportgen.forecast.released import combined

    return combined(inputs)


def _is_asked(description: Description) -> bool:
    services_parts = description.policy is not None and not description.policy.elements
    return services_parts or bool(description.availability and description.spares)


METHOD: Method[object, object] = Method(calculate=_calculate, is_asked=_is_asked)

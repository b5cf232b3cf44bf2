"""The parts' forecasts as the list of sections runs them."""

from typing import TYPE_CHECKING

from reportgen.methods.method import Method
from reportgen.methods.results import Inputs

if TYPE_CHECKING:
    from reportgen.forecast.parts import Forecast


def _calculate(inputs: Inputs) -> "Forecast":
    from reportgen.forecast.parts import calculate

    return calculate(inputs)


METHOD: "Method[Forecast, object]" = Method(
    calculate=_calculate,
    is_asked=lambda description: bool(description.availability or description.spares or description.has_costs),
)

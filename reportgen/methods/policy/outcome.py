"""What one plan leads to. Counts are per horizon unless they are called totals."""

from dataclasses import dataclass
from typing import Literal

from reportgen.methods.distributions import LawName
from reportgen.methods.estimate import Estimate

Strategy = Literal["none", "calendar", "age", "condition"]
Degradation = Literal["linear", "wiener"]
_LEAST_WEARING_SHAPE = 1.2


@dataclass(frozen=True)
class ElementModel:
    """An element as it was simulated. `scale_h` and `shape` are those of a Weibull law."""

    distribution: LawName
    mean_h: float
    cv: float
    scale_h: float | None
    shape: float | None
    wears_out: bool
    cost_per_failure: float
    cost_per_service: float

    @property
    def hardly_wears(self) -> bool:
        """Its failure rate grows little with age, or not at all."""
        return not self.wears_out or (self.shape is not None and self.shape < _LEAST_WEARING_SHAPE)


@dataclass(frozen=True)
class ElementOutcome:
    """All the units of one element. `spares` were enough in `histories_covered` of the histories."""

    total_failures: int
    total_services: int
    total_failures_cost: float
    total_services_cost: float
    failures: float
    services: float
    parts: float
    spares: int
    # None where the spares allow for the uncertainty of a fitted life, and so do not come from the histories.
    histories_covered: int | None
    spares_probability: float


@dataclass(frozen=True)
class PolicyTotals:
    """Sums over all the histories, and the standard errors of the means per history."""

    time_h: float
    failures: int
    services: int
    failures_cost: float
    services_cost: float
    inspections_cost: float
    cost: float
    # The cost of the dearest single event, by which the upper bound of the cost allows for events not yet seen.
    dearest_event: float
    student_quantile: float
    rare_event_shift: float
    failures_error: float
    services_error: float
    cost_error: float


@dataclass(frozen=True)
class PolicyOutcome:
    """One policy and what it leads to.

    `interval_h` is between inspections or calendar services. `levels` and `ages_h` hold every element, with None for
    one that is not serviced in that way; `readings` are the levels in the units of the wear parameters, where there
    are any. A policy that services nothing has the strategy `none`.
    """

    strategy: Strategy
    degradation: Degradation
    interval_h: float | None
    levels: dict[str, float | None]
    readings: dict[str, float]
    ages_h: dict[str, float | None]
    serviced: tuple[str, ...]
    inspections: int
    mtbf_h: Estimate
    cost_per_h: Estimate
    failures: Estimate
    services: Estimate
    histories: int
    stopped_by: Literal["precision", "iterations"]
    # The larger relative half-width of the MTBF and the cost; None when one of them has no two-sided interval.
    precision: float | None
    meets_min_mtbf: bool | None
    totals: PolicyTotals
    elements: dict[str, ElementOutcome]

    @property
    def spares(self) -> int:
        return sum(element.spares for element in self.elements.values())

    @property
    def failures_of_serviced(self) -> float:
        return sum(self.elements[id].failures for id in self.serviced)

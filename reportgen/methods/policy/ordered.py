"""The one plan that the document orders, with what the other sections need of it."""

from dataclasses import dataclass, fields
from typing import Literal

from reportgen.methods.cycles import Cycle
from reportgen.methods.distributions import LawName
from reportgen.methods.estimate import Estimate
from reportgen.methods.policy.outcome import PolicyOutcome


@dataclass(frozen=True)
class Occasion:
    """Work is done at each `every`-th time that the service is due, which is every `service_h`."""

    service: str
    service_h: float
    every: int
    # The real times, where the calendar does not put them at equal gaps.
    visits: Cycle | None = None

    @property
    def longest_gap_h(self) -> float:
        return max(self.visits.gaps_h) if self.visits else self.every * self.service_h


@dataclass(frozen=True)
class UnitRates:
    """One unit of an element, per calendar hour. No credit is taken for servicing a life that does not wear out."""

    failures_per_h: float
    # Those that an inspection calls for, which come at random.
    services_per_h: float
    # Those by calendar or by age, which can be planned.
    renewals_per_h: float
    mtbf_h: float
    # No failure was seen, so `mtbf_h` is the lower 95 % bound.
    is_lower_bound: bool
    wears_out: bool


@dataclass(frozen=True)
class EventCounts:
    failures: float
    services: float


@dataclass(frozen=True)
class NumericalCheck:
    """The plan solved without random numbers. `allowed` are the differences that noise and the grid can explain."""

    failures: float
    services: float
    mtbf_h: float | None
    cost_per_h: float
    allowed: EventCounts
    agrees: bool
    elements: dict[str, EventCounts]


@dataclass(frozen=True)
class Event:
    """`life_h` is what was drawn for the unit, except under random wear; `wear` is what an inspection found."""

    kind: Literal["failure", "service"]
    time_h: float
    age_h: float
    life_h: float | None
    wear: float | None


@dataclass(frozen=True)
class History:
    """The first events of one unit. It is `complete` when they are all that fell within the horizon."""

    element: str
    events: tuple[Event, ...]
    complete: bool


@dataclass(frozen=True)
class ElementDraws:
    """One fitted life. `failures` are of all its units over the horizon; `distributions` has each kind's share."""

    distributions: dict[LawName, float]
    mean_h: Estimate
    failures: Estimate
    spares_if_exact: int
    # As in `UnitRates`, for each draw. The same position in every element is one joint draw; all are equally likely.
    failures_per_h: tuple[float, ...]
    services_per_h: tuple[float, ...]


@dataclass(frozen=True)
class FitUncertainty:
    """The 95 % ranges that the uncertainty of the fitted lives leaves."""

    mtbf_h: Estimate
    cost_per_h: Estimate
    draws: int
    # With many fitted lives, fewer draws of each are solved, and repeated in random order.
    distinct_draws: int
    elements: dict[str, ElementDraws]


@dataclass(frozen=True, eq=False)
class AdoptedPolicy(PolicyOutcome):
    """It equals the outcome that it was chosen from."""

    # None when there are no services, when nothing is serviced, or when no service is due often enough.
    occasion: Occasion | None
    units: dict[str, UnitRates]
    # None when the grid that it needs is too large.
    check: NumericalCheck | None
    history: History
    with_fit_uncertainty: FitUncertainty | None = None

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, PolicyOutcome):
            return NotImplemented
        compared = fields(AdoptedPolicy)
        if not isinstance(other, AdoptedPolicy):
            # The spares of fitted lives are raised once the outcome is chosen.
            compared = tuple(each for each in fields(PolicyOutcome) if each.name != "elements")
        return all(getattr(self, each.name) == getattr(other, each.name) for each in compared)

"""What the simulation of a maintenance policy gives. Counts are per horizon unless they are called totals."""

from dataclasses import dataclass
from typing import Literal

from reportgen.methods.estimate import Estimate
from reportgen.methods.laws import LawName

Strategy = Literal["none", "calendar", "age", "condition"]
Degradation = Literal["linear", "wiener"]
Edge = Literal["lowest", "highest"]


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
    histories_covered: int
    spares_probability: float


@dataclass(frozen=True)
class Totals:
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
class Outcome:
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
    totals: Totals
    elements: dict[str, ElementOutcome]

    @property
    def spares(self) -> int:
        return sum(element.spares for element in self.elements.values())

    @property
    def failures_of_serviced(self) -> float:
        return sum(self.elements[id].failures for id in self.serviced)


@dataclass(frozen=True)
class CurvePoint:
    """`level` is None where each element keeps its own."""

    interval_h: float
    level: float | None
    mtbf_h: Estimate
    cost_per_h: Estimate


@dataclass(frozen=True)
class Curves:
    """One policy with its interval varied, and with one varied level for all its serviced elements."""

    policy: Literal["current", "recommended"]
    degradation: Degradation
    histories: int
    by_interval: tuple[CurvePoint, ...]
    by_level: tuple[CurvePoint, ...]


@dataclass(frozen=True)
class CostMap:
    """A row for each level and a column for each interval, with the `serviced` elements all at that level."""

    serviced: tuple[str, ...]
    cost_per_h: tuple[tuple[float, ...], ...]
    meets_min_mtbf: tuple[tuple[bool, ...], ...]


@dataclass(frozen=True)
class Search:
    """What was compared, and where the recommended values lie on an edge of it."""

    intervals_h: tuple[float, ...]
    levels: tuple[float, ...]
    # The histories of every candidate, then of the closest ones after each further round.
    histories: tuple[int, ...]
    interval_edge: Edge | None
    level_edges: dict[str, Edge]
    # The fixed schedules whose best period or age is the shortest one tried.
    schedules_on_edge: tuple[Strategy, ...]
    # A fixed schedule that beats the recommended inspections beyond the noise, and is ordered in their place.
    better_schedule: Strategy | None
    cost_map: CostMap | None


@dataclass(frozen=True)
class PolicyResult:
    """An `other_wear` outcome is None when no serviced element has a DN life, so the wear models agree."""

    horizon_h: float
    seed: int
    elements: dict[str, ElementModel]
    current: Outcome
    no_maintenance: Outcome
    current_other_wear: Outcome | None
    curves: tuple[Curves, ...]
    recommended: Outcome | None = None
    recommended_other_wear: Outcome | None = None
    strategies: dict[Strategy, Outcome] | None = None
    search: Search | None = None

    @property
    def ordered(self) -> Outcome:
        """The policy to follow: the best of all the strategies, or the given one when there was no search."""
        if self.search is None or self.strategies is None:
            return self.current
        return self.strategies[self.search.better_schedule or "condition"]

    @property
    def ordered_other_wear(self) -> Outcome | None:
        if self.search is None:
            return self.current_other_wear
        return None if self.search.better_schedule else self.recommended_other_wear

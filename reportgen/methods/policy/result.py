"""What the simulation of a maintenance policy gives."""

from dataclasses import dataclass
from typing import Literal

from reportgen.methods.estimate import Estimate
from reportgen.methods.policy.ordered import AdoptedPolicy
from reportgen.methods.policy.outcome import Degradation, ElementModel, PolicyOutcome, Strategy

Edge = Literal["lowest", "highest"]


@dataclass(frozen=True)
class CurvePoint:
    """`level` is None where each element keeps its own."""

    interval_h: float
    level: float | None
    mtbf_h: Estimate
    cost_per_h: Estimate


@dataclass(frozen=True)
class PartialCurves:
    """Only so many units of these elements are serviced. `by_level` varies the level of the `Curves.alone` only."""

    units: dict[str, int]
    by_interval: tuple[CurvePoint, ...]
    by_level: tuple[CurvePoint, ...]


@dataclass(frozen=True)
class PolicyCurves:
    """One policy with its interval varied, and with one varied level for all its serviced elements."""

    policy: Literal["current", "recommended"]
    degradation: Degradation
    histories: int
    by_interval: tuple[CurvePoint, ...]
    by_level: tuple[CurvePoint, ...]
    # Protsenko's: with one, two and three of the elements serviced, or of the units when there is a single element.
    by_count: tuple[PartialCurves, ...] = ()

    @property
    def alone(self) -> str:
        """The element that is serviced first in `by_count`."""
        return next(iter(self.by_count[0].units))


@dataclass(frozen=True)
class CostMap:
    """A row for each level and a column for each interval, with the `serviced` elements all at that level."""

    serviced: tuple[str, ...]
    cost_per_h: tuple[tuple[float, ...], ...]
    meets_min_mtbf: tuple[tuple[bool, ...], ...]


@dataclass(frozen=True)
class PolicySearch:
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
    # With services: the best inspections if their interval need not be a service's.
    free_interval: PolicyOutcome | None = None


@dataclass(frozen=True)
class PolicyResult:
    """An `other_wear` outcome is None when nothing is inspected, so the wear models agree."""

    horizon_h: float
    seed: int
    elements: dict[str, ElementModel]
    # The best of all the strategies, or the given policy when there was no search.
    ordered: AdoptedPolicy
    current: PolicyOutcome
    no_maintenance: PolicyOutcome
    current_other_wear: PolicyOutcome | None
    curves: tuple[PolicyCurves, ...]
    recommended: PolicyOutcome | None = None
    recommended_other_wear: PolicyOutcome | None = None
    strategies: dict[Strategy, PolicyOutcome] | None = None
    search: PolicySearch | None = None

    @property
    def ordered_other_wear(self) -> PolicyOutcome | None:
        if self.search is None:
            return self.current_other_wear
        return None if self.search.better_schedule else self.recommended_other_wear

"""What the check sequence calculation gives. None stands where the description lacks the data for a figure."""

from dataclasses import dataclass
from typing import Literal

from reportgen.methods.rates.results import ObservedRate

Method = Literal["importance", "cost", "rate_per_time", "shortest", "listed"]
# `subsystems` is their mere count, for a listed order with neither rates nor elements.
Basis = Literal["failures", "elements", "subsystems"]
# The factors of an index, by the names of their weights.
Factor = Literal["metrology", "importance", "failures", "check_time", "repair_time", "cost", "error"]


@dataclass(frozen=True)
class SubsystemResult:
    """`factors` are those of the chosen index, before their weights. The `listed` order has no index."""

    rank: int
    index: float | None
    preference: float | None
    factors: dict[Factor, float]
    failure_share: float | None
    failure_rate_per_h: float | None
    instrument_cost: float | None
    instrument_reliability: float | None
    observed: ObservedRate | None


@dataclass(frozen=True)
class SequenceTotals:
    """Sums over all subsystems."""

    check_time_min: float
    failure_rate_per_h: float | None
    elements: int | None
    repair_time_min: float | None
    instrument_cost: float | None
    importance: float | None
    index: float | None


@dataclass(frozen=True)
class Progress:
    """The state after the first `count` checks of an order. `coverage` is on the result's `basis`.

    `mtbf_h` is T(n), which is also None while the checked subsystems have no failures; `reliability` is R(n).
    """

    count: int
    time_min: float
    coverage: float
    coverage_failures: float | None
    coverage_elements: float | None
    elements: int | None
    failure_rate_per_h: float | None
    mtbf_h: float | None
    reliability: float | None


@dataclass(frozen=True)
class StopPoint(Progress):
    """`reason` is `all` when there is no criterion, or the criteria fail even after a full check."""

    met: bool
    reason: Literal["criteria", "time_limit", "all"]
    # False only when the mandatory checks alone pass the limit.
    within_time_limit: bool


@dataclass(frozen=True)
class CheckOrder:
    """An order of all the subsystems; `progress[k]` is the state after checking `order[k]`."""

    order: tuple[str, ...]
    progress: tuple[Progress, ...]
    stop: StopPoint
    mean_time_to_fault_min: float | None


@dataclass(frozen=True)
class Criterion:
    """`value` is at the chosen order's stop. `first_count` is the number of its checks that would meet the target."""

    name: Literal["coverage", "mtbf", "reliability"]
    target: float
    value: float | None
    met: bool
    first_count: int | None


@dataclass(frozen=True)
class Unchecked:
    """What lies past the stopping point. `weakest` is the id of the subsystem there with the most failures."""

    count: int
    failure_share: float | None
    element_share: float | None
    weakest: str


@dataclass(frozen=True)
class Gain:
    """What the chosen order saves against another; a loss is negative. There is no share of nothing."""

    checks: int
    time_min: float
    checks_share: float | None
    time_share: float | None


@dataclass(frozen=True)
class Gains:
    listed: Gain
    full_check: Gain
    shortest: Gain


@dataclass(frozen=True)
class Shortest:
    """The best set for its `goal`. When the work budget ran out, it is not `optimal` and may be short of `bound`.

    `bound` is a time in minutes that no set can beat, or for `most_coverage` a coverage.
    `time_for_criteria_min` is the time of the shortest set that meets the criteria, whatever the time limit.
    """

    subsystems: tuple[str, ...]
    time_min: float
    coverage: float
    met: bool
    goal: Literal["least_time", "most_coverage", "all"]
    optimal: bool
    bound: float
    time_for_criteria_min: float | None


@dataclass(frozen=True)
class Spread:
    """The range that holds the middle `Sensitivity.range_share` of the trials."""

    low: float
    high: float


@dataclass(frozen=True)
class RankFirmness:
    """The range of a subsystem's rank, and the shares of trials in which it kept its rank and was checked."""

    low: int
    high: int
    same_rank_share: float
    checked_share: float


@dataclass(frozen=True)
class SequenceInfluence:
    """The outcome when any one of these inputs of a subsystem is at either end of its range, the rest as given."""

    subsystem: str
    inputs: tuple[Factor, ...]
    low: float
    high: float


@dataclass(frozen=True)
class SequenceSensitivity:
    """`plan_holds_share` counts the trials in which the checks as printed still meet the criteria and the limit."""

    uncertainty: float
    seed: int
    trials: int
    range_share: float
    varied: tuple[Factor, ...]
    ranks: dict[str, RankFirmness]
    count: Spread
    time_min: Spread
    count_shares: dict[int, float]
    same_set_share: float
    plan_holds_share: float
    # The field of the stopping point that `influences` are measured on, and for how many subsystems.
    outcome: Literal["time_min", "coverage"]
    examined_subsystems: int
    influences: tuple[SequenceInfluence, ...]


@dataclass(frozen=True)
class Doubt:
    """The `checks` that are needed as well if rates that rest on very few failures are at their lower bounds.

    `thin` holds the ids of the subsystems with those rates.
    """

    thin: tuple[str, ...]
    checks: tuple[str, ...]


@dataclass(frozen=True)
class SequenceResult(CheckOrder):
    """The plan by the chosen `method`. `alternatives` are the other methods for which there is data."""

    method: Method
    basis: Basis
    reliability_over_h: float
    subsystems: dict[str, SubsystemResult]
    totals: SequenceTotals
    criteria: tuple[Criterion, ...]
    unchecked: Unchecked | None
    gains: Gains
    shortest: Shortest
    alternatives: dict[Method, CheckOrder]
    sensitivity: SequenceSensitivity
    doubt: Doubt | None

    def plan(self, method: Method) -> CheckOrder:
        return self if method == self.method else self.alternatives[method]

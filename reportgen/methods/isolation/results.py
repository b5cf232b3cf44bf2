"""The fault isolation results. The field names are the keys of results.json."""

from dataclasses import dataclass
from typing import Literal

Method = Literal["chain", "exact", "look_ahead", "by_subsystem"]


@dataclass(frozen=True)
class StepOutcome:
    """Either the next `step`, or the end of the search with the `faults` that are left, the likeliest first.

    It has neither when a prerequisite fails that no fault of the chart would fail.
    """

    step: int | None
    faults: tuple[str, ...] = ()


@dataclass(frozen=True)
class IsolationStep:
    """`check` is a check's id; in a chain, that of the unit at whose output to measure.

    `probability` is the chance that a search comes to this step.
    """

    number: int
    check: str
    time_min: float
    probability: float
    passed: StepOutcome
    failed: StepOutcome


@dataclass(frozen=True)
class FaultPath:
    """What it takes to find one fault: by the steps, which end at `last_step`, and by the two plain searches.

    `test_time_min` comes on top: the symptom's own steps, and the part's test if it `is_tested_first`.
    """

    id: str
    weight: float
    probability: float
    checks: int
    last_step: int | None
    time_min: float
    weighted_time: float
    listed_time_min: float
    listed_weighted_time: float
    halving_time_min: float
    halving_weighted_time: float
    is_tested_first: bool
    test_time_min: float


@dataclass(frozen=True)
class PlainSearch:
    """A plain search. `saving` is the share of its mean time that the steps save."""

    total_weighted_time: float
    mean_time_min: float
    worst_time_min: float
    saving: float


@dataclass(frozen=True)
class IdleCheck:
    """A check that no step uses. All but `not_needed` are useless whatever the weights.

    A `duplicate` divides the faults just as the check `same_as` does, and is no faster.
    """

    id: str
    reason: Literal["detects_none", "detects_all", "duplicate", "not_needed"]
    same_as: str | None = None


@dataclass(frozen=True)
class ChartResult:
    """No tree is faster than `lower_bound_min`; `gap` is the share of it by which the mean time is longer.

    `share` is the chart's weight in the figures over all the symptoms.
    """

    method: Method
    optimal: bool
    mean_time_min: float
    worst_time_min: float
    most_checks: int
    lower_bound_min: float
    gap: float
    total_weight: float
    total_weighted_time: float
    listed: PlainSearch
    halving: PlainSearch
    ambiguous: tuple[tuple[str, ...], ...]
    idle_checks: tuple[IdleCheck, ...]
    steps: tuple[IsolationStep, ...]
    faults: tuple[FaultPath, ...]
    share: float


@dataclass(frozen=True)
class Uncovered:
    """The faults that are under no symptom, and their share of the failures."""

    parts: tuple[str, ...]
    share: float


@dataclass(frozen=True)
class IsolationResult(ChartResult):
    """With several symptoms the figures are over all their charts, and only those have `steps` and `faults`.

    `remedied` are the parts of the equipment's tree that a remedy names.
    """

    symptoms: dict[str, ChartResult]
    uncovered: Uncovered
    remedied: tuple[str, ...]

    @property
    def charts(self) -> list[ChartResult]:
        return list(self.symptoms.values()) or [self]

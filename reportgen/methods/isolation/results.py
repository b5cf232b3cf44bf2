"""The fault isolation results. The field names are the keys of results.json."""

from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class Outcome:
    """Either the next `step`, or the end of the search with the `faults` that are left, the likeliest first."""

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
    passed: Outcome
    failed: Outcome


@dataclass(frozen=True)
class FaultPath:
    """What it takes to find one fault: by the steps, which end at `last_step`, and by the two plain searches."""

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


@dataclass(frozen=True)
class Baseline:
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
class IsolationResult:
    """No tree is faster than `lower_bound_min`; `gap` is the share of it by which the mean time is longer."""

    method: Literal["chain", "exact", "look_ahead"]
    optimal: bool
    mean_time_min: float
    worst_time_min: float
    most_checks: int
    lower_bound_min: float
    gap: float
    total_weight: float
    total_weighted_time: float
    listed: Baseline
    halving: Baseline
    ambiguous: tuple[tuple[str, ...], ...]
    idle_checks: tuple[IdleCheck, ...]
    steps: tuple[IsolationStep, ...]
    faults: tuple[FaultPath, ...]

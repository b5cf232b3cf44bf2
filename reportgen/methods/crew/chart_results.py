"""The crew's results on the fault isolation charts. The field names are the keys of results.json."""

from dataclasses import dataclass

from reportgen.methods.isolation.results import StepOutcome


@dataclass(frozen=True)
class ChartTiming:
    """One option on one chart, which has this `share` of the faults. `optimal`: no search by that crew is faster."""

    symptom: str | None
    share: float
    search_time_min: float
    repair_time_min: float
    correct_diagnosis: float
    deviation: float | None
    deviation_max: float | None
    optimal: bool


@dataclass(frozen=True)
class RoundBranch:
    """Of a round's branches, the first whose checks have all `failed` is taken."""

    failed: tuple[str, ...]
    outcome: StepOutcome


@dataclass(frozen=True)
class ChartRound:
    """Checks that are made at once, one by each specialist. It lasts as long as the longest."""

    number: int
    checks: tuple[str, ...]
    time_min: float
    branches: tuple[RoundBranch, ...]


@dataclass(frozen=True)
class FaultTiming:
    """What it takes the crew to find one fault. `distance`, on a chain, is how far wrong readings lead from it.

    `test_time_min` comes on top of `time_min`, as in `FaultPath`.
    """

    id: str
    probability: float
    time_min: float
    readings: int
    last_step: int | None
    distance: int | None
    is_tested_first: bool
    test_time_min: float


@dataclass(frozen=True)
class CrewChart:
    """One specialist has no `rounds`, and follows the steps of the isolation section."""

    symptom: str | None
    optimal: bool
    rounds: tuple[ChartRound, ...]
    faults: tuple[FaultTiming, ...]


@dataclass(frozen=True)
class OneFault:
    """The recommended crew's search for a single fault, whatever the damage that it was chosen for."""

    search_time_min: float
    restore_time_min: float
    correct_diagnosis: float

"""What people do on a fault: a procedure for each symptom, and the remedy of each fault."""

from dataclasses import dataclass, field
from typing import Literal

from reportgen.description.models import SafetyNote
from reportgen.description.models.steps import State
from reportgen.language import Text
from reportgen.plan.steps import WorkStep


@dataclass(frozen=True)
class FaultCheck:
    """One check of a search. `of` says whose name it bears, and `subject` is that item's id."""

    of: Literal["check", "fault", "part", "subsystem"]
    subject: str
    name: Text
    at_output: bool
    # It is made on each of this many units, and fails if any does.
    units: int
    steps: tuple[WorkStep, ...]
    safety: tuple[SafetyNote, ...]
    state: State | None = None
    people: int = 1


@dataclass(frozen=True)
class Remedy:
    """How one fault is put right. With no `action` in the user's words, its `kind` says what to do.

    `test` shows whether a unit works. `is_checkable`: it has a check of its own, though perhaps no words for it.
    """

    kind: Literal["replace", "other_parts", "by_card", "repair"]
    name: Text
    subsystem: str | None
    action: Text | None
    part_number: str | None
    count: int
    needed: int
    test: tuple[WorkStep, ...]
    is_checkable: bool
    safety: tuple[SafetyNote, ...]
    people: int
    # During the test.
    state: State | None = None


@dataclass(frozen=True)
class FailedCheck:
    """The last check that failed on the way to a fault: its step, and its place within that step, from 1."""

    check: str
    step: int
    place: int


@dataclass(frozen=True)
class FailedReading:
    """A step of a subsystem's check that can fail. Unless it has a remedy of its own, that of the fault is taken."""

    number: int
    has_remedy: bool


@dataclass(frozen=True)
class Ending:
    """The end of a search, with the `faults` that are left. It has none when a prerequisite has failed.

    `is_measured`: the failed check read the part itself; if not, a part with a test is tested before its remedy.
    `other_causes` fail that check too, but are not under
    the symptom. With `readings`, the remedy goes by which of them failed: then the fault `is_certain` if they can mean
    no other, and `is_settled` if its own remedy is among theirs.
    """

    faults: tuple[str, ...]
    failed: FailedCheck | None
    is_measured: bool = False
    other_causes: tuple[str, ...] = ()
    readings: tuple[FailedReading, ...] = ()
    is_certain: bool = True
    is_settled: bool = True


@dataclass(frozen=True)
class FaultBranch:
    """Of a step's branches, the first whose checks have all `failed` is taken. It has a `step` or an `ending`."""

    failed: tuple[str, ...]
    step: int | None
    ending: Ending | None


@dataclass(frozen=True)
class FaultStep:
    """Checks that are made at once, one by each specialist."""

    number: int
    checks: tuple[str, ...]
    time_min: float
    branches: tuple[FaultBranch, ...]


@dataclass(frozen=True)
class FaultProcedure:
    """The search for one symptom, or for any failure. A crew follows its `rounds`, and one specialist the `steps`.

    `faults` has each one's probability; `groups` are those that no check separates, the likeliest first.
    The `first_steps` try the simple causes. It may need the `tools`, and so many of each of the `instruments`.
    """

    symptom: str | None
    name: Text | None
    faults: dict[str, float]
    groups: tuple[tuple[str, ...], ...]
    checks: dict[str, FaultCheck]
    steps: tuple[FaultStep, ...]
    rounds: tuple[FaultStep, ...]
    first_steps: tuple[WorkStep, ...] = ()
    instruments: dict[str, int] = field(default_factory=dict)
    tools: tuple[str, ...] = ()


@dataclass(frozen=True)
class Troubleshooting:
    """`by_elements` says whether a crew of equal elements has its own search, in place of these or beside them."""

    procedures: tuple[FaultProcedure, ...]
    remedies: dict[str, Remedy]
    by_elements: Literal["instead", "beside"] | None
    # After each remedy the search starts again.
    expects_several: bool

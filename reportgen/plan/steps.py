"""One step of the work, with the numbers by which its reading is judged."""

from dataclasses import dataclass
from typing import Literal

from reportgen.description.models import SafetyNote
from reportgen.description.models.policy import WearParameter
from reportgen.language import Text

# A `stated` step has an action in the user's words. The others are added by the plan, and a document words them.
StepKind = Literal[
    "stated", "whole_check", "whole_task", "hidden", "wear", "renewal", "renewal_by_age", "renewal_at_age"
]


@dataclass(frozen=True)
class PlanPart:
    """The part that a step measures or replaces."""

    id: str
    name: Text
    part_number: str | None
    count: int


@dataclass(frozen=True)
class Threshold:
    """The wear past which a unit that still works is dealt with. `reading` is that wear in the step's unit.

    Past `failure_limit` the unit has failed. `action` is the part's own remedy, where the step has another.
    """

    level: float
    reading: float
    failure_limit: float
    rises: bool
    remedy: Literal["as_failure", "replace", "restore"]
    takes_spare: bool
    action: Text | None = None


@dataclass(frozen=True)
class WorkStep:
    """What to do, what passes, and what to do otherwise. `key` names the step for good.

    `min` and `max` are narrowed by the limit of `wear` and by the `threshold`. A reading on any limit passes it.
    """

    key: tuple[str | int, ...]
    kind: StepKind = "stated"
    id: str | None = None
    action: Text | None = None
    part: PlanPart | None = None
    parameter: Text | None = None
    nominal: float | None = None
    min: float | None = None
    max: float | None = None
    unit: Text | None = None
    wear: WearParameter | None = None
    threshold: Threshold | None = None
    # How many readings are written down; with none, the step is ticked.
    readings: int = 0
    instrument: str | None = None
    # With no words for it, a failed `part` is replaced.
    remedy: Text | None = None
    safety: tuple[SafetyNote, ...] = ()
    time_min: float | None = None
    age_h: float | None = None
    critical: bool = False
    isolates: bool = False

    def verdict(self, value: float) -> Literal["pass", "worn", "fail"]:
        is_low, is_high = self.min is not None and value < self.min, self.max is not None and value > self.max
        if not (is_low or is_high):
            return "pass"
        worn = self.threshold
        if worn and (
            worn.reading < value <= worn.failure_limit if worn.rises else worn.failure_limit <= value < worn.reading
        ):
            return "worn"
        return "fail"

    @property
    def has_requirement(self) -> bool:
        return any(each is not None for each in (self.parameter, self.nominal, self.min, self.max))


@dataclass(frozen=True)
class Stage:
    """Steps of a preparation or a close-up, which stand `before` this many of a visit's operations are done.

    They are those from `start` in the list of the service `of`, and have the same `numbers` on every sheet. An
    `isolation` or a `restoration` changes the equipment's state. With `only_for`, they are done only when one of the
    operations of those numbers is due.
    """

    kind: Literal["preparation", "isolation", "restoration", "close_up"]
    of: str
    before: int
    steps: tuple[WorkStep, ...]
    start: int
    numbers: tuple[int, ...]
    only_for: tuple[int, ...] = ()

    @property
    def field(self) -> Literal["preparation", "close_up"]:
        return "preparation" if self.kind in ("preparation", "isolation") else "close_up"

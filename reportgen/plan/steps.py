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
    """The wear at which a unit that still works is dealt with; `reading` is that wear in the parameter's unit."""

    level: float
    reading: float | None
    remedy: Literal["as_failure", "replace", "restore"]
    takes_spare: bool


@dataclass(frozen=True)
class WorkStep:
    """What to do, what passes, and what to do otherwise. `key` names the step for good.

    `min` and `max` pass themselves. The limit of `wear` and the `threshold` do not: they have been reached.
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

    @property
    def has_own_limits(self) -> bool:
        """It has limits, and they do more than repeat that of the wear parameter."""
        repeated: tuple[float | None, float | None] = (None, None)
        if self.wear:
            repeated = (None, self.wear.limit) if self.wear.limit > self.wear.nominal else (self.wear.limit, None)
        return (self.min, self.max) not in ((None, None), repeated)

    @property
    def has_requirement(self) -> bool:
        return any(each is not None for each in (self.parameter, self.nominal, self.min, self.max, self.wear))

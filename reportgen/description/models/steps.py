"""One step of a procedure, and the terms on which an operation is done."""

from typing import Annotated, Literal

from pydantic import Field

from reportgen.description.models.base import Measure, Minutes, Model, Readout
from reportgen.description.models.document import SafetyNote
from reportgen.language import Text

People = Annotated[int, Measure("whole", 1, 100)]
# `isolated` is stopped and made safe.
State = Literal["running", "isolated"]


class TaskStep(Model):
    id: str | None = Field(None, description="Names the step, so that it is known again when others are added.")
    action: Text = Field(description="What the technician does.")
    part: str | None = Field(None, description="The id of the part that is measured; the step takes its limits.")
    time: Minutes | None = Field(None, description="The time of a step of preparation, close-out or a symptom.")
    parameter: Text | None = Field(None, description="What is measured.")
    nominal: Readout | None = Field(None, description="The nominal reading.")
    min: Readout | None = Field(None, description="The lowest reading allowed.")
    max: Readout | None = Field(None, description="The highest reading allowed.")
    unit: Text | None = Field(None, description="The unit of the readings.")
    instrument: str | None = Field(None, description="The id of the instrument to use.")
    on_deviation: Text | None = Field(None, description="What to do when the reading is out of limits.")
    safety: tuple[SafetyNote, ...] = Field((), description="Notes printed ahead of the step.")
    critical: bool = Field(False, description="If it fails, the equipment is not to be used.")
    isolates: bool | None = Field(None, description="In a preparation: it stops the equipment and makes it safe.")
    restores: bool = Field(False, description="In a close-out: it undoes that, so that the equipment can run.")

    @property
    def has_limits(self) -> bool:
        return self.min is not None or self.max is not None

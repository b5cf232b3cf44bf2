"""The subsystems, their task steps and the instruments that check them."""

from pydantic import Field

from reportgen.description.models.base import (
    Count,
    CountOrZero,
    Hours,
    Minutes,
    MinutesOrZero,
    Model,
    Money,
    PerHour,
    PositiveProbability,
    Probability,
    Readout,
    Weight,
)
from reportgen.description.models.document import Picture, SafetyNote
from reportgen.language import Text


class Instrument(Model):
    id: str = Field(description="What subsystems and steps call the instrument.")
    name: Text = Field(description="The printed name. Default: the id.")
    cost: Money | None = Field(None, description="The instrument's price.")
    reliability: PositiveProbability | None = Field(None, description="Its metrological reliability.")


class TaskStep(Model):
    action: Text = Field(description="What the technician does.")
    parameter: Text | None = Field(None, description="What is measured.")
    nominal: Readout | None = Field(None, description="The nominal reading.")
    min: Readout | None = Field(None, description="The lowest reading allowed.")
    max: Readout | None = Field(None, description="The highest reading allowed.")
    unit: Text | None = Field(None, description="The unit of the readings.")
    instrument: str | None = Field(None, description="The id of the instrument to use.")
    on_deviation: Text | None = Field(None, description="What to do when the reading is out of limits.")
    safety: tuple[SafetyNote, ...] = Field((), description="Notes printed ahead of the step.")


class Subsystem(Model):
    """The rate is given in at most one way: `failure_rate`, `mtbf`, or `failures` in an `operating_time`."""

    id: str = Field(description="Unique among the subsystems.")
    name: Text = Field(description="The printed name. Default: the id.")
    failure_rate: PerHour | None = Field(None, description="The failure rate.")
    mtbf: Hours | None = Field(None, description="The mean time between failures, in place of `failure_rate`.")
    failures: CountOrZero | None = Field(None, description="Failures seen in `operating_time`, in place of a rate.")
    operating_time: Hours | None = Field(None, description="The total operating time in which they were seen.")
    check_time: Minutes | None = Field(None, description="The time to check the subsystem.")
    repair_time: MinutesOrZero | None = Field(None, description="The time to repair it.")
    elements: Count | None = Field(None, description="The number of its elements.")
    importance: Weight | None = Field(None, description="Its importance, on any scale.")
    error_probability: Probability | None = Field(None, description="The probability of misjudging its state.")
    instruments: tuple[str, ...] = Field((), description="The ids of the instruments that its check needs.")
    instrument_cost: Money | None = Field(None, description="Default: the sum over `instruments`.")
    instrument_reliability: PositiveProbability | None = Field(
        None, description="Default: the product over `instruments`."
    )
    mandatory: bool = Field(False, description="Checked first and never left out.")
    picture: Picture | None = Field(None, description="A picture for its task card.")
    safety: tuple[SafetyNote, ...] = Field((), description="Notes printed at the head of its task card.")
    steps: tuple[TaskStep, ...] = Field((), description="The steps of its task card.")

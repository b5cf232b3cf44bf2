"""The subsystems, and the instruments that check them."""

from typing import Annotated

from pydantic import Field

from reportgen.description import limits
from reportgen.description.models.base import (
    Count,
    CountOrZero,
    Hours,
    Many,
    Minutes,
    MinutesOrZero,
    Model,
    Money,
    PerHour,
    PositiveProbability,
    Probability,
    Weight,
)
from reportgen.description.models.document import Picture, SafetyNote
from reportgen.description.models.parts import Part
from reportgen.description.models.steps import People, State, TaskStep
from reportgen.language import Text


class Instrument(Model):
    id: str = Field(description="What subsystems and steps call the instrument.")
    name: Text = Field(description="The printed name. Default: the id.")
    cost: Money | None = Field(None, description="The instrument's price.")
    reliability: PositiveProbability | None = Field(None, description="Its metrological reliability.")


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
    repair_people: People | None = Field(None, description="How many people a repair needs. Default: one.")
    elements: Count | None = Field(None, description="The number of its elements.")
    importance: Weight | None = Field(None, description="Its importance, on any scale.")
    error_probability: Probability | None = Field(None, description="The probability of misjudging its state.")
    instruments: tuple[str, ...] = Field((), description="The ids of the instruments that its check needs.")
    instrument_cost: Money | None = Field(None, description="Default: the sum over `instruments`.")
    instrument_reliability: PositiveProbability | None = Field(
        None, description="Default: the product over `instruments`."
    )
    mandatory: bool = Field(False, description="Checked first and never left out.")
    after: tuple[str, ...] = Field((), description="The ids of the subsystems that must be checked before it.")
    service: str | None = Field(None, description="Checked at this service and the longer ones, whatever its rank.")
    state: State | None = Field(None, description="During its check: `running`, or `isolated` (stopped and made safe).")
    people: People = Field(1, description="How many work on its check at once.")
    trade: Text | None = Field(None, description="Who checks it. Default: the service's.")
    tools: tuple[str, ...] = Field((), description="The ids of the tools that its check needs.")
    part_number: str | None = Field(None, description="The number by which it is ordered, if it is replaced whole.")
    parts: Annotated[tuple[Part, ...], Many(limits.PARTS)] = Field((), description="Its replaceable parts.")
    fixed: bool | None = Field(None, description="True: `optimize` leaves it as it is. False: it may be made rarer.")
    source: Text | None = Field(None, description="Where its figures come from; printed with the inputs.")
    picture: Picture | None = Field(None, description="A picture for its task card.")
    safety: tuple[SafetyNote, ...] = Field((), description="Notes printed at the head of its task card.")
    steps: tuple[TaskStep, ...] = Field((), description="The steps of its task card.")

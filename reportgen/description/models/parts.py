"""The replaceable parts of a subsystem."""

from typing import Annotated, Literal

from pydantic import Field

from reportgen.description.models.base import (
    CountOrZero,
    Hours,
    Measure,
    Minutes,
    MinutesOrZero,
    Model,
    Money,
    OpenProbability,
    PerHour,
    PositiveProbability,
    Probability,
)
from reportgen.description.models.lives import Life
from reportgen.description.models.policy import WearParameter
from reportgen.description.models.steps import People, TaskStep
from reportgen.language import Text

Units = Annotated[int, Measure("whole", 1, 10**6)]
Shows = Literal["at_once", "at_check", "when_lost"]


class Part(Model):
    """`count` like units. The life or rate is that of one unit."""

    id: str = Field(description="Unique in the description.")
    name: Text = Field(description="The printed name. Default: the id.")
    part_number: str | None = Field(None, description="The number by which it is ordered.")
    count: Units = Field(1, description="How many such units there are.")
    needed: Units | None = Field(None, description="How many of them must work. Default: all.")
    shows: Shows | None = Field(
        None,
        description="When a failure is noticed. `when_lost`: one unit's at a check, the loss of the group at once. "
        "Default: `at_check` when some units are spare, else `at_once`.",
    )
    hidden: bool | None = Field(None, description="True is `shows: at_check`, and false is `shows: at_once`.")
    stops: bool = Field(True, description="False for a part without which the equipment works on, such as an alarm.")
    required: OpenProbability | None = Field(None, description="The required availability of this part.")
    stock: CountOrZero | None = Field(None, description="The spares that are held. Default: calculated.")
    life: Life | None = Field(None, description="The life of one unit.")
    failure_rate: PerHour | None = Field(None, description="The failure rate of one unit, in place of `life`.")
    mtbf: Hours | None = Field(None, description="The mean time between failures of one unit, in place of `life`.")
    failures: CountOrZero | None = Field(None, description="Failures seen in `operating_time`.")
    operating_time: Hours | None = Field(None, description="The operating time of all the units that were watched.")
    repair_time: MinutesOrZero | None = Field(None, description="The time to repair it. Default: the subsystem's.")
    repair_people: People | None = Field(None, description="How many people that needs. Default: the subsystem's.")
    remedy: Text | None = Field(None, description="What to do when it has failed. Default: replace it.")
    check_time: Minutes | None = Field(None, description="The time of its own check.")
    test: TaskStep | None = Field(None, description="That check: where to measure, with what, and what passes.")
    level: PositiveProbability | None = Field(None, description="Its wear threshold, a share of the way to the limit.")
    parameter: WearParameter | None = Field(None, description="The wear parameter; makes `level` a reading.")
    fixed: bool | None = Field(None, description="True: `optimize` leaves it as it is. False: it may be made rarer.")
    source: Text | None = Field(None, description="Where its figures come from; printed with the inputs.")
    part_cost: Money = Field(0, description="The price of a new unit.")
    replacement_cost: Money = Field(0, description="The cost of the work of replacing it.")
    failure_loss: Money = Field(0, description="The consequential loss per failure.")
    service_cost: Money = Field(0, description="The cost of a preventive action.")
    replace_probability: Probability = Field(0, description="The chance that a preventive action needs a new unit.")

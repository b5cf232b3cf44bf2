"""Elements that wear, and their maintenance."""

from typing import Annotated, ClassVar, Literal

from pydantic import Field

from reportgen.description import limits
from reportgen.description.models.base import (
    Hours,
    Many,
    Measure,
    Model,
    Money,
    OpenProbability,
    PositiveProbability,
    Probability,
    Readout,
)
from reportgen.description.models.lives import Life
from reportgen.language import Text


class WearParameter(Model):
    name: Text | None = Field(None, description="What is measured at an inspection.")
    nominal: Readout = Field(description="The reading of a new element.")
    limit: Readout = Field(description="The reading at which it has failed.")
    unit: Text | None = Field(None, description="The unit of the readings.")


class Element(Model):
    id: str = Field(description="Unique among the elements.")
    name: Text = Field(description="The printed name. Default: the id.")
    count: Annotated[int, Measure("whole", 1, 10**6)] = Field(1, description="How many such elements there are.")
    life: Life = Field(description="The distribution of its life.")
    level: PositiveProbability | None = Field(None, description="Its wear threshold, a share of the way to the limit.")
    parameter: WearParameter | None = Field(None, description="The wear parameter; makes `level` a reading.")
    part_cost: Money = Field(0, description="The price of a new element.")
    replacement_cost: Money = Field(0, description="The cost of the work of replacing it.")
    failure_loss: Money = Field(0, description="The consequential loss per failure.")
    service_cost: Money = Field(0, description="The cost of a preventive action.")
    replace_probability: Probability = Field(0, description="The chance that a preventive action needs a new element.")


class Optimize(Model):
    """An empty range is chosen by the calculation."""

    is_switch: ClassVar[bool] = True

    intervals: tuple[Hours, ...] = Field((), description="The intervals to try. Default: chosen from the lives.")
    levels: tuple[PositiveProbability, ...] = Field((), description="The wear thresholds to try. Default: 0.1 to 0.95.")
    min_mtbf: Hours | None = Field(None, description="The required MTBF.")


class Policy(Model):
    """`interval` or `service` is required when an element has a level, unless `optimize` is there to choose it."""

    horizon: Hours = Field(description="The service life to simulate.")
    interval: Hours | None = Field(None, description="The time between inspections.")
    service: str | None = Field(None, description="The id of the service at which to inspect, in place of `interval`.")
    inspection_cost: Money = Field(0, description="The cost of one inspection.")
    degradation: Literal["linear", "wiener"] = Field("linear", description="Steady wear, or random degradation.")
    iterations: Annotated[int, Measure("whole", 2, 10**9)] = Field(
        10_000, description="The maximum number of simulation runs; exactly this many without `precision`."
    )
    precision: OpenProbability | None = Field(None, description="Stop at this relative half-width of the intervals.")
    seed: Annotated[int, Measure("whole", 0, 2**64 - 1)] = Field(1, description="The random seed.")
    spares_confidence: OpenProbability = Field(0.95, description="The probability that the stated spares suffice.")
    elements: Annotated[tuple[Element, ...], Many(limits.ELEMENTS, 1)] = Field(
        (), description="The elements, or the path of a table of them. Default: the parts of the subsystems."
    )
    optimize: Optimize | None = Field(None, description="Asks for the best interval and levels. It may be empty.")

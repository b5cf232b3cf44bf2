"""The search for defects by one specialist or several."""

from typing import Annotated, Literal

from pydantic import Field

from reportgen.description.models.base import (
    Many,
    Measure,
    Minutes,
    MinutesOrZero,
    Model,
    Money,
    PositiveProbability,
    ProbabilityBelowOne,
)

Elements = Annotated[int, Measure("whole", 2, 100_000)]
Outcomes = Annotated[int, Measure("whole", 2, 100)]


class Crew(Model):
    """Without `elements` the crew is timed on the fault isolation charts."""

    elements: Elements | None = Field(None, description="The number of equal elements. Default: use the charts.")
    damage: ProbabilityBelowOne | None = Field(None, description="The share of damaged elements. Default: one defect.")
    check_time: Minutes | None = Field(None, description="The time of one check; needed with `elements`.")
    repair_time: MinutesOrZero | None = Field(None, description="The repair time of a defect that has none of its own.")
    check_confidence: PositiveProbability = Field(description="The probability that one reading is judged correctly.")
    outcomes: Annotated[tuple[Outcomes, ...], Many(least=1)] = Field(
        (2,), description="The outcomes of a check: one number, or one for each level of the tree."
    )
    form: Literal["minimal", "maximal"] = Field(
        "minimal", description="`minimal` splits the elements evenly; `maximal` walks along the chain."
    )
    leaves: tuple[Annotated[int, Measure("whole", 0, 100_000)], ...] = Field(
        (), description="In place of `form`: a given tree, by its number of leaves at each depth from 1."
    )
    specialists: Annotated[int, Measure("whole", 1, 50)] = Field(1, description="The largest crew available.")
    zones: Annotated[int, Measure("whole", 1, 1000)] = Field(1, description="Zones that can be searched separately.")
    # Empty, one rate for everybody, or at least one for each specialist.
    hourly_rates: tuple[Money, ...] = Field((), description="Pay for an hour: one rate, or one for each specialist.")
    max_restore_time: Minutes | None = Field(None, description="The longest restore time allowed.")
    max_cost: Money | None = Field(None, description="The highest cost allowed; needs `hourly_rates`.")
    minimize: Literal["cost", "time"] = Field("cost", description="What the choice of crew minimises.")

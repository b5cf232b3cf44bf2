"""The faults to tell apart, and the checks that can do it."""

from typing import Annotated

from pydantic import Field

from reportgen.description import limits
from reportgen.description.models.base import Many, Minutes, Model, PerHour, Weight
from reportgen.language import Text


class Fault(Model):
    """All faults have a `weight`, or all a `failure_rate`, or none has either."""

    id: str = Field(description="Unique among the faults.")
    name: Text = Field(description="The printed name. Default: the id.")
    weight: Weight | None = Field(None, description="How likely the fault is, on any scale. Default: all are equal.")
    failure_rate: PerHour | None = Field(None, description="In place of `weight`.")
    remedy: Text | None = Field(None, description="What to do when the fault is found.")
    check_time: Minutes | None = Field(None, description="In a chain, the time of a check at this unit's output.")


class Check(Model):
    id: str = Field(description="Unique among the checks.")
    name: Text = Field(description="The printed name. Default: the id.")
    time: Minutes = Field(description="The time that the check takes.")
    detects: Annotated[tuple[str, ...], Many(limits.FAULTS)] = Field(description="The ids of the faults that fail it.")


class Isolation(Model):
    """Without `checks` the faults are a chain, and each but the last has a `check_time`."""

    faults: Annotated[tuple[Fault, ...], Many(limits.FAULTS, 1)] = Field(description="The possible faults.")
    checks: Annotated[tuple[Check, ...], Many(limits.CHECKS)] = Field(
        (), description="The possible checks. Leave out when the faults are a chain in signal order."
    )

"""The faults to tell apart, and the checks that can do it."""

from typing import Annotated, ClassVar

from pydantic import Field

from reportgen.description import limits
from reportgen.description.models.base import Many, Minutes, MinutesOrZero, Model, PerHour, Weight
from reportgen.description.models.steps import People, TaskStep
from reportgen.language import Text


class Fault(Model):
    """All faults have a `weight`, or all a `failure_rate`, or none has either."""

    id: str = Field(description="Unique among the faults.")
    name: Text = Field(description="The printed name. Default: the id.")
    weight: Weight | None = Field(None, description="How likely the fault is, on any scale. Default: all are equal.")
    failure_rate: PerHour | None = Field(None, description="In place of `weight`.")
    remedy: Text | None = Field(None, description="What to do when the fault is found.")
    check_time: Minutes | None = Field(None, description="In a chain, the time of a check at this unit's output.")
    test: TaskStep | None = Field(None, description="That check: where to measure, with what, and what passes.")
    part_number: str | None = Field(None, description="The number by which the part for the remedy is ordered.")
    repair_time: MinutesOrZero | None = Field(None, description="The time of the remedy. Default: the crew's.")
    repair_people: People = Field(1, description="How many people the remedy needs.")


class Check(Model):
    id: str = Field(description="Unique among the checks.")
    name: Text = Field(description="The printed name. Default: the id.")
    time: Minutes = Field(description="The time that the check takes.")
    detects: Annotated[tuple[str, ...], Many(limits.FAULTS)] = Field(description="The ids of the faults that fail it.")
    test: TaskStep | None = Field(None, description="Where to measure, with what, and what passes.")


class Symptom(Model):
    """What can cause it is given as a `chain` or as `faults`. A subsystem's id stands for all its parts."""

    id: str = Field(description="Unique among the symptoms.")
    name: Text = Field(description="What the technician sees. Default: the id.")
    steps: tuple[TaskStep, ...] = Field((), description="The simple causes, which are tried before the chart.")
    chain: Annotated[tuple[str, ...], Many(limits.FAULTS)] = Field(
        (), description="The ids of the units in signal order; a unit's check is at its output."
    )
    faults: Annotated[tuple[str, ...], Many(limits.SUBSYSTEMS)] = Field(
        (), description="The ids of the faults, which `checks` or else the checks of the parts tell apart."
    )


class Isolation(Model):
    """Without `faults` the faults are the parts. Listed ones without `checks` are a chain."""

    is_switch: ClassVar[bool] = True

    faults: Annotated[tuple[Fault, ...], Many(limits.FAULTS, 1)] = Field(
        (), description="The possible faults. Default: the parts."
    )
    checks: Annotated[tuple[Check, ...], Many(limits.CHECKS)] = Field(
        (), description="The possible checks. Leave out when the faults are a chain in signal order."
    )
    symptoms: Annotated[tuple[Symptom, ...], Many(limits.SYMPTOMS)] = Field(
        (), description="One chart is made for each. Default: one chart for any failure."
    )

"""When a service or a task is due."""

from typing import Annotated

from pydantic import Field

from reportgen.description.models.base import Hours, Measure, Model, Period
from reportgen.description.models.meters import Amount, Meter, OnMeters
from reportgen.language import Text


class Month:
    """Marks a list of months, each typed as a number, a name or a range."""


class Scheduled(Model):
    id: str
    name: Text
    every: Period | None = Field(None, description="The calendar interval.")
    every_operating: Annotated[Hours | None, OnMeters("every_by_meter")] = Field(
        None, description="The interval on one meter or several: 250 h, 5000 km. Whichever limit comes first counts."
    )
    every_by_meter: tuple[Amount, ...] = ()
    first: tuple[Amount, ...] = Field((), description="The meter's reading or the age at which it is first due.")
    once: tuple[Amount, ...] = Field((), description="The meter's reading or the age at which it is done, only once.")
    months: Annotated[tuple[int, ...], Month] = Field(
        (), description="The months in which it is done: once in each, or at its interval."
    )
    when: Text | None = Field(None, description="The event that calls for it, in place of an interval.")
    per_year: Annotated[float, Measure("number", 1e-4, 1e6)] | None = Field(
        None, description="How often `when` happens in a year. Without it the work is left out of the totals."
    )
    tolerance: Annotated[float, Measure("probability", 1e-4, 0.5, zero=True)] = Field(
        0, description="The share of its interval by which it may be late."
    )
    fixed: bool | None = Field(None, description="True: `optimize` leaves it as it is. False: it may be made rarer.")
    source: Text | None = Field(None, description="Where its figures come from; printed with the inputs.")

    @property
    def limits(self) -> tuple[Amount, ...]:
        """Its interval on each clock."""
        hours: dict[Meter, float | None] = {"calendar": self.every, "h": self.every_operating}
        own = (Amount.model_construct(value=value, meter=meter) for meter, value in hours.items() if value)
        return (*own, *self.every_by_meter)

    @property
    def is_periodic(self) -> bool:
        """It recurs at an interval all the year round."""
        return bool(self.limits) and not self.months

"""The meters that count an equipment's use, and amounts on them."""

from dataclasses import dataclass
from typing import Annotated, Literal

from pydantic import Field

from reportgen.description.models.base import Measure, Model, Usage

Meter = Literal["calendar", "h", "km", "mi", "starts", "cycles"]
AMOUNT = Measure("number", 1e-9, 1e12)


class Amount(Model):
    """So much on one meter, typed as `5000 km`. `calendar` counts hours by the calendar, and `h` in operation."""

    value: Annotated[float, AMOUNT]
    meter: Meter


@dataclass(frozen=True)
class OnMeters:
    """Marks a field of hours that may be typed with other meters too. The reader puts those in the field `others`."""

    others: str


class Used(Model):
    """Something that runs: a type of equipment, or one asset."""

    usage: Annotated[Usage | None, OnMeters("usage_by_meter")] = Field(
        None,
        description="How much it runs: 400 h/year, 8 h/d or 30 %; or a list with one value for each meter, "
        "such as 30000 km/year. Default: always.",
    )
    # Amounts a year.
    usage_by_meter: tuple[Amount, ...] = ()

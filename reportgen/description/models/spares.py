"""The stock of parts for a number of sets."""

from typing import Annotated, Literal

from pydantic import Field

from reportgen.description.models.base import Hours, Measure, Model, OpenProbability


class Spares(Model):
    lead_time: Hours = Field(description="The time from ordering a part to having it in store.")
    sets: Annotated[int, Measure("whole", 1, 10**7)] | None = Field(
        None, description="The assets that one store serves. Default: `fleet.size`, or 1."
    )
    confidence: OpenProbability = Field(0.95, description="The share of demands to be met from stock at once.")
    ages: Literal["mixed", "same"] | None = Field(
        None, description="`same`: the assets entered service together, so they wear out together. Default: `mixed`."
    )

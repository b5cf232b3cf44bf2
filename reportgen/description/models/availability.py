"""The share of the time in which the equipment works."""

from typing import ClassVar, Literal

from pydantic import Field

from reportgen.description.models.base import Model, OpenProbability, Wait


class Availability(Model):
    is_switch: ClassVar[bool] = True

    required: OpenProbability | None = Field(None, description="The required availability.")
    basis: Literal["unplanned", "total"] = Field(
        "unplanned", description="What `required` is judged on; `total` counts the planned stops too."
    )
    delay: Wait = Field(0, description="The time from a failure to the start of work.")

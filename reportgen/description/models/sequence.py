"""The order of checks, and when to stop."""

from typing import Annotated, ClassVar, Literal

from pydantic import Field

from reportgen.description.models.base import Hours, Measure, Minutes, Model, OpenProbability, PositiveProbability

Method = Literal["cost", "importance", "rate_per_time", "listed", "shortest"]
Power = Annotated[float, Measure("number", 0.001, 10, zero=True)]


class Weights(Model):
    failures: Power = Field(1, description="The exponent of the share of failures.")
    check_time: Power = Field(1, description="The exponent of the share of check time.")
    repair_time: Power = Field(1, description="The exponent of the share of repair time.")
    cost: Power = Field(1, description="The exponent of the share of instrument cost.")
    importance: Power = Field(1, description="The exponent of the importance.")
    error: Power = Field(1, description="The exponent of the error probability.")
    metrology: Power = Field(1, description="The exponent of the instruments' reliability.")


class ReliabilityTarget(Model):
    value: OpenProbability = Field(description="The probability of no failure.")
    over: Hours = Field(description="The time that it applies to.")


class Stop(Model):
    coverage: PositiveProbability | None = Field(None, description="Stop when this share is covered.")
    basis: Literal["failures", "elements"] = Field("failures", description="What `coverage` is a share of.")
    mtbf: Hours | None = Field(None, description="Stop when the MTBF of the checked subsystems has fallen to this.")
    reliability: ReliabilityTarget | None = Field(None, description="Stop when their reliability has fallen to this.")
    time_limit: Minutes | None = Field(None, description="Stop before the check that would pass this time.")


class Sequence(Model):
    is_switch: ClassVar[bool] = True

    method: Method = Field(
        "importance",
        description="The ranking rule. Default: the first of `importance`, `cost` and `rate_per_time` with full data.",
    )
    rates: Literal["all", "detectable"] = Field(
        "all", description="`detectable` ranks and covers only the failures that a check can find or forestall."
    )
    weights: Weights = Field(Weights(), description="An exponent for each factor of the index; 0 removes the factor.")
    stop: Stop = Field(Stop(), description="When to stop checking. Default: check everything.")

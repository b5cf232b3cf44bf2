"""The assessment of a fleet by a sample."""

from typing import Annotated

from pydantic import Field

from reportgen.description.models.base import (
    Count,
    CountOrZero,
    Hours,
    Measure,
    Model,
    OpenProbability,
    Probability,
)


class SamplingRisks(Model):
    good_share: Probability = Field(description="The share of faulty assets in a fleet that should pass.")
    false_alarm_risk: OpenProbability = Field(description="The highest probability of rejecting such a fleet.")
    bad_share: Probability = Field(description="The share of faulty assets in a fleet that should not pass.")
    miss_risk: OpenProbability = Field(description="The highest probability of accepting such a fleet.")


class Fleet(Model):
    """Each group of fields is optional as a whole; at least one is there.

    Completeness: size, monitored. Timeliness: mtbf, restore_time, required_availability. Confidence: size, sample,
    accept, faulty_share. Upper bound: size, found_faulty, and sample or plan. Sampling plan: size, plan.
    """

    size: Annotated[int, Measure("whole", 1, 10**7)] | None = Field(
        None, description="The number of assets in the fleet."
    )
    monitored: CountOrZero | None = Field(None, description="How many of them are monitored.")
    mtbf: Hours | None = Field(
        None, description="The mean time between failures anywhere in the fleet. Default: from `availability`."
    )
    restore_time: Hours | None = Field(None, description="The mean time to restore. Default: from `availability`.")
    required_availability: OpenProbability | None = Field(None, description="The required availability.")
    sample: Count | None = Field(None, description="The sample size.")
    accept: CountOrZero | None = Field(
        None, description="The acceptance number: the most faulty assets in a sample that passes."
    )
    faulty_share: Probability | None = Field(None, description="The share of faulty assets assumed in the fleet.")
    found_faulty: CountOrZero | None = Field(None, description="The faulty assets found in the sample.")
    confidence: OpenProbability = Field(0.95, description="The confidence of the upper bound on faulty assets.")
    plan: SamplingRisks | None = Field(None, description="Asks for the smallest sample that meets two risks.")

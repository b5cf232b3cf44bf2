"""What the fleet assessment finds. A part whose inputs are absent is None."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Acceptance:
    """The probability that `sample` units hold at most `accept` faulty ones, when `faulty_units` are in the fleet.

    `terms` are the probabilities of exactly `first_term`, `first_term` + 1, … faulty ones; `earlier_terms` is the rest.
    """

    sample: int
    accept: int
    faulty_units: int
    probability: float
    first_term: int
    terms: tuple[float, ...]
    earlier_terms: float


@dataclass(frozen=True)
class Confidence:
    hypergeometric: Acceptance
    binomial: Acceptance
    sampled_share: float


@dataclass(frozen=True)
class Timeliness:
    """Unless `limited`, availability never falls to the required value and there is no interval.

    `mtbf_h` and `restore_time_h` are the calendar hours that were used, whether typed or taken from the availability.
    """

    mtbf_h: float
    restore_time_h: float
    failure_rate_per_h: float
    restore_rate_per_h: float
    steady_unavailability: float
    steady_availability: float
    limited: bool
    # The interval to work to: `interval_h` rounded down.
    working_interval_h: float | None
    availability_at_working_interval: float | None
    times_h: tuple[float, ...]
    availability: tuple[float, ...]


@dataclass(frozen=True)
class SamplingPlan:
    """A sample and an acceptance number, with the risks that they really run."""

    sample: int
    accept: int
    false_alarm_risk: float
    miss_risk: float
    meets_risks: bool


@dataclass(frozen=True)
class SampleSearch:
    """No plan exists unless `good_units` is below `bad_units`."""

    good_units: int
    bad_units: int
    # For the plan's acceptance number and a few below it, the least sample that meets the miss risk.
    candidates: tuple[SamplingPlan, ...] = ()
    good_fleet: Acceptance | None = None
    bad_fleet: Acceptance | None = None
    # The description's own sample and acceptance number.
    given: SamplingPlan | None = None


@dataclass(frozen=True)
class UpperBound:
    """`beyond` is for one faulty unit more than the bound; None when the fleet cannot hold one more."""

    sample: int
    found_faulty: int
    confidence: float
    faulty_units: int
    faulty_share: float
    at_bound: Acceptance
    beyond: Acceptance | None
    # The acceptance number that goes with this sample, and the verdict, if there is one.
    accept: int | None
    accepted: bool | None


@dataclass(frozen=True)
class Characteristic:
    """The operating characteristic of one sample."""

    sample: int
    accept: int
    faulty_shares: tuple[float, ...]
    acceptance_probabilities: tuple[float, ...]


@dataclass(frozen=True)
class FleetResult:
    """`timeliness` and `plan_search` tell a question that was not asked from one with no limit or no plan."""

    acceptance_probability: float | None
    acceptance_probability_binomial: float | None
    interval_h: float | None
    completeness: float | None
    plan: SamplingPlan | None
    upper_bound: UpperBound | None
    confidence: Confidence | None
    timeliness: Timeliness | None
    plan_search: SampleSearch | None
    # The first is that of the sample to take.
    characteristics: tuple[Characteristic, ...]

"""The description, format 1. Attributes bear the names that users type."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Literal

from pydantic import Field

from reportgen.description.models.base import Hours, Minutes, Model, Money, PerHour, Probability
from reportgen.language import Text
from reportgen.problems import FieldPath, Place, Problem


@dataclass(frozen=True)
class SourceFile:
    """A file that the description consists of, named relative to the description's folder."""

    name: str
    data: bytes = field(repr=False)


@dataclass(frozen=True)
class Origin:
    """Where a description came from. The first file is the description itself."""

    path: str = ""
    files: tuple[SourceFile, ...] = ()
    # Files that it names but that are not there, such as a missing picture.
    missing: tuple[str, ...] = ()
    warnings: tuple[Problem, ...] = ()
    places: Mapping[FieldPath, Place] = field(default_factory=dict, repr=False)

    def locate(self, problem: Problem) -> Problem:
        """The problem with the place of its field, or of the nearest field around it."""
        paths = (problem.field[:length] for length in range(len(problem.field), -1, -1))
        place = problem.place or next((self.places[path] for path in paths if path in self.places), None)
        return replace(problem, place=place)


class Picture(Model):
    """`data` is empty when the file is missing, which the reader warns of."""

    name: str
    media_type: str = Field("", exclude=True)
    data: bytes = Field(b"", exclude=True, repr=False)


class Equipment(Model):
    id: str
    name: Text


class Signatures(Model):
    developed: Text | None = None
    checked: Text | None = None
    norm_control: Text | None = None
    approved: Text | None = None


class Change(Model):
    revision: str
    date: datetime.date | None = None
    note: Text | None = None


class DocumentInfo(Model):
    designation: Text | None = None
    organization: Text | None = None
    revision: str | None = None
    date: datetime.date | None = None
    layout: Literal["report", "framed"] = "report"
    signatures: Signatures = Signatures()
    changes: tuple[Change, ...] = ()
    logo: Picture | None = None
    illustrative: bool = False


class SafetyNote(Model):
    level: Literal["warning", "caution", "note"] = "warning"
    text: Text


class Instrument(Model):
    id: str
    name: Text
    cost: Money | None = None
    reliability: Probability | None = None


class TaskStep(Model):
    action: Text
    parameter: Text | None = None
    nominal: float | None = None
    min: float | None = None
    max: float | None = None
    unit: Text | None = None
    instrument: str | None = None
    on_deviation: Text | None = None
    safety: tuple[SafetyNote, ...] = ()


class Subsystem(Model):
    """The rate is given in at most one way: `failure_rate`, `mtbf`, or `failures` in an `operating_time`."""

    id: str
    name: Text
    failure_rate: PerHour | None = None
    mtbf: Hours | None = None
    failures: int | None = None
    operating_time: Hours | None = None
    check_time: Minutes | None = None
    repair_time: Minutes | None = None
    elements: int | None = None
    importance: float | None = None
    error_probability: Probability | None = None
    instruments: tuple[str, ...] = ()
    instrument_cost: Money | None = None
    instrument_reliability: Probability | None = None
    mandatory: bool = False
    picture: Picture | None = None
    safety: tuple[SafetyNote, ...] = ()
    steps: tuple[TaskStep, ...] = ()


class Weights(Model):
    failures: float = 1
    check_time: float = 1
    repair_time: float = 1
    cost: float = 1
    importance: float = 1
    error: float = 1
    metrology: float = 1


class ReliabilityTarget(Model):
    value: Probability
    over: Hours


class Stop(Model):
    coverage: Probability | None = None
    basis: Literal["failures", "elements"] = "failures"
    mtbf: Hours | None = None
    reliability: ReliabilityTarget | None = None
    time_limit: Minutes | None = None


class Sequence(Model):
    method: Literal["cost", "importance", "rate_per_time", "listed", "shortest"] = "importance"
    weights: Weights = Weights()
    stop: Stop = Stop()


class Crew(Model):
    elements: int
    damage: Probability | None = None
    check_time: Minutes
    repair_time: Minutes
    check_confidence: Probability
    outcomes: tuple[int, ...] = (2,)
    form: Literal["minimal", "maximal"] = "minimal"
    specialists: int = 1
    zones: int = 1
    # Empty, one rate for everybody, or at least one for each specialist.
    hourly_rates: tuple[Money, ...] = ()
    max_restore_time: Minutes | None = None
    max_cost: Money | None = None
    minimize: Literal["cost", "time"] = "cost"


class Fault(Model):
    """All faults have a `weight`, or all a `failure_rate`, or none has either."""

    id: str
    name: Text
    weight: float | None = None
    failure_rate: PerHour | None = None
    remedy: Text | None = None
    check_time: Minutes | None = None


class Check(Model):
    id: str
    name: Text
    time: Minutes
    detects: tuple[str, ...]


class Isolation(Model):
    """Without `checks` the faults are a chain, and each but the last has a `check_time`."""

    faults: tuple[Fault, ...]
    checks: tuple[Check, ...] = ()


class Records(Model):
    """Operating times of `counts` units each, which failed then or were still running."""

    name: str
    times: tuple[float, ...]
    failed: tuple[bool, ...]
    counts: tuple[int, ...]
    # "h" in a description, where the times are converted to hours; in `reportgen fit`, as the header says or None.
    unit: str | None = None


class Life(Model):
    """A law with its parameters, or `records` to fit. `mean` and `cv` are the life's true mean and variation."""

    distribution: Literal["dn", "dm", "weibull", "exponential", "auto"]
    mean: Hours | None = None
    cv: float | None = None
    scale: Hours | None = None
    shape: float | None = None
    records: Records | None = None


class WearParameter(Model):
    name: Text | None = None
    nominal: float
    limit: float
    unit: Text | None = None


class Element(Model):
    id: str
    name: Text
    count: int = 1
    life: Life
    level: Probability | None = None
    parameter: WearParameter | None = None
    part_cost: Money = 0
    replacement_cost: Money = 0
    failure_loss: Money = 0
    service_cost: Money = 0
    replace_probability: Probability = 0


class Optimize(Model):
    """An empty range is chosen by the calculation."""

    intervals: tuple[Hours, ...] = ()
    levels: tuple[Probability, ...] = ()
    min_mtbf: Hours | None = None


class Policy(Model):
    """`interval` is required when an element has a level, unless `optimize` is there to choose it."""

    horizon: Hours
    interval: Hours | None = None
    inspection_cost: Money = 0
    degradation: Literal["linear", "wiener"] = "linear"
    iterations: int = 10_000
    precision: Probability | None = None
    seed: int = 1
    spares_confidence: Probability = 0.95
    elements: tuple[Element, ...]
    optimize: Optimize | None = None


class SamplingRisks(Model):
    good_share: Probability
    false_alarm_risk: Probability
    bad_share: Probability
    miss_risk: Probability


class Fleet(Model):
    """Each group of fields is optional as a whole; at least one is there.

    Completeness: size, monitored. Timeliness: mtbf, restore_time, required_availability. Confidence: size, sample,
    accept, faulty_share. Upper bound: size, found_faulty, and sample or plan. Sampling plan: size, plan.
    """

    size: int | None = None
    monitored: int | None = None
    mtbf: Hours | None = None
    restore_time: Hours | None = None
    required_availability: Probability | None = None
    sample: int | None = None
    accept: int | None = None
    faulty_share: Probability | None = None
    found_faulty: int | None = None
    confidence: Probability = 0.95
    plan: SamplingRisks | None = None


class Sensitivity(Model):
    uncertainty: Probability = 0.2


class Description(Model):
    format: int = 1
    equipment: Equipment
    currency: Text | None = None
    document: DocumentInfo = DocumentInfo()
    safety: tuple[SafetyNote, ...] = ()
    instruments: tuple[Instrument, ...] = ()
    subsystems: tuple[Subsystem, ...] = ()
    sequence: Sequence | None = None
    crew: Crew | None = None
    isolation: Isolation | None = None
    policy: Policy | None = None
    fleet: Fleet | None = None
    sensitivity: Sensitivity = Sensitivity()
    origin: Origin = Field(Origin(), exclude=True, repr=False)

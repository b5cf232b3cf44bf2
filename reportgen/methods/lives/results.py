"""Life distributions fitted to records. Times are in the records' own unit, which is hours in a description."""

from dataclasses import dataclass, field
from statistics import NormalDist
from typing import Literal

from reportgen.methods.distributions import DM, DN, Distribution, Exponential, LawName, Weibull
from reportgen.methods.estimate import Estimate

CONFIDENCE = 0.95
NORMAL_QUANTILE = NormalDist().inv_cdf((1 + CONFIDENCE) / 2)
LAW_NAMES: tuple[LawName, ...] = ("dn", "dm", "weibull", "exponential")
PARAMETERS: dict[LawName, tuple[str, ...]] = {
    "dn": ("mean", "cv"),
    "dm": ("mean", "cv"),
    "weibull": ("scale", "shape"),
    "exponential": ("mean",),
}

# Why a law has no fit. The likelihood keeps rising: `no_scatter` as the spread shrinks, `no_maximum` as the mean grows.
Reason = Literal["no_failures", "no_scatter", "no_maximum", "beyond_records", "out_of_range", "undetermined"]


@dataclass(frozen=True)
class GoodnessBin:
    """The failures at ages up to `end`, since the cell before. `inspected` counts units that were each seen once."""

    end: float
    observed: float
    expected: float
    deviation: float
    inspected: int | None = None


@dataclass(frozen=True)
class Goodness:
    """Pearson's test of the failures seen against those that the law expects of the units at risk."""

    cells: tuple[GoodnessBin, ...]
    chi_square: float
    degrees_of_freedom: int
    critical_value: float
    p_value: float
    poor: bool


@dataclass(frozen=True)
class Fit:
    """`aicc` is None with too few units to rank the law; `goodness` is None with too few failures to test it."""

    mean: float
    log_likelihood: float
    # The log-likelihood is the first three sums less the fourth.
    log_density_sum: float
    log_survival_sum: float
    log_interval_sum: float
    log_entry_sum: float
    parameter_count: int
    aicc: float | None
    # By parameter name, and for the mean. An end is None where the records set no limit.
    intervals: dict[str, Estimate]
    # Whether the mean, and a Weibull scale, lie too far beyond the records to be a finding of them.
    beyond_records: bool
    # The largest difference from the observed survival.
    largest_gap: float
    goodness: Goodness | None
    # At `LifeFits.curve_times`, of the units that reach the first of them.
    survival: tuple[float, ...]

    @property
    def law(self) -> Distribution:
        return Exponential(self.mean)


@dataclass(frozen=True)
class MeanCvFit(Fit):
    cv: float

    @property
    def law(self) -> Distribution:
        return DN(self.mean, self.cv)


@dataclass(frozen=True)
class DmFit(MeanCvFit):
    """`median` and `shape` are the textbook parameters of the Birnbaum–Saunders law."""

    median: float
    shape: float

    @property
    def law(self) -> Distribution:
        return DM(self.mean, self.cv)


@dataclass(frozen=True)
class WeibullFit(Fit):
    scale: float
    shape: float

    @property
    def law(self) -> Distribution:
        return Weibull(self.scale, self.shape)


@dataclass(frozen=True)
class Fits:
    dn: MeanCvFit | None = None
    dm: DmFit | None = None
    weibull: WeibullFit | None = None
    exponential: Fit | None = None

    def __getitem__(self, law: LawName) -> Fit | None:
        return {"dn": self.dn, "dm": self.dm, "weibull": self.weibull, "exponential": self.exponential}[law]


@dataclass(frozen=True)
class KaplanMeier:
    """The share still working just after each failure time, with its interval, of the units that reach the age `start`.

    Turnbull's estimate falls somewhere between each of `fall_starts` and its time, and has no counts and no interval.
    """

    times: tuple[float, ...] = ()
    at_risk: tuple[int, ...] = ()
    failures: tuple[int, ...] = ()
    survival: tuple[float, ...] = ()
    low: tuple[float, ...] = ()
    high: tuple[float, ...] = ()
    start: float = 0.0
    fall_starts: tuple[float, ...] = ()


@dataclass(frozen=True)
class LifeFits:
    """`best` is the first of `ranking`, by AICc; None when no law has a fit."""

    best: LawName | None
    fits: Fits
    ranking: tuple[LawName, ...]
    missing: dict[LawName, Reason]
    # Whether the failure rate falls with age.
    early_failures: bool
    unit: str | None
    units: int
    failures: int
    failures_between_bounds: int
    late_entries: int
    # The step to which the ages at failure appear to be rounded.
    rounding: float | None
    total_time: float
    longest_time: float
    confidence: float
    kaplan_meier: KaplanMeier
    curve_times: tuple[float, ...]
    # By cause of failure, each with the other causes censored.
    modes: "dict[str, LifeFits]" = field(default_factory=dict)

    def is_beyond_records(self, law: LawName | None) -> bool:
        fit = self.fits[law] if law else None
        return fit is not None and fit.beyond_records

"""Life laws fitted to records. Times are in the records' own unit, which is hours in a description."""

from dataclasses import dataclass
from typing import Literal

from reportgen.methods.estimate import Estimate
from reportgen.methods.laws import LawName

CONFIDENCE = 0.95
LAW_NAMES: tuple[LawName, ...] = ("dn", "dm", "weibull", "exponential")

# Why a law has no fit. The likelihood keeps rising: `no_scatter` as the spread shrinks, `no_maximum` as the mean grows.
Reason = Literal["no_failures", "no_scatter", "no_maximum", "beyond_records", "out_of_range"]


@dataclass(frozen=True)
class Cell:
    """The failures at ages up to `end`, since the cell before."""

    end: float
    observed: int
    expected: float
    deviation: float


@dataclass(frozen=True)
class Goodness:
    """Pearson's test of the failures seen against those that the law expects of the units at risk."""

    cells: tuple[Cell, ...]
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
    # The two sums that make up the log-likelihood.
    log_density_sum: float
    log_survival_sum: float
    parameter_count: int
    aicc: float | None
    # By parameter name, and for the mean. An end is None where the records set no limit.
    intervals: dict[str, Estimate]
    # The largest difference from the Kaplan–Meier estimate.
    largest_gap: float
    goodness: Goodness | None
    # At `LifeFits.curve_times`.
    survival: tuple[float, ...]


@dataclass(frozen=True)
class MeanCvFit(Fit):
    cv: float


@dataclass(frozen=True)
class DmFit(MeanCvFit):
    """`median` and `shape` are the textbook parameters of the Birnbaum–Saunders law."""

    median: float
    shape: float


@dataclass(frozen=True)
class WeibullFit(Fit):
    scale: float
    shape: float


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
    """The share still working just after each failure time, with its interval."""

    times: tuple[float, ...] = ()
    at_risk: tuple[int, ...] = ()
    failures: tuple[int, ...] = ()
    survival: tuple[float, ...] = ()
    low: tuple[float, ...] = ()
    high: tuple[float, ...] = ()


@dataclass(frozen=True)
class LifeFits:
    """`best` is the first of `ranking`, by AICc; None when no law has a fit."""

    best: LawName | None
    fits: Fits
    ranking: tuple[LawName, ...]
    missing: dict[LawName, Reason]
    unit: str | None
    units: int
    failures: int
    total_time: float
    longest_time: float
    confidence: float
    kaplan_meier: KaplanMeier
    curve_times: tuple[float, ...]

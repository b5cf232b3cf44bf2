"""Maximum likelihood with right censoring for each law, and their ranking."""

import math
from dataclasses import dataclass, replace
from operator import attrgetter

import numpy as np

from reportgen.description.models import Records
from reportgen.methods.estimate import Estimate
from reportgen.methods.laws import DM, DN, Exponential, Law, LawName, Weibull
from reportgen.methods.lives.families import DmFamily, DnFamily, Family, WeibullFamily
from reportgen.methods.lives.goodness import goodness, largest_gap
from reportgen.methods.lives.intervals import Region, exponential_span
from reportgen.methods.lives.results import (
    CONFIDENCE,
    LAW_NAMES,
    DmFit,
    Fit,
    Fits,
    KaplanMeier,
    LifeFits,
    MeanCvFit,
    Reason,
    WeibullFit,
)
from reportgen.methods.lives.sample import Sample, kaplan_meier

PARAMETERS: dict[LawName, tuple[str, ...]] = {
    "dn": ("mean", "cv"),
    "dm": ("mean", "cv"),
    "weibull": ("scale", "shape"),
    "exponential": ("mean",),
}
TIME_PARAMETERS = ("mean", "scale")
# A time this many times the operating time of all the units together is no finding of the records.
FARTHEST = 1000
WIDEST_RATIO = 1e12
_CURVE_POINTS = 80
_FAMILIES: dict[LawName, type[Family]] = {"dn": DnFamily, "dm": DmFamily, "weibull": WeibullFamily}


@dataclass(frozen=True)
class _Found:
    law: Law
    intervals: dict[str, Estimate]


def fit(records: Records) -> LifeFits:
    sample = Sample.of(records)
    everyone = sample.everyone
    total_time, longest = everyone.total(everyone.times), float(everyone.times.max(initial=0))
    estimate = kaplan_meier(sample)
    # Closer together near zero, where a curve can fall steeply.
    times = tuple(longest * (point / _CURVE_POINTS) ** 1.5 for point in range(_CURVE_POINTS + 1))
    found = {name: _maximise(name, sample, total_time) for name in LAW_NAMES}
    fitted = {name: _describe(one, sample, estimate, times) for name, one in found.items() if isinstance(one, _Found)}
    ranking = tuple(sorted(fitted, key=lambda name: _rank(fitted[name])))
    return LifeFits(
        best=ranking[0] if ranking else None,
        fits=Fits(**fitted),  # type: ignore[arg-type]
        ranking=ranking,
        missing={name: reason for name, reason in found.items() if isinstance(reason, str)},
        unit=records.unit,
        units=everyone.size,
        failures=sample.failed.size,
        total_time=total_time,
        longest_time=longest,
        confidence=CONFIDENCE,
        kaplan_meier=estimate,
        curve_times=times,
    )


def _rank(fit: Fit) -> tuple[float, int]:
    """A tie goes to the simpler law, then by `LAW_NAMES`; rounding keeps the time unit from breaking it."""
    return math.inf if fit.aicc is None else round(fit.aicc, 7), fit.parameter_count


def _maximise(name: LawName, sample: Sample, total_time: float) -> _Found | Reason:
    failed, times = sample.failed, sample.everyone.times
    if not failed.size:
        return "no_failures"
    if times[0] <= 0 or times[-1] > WIDEST_RATIO * times[0]:
        return "out_of_range"
    if name == "exponential":
        mean = total_time / failed.size
        return _Found(Exponential(mean), {"mean": Estimate(mean, *exponential_span(mean, failed.size))})
    # Working in a unit taken from the records makes the result the same in any unit.
    unit = math.exp(failed.total(np.log(failed.times)) / failed.size)
    family = _FAMILIES[name](sample.in_units_of(unit))
    point = family.maximum()
    if isinstance(point, str):
        return point
    law, farthest = family.law(*point), FARTHEST * total_time / unit
    if law.mean > farthest:
        return "beyond_records"
    region = Region(family, *point)
    intervals = {}
    for parameter in dict.fromkeys((*PARAMETERS[name], "mean")):
        quantity, factor = attrgetter(parameter), unit if parameter in TIME_PARAMETERS else 1.0
        low, high = region.span(quantity)
        unbounded = high > (farthest if parameter in TIME_PARAMETERS else math.sqrt(WIDEST_RATIO))
        intervals[parameter] = Estimate(quantity(law) * factor, low * factor, None if unbounded else high * factor)
    if isinstance(law, Weibull):
        return _Found(replace(law, scale=law.scale * unit), intervals)
    return _Found(replace(law, mean=law.mean * unit), intervals)


def _describe(found: _Found, sample: Sample, estimate: KaplanMeier, times: tuple[float, ...]) -> Fit:
    law, units = found.law, sample.everyone.size
    densities, survivals = sample.log_sums(law)
    log_likelihood, k = densities + survivals, len(PARAMETERS[law.name])
    common = Fit(
        mean=law.mean,
        log_likelihood=log_likelihood,
        log_density_sum=densities,
        log_survival_sum=survivals,
        parameter_count=k,
        aicc=2 * k - 2 * log_likelihood + 2 * k * (k + 1) / (units - k - 1) if units > k + 1 else None,
        intervals=found.intervals,
        largest_gap=largest_gap(law, estimate),
        goodness=goodness(law, sample, estimate),
        survival=(1.0, *np.exp(law.log_sf(times[1:])).tolist()),
    )
    match law:
        case DN():
            return MeanCvFit(**vars(common), cv=law.cv)
        case DM():
            return DmFit(**vars(common), cv=law.cv, median=law.median, shape=law.shape)
        case Weibull():
            return WeibullFit(**vars(common), scale=law.scale, shape=law.shape)
    return common

"""Maximum likelihood for each distribution, and their ranking."""

import math
from collections import Counter
from dataclasses import dataclass, replace

import numpy as np

from reportgen.description.models import Records
from reportgen.methods.distributions import DM, DN, Distribution, Exponential, LawName, Weibull
from reportgen.methods.estimate import Estimate
from reportgen.methods.lives.exponential import exponential_mean
from reportgen.methods.lives.families import FAMILIES
from reportgen.methods.lives.goodness import goodness, rounding_step
from reportgen.methods.lives.intervals import Region
from reportgen.methods.lives.likelihood import Likelihood, exponential_log_likelihood
from reportgen.methods.lives.maximum import STEEPEST, maximum
from reportgen.methods.lives.observed import largest_gap, observed_survival, survival_from
from reportgen.methods.lives.results import (
    CONFIDENCE,
    LAW_NAMES,
    PARAMETERS,
    DmFit,
    Fit,
    Fits,
    LifeFits,
    MeanCvFit,
    Reason,
    WeibullFit,
)
from reportgen.methods.lives.sample import Sample

TIME_PARAMETERS = ("mean", "scale")
# A time this many times the operating time of all the units together is no finding of the records.
FARTHEST = 1000
WIDEST_RATIO = 1e12
MOST_MODES = 20
# The gain of L over the exponential that shows a shape below 1, one-sided at 5 %: 1.645²/2.
_FALLING_GAIN = 1.3528
_CURVE_POINTS = 80


@dataclass(frozen=True)
class _Found:
    law: Distribution
    intervals: dict[str, Estimate]
    has_falling_rate: bool = False
    beyond_records: bool = False


def fit(records: Records) -> LifeFits:
    """All causes of failure together, and under `modes` each of the commonest causes with the others censored."""
    failures: Counter[str] = Counter()
    for cause, count in zip(records.causes or (), records.counts, strict=False):
        failures[cause] += count
    causes = sorted(filter(None, failures), key=lambda cause: (-failures[cause], cause))
    # Far from a maximum the terms overflow, and such points are simply passed over.
    with np.errstate(all="ignore"):
        return replace(_fit(records), modes={cause: _fit(records.only(cause)) for cause in causes[:MOST_MODES]})


def _fit(records: Records) -> LifeFits:
    sample = Sample.of(records)
    estimate, rounding = observed_survival(sample), rounding_step(sample)
    as_rounded = Sample.of(records, rounding) if rounding else sample
    longest = float(sample.everyone.times.max(initial=0))
    # Closer together at the start, where a curve can fall steeply.
    times = estimate.start + (longest - estimate.start) * np.linspace(0, 1, _CURVE_POINTS + 1) ** 1.5

    def described(found: _Found) -> Fit:
        gap = largest_gap(found.law, estimate, rounding, sample.entered.size > 0)
        densities, survivals, intervals, entries = sample.log_sums(found.law)
        log_likelihood, k = densities + survivals + intervals - entries, len(PARAMETERS[found.law.name])
        common = Fit(
            mean=found.law.mean,
            log_likelihood=log_likelihood,
            log_density_sum=densities,
            log_survival_sum=survivals,
            log_interval_sum=intervals,
            log_entry_sum=entries,
            parameter_count=k,
            aicc=_aicc(log_likelihood, k, sample.everyone.size),
            intervals=found.intervals,
            beyond_records=found.beyond_records,
            largest_gap=gap,
            goodness=goodness(found.law, as_rounded, gap / max(1 - estimate.survival[-1], 1e-300)),
            survival=tuple(survival_from(found.law, estimate.start, times).tolist()),
        )
        return _with_parameters(common, found.law)

    found = {name: _maximise(name, sample) for name in LAW_NAMES}
    fitted = {name: described(one) for name, one in found.items() if isinstance(one, _Found)}
    ranking = tuple(sorted(fitted, key=lambda name: _rank(fitted[name])))
    weibull = found["weibull"]
    return LifeFits(
        best=ranking[0] if ranking else None,
        fits=Fits(**fitted),  # type: ignore[arg-type]
        ranking=ranking,
        missing={name: reason for name, reason in found.items() if isinstance(reason, str)},
        early_failures=isinstance(weibull, _Found) and weibull.has_falling_rate and not _rises_late(fitted["weibull"]),
        unit=records.unit,
        units=sample.everyone.size,
        failures=sample.failures,
        failures_between_bounds=sample.bounded.size,
        late_entries=sample.entered.size,
        rounding=rounding or None,
        total_time=sample.total_time,
        longest_time=longest,
        confidence=CONFIDENCE,
        kaplan_meier=estimate,
        curve_times=tuple(times.tolist()),
    )


def _rises_late(fit: Fit) -> bool:
    """Whether the oldest units fail far more often than the fit expects, as at the end of a bathtub curve."""
    if fit.goodness is None or not fit.goodness.poor:
        return False
    last = fit.goodness.cells[-1]
    return last.observed > last.expected + 2 * math.sqrt(last.expected)


def _aicc(log_likelihood: float, k: int, units: int) -> float | None:
    """The corrected Akaike criterion 2k − 2L + 2k(k + 1)/(n − k − 1), for k parameters and n units."""
    return 2 * k - 2 * log_likelihood + 2 * k * (k + 1) / (units - k - 1) if units > k + 1 else None


def _rank(fit: Fit) -> tuple[float, int]:
    """A tie goes to the simpler law, then by `LAW_NAMES`; rounding keeps the time unit from breaking it."""
    return math.inf if fit.aicc is None else round(fit.aicc, 7), fit.parameter_count


def _maximise(name: LawName, sample: Sample) -> _Found | Reason:
    times = sample.everyone.times
    if not sample.failures:
        return "no_failures"
    if times[0] <= 0 or times[-1] > WIDEST_RATIO * times[0]:
        return "out_of_range"
    if sample.known_time <= 1e-9 * sample.total_time:
        return "undetermined"
    if name != "exponential":
        return _two_parameters(name, sample)
    mean = exponential_mean(sample)
    assert mean.value is not None
    return _Found(Exponential(mean.value), {"mean": mean})


def _two_parameters(name: LawName, sample: Sample) -> _Found | Reason:
    unit, family = sample.typical_time, FAMILIES[name]
    likelihood = Likelihood(family, sample.in_units_of(unit))
    point = maximum(likelihood)
    if isinstance(point, str):
        return point
    law, farthest = family.law(float(point[0]), float(point[1]), unit), FARTHEST * sample.total_time
    is_falling = isinstance(law, Weibull) and law.shape < 1 and _gain_over_exponential(law, sample) > _FALLING_GAIN
    # Early failures are a finding of the records even though the mean is not.
    if law.mean > (1e100 if is_falling else farthest):
        return "beyond_records"
    if not math.isfinite(sum(sample.log_sums(law))):
        return "undetermined"
    intervals = {}
    for parameter, (low, high) in Region(likelihood, point).spans().items():
        factor, limit = (unit, farthest) if parameter in TIME_PARAMETERS else (1.0, 10 * STEEPEST)
        value = getattr(law, parameter)
        is_open = high * factor > limit or (high > 100 * value / factor and not sample.is_plain)
        intervals[parameter] = Estimate(value, min(low * factor, value), None if is_open else max(high * factor, value))
    return _Found(law, intervals, is_falling, law.mean > farthest)


def _gain_over_exponential(law: Distribution, sample: Sample) -> float:
    densities, survivals, intervals, entries = sample.log_sums(law)
    rates = 1 / np.array([exponential_mean(sample).value])
    return densities + survivals + intervals - entries - float(exponential_log_likelihood(sample, rates)[0])


def _with_parameters(common: Fit, law: Distribution) -> Fit:
    match law:
        case DN():
            return MeanCvFit(**vars(common), cv=law.cv)
        case DM():
            return DmFit(**vars(common), cv=law.cv, median=law.median, shape=law.shape)
        case Weibull():
            return WeibullFit(**vars(common), scale=law.scale, shape=law.shape)
    return common

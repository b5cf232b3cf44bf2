"""Distributions that the records leave possible, drawn in proportion to their likelihood.

The prior gives each distribution the same weight, and is flat in the logarithms of the mean and of the coefficient of
variation between bounds. The posterior is found on a grid with one random point in each cell.
"""

import math
import zlib
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from reportgen.description.models import Life
from reportgen.methods.distributions import DM_CV_LIMIT, Distribution, Exponential, Floats, LawName
from reportgen.methods.estimate import Estimate
from reportgen.methods.lives.elements import Fitted, law_used
from reportgen.methods.lives.families import FAMILIES
from reportgen.methods.lives.likelihood import Likelihood, exponential_log_likelihood
from reportgen.methods.lives.results import CONFIDENCE, LAW_NAMES, Fit, LifeFits
from reportgen.methods.lives.sample import Sample
from reportgen.methods.lives.wear import WearLife, draw_wear_laws

DRAWS = 200
# The prior's bounds. Those of the mean are this factor below the first failure and above the longest record.
MEAN_REACH = 30
LEAST_CV, MOST_CV = 0.05, 3.0
# The bounds move out to keep the fitted mean, and the fitted cv, at least this factor inside.
MEAN_MARGIN, CV_MARGIN = 10, 2
_COARSE, _FINE = 12, 32
# A point whose L is lower than the best by this much has no weight to speak of.
_NEGLIGIBLE = 12


@dataclass(frozen=True)
class _Posterior:
    """Points of one distribution, with the logarithms of their means and of their weights."""

    name: LawName
    points: Floats
    log_means: Floats
    log_weights: Floats


def draw_laws(
    life: Life, fits: Fitted, seed: int, count: int = DRAWS, distinct: int | None = None
) -> tuple[Distribution, ...]:
    """Equally likely distributions of a fitted life, in random order: of every kind, or of the one that is asked for.

    They are spread evenly over the possible means, and repeat when fewer are to be `distinct`. The same records and
    seed give the same draws, so parts that share a log share its error.
    """
    series = life.readings.series if life.readings else ()
    observed = [life.records.times] if life.records else [unit.values for unit in series]
    rng = np.random.default_rng([seed, zlib.crc32(np.concatenate(observed).tobytes())])
    drawn: Sequence[Distribution]
    if isinstance(fits, WearLife):
        drawn = draw_wear_laws(fits, distinct or count, rng)
    else:
        drawn = _from_records(life, fits, distinct or count, rng)
    return tuple(drawn[index % len(drawn)] for index in rng.permutation(count).tolist())


def _from_records(life: Life, fits: LifeFits, count: int, rng: np.random.Generator) -> list[Distribution]:
    assert life.records is not None
    sample = Sample.of(life.records)
    used = fits.fits[law_used(life, fits)]
    assert used is not None
    prior = _prior(sample, used.law)
    floor = used.log_likelihood - _NEGLIGIBLE
    is_open = life.distribution == "auto" and not fits.is_beyond_records(fits.best)
    names = LAW_NAMES if is_open else (used.law.name,)
    possible = [name for name in names if (fit := fits.fits[name]) is None or fit.log_likelihood > floor]
    with np.errstate(all="ignore"):
        parts = [_posterior(name, sample, fits.fits[name], prior, rng) for name in possible]
    laws = [(part, row) for part in parts for row in range(len(part.points))]
    order = np.argsort(np.concatenate([part.log_means for part in parts]), kind="stable")
    log_weights = np.concatenate([part.log_weights for part in parts])[order]
    cumulative = np.cumsum(np.exp(log_weights - log_weights.max()))
    shares = (np.arange(count) + 0.5) / count
    chosen = order[np.searchsorted(cumulative, shares * cumulative[-1])]
    unit = sample.typical_time
    return [_law(laws[index][0], laws[index][1], unit) for index in chosen.tolist()]


def spread(point: float | None, values: Iterable[float]) -> Estimate:
    """The central 95 % of the values that the draws gave, widened if need be to hold the point estimate."""
    tail = (1 - CONFIDENCE) / 2
    ordered = sorted(values)
    outside = int(tail * len(ordered) - 0.5)
    low, high = ordered[outside], ordered[-1 - outside]
    if point is not None:
        low, high = min(low, point), max(high, point)
    return Estimate(point, low, high if high < math.inf else None)


def _prior(sample: Sample, fitted: Distribution) -> Floats:
    """Rows of the lower and upper bounds of ln mean and ln cv."""
    first, longest = sample.all_failures.times[0], sample.everyone.times[-1]
    lower = [min(first / MEAN_REACH, fitted.mean / MEAN_MARGIN), min(LEAST_CV, fitted.cv / CV_MARGIN)]
    upper = [max(longest * MEAN_REACH, fitted.mean * MEAN_MARGIN), max(MOST_CV, fitted.cv * CV_MARGIN)]
    return np.log([lower, upper])


def _posterior(name: LawName, sample: Sample, fit: Fit | None, prior: Floats, rng: np.random.Generator) -> _Posterior:
    unit = sample.typical_time
    scaled = sample.in_units_of(unit)
    if name == "exponential":
        prior = prior[:, :1]
    elif name == "dm":
        prior = np.minimum(prior, [math.inf, math.log(0.999 * DM_CV_LIMIT)])
    likelihood = Likelihood(FAMILIES[name], scaled) if name in FAMILIES else None

    def evaluated(logs: Floats) -> tuple[Floats, Floats]:
        means = np.exp(logs[:, 0]) / unit
        if likelihood is None:
            return means[:, None], exponential_log_likelihood(scaled, 1 / means)
        points = np.column_stack(likelihood.family.point(means, np.exp(logs[:, 1])))
        return points, likelihood.at(points)

    # A coarse grid finds the wide slopes of a small sample, and the fit's intervals the narrow peak of a large one.
    logs = _grid(prior, _COARSE, rng)
    values = evaluated(logs)[1]
    top = values.max() if fit is None else fit.log_likelihood + sample.failed.size * math.log(unit)
    weighty, cell = logs[values >= top - _NEGLIGIBLE], 1.5 * (prior[1] - prior[0]) / _COARSE
    corners = [weighty - cell, weighty + cell, *([_peak(fit)[:, : prior.shape[1]]] if fit else [])]
    marked = np.concatenate(corners).clip(prior[0], prior[1])
    box = np.array([marked.min(axis=0), marked.max(axis=0)])
    logs = _grid(box, _FINE if likelihood else 8 * _FINE, rng)
    points, values = evaluated(logs)
    share_of_prior = np.prod((box[1] - box[0]) / (prior[1] - prior[0])) / len(logs)
    return _Posterior(name, points, logs[:, 0], values + np.log(share_of_prior))


def _peak(fit: Fit) -> Floats:
    """Two corners around the maximum, twice as far from it as the ends of the intervals."""

    def reach(estimate: Estimate) -> float:
        if not (estimate.value and estimate.low and estimate.high):
            return math.inf
        return 2 * math.log(max(estimate.high / estimate.value, estimate.value / estimate.low))

    mean = fit.intervals["mean"]
    scatter = fit.intervals.get("cv") or fit.intervals.get("shape") or mean
    # Below the shape of 1, ln cv moves faster than ln shape.
    steepness = 1 + math.log(max(1, fit.law.cv)) if "shape" in fit.intervals else 1
    centre, widths = np.log([fit.mean, fit.law.cv]), np.array([reach(mean), reach(scatter) * steepness])
    return np.array([centre - widths, centre + widths])


def _grid(box: Floats, cells: int, rng: np.random.Generator) -> Floats:
    corners = np.indices([cells] * box.shape[1]).reshape(box.shape[1], -1).T
    return np.asarray(box[0] + (corners + rng.random(corners.shape)) / cells * (box[1] - box[0]))


def _law(part: _Posterior, row: int, unit: float) -> Distribution:
    point = part.points[row].tolist()
    return FAMILIES[part.name].law(point[0], point[1], unit) if part.name in FAMILIES else Exponential(point[0] * unit)

"""A DN life from readings of wear, taken as a Wiener process whose drift differs from unit to unit."""

import math
from dataclasses import dataclass, replace
from statistics import fmean, variance

import numpy as np

from reportgen.description.models import Readings, UnitReadings
from reportgen.methods.distributions import DN, Floats, LawName
from reportgen.methods.estimate import Estimate
from reportgen.methods.lives.results import CONFIDENCE

# Those of a DN life that is typed.
LEAST_CV, MOST_CV = 0.001, 10.0
# A drawn mean life is at most this many times the fitted one, which is how a drift near zero is bounded.
_FARTHEST = 30
_DRAWS_FOR_INTERVAL = 4000


@dataclass(frozen=True)
class UnitWear:
    """`slope` is its rise over its `time` observed; `squares` is Σ(Δx − slope·Δt)²/Δt over its increments."""

    id: str
    readings: int
    time: float
    slope: float
    squares: float


@dataclass(frozen=True)
class Wear:
    """The reading starts at `start` and has `distance` to go to `limit`; both it and `drift` may be negative."""

    limit: float
    start: float
    distance: float
    drift: float
    # σ², of the increments per unit of time.
    noise_variance: float
    # Of the units' slopes, then the part of it that the noise explains, and s², which is the rest.
    slope_variance: float
    slope_noise: float
    unit_variance: float
    units: tuple[UnitWear, ...]
    # The largest share of the distance that a unit was seen to cover.
    reached: float
    # The drift in the later half of the readings over that in the earlier half, if they differ beyond chance.
    drift_change: float | None


@dataclass(frozen=True)
class WearFit:
    mean: float
    cv: float
    intervals: dict[str, Estimate]

    @property
    def law(self) -> DN:
        return DN(self.mean, self.cv)


@dataclass(frozen=True)
class WearLife:
    """`best` and `fits` read as those of records do. `best` is None when the readings do not approach the limit."""

    best: LawName | None
    fits: dict[LawName, WearFit | None]
    wear: Wear
    unit: str | None
    units: int
    longest_time: float
    confidence: float


def fit_wear(readings: Readings, limit: float) -> WearLife:
    """Mean L/m and cv² = σ²/(m·L) + s²/m², for the drift m, the distance L to the limit, and σ², s² as in `Wear`."""
    wear = _wear(readings, limit)
    longest = max(series.times[-1] for series in readings.series)
    fits: dict[LawName, WearFit | None] = dict.fromkeys(("dn", "dm", "weibull", "exponential"))
    life = WearLife(None, fits, wear, readings.unit, len(wear.units), longest, CONFIDENCE)
    if wear.drift * wear.distance <= 0 or not (len(wear.units) > 1 or _noise_freedom(wear)):
        return life
    mean = wear.distance / wear.drift
    cv = float(_cv(wear.distance, np.array(wear.drift), np.array(wear.noise_variance), np.array(wear.unit_variance)))
    tail = (1 - CONFIDENCE) / 2
    low, high = np.quantile(_posterior(wear, _DRAWS_FOR_INTERVAL, np.random.default_rng(0))[1], [tail, 1 - tail])
    cvs = Estimate(cv, min(float(low), cv), None if high >= MOST_CV else max(float(high), cv))
    return replace(life, best="dn", fits=fits | {"dn": WearFit(mean, cv, {"mean": _mean_interval(wear), "cv": cvs})})


def draw_wear_laws(life: WearLife, count: int, rng: np.random.Generator) -> list[DN]:
    """Equally likely lives, spread evenly over the possible means."""
    means, cvs = _posterior(life.wear, 20 * count, rng)
    return [DN(float(means[index]), float(cvs[index])) for index in np.argsort(means, kind="stable")[10::20]]


def _wear(readings: Readings, limit: float) -> Wear:
    units = tuple(map(_unit_wear, readings.series))
    drift = fmean(unit.slope for unit in units)
    # A unit that was first read at some age is traced back to new along the mean slope.
    start = fmean(series.values[0] - drift * series.times[0] for series in readings.series)
    freedom = sum(unit.readings - 2 for unit in units)
    noise = math.fsum(unit.squares for unit in units) / freedom if freedom else 0.0
    slope_variance = variance(unit.slope for unit in units) if len(units) > 1 else 0.0
    slope_noise = noise * fmean(1 / unit.time for unit in units)
    distance = limit - start
    shares = ((value - start) / distance for series in readings.series for value in series.values)
    return Wear(
        limit=limit,
        start=start,
        distance=distance,
        drift=drift,
        noise_variance=noise,
        slope_variance=slope_variance,
        slope_noise=slope_noise,
        unit_variance=max(slope_variance - slope_noise, 0.0),
        units=units,
        reached=max(shares) if distance else 0.0,
        drift_change=_drift_change(readings),
    )


def _unit_wear(series: UnitReadings) -> UnitWear:
    time = series.times[-1] - series.times[0]
    slope = (series.values[-1] - series.values[0]) / time
    steps, rises = np.diff(series.times), np.diff(series.values)
    return UnitWear(series.id, len(series.times), time, slope, math.fsum((rises - slope * steps) ** 2 / steps))


def _drift_change(readings: Readings) -> float | None:
    """By Student's paired test, at 1 %, of each unit's slopes before and after its middle reading."""
    from scipy.special import stdtrit

    def slope(series: UnitReadings, first: int, last: int) -> float:
        return (series.values[last] - series.values[first]) / (series.times[last] - series.times[first])

    halved = [(series, len(series.times) // 2) for series in readings.series if len(series.times) > 2]
    if len(halved) < 2:
        return None
    early, late = np.array([(slope(series, 0, middle), slope(series, middle, -1)) for series, middle in halved]).T
    error = np.std(late - early, ddof=1) / math.sqrt(len(halved))
    differ = abs(np.mean(late - early)) > stdtrit(len(halved) - 1, 0.995) * error
    return float(late.mean() / early.mean()) if differ and early.mean() else None


def _noise_freedom(wear: Wear) -> int:
    return sum(unit.readings - 2 for unit in wear.units)


def _cv(distance: float, drift: Floats, noise: Floats, unit_variance: Floats) -> Floats:
    return np.asarray(np.sqrt(noise / (drift * distance) + unit_variance / drift**2).clip(LEAST_CV, MOST_CV))


def _mean_interval(wear: Wear) -> Estimate:
    """From Student's interval of the mean slope. With one unit, its error is that of the noise alone."""
    from scipy.special import stdtrit

    count, speed, distance = len(wear.units), abs(wear.drift), abs(wear.distance)
    error = math.sqrt(max(wear.slope_variance, wear.slope_noise) / count)
    margin = error * float(stdtrit(count - 1 or _noise_freedom(wear), (1 + CONFIDENCE) / 2))
    return Estimate(
        distance / speed, distance / (speed + margin), distance / (speed - margin) if margin < speed else None
    )


def _posterior(wear: Wear, count: int, rng: np.random.Generator) -> tuple[Floats, Floats]:
    """Means and cvs, with priors flat in the drift and in the logarithms of the two variances."""

    def factors(freedom: int) -> Floats:
        return freedom / rng.chisquare(freedom, count) if freedom else np.ones(count)

    noise_factors = factors(_noise_freedom(wear))
    slope_noise = wear.slope_noise * noise_factors
    slope_variance = np.maximum(wear.slope_variance * factors(len(wear.units) - 1), slope_noise)
    speeds = abs(wear.drift) + np.sqrt(slope_variance / len(wear.units)) * rng.standard_normal(count)
    speeds, distance = np.maximum(speeds, abs(wear.drift) / _FARTHEST), abs(wear.distance)
    return distance / speeds, _cv(distance, speeds, wear.noise_variance * noise_factors, slope_variance - slope_noise)

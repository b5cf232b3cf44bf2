"""The survival that the records show with no distribution assumed."""

import numpy as np

from reportgen.methods.distributions import Distribution, Floats
from reportgen.methods.lives.results import NORMAL_QUANTILE, KaplanMeier
from reportgen.methods.lives.sample import Sample, cumulative_hazard

# With late entry, one failure among the first few units at risk would pull the whole estimate down.
FEWEST_AT_RISK = 10
_MOST_ROUNDS = 3000
_SETTLED = 2e-6


def observed_survival(sample: Sample) -> KaplanMeier:
    """Kaplan and Meier's estimate, or Turnbull's when some failures are known only between bounds."""
    start = _start(sample)
    return _turnbull(sample, start) if sample.bounded.size else _kaplan_meier(sample, start)


def largest_gap(law: Distribution, estimate: KaplanMeier, rounding: float = 0, has_late_entry: bool = False) -> float:
    """Kolmogorov's distance, taken just before and just after each fall of the estimate.

    With late entry, the falls at which few units were at risk are left out: there the estimate is mostly chance.
    """
    ends = np.array(estimate.times) + rounding / 2
    starts = np.array(estimate.fall_starts or estimate.times) - rounding / 2
    observed = np.array([1.0, *estimate.survival[:-1], *estimate.survival])
    gaps = np.abs(survival_from(law, estimate.start, np.append(starts, ends)) - observed)
    if has_late_entry and estimate.at_risk:
        gaps = gaps[np.tile(estimate.at_risk, 2) >= min(FEWEST_AT_RISK, max(estimate.at_risk) / 2)]
    return float(gaps.max())


def survival_from(law: Distribution, start: float, times: Floats) -> Floats:
    """R(t)/R(start): the survival of the units that reach the age `start`."""
    hazards = cumulative_hazard(law, np.append(start, np.maximum(times, start)))
    return np.asarray(np.exp(hazards[0] - hazards[1:]))


def _start(sample: Sample) -> float:
    """The age from which the estimate runs: the first entry, or a later one if a unit fails among very few."""
    if not sample.entered.size:
        return 0.0
    from_new = [0.0] if sample.entered.size < sample.everyone.size else []
    ages = np.append(from_new, sample.entered.times)
    just_after = np.nextafter(ages, np.inf)
    at_risk = sample.everyone.at_least(just_after) - sample.entered.at_least(just_after)
    enough = float(ages[np.argmax(at_risk >= min(FEWEST_AT_RISK, at_risk.max() / 2))])
    failures = sample.all_failures.times
    return enough if len(failures) and failures[0] <= enough < failures[-1] else float(ages[0])


def _kaplan_meier(sample: Sample, start: float) -> KaplanMeier:
    """R = Π(1 − d/n), for d failures among the n units that had entered and not left.

    A unit withdrawn at a failure's time was at risk of it. The interval is Greenwood's, on the log-log scale.
    """
    kept = (sample.failed.times > start) | (start == 0)
    times, failures = sample.failed.times[kept], sample.failed.counts[kept]
    at_risk = sample.everyone.at_least(times) - sample.entered.at_least(times)
    survival = np.cumprod(1 - failures / at_risk)
    variance = np.cumsum(failures / at_risk / (at_risk - failures))
    spread = np.exp(-NORMAL_QUANTILE * np.sqrt(variance) / np.log(survival))
    low, high = (np.where(survival > 0, survival**power, 0.0) for power in (spread, 1 / spread))
    return KaplanMeier(
        times=tuple(times.tolist()),
        at_risk=tuple(map(round, at_risk.tolist())),
        failures=tuple(map(round, failures.tolist())),
        survival=tuple(survival.tolist()),
        low=tuple(low.tolist()),
        high=tuple(high.tolist()),
        start=start,
    )


def _turnbull(sample: Sample, start: float) -> KaplanMeier:
    """Turnbull's self-consistent estimate.

    Each failure is shared among the spans within its bounds in proportion to their probabilities, the product-limit
    estimate of those shares gives new probabilities, and so on until they settle.
    """
    lowers = np.append(np.nextafter(sample.failed.times, 0), sample.bounded.starts).clip(min=start)
    uppers = np.append(sample.failed.times, sample.bounded.times)
    counts = np.append(sample.failed.counts, sample.bounded.counts)
    lowers, uppers, counts = (each[uppers > start] for each in (lowers, uppers, counts))
    starts, ends = _spans(np.append(lowers, sample.running.times), np.append(uppers, sample.entered.times), lowers)
    first, past = np.searchsorted(ends, lowers, "right"), np.searchsorted(ends, uppers, "right")
    others_at_risk = sample.running.at_least(ends) - sample.entered.at_least(ends)
    size = len(ends) + 1
    survival = np.linspace(1, 0.5, size)
    for _ in range(_MOST_ROUNDS):
        weights = counts / np.maximum(survival[first] - survival[past], 1e-300)
        covering = np.cumsum(np.bincount(first, weights, size) - np.bincount(past, weights, size))[:-1]
        failures = np.maximum(covering, 0) * -np.diff(survival)
        at_risk = np.cumsum(failures[::-1])[::-1] + others_at_risk
        # Short of 1, so that units which enter after all the others have failed still have a probability to share.
        hazards = np.clip(failures / np.maximum(at_risk, 1e-300), 0, 1 - 1e-6)
        earlier, survival = survival, np.append(1.0, np.cumprod(1 - hazards))
        if np.abs(survival - earlier).max() < _SETTLED:
            break
    falls = hazards > 1e-6 * hazards.max()
    return KaplanMeier(
        times=tuple(ends[falls].tolist()),
        survival=tuple(survival[1:][falls].tolist()),
        start=start,
        fall_starts=tuple(starts[falls].tolist()),
    )


def _spans(lefts: Floats, rights: Floats, failure_lefts: Floats) -> tuple[Floats, Floats]:
    """The only spans in which the estimate can fall: from a left end to a right end, with no other end between."""
    lefts, rights = np.unique(lefts), np.unique(rights)
    rights = rights[rights > failure_lefts.min()]
    starts = lefts[np.searchsorted(lefts, rights) - 1]
    is_innermost = starts >= np.append(0.0, rights[:-1])
    return starts[is_innermost], rights[is_innermost]

"""95 % intervals that hold for rare events too."""

import math
from statistics import NormalDist

from reportgen.methods.estimate import Estimate

CONFIDENCE = 0.95
_NORMAL_QUANTILE = NormalDist().inv_cdf((1 + CONFIDENCE) / 2)


def student_quantile(histories: int) -> float:
    """Student's t for a two-sided interval, with one degree of freedom fewer than the histories."""
    freedom, z = histories - 1, _NORMAL_QUANTILE
    if freedom >= 50:
        # Fisher's expansion is good to five digits here, and spares the import of SciPy.
        return z + (z**3 + z) / (4 * freedom) + (5 * z**5 + 16 * z**3 + 3 * z) / (96 * freedom**2)
    from scipy.special import stdtrit

    return float(stdtrit(freedom, (1 + CONFIDENCE) / 2))


def rare_event_shift(histories: int) -> float:
    """d = t²/(2N): how far the middle of the score interval lies above the mean count."""
    return student_quantile(histories) ** 2 / (2 * histories)


def count_estimate(mean: float, error: float, histories: int) -> Estimate:
    """The score interval, mean + d ± √((t·error)² + d²): Student's for many events, near Poisson's for few.

    With no event it is the one-sided Poisson bound, −ln(1 − confidence)/N.
    """
    if not mean:
        return Estimate(0.0, 0.0, -math.log(1 - CONFIDENCE) / histories)
    shift = rare_event_shift(histories)
    reach = math.hypot(student_quantile(histories) * error, shift)
    return Estimate(mean, max(0.0, mean - (reach - shift)), mean + shift + reach)


def cost_estimate(mean: float, error: float, dearest_event: float, histories: int, horizon_h: float) -> Estimate:
    """Per hour, from the cost of a history: mean − t·error to mean + c·d + √((t·error)² + (c·d)²).

    With c the dearest event's cost, the upper bound allows for an event too rare to have been seen.
    """
    quantile, shift = student_quantile(histories), dearest_event * rare_event_shift(histories)
    high = mean + shift + math.hypot(quantile * error, shift)
    return Estimate(mean / horizon_h, max(0.0, mean - quantile * error) / horizon_h, high / horizon_h)


def mtbf_estimate(failures: Estimate, horizon_h: float) -> Estimate:
    """T₀ = horizon / failures (Protsenko), with the time after the last failure counted too."""
    return Estimate(*(horizon_h / count if count else None for count in (failures.value, failures.high, failures.low)))


def relative_half_width(estimate: Estimate) -> float | None:
    if estimate.value is None or estimate.low is None or estimate.high is None:
        return None
    if estimate.high == estimate.low:
        return 0.0
    return (estimate.high - estimate.low) / (2 * estimate.value) if estimate.value else None

"""The spares for the horizon when the life itself is uncertain."""

import math
from bisect import bisect_left

import numpy as np

from reportgen.methods.distributions import Floats


def parts_variance(parts: Floats, renewals: Floats, cvs: Floats) -> Floats:
    """Of the parts that one unit uses, when its `renewals` each take one with the probability p = parts/renewals.

    The variance is p²·V + renewals·p·(1 − p). That of the renewals, V, tends to cv² times their mean n in the long run
    and to n itself when they are rare. With x = cv² − 1, V/n = cv² − x/(1 + n)² joins the two for a regular life. For
    cv > 1, V/n = 1 + x·n/(x + n) does, and stays under the 1 + n of a geometric count.
    """
    share = parts / renewals
    excess = cvs**2 - 1
    regular = cvs**2 - excess / (1 + renewals) ** 2
    dispersion = np.where(excess < 0, regular, 1 + excess * renewals / (np.abs(excess) + renewals))
    return np.asarray(parts * (share * dispersion + 1 - share))


def mixed_stock(means: Floats, variances: Floats, confidence: float, least: int = 0) -> tuple[int, float]:
    """The least stock, from `least` up, that covers the demand with this probability on average over the draws.

    Each draw's demand has its mean and variance: binomial when the variance is the smaller, else negative binomial.
    """
    from scipy.special import betainc

    ratio = variances / means
    is_regular = ratio < 1
    # The Poisson distribution is the limit of both.
    chance = np.clip(np.where(is_regular, 1 - ratio, 1 - 1 / ratio), 1e-7, 1 - 1e-7)

    def covered(stock: int) -> float:
        size = np.where(is_regular, means / chance - stock, means * (1 - chance) / chance)
        return float(np.where(size > 0, betainc(np.maximum(size, 1e-300), stock + 1, 1 - chance), 1.0).mean())

    # By Cantelli's inequality, this is enough for every draw.
    most = math.ceil((means + np.sqrt(variances / (1 - confidence))).max())
    stock = least + bisect_left(range(least, most + 1), confidence, key=covered)
    return stock, covered(stock)

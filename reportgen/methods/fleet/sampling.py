"""The number of faulty units in a random sample."""

import math
import sys
from bisect import bisect_left
from dataclasses import dataclass
from fractions import Fraction

import numpy as np
from numpy.typing import NDArray

from reportgen.methods.fleet.results import Acceptance, Characteristic
from reportgen.methods.thresholds import at_most

MOST_TERMS_KEPT = 11
CURVE_POINTS = 60
_NEGLIGIBLE_ACCEPTANCE = 0.01


def faulty_units(share: float, size: int) -> int:
    """Halves round up, in the decimal that was typed: as floats, 0.145 × 100 falls short of 14.5."""
    return math.floor(Fraction(f"{share:.14g}") * size + Fraction(1, 2))


@dataclass(frozen=True)
class SampleCounts:
    """A law on the whole numbers `least` to `most`. `masses` start at `first` and leave out only what underflows."""

    least: int
    most: int
    first: int
    masses: NDArray[np.float64]

    def exactly(self, count: int) -> float:
        return float(self.masses[count - self.first]) if 0 <= count - self.first < len(self.masses) else 0.0

    def up_to(self, count: int) -> float:
        if count >= self.most:
            return 1.0
        return _possible(self.masses[: max(count + 1 - self.first, 0)]) if count >= self.least else 0.0

    def above(self, count: int) -> float:
        if count < self.least:
            return 1.0
        return _possible(self.masses[max(count + 1 - self.first, 0) :]) if count < self.most else 0.0


def _possible(masses: NDArray[np.float64]) -> float:
    """What can happen never meets a risk of zero, however rare it is."""
    return min(max(float(masses.sum()), math.ulp(0)), 1.0)


def _window(least: int, most: int, mean: float, variance: float) -> NDArray[np.float64]:
    reach = 40 * math.sqrt(variance) + 200
    return np.arange(max(least, math.floor(mean - reach)), min(most, math.ceil(mean + reach)), dtype=np.float64)


def _from_ratios(least: int, most: int, counts: NDArray[np.float64], ratios: NDArray[np.float64]) -> SampleCounts:
    """Multiplying outward from the mode keeps the digits that differences of log-factorials lose in a large fleet."""
    mode = int(np.count_nonzero(ratios > 1))
    masses = np.concatenate([np.cumprod(1 / ratios[:mode][::-1])[::-1], [1.0], np.cumprod(ratios[mode:])])
    return SampleCounts(least, most, int(counts[0]) if len(counts) else least, masses / masses.sum())


def hypergeometric(size: int, faulty: int, sample: int) -> SampleCounts:
    """P(m) = C(D, m)·C(N − D, n − m)/C(N, n) for D faulty units among N and a sample of n (Donchak 2013)."""
    least, most = max(0, sample + faulty - size), min(sample, faulty)
    share = faulty / size
    m = _window(least, most, sample * share, sample * share * (1 - share) * (1 - sample / size))
    return _from_ratios(least, most, m, (faulty - m) * (sample - m) / ((m + 1) * (size - faulty - sample + m + 1)))


def binomial(share: float, sample: int) -> SampleCounts:
    """P(m) = C(n, m)·q^m·(1 − q)^(n − m), which Donchak 2013 allows for n/N < 0.1."""
    if share in (0, 1):
        certain = round(share * sample)
        return SampleCounts(certain, certain, certain, np.ones(1))
    m = _window(0, sample, sample * share, sample * share * (1 - share))
    return _from_ratios(0, sample, m, (sample - m) * share / ((m + 1) * (1 - share)))


def acceptance(law: SampleCounts, faulty: int, sample: int, accept: int) -> Acceptance:
    last = min(accept, sample)
    first = max(0, last + 1 - MOST_TERMS_KEPT)
    terms = tuple(_printable(law.exactly(count)) for count in range(first, last + 1))
    probability, before = _printable(law.up_to(accept)), _printable(law.up_to(first - 1))
    return Acceptance(sample, accept, faulty, probability, first, terms, before)


def _printable(probability: float) -> float:
    """Below the normal floats, the digits would be those of the smallest float and not of the probability."""
    return probability if probability >= sys.float_info.min else 0.0


def exact_acceptance(size: int, faulty: int, sample: int, accept: int) -> Acceptance:
    return acceptance(hypergeometric(size, faulty, sample), faulty, sample, accept)


def most_faulty(size: int, sample: int, found: int, risk: float) -> int:
    """The most faulty units with which finding no more than `found` is likelier than `risk`."""
    possible = range(found + 1, size - (sample - found) + 1)
    return found + bisect_left(
        possible, True, key=lambda faulty: at_most(hypergeometric(size, faulty, sample).up_to(found), risk)
    )


def characteristics(size: int, samples: list[tuple[int, int]], marked_units: int) -> tuple[Characteristic, ...]:
    """A curve for each (sample, acceptance number), as far as the flattest is worth drawing and past any mark."""
    ends = (most_faulty(size, sample, min(accept, sample), _NEGLIGIBLE_ACCEPTANCE) + 1 for sample, accept in samples)
    end = min(size, max(*ends, math.ceil(1.1 * marked_units)))
    units = sorted({round(end * point / CURVE_POINTS) for point in range(CURVE_POINTS + 1)})
    shares = tuple(faulty / size for faulty in units)
    return tuple(
        Characteristic(sample, accept, shares, tuple(hypergeometric(size, d, sample).up_to(accept) for d in units))
        for sample, accept in samples
    )

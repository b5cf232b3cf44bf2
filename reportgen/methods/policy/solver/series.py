"""Power series by the discrete Fourier transform, which turns a renewal equation into a division."""

import numpy as np
from numpy.typing import NDArray

from reportgen.methods.distributions import Floats

# The terms past the end of the transform wrap round, so they are damped to this share first.
_DAMPED_TO = 1e-10


def fast_length(least: int) -> int:
    """The next length with no prime factor above 5. SciPy has this, but is slow to import."""
    powers = range(least.bit_length())
    odd: list[int] = [3**threes * 5**fives for threes in powers for fives in powers]
    return min(factor << ((least - 1) // factor).bit_length() for factor in odd)


class Transform:
    """For series along the first axis, of which the first `terms` are wanted."""

    def __init__(self, terms: int) -> None:
        self._terms, self._length = terms, 2 * fast_length(terms)
        self._damping = _DAMPED_TO ** (np.arange(terms) / self._length)

    def forward(self, series: Floats) -> NDArray[np.complexfloating]:
        damped = series[: self._terms].T * self._damping[: len(series)]
        return np.fft.rfft(damped, self._length).T

    def back(self, values: NDArray[np.inexact]) -> Floats:
        return np.asarray((np.fft.irfft(values.T, self._length)[..., : self._terms] / self._damping).T)

"""Power series by the discrete Fourier transform, which turns a renewal equation into a division."""

import numpy as np
from numpy.typing import NDArray

from reportgen.methods.distributions import Floats

# The terms past the end of the transform wrap round, so they are damped to this share first.
_DAMPED_TO = 1e-10


class Transform:
    """For series along the first axis, of which the first `terms` are wanted."""

    def __init__(self, terms: int) -> None:
        from scipy.fft import next_fast_len

        self._terms, self._length = terms, 2 * next_fast_len(terms, real=True)
        self._damping = _DAMPED_TO ** (np.arange(terms) / self._length)

    def forward(self, series: Floats) -> NDArray[np.complexfloating]:
        damped = series[: self._terms].T * self._damping[: len(series)]
        return np.fft.rfft(damped, self._length).T

    def back(self, values: NDArray[np.inexact]) -> Floats:
        return np.asarray((np.fft.irfft(values.T, self._length)[..., : self._terms] / self._damping).T)

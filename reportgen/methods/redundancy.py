"""A group of like units, some of which may be spare: how often it works, and how often it stops."""

import math
from dataclasses import dataclass

import numpy as np

# Past this many failures of the group in an interval, its curve is too steep for the quadrature.
_SMOOTH_FAILURES = 10
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(32)


@dataclass(frozen=True)
class RedundantGroup:
    """`count` independent units, of which `needed` must work. Each fails every `mtbf_h` and is then down `downtime_h`.

    With a `hidden_interval_h`, a failure waits for the next check, and the figures are means over that interval.
    """

    count: int
    needed: int
    mtbf_h: float
    downtime_h: float
    hidden_interval_h: float | None = None

    @property
    def unit_availability(self) -> float:
        """r = U/(U + D); for a hidden unit, that just after a check."""
        return self.mtbf_h / (self.mtbf_h + self.downtime_h)

    @property
    def unavailability(self) -> float:
        """1 − A, where A = Σ_{j ≥ k} C(n, j)·r^j·(1 − r)^(n − j), and a hidden unit has r(t) = r·exp(−t/U)."""
        interval = self.hidden_interval_h
        if interval is None:
            return float(self._fewer_than(self.needed, 0))
        if self.count * interval / self.mtbf_h <= _SMOOTH_FAILURES:
            return float(_WEIGHTS @ self._fewer_than(self.needed, (_NODES + 1) * interval / 2)) / 2
        # Exactly j units work for U/j on average, if the group passes through that state within the interval.
        working = np.arange(self.needed, self.count + 1)
        passed = self._fewer_than(working, interval) - self._fewer_than(working, 0)
        return 1 - self.mtbf_h / interval * float(np.sum(passed / working))

    @property
    def outages_per_h(self) -> float:
        """w = k·C(n, k)·r^k·(1 − r)^(n − k)/U. For hidden units that is −dA/dt, whose mean is the fall of A over T."""
        from scipy.special import betaln, xlogy

        n, k, interval = self.count, self.needed, self.hidden_interval_h
        if interval is not None:
            return float(self._fewer_than(k, interval) - self._fewer_than(k, 0)) / interval
        logarithm = xlogy(k, self.unit_availability) + xlogy(n - k, self._unit_down(0)) - betaln(k, n - k + 1)
        return math.exp(logarithm) / self.mtbf_h

    def _unit_down(self, since_check: float | np.ndarray) -> np.ndarray:
        """1 − r(t), keeping its digits when it is tiny."""
        return np.asarray(-np.expm1(-math.log1p(self.downtime_h / self.mtbf_h) - since_check / self.mtbf_h))

    def _fewer_than(self, working: int | np.ndarray, since_check: float | np.ndarray) -> np.ndarray:
        from scipy.special import betainc

        return np.asarray(betainc(self.count - working + 1, working, self._unit_down(since_check)))

"""Records gathered by time, and what they show with no law assumed."""

from dataclasses import dataclass, replace
from statistics import NormalDist
from typing import Self

import numpy as np

from reportgen.description.models import Records
from reportgen.methods.laws import Floats, Law
from reportgen.methods.lives.results import CONFIDENCE, KaplanMeier

NORMAL_QUANTILE = NormalDist().inv_cdf((1 + CONFIDENCE) / 2)


@dataclass(frozen=True)
class Group:
    """Distinct times in rising order, with the number of units at each."""

    times: Floats
    counts: Floats

    @property
    def size(self) -> int:
        return round(float(self.counts.sum()))

    def total(self, values: Floats) -> float:
        # Not a dot product, whose last digits depend on the BLAS build and its threads.
        return float((self.counts * values).sum())


@dataclass(frozen=True)
class Sample:
    failed: Group
    running: Group

    @classmethod
    def of(cls, records: Records) -> Self:
        times, counts = np.array(records.times, dtype=np.float64), np.array(records.counts, dtype=np.float64)
        failed = np.array(records.failed, dtype=bool)

        def group(chosen: np.typing.NDArray[np.bool_]) -> Group:
            distinct, position = np.unique(times[chosen], return_inverse=True)
            return Group(distinct, np.bincount(position, counts[chosen], len(distinct)).astype(np.float64))

        # A unit that has not run yet says nothing about its life.
        return cls(group(failed & (counts > 0)), group(~failed & (counts > 0) & (times > 0)))

    @property
    def everyone(self) -> Group:
        times = np.concatenate([self.failed.times, self.running.times])
        order = np.argsort(times, kind="stable")
        return Group(times[order], np.concatenate([self.failed.counts, self.running.counts])[order])

    def in_units_of(self, unit: float) -> "Sample":
        return Sample(*(replace(group, times=group.times / unit) for group in (self.failed, self.running)))

    def log_sums(self, law: Law) -> tuple[float, float]:
        """The log-likelihood of the failures, and of the units still running."""
        return self.failed.total(law.log_pdf(self.failed.times)), self.running.total(law.log_sf(self.running.times))


def kaplan_meier(sample: Sample) -> KaplanMeier:
    """A unit withdrawn at a failure's time was at risk of it. The interval is Greenwood's, on the log-log scale."""
    everyone, failures = sample.everyone, sample.failed.counts
    at_risk = np.cumsum(everyone.counts[::-1])[::-1][np.searchsorted(everyone.times, sample.failed.times)]
    survival = np.cumprod(1 - failures / at_risk)
    with np.errstate(all="ignore"):
        spread = np.exp(
            -NORMAL_QUANTILE * np.sqrt(np.cumsum(failures / at_risk / (at_risk - failures))) / np.log(survival)
        )
        low, high = (np.where(survival > 0, survival**power, 0.0) for power in (spread, 1 / spread))
    return KaplanMeier(
        times=tuple(sample.failed.times.tolist()),
        at_risk=tuple(map(round, at_risk.tolist())),
        failures=tuple(map(round, failures.tolist())),
        survival=tuple(survival.tolist()),
        low=tuple(low.tolist()),
        high=tuple(high.tolist()),
    )

"""Histories of one element, run in chunks of bounded size and kept only as sums."""

import hashlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np

from reportgen.methods.distributions import Floats
from reportgen.methods.policy import effort
from reportgen.methods.policy.plans import PolicyItem, ReplacementRule
from reportgen.methods.policy.renewals import simulate


@dataclass(frozen=True)
class Tally:
    """Sums over histories, with a column for each rule: of 1, f, s, f², f·s and s² for failures f and services s."""

    sums: Floats

    @classmethod
    def empty(cls, rules: int) -> Self:
        return cls(np.zeros((6, rules)))

    @classmethod
    def of(cls, failures: Floats, services: Floats) -> Self:
        terms = (np.ones_like(failures), failures, services, failures**2, failures * services, services**2)
        return cls(np.array([term.sum(1) for term in terms]))

    def __add__(self, other: Self) -> Self:
        return type(self)(self.sums + other.sums)

    def mean(self, per_failure: float, per_service: float) -> Floats:
        """Of a weighted count in one history."""
        histories, failures, services = self.sums[:3]
        return np.asarray((per_failure * failures + per_service * services) / histories)

    def squared_error(self, per_failure: float, per_service: float) -> Floats:
        """The variance of that mean."""
        histories, f, s, ff, fs, ss = self.sums
        scatter = (
            per_failure**2 * (ff - f * f / histories)
            + 2 * per_failure * per_service * (fs - f * s / histories)
            + per_service**2 * (ss - s * s / histories)
        )
        return np.asarray(np.maximum(scatter, 0) / (histories * (histories - 1)))


@dataclass(frozen=True)
class Sampler:
    horizon_h: float
    seed: int
    meter: effort.EffortCounter

    def stream(self, item: PolicyItem, purpose: str) -> np.random.Generator:
        """It depends on the element's id and not on its place, so the other elements cannot change it."""
        digest = hashlib.sha256(f"{self.seed}/{purpose}/{item.id}".encode(errors="surrogatepass")).digest()
        return np.random.Generator(np.random.SFC64(int.from_bytes(digest)))

    def chunks(
        self, item: PolicyItem, rules: Sequence[ReplacementRule], histories: int, units: int, rng: np.random.Generator
    ) -> Iterator[tuple[Floats, Floats]]:
        """The failures and services of `units` units together, by rule and history."""
        cells = effort.CELLS if len(rules) == 1 else effort.SHARED_CELLS
        pieces = -(-histories // max(1, cells // (len(rules) * units)))
        work = effort.work(item.law, rules, self.horizon_h, histories * units) / pieces
        for piece in range(pieces):
            size = (histories + piece) // pieces
            failures, services = simulate(item.law, rules, self.horizon_h, size * units, rng, item.replaced)
            shape = (len(rules), units, size)
            yield failures.reshape(shape).sum(1, float), services.reshape(shape).sum(1, float)
            self.meter.advance(work)

    def compare(self, item: PolicyItem, rules: Sequence[ReplacementRule], histories: int, purpose: str) -> Tally:
        """The rules on common random numbers. Of a numerous element only some units are run, and scaled up."""
        units = effort.units_to_compare(item, self.horizon_h)
        scale = item.count / units
        tally = Tally.empty(len(rules))
        for failures, services in self.chunks(item, rules, histories, units, self.stream(item, purpose)):
            tally += Tally.of(failures * scale, services * scale)
        return tally

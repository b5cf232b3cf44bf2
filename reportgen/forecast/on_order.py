"""How many of a part are on order, where its demands are no Poisson stream.

Units that a check finds failed or worn ask at the same visit, and so do all the assets if they are of one age. A unit
that wears does not ask again soon. So the units are counted binomially, instant by instant of the calendar.
"""

import math
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from reportgen.methods.distributions import Floats

# Instants with like demands are taken together, in so many groups.
_GROUPS = 12
# Where a demand stands among those of its visit: Gauss's three points on (0, 1), with their weights.
_PLACES, _PLACE_WEIGHTS = 0.5 + math.sqrt(0.15) * np.array([-1, 0, 1]), np.array([5, 8, 5]) / 18
# A unit that asks again this readily is as good as a Poisson source.
_MEMORYLESS = 0.999


@dataclass(frozen=True, eq=False)
class DemandCourse:
    """One unit's demands, cell by cell: those `spread` over the cell, and those `at_end`, which a visit makes.

    It repeats, unless it `is_from_new`.
    """

    lengths_h: Floats
    spread: Floats
    at_end: Floats
    is_from_new: bool = False

    @cached_property
    def _ends_h(self) -> Floats:
        return self.lengths_h.cumsum()

    @cached_property
    def _sums(self) -> Floats:
        """From the start to each cell's edge: the time, and the demands of either kind."""
        return np.hstack([np.zeros((3, 1)), np.cumsum([self.lengths_h, self.spread, self.at_end], axis=1)])

    def before(self, times_h: Floats) -> Floats:
        """The demands up to each time, without those of a visit at that very time."""
        edges, spread, at_ends = self._sums
        turns, within = np.divmod(times_h - 1e-9 * edges[-1], edges[-1])
        so_far = turns * (spread[-1] + at_ends[-1]) + np.interp(within, edges, spread)
        so_far += at_ends[self._ends_h.searchsorted(within)]
        return np.asarray(np.maximum(so_far, 0) if self.is_from_new else so_far)

    @lru_cache(maxsize=64)  # noqa: B019
    def within(self, window_h: float) -> tuple[Floats, Floats, Floats]:
        """For each span in which no visit enters or leaves the window: its length, its demands, and the window's."""
        ends = self._ends_h
        edges = np.unique(np.concatenate([[0], ends, (ends[self.at_end > 0] + window_h) % ends[-1]]))
        middles, lengths = (edges[:-1] + edges[1:]) / 2, np.diff(edges)
        rates = (self.spread / self.lengths_h)[np.minimum(np.searchsorted(ends, middles), len(ends) - 1)]
        return lengths, rates * lengths, self.before(middles) - self.before(middles - window_h)

    @lru_cache(maxsize=64)  # noqa: B019
    def at_visits(self, window_h: float) -> tuple[Floats, Floats]:
        """Each visit's demands, and those in the window before it. A part that is due that day has come."""
        times = self._ends_h[self.at_end > 0]
        return self.at_end[self.at_end > 0], self.before(times) - self.before(
            times - window_h + 2e-9 * self._ends_h[-1]
        )


@dataclass(frozen=True, eq=False)
class OnOrder:
    """`readiness` is 1 for a unit that asks again regardless of when it last did, and 0 for one that cannot so soon.

    A call-out for a lost group asks for `batch` parts at once, `batches_per_h` times in each asset.
    """

    course: DemandCourse
    count: int
    sets: int
    lead_time_h: float
    is_one_age: bool
    readiness: float
    is_memoryless: bool
    batch: int = 1
    batches_per_h: float = 0
    # A group that is not lost has fewer failed units at a check: so many fewer of an asset's can ask beside one.
    kept_apart: float = 0
    # The share of the units that are not waiting, and so can ask.
    active: float = 1

    @cached_property
    def peak(self) -> float:
        """The mean number on order at the worst time, for assets of one age."""
        each = self.count * float(self.course.within(self.lead_time_h)[2].max())
        return self.sets * (each + self.batch * self.batches_per_h * self.lead_time_h)

    @cached_property
    def _size(self) -> int:
        usual = (
            self.sets * self.count * (self.course.spread.sum() + self.course.at_end.sum()) / self.course.lengths_h.sum()
        )
        usual = self.lead_time_h * (usual + self.sets * self.batch * self.batches_per_h) + self.peak / self.sets
        peak = self.peak if self.is_one_age else usual
        return math.ceil(peak + 8 * math.sqrt(peak * max(self.batch, 1 + self.peak / self.sets)) + 3 * self.batch + 12)

    @cached_property
    def over_time(self) -> Floats:
        """The chance of 0, 1, … on order at a random instant."""
        return self._add(self._assets(self.lead_time_h, self.sets), self._batches(self.lead_time_h, self.sets))

    def seen(self, window_h: float, is_first: bool = False) -> Floats:
        """The chance that a demand finds 0, 1, … others ahead of it within the window. It may be its asset's first."""
        if (window_h, is_first) not in self._seen:
            self._seen[window_h, is_first] = self._ahead(window_h, is_first)
        return self._seen[window_h, is_first]

    @cached_property
    def _seen(self) -> dict[tuple[float, bool], Floats]:
        return {}

    def _ahead(self, window_h: float, is_first: bool) -> Floats:
        together = self.sets if self.is_one_age else 1
        (lengths, spread, recent), (asked, earlier) = self.course.within(window_h), self.course.at_visits(window_h)
        others = together * self.count - 1
        beside = others - (self.count - 1 if is_first else self.kept_apart)
        ahead = np.outer(asked, _PLACES).ravel() * (max(beside, 0) / others if others else 0)
        earlier = np.repeat(earlier, len(_PLACES))
        weights = np.concatenate([spread, np.outer(asked, _PLACE_WEIGHTS).ravel()])
        previous = np.concatenate([recent, earlier])
        means = np.concatenate([recent, earlier + ahead])
        own = self._units(weights, means, others, previous * (1 if self.is_memoryless else self.readiness))
        by_call_outs = self.batch * self.batches_per_h * lengths.sum() / self.count
        if by_call_outs:
            in_batch = np.arange(self._size) < (1 if is_first else self.batch)
            at_a_call_out = self._add(self._units(lengths, recent, others), in_batch / in_batch.sum())
            share = 1 if is_first else by_call_outs / (by_call_outs + weights.sum())
            own = (1 - share) * own + share * at_a_call_out
        batches = self._batches(window_h, self.sets - (1 - self.is_memoryless) * (1 - self.readiness))
        return self._add(own, self._assets(window_h, self.sets - together), batches)

    def _assets(self, window_h: float, sets: int) -> Floats:
        if not sets:
            return np.ones(1)
        lengths, _, recent = self.course.within(window_h)
        if self.is_one_age or sets == 1:
            return self._units(lengths, recent, sets * self.count)
        spectrum = np.fft.rfft(self._units(lengths, recent, self.count), 2 * self._size)
        return np.maximum(np.fft.irfft(spectrum**sets)[: self._size], 0)

    def _units(self, weights: Floats, means: Floats, units: int, further: Floats | None = None) -> Floats:
        """Of so many units with these mean demands each, and a `further` mean beside them; mixed by the weights."""
        from scipy.special import gammaln, xlog1py, xlogy

        counts = np.arange(self._size)
        totals = self.active * (units * means + (0 if further is None else further))
        if not weights.sum() or totals.max() <= 0:
            return np.asarray(counts == 0, float)
        places = np.ceil(_GROUPS * np.sqrt(np.maximum(totals, 0) / totals.max())).astype(int)
        shares = np.bincount(places, weights)
        totals = np.maximum(np.bincount(places, weights * totals)[shares > 0] / shares[shares > 0], 0)[:, None]
        sources = (units + (further is not None and bool(further.any()))) / (1 - min(self.readiness, _MEMORYLESS))
        trials = np.maximum(max(1, round(sources)), np.ceil(totals + 1e-9))
        chance, left = totals / trials, np.maximum(trials - counts, 0)
        logs = (
            gammaln(trials + 1)
            - gammaln(counts + 1)
            - gammaln(left + 1)
            + xlogy(counts, chance)
            + xlog1py(left, -chance)
        )
        return np.asarray(shares[shares > 0] @ (np.exp(np.where(counts <= trials, logs, -np.inf))) / shares.sum())

    def _batches(self, window_h: float, sets: float) -> Floats:
        from scipy.special import gammaln, xlogy

        if not self.batches_per_h:
            return np.ones(1)
        chances, mean = np.zeros(self._size), self.active * self.batches_per_h * sets * window_h
        calls = np.arange(len(chances[:: self.batch]))
        chances[:: self.batch] = np.exp(xlogy(calls, mean) - mean - gammaln(calls + 1))
        return chances

    def _add(self, total: Floats, *others: Floats) -> Floats:
        for other in others:
            total = np.convolve(total, other)[: self._size]
        return total

"""Lower bounds on the cost of a cover, from letting items be taken in part, and the grids that tighten them."""

from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from reportgen.methods.sequence.arrays import Flags, Floats, Ints

_FINEST_GRID = 10**10
_BISECTIONS = 24


def common_step(values: Floats) -> float | None:
    """The largest step of which every value is a multiple, as typed numbers are; None when there is none."""
    positive = values[values > 0]
    step = float(positive.min(initial=np.inf))
    while positive.size and positive.max() / step < _FINEST_GRID:
        multiples = positive / step
        off_grid = multiples[np.abs(multiples - np.rint(multiples)) > 1e-14 * multiples]
        if not off_grid.size:
            return step
        parts = Fraction(float(off_grid.min())).limit_denominator(10**7).denominator
        if parts == 1:
            break
        step /= parts
    return None


@dataclass(frozen=True)
class Relaxation:
    """The needs mixed into one by `weights`, and the items that add to it, from the best value for cost down."""

    weights: Floats
    costs: Floats
    gains: Floats
    order: Ints

    @classmethod
    def of(cls, costs: Floats, gains: Floats, weights: Floats) -> "Relaxation":
        mixed = mix(weights, gains)
        useful = np.flatnonzero(mixed > 0)
        return cls(weights, costs, mixed, useful[np.argsort(costs[useful] / mixed[useful], kind="stable")])

    def least_cost(self, free: Flags, lacking: Floats) -> Floats:
        """Dantzig's bound on the cost of making up what is `lacking` (a row for each need) from the `free` items."""
        items = self.order[free[self.order]]
        gains, costs = np.zeros((2, len(items) + 1))
        np.cumsum(self.gains[items], out=gains[1:])
        np.cumsum(self.costs[items], out=costs[1:])
        wanted = mix(self.weights, lacking)
        # The weights scale each need to 1 or less, so this margin is only for rounding.
        return np.where(wanted > gains[-1] * (1 + 1e-12) + 1e-13, np.inf, np.interp(wanted, gains, costs))

    def last_taken(self, needs: Floats) -> int:
        """The place in `order` of the item that is taken in part."""
        place = np.searchsorted(np.cumsum(self.gains[self.order]), mix(self.weights, needs))
        return min(int(place), len(self.order) - 1)


def mix(weights: Floats, rows: Floats) -> Floats:
    # Not a matrix product, whose rounding depends on the machine's BLAS and could change which of two ties wins.
    return np.asarray(weights[0] * rows[0] + (weights[1] * rows[1] if len(weights) > 1 else 0))


def relaxations(costs: Floats, gains: Floats, needs: Floats) -> list[Relaxation]:
    """The tightest relaxation first. With two needs, its neighbours cut off sets that favour one of them."""
    scale = 1 / gains.sum(axis=1)
    if len(needs) == 1:
        return [Relaxation.of(costs, gains, scale)]

    def at(share: float) -> Relaxation:
        return Relaxation.of(costs, gains, scale * [share, 1 - share])

    low, high = 0.0, 1.0
    for _ in range(_BISECTIONS):
        middle = (low + high) / 2
        relaxed = at(middle)
        place = relaxed.last_taken(needs)
        lacking = needs - gains[:, relaxed.order[:place]].sum(axis=1)
        last = relaxed.order[place]
        # With the mixed need met exactly, one need is short and the other over: weigh the short one more.
        first_is_short = lacking[0] * gains[1, last] > lacking[1] * gains[0, last]
        low, high = (middle, high) if first_is_short else (low, middle)
    best = (low + high) / 2
    near = (best + (edge - best) * reach for reach in (0.01, 0.1, 1) for edge in (0, 1))
    return [at(share) for share in (best, *near)]

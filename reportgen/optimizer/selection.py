"""One option from each group at the least cost, within linear limits: a multiple-choice knapsack, for `milp`."""

from collections.abc import Collection, Hashable, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, milp
from scipy.sparse import coo_array, hstack

from reportgen.methods.distributions import Floats

# A large problem stops this near to its bound, or after so many nodes: never by the clock, so that runs repeat.
_LARGE = 2000
_GAPS = (1e-9, 1e-3)
_MOST_NODES = 2000


@dataclass(frozen=True)
class PlanOption:
    """`uses` says how much it takes of each limit. A limit that is not given is zero."""

    cost: float
    uses: Mapping[Hashable, float] = field(default_factory=dict)


@dataclass(frozen=True)
class Selection:
    """The place of the option taken in each group. No selection within the limits costs less than `bound`."""

    taken: tuple[int, ...]
    cost: float
    bound: float


class Selector:
    def __init__(self, groups: Sequence[Sequence[PlanOption]]) -> None:
        options = [option for group in groups for option in group]
        sizes = [len(group) for group in groups]
        self.starts = np.cumsum([0, *sizes[:-1]])
        self.costs = np.array([option.cost for option in options])
        self._rows = {key: row for row, key in enumerate(dict.fromkeys(key for it in options for key in it.uses))}
        cells = [(self._rows[key], column, use) for column, it in enumerate(options) for key, use in it.uses.items()]
        rows, columns, uses = zip(*cells, strict=True) if cells else ((), (), ())
        self._uses = coo_array((uses, (rows, columns)), (len(self._rows), len(options)), float).tocsr()
        places = np.repeat(np.arange(len(groups)), sizes), np.arange(len(options))
        self._one_each = coo_array((np.ones(len(options)), places)).tocsr()

    def uses(self, key: Hashable) -> Floats:
        """By every option in turn."""
        return self._uses[[self._rows[key]]].toarray()[0] if key in self._rows else np.zeros(len(self.costs))

    def used(self, key: Hashable, taken: Sequence[int]) -> float:
        return float(self.uses(key)[self.starts + taken].sum())

    def cheapest(self, costs: Floats, limits: Mapping[Hashable, float]) -> Selection | None:
        """An infinite cost bars its option. None when nothing is within the limits."""
        return self._solve(costs, limits, {})

    def nearest(
        self, limits: Mapping[Hashable, float], scales: Mapping[Hashable, float], dropped: Collection[Hashable] = ()
    ) -> Selection | None:
        """The selection that least exceeds the limits in `scales`, each excess counted in its scale."""
        return self._solve(np.zeros(len(self.costs)), {**limits, **dict.fromkeys(dropped, np.inf)}, scales)

    def _solve(
        self, costs: Floats, limits: Mapping[Hashable, float], scales: Mapping[Hashable, float]
    ) -> Selection | None:
        highs = np.zeros(len(self._rows))
        for key, limit in limits.items():
            if key in self._rows:
                highs[self._rows[key]] = limit
            elif limit < 0 and key not in scales:
                return None
        elastic = [key for key in scales if key in self._rows]
        places = [self._rows[key] for key in elastic], range(len(elastic))
        excess = coo_array(([-scales[key] for key in elastic], places), (len(highs), len(elastic)), float)
        nothing = coo_array((len(self.starts), len(elastic)))
        allowed, ones = np.isfinite(costs), np.ones(len(elastic))
        # The solver's tolerances are absolute.
        unit = float(np.abs(costs[allowed]).max()) / 1e4 or 1e-4
        found = milp(
            np.append(np.where(allowed, costs, 0), ones) / unit,
            integrality=np.append(np.ones(len(costs)), 0 * ones),
            bounds=Bounds(0, np.append(allowed, np.inf * ones)),
            constraints=[
                LinearConstraint(hstack([self._one_each, nothing]), 1, 1),
                LinearConstraint(hstack([self._uses, excess]), -np.inf, highs),
            ],
            options={"mip_rel_gap": _GAPS[len(costs) > _LARGE], "node_limit": _MOST_NODES},
        )
        if found.x is None:
            return None
        taken = np.flatnonzero(found.x[: len(costs)] > 0.5) - self.starts
        return Selection(tuple(taken.tolist()), found.fun * unit, min(found.fun, found.mip_dual_bound) * unit)

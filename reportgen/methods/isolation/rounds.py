"""The search of least mean time with prerequisites, or with several checks at once, by trying every round."""

import math

from reportgen.methods.isolation.problem import Made, Posed
from reportgen.methods.isolation.search import IsolationSearch, grow
from reportgen.methods.isolation.table import Suspects

# In rounds tried.
BUDGET, LEAST_BUDGET = 200_000, 10_000
# These keep the recursion shallow, and the estimate of the work quick.
MOST_CHECKS = 150
MOST_SETS = 8192
# A reading costs this share of the shortest check, so that of equally fast rounds the one with the fewest is taken.
READING_COST = 1e-8
# Added to each probability, so that faults of no weight still get a short search.
LEAST_WEIGHT = 1e-12


class _OverBudget(Exception):
    pass


def best_rounds(posed: Posed, people: int) -> IsolationSearch | None:
    """C(S, M) = min over the rounds of P(S)·(its longest check) + ΣC(each set that it leaves, M and the round).

    M is the set of checks made. A round has checks that the `people` can make at once, with all they need in M.
    None when it would take more work than the budget.
    """
    budget = max(LEAST_BUDGET, posed.allowance(BUDGET))
    if len(posed.checks) > MOST_CHECKS or not _may_fit(posed, people, budget):
        return None
    solver = _Solver(posed, people, budget)
    try:
        solver.solve(posed.everything, 0)
    except _OverBudget:
        return None
    return grow(posed, lambda suspects, made: solver.solve(suspects, made)[1])


def _may_fit(posed: Posed, people: int, budget: int) -> bool:
    """A rough count, which spares the budget on a problem that is far too large."""
    sets = {posed.everything}
    for mask in posed.masks:
        sets |= {half for each in sets for half in (each & mask, each & ~mask) if half & (half - 1)}
        if len(sets) > MOST_SETS:
            return False
    useful = (sum(posed.divides(check, each) for check in range(len(posed.checks))) for each in sets)
    return sum(math.comb(count, min(people, count // 2)) for count in useful) <= budget


class _Solver:
    def __init__(self, posed: Posed, people: int, budget: int) -> None:
        self._posed = posed
        self._people = people
        self._budget = budget
        self._fastest_first = sorted(range(len(posed.checks)), key=posed.times.__getitem__)
        self._reading = READING_COST * min(posed.times, default=0.0)
        self._before: dict[int, Made] = {}
        self._facts: dict[Suspects, tuple[float, Made, list[int]]] = {}
        self._solved: dict[tuple[Suspects, Made], tuple[float, tuple[int, ...]]] = {}

    def solve(self, suspects: Suspects, made: Made) -> tuple[float, tuple[int, ...]]:
        """The least weighted time, and the round that gives it."""
        weight, awaited, useful = self._facts.get(suspects) or self._learn(suspects)
        made &= awaited
        if known := self._solved.get((suspects, made)):
            return known
        masks, times = self._posed.masks, self._posed.times
        ready = [check for check in useful if not made >> check & 1 and not self._prerequisites(check) & ~made]
        best: tuple[float, tuple[int, ...]] = (math.inf, ())
        # Each round is grown by slower checks only, so its last check is its longest.
        waiting: list[tuple[tuple[int, ...], list[Suspects], Made, int]] = [((), [suspects], made, 0)]
        while waiting:
            chosen, sets, done, start = waiting.pop()
            for place in range(start, len(ready)):
                check = ready[place]
                own = weight * (times[check] + self._reading * (len(chosen) + 1))
                if own >= best[0]:
                    break
                if chosen and not self._posed.can_share((*chosen, check), self._people):
                    continue
                self._budget -= 1
                if self._budget < 0:
                    raise _OverBudget
                mask = masks[check]
                halves = [half for each in sets for half in (each & mask, each & ~mask) if half]
                if len(halves) == len(sets) and not awaited >> check & 1:
                    continue
                left, now = [half for half in halves if half & (half - 1)], done | 1 << check
                cost = own + sum([self.solve(each, now)[0] for each in left])
                if cost < best[0]:
                    best = cost, (*chosen, check)
                if left and len(chosen) + 1 < self._people:
                    waiting.append(((*chosen, check), left, now, place + 1))
        self._solved[suspects, made] = best
        return best

    def _learn(self, suspects: Suspects) -> tuple[float, Made, list[int]]:
        """The suspects' weight; the prerequisites of the checks that divide them; both kinds of check."""
        posed = self._posed
        weight = sum(share + LEAST_WEIGHT for group, share in enumerate(posed.probabilities) if suspects >> group & 1)
        dividing = {check for check in self._fastest_first if posed.divides(check, suspects)}
        awaited = 0
        for check in dividing:
            awaited |= self._prerequisites(check)
        useful = [check for check in self._fastest_first if check in dividing or awaited >> check & 1]
        self._facts[suspects] = weight, awaited, useful
        return weight, awaited, useful

    def _prerequisites(self, check: int) -> Made:
        """Direct and indirect."""
        if check not in self._before:
            before = 0
            for first in self._posed.needs[check]:
                before |= 1 << first | self._prerequisites(first)
            self._before[check] = before
        return self._before[check]

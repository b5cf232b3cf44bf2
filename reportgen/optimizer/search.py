"""The cheapest plan on one calendar of services.

The table adds up, and the full calculation does not quite: the charts follow the plan, and the policy is simulated.
So each winner is calculated afresh, the limits are set again from what that shows, and the choice is repeated.
"""

import math
from collections.abc import Hashable
from dataclasses import dataclass, replace

import numpy as np

from reportgen.description.equipment.clocks import HOURS_A_YEAR
from reportgen.methods.calculation import calculate
from reportgen.methods.distributions import Floats
from reportgen.methods.results import Progress, Results
from reportgen.optimizer.changes import Differences, PlanEdit
from reportgen.optimizer.edits import Edits, edited
from reportgen.optimizer.evidence import Evidence
from reportgen.optimizer.freedom import Freedom
from reportgen.optimizer.options import AVAILABILITY, PLANNED, UNPLANNED, OptionTable
from reportgen.optimizer.results import ProposedChange, yearly_cost
from reportgen.optimizer.selection import Selection, Selector
from reportgen.optimizer.settings import Care, Setting

_MOST_CALCULATIONS = 5
# The forecast of a part that wears is solved on a grid, to about this share.
_NOISE = 0.003
_TIE = 1e-7
# A further calculation must promise to save this share.
_WORTH_CALCULATING = 1e-3
# The nearest plan may miss by this share more than it must, so that nothing dear is bought for next to nothing.
_NEARLY = 0.01
_UNCHECKED = ("unchecked", None)
Taken = tuple[int, ...]


@dataclass(frozen=True)
class Trial:
    """A selection, calculated in full."""

    taken: Taken
    edits: Edits
    results: Results


@dataclass(frozen=True)
class Outcome:
    """The `withheld` changes save less than their doubt. Without a `binding` limit the plan would miss by less."""

    results: Results
    edits: Edits
    changes: tuple[ProposedChange, ...]
    bound: float | None
    withheld: tuple[ProposedChange, ...]
    binding: tuple[tuple[str, str | None], ...]


def unmet(results: Results) -> set[tuple[str, str | None]]:
    return {(each.code, each.id) for each in results.requirements if not each.met}


def rank(results: Results, first: Results) -> tuple[int, float, float]:
    """Lower is better: the requirements newly missed, by how much all are missed, and the cost."""
    missed = [each for each in results.requirements if not each.met]
    shortfalls = (
        abs(each.required - each.value) / (1 - each.required if each.code.endswith("required") else each.required)
        if each.required and each.value is not None
        else HOURS_A_YEAR
        for each in missed
    )
    return len(unmet(results) - unmet(first)), math.fsum(shortfalls), yearly_cost(results)


def is_better(results: Results, other: Results, first: Results) -> bool:
    own, theirs = rank(results, first), rank(other, first)
    is_as_near = own[0] == theirs[0] and math.isclose(own[1], theirs[1], rel_tol=2 * _NEARLY)
    return own[2] < theirs[2] if is_as_near else own < theirs


class PlanSearch:
    def __init__(self, freedom: Freedom, progress: Progress) -> None:
        self._progress, self._first = progress, freedom.results
        self._table = OptionTable(freedom, lambda share: progress(0.7 * share))
        self._settings = [(key, list(options)) for key, options in self._table.choices.items()]
        self._selector = Selector([list(options.values()) for options in self._table.choices.values()])
        self._evidence, self._hurdles = Evidence(self._table), self._noise()
        self._withheld: list[ProposedChange] = []

    def run(self) -> Outcome:
        best = last = Trial((0,) * len(self._settings), {}, self._first)
        tried = {best.taken}
        for number in range(_MOST_CALCULATIONS):
            self._progress(0.7 + 0.3 * number / _MOST_CALCULATIONS)
            taken = self._select(last)
            if taken is None or taken in tried or self._gains_little(best, taken):
                break
            tried.add(taken)
            edits = self._differences(taken).edits()
            last = Trial(taken, edits, calculate(edited(self._first.description, edits)))
            best = last if is_better(last.results, best.results, self._first) else best
        steps = self._differences(best.taken).steps()
        changes = tuple(replace(step.change, thin_evidence=self._evidence.is_thin(step)) for step in steps)
        is_met = not unmet(best.results)
        bound, binding = (self._bound(best), ()) if is_met else (None, self._binding(best))
        return Outcome(best.results, best.edits, changes, bound, tuple(self._withheld), binding)

    def _differences(self, taken: Taken) -> Differences:
        selected = {key: settings[place] for (key, settings), place in zip(self._settings, taken, strict=True)}
        return Differences(self._table, selected)

    def _costs(self, near: Trial) -> Floats:
        """The options' costs, with the hours out of use priced as they are near this trial."""
        found, table = near.results.availability, self._table
        more = (max((found and found.unplanned) or 0, table.slope) - table.slope) * (table.freedom.prices.downtime or 0)
        return np.asarray(self._selector.costs + more * self._selector.uses(UNPLANNED))

    def _tabled(self, taken: Taken, near: Trial) -> float:
        return float(self._costs(near)[self._selector.starts + taken].sum())

    def _gains_little(self, best: Trial, taken: Taken) -> bool:
        gain = self._tabled(best.taken, best) - self._tabled(taken, best)
        return bool(best.edits) and not unmet(best.results) and gain < _WORTH_CALCULATING * yearly_cost(best.results)

    def _noise(self) -> Floats:
        """What a change must save to be made at all."""
        tie, hurdles = _TIE * (yearly_cost(self._first) or 1), []
        for key, (now, *others) in self._settings:
            noise = _NOISE * self._table.choices[key][now].cost
            hurdles += [0.0, *(tie + noise * (_upkeep(each) != _upkeep(now)) for each in others)]
        return np.array(hurdles)

    def _limits(self, trial: Trial) -> tuple[dict[Hashable, float], dict[Hashable, float]]:
        """What the trial takes of each limit, plus what it has to spare; and the scales of those missed at first."""
        spare: dict[Hashable, float] = {UNPLANNED: math.inf, PLANNED: math.inf}
        scales: dict[Hashable, float] = (
            {_UNCHECKED: 1e-3} if self._selector.used(_UNCHECKED, (0,) * len(trial.taken)) else {}
        )
        limits: dict[Hashable, float] = {}
        for each in trial.results.requirements:
            key, required = (each.code, each.id), each.required or 0
            if key == AVAILABILITY or each.code == "parts.required":
                scale = HOURS_A_YEAR * (1 - required)
                if not each.value:
                    limits[key] = scale
                else:
                    spare[key] = HOURS_A_YEAR * (
                        math.log(each.value / required) if key == AVAILABILITY else each.value - required
                    )
            elif each.code == "services.max_time" and each.id and trial.results.programme and self._first.programme:
                scale, spare[key] = required, required * (1 + 1e-9) - (each.value or 0)
                longest = max(required, self._first.programme.services[each.id].longest_time_min) * (1 + 1e-9)
                spare["longest_time", each.id] = longest - trial.results.programme.services[each.id].longest_time_min
            else:
                continue
            # A plan that just missed must not pass for the solver's tolerance.
            spare[key] = spare.get(key, 0) - 1e-5 * (not each.met)
            if key in unmet(self._first):
                scales[key] = scale
        return {key: self._selector.used(key, trial.taken) + left for key, left in spare.items()} | limits, scales

    def _select(self, last: Trial) -> Taken | None:
        (limits, scales), costs = self._limits(last), self._costs(last)
        found = self._selector.cheapest(costs + self._hurdles, limits)
        if found is None and scales and (nearest := self._selector.nearest(limits, scales)):
            for key in scales:
                excess = self._selector.used(key, nearest.taken) - limits.get(key, 0)
                limits[key] = limits.get(key, 0) + max(0, excess) * (1 + _NEARLY)
            found = self._selector.cheapest(costs + self._hurdles, limits) or nearest
        return self._without_doubtful(found, limits, costs).taken if found else None

    def _without_doubtful(self, found: Selection, limits: dict[Hashable, float], costs: Floats) -> Selection:
        """A change that a requirement needs stays, however thin its evidence."""
        while True:
            steps = self._differences(found.taken).steps()
            doubtful = [step for step in steps if step.change.saving_per_year > 0 and self._evidence.is_in_doubt(step)]
            hurdles = self._hurdles.copy()
            for step in doubtful:
                self._bar(hurdles, step)
            other = self._selector.cheapest(costs + hurdles, limits) if doubtful else None
            if other is None or other.taken == found.taken:
                return found
            self._hurdles, found = hurdles, other
            self._withheld += (step.change for step in doubtful)

    def _bar(self, costs: Floats, step: PlanEdit) -> None:
        """Every option that makes a change of this kind to the step's parts."""
        name = {"check": "checked_at", "inspection": "inspected_at", "replacement": "replaced"}.get(
            step.change.kind, step.change.kind
        )
        for ((kind, id), settings), start in zip(self._settings, self._selector.starts, strict=True):
            if kind == "part" and id in step.cares:
                costs[start : start + len(settings)][
                    [getattr(it, name) != getattr(settings[0], name) for it in settings]
                ] = math.inf

    def _bound(self, best: Trial) -> float:
        """Without the hurdles, and with the changes that were withheld."""
        least = self._selector.cheapest(self._costs(best), self._limits(best)[0])
        return max(
            0.0, yearly_cost(best.results) - max(0.0, self._tabled(best.taken, best) - least.bound if least else 0)
        )

    def _binding(self, best: Trial) -> tuple[tuple[str, str | None], ...]:
        limits, scales = self._limits(best)
        if not scales or not (nearest := self._selector.nearest(limits, scales)):
            return ()
        binding = []
        for each in best.results.requirements:
            key = each.code, each.id
            if key in limits and key not in scales and each.code != "parts.required":
                without = self._selector.nearest(limits, scales, [key, ("longest_time", each.id)])
                binding += [key] * bool(without and without.cost < (1 - _NEARLY) * nearest.cost)
        return tuple(binding)


def _upkeep(setting: Setting) -> object:
    return (setting.level, setting.replaced) if isinstance(setting, Care) else None

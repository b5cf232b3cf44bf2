"""The mean failures and services of one unit over the horizon, by renewal equations and with no random numbers."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

from reportgen.methods.cycles import Cycle
from reportgen.methods.distributions import Distribution, Exponential
from reportgen.methods.policy.plans import NO_SERVICE, ReplacementRule, whole_periods
from reportgen.methods.policy.solver import lattice, phases, wear
from reportgen.methods.upkeep import PartSchedule, merged

# The grid is made finer until the counts change by less than this share, or by less than this many events.
_TOLERANCE = 2e-3
_NEGLIGIBLE = 2e-4
_MOST_REFINEMENTS = 4
# A count below this is lost in the rounding of the transforms.
_ROUNDING = 1e-8
_COARSE_CELLS = 24
# In entries of the matrices of a chain over the wear: about a second, and about ten milliseconds.
_MOST_WEAR_WORK = 6 * 10**7
_COARSE_WEAR_WORK = 2 * 10**6
# A law is taken to be no wider than this when a grid is chosen for it, since a wide one has its bulk near zero.
_WIDEST_CV = 0.7
# The share by which the counts through a list of visits, which take one grid, may be off.
_ONE_GRID = 0.03

# The failures and services on a grid with so many cells in a period, or None when that is too much work.
_OnGrid = Callable[[int], tuple[float, float] | None]


@dataclass(frozen=True)
class Solution:
    """`error` estimates how far either count may be from the exact one."""

    failures: float
    services: float
    error: float = 0.0


def solve(
    law: Distribution, rule: ReplacementRule, horizon_h: float, coarse: bool = False, replaced: Cycle | None = None
) -> Solution | None:
    """None when the grid that it needs is too large. `coarse` takes one grid, for about two digits.

    `replaced` are the times at which tasks make the unit new.
    """
    if rule.visits or replaced:
        return _through_visits(law, rule, horizon_h, replaced)
    if rule != NO_SERVICE and not whole_periods(horizon_h, rule.period_h):
        rule = NO_SERVICE
    if rule == NO_SERVICE and isinstance(law, Exponential):
        return Solution(horizon_h / law.mean, 0.0)
    if rule.kind == "calendar":
        return _by_calendar(law, rule.period_h, horizon_h, coarse)
    period = horizon_h if rule == NO_SERVICE else rule.service_h or rule.period_h
    spread = law.mean * min(law.cv, _WIDEST_CV)
    # Two cells to a standard deviation of the life.
    wanted = 2 * period / spread
    on_grid: _OnGrid
    if rule.kind in ("none", "age"):
        on_grid = partial(lattice.counts, law, rule.period_h, horizon_h)
        cells = lattice.first_grid(wanted, horizon_h / period)
    else:
        by_wear = partial(wear.kernel, law, rule, _COARSE_WEAR_WORK if coarse else _MOST_WEAR_WORK)
        kernel = by_wear if rule.kind == "wiener" else partial(phases.kernel, law, rule)
        on_grid = partial(phases.counts, kernel, horizon_h / period)
        cells = phases.first_grid(min(wanted, _COARSE_CELLS / 2) if coarse else wanted, horizon_h / period)
    solution = _refined(on_grid, cells, coarse)
    while solution is None and cells >= _COARSE_CELLS and not coarse:
        cells //= 4
        solution = _refined(on_grid, cells, coarse)
    if solution is None:
        return None
    return replace(solution, error=solution.error + _unseen_error(law, rule, period, cells, wanted, solution.failures))


def _through_visits(
    law: Distribution, rule: ReplacementRule, horizon_h: float, replaced: Cycle | None
) -> Solution | None:
    from reportgen.methods.policy.solver.visits import follow

    if rule.kind == "age":
        return None
    times = None if rule == NO_SERVICE else rule.visits or Cycle.regular(rule.service_h or rule.period_h)
    schedule = PartSchedule(replacements=replaced, horizon_h=horizon_h)
    if rule.kind == "calendar":
        schedule = replace(schedule, renewals=times)
    elif rule.kind == "age_at_service":
        schedule = replace(schedule, inspections=times, age_h=rule.period_h)
    elif rule.kind != "none":
        schedule = replace(schedule, inspections=times, level=rule.level, degradation=rule.kind)
    upkeep = schedule.dated()
    course = follow(law, upkeep)
    failures = course.failures_per_h * horizon_h
    services = course.services_per_h * horizon_h + len(upkeep.new_at_h) - len(merged(upkeep.replacements_h))
    return Solution(failures, services, _ONE_GRID * (failures + services))


def _unseen_error(
    law: Distribution, rule: ReplacementRule, period_h: float, cells: int, wanted: float, failures: float
) -> float:
    """The error from what is finer than the cells, which two grids miss alike."""
    cell_h, error = period_h / cells, 0.0
    if cells < wanted / 4:
        # Each failure of so narrow a life may be a cell early or late, and so cross the horizon.
        error += failures * cell_h / law.mean + min(failures, 1)
    if rule.level * law.mean < cell_h:
        # A unit that is renewed just before an inspection has not yet reached even so low a level.
        error += 2 * failures * rule.level * law.mean / period_h
    return error


def _refined(on_grid: _OnGrid, cells: int, coarse: bool) -> Solution | None:
    """Doubles the grid until the counts settle. The error falls as the square of the step: Richardson's rule."""
    before = on_grid(cells)
    if coarse or before is None:
        return before and Solution(_count(before[0]), _count(before[1]), math.inf)
    solution = None
    for _ in range(_MOST_REFINEMENTS):
        cells *= 2
        if (after := on_grid(cells)) is None:
            break
        changes = [new - old for new, old in zip(after, before, strict=True)]
        failures, services = (_count(count + change / 3) for count, change in zip(after, changes, strict=True))
        solution = Solution(failures, services, max(map(abs, changes)))
        if solution.error <= _TOLERANCE * (failures + services) + _NEGLIGIBLE:
            break
        before = after
    return solution


def _count(value: float) -> float:
    return value if value > _ROUNDING else 0.0


def _by_calendar(law: Distribution, period_h: float, horizon_h: float, coarse: bool) -> Solution | None:
    """Each period starts with a new unit, so the failures are k·M(T) + M(horizon − k·T), M the renewal function."""
    periods = whole_periods(horizon_h, period_h)
    rest_h = horizon_h - periods * period_h
    each = solve(law, NO_SERVICE, period_h, coarse)
    last = solve(law, NO_SERVICE, rest_h, coarse) if rest_h > 0 else Solution(0.0, 0.0)
    if each is None or last is None:
        return None
    return Solution(periods * each.failures + last.failures, float(periods), periods * each.error + last.error)

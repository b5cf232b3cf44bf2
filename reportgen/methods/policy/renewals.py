"""The renewal process of one unit, for many units and rules at once.

Arrays have a row for each rule and a column for each unit. A column's random numbers serve all its rows, so rules
are compared on common random numbers and the draws are paid for once. Time is counted in a rule's own periods, which
makes the instants of inspection whole numbers, free of rounding.
"""

import itertools
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from reportgen.methods.laws import Floats, Law, inverse_gaussian
from reportgen.methods.policy.plans import Rule, whole_periods

Flags: TypeAlias = NDArray[np.bool_]
Counts: TypeAlias = NDArray[np.int32]
Indices: TypeAlias = NDArray[np.intp]

# Finished rows and columns are dropped once that leaves at most this share of the cells.
_WORTH_SHRINKING = 0.6
_MOST_IN_A_BYTE = 255
# Stands for a zero distance, which would be divided by.
_TINY = 1e-12


@dataclass
class _Units:
    """The cells that are still running. `per_hour`, `level` and `end` are single columns."""

    per_hour: Floats
    level: Floats
    end: Floats
    time: Floats
    wear: Floats | None

    def keep(self, rows: Indices, columns: Indices) -> None:
        self.per_hour, self.level, self.end = self.per_hour[rows], self.level[rows], self.end[rows]
        self.time = self.time.take(rows, 0).take(columns, 1)
        if self.wear is not None:
            self.wear = self.wear.take(rows, 0).take(columns, 1)

    def lives(self, law: Law, rng: np.random.Generator) -> Floats:
        return law.draw(rng, self.time.shape[1]) * self.per_hour


# Takes every cell to its next event, and says where that is a failure and where a service.
_Step: TypeAlias = Callable[[_Units, Law, np.random.Generator], tuple[Flags | bool, Flags | None]]


def simulate(
    law: Law, rules: Sequence[Rule], horizon_h: float, units: int, rng: np.random.Generator
) -> tuple[Counts, Counts]:
    """The failures and the services of each unit over the horizon, under each of the rules, which are of one kind."""
    step = _STEPS[rules[0].kind]
    running = _start(rules, horizon_h, units)
    shape = running.time.shape
    done = np.zeros((2, len(rules) * units), np.int32)
    counts = np.zeros((2, *shape), np.int32)
    cells = np.arange(done.shape[1]).reshape(shape)
    while True:
        rows, columns = _advance(running, step, law, rng, counts)
        done[0][cells], done[1][cells] = counts
        if not rows.size:
            return done[0].reshape(shape), done[1].reshape(shape)
        running.keep(rows, columns)
        counts, cells = counts.take(rows, 1).take(columns, 2), cells.take(rows, 0).take(columns, 1)


def _advance(units: _Units, step: _Step, law: Law, rng: np.random.Generator, counts: Counts) -> tuple[Indices, Indices]:
    """Add events to `counts` until enough cells have passed the horizon; the rows and columns that have not."""
    # Flags add to bytes several times faster than to wider numbers.
    recent = np.zeros(counts.shape, np.uint8)
    failures, services = recent
    for number in itertools.count(1):
        failed, serviced = step(units, law, rng)
        within = units.time <= units.end
        failures += (within if failed is True else within & failed).view(np.uint8)
        if serviced is not None:
            services += (within & serviced).view(np.uint8)
        if number % _MOST_IN_A_BYTE == 0:
            counts += recent
            recent[:] = 0
        if np.count_nonzero(within) <= _WORTH_SHRINKING * within.size:
            rows, columns = np.flatnonzero(within.any(1)), np.flatnonzero(within.any(0))
            if rows.size * columns.size <= _WORTH_SHRINKING * within.size:
                break
    counts += recent
    return rows, columns


def _start(rules: Sequence[Rule], horizon_h: float, units: int) -> _Units:
    periods = [horizon_h if rule.kind == "none" else rule.period_h for rule in rules]
    return _Units(
        per_hour=np.array([[1 / period] for period in periods]),
        level=np.array([[rule.level] for rule in rules]),
        end=np.array([[max(horizon_h / period, whole_periods(horizon_h, period))] for period in periods], float),
        time=np.zeros((len(rules), units)),
        wear=np.zeros((len(rules), units)) if rules[0].kind == "wiener" else None,
    )


def _run_to_failure(units: _Units, law: Law, rng: np.random.Generator) -> tuple[bool, None]:
    units.time += units.lives(law, rng)
    return True, None


def _by_age(units: _Units, law: Law, rng: np.random.Generator) -> tuple[Flags, Flags]:
    return _first_of(units, units.lives(law, rng), units.time + 1)


def _by_calendar(units: _Units, law: Law, rng: np.random.Generator) -> tuple[Flags, Flags]:
    return _first_of(units, units.lives(law, rng), _next_inspection(units.time))


def _by_linear_wear(units: _Units, law: Law, rng: np.random.Generator) -> tuple[Flags, Flags]:
    """Wear reaches the level at that share of the life, and the first inspection from then on finds it."""
    lives = units.lives(law, rng)
    due = lives * units.level
    due += units.time
    return _first_of(units, lives, _next_inspection(due, out=due))


def _first_of(units: _Units, lives: Floats, due: Floats) -> tuple[Flags, Flags]:
    """A failure at the instant of a service comes first."""
    lives += units.time
    failed = lives <= due
    np.minimum(lives, due, out=units.time)
    return failed, ~failed


def _next_inspection(time: Floats, out: Floats | None = None) -> Floats:
    following: Floats = np.floor(time, out=out)
    following += 1
    return following


def _by_wiener_wear(units: _Units, law: Law, rng: np.random.Generator) -> tuple[Flags, Flags]:
    """Exact, with no time steps. Nothing can happen before wear first reaches the level, so jump to that instant.

    Then draw the wear at the next inspection, and whether and when the Brownian bridge to it crossed the limit.
    Wear that has fallen back below the level goes on from there.
    """
    assert units.wear is not None
    size = units.time.shape[1]
    drift = 1 / (law.mean * units.per_hour)
    to_level = np.maximum(units.level - units.wear, _TINY)
    at_level = inverse_gaussian(rng, law.cv**2 / to_level, size)
    at_level *= to_level
    at_level *= 1 / drift
    at_level += units.time
    inspection = _next_inspection(at_level)
    wait = inspection - at_level
    variance = wait * (law.cv**2 * drift)
    growth = wait * drift + np.sqrt(variance) * rng.standard_normal(size)

    margin_before = np.maximum(1 - units.level, _TINY)
    margin_after = margin_before - growth
    # The bridge crosses with probability exp(−2·before·after/variance), and surely when it ends past the limit.
    failed = 2 * margin_before * margin_after <= variance * rng.standard_exponential(size)
    crossed = np.flatnonzero(failed)
    before = margin_before.take(crossed // size)
    after = np.maximum(np.abs(margin_after.take(crossed)), _TINY)
    # The time before the crossing, divided by the time after it, is inverse Gaussian with mean before/after.
    odds = before * inverse_gaussian(rng, variance.take(crossed) / (before * after), crossed.size)
    inspection.reshape(-1)[crossed] -= wait.take(crossed) * after / (after + odds)
    units.time = inspection

    serviced = (growth >= 0) & ~failed
    units.wear = (units.level + growth) * ~(failed | serviced)
    return failed, serviced


_STEPS: dict[str, _Step] = {
    "none": _run_to_failure,
    "age": _by_age,
    "calendar": _by_calendar,
    "linear": _by_linear_wear,
    "wiener": _by_wiener_wear,
}

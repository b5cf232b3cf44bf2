"""The renewal process of one unit, for many units and rules at once.

Arrays have a row for each rule and a column for each unit. A column's random numbers serve all its rows, so rules
are compared on common random numbers and the draws are paid for once.
"""

import itertools
from collections.abc import Sequence
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from reportgen.methods.cycles import Cycle
from reportgen.methods.distributions import Distribution
from reportgen.methods.policy.plans import ReplacementRule
from reportgen.methods.policy.steps import Indices, SimulatedUnits, Step, step_of

Counts: TypeAlias = NDArray[np.int32]

# Finished rows and columns are dropped once that leaves at most this share of the cells.
_WORTH_SHRINKING = 0.6
_MOST_IN_A_BYTE = 255


def simulate(
    law: Distribution,
    rules: Sequence[ReplacementRule],
    horizon_h: float,
    units: int,
    rng: np.random.Generator,
    replaced: Cycle | None = None,
) -> tuple[Counts, Counts]:
    """The failures and the services of each unit over the horizon, under each of the rules, which are of one kind."""
    step = step_of(rules[0], replaced)
    running = SimulatedUnits.new(rules, horizon_h, units)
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


def _advance(
    units: SimulatedUnits, step: Step, law: Distribution, rng: np.random.Generator, counts: Counts
) -> tuple[Indices, Indices]:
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

"""Work at fixed instants: a Markov renewal equation over the phase at which a unit was renewed.

A period between inspections is cut into cells. A unit is new at phase 0, after a service, or in the middle of a cell,
after a failure. Time is counted in periods.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from reportgen.methods.distributions import Distribution, Floats
from reportgen.methods.policy.plans import ReplacementRule, whole_periods
from reportgen.methods.policy.solver.series import Transform

_MOST_CELLS = 256
_MOST_ENTRIES = 1_000_000
# A cycle is followed until no more than this share of the units is still in it.
LEFT_OUT = 1e-7


@dataclass(frozen=True)
class Kernel:
    """How a cycle that began at each phase ends, by the number of periods that have begun since then.

    `failures[j, phase, cell]` fall in a cell of period j, and `services[j, phase]` at the end of that period.
    """

    failures: Floats
    services: Floats


def starts(cells: int) -> Floats:
    """The phases at which a unit may be new."""
    return np.append(0.0, (np.arange(cells) + 0.5) / cells)


def first_grid(wanted: float, periods: float) -> int:
    """The cells in a period, so that a finer grid can still follow."""
    affordable = min(_MOST_CELLS, math.sqrt(_MOST_ENTRIES / (periods + 1)) - 1) / 2
    return max(1, int(min(max(math.ceil(2 * wanted), 2), affordable)))


def counts(kernel_of: Callable[[int, int], Kernel | None], periods: float, cells: int) -> tuple[float, float] | None:
    """The failures and services. With Q the kernel as a series of matrices, the renewals are e₀·(I − Q)⁻¹."""
    inspections = whole_periods(periods, 1)
    terms = inspections + 1
    if cells > _MOST_CELLS or terms * (cells + 1) ** 2 > _MOST_ENTRIES:
        return None
    if (cycle := kernel_of(cells, terms)) is None:
        return None
    # A service at the end of a period starts a cycle at phase 0 of the next one.
    series = np.zeros((len(cycle.services) + 1, cells + 1, cells + 1))
    series[1:, :, 0] = cycle.services
    series[:-1, :, 1:] = cycle.failures
    transform, identity = Transform(terms), np.eye(cells + 1)
    matrices = (identity - transform.forward(series)).transpose(0, 2, 1)
    renewals = transform.back(np.linalg.solve(matrices, identity[None, :, :1])[..., 0])
    in_last_period = np.interp((periods - inspections) * cells, np.arange(cells + 1), renewals[-1].cumsum())
    failures = renewals[:-1, 1:].sum() + in_last_period - renewals[-1, 0]
    return float(failures), float(renewals[1:, 0].sum())


def kernel(law: Distribution, rule: ReplacementRule, cells: int, terms: int) -> Kernel:
    """Where the life L decides the cycle: steady wear, or an age that is kept at services.

    Under steady wear with level u, a unit passes an inspection at age a while L > a/u.
    """
    period = rule.service_h or rule.period_h
    if rule.kind == "linear":
        reach = np.arange(1, terms + 1) * period / rule.level
        terms = min(terms, 2 + int(np.count_nonzero(law.log_sf(reach) > math.log(LEFT_OUT))))
    else:
        terms = min(terms, round(rule.period_h / period))
    edges = np.arange(terms)[:, None, None] + np.arange(cells + 1) / cells
    ages = np.maximum(edges - starts(cells)[:, None], 0) * period
    lasting = np.exp(law.log_sf(ages))
    # The share of the units that are still in the cycle after the inspection at the end of each period.
    if rule.kind == "linear":
        staying = np.exp(law.log_sf(ages[..., -1] / rule.level))
    else:
        is_due = np.arange(1, terms + 1) >= round(rule.period_h / period)
        staying = lasting[..., -1] * ~is_due[:, None]
    entering = np.vstack([np.ones(cells + 1), staying[:-1]])
    working = np.minimum(lasting, entering[..., None])
    return Kernel(-np.diff(working), working[..., -1] - staying)

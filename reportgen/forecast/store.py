"""One part in a store that is reordered one for one: its stock, and what the demands that it misses lead to."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from statistics import fmean

import numpy as np
from numpy.typing import ArrayLike

from reportgen.description.equipment.clocks import HOURS_A_YEAR
from reportgen.forecast.poisson import backorders, fill_rate, least_stock
from reportgen.methods.distributions import DN, Distribution, Floats
from reportgen.methods.upkeep import UnitCourse, Upkeep, gaps

LARGEST_DEMAND = 1e12
_POINTS = 64
# Past these the waits of one asset's units are as good as independent.
_MOST_UNITS, _MOST_DEMAND = 50, 2000


@dataclass(frozen=True)
class Store:
    """With no `stock`, it holds the least that meets the share `confidence` of the demands at once."""

    lead_time_h: float
    sets: int = 1
    stock: int | None = None
    confidence: float = 0.95
    is_one_age: bool = False


@dataclass(frozen=True)
class Demand:
    """Equally likely means of the demand within a lead time: as the demands see it, and over the time.

    The stock is chosen for the means in `design`.
    """

    seen: Sequence[float]
    over_time: Sequence[float]
    design: Sequence[float]

    @classmethod
    def steady(cls, means: Sequence[float]) -> "Demand":
        return cls(means, means, means)

    @classmethod
    def of_one_age(
        cls, course: UnitCourse, units: int, replace_probability: float, lead_time_h: float, factors: Sequence[float]
    ) -> "Demand":
        """Units that entered service together wear out together, and are stocked for their worst lead time.

        `factors` are the equally likely multiples of the demand that a fitted life allows.
        """
        ends = course.lengths_h.cumsum()
        times = np.append(0.0, np.repeat(ends, 2))
        # Each cell's failures, and then at its end the units that an inspection finds worn.
        steps = np.column_stack([course.rates * course.lengths_h, replace_probability * course.services]).ravel()
        used = np.append(0.0, units * steps.cumsum())

        def on_order(at_h: Floats, so_far: Floats) -> list[float]:
            return list(map(float, np.maximum(so_far - np.interp(at_h - lead_time_h, times, used), 0)))

        evenly = (np.arange(4 * _POINTS) + 0.5) / (4 * _POINTS)
        demands, instants = evenly * used[-1], evenly * ends[-1]
        peak = max(on_order(times, used))
        return cls(
            on_order(np.interp(demands, used, times), demands),
            on_order(instants, np.interp(instants, times, used)),
            [peak * factor for factor in factors],
        )


@dataclass(frozen=True)
class PartStock:
    """A part's stock for all the sets. `demand` is the mean number needed within the lead time."""

    per_year: float
    demand: float
    stock: int
    fill_rate: float
    # The mean number of demands that are waiting for a part, and the mean wait over all the demands.
    backorders: float
    wait_h: float
    # The stock is stated, and so is judged and not calculated.
    is_stated: bool = False
    # It allows for the uncertainty of a fitted life.
    is_mixed: bool = False
    # For assets of one age, the mean demand within the worst lead time.
    peak_demand: float | None = None


def stock_for(store: Store, per_h: float, demand: Demand) -> PartStock:
    stock = least_stock(demand.design, store.confidence) if store.stock is None else store.stock
    waiting = backorders(stock, demand.over_time)
    # By Little's law. A stock of none makes every demand wait the whole lead time.
    wait_h = min(waiting / per_h, store.lead_time_h) if per_h else 0.0
    return PartStock(
        per_h * HOURS_A_YEAR,
        per_h * store.lead_time_h,
        stock,
        fill_rate(stock, demand.seen),
        waiting,
        wait_h,
        is_stated=store.stock is not None,
        is_mixed=len(demand.design) > 1,
        peak_demand=None if demand.design is demand.seen else fmean(demand.design),
    )


def waiting_units(store: Store, stock: int, demand: Demand, count: int, failed_share: float) -> Floats | None:
    """The chance that 0, 1, … of one asset's `count` units lie failed and wait for a part. None for large numbers.

    Shortages come in spells, so two units wait together far more often than their mean wait would say. A unit that
    waits makes no further demand, and the backorders fall at random among all the units of the fleet.
    """
    from scipy.special import gammaincc, gammaln, xlogy

    means, units = np.asarray(demand.over_time)[:, None], count * store.sets
    most = float(means.max())
    if count > _MOST_UNITS or most > _MOST_DEMAND:
        return None
    short = np.arange(min(units, math.ceil(max(most - stock, 0) + 8 * math.sqrt(most) + count + 8)) + 1)
    fewer = np.append(0.0, np.log1p(-short[:-1] / units).cumsum())
    logs = xlogy(stock + short, means) - means - gammaln(stock + short + 1) + fewer
    with np.errstate(divide="ignore"):
        logs[:, 0] = np.log(gammaincc(stock + 1, means[:, 0]))
    weights = np.exp(logs - logs.max(1, keepdims=True))
    chances = (weights / weights.sum(1, keepdims=True)).mean(0)

    def log_ways(total: ArrayLike, chosen: ArrayLike) -> Floats:
        total, chosen = np.asarray(total, float), np.asarray(chosen, float)
        return np.asarray(gammaln(total + 1) - gammaln(chosen + 1) - gammaln(total - chosen + 1))

    own, every = np.arange(count + 1.0), short[:, None] * 1.0
    here = chances @ np.exp(log_ways(count, own) + log_ways(units - count, every - own) - log_ways(units, every))
    waiting = own[:, None]
    still_working = xlogy(np.maximum(waiting - own, 0), 1 - failed_share)
    return np.asarray(here @ np.exp(log_ways(waiting, own) + xlogy(own, failed_share) + still_working))


def worn_while_waiting(
    store: Store, stock: int, demand: Demand, life: Distribution, upkeep: Upkeep
) -> tuple[float, float]:
    """A unit that is found worn works on until its part comes: the chance that it fails first, and its mean time down.

    It reached its threshold at some time within the gap before the inspection, and has lasted since.
    """
    from scipy.special import gammainc

    if not (upkeep.level and upkeep.inspections_h):
        return 0.0, 0.0
    edges = np.linspace(0, store.lead_time_h, _POINTS + 1)
    still_due = np.outer(demand.seen[:: max(1, len(demand.seen) // 32)], 1 - (edges[:-1] + edges[1:]) / 2 / edges[-1])
    waits_longer = gammainc(stock, still_due).mean(0) if stock else np.ones(_POINTS)
    left = max(1 - upkeep.level, 1e-6)
    # From the threshold to the failure: that share of the life, or the first passage of random wear.
    law = DN(life.mean, life.cv / math.sqrt(left)) if upkeep.degradation == "wiener" else life
    gap = sum(length * share for length, share in gaps(upkeep.inspections_h))
    since = gap * (np.arange(16)[:, None] + 0.5) / 16
    lasting = np.exp(law.log_sf((since + edges) / left)).sum(0)
    failed = 1 - lasting / lasting[0] if lasting[0] else np.sign(edges)
    return float(waits_longer @ np.diff(failed)), float(waits_longer @ (failed[:-1] + failed[1:]) / 2 * edges[1])

"""One part in a store that is reordered one for one: its stock, and what the demands that it misses lead to."""

import math
from dataclasses import dataclass, replace
from statistics import fmean

import numpy as np
from numpy.typing import ArrayLike

from reportgen.description.equipment.clocks import HOURS_A_YEAR
from reportgen.forecast.demand import Demand, Store
from reportgen.forecast.on_order import OnOrder
from reportgen.forecast.poisson import backorders, fill_rate, least_stock
from reportgen.methods.distributions import DN, Distribution, Floats
from reportgen.methods.upkeep import Upkeep, gaps

_POINTS = 64
# Past these the waits of one asset's units are as good as independent.
_MOST_UNITS, _MOST_DEMAND = 50, 2000


# The Poisson figures, which a reviewer can redo, stand unless the count by instants differs by more than these:
# in the fill rate, and as a share of the time for which a failed unit is out.
_FILL_DIFFERS, _WAIT_DIFFERS = 0.02, 0.03
# With so small a share of the units waiting, all are taken to be able to ask.
_FEW_WAITING = 0.005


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
    # The fill rate, or the wait, is not the Poisson one: the units on order were counted instant by instant.
    fill_is_counted: bool = False
    wait_is_counted: bool = False


def stock_for(store: Store, demand: Demand, restore_h: float) -> tuple[PartStock, OnOrder | None]:
    """A calculated stock is never less than the Poisson one. With it, the count where that was used."""
    stock = least_stock(demand.design, store.confidence) if store.stock is None else store.stock
    found, on_order = _poisson(store, demand, stock), demand.on_order
    if on_order is None:
        return found, None
    on_order = _less_those_waiting(on_order, stock)
    fills = on_order.seen(store.lead_time_h).cumsum()
    fill = float(fills[min(stock, len(fills)) - 1]) if stock else 0.0
    if found.peak_demand or abs(fill - found.fill_rate) > _FILL_DIFFERS:
        if store.stock is None and fill < store.confidence:
            stock = min(int(np.searchsorted(fills, store.confidence)) + 1, len(fills))
            fill, on_order = float(fills[stock - 1]), _less_those_waiting(demand.on_order or on_order, stock)
        found = replace(_poisson(store, demand, stock), fill_rate=min(fill, 1.0), fill_is_counted=True)
    waiting = _beyond(on_order.over_time, stock)
    wait_h = min(waiting / (demand.per_h * on_order.active), store.lead_time_h)
    if found.fill_is_counted or abs(wait_h - found.wait_h) > _WAIT_DIFFERS * (restore_h + wait_h):
        found = replace(found, backorders=waiting, wait_h=wait_h, wait_is_counted=True)
    return found, on_order if found.wait_is_counted or on_order.batch > 1 else None


def _poisson(store: Store, demand: Demand, stock: int) -> PartStock:
    waiting = backorders(stock, demand.means)
    # By Little's law. A stock of none makes every demand wait the whole lead time.
    wait_h = min(waiting / demand.per_h, store.lead_time_h) if demand.per_h else 0.0
    return PartStock(
        demand.per_h * HOURS_A_YEAR,
        demand.per_h * store.lead_time_h,
        stock,
        fill_rate(stock, demand.means if demand.on_order else demand.design),
        waiting,
        wait_h,
        is_stated=store.stock is not None,
        is_mixed=len(demand.design) > 1,
        peak_demand=None if demand.design is demand.means else fmean(demand.design),
    )


def _beyond(chances: Floats, stock: int) -> float:
    """E(X − s)⁺."""
    return float(chances @ np.maximum(np.arange(len(chances)) - stock, 0))


def _less_those_waiting(on_order: OnOrder, stock: int) -> OnOrder:
    """A unit that waits for its part makes no further demand."""
    units = on_order.count * on_order.sets
    for _ in range(4):
        waiting = _beyond(on_order.over_time, stock) / units
        active = 1 / (1 + waiting / on_order.active)
        if abs(active - on_order.active) < _FEW_WAITING:
            break
        on_order = replace(on_order, active=active)
    return on_order


def waits_longer(
    store: Store, stock: int, demand: Demand, on_order: OnOrder | None, *, is_first: bool = False
) -> Floats:
    """The chance that a demand waits longer than each of `_POINTS` times, evenly spread over the lead time.

    It does if the stock has been asked for within the rest of a lead time before it.
    """
    from scipy.special import gammainc

    left = 1 - (np.arange(_POINTS) + 0.5) / _POINTS
    if not stock:
        return np.ones(_POINTS)
    if on_order is None:
        return np.asarray(gammainc(stock, np.outer(demand.means[:: max(1, len(demand.means) // 32)], left)).mean(0))
    shares = np.linspace(0, 1, 5)
    chances = [on_order.seen(share * store.lead_time_h, is_first)[stock:].sum() for share in shares]
    # Such a chance grows about as this power of the window.
    power = min(stock, 3)
    return np.asarray(np.interp(left, shares, np.power(chances, 1 / power)) ** power)


def waiting_units(
    store: Store, stock: int, demand: Demand, on_order: OnOrder | None, count: int, failed_share: float
) -> Floats | None:
    """The chance that 0, 1, … of one asset's `count` units lie failed and wait for a part. None for large numbers.

    Shortages come in spells, so two units wait together far more often than their mean wait would say. A unit that
    waits makes no further demand, and the backorders fall at random among all the units of the fleet.
    """
    from scipy.special import gammaincc, gammaln, xlogy

    means, units = np.asarray(demand.means)[:, None], count * store.sets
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
    if on_order:
        chances = np.append(on_order.over_time[: stock + 1].sum(), on_order.over_time[stock + 1 : stock + units + 1])
        short = np.arange(len(chances))

    def log_ways(total: ArrayLike, chosen: ArrayLike) -> Floats:
        total, chosen = np.asarray(total, float), np.asarray(chosen, float)
        return np.asarray(gammaln(total + 1) - gammaln(chosen + 1) - gammaln(total - chosen + 1))

    own, every = np.arange(count + 1.0), short[:, None] * 1.0
    here = chances @ np.exp(log_ways(count, own) + log_ways(units - count, every - own) - log_ways(units, every))
    waiting = own[:, None]
    still_working = xlogy(np.maximum(waiting - own, 0), 1 - failed_share)
    return np.asarray(here @ np.exp(log_ways(waiting, own) + xlogy(own, failed_share) + still_working))


def worn_while_waiting(lead_time_h: float, waits: Floats, life: Distribution, upkeep: Upkeep) -> tuple[float, float]:
    """A unit that is found worn works on until its part comes: the chance that it fails first, and its mean time down.

    It reached its threshold at some time within the gap before the inspection, and has lasted since.
    """
    if not (upkeep.level and upkeep.inspections_h):
        return 0.0, 0.0
    edges = np.linspace(0, lead_time_h, _POINTS + 1)
    left = max(1 - upkeep.level, 1e-6)
    # From the threshold to the failure: that share of the life, or the first passage of random wear.
    law = DN(life.mean, life.cv / math.sqrt(left)) if upkeep.degradation == "wiener" else life
    gap = sum(length * share for length, share in gaps(upkeep.inspections_h))
    since = gap * (np.arange(16)[:, None] + 0.5) / 16
    lasting = np.exp(law.log_sf((since + edges) / left)).sum(0)
    failed = 1 - lasting / lasting[0] if lasting[0] else np.sign(edges)
    return float(waits @ np.diff(failed)), float(waits @ (failed[:-1] + failed[1:]) / 2 * edges[1])

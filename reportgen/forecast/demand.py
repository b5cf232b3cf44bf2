"""The demands that one part makes on the store: how many, and how they lie in time."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from reportgen.forecast.on_order import DemandCourse, OnOrder
from reportgen.language import Msg, Num
from reportgen.methods.distributions import Distribution, Exponential, Floats
from reportgen.methods.outages import FailurePattern
from reportgen.methods.units.unit import EventRates, Unit, UnitPlan, wears_out
from reportgen.methods.upkeep import PartSchedule, UnitCourse
from reportgen.problems import InputError, Problem

LARGEST_DEMAND = 1e12
# A larger demand is a Poisson stream for all that a stock can tell.
_MOST_COUNTED = 500
# Without a horizon, assets of one age are followed for so many lives, in which the waves of wear-out fade.
_LIVES_FOLLOWED = 4
# With more visits than this in a lead time, their demands are as good as spread evenly.
_MOST_VISITS = 30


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
    """Of all the assets. `means` are equally likely means within a lead time, and `design` those that set the stock."""

    per_h: float
    means: Sequence[float]
    design: Sequence[float]
    # None where the Poisson distribution is all that is known.
    on_order: OnOrder | None = None


@dataclass(frozen=True)
class _Asking:
    """One unit's demands an hour, by cause. A call-out for a lost group asks for `batch` parts."""

    life: Distribution
    schedule: PartSchedule
    pattern: FailurePattern
    repairs: float
    worn: float
    in_batches: float
    batch: int


def demand_of(plan: UnitPlan, store: Store, unit: Unit, draws: Sequence[EventRates]) -> Demand:
    """(repairs + services on condition × replace probability) an hour × units × sets, and that within a lead time."""
    part, units = plan.part, plan.part.count * store.sets
    worn = unit.services_per_h * part.replace_probability
    per_h = units * (unit.repairs_per_h + worn)
    repaired, share = unit.repairs_per_h * unit.mtbf_h, part.replace_probability * bool(unit.services_per_h)
    drawn = [units * (repaired * each.failures + each.services * share) for each in draws]
    means = [rate * store.lead_time_h for rate in drawn or [per_h]]
    if max(means) > LARGEST_DEMAND:
        message = Msg("spares.too_many", name=part.name, limit=Num(LARGEST_DEMAND))
        raise InputError([Problem("error", message, ("spares", "lead_time"))])
    has_waves = store.is_one_age and wears_out(plan.life) and units > 1
    is_poisson = isinstance(plan.life, Exponential) and unit.pattern.shows == "at_once" and store.stock is None
    is_counted = max(means) <= _MOST_COUNTED and not is_poisson and not drawn
    if not per_h or not (is_counted or has_waves):
        return Demand(per_h, means, means)
    batch = part.count - part.needed + 1
    in_batches = min(unit.repairs_per_h, batch * unit.call_outs_per_h) if unit.pattern.shows == "when_lost" else 0
    asking = _Asking(plan.life, plan.schedule, unit.pattern, unit.repairs_per_h - in_batches, worn, in_batches, batch)
    on_order = _on_order(asking, part.count, replace(store, stock=None))
    peak = on_order.peak if has_waves else 0
    design = (
        [mean * peak / (per_h * store.lead_time_h) for mean in means] if peak > per_h * store.lead_time_h else means
    )
    return Demand(per_h, means, design, on_order if max(design) <= _MOST_COUNTED else None)


@lru_cache(maxsize=16)
def _on_order(asking: _Asking, count: int, store: Store) -> OnOrder:
    life, lead_time_h, level = asking.life, store.lead_time_h, asking.schedule.level
    course = _course(asking, store)
    is_memoryless = isinstance(life, Exponential)
    if is_memoryless:
        # A failure that waits for a check can be found only once at it.
        readiness = 1 - float(course.lengths_h.mean()) / lead_time_h if course.at_end.any() else 1.0
    else:
        between_h = 1 / (asking.repairs + asking.worn + asking.in_batches)
        again = -float(np.expm1(life.log_sf(lead_time_h / (level or 1)))) * between_h / lead_time_h
        readiness = max(again, 1 - (1 - life.cv**2) * between_h / lead_time_h)
    return OnOrder(
        course,
        count,
        store.sets,
        lead_time_h,
        store.is_one_age,
        min(1.0, max(0.0, readiness)),
        is_memoryless,
        asking.batch if asking.in_batches else 1,
        count * asking.in_batches / asking.batch,
        (count - asking.batch + 1) * asking.repairs / (asking.repairs + asking.worn)
        if asking.in_batches and asking.repairs
        else 0,
    )


def _course(asking: _Asking, store: Store) -> DemandCourse:
    """The shape is that of the unit's course where it has one, and the totals are those of its rates."""
    schedule, is_hidden, own = asking.schedule, asking.pattern.shows != "at_once", asking.pattern.course
    is_from_new = store.is_one_age and wears_out(asking.life)
    if is_from_new:
        from reportgen.methods.policy.solver.visits import follow

        horizon_h = schedule.horizon_h or _LIVES_FOLLOWED * asking.life.mean
        own = follow(asking.life, replace(schedule, horizon_h=horizon_h).dated(), is_hidden)
    lengths, failed, worn = _cells(own, is_hidden, schedule) if own else _gaps(asking, is_hidden, store.lead_time_h)
    whole_h, is_dated = (
        float(lengths.sum()),
        bool(own or len(lengths) > 1 or lengths[0] * _MOST_VISITS > store.lead_time_h),
    )
    failed, worn = (
        rate * whole_h * (shape / shape.sum() if shape.sum() > 0 else lengths / whole_h)
        for rate, shape in ((asking.repairs, failed), (asking.worn, worn))
    )
    at_end = (worn + failed * is_hidden) * is_dated
    return DemandCourse(lengths, failed + worn - at_end, at_end, is_from_new)


def _cells(course: UnitCourse, is_hidden: bool, schedule: PartSchedule) -> Floats:
    """Each cell's length, failures that ask for a part, and units found worn."""
    # A failure that lasts until a scheduled replacement asks for nothing.
    after = np.append(course.down_before[1:], course.down_after[-1] * bool(schedule.replacements or schedule.renewals))
    found = np.where(after < course.down_after / 2, course.down_after, 0)
    return np.array([course.lengths_h, found if is_hidden else course.rates * course.lengths_h, course.services])


def _gaps(asking: _Asking, is_hidden: bool, lead_time_h: float) -> Floats:
    """The same at steady rates, for each gap between the visits that find something."""
    upkeep = asking.schedule.dated(in_the_long_run=True)
    times = np.array(upkeep.looks_h if is_hidden else upkeep.inspections_h if asking.worn else ())
    if not times.size or times.size * lead_time_h > _MOST_VISITS * upkeep.span_h:
        return np.full((3, 1), lead_time_h / (2 * _MOST_VISITS))
    lengths = np.diff(times, prepend=times[-1] - upkeep.span_h)
    is_kept = ~np.isin(times, upkeep.new_at_h)
    failed = -np.expm1(-lengths / asking.pattern.mtbf_h) * is_kept if is_hidden else lengths
    return np.array([lengths, failed, lengths * is_kept])

"""What the plan yields for one part: its stock, and the time for which too few of its units work.

Parts do not interact, so this is all that a search for a better plan needs to call.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field

from reportgen.description.equipment.clocks import HOURS_A_YEAR
from reportgen.forecast.demand import Demand, Store, demand_of
from reportgen.forecast.on_order import OnOrder
from reportgen.forecast.searches import FaultSearch
from reportgen.forecast.store import PartStock, stock_for, waiting_units, waits_longer, worn_while_waiting
from reportgen.language import Text
from reportgen.methods.outages import FailurePattern, Outages
from reportgen.methods.standby import completes_run
from reportgen.methods.units.unit import EventRates, Unit, UnitPlan, unit_of

# An effect that changes a figure by less than this share is left out, so that its formula stays a plain one.
_NEGLIGIBLE = 0.01


@dataclass(frozen=True)
class PartPlan(UnitPlan):
    """A part with all that is ordered for it. With no `store` a spare is always at hand; `trade` repairs it."""

    delay_h: float = 0
    search: FaultSearch = field(default_factory=FaultSearch)
    store: Store | None = None
    trade: Text | None = None


@dataclass(frozen=True)
class PartForecast:
    """The three shares of the time in which too few units work each add a cause to the one before."""

    unit: Unit
    stock: PartStock | None
    # D: from noticing a failure to the end of its repair, with the part at hand.
    restore_h: float
    undetected: float
    with_repairs: float
    unavailability: float
    outages_per_h: float
    # The share of the time for which replacements on condition stop the equipment.
    stop_share: float
    # Of one unit: the failures an hour that come while it is known to be worn and waits for its part.
    late_failures_per_h: float = 0
    # The waits were worked out in more detail than by adding their mean to D.
    has_detailed_waits: bool = False
    # For standby equipment, the chance that enough units work at a start and through the run.
    on_demand: float | None = None

    @property
    def wait_h(self) -> float:
        return self.stock.wait_h if self.stock else 0.0


def forecast_part(plan: PartPlan, unit: Unit | None = None, draws: Sequence[EventRates] = ()) -> PartForecast:
    """`unit` saves working it out again. The stock allows for the `draws` of a fitted life."""
    part, unit = plan.part, unit or unit_of(plan)
    restore_h, stock, demand, on_order = restore_time_h(plan, unit), None, None, None
    if plan.store:
        demand = demand_of(plan, plan.store, unit, draws)
        stock, on_order = stock_for(plan.store, demand, restore_h)
    undetected = outages_of(plan, unit, 0).unavailability if part.hidden or unit.unseen_h else 0.0
    repaired = waited = outages_of(plan, unit, restore_h)
    late, is_detailed = 0.0, False
    if stock and demand and stock.wait_h:
        waited, late, is_detailed = _with_waits(plan, unit, restore_h, stock, demand, on_order)
    stops_for_work = part.stops and part.needed == part.count
    return PartForecast(
        unit,
        stock,
        restore_h,
        undetected,
        max(undetected, repaired.unavailability),
        max(undetected, repaired.unavailability, waited.unavailability),
        part.count * unit.failures_per_h if unit.is_unchecked else waited.per_h,
        part.count * unit.services_per_h * (part.repair_time or 0) / 60 * stops_for_work,
        late,
        is_detailed,
        _on_demand(plan, unit, waited.unavailability - repaired.unavailability),
    )


def restore_time_h(plan: PartPlan, unit: Unit) -> float:
    """A failure that a check finds takes no journey and no search."""
    repair_min, share = plan.part.repair_time or 0, unit.call_out_share
    return share * plan.search.restore_h(plan.delay_h, repair_min) + (1 - share) * repair_min / 60


def outages_of(plan: UnitPlan, unit: Unit, restore_h: float, units_out: int = 0) -> Outages:
    """Of the part's group, when a noticed failure takes `restore_h` to mend and `units_out` are missing anyway."""
    count, needed = plan.part.count - units_out, plan.part.needed
    if count < needed:
        return Outages(1.0, 0.0)
    pattern: FailurePattern = unit.pattern
    if unit.unseen and unit.unseen_h and pattern.shows == "at_once" and needed < plan.part.count:
        return unit.unseen.pattern(pattern.mtbf_h).outages(count, needed, restore_h)
    return pattern.outages(count, needed, restore_h + unit.unseen_h)


def _with_waits(
    plan: PartPlan, unit: Unit, restore_h: float, stock: PartStock, demand: Demand, on_order: OnOrder | None
) -> tuple[Outages, float, bool]:
    """The outages; the failures of worn units that wait; and whether either departs from the plain D + W."""
    part, store = plan.part, plan.store
    assert store is not None
    plain = outages_of(plan, unit, restore_h + stock.wait_h)
    worn_per_h = unit.services_per_h * part.replace_probability
    fails, down_h = 0.0, 0.0
    if worn_per_h:
        fails, down_h = worn_while_waiting(
            store.lead_time_h, waits_longer(store, stock.stock, demand, on_order), plan.life, plan.schedule.dated()
        )
    late = worn_per_h * fails
    # A unit's time spent failed and waiting, as a share of the calendar.
    waiting = unit.repairs_per_h * stock.wait_h + worn_per_h * down_h
    factor = 1 + late / unit.failures_per_h if unit.failures_per_h else 1.0
    found = plain
    if late:
        unit = unit.scaled(EventRates(factor, unit.services_per_h), EventRates(1, 0))
        mean_wait_h = waiting / (unit.repairs_per_h or 1) if unit.pattern.shows == "at_once" else stock.wait_h
        found = outages_of(plan, unit, restore_h + mean_wait_h)
    if unit.pattern.shows == "at_once" and part.needed < part.count:
        failed_share = min(1.0, waiting * part.count * store.sets / stock.backorders)
        chances = waiting_units(store, stock.stock, demand, on_order, part.count, failed_share)
        if chances is not None:
            each = [outages_of(plan, unit, restore_h, out) for out in range(part.count + 1)]
            found = Outages(*(float(chances @ column) for column in zip(*each, strict=True)))
    elif on_order and part.needed < part.count:
        found = _of_hidden_group(plan, unit, restore_h, stock, demand, on_order)
    if all(abs(new - old) <= _NEGLIGIBLE * old for new, old in zip(found, plain, strict=True)):
        return plain, 0.0, False
    return found, late, True


def _of_hidden_group(
    plan: PartPlan, unit: Unit, restore_h: float, stock: PartStock, demand: Demand, on_order: OnOrder
) -> Outages:
    """It works again with the first part that comes. Where its loss shows, it is lost sooner while units wait."""
    part, store = plan.part, plan.store
    assert store is not None
    first_h = store.lead_time_h * float(waits_longer(store, stock.stock, demand, on_order, is_first=True).mean())
    chances = waiting_units(store, stock.stock, demand, on_order, part.count, 1)
    if chances is None or unit.pattern.shows != "when_lost":
        return outages_of(plan, unit, restore_h + first_h)
    spare = part.count - part.needed
    each = [outages_of(plan, unit, restore_h + first_h, out) for out in range(spare + 1)]
    return Outages(*(float(chances[: spare + 1] @ column) for column in zip(*each, strict=True)))


def _on_demand(plan: PartPlan, unit: Unit, waiting: float) -> float | None:
    """A repair is over before the next start, unless it waits for a part that takes longer to come."""
    if unit.unseen is None:
        return None
    lead_time_h, period_h = plan.store.lead_time_h if plan.store else 0, unit.unseen.standby.period_h
    # A wait begins at a start, so only what it lasts beyond a period meets another.
    later_starts = max(0.0, waiting) * max(0, 1 - period_h / lead_time_h) if lead_time_h else 0
    return completes_run(plan.part.count, plan.part.needed, unit.pattern, unit.unseen) * (1 - later_starts)


def failures_a_year(plan: PartPlan, forecast: PartForecast) -> float:
    """Of all the part's units in one asset."""
    return HOURS_A_YEAR * plan.part.count * (forecast.unit.failures_per_h + forecast.late_failures_per_h)

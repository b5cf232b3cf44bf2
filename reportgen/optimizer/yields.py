"""What the forecast gives for one part under each kind of care."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

from reportgen.description.equipment.clocks import HOURS_A_YEAR
from reportgen.forecast.costs.items import part_costs
from reportgen.forecast.part import PartPlan, forecast_part
from reportgen.methods.cycles import Cycle, merged
from reportgen.methods.distributions import Distribution
from reportgen.methods.units.unit import EventRates, Unit, unit_of
from reportgen.optimizer.freedom import Freedom
from reportgen.optimizer.settings import Care, TaskTime
from reportgen.optimizer.work import WorkProbe

LEAST_FILL_RATE = 0.5
_AMPLE_FILL_RATE = 0.9999
# Waits that are this share of the part's downtime are not worth another spare.
_NEGLIGIBLE = 1e-3
_NEARLY_ALWAYS = 1 - 1e-9


@dataclass(frozen=True)
class PartYield:
    """A year of one part. `down_h` is 8760·(−ln A), which adds up over the parts that stop the equipment."""

    cost: float
    unavailability: float
    down_h: float
    planned_h: float
    stock: int | None
    fill_rate: float
    wait_share: float


class PartYields:
    """The present care is worked out in the same way as the others, so that no difference is the simulation's noise."""

    def __init__(self, freedom: Freedom, probe: WorkProbe, plan: PartPlan, now: Care, tolerance: float) -> None:
        self._freedom, self._probe, self._plan, self.now, self._tolerance = freedom, probe, plan, now, tolerance
        self._units: dict[Care, tuple[PartPlan, Unit, list[EventRates]]] = {}
        self._yields: dict[Care, PartYield] = {}

    def of(self, care: Care) -> PartYield:
        if care not in self._yields:
            key = replace(care, stock=None)
            if key not in self._units:
                plan = self._planned(care)
                self._units[key] = plan, unit_of(plan), self._draws(plan)
            self._yields[care] = self._yield(*self._units[key], care.stock)
        return self._yields[care]

    def with_life(self, care: Care, life: Distribution) -> PartYield:
        """If the life were another, with the stock that is ordered."""
        plan = replace(self._planned(care), life=life)
        return self._yield(plan, unit_of(plan), [], self.of(care).stock)

    def stocks(self, care: Care) -> Iterator[Care]:
        """From the least that meets half of the demands to one past which nothing is gained."""
        usual = self.of(replace(care, stock=None)).stock or 0
        step = max(1, math.isqrt(usual) // 4)
        for stock in range(usual - step, 0, -step):
            if self.of(replace(care, stock=stock)).fill_rate < LEAST_FILL_RATE:
                break
            yield replace(care, stock=stock)
        found, stock = self.of(replace(care, stock=None)), usual
        while True:
            if found.fill_rate >= LEAST_FILL_RATE:
                yield replace(care, stock=None if stock == usual and self.now.stock is None else stock)
            if found.fill_rate > _AMPLE_FILL_RATE or (found.wait_share < _NEGLIGIBLE and found.fill_rate > 0.95):
                return
            found = self.of(replace(care, stock=(stock := stock + step)))

    def _planned(self, care: Care) -> PartPlan:
        plan, now, schedule = self._plan, self.now, self._plan.schedule
        if care.checked_at != now.checked_at:
            schedule = replace(schedule, checks=self._checks(care.checked_at))
        if (care.level, care.inspected_at) != (now.level, now.inspected_at):
            cycle = self._freedom.services[care.inspected_at].cycle if care.inspected_at else schedule.inspections
            schedule = replace(schedule, level=care.level, inspections=cycle if care.level else None)
        if care.replaced != now.replaced:
            schedule = replace(schedule, replacements=self._cycle(care.replaced))
        # The forecast cannot solve every plan of the policy's own search.
        is_searched = schedule.age_h or schedule.renewals
        return replace(plan, schedule=schedule, simulated=plan.simulated if is_searched else None)

    def _checks(self, service: str | None) -> Cycle | None:
        """With those that services off the chain make on their own account."""
        freedom = self._freedom
        ids = [service, *freedom.side_checks.get(self._plan.part.subsystem, ())]
        return merged(freedom.services[id].cycle for id in ids if id)

    def _cycle(self, when: TaskTime | None) -> Cycle | None:
        return self._probe.hour(when, None, self._tolerance).operation.cycle if when else None

    def _draws(self, plan: PartPlan) -> list[EventRates]:
        """The stock allows for the draws of a fitted life. They are taken to keep their ratios to the estimate."""
        units = self._freedom.results.units
        draws = units.draws.get(plan.part.id, ()) if units and plan.store else ()
        if not draws:
            return []
        was, unit = self._freedom.forecast.parts[plan.part.id].unit, unit_of(plan)
        return [
            EventRates(
                each.failures * was.mtbf_h / unit.mtbf_h,
                unit.services_per_h * (each.services / was.services_per_h if was.services_per_h else 1),
            )
            for each in draws
        ]

    def _yield(self, plan: PartPlan, unit: Unit, draws: list[EventRates], stock: int | None) -> PartYield:
        if plan.store:
            plan = replace(plan, store=replace(plan.store, stock=stock))
        found = forecast_part(plan, unit, draws)
        lost = min(_NEARLY_ALWAYS, 1 if unit.is_unchecked else found.unavailability)
        return PartYield(
            part_costs(plan, found, self._freedom.prices).total,
            lost,
            -HOURS_A_YEAR * math.log1p(-lost) * plan.part.stops,
            HOURS_A_YEAR * found.stop_share,
            found.stock.stock if found.stock else None,
            found.stock.fill_rate if found.stock else 1.0,
            1 - found.with_repairs / found.unavailability if found.unavailability else 0.0,
        )

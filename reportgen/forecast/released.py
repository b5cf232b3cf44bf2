"""The keys of results.json that earlier releases promised, with the meanings that they had. No document prints them."""

import math
from dataclasses import replace
from typing import Any

from reportgen.description.equipment import TreePart
from reportgen.description.equipment.clocks import HOURS_A_YEAR
from reportgen.forecast.part import outages_of
from reportgen.forecast.searches import mean_search, paths_on_charts
from reportgen.methods.crew.options import LEAST_CORRECT_DIAGNOSIS
from reportgen.methods.estimate import Estimate
from reportgen.methods.results import Inputs
from reportgen.methods.units.calculation import adopted_for_parts


class AtHand:
    """The availability with every spare at hand, when every failure takes the delay and the mean search."""

    def __init__(self, inputs: Inputs) -> None:
        assert inputs.forecast and inputs.description.availability  # noqa: PT018
        self._inputs, self._forecast = inputs, inputs.forecast
        self._search, self._delay_h = mean_search(inputs.isolation, inputs.crew), inputs.description.availability.delay
        self._groups = {
            id: outages_of(plan, unit, self._downtime_h(plan.part))
            for id, plan in self._forecast.plans.items()
            if not (unit := self._forecast.parts[id].unit).is_unchecked
        }
        self._stopping = [id for id, plan in self._forecast.plans.items() if plan.part.stops]
        self._is_known = self._groups.keys() >= set(self._stopping)
        self._down = math.fsum(self._groups[id].unavailability for id in self._stopping if self._is_known)

    def _downtime_h(self, part: TreePart) -> float:
        return self._search.restore_h(self._delay_h, part.repair_time or 0)

    def of_part(self, part: TreePart) -> tuple[float | None, float, float | None]:
        """`availability`, `downtime_h` and `downtime_share`."""
        if (group := self._groups.get(part.id)) is None:
            return None if part.id in self._forecast.plans else 1.0, self._downtime_h(part), None
        share = group.unavailability * part.stops / self._down if self._down else None
        return 1 - group.unavailability, self._downtime_h(part), share

    def of_equipment(self) -> dict[str, Any]:
        keys = ("value", "outage_mtbf_h", "downtime_h_per_year", "with_services", "with_fit_uncertainty")
        if not self._is_known:
            return {**dict.fromkeys(keys), "search": self._search}
        groups = [self._groups[id] for id in self._stopping]
        value = math.prod((1 - each.unavailability for each in groups), start=1.0)
        outages = math.fsum(each.per_h / (1 - each.unavailability) for each in groups if value)
        between = 1 / outages if outages > 1e-300 else None
        figures = (
            value,
            between,
            HOURS_A_YEAR * (1 - value),
            value * _outside_services(self._inputs),
            self._range(value),
        )
        return {**dict(zip(keys, figures, strict=True)), "search": self._search}

    def _range(self, value: float) -> Estimate | None:
        from reportgen.methods.lives import spread

        def in_draws(id: str) -> list[float]:
            plan, unit = self._forecast.plans[id], self._forecast.parts[id].unit
            units = (
                replace(unit, pattern=unit.pattern.scaled(it * unit.mtbf_h)) for it in self._forecast.drawn[id].rates
            )
            return [1 - outages_of(plan, each, self._downtime_h(plan.part)).unavailability for each in units]

        fitted = [in_draws(id) for id in self._stopping if id in self._forecast.drawn]
        others = math.prod(
            1 - self._groups[id].unavailability for id in self._stopping if id not in self._forecast.drawn
        )
        return spread(value, [others * math.prod(draw) for draw in zip(*fitted, strict=True)]) if fitted else None


def _outside_services(inputs: Inputs) -> float:
    return max(0.0, 1 - inputs.programme.shutdown_h_per_year / HOURS_A_YEAR) if inputs.programme else 1.0


def combined(inputs: Inputs) -> dict[str, dict[str, float | None] | None]:
    availability, forecast = inputs.availability, inputs.forecast
    with_stock: dict[str, float | None] | None = None
    with_renewals: dict[str, float | None] | None = None
    if availability and availability.value and forecast:
        stopping = {id: each for id, each in forecast.parts.items() if forecast.plans[id].part.stops}
        value = availability.value
        if any(each.wait_h for each in forecast.parts.values()):
            waited = ((id, each, availability.parts[id].downtime_h + each.wait_h) for id, each in stopping.items())
            value = math.prod(1 - outages_of(forecast.plans[id], it.unit, h).unavailability for id, it, h in waited)
            with_stock = {"value": value, "with_services": value * _outside_services(inputs)}
        if availability.with_services and (share := math.fsum(each.stop_share for each in stopping.values())):
            value *= _outside_services(inputs) * max(0, 1 - share)
            with_renewals = {"value": value, "hours_per_year": HOURS_A_YEAR * share}
    return {"remaining": _remaining(inputs), "with_stock": with_stock, "with_renewals": with_renewals}


def _remaining(inputs: Inputs) -> dict[str, float | None] | None:
    """The checks and the charts, weighted by all the failures that the policy does not prevent."""
    policy, sequence, crew, units = adopted_for_parts(inputs), inputs.sequence, inputs.description.crew, inputs.units
    own_faults = inputs.description.isolation and inputs.description.isolation.faults
    stops_short, paths = bool(sequence and sequence.unchecked), {} if own_faults else paths_on_charts(inputs)
    if not (policy and policy.serviced and units and (stops_short or paths)):
        return None
    planned = set(sequence.order[: sequence.stop.count]) if sequence else set()
    confidence = crew.check_confidence if crew and inputs.crew and inputs.crew.charts else 1.0
    whole = covered = uncovered = charted = search = restore = correct = 0.0
    for id, unit in units.parts.items():
        part, found = units.plans[id].part, paths.get(id, [])
        rate, repair = (
            part.count / unit.mtbf_h,
            crew.repair_time if crew and part.repair_time is None else part.repair_time,
        )
        whole, covered, uncovered = (
            whole + rate,
            covered + rate * (part.subsystem in planned),
            uncovered + rate * (not found),
        )
        for time, test, readings in found:
            charted, search, correct = charted + rate, search + rate * time, correct + rate * confidence**readings
            restore += rate * (time + test + (repair or 0))
    is_timed = (
        crew and crew.elements is None and crew.damage is None and correct >= LEAST_CORRECT_DIAGNOSIS * charted > 0
    )
    return {
        "coverage": covered / whole if stops_short else None,
        "uncovered_share": uncovered / whole if paths else None,
        "search_time_min": search / charted if charted else None,
        "restore_time_min": restore / correct if is_timed else None,
    }

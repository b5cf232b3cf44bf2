"""The availability from the parts' forecasts and the programme's stops."""

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from reportgen.description.equipment import EquipmentTree, TreePart
from reportgen.description.equipment.clocks import HOURS_A_YEAR
from reportgen.forecast.availability.advice import Changes
from reportgen.forecast.availability.downtime import downtime_of, replacement_stops
from reportgen.forecast.availability.results import AvailabilityResult, PartAvailability
from reportgen.forecast.part import failures_a_year
from reportgen.forecast.parts import Forecast
from reportgen.forecast.released import AtHand
from reportgen.methods.distributions import Floats
from reportgen.methods.rates import TreeResult
from reportgen.methods.results import Inputs
from reportgen.methods.thresholds import at_least

_WORST_NAMED = 3


def calculate(inputs: Inputs) -> AvailabilityResult:
    description, asked, forecast = inputs.description, inputs.description.availability, inputs.forecast
    assert asked and forecast and inputs.tree and inputs.units  # noqa: PT018
    stopping = {id: each for id, each in forecast.parts.items() if forecast.plans[id].part.stops}
    unchecked = tuple(id for id, each in forecast.parts.items() if each.unit.is_unchecked)
    stops = tuple(replacement_stops(description, inputs.units.operations, inputs.programme))
    shutdown_h = inputs.programme.shutdown_h_per_year if inputs.programme else 0.0
    downtime = None if stopping.keys() & unchecked else downtime_of(stopping.values(), shutdown_h, stops)
    unplanned = max(0.0, 1 - downtime.unplanned_h / HOURS_A_YEAR) if downtime else None
    total = max(0.0, 1 - downtime.total_h / HOURS_A_YEAR) if downtime else None
    judged = total if asked.basis == "total" else unplanned
    outages = math.fsum(each.outages_per_h / (1 - each.unavailability) for each in stopping.values() if unplanned)
    tree, at_hand = EquipmentTree(description), AtHand(inputs)
    parts = {id: _part(tree.parts[id], forecast, at_hand) for id in inputs.tree.parts}
    worst = sorted(
        (id for id in stopping if downtime and stopping[id].unavailability), key=lambda id: -stopping[id].unavailability
    )
    result = AvailabilityResult(
        unplanned=unplanned,
        total=total,
        basis=asked.basis,
        met=_verdict(judged, asked.required),
        downtime=downtime,
        on_demand=None,
        range=None,
        mean_up_time_h=reciprocal(outages),
        failures_per_year=math.fsum(part.failures_per_year for part in parts.values()),
        failure_mtbf_h=reciprocal(math.fsum(tree.parts[id].count / it.mtbf_h for id, it in parts.items() if it.mtbf_h)),
        parts=parts,
        replacement_stops=stops,
        worst=tuple(worst[:_WORST_NAMED]),
        unchecked=unchecked,
        ways_to_meet=None,
        young=inputs.units.young,
        in_doubt=(),
        **at_hand.of_equipment(),
    )
    return result if judged is None else _completed(inputs, forecast, result, judged)


def _completed(inputs: Inputs, forecast: Forecast, result: AvailabilityResult, judged: float) -> AvailabilityResult:
    """With what only a known availability has."""
    assert inputs.description.availability and inputs.tree and result.unplanned is not None  # noqa: PT018
    required, planned = inputs.description.availability.required, result.unplanned - judged
    if inputs.description.equipment.standby:
        chances = (each.on_demand for id, each in forecast.parts.items() if forecast.plans[id].part.stops)
        result = replace(result, on_demand=math.prod((each for each in chances if each is not None), start=1.0))
    if (drawn := drawn_availability(forecast)) is not None:
        from reportgen.methods.lives import spread

        result = replace(result, range=spread(judged, np.maximum(drawn - planned, 0).tolist()))
    if required is None:
        return result
    changes = Changes(forecast, required + planned)
    if result.met:
        return replace(result, in_doubt=tuple(_in_doubt(inputs.tree, changes)))
    # More checks would also add to the stops that such a requirement counts.
    return replace(result, ways_to_meet=changes.ways_to_meet(planned, may_check_more=not planned))


def drawn_availability(forecast: Forecast) -> Floats | None:
    """The unplanned availability in each draw of the fitted lives. None when it rests on none."""
    stopping = [id for id, plan in forecast.plans.items() if plan.part.stops]
    drawn = [forecast.drawn[id].each(lambda it: 1 - it.unavailability) for id in stopping if id in forecast.drawn]
    certain = math.prod(1 - forecast.parts[id].unavailability for id in stopping if id not in forecast.drawn)
    return np.asarray(certain * np.prod(drawn, axis=0)) if drawn else None


def reciprocal(rate: float) -> float | None:
    """A deeply redundant group may stop so seldom that no float holds the time."""
    return 1 / rate if rate > 1e-300 else None


def _verdict(value: float | None, required: float | None) -> bool | None:
    return None if required is None else value is not None and at_least(value, required)


def _part(part: TreePart, forecast: Forecast, at_hand: AtHand) -> PartAvailability:
    released = at_hand.of_part(part)
    if part.id not in forecast.parts:
        return PartAvailability(1.0, _verdict(1, part.required), 0.0, "life", None, None, *released)
    plan, own = forecast.plans[part.id], forecast.parts[part.id]
    value = None if own.unit.is_unchecked else 1 - own.unavailability
    longest = max((gap for gap, _ in own.unit.pattern.gaps), default=None)
    figures = failures_a_year(plan, own), own.unit.basis, own.unit.mtbf_h, longest
    return PartAvailability(value, _verdict(value, part.required), *figures, *released)


def _in_doubt(rates: TreeResult, changes: Changes) -> Iterator[str]:
    """A subsystem's records bound its remainder, or its one part. A rate that is also stated is not in doubt."""
    for id, seen in (rates.observed_subsystems | rates.observed_parts).items():
        part = f"{id}.other" if f"{id}.other" in changes.parts else id
        more = ((seen.rate_per_h.high or 0) - (seen.rate_per_h.value or 0)) * rates.usage
        if (
            part in changes.parts
            and seen.is_thin
            and seen.prior != "stated"
            and not changes.meets_with_more(part, more)
        ):
            yield id

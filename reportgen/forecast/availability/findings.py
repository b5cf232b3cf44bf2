"""What the reader of the availability has to be told."""

import math
from collections.abc import Iterable, Iterator

from reportgen.description.equipment import Clocks, EquipmentTree
from reportgen.forecast.availability.results import AvailabilityResult, WaysToMeet
from reportgen.language import Join, Msg, Num, Phrase, given
from reportgen.language.units import HOURS, calendar_hours
from reportgen.methods.results import Inputs
from reportgen.methods.thresholds import at_least
from reportgen.problems import Problem

_REQUIRED = ("availability", "required")
_MOST_NAMED = 5
_MOST_DECIMALS = 12
_LARGE_SHARE = 0.25
# Equipment that runs for less of the time than this may be waiting to be needed.
_MOSTLY_AT_REST = 0.5


def shown(availability: float, required: float | None = None) -> Num:
    """With three digits of the unavailability, and never rounded onto the other side of the requirement."""
    decimals = min(2 - math.floor(math.log10(1 - availability)), _MOST_DECIMALS) if availability < 1 else 0
    while required and decimals < _MOST_DECIMALS:
        if at_least(round(availability, decimals), required) == at_least(availability, required):
            break
        decimals += 1
    return Num(availability, decimals=decimals)


def findings(inputs: Inputs, result: AvailabilityResult) -> Iterator[Problem]:
    tree = EquipmentTree(inputs.description)
    if result.unchecked:
        key = "availability.unchecked" if result.unplanned is None else "availability.unchecked_alone"
        yield Problem("unmet", Msg(key, parts=names(tree, result.unchecked)), tree.parts[result.unchecked[0]].path)
    yield from _of_equipment(inputs, tree, result)
    for id, own in result.parts.items():
        part = tree.parts[id]
        if own.met is False and own.unplanned is not None:
            value, required = shown(own.unplanned, part.required), given(part.required or 0)
            key = "availability.part_unmet_hidden" if part.hidden else "availability.part_unmet"
            yield Problem("unmet", Msg(key, name=part.name, value=value, required=required), (*part.path, "required"))
    yield from _assumptions(inputs, tree, result)


def _of_equipment(inputs: Inputs, tree: EquipmentTree, result: AvailabilityResult) -> Iterator[Problem]:
    asked = inputs.description.availability
    if asked is None or asked.required is None or result.judged is None:
        return
    required = given(asked.required)
    if result.ways_to_meet:
        value = shown(result.judged, asked.required)
        advice = _advice(result.ways_to_meet, asked.required, inputs.description.equipment.usage)
        message = Msg("availability.unmet_by_stops", value=value, required=required)
        if result.worst and (result.total == result.unplanned or result.basis != "total" or not _is_planned(result)):
            parts = names(tree, result.worst)
            message = Msg("availability.unmet", value=value, required=required, parts=parts, advice=advice)
        yield Problem("unmet", message, _REQUIRED)
    elif "basis" not in asked.model_fields_set and not at_least(result.total or 0, asked.required):
        value = shown(result.total or 0, asked.required)
        yield Problem("note", Msg("availability.unmet_with_services", value=value, required=required), _REQUIRED)
    if result.in_doubt:
        message = Msg("availability.thin", required=required, parts=names(tree, result.in_doubt))
        yield Problem("warning", message, _REQUIRED)
    fit = result.range
    if fit and fit.low is not None and fit.high is not None and fit.low < asked.required <= fit.high:
        low, high = shown(fit.low, asked.required), shown(fit.high, asked.required)
        yield Problem("warning", Msg("availability.uncertain", low=low, high=high, required=required), _REQUIRED)


def _is_planned(result: AvailabilityResult) -> bool:
    """Whether the planned stops are most of the downtime."""
    return result.downtime is not None and result.downtime.total_h > 2 * result.downtime.unplanned_h


def _assumptions(inputs: Inputs, tree: EquipmentTree, result: AvailabilityResult) -> Iterator[Problem]:
    """Defaults on which much of the downtime may rest."""
    forecast, clocks = inputs.forecast, Clocks.of(inputs.description)
    if forecast is None or result.unplanned is None:
        return
    stopping = [plan.part for plan in forecast.plans.values() if plan.part.stops]
    guessed = [part for part in stopping if part.hidden and not part.stated & {"hidden", "shows"}]
    undetected = {part.id: forecast.parts[part.id].undetected for part in guessed}
    if math.fsum(undetected.values()) > _LARGE_SHARE * (1 - result.unplanned) > 0:
        ids = sorted(undetected, key=lambda id: -undetected[id])
        yield Problem("note", Msg("availability.ask_when_lost", parts=names(tree, ids)), tree.parts[ids[0]].path)
    at_rest = [part.id for part in stopping if not part.hidden and clocks.ages_at_rest(part.path)]
    if at_rest and clocks.usage < _MOSTLY_AT_REST and inputs.description.equipment.standby is None:
        yield Problem("note", Msg("availability.ask_standby", parts=names(tree, at_rest)), ("equipment", "usage"))


def names(tree: EquipmentTree, ids: Iterable[str]) -> Phrase:
    quoted: list[Phrase] = [
        Msg("availability.quoted", name=(tree.parts.get(id) or tree.subsystems[id]).name) for id in ids
    ]
    if len(quoted) > _MOST_NAMED:
        return Msg("availability.and_more", names=Join(quoted[:_MOST_NAMED]), count=len(quoted) - _MOST_NAMED)
    return Join(quoted)


def _advice(ways: WaysToMeet, required: float, usage: float | None) -> Phrase:
    options = [Msg("availability.more_spares")] * ways.with_spares_at_hand
    if ways.delay_h:
        options.append(Msg("availability.shorter_delay", time=Num(ways.delay_h, HOURS)))
    if ways.check_interval_h:
        options.append(Msg("availability.shorter_interval", time=Num(ways.check_interval_h, calendar_hours(usage))))
    if options:
        return Msg("availability.would_meet", ways=Join(options, Msg("availability.or")))
    if at_least(ways.at_best, required):
        return Msg("availability.needs_both")
    return Msg("availability.needs_design", value=shown(ways.at_best, required))

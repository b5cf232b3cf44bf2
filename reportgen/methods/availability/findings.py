"""What the reader of the availability has to be told."""

import math
from collections.abc import Iterable, Iterator

from reportgen.description.equipment import EquipmentTree
from reportgen.language import Join, Msg, Num, Phrase, given
from reportgen.language.units import HOURS, calendar_hours
from reportgen.methods.availability.results import AvailabilityResult, WaysToMeet
from reportgen.methods.results import Inputs
from reportgen.methods.thresholds import at_least
from reportgen.problems import Problem

_REQUIRED = ("availability", "required")
_MOST_NAMED = 5
_MOST_DECIMALS = 12


def shown(availability: float, required: float | None = None) -> Num:
    """With three digits of the unavailability, and never rounded onto the other side of the requirement."""
    decimals = min(2 - math.floor(math.log10(1 - availability)), _MOST_DECIMALS) if availability < 1 else 0
    while required and decimals < _MOST_DECIMALS:
        if at_least(round(availability, decimals), required) == at_least(availability, required):
            break
        decimals += 1
    return Num(availability, decimals=decimals)


def findings(inputs: Inputs, result: AvailabilityResult) -> Iterator[Problem]:
    asked, tree = inputs.description.availability, EquipmentTree(inputs.description)
    assert asked is not None
    if result.unchecked:
        message = Msg("availability.unchecked", parts=_names(tree, result.unchecked))
        yield Problem("unmet", message, tree.parts[result.unchecked[0]].path)
    if asked.required is None or result.value is None:
        return
    required = given(asked.required)
    if result.ways_to_meet:
        value = shown(result.value, asked.required)
        advice = _advice(result.ways_to_meet, asked.required, inputs.description.equipment.usage)
        parts = _names(tree, result.worst)
        yield Problem(
            "unmet", Msg("availability.unmet", value=value, required=required, parts=parts, advice=advice), _REQUIRED
        )
    elif not at_least(result.with_services or 0, asked.required):
        value = shown(result.with_services or 0, asked.required)
        yield Problem("warning", Msg("availability.unmet_with_services", value=value, required=required), _REQUIRED)
    if result.in_doubt:
        message = Msg("availability.thin", required=required, parts=_names(tree, result.in_doubt))
        yield Problem("warning", message, _REQUIRED)
    fit = result.with_fit_uncertainty
    if fit and fit.low is not None and fit.high is not None and fit.low < asked.required <= fit.high:
        low, high = shown(fit.low, asked.required), shown(fit.high, asked.required)
        yield Problem("warning", Msg("availability.uncertain", low=low, high=high, required=required), _REQUIRED)


def _names(tree: EquipmentTree, ids: Iterable[str]) -> Phrase:
    names: list[Phrase] = [
        Msg("availability.quoted", name=(tree.parts.get(id) or tree.subsystems[id]).name) for id in ids
    ]
    if len(names) > _MOST_NAMED:
        return Msg("availability.and_more", names=Join(names[:_MOST_NAMED]), count=len(names) - _MOST_NAMED)
    return Join(names)


def _advice(ways: WaysToMeet, required: float, usage: float | None) -> Phrase:
    options = []
    if ways.delay_h:
        options.append(Msg("availability.shorter_delay", time=Num(ways.delay_h, HOURS)))
    if ways.check_interval_h:
        options.append(Msg("availability.shorter_interval", time=Num(ways.check_interval_h, calendar_hours(usage))))
    if options:
        return Msg("availability.would_meet", ways=Join(options, Msg("availability.or")))
    if at_least(ways.at_best, required):
        return Msg("availability.needs_both")
    return Msg("availability.needs_design", value=shown(ways.at_best, required))

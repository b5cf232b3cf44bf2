"""The rules for when a service or a task is due, and for what a service includes."""

from graphlib import CycleError

from reportgen.description.equipment.clocks import HOURS_A_MONTH, Clocks
from reportgen.description.equipment.services import inclusions
from reportgen.description.models import Description
from reportgen.description.models.timing import Scheduled
from reportgen.description.reading import LoadContext, position, shown
from reportgen.language import Join, Msg
from reportgen.problems import FieldPath

_INTERVALS = ("every", "every_operating")
_ALONE = ("once", "when")
_SHORTEST_IN_A_SEASON_H = 1


def timing_keys(context: LoadContext, path: FieldPath, work: Scheduled) -> list[str]:
    """The keys that say when it is due, as they were typed."""
    names = context.given(path, work, *_INTERVALS, "every_by_meter", "months", *_ALONE)
    return list(dict.fromkeys("every_operating" if name == "every_by_meter" else name for name in names))


def check_timing(context: LoadContext, path: FieldPath, work: Scheduled, clocks: Clocks) -> None:
    keys = timing_keys(context, path, work)
    has_interval = any(name in keys for name in _INTERVALS)
    if len(keys) > 1 and keys[-1] in _ALONE:
        hint = Msg("services.once_or_first") if keys[-1] == "once" and has_interval else ""
        place = position(context.places.get((*path, keys[0])) or context.places[path])
        context.reject_once(
            (*path, keys[-1]), Msg("services.contradicts", key=keys[-1], other=keys[0], place=place, hint=hint)
        )
    if work.first and not has_interval:
        context.reject_once((*path, "first"), Msg("services.first_needs_interval"))
    if work.tolerance > 0 and not has_interval and "once" not in keys:
        context.reject_once((*path, "tolerance"), Msg("rules.needs", keys="every"))
    if work.per_year is not None and "when" not in keys:
        context.reject_once((*path, "per_year"), Msg("rules.needs", keys="when"))
    if work.months and (clocks.earliest(work.limits)[0] or 1) < _SHORTEST_IN_A_SEASON_H:
        context.reject_once((*path, "months"), Msg("services.season_too_fine"))


def check_inclusions(context: LoadContext, description: Description, clocks: Clocks) -> None:
    """For services that are otherwise sound."""
    indexes = {service.id: index for index, service in enumerate(description.services)}
    hours = {each.id: _usual_hours(each, clocks) for each in description.services}
    try:
        included = inclusions(description.services, clocks)
    except CycleError as error:
        circle = error.args[1][::-1]
        links = [f"{shown(id)} ({position(context.places['services', indexes[id]])})" for id in circle[:-1]]
        stated = next(id for id in circle if description.services[indexes[id]].includes)
        message = Msg("services.circle", circle=Join([*links, shown(circle[0])], " → "))
        context.reject_once(("services", indexes[stated], "includes"), message)
        return
    for index, service in enumerate(description.services):
        own = hours[service.id]
        rarer = [id for id in included[service.id] if own and (hours[id] or 0) > own * (1 + 1e-9)]
        if rarer and service.includes:
            place = position(context.places["services", indexes[rarer[-1]]])
            message = Msg("services.includes_rarer", id=shown(rarer[-1]), place=place)
            context.reject_once(("services", index, "includes"), message)


def _usual_hours(work: Scheduled, clocks: Clocks) -> float | None:
    if work.limits or not work.months:
        return clocks.earliest(work.limits)[0]
    return HOURS_A_MONTH * 12 / len(work.months)

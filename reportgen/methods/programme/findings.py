"""What the programme leaves undone, or cannot do in the time allowed."""

from collections.abc import Iterator, Sequence

from reportgen.description.equipment.clocks import HOURS_A_YEAR
from reportgen.description.equipment.order import WorkNames
from reportgen.description.equipment.precautions import Precautions
from reportgen.description.models import Description, Service
from reportgen.language import Join, Msg, Num, Phrase, given
from reportgen.language.units import MINUTES
from reportgen.methods.programme.results import Programme, ServiceResult
from reportgen.methods.thresholds import TOLERANCE
from reportgen.problems import FieldPath, Problem

_MOST_NAMED = 5
# Oil, seals and batteries age on the shelf, so no hour meter alone can put a service off for longer.
_MOST_YEARS_BY_METER = 10


def some_of(names: Sequence[Phrase]) -> Phrase:
    """A list that stays short whatever the input."""
    if len(names) <= _MOST_NAMED:
        return Join(names, "; ")
    shown = names[: _MOST_NAMED - 1]
    return Msg("programme.and_more", names=Join(shown, "; "), count=len(names) - len(shown))


def findings(description: Description, programme: Programme) -> Iterator[Problem]:
    if description.services and programme.unscheduled:
        places = {subsystem.id: index for index, subsystem in enumerate(description.subsystems)}
        names = some_of([description.subsystems[places[id]].name for id in programme.unscheduled])
        message = Msg("programme.unscheduled", names=names)
        yield Problem("unmet", message, ("subsystems", places[programme.unscheduled[0]]))
    for index, service in enumerate(description.services):
        yield from _of_service(("services", index), service, programme.services[service.id])
    yield from _of_work(description, programme)


def _of_work(description: Description, programme: Programme) -> Iterator[Problem]:
    by_key = {each.key: each for each in reversed(programme.operations)}
    superseded = WorkNames(description).superseders()
    on_sheets = {programme.operations[place].key for each in programme.services.values() for place in each.work}
    for index, task in enumerate(description.tasks):
        own = by_key["task", task.id]
        is_lost = own.service is not None and own.key not in on_sheets
        if task.id in superseded and (is_lost or (own.skipped_per_year and not own.per_year)):
            yield Problem("warning", Msg("work.always_superseded", name=task.name), ("tasks", index))
    precautions, services = Precautions(description), {each.id: each.name for each in description.services}
    for index, subsystem in enumerate(description.subsystems):
        work = by_key.get(("check", subsystem.id))
        if work is None or work.service is None or work.home is None or work.state:
            continue
        # A preparation comes along with the check; a bare `shutdown` has no steps that could.
        if (
            not precautions.may_move(subsystem, work.home, work.service)
            and not precautions.guards[work.home].preparation
        ):
            message = Msg(
                "work.needs_shutdown", name=subsystem.name, home=services[work.home], service=services[work.service]
            )
            yield Problem("warning", message, ("subsystems", index, "service"))


def _of_service(path: FieldPath, service: Service, result: ServiceResult) -> Iterator[Problem]:
    if (
        result.due_per_year
        and (result.interval_h or service.months)
        and result.per_year <= TOLERANCE * result.due_per_year
    ):
        yield Problem("warning", Msg("programme.never_alone", name=service.name), path)
    years = (result.interval_h or 0) / HOURS_A_YEAR
    if service.every is None and years > _MOST_YEARS_BY_METER * (1 + TOLERANCE):
        message = Msg("programme.hardly_ever", name=service.name, limit=_MOST_YEARS_BY_METER)
        yield Problem("warning", message, (*path, "every_operating"))
    if result.interval_h and result.time_min / 60 >= result.interval_h:
        message = Msg("programme.fills_interval", name=service.name, time=Num(result.time_min, MINUTES))
        yield Problem("warning", message, path)
    if result.untimed and (service.max_time is not None or service.shutdown):
        yield Problem("warning", Msg("programme.untimed", name=service.name, ids=some_of(result.untimed)), path)
    if service.max_time is None:
        return
    limit = given(service.max_time, MINUTES)
    if not result.met:
        message = Msg("programme.too_long", name=service.name, time=Num(result.time_min, MINUTES), limit=limit)
        yield Problem("unmet", message, (*path, "max_time"))
    elif result.longest_time_min > service.max_time * (1 + TOLERANCE):
        time = Num(result.longest_time_min, MINUTES)
        message = Msg("programme.sometimes_too_long", name=service.name, time=time, limit=limit)
        yield Problem("warning", message, (*path, "max_time"))

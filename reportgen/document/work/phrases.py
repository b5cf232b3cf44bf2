"""When a job is done, how long it takes, by whom and with what."""

from collections.abc import Iterable, Sequence
from itertools import groupby

from reportgen.description.models import Material, Service
from reportgen.description.models.timing import Scheduled
from reportgen.document.printing import label
from reportgen.document.work import periods, timing
from reportgen.document.work.lines import with_number
from reportgen.document.work.view import Work
from reportgen.language import Join, Msg, Num, Phrase, Strong, given, units
from reportgen.methods.programme import Operation, Programme, ServiceResult
from reportgen.plan import Job

PIECES = Msg("programme.pieces")


def sentences(parts: Iterable[Phrase | None]) -> Phrase:
    return Join((part for part in parts if part is not None), " ")


def _stated(work: Work, scheduled: Scheduled, interval_h: float | None, is_brief: bool = False) -> Phrase:
    equipment = work.description.equipment
    return timing.stated(scheduled, interval_h if equipment.usage or equipment.usage_by_meter else None, is_brief)


def number_spans(numbers: Sequence[int]) -> list[Phrase]:
    """In their own order, with three or more in a row as one span."""
    runs = ([number for _, number in run] for _, run in groupby(enumerate(numbers), lambda pair: pair[1] - pair[0]))
    return [Join([run[0], run[-1]], "–") if len(run) > 2 else Join(run) for run in runs]


def interval_of(work: Work, service: str, is_brief: bool = False) -> Phrase:
    return _stated(work, work.services[service], work.plan.services[service].interval_h, is_brief)


def at_service(programme: Programme, service: Service) -> Phrase:
    """Each time that the work of this service is done."""
    if len(programme.done_at(service.id)) == 1:
        return Msg("programme.when_once" if service.once else "programme.when_longest", name=service.name)
    return Msg("programme.when_routine" if programme.is_one_chain else "programme.when_included", name=service.name)


def when(work: Work, operation: Operation) -> Phrase:
    """The occasion of an operation, in lower case. `timing.sentence` puts it into a sentence."""
    task, hours = work.tasks[operation.id] if operation.kind == "task" else None, operation.interval_h or 0
    if operation.service is None:
        if operation.kind == "renewal_by_age":
            return Msg("programme.when_age", age=periods.span(hours))
        return _stated(work, task, operation.interval_h) if task else periods.every(hours)
    assert work.results.programme is not None
    service = work.services[operation.service]
    said = at_service(work.results.programme, service)
    if operation.every > 1:
        said = Msg("programme.when_nth", name=service.name, nth=operation.every, period=periods.every(hours))
    # At an unusual usage, the task's own interval can run out before the service's does.
    if task and task.every and service.every is None:
        said = Msg("programme.when_at_least", when=said, period=periods.every(task.every))
    if task and task.every_by_meter:
        amounts = timing.any_of(each for each in task.limits if each.meter != "calendar")
        said = Msg("programme.when_or_by_meter", when=said, amounts=amounts)
    elif task and task.every_operating:
        said = Msg("programme.when_or_sooner", when=said, time=given(task.every_operating, units.HOURS))
    return said


def time_of(service: ServiceResult) -> Phrase:
    if not service.time_min:
        return Msg("programme.time_unknown")
    time = units.duration(service.time_min / 60)
    return Msg("programme.at_least", value=time) if service.untimed else time


def crew_of(service: ServiceResult) -> Phrase:
    """Operations follow one another, so the people of the named trades also do the work that names none."""
    named = [(each.trade, each.people) for each in service.trades if each.trade]
    if not named:
        return Msg("programme.people", count=service.people)
    crew = Join(Msg("programme.of_trade", trade=trade, count=people) for trade, people in named)
    more = service.people - sum(people for _, people in named)
    return Msg("programme.and_people", crew=crew, count=more) if more > 0 else crew


def quantity(material: Material, amount: Num) -> Num:
    return Num(amount.value, material.unit or PIECES, amount.digits)


def material_name(material: Material) -> Phrase:
    return with_number(material.name, material.part_number)


def materials_of(work: Work, jobs: Sequence[Job]) -> dict[str, Phrase]:
    """Each material with the quantity that these jobs take together."""
    amounts: dict[str, float] = {}
    for use in (use for job in jobs for use in job.materials):
        amounts[use.id] = amounts.get(use.id, 0) + use.quantity
    return {
        id: Join([material_name(work.materials[id]), quantity(work.materials[id], given(amount))], " – ")
        for id, amount in amounts.items()
    }


def tools_of(work: Work, jobs: Sequence[Job]) -> dict[str, Phrase]:
    tools = (work.tools[id] for job in jobs for id in job.tools)
    return {tool.id: with_number(tool.name, tool.part_number) for tool in tools}


def facts(work: Work, job: Job, *, with_time: bool = True) -> list[Phrase]:
    """A sentence each for the state, the prerequisites, the time, the people, the tools and the materials."""
    said: list[Phrase] = [Strong(Msg(f"work.state_{job.state}"))] if job.state else []
    if job.skipped_for:
        said.append(Msg("work.skip_for", numbers=Join(job.skipped_for, Msg("isolation_steps.or"))))
    if job.supersedes:
        said.append(Msg("work.in_place_of", numbers=Join(job.supersedes), count=min(len(job.supersedes), 2)))
    if job.after:
        names = Join(Msg("card.quoted", title=label(work.tree.subsystems[id])) for id in job.after)
        said.append(Msg("cards.only_after", names=names, count=len(job.after)))
    if job.time_min and with_time:
        key = "cards.duration_each" if job.kind == "renewal_by_age" else "cards.duration"
        said.append(Msg(key, time=given(job.time_min, units.MINUTES)))
    if job.trade:
        said.append(Msg("cards.who", who=Msg("programme.of_trade", trade=job.trade, count=job.people)))
    elif job.people > 1:
        said.append(Msg("cards.who", who=Msg("programme.people", count=job.people)))
    if tools := tools_of(work, [job]):
        said.append(Msg("cards.tools", names=Join(tools.values(), "; ")))
    if materials := materials_of(work, [job]):
        said.append(Msg("cards.materials", names=Join(materials.values(), "; ")))
    return said


def other_instruments(work: Work, job: Job) -> list[Phrase]:
    """Those that none of its steps names."""
    named = {step.instrument for step in job.steps}
    names = [work.instruments[id].name for id in job.own_instruments if id not in named]
    return [Msg("cards.instruments", names=Join(names, "; "))] if names else []

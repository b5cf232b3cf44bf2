"""When a job is done, how long it takes, by whom and with what."""

from collections.abc import Iterable, Sequence

from reportgen.description.models import Material
from reportgen.document.printing import label
from reportgen.document.work import periods
from reportgen.document.work.lines import with_number
from reportgen.document.work.view import Work
from reportgen.language import Join, Msg, Num, Phrase, given, units
from reportgen.methods.programme import Operation, ServiceResult
from reportgen.plan import Job

PIECES = Msg("programme.pieces")


def sentences(parts: Iterable[Phrase | None]) -> Phrase:
    return Join((part for part in parts if part is not None), " ")


def interval_of(work: Work, service: str) -> Phrase:
    assert work.results.programme is not None
    hours = work.results.programme.services[service].interval_h
    return periods.stated(work.services[service], hours, work.description.equipment.usage)


def when(work: Work, operation: Operation) -> Phrase:
    """The occasion of an operation, in lower case."""
    task = work.tasks[operation.id] if operation.kind == "task" else None
    if operation.service is None:
        if operation.kind == "renewal_by_age":
            return Msg("programme.when_age", age=periods.span(operation.interval_h))
        usage = work.description.equipment.usage
        return periods.stated(task, operation.interval_h, usage) if task else periods.every(operation.interval_h)
    assert work.results.programme is not None
    name = work.services[operation.service].name
    said: Phrase
    if operation.every > 1:
        said = Msg("programme.when_nth", name=name, nth=operation.every, period=periods.every(operation.interval_h))
    elif operation.service == next(reversed(work.results.programme.services)):
        said = Msg("programme.when_longest", name=name)
    else:
        said = Msg("programme.when_routine", name=name)
    # At an unusual usage, the task's own interval can run out before the service's does.
    if task and task.every and work.services[operation.service].every is None:
        said = Msg("programme.when_at_least", when=said, period=periods.every(task.every))
    if task and task.every_operating:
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


def facts(work: Work, job: Job) -> list[Phrase]:
    """A sentence each for the prerequisites, the time, the people, the tools and the materials."""
    said: list[Phrase] = []
    if job.after:
        names = Join(Msg("card.quoted", title=label(work.tree.subsystems[id])) for id in job.after)
        said.append(Msg("cards.only_after", names=names, count=len(job.after)))
    if job.kind == "task" and job.subsystem:
        said.append(Msg("cards.subsystem", name=work.tree.subsystems[job.subsystem].name))
    if job.time_min:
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

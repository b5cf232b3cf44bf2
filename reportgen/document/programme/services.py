"""How each service is done. Its operations are named by number, so that a task card is printed only once."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from reportgen.document.blocks import Block, Items, Notice, Paragraph, Section, key_of
from reportgen.document.work import Job, Work, phrases
from reportgen.document.work.needs import needs
from reportgen.document.work.table import numbered, steps_table
from reportgen.language import Join, Link, Msg, Num, Phrase, Ref, units
from reportgen.methods.programme import Programme

# A longer list of operations is given by their numbers alone.
_MOST_NAMED = 15


def chapter(work: Work, programme: Programme) -> Section:
    sections = [
        Section(key_of("programme-service", id), work.services[id].name, list(_service(work, programme, id)))
        for id in programme.services
    ]
    return Section("programme-order", Msg("programme.order_title"), [Paragraph(Msg("programme.order_lead")), *sections])


def conditions(work: Work, id: str) -> Iterator[Phrase]:
    """When, how long, who, and whether the equipment is out of use."""
    assert work.results.programme is not None
    service, result = work.services[id], work.results.programme.services[id]
    yield Msg("programme.interval_is", interval=phrases.interval_of(work, id))
    yield Msg("cards.duration", time=phrases.time_of(result))
    if result.longest_time_min > result.time_min:
        yield Msg("programme.longest_is", time=units.duration(result.longest_time_min / 60))
    if service.max_time is not None:
        yield Msg("programme.allowed_is", time=units.duration(service.max_time / 60))
    yield Msg("cards.who", who=phrases.crew_of(result))
    if service.shutdown:
        yield Msg("programme.shutdown")
    elif result.shutdown_min:
        ids = list(work.results.programme.services)
        last = next(each for each in reversed(ids[: ids.index(id)]) if work.services[each].shutdown)
        yield Msg("programme.shutdown_in_part", name=work.services[last].name)


def _service(work: Work, programme: Programme, id: str) -> Iterator[Block]:
    jobs, result = work.jobs_at(id), programme.services[id]
    said = list(conditions(work, id))
    if result.labour_h and not result.untimed:
        said.append(Msg("programme.labour_is", labour=Num(result.labour_h, units.PERSON_HOURS, 3)))
    yield Paragraph(phrases.sentences(said))
    lines = [*work.steps_of(id, "preparation"), *work.steps_of(id, "close_up")]
    for need in needs(work, jobs, lines):
        yield Paragraph(Msg(f"cards.{need.kind}", names=Join(need.entries.values(), "; ")))
    yield from (Notice(note.level, note.text) for note in work.safety_at(id))
    yield from _stage(work, id, "preparation", result.preparation_of)
    yield _operations(work, jobs)
    yield from _stage(work, id, "close_up", result.close_up_of)


def _stage(work: Work, id: str, field: str, owner: str) -> Iterator[Block]:
    if lines := work.steps_of(id, field):
        key = key_of(f"programme-{field.replace('_', '-')}", owner)
        yield Paragraph(Msg(f"programme.{field}_by", table=Ref(key)))
        if owner == id:
            caption = Join([work.services[id].name, Msg(f"programme.{field}")], ". ")
            yield steps_table(work, key, caption, numbered(lines), (id,))


def _operations(work: Work, jobs: Sequence[Job]) -> Block:
    if not jobs:
        return Paragraph(Msg("card.no_work"))
    if len(jobs) <= _MOST_NAMED:
        return Items(Msg("programme.do_in_order"), [_entry(work, job) for job in jobs])
    numbers = [work.number(job) for job in jobs]
    runs = ([number for _, number in run] for _, run in groupby(enumerate(numbers), lambda pair: pair[1] - pair[0]))
    spans = (Join([run[0], run[-1]], "–") if len(run) > 1 else run[0] for run in runs)
    return Paragraph(Msg("programme.do_numbers", numbers=Join(spans), table=Ref("programme-schedule")))


def _entry(work: Work, job: Job) -> Phrase:
    name = Msg("programme.check_of", name=job.name) if job.kind == "check" else job.name
    remarks: list[Phrase] = []
    if job.is_detailed:
        remarks.append(Link(work.card_key(job), Msg("programme.card_number", number=work.number(job))))
    if job.operation and phrases.is_occasional(job):
        remarks.append(Msg("programme.only", when=phrases.when(work, job.operation)))
    return Join([name, " (", Join(remarks, "; "), ")"], "") if remarks else name

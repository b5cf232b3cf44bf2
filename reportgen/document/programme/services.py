"""How each service is done. Its operations are named by number, so that a task card is printed only once."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from reportgen.document.blocks import Block, Items, Notice, Paragraph, Section, key_of
from reportgen.document.work import Work, phrases, timing
from reportgen.document.work.needs import needs
from reportgen.document.work.table import numbered, steps_table
from reportgen.language import Join, Link, Msg, Num, Phrase, Ref, units
from reportgen.methods.programme import Programme
from reportgen.plan import Job
from reportgen.plan.model import Stage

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
    yield timing.sentence("programme.interval_is", interval=phrases.interval_of(work, id))
    yield Msg("cards.duration", time=phrases.time_of(result))
    if result.longest_time_min > result.time_min:
        yield Msg("programme.longest_is", time=units.duration(result.longest_time_min / 60))
    if service.max_time is not None:
        yield Msg("programme.allowed_is", time=units.duration(service.max_time / 60))
    yield Msg("cards.who", who=phrases.crew_of(result))
    if service.shutdown:
        yield Msg("programme.shutdown")
    elif result.shutdown_min:
        yield from (Msg("programme.shutdown_in_part", name=work.services[each].name) for each in result.shutdown_of)


def _service(work: Work, programme: Programme, id: str) -> Iterator[Block]:
    visit, result = work.plan.services[id], programme.services[id]
    said = list(conditions(work, id))
    if result.labour_h and not result.untimed:
        said.append(Msg("programme.labour_is", labour=Num(result.labour_h, units.PERSON_HOURS, 3)))
    yield Paragraph(phrases.sentences(said))
    for need in needs(work, visit):
        yield Paragraph(Msg(f"cards.{need.kind}", names=Join(need.entries.values(), "; ")))
    yield from (Notice(note.level, note.text) for note in visit.safety)
    yield from (block for stage in visit.stages if stage.kind == "preparation" for block in _stage(work, id, stage))
    yield _operations(work, work.plan.jobs_at(visit))
    yield from (block for stage in visit.stages if stage.kind == "close_up" for block in _stage(work, id, stage))


def _stage(work: Work, id: str, stage: Stage) -> Iterator[Block]:
    key = key_of(f"programme-{stage.kind.replace('_', '-')}", stage.of)
    yield Paragraph(Msg(f"programme.{stage.kind}_by", table=Ref(key)))
    if stage.of == id:
        caption = Join([work.services[id].name, Msg(f"programme.{stage.kind}")], ". ")
        yield steps_table(work, key, caption, numbered(stage.steps), (id,))


def _operations(work: Work, jobs: Sequence[Job]) -> Block:
    if not jobs:
        return Paragraph(Msg("card.no_work"))
    if len(jobs) <= _MOST_NAMED:
        return Items(Msg("programme.do_in_order"), [_entry(work, job) for job in jobs])
    numbers = [job.number for job in jobs]
    runs = ([number for _, number in run] for _, run in groupby(enumerate(numbers), lambda pair: pair[1] - pair[0]))
    spans = (Join([run[0], run[-1]], "–") if len(run) > 1 else run[0] for run in runs)
    return Paragraph(Msg("programme.do_numbers", numbers=Join(spans), table=Ref("programme-schedule")))


def _entry(work: Work, job: Job) -> Phrase:
    name = work.full_name(job)
    remarks: list[Phrase] = []
    if job.has_card:
        remarks.append(Link(work.card_key(job), Msg("programme.card_number", number=job.number)))
    if job.schedule and job.is_occasional:
        remarks.append(Msg("programme.only", when=phrases.when(work, job.schedule)))
    return Join([name, " (", Join(remarks, "; "), ")"], "") if remarks else name

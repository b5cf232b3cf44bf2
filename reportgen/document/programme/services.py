"""How each service is done. Its operations are named by number, so that a task card is printed only once."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from reportgen.document.blocks import Block, Items, Notice, Paragraph, Section, Table, key_of
from reportgen.document.work import Work, phrases, stages, timing
from reportgen.document.work.lines import line_of
from reportgen.document.work.needs import needs
from reportgen.document.work.table import Numbered, steps_table
from reportgen.language import Join, Link, Msg, Num, Phrase, Ref, units
from reportgen.methods.programme import Programme
from reportgen.plan import Job
from reportgen.plan.steps import Stage


def chapter(work: Work, programme: Programme) -> Section:
    sections = [
        Section(key_of("programme-service", id), work.services[id].name, list(_service(work, programme, id)))
        for id in programme.services
    ]
    lead = [Paragraph(Msg("programme.order_lead", table=Ref("programme-schedule")))] if work.jobs else []
    return Section("programme-order", Msg("programme.order_title"), [*lead, *sections])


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
    elif result.isolated_min:
        yield Msg("programme.shutdown_while_isolated")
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
    items: list[Phrase] = []
    for is_stage, run in groupby(work.plan.work_at(visit), lambda each: isinstance(each, Stage)):
        found = list(run)
        items += [_stage(each) for each in found if isinstance(each, Stage)]
        items += [] if is_stage else [_operations(work, [each for each in found if isinstance(each, Job)])]
    if len(items) > 1:
        yield Items(Msg("work.order_lead"), items, numbered=True)
    else:
        yield Paragraph(Join([Msg("work.order_lead"), " ", items[0], "."], "") if items else Msg("card.no_work"))
    yield from _own_steps(work, id)


def _table_key(stage: Stage) -> str:
    return key_of(f"programme-{stage.field.replace('_', '-')}", stage.of)


def _stage(stage: Stage) -> Phrase:
    name, steps = Msg(f"work.{stage.kind}_item"), stages.step_span(stage)
    said = Msg("work.stage_item", name=name, steps=steps, count=len(stage.steps), table=Ref(_table_key(stage)))
    return Join([said, Msg("work.if_due", numbers=Join(stage.only_for))], " ") if stage.only_for else said


def _own_steps(work: Work, id: str) -> Iterator[Table]:
    """Its preparation and its close-up, each printed once however many services use them."""
    used = [stage for visit in work.plan.visits for stage in visit.stages if stage.of == id]
    for field in ("preparation", "close_up"):
        own = [stage for stage in used if stage.field == field]
        rows = {
            stage.start + place: Numbered(stages.step_number(stage, place), line_of(step))
            for stage in own
            for place, step in enumerate(stage.steps)
        }
        if own:
            caption = Join([work.services[id].name, Msg(f"work.{field}")], ". ")
            entries = [rows[place] for place in sorted(rows)]
            yield steps_table(work, _table_key(own[0]), caption, entries, (id,), is_filled_in=False)


def _operations(work: Work, jobs: Sequence[Job]) -> Phrase:
    def linked(job: Job) -> Phrase:
        return Link(work.card_key(job), job.number) if job.has_card else job.number

    runs = ([job for _, job in run] for _, run in groupby(enumerate(jobs), lambda pair: pair[1].number - pair[0]))
    spans = (Join([linked(run[0]), linked(run[-1])], "–") if len(run) > 2 else Join(map(linked, run)) for run in runs)
    return Msg("work.operations_item", numbers=Join(spans), count=min(len(jobs), 2))

"""How each service is done. Its work is named by number, so that each step is printed only once."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby

from reportgen.document.blocks import Band, Block, Column, Notice, Paragraph, Row, Table, key_of
from reportgen.document.work import Work, phrases, stages, timing
from reportgen.document.work.lines import line_of
from reportgen.document.work.table import Numbered, steps_table
from reportgen.language import Join, Msg, Phrase, Strong, units
from reportgen.plan import Job, Visit
from reportgen.plan.steps import Stage


def order_of_work(work: Work) -> Iterator[Block]:
    visits = work.plan.services.values()
    if not any(visit.operations or visit.stages for visit in visits):
        return
    is_plain = all(not visit.stages and stages.is_in_order(visit) for visit in work.plan.visits)
    yield Paragraph(phrases.sentences([Msg("programme.order_lead"), Msg("programme.by_numbers") if is_plain else None]))
    for service in (service for service in work.services.values() if service.safety):
        notes = ((note.level, Msg("programme.note_of", name=service.name, text=note.text)) for note in service.safety)
        yield from (Notice(level, text) for level, text in notes)
    if not is_plain:
        columns = [Column(Msg("programme.column_service"), "left", 1), Column(Msg("programme.column_order"), "left", 2)]
        rows = [
            Row([visit.name or work.name(work.plan.jobs_at(visit)[0]), _order(work, visit)], key=_row_key(visit))
            for visit in work.plan.visits
            if visit.stages or (visit.name and visit.operations)
        ]
        yield Table("programme-orders", Msg("programme.order_title"), columns, rows)
    yield from _stage_steps(work)


def _row_key(visit: Visit) -> str:
    return key_of("programme-service" if visit.name else "programme-apart", visit.id)


def is_out_of_use(work: Work, id: str) -> bool:
    """For the whole of the service."""
    assert work.results.programme is not None
    result = work.results.programme.services[id]
    return work.services[id].shutdown or 0 < result.time_min <= result.shutdown_min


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
    if is_out_of_use(work, id):
        yield Msg("programme.shutdown")
    elif result.isolated_min:
        yield Msg("programme.shutdown_while_isolated")
    elif result.shutdown_min:
        yield from (Msg("programme.shutdown_in_part", name=work.services[each].name) for each in result.shutdown_of)


def _order(work: Work, visit: Visit) -> Phrase:
    said: list[Phrase] = []
    for _, run in groupby(work.plan.work_at(visit), type):
        found = list(run)
        said += phrases.number_spans([each.number for each in found if isinstance(each, Job)])
        said += (_stage(each) for each in found if isinstance(each, Stage))
    return Join(said)


def _stage(stage: Stage) -> Phrase:
    steps = Strong(stages.step_span(stage))
    return Join([steps, Msg("work.if_due", numbers=Join(stage.only_for))], " ") if stage.only_for else steps


def _stage_steps(work: Work) -> Iterator[Table]:
    """Every step of preparation and close-up once, however many services use it."""
    used = [stage for visit in work.plan.visits for stage in visit.stages]
    entries: list[Numbered | Band] = []
    for field in ("preparation", "close_up"):
        rows: dict[int, Numbered] = {}
        for stage in (stage for stage in used if stage.field == field):
            for place, line in enumerate(map(line_of, stage.steps)):
                own = replace(line, ids=(line.ids[0], stage.of, *line.ids[1:]))
                rows.setdefault(stage.numbers[place], Numbered(stages.step_number(stage, place), own))
        entries += [Band("heading", Strong(Msg(f"work.{field}"))), *(rows[n] for n in sorted(rows))] if rows else []
    if entries:
        yield steps_table(work, "programme-stages", Msg("work.stages_caption"), entries, is_filled_in=False)

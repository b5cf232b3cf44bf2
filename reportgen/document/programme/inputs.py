"""The programme's inputs. The operations' times are in the schedule, and their materials in the appendix."""

from collections.abc import Iterator, Sequence

from reportgen.description.models import Service
from reportgen.description.models.timing import Scheduled
from reportgen.document.blocks import Block, Column, Paragraph, Row, Section, Table
from reportgen.document.work import Work, phrases, timing
from reportgen.language import Join, Msg, Phrase, Ref, given, percent, units


def inputs(work: Work) -> Section:
    return Section("programme-inputs", Msg("programme.title"), list(_blocks(work)))


def _blocks(work: Work) -> Iterator[Block]:
    description = work.description
    said: list[Phrase] = [Msg("programme_appendix.calendar")]
    if usage := description.equipment.usage:
        said.append(Msg("programme_appendix.usage", share=percent(usage, 4)))
    if amounts := description.equipment.usage_by_meter:
        said.append(Msg("programme_appendix.usage_by_meter", amounts=Join(map(timing.amount, amounts))))
    if work.jobs:
        said.append(Msg("programme_appendix.times_in_schedule", table=Ref("programme-schedule")))
    yield Paragraph(phrases.sentences(said))
    if description.services:
        titles, cells = _timings(description.services)
        columns = [Column(Msg("programme.column_service"), "left"), *titles, *_columns("max_time")]
        columns.append(Column(Msg("programme_appendix.column_checks"), "left"))
        rows = [
            Row([each.name, *cells[each.id], _given(each.max_time), _checks(each)]) for each in description.services
        ]
        yield Table("programme-inputs-services", Msg("programme.kinds_title"), *without_empty_columns(columns, rows))
    if description.tasks:
        titles, cells = _timings(description.tasks)
        columns = [Column(Msg("cards.operation"), "left"), *titles, *_columns("people")]
        columns.append(Column(Msg("safety.materials"), "left"))
        materials = {job.id: phrases.materials_of(work, [job]) for job in work.jobs if job.kind == "task"}
        # A task for one person, with no materials and no time of its own, is wholly in the schedule.
        lines = (
            [each.name, *cells[each.id], each.people, _listed(materials[each.id])]
            for each in description.tasks
            if each.people > 1 or materials[each.id] or set(cells[each.id]) != {"–"}
        )
        if rows := list(map(Row, lines)):
            yield Table("programme-inputs-tasks", Msg("programme.tasks"), *without_empty_columns(columns, rows))


def _timings(works: Sequence[Scheduled]) -> tuple[list[Column], dict[str, list[Phrase]]]:
    """The columns, and each one's cells. What the two intervals do not say is put in words."""

    def further(work: Scheduled) -> Phrase | None:
        if work.when and work.per_year:
            return Msg("programme_appendix.events", event=work.when, times=given(work.per_year))
        says_more = work.every_by_meter or work.first or work.once or work.months or work.when or work.tolerance
        return timing.stated(work) if says_more else None

    columns = [*_columns("every", "every_operating"), Column(Msg("programme_appendix.column_timing"), "left")]
    return columns, {
        each.id: [_given(each.every), _given(each.every_operating), further(each) or "–"] for each in works
    }


def without_empty_columns(columns: Sequence[Column], rows: Sequence[Row]) -> tuple[list[Column], list[Row]]:
    kept = [place for place in range(len(columns)) if any(row.cells[place] != "–" for row in rows)]
    return [columns[place] for place in kept], [Row([row.cells[place] for place in kept]) for row in rows]


def _columns(*names: str) -> list[Column]:
    return [Column(Msg(f"programme_appendix.column_{name}")) for name in names]


def _given(value: float | None) -> Phrase:
    return "–" if value is None else given(value)


def _listed(entries: dict[str, Phrase]) -> Phrase:
    return Join(entries.values(), "; ") if entries else "–"


def _checks(service: Service) -> Phrase:
    checks = service.checks
    if checks is None or checks.scope:
        return Msg(f"programme_appendix.checks_{checks.scope if checks else 'default'}")
    criteria: list[Phrase] = []
    if checks.coverage is not None:
        criteria.append(Msg(f"programme_appendix.checks_{checks.basis}", share=given(100 * checks.coverage, "%")))
    if checks.mtbf is not None:
        criteria.append(Msg("programme_appendix.checks_mtbf", time=given(checks.mtbf, units.HOURS)))
    if target := checks.reliability:
        over = given(target.over, units.HOURS)
        criteria.append(Msg("programme_appendix.checks_reliability", value=given(target.value), time=over))
    if checks.time_limit is not None:
        criteria.append(Msg("programme_appendix.checks_time", time=given(checks.time_limit, units.MINUTES)))
    return Join(criteria, "; ") if criteria else Msg("programme_appendix.checks_all")

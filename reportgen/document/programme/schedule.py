"""The schedule: the services, the operations of each and their order, a year's plan and what a year takes."""

from collections.abc import Iterator, Sequence

from reportgen.description.equipment.clocks import HOURS_A_YEAR, Clocks
from reportgen.document.blocks import Band, Block, Column, Paragraph, Row, Section, Table
from reportgen.document.programme import services, summary, year
from reportgen.document.work import Work, phrases, timing
from reportgen.language import Join, Link, Msg, Num, Phrase, Ref, Strong, given, units
from reportgen.methods.programme import Programme, ServiceResult
from reportgen.plan import Job

# With more services than this, each operation names its service in place of a row of marks.
_MOST_MARKED = 6
_ROOM_FOR_NAMES = 120
_ALWAYS, _SOMETIMES, _NEVER = "+", "(+)", "–"


def chapter(work: Work, programme: Programme) -> Section:
    found = [
        Section("programme-kinds", Msg("programme.kinds_title"), list(_kinds(work, programme))),
        Section("programme-operations", Msg("programme.operations_title"), list(_operations(work, programme))),
        Section("programme-order", Msg("programme.order_title"), list(services.order_of_work(work))),
        Section("programme-plan", Msg("programme.plan_title"), list(year.plan(work, programme))),
        Section("programme-year", Msg("programme.year_title"), list(_year(work, programme))),
    ]
    return Section("programme", Msg("programme.title"), [section for section in found if section.blocks])


def _kinds(work: Work, programme: Programme) -> Iterator[Block]:
    if not programme.services:
        return
    yield services_table(work, programme)
    if said := list(filter(None, [*_rules(work, programme), _usage(work)])):
        yield Paragraph(phrases.sentences(said))


def _rules(work: Work, programme: Programme) -> Iterator[Phrase]:
    """How to go from the intervals to the visits."""
    included = {id for each in programme.services.values() for id in each.includes[:-1]}
    if included:
        yield Msg("programme.nesting" if programme.is_one_chain else "programme.nesting_as_listed")
    steady = [id for id, each in programme.services.items() if each.keeps_rhythm]
    if steady:
        names = Join(Msg("card.quoted", title=work.services[id].name) for id in steady)
        yield Msg("programme.own_rhythm", names=names, count=len(steady))
    if any(work.services[id].tolerance and work.services[id].limits for id in included.difference(steady)):
        yield Msg("programme.waits")


def _usage(work: Work) -> Phrase | None:
    equipment = work.description.equipment
    works = (*work.description.services, *work.description.tasks)
    if all(limit.meter == "calendar" for each in works for limit in each.limits):
        return None
    share = Clocks.of(work.description).paces.get("h")
    hours = [Num(share * HOURS_A_YEAR, units.HOURS)] if share else []
    if equipment.usage_by_meter:
        amounts = [Msg("periods.of_operation", time=each) for each in hours]
        others = (timing.amount(each, digits=4) for each in equipment.usage_by_meter)
        return Msg("programme.usage_by_meter", amounts=Join([*amounts, *others]))
    return Msg("programme.usage", hours=hours[0]) if any(each.every_operating for each in works) else None


def services_table(work: Work, programme: Programme) -> Table:
    columns = [
        Column(Msg("programme.column_service"), "left"),
        Column(Msg("programme.column_interval"), "left"),
        Column(Msg("programme.column_duration"), "center"),
        Column(Msg("programme.column_who"), "left"),
    ]
    rows: list[list[Phrase]] = [
        [work.services[id].name, phrases.interval_of(work, id), _time(work, id, each), phrases.crew_of(each)]
        for id, each in programme.services.items()
    ]
    if not programme.is_one_chain and any(len(each.includes) > 1 for each in programme.services.values()):
        columns.insert(2, Column(Msg("programme.column_includes"), "left"))
        for row, each in zip(rows, programme.services.values(), strict=True):
            row.insert(
                2, Join((work.services[id].name for id in each.includes[:-1]), "; ") if each.includes[1:] else _NEVER
            )
    note = Msg("programme.untimed_note") if any(each.untimed for each in programme.services.values()) else None
    return Table("programme-services", Msg("programme.kinds_title"), columns, list(map(Row, rows)), note)


def _time(work: Work, id: str, service: ServiceResult) -> Phrase:
    said = [phrases.time_of(service)]
    if service.longest_time_min > service.time_min:
        said.append(Msg("programme.with_occasional", time=units.duration(service.longest_time_min / 60)))
    if service.shutdown_min:
        said.append(
            Strong(Msg("programme.out_of_use" if services.is_out_of_use(work, id) else "programme.partly_out_of_use"))
        )
    return Join(said, "\n")


def _operations(work: Work, programme: Programme) -> Iterator[Block]:
    if work.jobs:
        yield operations_table(work, programme)
        if usage := None if programme.services else _usage(work):
            yield Paragraph(usage)


def operations_table(work: Work, programme: Programme) -> Table:
    names = [work.services[id].name for id in programme.services]
    is_marked = 0 < len(names) <= _MOST_MARKED and sum(name.longest for name in names) <= _ROOM_FOR_NAMES
    columns = [
        Column(Msg("cards.number"), "center"),
        Column(Msg("cards.operation"), "left"),
        Column(Msg("programme.column_minutes")),
        *([Column(name, "center") for name in names] if is_marked else [Column(Msg("programme.column_when"), "left")]),
    ]
    marks = [_marks(work, id) for id in programme.services] if is_marked else []
    rows: list[Row | Band] = []
    for number, job in enumerate(work.jobs, 1):
        is_check = job.kind == "check"
        if number == 1 or is_check != (work.jobs[number - 2].kind == "check"):
            rows.append(Band("heading", Strong(Msg("programme.checks" if is_check else "programme.tasks"))))
        name = Link(work.card_key(job), work.name(job)) if job.has_card else work.name(job)
        # What a card would say of an operation that has none.
        facts = (
            [] if job.has_card else [*phrases.facts(work, job, with_time=False), *phrases.other_instruments(work, job)]
        )
        when = phrases.when(work, job.schedule) if job.schedule else Msg("programme.not_scheduled")
        time = _NEVER if job.time_min is None else given(job.time_min)
        if not is_marked:
            rows.append(Row([number, _with_facts(name, facts), time, when]))
            continue
        name = Join([name, " (", when, ")"], "") if _needs_words(job) else name
        rows.append(
            Row([number, _with_facts(name, facts), time, *(each.get((job.kind, job.id), _NEVER) for each in marks)])
        )
    sometimes = any(_SOMETIMES in each.values() for each in marks)
    note = Msg("programme.marks_with_occasional" if sometimes else "programme.marks") if is_marked else None
    return Table("programme-schedule", Msg("programme.operations_title"), columns, rows, note)


def _with_facts(name: Phrase, facts: Sequence[Phrase]) -> Phrase:
    return Join([name, phrases.sentences(facts)], ". ") if facts else name


def _marks(work: Work, service: str) -> dict[tuple[str, str], str]:
    return {
        (job.kind, job.id): _SOMETIMES if job.is_occasional or job.kind == "renewal_by_age" else _ALWAYS
        for job in work.plan.jobs_at(work.plan.services[service])
    }


def _needs_words(job: Job) -> bool:
    return job.schedule is None or job.schedule.service is None or job.is_occasional


def _year(work: Work, programme: Programme) -> Iterator[Block]:
    if programme.labour_h_per_year:
        said = [summary.yearly(work, programme), Msg("programme.year_lead", appendix=Ref("programme-appendix"))]
        yield Paragraph(phrases.sentences(said))
    if any(each.trade for each in programme.trades):
        columns = [Column(Msg("programme.column_trade"), "left"), Column(Msg("programme.column_labour_a_year"))]
        rows = [
            Row([each.trade or Msg("programme.any_trade"), Num(each.labour_h, decimals=2)]) for each in programme.trades
        ]
        yield Table("programme-trades", Msg("programme.trades_caption"), columns, rows)
    if used := {id: each for id, each in programme.materials.items() if each.per_year}:
        columns = [Column(Msg("programme.column_material"), "left"), Column(Msg("programme.column_a_year"))]
        if priced := programme.materials_cost_per_year is not None:
            columns.append(Column(Msg("programme.column_cost", money=units.money(work.description.currency))))
        rows = []
        for id, each in used.items():
            cost = _NEVER if each.cost_per_year is None else Num(each.cost_per_year)
            amount = phrases.quantity(work.materials[id], Num(each.per_year, digits=3))
            rows.append(Row([phrases.material_name(work.materials[id]), amount, *[cost] * priced]))
        yield Table("programme-materials", Msg("programme.materials_caption"), columns, rows)

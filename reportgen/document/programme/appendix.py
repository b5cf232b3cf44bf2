"""How the intervals, times and yearly totals are worked out."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from reportgen.description.equipment.clocks import HOURS_A_YEAR
from reportgen.document.blocks import Block, Column, Items, Paragraph, Row, Section, Step, Table, key_of
from reportgen.document.expressions import Expr, NumericalValue, Var, apply, computed
from reportgen.document.programme import totals
from reportgen.document.programme.variables import Variables, meaning, series
from reportgen.document.work import Work
from reportgen.language import Msg, Num, Phrase, Ref, units
from reportgen.methods.programme import Operation, Programme
from reportgen.methods.programme.dates import uneven_pairs

_ASSUMPTIONS = ("in_turn", "timed_steps", "no_repairs", "steady_usage")


@dataclass(frozen=True)
class _Quantity:
    """One column of a repeated formula, in one row."""

    name: str
    symbol: str
    formula: Expr
    value: float
    unit: Phrase | None = None


def appendix(work: Work, programme: Programme) -> Section:
    variables = Variables(work, programme)
    found = [
        ("intervals", _intervals(work, programme, variables)),
        ("durations", _times(work, programme, variables)),
        ("apart", _apart(work, programme, variables)),
        ("year", totals.labour(work, programme, variables)),
        ("materials", totals.materials(work, programme, variables)),
    ]
    sections = [Section(f"programme-s-{name}", Msg(f"programme_appendix.{name}"), list(each)) for name, each in found]
    assumed = Items(Msg("document.assumptions"), [Msg(f"programme_appendix.{name}") for name in _ASSUMPTIONS])
    sections.append(Section("programme-basis", Msg("programme_appendix.basis"), [assumed], "small-print"))
    return Section("programme-appendix", Msg("programme_appendix.title"), [each for each in sections if each.blocks])


def _repeated(
    key: str, head: Phrase, rows: Sequence[tuple[Phrase, tuple[str, ...], Sequence[_Quantity]]], worked: int
) -> Iterator[Block]:
    """One row in full, then the table of all. A row is its name, its ids and its quantities."""
    name, _, quantities = rows[worked]
    for each in quantities:
        lead = Msg(f"programme_appendix.step_{each.name}", name=name)
        yield Step(f"programme-step-{each.name}", lead, each.symbol, each.formula, Num(each.value, each.unit))
    columns = [Column(head, "left"), *(Column(Msg(f"programme_appendix.column_{each.name}")) for each in quantities)]
    cells = [
        Row([name, *(computed(key_of(f"programme-{q.name}", *ids), Num(q.value), q.formula) for q in row)])
        for name, ids, row in rows
    ]
    yield Paragraph(Msg("programme_appendix.all_rows", table=Ref(f"programme-a-{key}")))
    yield Table(f"programme-a-{key}", Msg(f"programme_appendix.caption_{key}"), columns, cells)


def _intervals(work: Work, programme: Programme, variables: Variables) -> Iterator[Block]:
    ids, rows = list(programme.services), []
    for id, following in zip(ids, [*ids[1:], None], strict=False):
        result, done = programme.services[id], variables.of_service("V", "due", id)
        own: Expr = done - variables.of_service("V_+", "due", following, "due_next") if following else done
        quantities = [
            _Quantity(
                "interval",
                "T",
                variables.interval_formula("services", work.services[id]),
                result.interval_h,
                units.HOURS,
            ),
            _Quantity("due", "V", HOURS_A_YEAR / variables.of_service("T", "interval", id), result.due_per_year),
            _Quantity("done", "N", own, result.per_year),
        ]
        rows.append((work.services[id].name, (id,), quantities))
    if not rows:
        return
    by_hours = [place for place, id in enumerate(ids) if work.services[id].every_operating]
    yield from _repeated("intervals", Msg("programme.column_service"), rows, by_hours[0] if by_hours else 0)
    for shorter, longer in uneven_pairs({id: each.interval_h for id, each in programme.services.items()}):
        names = {"shorter": work.services[shorter].name, "longer": work.services[longer].name}
        yield Paragraph(Msg("programme_appendix.uneven", **names))


def _times(work: Work, programme: Programme, variables: Variables) -> Iterator[Block]:
    rows = []
    for id, result in programme.services.items():
        routine = [each for each in programme.work_at(id) if each.is_routine and each.time_min]
        steps, time = variables.steps_time(id), Var("t_j", 0, meaning("operation_time"))
        times = series(time, [variables.time(each) for each in routine], "t_w", "work_time")
        labours = [variables.people(each) * variables.time(each) for each in routine]
        labour = series(Var("n_j", 0, meaning("people")) * time, labours, "W_w", "work_labour")
        quantities = [
            _Quantity("time", "t", steps + times, result.time_min, units.MINUTES),
            _Quantity("labour", "W", (steps + labour) / 60, result.labour_h, units.PERSON_HOURS),
        ]
        rows.append((work.services[id].name, (id,), quantities))
    if rows:
        yield from _repeated("times", Msg("programme.column_service"), rows, len(rows) - 1)


def _apart(work: Work, programme: Programme, variables: Variables) -> Iterator[Block]:
    """m = ⌊T_a/T⌋ and V = 8760/(m·T), for the work that has an interval of its own."""
    apart = [each for each in programme.operations if not each.is_routine and (each.time_min or each.kind == "task")]
    if not apart:
        return
    names = {(job.kind, job.id): work.name(job) for job in work.jobs}
    yield Paragraph(Msg("programme_appendix.apart_lead"))
    first = next((each for each in apart if each.service and each.kind == "task"), apart[0])
    lead = Msg("programme_appendix.step_times", name=names[first.kind, first.id])
    yield Step("programme-step-times", lead, "V_j", _times_a_year(first, programme, variables), Num(first.per_year))
    columns = [
        Column(Msg("cards.operation"), "left"),
        Column(Msg("programme_appendix.column_asked")),
        Column(Msg("programme.column_service"), "left"),
        Column(Msg("programme_appendix.column_real")),
        Column(Msg("programme_appendix.column_times")),
    ]
    rows = []
    for each in apart:
        formula = _times_a_year(each, programme, variables)
        times = computed(key_of("programme-times", each.kind, each.id), Num(each.per_year), formula)
        service = work.services[each.service].name if each.service else "–"
        rows.append(Row([names[each.kind, each.id], Num(each.asked_h or 0), service, Num(each.interval_h), times]))
    note = Msg("programme_appendix.by_age") if any(each.kind == "renewal_by_age" for each in apart) else None
    yield Table("programme-a-apart", Msg("programme_appendix.apart"), columns, rows, note)


def _times_a_year(operation: Operation, programme: Programme, variables: Variables) -> Expr:
    if operation.kind == "renewal_by_age":
        return Var("V_r", operation.per_year, meaning("renewals"), NumericalValue("simulation"))
    asked = variables.asked(operation)
    if operation.service is None:
        return HOURS_A_YEAR / asked
    interval = variables.of_service("T", "interval", operation.service)
    times = HOURS_A_YEAR / (apply("floor", asked / interval) * interval)
    if operation.shared_with is None:
        return times
    return times - variables.of_service("V_+", "due", operation.shared_with, "due_shared")

"""How the intervals, times and yearly totals are worked out."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from reportgen.description.equipment.clocks import HOURS_A_YEAR
from reportgen.document.blocks import Block, Column, Items, Paragraph, Row, Section, Step, Table, key_of
from reportgen.document.expressions import Expr, NumericalValue, Var, apply, computed
from reportgen.document.programme import totals
from reportgen.document.programme.inputs import without_empty_columns
from reportgen.document.programme.variables import Variables, meaning, series
from reportgen.document.work import Work, periods
from reportgen.language import Join, Msg, Num, Phrase, Ref, units
from reportgen.methods.cycles import Cycle
from reportgen.methods.policy.plans import whole_periods
from reportgen.methods.programme import Operation, Programme

_ASSUMPTIONS = ("in_turn", "timed_steps", "no_repairs", "steady_usage")
_MOST_GAPS_NAMED = 8


@dataclass(frozen=True)
class _Quantity:
    """One column of a repeated formula, in one row. With no formula, the row has no such quantity."""

    name: str
    symbol: str
    formula: Expr | None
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
    for place, each in enumerate(each for each in quantities if each.formula is not None):
        assert each.formula is not None
        lead: Phrase = Msg(f"programme_appendix.step_{each.name}", name=name)
        if not place and each is not quantities[0]:
            lead = Join([name, lead], ". ")
        yield Step(f"programme-step-{each.name}", lead, each.symbol, each.formula, Num(each.value, each.unit))
    columns = [Column(head, "left"), *(Column(Msg(f"programme_appendix.column_{each.name}")) for each in quantities)]
    cells = [Row([name, *(_cell(each, ids) for each in row)]) for name, ids, row in rows]
    yield Paragraph(Msg("programme_appendix.all_rows", table=Ref(f"programme-a-{key}")))
    yield Table(f"programme-a-{key}", Msg(f"programme_appendix.caption_{key}"), columns, cells)


def _cell(quantity: _Quantity, ids: tuple[str, ...]) -> Phrase:
    if quantity.formula is None:
        return "–"
    return computed(key_of(f"programme-{quantity.name}", *ids), Num(quantity.value), quantity.formula)


def _intervals(work: Work, programme: Programme, variables: Variables) -> Iterator[Block]:
    ids = list(filter(variables.is_counted, programme.services))
    if not ids:
        return
    rows = [(work.services[id].name, (id,), _counts(work, programme, variables, id)) for id in ids]
    worked = max(ids, key=lambda id: sum(each.meter != "calendar" for each in work.services[id].limits))
    yield from _repeated("intervals", Msg("programme.column_service"), rows, ids.index(worked))
    for id in ids:
        result = programme.services[id]
        if result.cycle and result.interval_h and result.cycle != Cycle.regular(result.interval_h):
            yield Paragraph(_uneven(work.services[id].name, result.cycle))


def _counts(work: Work, programme: Programme, variables: Variables, id: str) -> list[_Quantity]:
    result, due, done = programme.services[id], None, None
    if events := work.services[id].per_year:
        done = variables.events("services", id, events)
    elif result.cycle:
        due = variables.times_due(
            result.cycle, variables.of_service("T", "interval", id) if result.interval_h else None
        )
    if done is None:
        done = variables.of_service("V", "due", id)
    taken = result.due_per_year - result.per_year if due is not None else 0
    own: Expr = done
    if taken:
        longer = (each for each in programme.done_at(id) if each != id and variables.is_counted(each))
        same = next((each for each in longer if math.isclose(programme.services[each].due_per_year, taken)), None)
        if same and not work.services[same].when:
            own -= variables.of_service("V_+", "due", same, "due_next")
        else:
            own -= Var("V_+", taken, meaning("due_next"), NumericalValue("numerically"))
    return [
        _Quantity("interval", "T", variables.interval_formula("services", id), result.interval_h or 0, units.HOURS),
        _Quantity("due", "V", due, result.due_per_year),
        _Quantity("done", "N", own, result.per_year),
    ]


def _uneven(name: Phrase, cycle: Cycle) -> Phrase:
    length, count = periods.span(cycle.length_h), len(cycle.times_h)
    said = [Msg("programme_appendix.cycle", name=name, count=count, length=length)]
    if 1 < count <= _MOST_GAPS_NAMED:
        said.append(Msg("programme_appendix.gaps", gaps=Join(map(periods.span, cycle.gaps_h), "; ")))
    return Join(said, " ")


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
    apart = [each for each in apart if each.per_year]
    if not apart:
        return
    names = {(job.kind, job.id): work.name(job) for job in work.jobs}
    if programme.services:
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
        asked, real = (Num(hours) if hours else "–" for hours in (each.asked_h, each.interval_h))
        rows.append(Row([names[each.kind, each.id], asked, service, real, times]))
    note = Msg("programme_appendix.by_age") if any(each.kind == "renewal_by_age" for each in apart) else None
    yield Table("programme-a-apart", Msg("programme_appendix.apart"), *without_empty_columns(columns, rows), note)


def _times_a_year(operation: Operation, programme: Programme, variables: Variables) -> Expr:
    if operation.kind == "renewal_by_age":
        return Var("V_r", operation.per_year, meaning("renewals"), NumericalValue("simulation"))
    if operation.cycle is None:
        return variables.events("tasks", operation.id, operation.per_year)
    asked = variables.asked(operation) if operation.asked_h else None
    if asked is None or operation.service is None or operation.cycle != Cycle.regular(operation.interval_h or 0):
        times = variables.times_due(operation.cycle, None if operation.service else asked)
    else:
        interval = variables.of_service("T", "interval", operation.service)
        every = apply("floor", asked / interval)
        if whole_periods(asked.value, interval.value) != operation.every:
            # Its tolerance, or an uneven gap, put it at a neighbouring visit.
            every = Var("m", operation.every, meaning("nth"), NumericalValue("numerically"))
        times = HOURS_A_YEAR / (every * interval)
    if operation.shared_with is None:
        return times
    return times - variables.of_service("V_+", "due", operation.shared_with, "due_shared")

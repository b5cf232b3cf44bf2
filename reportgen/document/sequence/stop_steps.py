"""Appendix: the state after each check, and why the checks stop where they do."""

from collections.abc import Iterator, Sequence

from reportgen.document.blocks import Band, Block, Items, Paragraph, Row, Step, Table
from reportgen.document.expressions import apply
from reportgen.document.sequence.decisions import stop_line
from reportgen.document.sequence.symbols import sum_step, var
from reportgen.document.sequence.view import RATE_SCALE, View, aligned, columns, sentences
from reportgen.language import Msg, Num, Phrase, Ref, Symbol, given
from reportgen.language.units import HOURS, MINUTES, PER_HOUR
from reportgen.methods.sequence.problems import reached, requirement
from reportgen.methods.sequence.results import Criterion

_TO_STOP = ("i=1", "n")


def stop_steps(view: View) -> Iterator[Block]:
    count = view.result.stop.count
    yield Paragraph(
        sentences(
            Msg("sequence_appendix.progress_intro", table=Ref("sequence-progress")),
            Msg("sequence_appendix.worked_count", count=count) if count else None,
        )
    )
    yield _table(view)
    if count:
        yield from _at_stop(view)
    yield from _reasons(view)


def _at_stop(view: View) -> Iterator[Block]:
    result, point = view.result, view.result.stop
    checked = view.ranked[: point.count]
    terms, time = [var("t_i", each.check_time) for each in checked], Num(point.time_min, MINUTES, 6)
    yield sum_step(
        "sequence-time", Msg("sequence_appendix.time"), "t(n)", terms, time, "sequence-order", limits=_TO_STOP
    )
    keys = {
        basis: "sequence-other-coverage" if position else "sequence-coverage"
        for position, basis in enumerate(view.bases)
    }
    if point.failure_rate_per_h is not None:
        terms = [var("z_i", result.subsystems[each.id].failure_rate_per_h) for each in checked]
        rate, lead = var("Z(n)", point.failure_rate_per_h), Msg("sequence_appendix.checked_rate")
        yield sum_step(
            "sequence-rate", lead, "Z(n)", terms, Num(rate.value, PER_HOUR, 5), "sequence-subsystems", limits=_TO_STOP
        )
        formula, lead = rate / var("Z", result.totals.failure_rate_per_h), Msg("sequence_appendix.coverage_failures")
        yield Step(keys["failures"], lead, "C_z(n)", formula, Num(point.coverage_failures or 0))
        if point.mtbf_h is not None:
            yield Step("sequence-mtbf", Msg("sequence_appendix.mtbf"), "T(n)", 1 / rate, Num(point.mtbf_h, HOURS))
        formula = apply("exp", -(var("t_R", result.reliability_over_h) * rate))
        if view.stop.reliability is None:
            yield Paragraph(Msg("sequence_appendix.default_period", period=Num(result.reliability_over_h, HOURS)))
        lead = Msg("sequence_appendix.reliability")
        yield Step("sequence-reliability", lead, "R(n)", formula, Num(point.reliability or 0))
    if point.elements is not None:
        terms, lead = [var("L_i", each.elements) for each in checked], Msg("sequence_appendix.checked_elements")
        yield sum_step(
            "sequence-elements", lead, "L(n)", terms, Num(point.elements), "sequence-subsystems", limits=_TO_STOP
        )
        formula = var("L(n)", point.elements) / var("L", result.totals.elements)
        lead = Msg("sequence_appendix.coverage_elements")
        yield Step(keys["elements"], lead, "C_L(n)", formula, Num(point.coverage_elements or 0))


def _table(view: View) -> Table:
    result = view.result

    def column(field: str, digits: int, scale: float = 1) -> list[Phrase]:
        return aligned((getattr(state, field) for state in result.progress), digits, scale)

    def shares(field: str) -> list[Phrase]:
        return [Num(getattr(state, field), decimals=4) for state in result.progress]

    values: dict[Phrase, Sequence[Phrase]] = {
        Msg("sequence_appendix.time_title"): [view.time_cell(state.time_min) for state in result.progress]
    }
    if view.has_rates:
        values[Msg("sequence_appendix.checked_rate_title")] = column("failure_rate_per_h", 4, RATE_SCALE)
        values[Symbol("C_z(n)")] = shares("coverage_failures")
        values[Msg("sequence_appendix.mtbf_title")] = column("mtbf_h", 4)
        values[Symbol("R(n)")] = shares("reliability")
    if "elements" in view.bases:
        values[Symbol("L(n)")] = column("elements", 1)
        values[Symbol("C_L(n)")] = shares("coverage_elements")
    rows: list[Row | Band] = [
        Row([count, *cells], "chosen" if count == result.stop.count else "")
        for count, cells in enumerate(zip(map(view.tag, result.order), *values.values(), strict=True), 1)
    ]
    rows.insert(result.stop.count, Band("stop", stop_line(view)))
    heads = [*columns([Symbol("n")], "center"), view.tag_column, *columns(values)]
    unbounded = view.has_rates and result.progress[0].mtbf_h is None
    note = Msg("sequence_appendix.unbounded_note") if unbounded else None
    return Table("sequence-progress", Msg("sequence_appendix.progress_caption"), heads, rows, note)


def _reasons(view: View) -> Iterator[Block]:
    result, limit = view.result, view.stop.time_limit
    reasons = [_criterion(view, criterion) for criterion in result.criteria]
    if mandatory := sum(each.mandatory for each in view.ranked):
        reasons.append(Msg("sequence_appendix.reason_mandatory", count=mandatory))
    if limit is not None and result.unchecked and result.stop.reason == "time_limit":
        time = view.time(result.progress[result.stop.count].time_min)
        reasons.append(Msg("sequence_appendix.reason_limit", time=time, limit=given(limit, MINUTES)))
    elif limit is not None:
        key = "sequence_appendix.reason_in_time" if result.stop.within_time_limit else "sequence_appendix.reason_late"
        reasons.append(Msg(key, limit=given(limit, MINUTES)))
    elif not result.criteria:
        reasons.append(Msg("sequence_appendix.reason_none"))
    yield Items(Msg("sequence_appendix.reasons", count=result.stop.count), reasons)


def _criterion(view: View, criterion: Criterion) -> Phrase:
    wanted, progress, first = requirement(view.result, criterion), view.result.progress, criterion.first_count
    if first is None:
        return Msg("sequence_appendix.reason_never", wanted=wanted, value=reached(criterion, progress[-1]))
    if first == 0:
        return Msg("sequence_appendix.reason_at_once", wanted=wanted)
    value = reached(criterion, progress[first - 1])
    if first == 1:
        return Msg("sequence_appendix.reason_first", wanted=wanted, value=value)
    before = reached(criterion, progress[first - 2])
    return Msg("sequence_appendix.reason_from", wanted=wanted, count=first, value=value, before=before)

"""Appendix: the state after each check, and why the checks stop where they do."""

from collections.abc import Iterable, Iterator

from reportgen.document.blocks import Band, Block, Paragraph, Row, Step, Table
from reportgen.document.expressions import Expr, StepRef, Var, apply
from reportgen.document.printing import RATE_SCALE, aligned, columns, rank_ranges, sentences
from reportgen.document.sequence.decisions import stop_line
from reportgen.document.sequence.extent import Extent, rank_source
from reportgen.document.sequence.quantities import Quantities
from reportgen.document.sequence.symbols import var, with_formula
from reportgen.document.sequence.view import SequenceView
from reportgen.document.sums import sum_step
from reportgen.language import Join, Msg, Num, Phrase, Ref, Symbol, given
from reportgen.language.units import HOURS, MINUTES, PER_HOUR
from reportgen.methods.sequence.problems import reached, requirement
from reportgen.methods.sequence.results import Criterion

_TO_STOP = ("i=1", "n")


def stop_steps(known: Quantities, extent: Extent) -> Iterator[Block]:
    view = known.view
    yield from _reasons(view)
    if view.result.stop.count:
        yield from _at_stop(known, extent)
    if view.is_study:
        yield _table(known, extent)
    if doubt := view.result.doubt:
        thin, checks = (rank_ranges(map(view.rank, ids)) for ids in (doubt.thin, doubt.checks))
        said = Msg("sequence_appendix.doubt", thin=thin, checks=checks, table=Ref("tree-observed"))
        yield Paragraph(said)


def _at_stop(known: Quantities, extent: Extent) -> Iterator[Block]:
    view, result, point = known.view, known.view.result, known.view.result.stop
    checked = result.order[: point.count]

    def to_stop(key: str, lead: Phrase, symbol: str, field: str, value: Num) -> Step:
        terms, table = (
            known.column(field, checked),
            "sequence-order" if field == "check_time" else "sequence-subsystems",
        )
        return sum_step(
            key, lead, symbol, terms, value, table, limits=_TO_STOP, chosen=extent.up_to(field, extent.count)
        )

    yield to_stop("sequence-time", Msg("sequence_appendix.time"), "t(n)", "check_time", Num(point.time_min, MINUTES, 6))
    keys = {basis: "sequence-coverage" if basis in view.judged else "sequence-other-coverage" for basis in view.bases}
    criteria = {criterion.name for criterion in result.criteria}
    if point.failure_rate_per_h is not None and ("failures" in view.tabled or criteria - {"coverage"}):
        lead = Msg("sequence_appendix.checked_rate")
        rate = var("Z(n)", point.failure_rate_per_h, StepRef("sequence-rate"))
        yield to_stop("sequence-rate", lead, "Z(n)", "failure_rate", Num(rate.value, PER_HOUR, 5))
        if "failures" in view.tabled:
            lead = Msg("sequence_appendix.coverage_failures")
            yield Step(keys["failures"], lead, "C_z(n)", rate / known.total_rate, Num(point.coverage_failures or 0))
        if point.mtbf_h is not None and (view.is_study or "mtbf" in criteria):
            yield Step("sequence-mtbf", Msg("sequence_appendix.mtbf"), "T(n)", 1 / rate, Num(point.mtbf_h, HOURS))
        if view.is_study or "reliability" in criteria:
            lead, formula = Msg("sequence_appendix.reliability"), apply("exp", -(known.period * rate))
            yield Step("sequence-reliability", lead, "R(n)", formula, Num(point.reliability or 0))
    if point.elements is not None and "elements" in view.tabled:
        lead = Msg("sequence_appendix.checked_elements")
        yield to_stop("sequence-elements", lead, "L(n)", "elements", Num(point.elements))
        formula = var("L(n)", point.elements, StepRef("sequence-elements")) / known.total_elements
        lead = Msg("sequence_appendix.coverage_elements")
        yield Step(keys["elements"], lead, "C_L(n)", formula, Num(point.coverage_elements or 0))


def _columns(known: Quantities, extent: Extent) -> dict[Phrase, list[Phrase]]:
    """A running sum takes the checks up to its row's turn, wherever their rows are."""
    view, order, states = known.view, known.view.result.order, known.view.result.progress

    def column(key: str, cells: Iterable[Phrase], formulas: Iterable[Expr]) -> list[Phrase]:
        rows = zip(order, cells, formulas, strict=True)
        return [with_formula(known.key(key, name), cell, formula) for name, cell, formula in rows]

    def running(key: str, cells: list[Phrase], field: str, scale: float = 1) -> tuple[list[Phrase], list[Var]]:
        pairs = zip(order, cells, strict=True)
        sums = [
            Var("", cell.value, source=StepRef(known.key(key, name))) for name, cell in pairs if isinstance(cell, Num)
        ]
        return column(key, cells, (extent.up_to(field, turn) * scale for turn in extent.turns)), sums

    def numbers(field: str, digits: int, scale: float = 1) -> list[Phrase]:
        return aligned((getattr(state, field) for state in states), digits, scale)

    def shares(field: str, formulas: Iterable[Expr]) -> list[Phrase]:
        return column(field, (Num(getattr(state, field), decimals=4) for state in states), formulas)

    times: list[Phrase] = [view.time_cell(state.time_min) for state in states]
    times, _ = running("elapsed", times, "check_time")
    values: dict[Phrase, list[Phrase]] = {Msg("sequence_appendix.time_title"): times}
    if view.has_rates:
        cells = numbers("failure_rate_per_h", 4, RATE_SCALE)
        cells, sums = running("checked-rate", cells, "failure_rate", RATE_SCALE)
        rates, period = [each / RATE_SCALE for each in sums], known.period
        values[Msg("sequence_appendix.checked_rate_title")] = cells
        values[Symbol("C_z(n)")] = shares("coverage_failures", (rate / known.total_rate for rate in rates))
        values[Msg("sequence_appendix.mtbf_title")] = column("mtbf", numbers("mtbf_h", 4), (1 / rate for rate in rates))
        values[Symbol("R(n)")] = shares("reliability", (apply("exp", -(period * rate)) for rate in rates))
    if "elements" in view.bases:
        values[Symbol("L(n)")], sums = running("checked-elements", numbers("elements", 1), "elements")
        values[Symbol("C_L(n)")] = shares("coverage_elements", (each / known.total_elements for each in sums))
    return values


def _table(known: Quantities, extent: Extent) -> Table:
    view, result, values = known.view, known.view.result, _columns(known, extent)
    rows: list[Row | Band] = [
        Row([_turn(known, count), *cells], "chosen" if count == result.stop.count else "")
        for count, cells in enumerate(zip(map(view.tag, result.order), *values.values(), strict=True), 1)
    ]
    rows.insert(result.stop.count, Band("stop", stop_line(view)))
    heads = [*columns([Symbol("n")], "center"), view.tag_column, *columns(values)]
    unbounded = view.has_rates and result.progress[0].mtbf_h is None
    note = Msg("sequence_appendix.unbounded_note") if unbounded else None
    return Table("sequence-progress", Msg("sequence_appendix.progress_caption"), heads, rows, note)


def _turn(known: Quantities, count: int) -> Phrase:
    name = known.view.result.order[count - 1]
    return with_formula(known.key("turn", name), Num(count), Var("", count, source=rank_source(known, name)))


def _reasons(view: SequenceView) -> Iterator[Block]:
    result, limit = view.result, view.stop.time_limit
    reasons = [_criterion(view, criterion) for criterion in result.criteria]
    if mandatory := len(view.mandatory):
        reasons.append(Msg("sequence_appendix.reason_mandatory", count=mandatory))
    if limit is not None and result.unchecked and result.stop.reason == "time_limit":
        time = view.time(result.progress[result.stop.count].time_min)
        reasons.append(Msg("sequence_appendix.reason_limit", time=time, limit=given(limit, MINUTES)))
    elif limit is not None:
        key = "sequence_appendix.reason_in_time" if result.stop.within_time_limit else "sequence_appendix.reason_late"
        reasons.append(Msg(key, limit=given(limit, MINUTES)))
    elif not result.criteria:
        reasons.append(Msg("sequence_appendix.reason_none"))
    said = Msg("sequence_appendix.stop_reasons", count=result.stop.count, reasons=Join(reasons, "; "))
    is_upper = any(criterion.name != "coverage" for criterion in result.criteria)
    yield Paragraph(sentences(said, Msg("sequence.why_at_most") if is_upper else None))


def _criterion(view: SequenceView, criterion: Criterion) -> Phrase:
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

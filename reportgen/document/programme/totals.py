"""The appendix's totals of a year: labour, time out of use, materials and their cost."""

from collections.abc import Iterator
from typing import Literal

from reportgen.document.blocks import Block, Column, Paragraph, Row, Step, Table, key_of
from reportgen.document.expressions import Expr, Input, NumericalValue, StepRef, Var, computed
from reportgen.document.programme.variables import Variables, meaning, series, summed
from reportgen.document.work import Work, phrases
from reportgen.language import Msg, Num, Phrase, Ref, Text, given, units
from reportgen.methods.programme import Operation, Programme
from reportgen.methods.programme.results import Allowance


def labour(work: Work, programme: Programme, variables: Variables) -> Iterator[Block]:
    if not programme.labour_h_per_year:
        return
    apart = [each for each in programme.operations if not each.is_routine and each.time_min and each.per_year]
    counted = list(filter(variables.is_counted, programme.services))
    times, minutes = Var("V_j", 0, meaning("times")), Var("t_j", 0, meaning("operation_time"))
    done = Var("N", 0, meaning("done"))
    sums: list[Expr] = []
    if counted:
        terms = [variables.of_service("N", "done", id) * variables.of_service("W", "labour", id) for id in counted]
        sums.append(series(done * Var("W", 0, meaning("labour")), terms, "W_s", "services_labour"))
    if apart:
        general = times * Var("n_j", 0, meaning("people")) * minutes
        sums.append(series(general, [_minutes(each, variables) for each in apart], "W_a", "apart_labour") / 60)
    if programme.allowances:
        yield from _allowances(work, programme)
    if allowed := [_allowed(each, "labour") for each in programme.allowances if each.labour_min]:
        sums.append(summed("W_c", "allowances", allowed) / 60)
    result = Num(programme.labour_h_per_year, units.PERSON_HOURS)
    formula = sum(sums[1:], sums[0])
    yield Step("programme-labour", Msg("programme_appendix.step_year"), "W_y", formula, result)
    if any(each.trade for each in programme.trades):
        yield Paragraph(Msg("programme_appendix.trades_lead", table=Ref("programme-a-trades")))
        yield _trades(work, programme, variables, apart)
    if programme.shutdown_h_per_year:
        yield _shutdown(work, programme, variables, apart)


def _allowances(work: Work, programme: Programme) -> Iterator[Block]:
    names = ("times", "allowed_labour", "allowed_stop")
    columns = [
        Column(Msg("cards.operation"), "left"),
        *(Column(Msg(f"programme_appendix.column_{it}")) for it in names),
    ]
    rows = [
        Row(
            [
                Msg(f"programme_appendix.allowance_{each.reason}", name=work.name(work.plan.job(*each.of))),
                *map(Num, (each.per_year, each.labour_min, each.stopped_min)),
            ]
        )
        for each in programme.allowances
    ]
    yield Paragraph(Msg("programme_appendix.allowances_lead", table=Ref("programme-a-allowances")))
    yield Table("programme-a-allowances", Msg("programme_appendix.allowances"), columns, rows)


def _allowed(allowance: Allowance, what: Literal["labour", "stop"]) -> Expr:
    minutes, found = allowance.labour_min if what == "labour" else allowance.stopped_min, NumericalValue("numerically")
    return Var("V_j", allowance.per_year, source=found) * Var("t_j", minutes, source=found)


def _minutes(operation: Operation, variables: Variables) -> Expr:
    return variables.per_year(operation) * variables.people(operation) * variables.time(operation)


def _trades(work: Work, programme: Programme, variables: Variables, apart: list[Operation]) -> Table:
    terms: dict[Text | None, list[Expr]] = {each.trade: [] for each in programme.trades}
    for id in filter(variables.is_counted, programme.services):
        usual, done = work.services[id].trade, variables.of_service("N", "done", id)
        if programme.services[id].steps_time_min:
            terms[usual].append(done * variables.steps_time(id))
        for each in programme.work_at(id):
            if each.is_routine and each.time_min:
                terms[each.trade or usual].append(done * variables.people(each) * variables.time(each))
    for each in apart:
        terms[each.trade or (work.services[each.service].trade if each.service else None)].append(
            _minutes(each, variables)
        )
    for allowance in (each for each in programme.allowances if each.labour_min):
        terms[allowance.trade].append(_allowed(allowance, "labour"))
    rows = []
    for place, trade in enumerate(programme.trades, 1):
        formula = summed("W", "labour", terms[trade.trade]) / 60
        cell = computed(key_of("programme-trade", place), Num(trade.labour_h), formula)
        rows.append(Row([trade.trade or Msg("programme.any_trade"), cell]))
    columns = [Column(Msg("programme.column_trade"), "left"), Column(Msg("programme.column_labour_a_year"))]
    return Table("programme-a-trades", Msg("programme.trades_caption"), columns, rows)


def _shutdown(work: Work, programme: Programme, variables: Variables, apart: list[Operation]) -> Step:
    terms = [
        variables.of_service("N", "done", id) * variables.of_service("t_s", "time", stopping, "stopped")
        for id in filter(variables.is_counted, programme.services)
        for stopping in programme.services[id].shutdown_of
    ]
    terms += (
        variables.of_service("N", "done", id) * Var("t_s", time, meaning("stopped"), NumericalValue("numerically"))
        for id in filter(variables.is_counted, programme.services)
        if (time := programme.services[id].isolated_min)
    )
    general = Var("N", 0, meaning("done")) * Var("t_s", 0, meaning("stopped"))
    minutes = series(general, terms, "t_y", "stopped_a_year")
    during = [each for each in apart if each.service and programme.services[each.service].stops_for(each)]
    if during:
        minutes += summed("t_a", "apart_time", (variables.per_year(each) * variables.time(each) for each in during))
    if allowed := [_allowed(each, "stop") for each in programme.allowances if each.stopped_min]:
        minutes += summed("t_c", "allowances", allowed)
    result = Num(programme.shutdown_h_per_year, units.HOURS)
    return Step("programme-shutdown", Msg("programme_appendix.step_shutdown"), "D_y", minutes / 60, result)


def materials(work: Work, programme: Programme, variables: Variables) -> Iterator[Block]:
    uses: dict[str, list[Expr]] = {}
    for operation in (each for each in programme.operations if each.kind == "task"):
        for place, use in enumerate(work.tasks[operation.id].materials):
            path = (*variables.path("tasks", operation.id), "materials", place, "quantity")
            amount = Var("q_j", use.quantity, meaning("quantity"), Input(path))
            uses.setdefault(use.id, []).append(variables.per_year(operation) * amount)
    if not uses:
        return
    general = Var("V_j", 0, meaning("times")) * Var("q_j", 0, meaning("quantity"))
    formulas = {id: series(general, terms, "Q_w", "used") for id, terms in uses.items()}
    first = work.materials[next(iter(uses))]
    amount_a_year = phrases.quantity(first, Num(programme.materials[first.id].per_year))
    lead = Msg("programme_appendix.step_material", name=first.name)
    yield Step("programme-step-material", lead, "Q", formulas[first.id], amount_a_year)

    money = units.money(work.description.currency)
    rows, costs = [], []
    for id, formula in formulas.items():
        material, result, key = work.materials[id], programme.materials[id], key_of("programme-material", id)
        priced: list[Phrase] = ["–", "–"]
        if material.cost is not None and result.cost_per_year is not None:
            price = Var("c", material.cost, meaning("price"), Input((*variables.path("materials", id), "cost")))
            costs.append(Var("Q", result.per_year, meaning("used"), StepRef(key)) * price)
            cost = computed(key_of("programme-material-cost", id), Num(result.cost_per_year), costs[-1])
            priced = [given(material.cost), cost]
        rows.append(
            [material.name, material.unit or units.PIECES, computed(key, Num(result.per_year), formula), *priced]
        )
    columns = [
        Column(Msg("programme.column_material"), "left"),
        Column(Msg("safety.unit"), "center"),
        Column(Msg("programme_appendix.column_used")),
        Column(Msg("programme_appendix.column_price", money=money)),
        Column(Msg("programme.column_cost", money=money)),
    ]
    shown = len(columns) if costs else len(columns) - 2
    yield Paragraph(Msg("programme_appendix.all_rows", table=Ref("programme-a-materials")))
    yield Table(
        "programme-a-materials", Msg("programme.materials_caption"), columns[:shown], [Row(row[:shown]) for row in rows]
    )
    if programme.materials_cost_per_year:
        general = Var("Q", 0, meaning("used")) * Var("c", 0, meaning("price"))
        formula, result_a_year = series(general, costs, "C_m", "costs"), Num(programme.materials_cost_per_year, money)
        yield Step("programme-cost", Msg("programme_appendix.step_cost"), "C_y", formula, result_a_year)

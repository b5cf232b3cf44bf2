"""How each stock was worked out."""

from collections.abc import Iterator
from dataclasses import dataclass

from reportgen.description.equipment import EquipmentTree, TreePart
from reportgen.description.equipment.clocks import HOURS_A_YEAR
from reportgen.description.models import Spares
from reportgen.document.blocks import Block, Column, Items, Paragraph, Row, Section, Step, Table, key_of
from reportgen.document.content import basis
from reportgen.document.expressions import Const, Expr, Input, NumericalValue, StepRef, Var, apply, computed, total
from reportgen.document.rates.formulas import RateFormulas
from reportgen.document.spares.chapter import confidence, lead_time
from reportgen.document.unit_failures import assumptions, failures_source
from reportgen.language import Join, Msg, Num, Phrase, Ref
from reportgen.methods.results import Results
from reportgen.methods.spares import SparesResult
from reportgen.methods.spares.calculation import sets_of
from reportgen.methods.spares.results import PartStock

# The terms of a Poisson sum that are printed, and that are kept as a formula.
_MOST_PRINTED, _MOST_KEPT = 8, 30


def _var(symbol: str, value: float, name: str, source: Input | StepRef | NumericalValue | Expr | None = None) -> Var:
    return Var(symbol, value, Msg(f"spares.symbol_{name}"), source)


@dataclass(frozen=True)
class _StockRow:
    part: TreePart
    stock: PartStock
    rate: Expr
    per_year: Expr
    demand: Expr
    fill_rate: Expr

    @property
    def is_summed(self) -> bool:
        return not isinstance(self.fill_rate, Var)


def inputs(asked: Spares, result: SparesResult) -> Section:
    lines = [
        Msg("spares.input_sets", sets=result.sets),
        Msg("spares.input_lead_time", time=lead_time(asked)),
        Msg("spares.input_confidence", share=confidence(asked)),
    ]
    return Section("spares-inputs", Msg("spares.title"), [Items(None, lines)])


def appendix(results: Results, tree: EquipmentTree, asked: Spares, result: SparesResult) -> Section:
    lines = list(_lines(results, tree, asked, result))
    blocks: list[Block] = [*_worked(lines), Paragraph(Msg("spares.table_lead", table=Ref("spares-demand")))]
    blocks.append(_table(lines))
    said = [
        Msg("spares.assume_poisson"),
        Msg("spares.assume_store"),
        *assumptions(results, {line.stock.basis for line in lines}),
    ]
    if result.renewals:
        said.append(Msg("spares.assume_renewals"))
    closing = basis("spares-basis", said, Msg("spares.source"), [])
    return Section("spares-appendix", Msg("spares.appendix"), [*blocks, closing])


def _lines(results: Results, tree: EquipmentTree, asked: Spares, result: SparesResult) -> Iterator[_StockRow]:
    assert results.tree is not None
    rates = RateFormulas(results.description, results.tree)
    _, sets_path = sets_of(results.description)
    sets = _var("N", result.sets, "sets", Input(sets_path) if sets_path else Const(1))
    waiting = _var("L", asked.lead_time, "lead_time", Input(("spares", "lead_time")))
    for id, stock in result.parts.items():
        part = tree.parts[id]
        rate: Expr = _var("ω", stock.failures_per_h, "failures", failures_source(rates, part, stock.basis))
        if stock.services_per_h:
            share = _var("p", part.replace_probability, "replaced", Input((*part.path, "replace_probability")))
            rate += _var("ω_s", stock.services_per_h, "services", NumericalValue("simulation")) * share
        count = _var("n", part.count, "count", rates.count(id).source)
        per_year = _var("Y", stock.per_year, "per_year", StepRef(key_of("spares", "per-year", id)))
        demand = _var("m", stock.demand, "demand", StepRef(key_of("spares", "demand", id)))
        yearly = rate * count * sets * HOURS_A_YEAR
        yield _StockRow(part, stock, rate, yearly, per_year * waiting / HOURS_A_YEAR, _fill_rate(stock, demand))


def _fill_rate(stock: PartStock, demand: Var) -> Expr:
    if stock.is_mixed or not 0 < stock.stock <= _MOST_KEPT:
        return Var("F", stock.fill_rate, source=NumericalValue("numerically"))

    return _poisson_sum(stock.stock, demand)


def _poisson_sum(stock: int, demand: Var) -> Expr:
    def term(j: Expr) -> Expr:
        return demand**j / apply("Γ", j + 1)

    terms = (term(Const(j)) for j in range(stock))
    return apply("exp", -demand) * total(term(_var("j", 0, "on_order")), terms, "j=0", "s−1")


def _worked(lines: list[_StockRow]) -> Iterator[Block]:
    def is_printable(line: _StockRow) -> bool:
        return line.is_summed and line.stock.stock <= _MOST_PRINTED

    line = max(lines, key=lambda line: (is_printable(line), bool(line.stock.services_per_h), line.stock.demand))
    stock = line.stock
    serviced = max(lines, key=lambda line: line.stock.services_per_h * line.part.replace_probability)
    if serviced.stock.services_per_h and not stock.services_per_h:
        lead = Msg("spares.per_year_lead", name=serviced.part.name)
        yield Step("spares-per-year-serviced", lead, "Y", serviced.per_year, Num(serviced.stock.per_year))
    yield Step(
        "spares-per-year", Msg("spares.per_year_lead", name=line.part.name), "Y", line.per_year, Num(stock.per_year)
    )
    yield Step("spares-demand-step", Msg("spares.demand_lead"), "m", line.demand, Num(stock.demand))
    lead = Msg("spares.fill_lead")
    if is_printable(line):
        lead_worked = Join([lead, Msg("spares.fill_worked", stock=stock.stock)], " ")
        yield Step("spares-fill", lead_worked, "F", line.fill_rate, Num(stock.fill_rate))
    else:
        general = _poisson_sum(1, _var("m", stock.demand, "demand"))
        yield Step("spares-fill", Join([lead, Msg("spares.fill_general")], " "), "F", general, None)


def _table(lines: list[_StockRow]) -> Table:
    def row(line: _StockRow) -> Row:
        stock, id = line.stock, line.part.id
        name: Phrase = Join([line.part.name, "*"], "") if stock.is_mixed else line.part.name
        per_year = computed(key_of("spares", "per-year", id), Num(stock.per_year), line.per_year)
        demand = computed(key_of("spares", "demand", id), Num(stock.demand), line.demand)
        fill_rate = computed(key_of("spares", "fill", id), Num(stock.fill_rate, decimals=4), line.fill_rate)
        replaced = stock.services_per_h * line.part.replace_probability
        rate = computed(key_of("spares", "rate", id), Num(stock.failures_per_h + replaced), line.rate)
        return Row([name, line.part.count, rate, per_year, demand, stock.stock, fill_rate])

    names = ("count", "rate", "per_year", "demand", "stock", "fill")
    columns = [Column(Msg("availability.part"), "left"), *(Column(Msg(f"spares.column_{name}")) for name in names)]
    note = Msg("spares.mixed_note") if any(line.stock.is_mixed for line in lines) else None
    return Table("spares-demand", Msg("spares.demand_caption"), columns, list(map(row, lines)), note)

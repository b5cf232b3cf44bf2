"""How each stock was worked out, and how long a demand waits for it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from reportgen.description.equipment import TreePart
from reportgen.description.equipment.clocks import HOURS_A_YEAR
from reportgen.document.blocks import Block, Column, Paragraph, Section, Step, Table, key_of
from reportgen.document.content import basis
from reportgen.document.expressions import Const, Expr, Input, NumericalValue, StepRef, Var, apply, computed, total
from reportgen.document.printing import sentences
from reportgen.document.units.formulas import SOLVED, Source, UnitRow, unit_rows
from reportgen.document.units.tables import parts_table
from reportgen.forecast.parts import sets_of
from reportgen.forecast.spares.calculation import SparesResult
from reportgen.forecast.store import PartStock
from reportgen.language import Msg, Num, Ref
from reportgen.language.units import HOURS
from reportgen.methods.results import Results

# The terms of a Poisson sum that are printed, and that are kept as a formula.
_MOST_PRINTED, _MOST_KEPT = 8, 30
# With fewer demands waiting than this, the formula's two terms cancel beyond a calculator's digits.
_LEAST_BACKORDERS = 1e-6


def _var(symbol: str, value: float, name: str, source: Source = None) -> Var:
    return Var(symbol, value, Msg(f"spares.symbol_{name}"), source)


@dataclass
class _StockRow:
    units: UnitRow
    stock: PartStock
    sets: Var
    lead_time: Var

    @property
    def part(self) -> TreePart:
        return self.units.part

    def figure(self, symbol: str, name: str, column: str) -> Var:
        """A cell of the table."""
        return _var(symbol, getattr(self.stock, name), name, StepRef(key_of("spares", column, self.part.id)))

    @cached_property
    def per_year(self) -> Expr:
        used: Expr = self.units.repairs
        if self.units.services.value:
            used += self.units.services * self.units.typed("p", "replace_probability")
        return self.sets * used

    @cached_property
    def demand(self) -> Expr:
        return self.figure("Y", "per_year", "per-year") * self.lead_time / HOURS_A_YEAR

    @property
    def is_summed(self) -> bool:
        stock = self.stock
        return (
            not stock.is_mixed
            and not stock.fill_is_counted
            and stock.peak_demand is None
            and 0 < stock.stock <= _MOST_KEPT
            and 0 < stock.demand < 500
        )

    @cached_property
    def fill_rate(self) -> Expr:
        if not self.is_summed:
            return Var("F", self.stock.fill_rate, source=SOLVED)
        return _poisson_sum(self.stock.stock, self.figure("m", "demand", "demand"))

    @cached_property
    def wait(self) -> Expr:
        """W = L·E(X − s)⁺/m, where E(X − s)⁺ = (m − s)·(1 − F) + s·P(X = s)."""
        if not self.is_summed or self.stock.wait_is_counted or self.stock.backorders < _LEAST_BACKORDERS:
            return Var("W", self.stock.wait_h, source=SOLVED)
        source = Input((*self.part.path, "stock")) if self.stock.is_stated else NumericalValue("search")
        s, m = _var("s", self.stock.stock, "stock", source), self.figure("m", "demand", "demand")
        missed = (m - s) * (1 - self.figure("F", "fill_rate", "fill"))
        return self.lead_time / m * (missed + s * apply("exp", -m) * m**s / apply("Γ", s + 1))


def _poisson_sum(stock: int, demand: Var) -> Expr:
    def term(j: Expr) -> Expr:
        return demand**j / apply("Γ", j + 1)

    terms = (term(Const(j)) for j in range(stock))
    return apply("exp", -demand) * total(term(_var("j", 0, "on_order")), terms, "j=0", "s−1")


def appendix(results: Results, result: SparesResult) -> Section | None:
    """None when no part is ever used."""
    assert results.description.spares is not None
    _, sets_path = sets_of(results.description)
    sets = _var("N", result.sets, "sets", Input(sets_path) if sets_path else Const(1))
    lead_time = _var("L", results.description.spares.lead_time, "lead_time", Input(("spares", "lead_time")))
    rows = [
        _StockRow(it, result.parts[id], sets, lead_time) for id, it in unit_rows(results).items() if id in result.parts
    ]
    if not rows:
        return None
    has_waits = results.availability is not None
    said = [Msg("spares.table_lead", table=Ref("spares-demand"))]
    if any(row.stock.is_mixed for row in rows):
        said.append(Msg("spares.mixed"))
    if any(row.stock.peak_demand for row in rows):
        said.append(Msg("spares.one_age"))
    counted = [row.stock.fill_is_counted or (has_waits and row.stock.wait_is_counted) for row in rows]
    if any(counted):
        said.append(Msg("spares.counted"))
    assumed = [
        Msg("spares.assume_counted" if any(counted) else "spares.assume_poisson"),
        Msg("spares.assume_store"),
        *[Msg("spares.assume_renewals")] * bool(result.renewals),
    ]
    blocks = [*_worked(rows, has_waits), Paragraph(sentences(*said)), _table(rows, has_waits)]
    return Section(
        "spares-appendix", Msg("spares.appendix"), [*blocks, basis("spares-basis", assumed, Msg("spares.source"), [])]
    )


def _worked(rows: Sequence[_StockRow], has_waits: bool) -> Iterator[Block]:
    def is_printable(row: _StockRow) -> bool:
        return row.is_summed and row.stock.stock <= _MOST_PRINTED

    row = max(rows, key=lambda each: (is_printable(each), bool(each.units.services.value), each.stock.demand))
    stock = row.stock
    serviced = max(rows, key=lambda each: (bool(each.units.services.value), each is row))
    lead = Msg("spares.per_year_lead", name=serviced.part.name)
    yield Step("spares-per-year", lead, "Y", serviced.per_year, Num(serviced.stock.per_year, digits=3))
    yield Step("spares-demand-step", Msg("spares.demand_of", name=row.part.name), "m", row.demand, Num(stock.demand))
    lead = Msg("spares.fill_lead")
    if not is_printable(row):
        general = _poisson_sum(1, _var("m", stock.demand, "demand"))
        yield Step("spares-fill", sentences(lead, Msg("spares.fill_general")), "F", general, None)
        return
    lead_worked = sentences(lead, Msg("spares.fill_worked", stock=stock.stock))
    yield Step("spares-fill", lead_worked, "F", row.fill_rate, Num(stock.fill_rate, decimals=4))
    if has_waits and not isinstance(row.wait, Var):
        yield Step("spares-wait", Msg("spares.wait_lead"), "W", row.wait, Num(stock.wait_h, HOURS, 3))


def _table(rows: Sequence[_StockRow], has_waits: bool) -> Table:
    def column(name: str) -> Column:
        return Column(Msg(f"spares.column_{name}"))

    def cell(row: _StockRow, name: str, number: Num, formula: Expr) -> Num:
        return computed(key_of("spares", name, row.part.id), number, formula)

    cells = {
        column("per_year"): lambda row: cell(row, "per-year", Num(row.stock.per_year, digits=3), row.per_year),
        column("demand"): lambda row: cell(row, "demand", Num(row.stock.demand), row.demand),
        column("peak"): lambda row: Num(row.stock.peak_demand, digits=3) if row.stock.peak_demand else None,
        column("stock"): lambda row: row.stock.stock,
        column("fill"): lambda row: cell(row, "fill", Num(row.stock.fill_rate, decimals=4), row.fill_rate),
        column("wait"): lambda row: cell(row, "wait", Num(row.stock.wait_h, digits=3), row.wait) if has_waits else None,
    }
    return parts_table("spares-demand", Msg("spares.demand_caption"), rows, cells)

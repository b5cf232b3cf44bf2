"""The availability with the waits for parts that are out of stock."""

from collections.abc import Iterator

from reportgen.description.equipment.clocks import HOURS_A_YEAR
from reportgen.document.availability.formulas import AvailabilityFormulas, PartRow, all_groups, shutdown_hours
from reportgen.document.blocks import Block, Column, Paragraph, Row, Section, Step, Table, key_of
from reportgen.document.expressions import Expr, Input, NumericalValue, StepRef, Var, apply, computed, total
from reportgen.language import Msg, Num, Phrase, Ref
from reportgen.language.units import HOURS
from reportgen.methods.availability.findings import shown
from reportgen.methods.combined.results import WithStock
from reportgen.methods.results import Results

_TABLE = "combined-waits"


def section(results: Results, found: WithStock) -> Section:
    return Section("combined-stock", Msg("combined.stock_title"), list(_blocks(AvailabilityFormulas(results), found)))


def _var(symbol: str, value: float, name: str, source: Input | StepRef | NumericalValue | None = None) -> Var:
    return Var(symbol, value, Msg(f"combined.symbol_{name}"), source)


def _blocks(working: AvailabilityFormulas, found: WithStock) -> Iterator[Block]:
    spares, required = working.results.spares, working.asked.required
    assert spares is not None
    yield Paragraph(Msg("combined.stock_lead", availability=Ref("availability-appendix"), table=Ref("spares-demand")))
    demand, stock, j = _var("m", 0, "demand"), _var("s", 0, "stock"), _var("j", 0, "on_order")
    at_hand = apply("exp", -demand) * total((stock - j) * demand**j / apply("Γ", j + 1), [], "j=0", "s−1")
    yield Step("combined-backorders", Msg("combined.lead_backorders"), "B", demand - stock + at_hand, None)
    waiting = [row for row in working.rows if row.part.id in spares.parts]
    worst = max(waiting, key=lambda row: row.availability.value - found.parts[row.part.id])
    hours = Num(spares.parts[worst.part.id].wait_h, HOURS)
    yield Step("combined-wait", Msg("combined.lead_wait", name=worst.part.name), "t_w", _wait(worst), hours)
    yield Paragraph(Msg("combined.waits_lead", table=Ref(_TABLE)))
    names = ("backorders", "wait", "downtime", "group")
    columns = [Column(Msg("availability.part"), "left"), *(Column(Msg(f"combined.column_{name}")) for name in names)]
    yield Table(_TABLE, Msg("combined.stock_title"), columns, [_row(row, found) for row in working.rows])
    groups = [_var("A_i", found.parts[row.part.id], "group", StepRef(_key("group", row))) for row in working.rows]
    yield Step("combined-value", Msg("combined.lead_value"), "A_w", all_groups(groups), shown(found.value, required))
    if 0 < working.result.shutdown_share < 1:
        value = _var("A_w", found.value, "value", StepRef("combined-value"))
        formula = value * (1 - shutdown_hours(working) / HOURS_A_YEAR)
        lead = Msg("availability_steps.services_lead")
        yield Step("combined-services", lead, "A_{ws}", formula, shown(found.with_services, required))


def _key(column: str, row: PartRow) -> str:
    return key_of("combined", column, row.part.id)


def _wait(row: PartRow) -> Expr:
    results = row.working.results
    assert results.spares is not None
    assert results.description.spares is not None
    stock, lead_time = results.spares.parts[row.part.id], results.description.spares.lead_time
    backorders = _var("B", stock.backorders, "backorders", NumericalValue("numerically"))
    demand = _var("m", stock.demand, "demand", StepRef(key_of("spares", "demand", row.part.id)))
    return _var("L", lead_time, "lead_time", Input(("spares", "lead_time"))) * backorders / demand


def _row(row: PartRow, found: WithStock) -> Row:
    spares = row.working.results.spares
    stock = spares.parts.get(row.part.id) if spares else None
    waits: list[Phrase] = ["–", "–"]
    formula: Expr = row.downtime
    if stock:
        waits = [Num(stock.backorders), computed(_key("wait", row), Num(stock.wait_h), _wait(row))]
        formula += Var("t_w", stock.wait_h, source=StepRef(_key("wait", row)))
    hours = row.downtime.value + (stock.wait_h if stock else 0)
    downtime = computed(_key("downtime", row), Num(hours), formula)
    group: Expr = Var("A_i", found.parts[row.part.id], source=NumericalValue("numerically"))
    if not (row.spare_units or row.part.hidden):
        group = (row.mtbf / (row.mtbf + Var("D", hours, source=StepRef(downtime.key)))) ** row.count
    return Row([row.part.name, *waits, downtime, computed(_key("group", row), shown(found.parts[row.part.id]), group)])

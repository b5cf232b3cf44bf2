"""How each item of a year's cost was worked out."""

import operator
from collections.abc import Iterator, Sequence
from dataclasses import asdict, replace
from functools import partial, reduce

from reportgen.description.equipment import EquipmentTree
from reportgen.description.models import Costs
from reportgen.document.blocks import Block, Column, Paragraph, Row, Section, Step, Table, key_of
from reportgen.document.costs.formulas import OF_PARTS, CostRow, hourly_rate, var
from reportgen.document.expressions import Expr, Input, StepRef, Var, computed, evaluate, total
from reportgen.document.printing import sentences
from reportgen.document.programme.variables import Variables
from reportgen.document.units.formulas import SOLVED, unit_rows
from reportgen.document.units.tables import parts_table
from reportgen.document.work import Work
from reportgen.forecast.costs.calculation import CostsResult, TradeLabour
from reportgen.language import Msg, Num, Phrase, Ref
from reportgen.language.units import money
from reportgen.methods.results import Results

SYMBOLS = {"labour": "C_w", "visits": "C_v", "materials": "C_m", **OF_PARTS}
_MOST_WRITTEN_OUT = 6


class CostSteps:
    def __init__(self, results: Results, result: CostsResult) -> None:
        assert results.forecast is not None
        self._results, self._result, self._description = results, result, results.description
        self._prices, self._money = results.description.costs or Costs(), money(results.description.currency)
        self._variables = Variables(Work(results), results.programme) if results.programme else None
        plans, parts = results.forecast.plans, results.forecast.parts
        priced = {id: costs for id, costs in result.parts.items() if costs.total}
        units = unit_rows(results) if priced else {}
        self._rows = [CostRow(units[id], plans[id], parts[id], costs, self._prices) for id, costs in priced.items()]
        self.items = {item: cost for item, cost in asdict(result.items).items() if cost}
        # The items that are more than the sum of a column.
        self._extras = {"replacements": self._task_parts(), "losses": self._downtime()}

    def key(self, item: str) -> str:
        """Of the line that gives the item."""
        if item in OF_PARTS and not self._extras.get(item):
            return "costs-parts"
        return "programme-cost" if item == "materials" else f"costs-{item}"

    def appendix(self) -> Section:
        blocks = [*self._scheduled(), *self._of_parts()]
        for item, extra in self._extras.items():
            if extra:
                terms = (
                    [self._column_sum(item), extra] if any(getattr(it.costs, item) for it in self._rows) else [extra]
                )
                blocks.append(self._step(item, reduce(operator.add, terms)))
        terms = [var(SYMBOLS[item], cost, item, self._source(item)) for item, cost in self.items.items()]
        lead, result = Msg("costs.total_lead"), Num(self._result.per_year, self._money, 3)
        blocks.append(Step("costs-total", lead, "C", reduce(operator.add, terms), result))
        return Section("costs-appendix", Msg("costs.appendix"), blocks)

    def _source(self, item: str) -> StepRef:
        return StepRef(key_of("costs-sum", item) if self.key(item) == "costs-parts" else self.key(item))

    def _step(self, item: str, formula: Expr) -> Step:
        return Step(
            self.key(item), Msg(f"costs.{item}_lead"), SYMBOLS[item], formula, Num(self.items[item], self._money, 3)
        )

    def _scheduled(self) -> Iterator[Step]:
        if "labour" in self.items:
            rates = ((each, hourly_rate(self._prices, each.trade)) for each in self._result.trades if each.cost)
            yield self._step("labour", _sum([self._hours(each) * rate for each, rate in rates if rate], "labour"))
        if "visits" in self.items:
            yield self._step("visits", _sum([times * price for times, price in self._visits()], "visits"))

    def _hours(self, trade: TradeLabour) -> Var:
        programme, source = self._results.programme, None
        if programme and not trade.covered_h:
            trades = [each.trade for each in programme.trades]
            source = StepRef(
                key_of("programme-trade", trades.index(trade.trade) + 1) if any(trades) else "programme-labour"
            )
        return var("W_j", trade.labour_h - trade.covered_h, "hours", source or SOLVED)

    def _visits(self) -> Iterator[tuple[Var, Var]]:
        variables, policy = self._variables, self._description.policy
        for index, service in enumerate(self._description.services):
            if variables and service.cost and variables.is_counted(service.id):
                times = variables.of_service("N", "done", service.id)
                yield (
                    var("V_j", times.value, "times", times),
                    var("c_j", service.cost, "visit", Input(("services", index, "cost"))),
                )
        inspection = self._results.plan.inspection
        if policy and inspection and policy.inspection_cost and self._result.inspections_per_year:
            times = var(
                "V_j",
                inspection.per_year,
                "times",
                variables.per_year(inspection) if variables and inspection.is_routine else SOLVED,
            )
            yield times, var("c_j", policy.inspection_cost, "visit", Input(("policy", "inspection_cost")))

    def _of_parts(self) -> Iterator[Block]:
        """For each item the dearest part is worked in full."""
        items = [item for item in OF_PARTS if any(getattr(row.costs, item) for row in self._rows)]
        for item in items:
            row = max(self._rows, key=lambda each: getattr(each.costs, item))
            lead, cell = Msg(f"costs.part_{item}_lead", name=row.part.name), row.cell(item)
            yield Step(f"costs-part-{item}", lead, cell.symbol, getattr(row, item), Num(cell.value, self._money, 3))
        if items:
            yield Paragraph(sentences(Msg("costs.parts_lead", table=Ref("costs-parts")), Msg("costs.counted_once")))
            yield self._table(items)

    def _table(self, items: Sequence[str]) -> Table:
        def cell(row: CostRow, item: str) -> Phrase | None:
            cost = getattr(row.costs, item)
            return computed(row.key(item), Num(cost, digits=3), getattr(row, item)) if cost else None

        cells = {Column(Msg(f"costs.column_{item}")): partial(cell, item=item) for item in items}
        table = parts_table("costs-parts", Msg("costs.parts_caption", money=self._money), self._rows, cells)
        sums: list[Phrase] = []
        for item in items:
            terms = [row.cell(item) for row in self._rows if getattr(row.costs, item)]
            whole = total(terms[0], terms, "i")
            sums.append(computed(key_of("costs-sum", item), Num(evaluate(whole, float), digits=3), whole))
        return replace(table, rows=[*table.rows, Row([Msg("availability.in_all"), *sums], "chosen")])

    def _column_sum(self, item: str) -> Var:
        value = sum(getattr(row.costs, item) for row in self._rows)
        return var("C_Σ", value, "column_sum", StepRef(key_of("costs-sum", item)))

    def _task_parts(self) -> Expr | None:
        programme, tree, terms = self._results.programme, EquipmentTree(self._description), []
        tasks = {each.id: each for each in programme.operations if each.kind == "task"} if programme else {}
        for each in self._result.task_parts:
            part = tree.parts[each.part]
            if each.cost and self._variables:
                times = var("V_j", each.per_year, "times", self._variables.per_year(tasks[each.task]))
                count = var("n", part.count, "count", Input((*part.path, "count")))
                terms.append(times * count * var("c_0", part.part_cost, "price", Input((*part.path, "part_cost"))))
        return _sum(terms, "task_parts") if terms else None

    def _downtime(self) -> Expr | None:
        downtime = self._results.availability and self._results.availability.downtime
        if not (downtime and self._result.downtime):
            return None
        hours = var("H", downtime.total_h, "downtime", StepRef("availability-year"))
        return hours * var("c_d", self._prices.downtime or 0, "hour_out", Input(("costs", "downtime")))


def _sum(terms: Sequence[Expr], name: str) -> Expr:
    written = total(terms[0], terms, "j") if len(terms) > 1 else terms[0]
    return written if len(terms) <= _MOST_WRITTEN_OUT else var("C_j", evaluate(written, float), name, written)

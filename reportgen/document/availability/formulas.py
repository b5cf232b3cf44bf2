"""The formulas of one part's downtime. Each variable's source is the cell of the table that holds it."""

import math
import operator
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, reduce
from typing import Literal

from reportgen.description.equipment import TreePart
from reportgen.description.equipment.clocks import HOURS_A_YEAR
from reportgen.document.blocks import key_of
from reportgen.document.expressions import (
    MOST_TERMS_SHOWN,
    Const,
    Expr,
    Input,
    NumericalValue,
    StepRef,
    Var,
    apply,
    evaluate,
    total,
)
from reportgen.document.units.formulas import SOLVED, UnitRow, unit_rows, var
from reportgen.forecast.part import PartForecast, PartPlan
from reportgen.methods.results import Results

# The causes that are counted: the time undetected; with the repairs; with the waits for spares too.
Stage = Literal[0, 1, 2]
_MOST_HIDDEN_SPARES = 3
_MOST_UNITS = 200
# A difference of numbers near 1 that is smaller than this is beyond a calculator's digits.
_LEAST_DIFFERENCE = 1e-7


def group_rows(results: Results) -> list["GroupRow"]:
    """Of the parts that can fail."""
    assert results.forecast is not None
    plans, parts = results.forecast.plans, results.forecast.parts
    rows = unit_rows(results).items()
    return [GroupRow(row, plans[id], parts[id]) for id, row in rows if not row.unit.is_unchecked]


@dataclass
class GroupRow:
    """All the units of one part. Hours and outages are those of a year."""

    units: UnitRow
    plan: PartPlan
    forecast: PartForecast

    @property
    def part(self) -> TreePart:
        return self.plan.part

    @property
    def spare_units(self) -> int:
        return self.part.count - self.part.needed

    def key(self, column: str) -> str:
        return key_of("availability", column, self.part.id)

    @cached_property
    def restore_formula(self) -> Expr:
        search, repair, share = self.plan.search, self.units.repair_time, self.forecast.unit.call_out_share
        delay = var("t_d", self.plan.delay_h, "delay", Input(("availability", "delay")))
        work = (
            repair + var("t_s", search.time_min, "search_time", NumericalValue("search")) if search.time_min else repair
        )
        correct = var("P", search.correct_diagnosis, "correct", NumericalValue("search"))
        called = delay + (work / (60 * correct) if correct.value < 1 else work / 60)
        if share in (0, 1):
            return called if share else repair / 60
        by_start = var("c", share, "call_out_share", SOLVED)
        return by_start * called + (1 - by_start) * repair / 60

    @cached_property
    def restore(self) -> Var:
        return var("D", self.forecast.restore_h, "downtime", StepRef(self.key("downtime")))

    def out_for(self, stage: Stage) -> Expr:
        """X: how long a unit stays failed, beyond any wait for a check."""
        wait = var("W", self.forecast.wait_h, "wait", StepRef(key_of("spares", "wait", self.part.id)))
        terms: list[Expr] = [*[self.units.unseen] * bool(self.forecast.unit.unseen_h), *[self.restore] * (stage > 0)]
        terms += [wait] * bool(stage > 1 and wait.value)
        return reduce(operator.add, terms) if terms else Const(0)

    def _out_for(self, stage: Stage) -> Var:
        formula = self.out_for(stage)
        return var("X", evaluate(formula, float), "out_for", formula)

    def share(self, stage: Stage) -> float:
        return (self.forecast.undetected, self.forecast.with_repairs, self.forecast.unavailability)[stage]

    def hours(self, stage: Stage) -> Var:
        """Where a cause adds nothing to any part, its column is left out and the one before stands for it."""
        stage = 1 if stage == 2 and not self.forecast.wait_h else stage
        source = StepRef(self.key(f"hours-{stage}")) if stage or self.share(0) else Const(0)
        return var(f"H_{stage}", HOURS_A_YEAR * self.share(stage), f"hours_{stage}", source)

    @property
    def kind(self) -> Literal["evident", "hidden", "when_lost", "solved"]:
        pattern, part = self.forecast.unit.pattern, self.part
        if pattern.shows == "when_lost":
            return "when_lost"
        if pattern.course or part.count > _MOST_UNITS:
            return "solved"
        if pattern.shows == "at_once":
            is_plain = not self.spare_units or (part.needed <= MOST_TERMS_SHOWN and not self.forecast.unit.unseen_h)
            return "evident" if is_plain else "solved"
        interval = self.units.check_interval
        if interval is None or self.spare_units > _MOST_HIDDEN_SPARES:
            return "solved"
        # The sums have terms of both signs, and 1 − exp(−x) has lost digits already.
        fall = min(1, interval.value / pattern.mtbf_h)
        least = _LEAST_DIFFERENCE * part.needed * math.comb(part.count, part.needed) / min(1, 10 * fall)
        is_plain = min(self.forecast.undetected, self.forecast.outages_per_h * pattern.mtbf_h) > least
        return "hidden" if is_plain else "solved"

    def is_solved(self, stage: Stage) -> bool:
        """No formula gives the figure."""
        is_tiny = self.kind == "evident" and not self.spare_units and self.part.count > 1 and self.share(stage) < 1e-6
        return self.kind == "solved" or is_tiny or (stage == 2 and self.forecast.has_detailed_waits)

    def hours_formula(self, stage: Stage) -> Expr:
        if stage == 2 and self.is_solved(2):
            # So that a workbook's change to the repairs reaches this column too.
            return self.hours(1) + Var("", HOURS_A_YEAR * (self.share(2) - self.share(1)), source=SOLVED)
        if self.is_solved(stage):
            return Var(f"H_{stage}", HOURS_A_YEAR * self.share(stage), source=SOLVED)
        n, k, mtbf, out = self.units.count, self._needed, self.units.mtbf, self._out_for(stage)
        if self.kind == "when_lost":
            return HOURS_A_YEAR * self._losses * out / (1 + self._losses * out)
        if self.kind == "hidden":
            if not self.spare_units:
                return HOURS_A_YEAR * (1 - self.mean_power_formula(n, stage))
            signed = self._over_working(stage, lambda j: apply("binomial", j - 1, k - 1) * apply("binomial", n, j))
            return HOURS_A_YEAR * (1 - signed)
        if not self.spare_units:
            return HOURS_A_YEAR * (out / (mtbf + out) if self.part.count == 1 else 1 - (mtbf / (mtbf + out)) ** n)

        def term(j: Expr) -> Expr:
            return apply("binomial", n, j) * (mtbf / (mtbf + out)) ** j * (out / (mtbf + out)) ** (n - j)

        terms = (term(Const(j)) for j in range(self.part.needed))
        return HOURS_A_YEAR * total(term(var("j", 0, "working_units")), terms, "j=0", "k−1")

    @cached_property
    def outages_formula(self) -> Expr:
        if self.is_solved(2):
            return Var("N_o", self.outages.value, source=SOLVED)
        n, k, mtbf, out = self.units.count, self._needed, self.units.mtbf, self._out_for(2)
        if self.kind == "when_lost":
            return HOURS_A_YEAR * self._losses / (1 + self._losses * out)
        if not self.spare_units:
            return (
                n * (HOURS_A_YEAR - self.hours(2)) / mtbf
                if self.share(2) < 0.999
                else Var("", self.outages.value, source=SOLVED)
            )
        ways = HOURS_A_YEAR * k * apply("binomial", n, k) / mtbf
        if self.kind == "hidden":
            return ways * self._over_working(2, lambda j: apply("binomial", n - k, j - k))
        return ways * (mtbf / (mtbf + out)) ** k * (out / (mtbf + out)) ** (n - k)

    @cached_property
    def outages(self) -> Var:
        return var("N_o", HOURS_A_YEAR * self.forecast.outages_per_h, "outages", StepRef(self.key("outages")))

    @cached_property
    def on_demand_formula(self) -> Expr:
        """A part that ages only by running meets a whole period's failures in one run."""
        unit, standby = self.forecast.unit, self.plan.standby
        assert standby is not None
        is_waiting = self.forecast.wait_h and self.plan.store and self.plan.store.lead_time_h > standby.period_h
        if unit.pattern.shows != "at_once" or self.spare_units or standby.fails_at_rest or is_waiting:
            return Var("P_i", self.forecast.on_demand or 0, source=SOLVED)
        return apply("exp", -(self.units.count * self.units.period / self.units.mtbf))

    def mean_power_formula(self, power: Expr, stage: Stage) -> Expr:
        """m_j: the mean of r(t)^j over the interval between checks, where r(t) = exp(−t/U)·U/(U + X)."""
        assert self.units.check_interval is not None
        mtbf = self.units.mtbf
        fall = power * self.units.check_interval / mtbf
        fresh = (1 - apply("exp", -fall)) / fall
        return (mtbf / (mtbf + self._out_for(stage))) ** power * fresh if stage else fresh

    def _over_working(self, stage: Stage, factor: Callable[[Expr], Expr]) -> Expr:
        def term(j: Expr, mean: Expr) -> Expr:
            return (-Const(1)) ** (j - self._needed) * factor(j) * mean

        formulas = {j: self.mean_power_formula(Const(j), stage) for j in range(self.part.needed, self.part.count + 1)}
        terms = (term(Const(j), var("m_j", evaluate(it, float), "mean_power", it)) for j, it in formulas.items())
        return total(term(var("j", 0, "working_units"), var("m_j", 0, "mean_power")), terms, "j=k", "n")

    @cached_property
    def _needed(self) -> Var:
        source = Input((*self.part.path, "needed")) if self.spare_units else self.units.count
        return var("k", self.part.needed, "needed", source)

    @cached_property
    def _losses(self) -> Var:
        rate = self.forecast.unit.pattern.outages(self.part.count, self.part.needed, 0).per_h
        return var("w", rate, "losses", SOLVED)

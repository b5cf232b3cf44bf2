"""One part's yearly counts as variables. Each one's source is its cell in the table of the appendix."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from reportgen.description.equipment import TreePart
from reportgen.description.equipment.clocks import HOURS_A_YEAR
from reportgen.document.blocks import key_of
from reportgen.document.expressions import Const, Expr, Input, NumericalValue, StepRef, Var, apply, evaluate, total
from reportgen.document.rates.formulas import RateFormulas
from reportgen.language import Msg
from reportgen.methods.results import Results
from reportgen.methods.units.calculation import LEAST_WEIGHT
from reportgen.methods.units.unit import Unit, UnitPlan

Source = Input | StepRef | NumericalValue | Expr | None
SOLVED = NumericalValue("numerically")
# Below this, 1 − exp(−x) has lost too many digits.
LEAST_FALL = 1e-5
_MOST_WRITTEN_OUT = 6


def var(symbol: str, value: float, name: str, source: Source = None) -> Var:
    return Var(symbol, value, Msg(f"availability_legend.{name}"), source)


def summed(terms: Sequence[Expr], symbol: str, name: str) -> Expr:
    """Written out when it is short."""
    written = total(terms[0], terms, "i")
    return written if len(terms) <= _MOST_WRITTEN_OUT else var(symbol, evaluate(written, float), name, written)


def unit_rows(results: Results) -> dict[str, "UnitRow"]:
    assert results.tree and results.units  # noqa: PT018
    rates, units = RateFormulas(results.description, results.tree), results.units
    return {id: UnitRow(results, rates, plan, units.parts[id]) for id, plan in units.plans.items()}


@dataclass
class UnitRow:
    """The counts are of all the part's units in one asset and one year."""

    results: Results
    rates: RateFormulas
    plan: UnitPlan
    unit: Unit

    @property
    def part(self) -> TreePart:
        return self.plan.part

    def key(self, column: str) -> str:
        return key_of("units", column, self.part.id)

    def typed(self, symbol: str, field: str) -> Var:
        """A number of the part. A subsystem that stands for a part has none of its own."""
        value = getattr(self.part, field)
        source = Input((*self.part.path, field)) if self.part.kind == "listed" else Const(value)
        return var(symbol, value, field, source)

    @cached_property
    def count(self) -> Var:
        return self.typed("n", "count")

    @cached_property
    def repair_time(self) -> Var:
        minutes = self.part.repair_time
        return var(
            "t_r", minutes or 0, "repair_time", Const(0) if minutes is None else Input(self.part.repair_time_path)
        )

    @cached_property
    def mtbf_formula(self) -> Expr:
        if self.unit.basis != "life":
            return Var(
                "U", self.unit.mtbf_h, source=NumericalValue("simulation") if self.unit.basis == "policy" else SOLVED
            )
        rate = self.rates.unit(self.part.id)
        return 1 / (rate * self.rates.usage if self.rates.result.usage < 1 else rate)

    @cached_property
    def mtbf(self) -> Var:
        return var("U", self.unit.mtbf_h, "mtbf", StepRef(self.key("mtbf")))

    def interval(self, gaps: Sequence[tuple[float, float]]) -> Var | None:
        """The one gap between checks, where they are all alike."""
        if len(gaps) != 1:
            return None
        hours, services = gaps[0][0], self.results.programme.services if self.results.programme else {}
        alike = (
            id for id, it in services.items() if it.interval_h and math.isclose(it.interval_h, hours, rel_tol=1e-9)
        )
        service = next((id for id in alike if self.part.subsystem in services[id].checks), None)
        return var("T", hours, "interval", StepRef(key_of("programme-interval", service)) if service else SOLVED)

    @cached_property
    def check_interval(self) -> Var | None:
        """For a hidden failure that comes at a constant rate."""
        pattern = self.unit.pattern
        interval = self.interval(pattern.gaps) if pattern.shows == "at_check" and not pattern.course else None
        return interval if interval and interval.value > LEAST_FALL * pattern.mtbf_h else None

    @cached_property
    def period(self) -> Var:
        """From one start of standby equipment to the next."""
        assert self.plan.standby is not None
        meters = [each.meter for each in self.results.description.equipment.usage_by_meter]
        place = ("equipment", "usage_by_meter", meters.index("starts"), "value")
        hours = self.plan.standby.period_h
        return var("T_s", hours, "period", HOURS_A_YEAR / Var("", HOURS_A_YEAR / hours, source=Input(place)))

    @cached_property
    def unseen_formula(self) -> Expr:
        """t_u = R·a·(3b − a)/(6b·P), where a and b are the shorter and the longer of the rest and the gap."""
        unseen = self.unit.unseen
        assert unseen is not None
        period = self.period
        rest = var("R", unseen.standby.rest_h, "rest", period * (1 - self.rates.usage))
        if not unseen.gaps:
            return rest**2 / (2 * period)
        if (gap := self.interval(unseen.gaps)) is None:
            return Var("t_u", unseen.mean_h, source=SOLVED)
        shorter = var("a", min(rest.value, gap.value), "shorter", apply("min", rest, gap))
        longer = var("b", max(rest.value, gap.value), "longer", apply("max", rest, gap))
        return rest * shorter * (3 * longer - shorter) / (6 * longer * period)

    @cached_property
    def unseen(self) -> Var:
        return var("t_u", self.unit.unseen_h, "unseen", StepRef(self.key("unseen")))

    def _a_year(self, per_h: float) -> float:
        return HOURS_A_YEAR * self.part.count * per_h

    @cached_property
    def _late_per_h(self) -> float:
        forecast = self.results.forecast
        return forecast.parts[self.part.id].late_failures_per_h if forecast else 0.0

    @cached_property
    def failures_formula(self) -> Expr:
        hours, shows = HOURS_A_YEAR * self.count, self.unit.pattern.shows
        if self._late_per_h:
            return Var("N_f", self.failures.value, source=SOLVED)
        if shows == "at_once":
            return hours / (self.mtbf + self.unseen if self.unit.unseen_h else self.mtbf)
        if interval := self.check_interval:
            return hours * (1 - apply("exp", -(interval / self.mtbf))) / interval
        return hours * var("r_m", self.unit.failures_per_h * self.unit.mtbf_h, "working", SOLVED) / self.mtbf

    @cached_property
    def failures(self) -> Var:
        value = self._a_year(self.unit.failures_per_h + self._late_per_h)
        return var("N_f", value, "failures", StepRef(self.key("failures")))

    def _like_failures(self, per_h: float) -> Source:
        is_same = per_h == self.unit.failures_per_h + self._late_per_h
        return self.failures if is_same else SOLVED if per_h else Const(0)

    @cached_property
    def repairs(self) -> Var:
        return var(
            "N_r", self._a_year(self.unit.repairs_per_h), "repairs", self._like_failures(self.unit.repairs_per_h)
        )

    @cached_property
    def call_outs(self) -> Var:
        per_h = self.unit.call_outs_per_h
        return var("N_c", self._a_year(per_h), "call_outs", self._like_failures(per_h))

    @cached_property
    def services(self) -> Var:
        source = SOLVED if self.unit.basis == "solved" else NumericalValue("simulation")
        return var("N_s", self._a_year(self.unit.services_per_h), "services", source)

    @cached_property
    def renewals(self) -> Var:
        return var("N_p", self._a_year(self.unit.renewals_per_h), "renewals", NumericalValue("simulation"))

    @cached_property
    def weight_formula(self) -> Expr:
        """On a chart, per operating hour."""
        hours: Expr = HOURS_A_YEAR * self.rates.usage if self.rates.result.usage < 1 else Const(HOURS_A_YEAR)
        return apply("max", self.call_outs / hours, LEAST_WEIGHT * self.rates.part(self.part.id))

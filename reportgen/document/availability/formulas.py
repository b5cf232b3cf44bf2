"""The formulas of one part's availability, with the variables that they share."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

from reportgen.description.equipment import EquipmentTree, TreePart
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
    product,
    total,
)
from reportgen.document.policy.variables import interval
from reportgen.document.policy.view import PolicyView
from reportgen.document.rates.formulas import RateFormulas
from reportgen.document.unit_failures import failures_source
from reportgen.language import Msg
from reportgen.language.units import calendar_hours
from reportgen.methods.availability.results import PartAvailability
from reportgen.methods.results import Results

# A hidden group's sums have terms of both signs. Past these bounds they would cancel beyond a calculator's digits.
_MOST_HIDDEN_SPARES = 3
_MOST_CANCELLATION = 1e6
_LEAST_FALL = 1e-5
# A yearly downtime below this is lost in the digits of the availability.
LEAST_DOWNTIME_H = 0.001


def var(symbol: str, value: float, name: str, source: Input | StepRef | NumericalValue | Expr | None = None) -> Var:
    return Var(symbol, value, Msg(f"availability_legend.{name}"), source)


class AvailabilityFormulas:
    """`rows` are the parts that can fail."""

    def __init__(self, results: Results) -> None:
        assert results.availability is not None
        assert results.description.availability is not None
        assert results.tree is not None
        self.results = results
        self.result = results.availability
        self.asked = results.description.availability
        self.tree = EquipmentTree(results.description)
        self.rates = RateFormulas(results.description, results.tree)
        self.services = {service.id: service for service in results.description.services}
        self.hours_unit = calendar_hours(results.tree.usage)
        search = self.result.search
        self.delay = var("t_d", self.asked.delay, "delay", Input(("availability", "delay")))
        self.search_time = var("t_s", search.time_min, "search_time", NumericalValue("search"))
        self.correct = var("P", search.correct_diagnosis, "correct", NumericalValue("search"))
        parts = self.result.parts.items()
        self.rows = [PartRow(self, self.tree.parts[id], figures) for id, figures in parts if figures.mtbf_h]


def all_groups(groups: Sequence[Var]) -> Expr:
    """A long product shows its weakest factors, and the others as one."""
    if len(groups) <= MOST_TERMS_SHOWN:
        return product(groups[0], groups, "i")
    factors = sorted(groups, key=lambda factor: factor.value)
    weakest, others = factors[:3], product(factors[0], factors[3:], "i")
    return product(factors[0], weakest, "i=1", "3") * var("A_{rest}", evaluate(others, float), "rest", others)


def shutdown_hours(working: AvailabilityFormulas) -> Var:
    assert working.results.programme is not None
    return var("H_s", working.results.programme.shutdown_h_per_year, "shutdown", StepRef("programme-shutdown"))


@dataclass
class PartRow:
    """Each variable's source is the cell of the table that holds it."""

    working: AvailabilityFormulas
    part: TreePart
    figures: PartAvailability

    def key(self, column: str) -> str:
        return key_of("availability", column, self.part.id)

    @cached_property
    def count(self) -> Var:
        return var("n", self.part.count, "count", self.working.rates.count(self.part.id).source)

    @cached_property
    def needed(self) -> Var:
        source = Input((*self.part.path, "needed")) if self.spare_units else self.count
        return var("k", self.part.needed, "needed", source)

    @property
    def spare_units(self) -> int:
        return self.part.count - self.part.needed

    @cached_property
    def mtbf_formula(self) -> Expr:
        mtbf = self.figures.mtbf_h or 0
        source = failures_source(self.working.rates, self.part, self.figures.basis)
        return Var("U", mtbf, source=source) if isinstance(source, NumericalValue) else 1 / source

    @cached_property
    def mtbf(self) -> Var:
        return var("U", self.figures.mtbf_h or 0, "mtbf", StepRef(self.key("mtbf")))

    @cached_property
    def repair(self) -> Var:
        return var("t_r", self.part.repair_time or 0, "repair_time", Input(self.part.repair_time_path))

    @cached_property
    def downtime_formula(self) -> Expr:
        working, repair = self.working, self.repair
        if not working.search_time.value:
            return working.delay + repair / 60
        return working.delay + (working.search_time + repair) / (60 * working.correct)

    @cached_property
    def downtime(self) -> Var:
        return var("D", self.figures.downtime_h, "downtime", StepRef(self.key("downtime")))

    @cached_property
    def unit_formula(self) -> Expr:
        return self.mtbf / (self.mtbf + self.downtime)

    @cached_property
    def unit(self) -> Var:
        return var("r", evaluate(self.unit_formula, float), "unit", StepRef(self.key("unit")))

    @property
    def service_of_check(self) -> str | None:
        """None when the check goes with the policy's inspections, at an interval of their own."""
        service, programme = self.figures.checked_by, self.working.results.programme
        cycle = programme.services[service].cycle if service and programme else None
        return service if cycle and cycle.weighted_gap_h == self.figures.check_interval_h else None

    @cached_property
    def interval(self) -> Var | None:
        hours = self.figures.check_interval_h
        if hours is None:
            return None
        results, service = self.working.results, self.service_of_check
        if service and results.programme and results.programme.services[service].interval_h == hours:
            return var("T", hours, "interval", StepRef(key_of("programme-interval", service)))
        if results.policy and results.policy.ordered.interval_h == hours:
            return var("T", hours, "interval", interval(PolicyView(results)).source)
        return var("T", hours, "interval", NumericalValue("numerically"))

    def mean_power_formula(self, power: int) -> Expr:
        """The mean of r(t)^j over the interval between checks."""
        assert self.interval is not None
        j = var("j", power, "working_units", Const(power))
        fall = j * self.interval / self.mtbf
        return self.unit**j * (1 - apply("exp", -fall)) / fall

    @cached_property
    def mean_powers(self) -> dict[int, Var]:
        formulas = {j: self.mean_power_formula(j) for j in range(self.part.needed, self.part.count + 1)}
        return {j: var("m_j", evaluate(each, float), "mean_power", each) for j, each in formulas.items()}

    @cached_property
    def has_formulas(self) -> bool:
        if self.figures.availability is None or self.part.count > 1000:
            return False
        if self.interval is None:
            return self.spare_units < MOST_TERMS_SHOWN
        n, k = self.part.count, self.part.needed
        if self.spare_units > _MOST_HIDDEN_SPARES:
            return False
        # 1 − exp(−x) has lost digits already, and the sum loses more.
        fall = min(1, self.interval.value / self.mtbf.value)
        outages = (self.figures.outages_per_h or 0) * self.mtbf.value
        return fall > _LEAST_FALL and k * math.comb(n, k) < _MOST_CANCELLATION * outages * min(1, fall * 1000)

    @cached_property
    def availability_formula(self) -> Expr:
        if not self.has_formulas:
            return Var("A_i", self.figures.availability or 0, source=NumericalValue("numerically"))
        n, k, r = self.count, self.needed, self.unit
        if not self.spare_units:
            return self.mean_powers[self.part.needed] if self.interval else r**n

        def term(j: Expr, mean: Expr) -> Expr:
            if self.interval:
                return (-Const(1)) ** (j - k) * apply("binomial", j - 1, k - 1) * apply("binomial", n, j) * mean
            return apply("binomial", n, j) * r**j * (1 - r) ** (n - j)

        return self._over_working_units(term)

    @cached_property
    def outages_formula(self) -> Expr:
        if not self.has_formulas:
            return Var("w_i", self.figures.outages_per_h or 0, source=NumericalValue("numerically"))
        n, k, r = self.count, self.needed, self.unit
        if not self.spare_units:
            return n * self.availability / self.mtbf
        if self.interval is None:
            return k * apply("binomial", n, k) * r**k * (1 - r) ** (n - k) / self.mtbf

        def term(j: Expr, mean: Expr) -> Expr:
            return (-Const(1)) ** (j - k) * apply("binomial", n - k, j - k) * mean

        return k * apply("binomial", n, k) / self.mtbf * self._over_working_units(term)

    def _over_working_units(self, term: Callable[[Expr, Expr], Expr]) -> Expr:
        general = term(var("j", 0, "working_units"), var("m_j", 0, "mean_power"))
        counts = range(self.part.needed, self.part.count + 1)
        terms = (term(Const(j), self.mean_powers[j] if self.interval else self.unit) for j in counts)
        return total(general, terms, "j=k", "n")

    @cached_property
    def availability(self) -> Var:
        return var("A_i", self.figures.availability or 0, "group", StepRef(self.key("group")))

    @cached_property
    def outages(self) -> Var:
        return var("w_i", self.figures.outages_per_h or 0, "outages", StepRef(self.key("outages")))

"""The inputs and their sums as variables that know their sources. Each is made once, and every formula shares it."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from reportgen.description.models import Instrument
from reportgen.document.expressions import Const, Expr, Input, Var, product, total
from reportgen.document.rates.formulas import RateFormulas
from reportgen.document.sequence.symbols import var
from reportgen.document.sequence.view import SequenceView
from reportgen.language import Msg
from reportgen.language.units import money
from reportgen.methods.sequence.calculation import settings
from reportgen.methods.sequence.detectable import detectable_parts, is_for_detectable
from reportgen.methods.sequence.inputs import FIELDS
from reportgen.methods.sequence.ranking import exponents
from reportgen.methods.sequence.results import Factor
from reportgen.problems import FieldPath

_TYPED_SYMBOLS = {
    "check_time": "t_i",
    "repair_time": "t_{r,i}",
    "importance": "V_i",
    "error_probability": "q_i",
    "elements": "L_i",
}


@dataclass(frozen=True)
class Quantities:
    view: SequenceView
    tree: RateFormulas

    def key(self, column: str, name: str) -> str:
        """The key of a subsystem's cell. It does not change with the rank."""
        return f"sequence-{column.replace('_', '-')}-{self.view.positions[name] + 1}"

    def typed(self, field: str, name: str) -> Var:
        """A field of a subsystem, as the description gives it."""
        source = Input(("subsystems", self.view.positions[name], field))
        return var(_TYPED_SYMBOLS[field], getattr(self.view.subsystem(name), field), source)

    def column(self, field: str, names: Iterable[str]) -> tuple[Var, ...]:
        return tuple(self.rates[name] if field == "failure_rate" else self.typed(field, name) for name in names)

    def of(self, factor: Factor, name: str) -> Var:
        """What a subsystem brings to a factor of the index, before it is made a share."""
        if factor == "failures":
            return self.rates[name] if self.view.has_rates else self.typed("elements", name)
        if factor not in ("cost", "metrology"):
            return self.typed(FIELDS[factor], name)
        worked = self.view.result.subsystems[name]
        source: Input | Expr = Input(("subsystems", self.view.positions[name], FIELDS[factor]))
        if getattr(self.view.subsystem(name), FIELDS[factor]) is None:
            source = self._from_instruments(factor, name)
        if factor == "metrology":
            return var("P_{z,i}", worked.instrument_reliability, source)
        return self.priced(var("c_i", worked.instrument_cost, source), "sequence_legend.cost")

    def priced(self, variable: Var, meaning: str) -> Var:
        return replace(variable, meaning=Msg(meaning, money=money(self.view.description.currency)))

    def _from_instruments(self, factor: Factor, name: str) -> Expr:
        """The sum of the costs of a subsystem's instruments, or the product of their reliabilities."""
        field, combined = ("reliability", product) if factor == "metrology" else ("cost", total)
        used = [self._instruments[each] for each in dict.fromkeys(self.view.subsystem(name).instruments)]
        terms = [Var("", getattr(each, field), source=Input(("instruments", at, field))) for at, each in used]
        return combined(terms[0], terms)

    def operating_hours(self, symbol: str, hours: float, path: FieldPath) -> Var:
        """A time of the description, which may have been typed on the calendar's clock."""
        if not self.tree.is_converted(path):
            return var(symbol, hours, Input(path))
        return var(symbol, hours, Var("", hours / self.tree.usage.value, source=Input(path)) * self.tree.usage)

    @cached_property
    def period(self) -> Var:
        """The time for which the reliability is given."""
        hours = self.view.result.reliability_over_h
        if self.view.stop.reliability is None:
            return var("t_R", hours, Const(hours))
        return self.operating_hours("t_R", hours, ("sequence", "stop", "reliability", "over"))

    @cached_property
    def _instruments(self) -> dict[str, tuple[int, Instrument]]:
        return {each.id: (position, each) for position, each in enumerate(self.view.description.instruments)}

    @cached_property
    def rates(self) -> dict[str, Var]:
        if not is_for_detectable(self.view.description):
            return {name: self.tree.subsystem(name) for name in self.view.result.subsystems}
        found = {}
        for name, parts in detectable_parts(self.view.description).items():
            terms = [self.tree.part(part.id) for part in parts if part.id in self.tree.result.parts]
            rate, formula = (
                self.view.result.subsystems[name].failure_rate_per_h or 0,
                total(Const(0), terms) if terms else Const(0),
            )
            found[name] = Var("z_i", rate, Msg("sequence_legend.rate"), formula)
        return found

    @cached_property
    def total_rate(self) -> Var:
        return self._total("Z", self.view.result.totals.failure_rate_per_h, self.rates.values())

    @cached_property
    def total_elements(self) -> Var:
        return self._total("L", self.view.result.totals.elements, self.column("elements", self.view.positions))

    @cached_property
    def total_time(self) -> Var:
        return self._total(
            "t_Σ", self.view.result.totals.check_time_min, self.column("check_time", self.view.positions)
        )

    @cached_property
    def wholes(self) -> dict[Factor, Var]:
        """By factor of the index, the sum that it is a share of."""
        view, totals = self.view, self.view.result.totals
        found: dict[Factor, Var] = {"check_time": self.total_time}
        if view.bases:
            found["failures"] = self.total_rate if view.has_rates else self.total_elements
        sums: dict[Factor, tuple[str, float | None]] = {
            "repair_time": ("t_{r,Σ}", totals.repair_time_min),
            "importance": ("V_Σ", totals.importance),
            "cost": ("c_Σ", totals.instrument_cost),
        }
        for factor, (symbol, value) in sums.items():
            if factor in self.powers:
                found[factor] = self._total(symbol, value, (self.of(factor, name) for name in view.positions))
        if "cost" in found:
            found["cost"] = self.priced(found["cost"], "sequence_legend.total_cost")
        return found

    @cached_property
    def powers(self) -> Mapping[Factor, float]:
        """Of the factors of the index."""
        return exponents(self.view.result.method, settings(self.view.description).weights)

    def _total(self, symbol: str, value: float | None, terms: Iterable[Var]) -> Var:
        return var(symbol, value, total(Var("", 0), terms))

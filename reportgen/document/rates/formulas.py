"""The tree's rates as variables that lead back to the inputs, for the formulas of every section.

Rates are per operating hour. Their sources name no step, so they hold whether or not the tree's appendix is printed.
"""

from dataclasses import dataclass, field
from functools import cached_property

from reportgen.description.equipment import Clocks, EquipmentTree, TreePart
from reportgen.description.equipment.tree import states_rate
from reportgen.description.models import Description, Part, Subsystem
from reportgen.document.expressions import Const, Expr, Input, NumericalValue, Var, apply, evaluate, total
from reportgen.language import Msg
from reportgen.methods.distributions import law_of
from reportgen.methods.rates import TreeResult
from reportgen.methods.rates.rates import unweighted
from reportgen.methods.rates.results import ObservedRate
from reportgen.problems import FieldPath

_LN_2 = apply("ln", Const(2))


@dataclass
class RateFormulas:
    """Make one for a section and keep it: each variable is made once. Ask only for rates that are not None.

    `dataclasses.replace` gives a variable another symbol and meaning.
    """

    description: Description
    result: TreeResult
    _units: dict[str, Var] = field(default_factory=dict)
    _subsystems: dict[str, Var] = field(default_factory=dict)

    @cached_property
    def tree(self) -> EquipmentTree:
        return EquipmentTree(self.description)

    @cached_property
    def clocks(self) -> Clocks:
        return Clocks.of(self.description)

    @cached_property
    def usage(self) -> Var:
        """The share of the calendar in which the equipment runs."""
        source = Input(("equipment", "usage")) if self.description.equipment.usage else Const(1)
        return Var("k_u", self.result.usage, Msg("tree_legend.usage"), source)

    def unit(self, part_id: str) -> Var:
        """The rate of one unit of a part."""
        if part_id not in self._units:
            rate, formula = self.result.parts[part_id].unit_rate_per_h, self.unit_formula(part_id)
            self._units[part_id] = Var("λ_j", rate or 0, Msg("tree_legend.unit_rate"), formula)
        return self._units[part_id]

    def count(self, part_id: str) -> Var:
        part = self.tree.parts[part_id]
        source = Input((*part.path, "count")) if part.kind == "listed" else Const(1)
        return Var("n_j", part.count, Msg("tree_legend.count"), source)

    def part(self, part_id: str) -> Var:
        """The rate of all the units of a part."""
        rate = self.result.parts[part_id].rate_per_h or 0
        return Var("Λ_j", rate, Msg("tree_legend.part_rate"), self.count(part_id) * self.unit(part_id))

    def subsystem(self, id: str) -> Var:
        if id not in self._subsystems:
            rate = self.result.subsystems[id] or 0
            self._subsystems[id] = Var("z_i", rate, Msg("sequence_legend.rate"), self.subsystem_formula(id))
        return self._subsystems[id]

    @cached_property
    def equipment(self) -> Var:
        """The rate of the whole equipment."""
        terms = [self.subsystem(id) for id in self.result.subsystems]
        return Var("Z", self.result.rate_per_h or 0, Msg("sequence_legend.total_rate"), total(terms[0], terms, "i"))

    def unit_formula(self, part_id: str) -> Expr:
        part = self.tree.parts[part_id]
        if part.kind == "other":
            return self.subsystem(part.subsystem) - self.listed_sum(part.subsystem)
        if part.life:
            return self._over_time(self.mean_life(part), (*part.path, "life"))
        observed = self.result.observed_parts if part.kind == "listed" else self.result.observed_subsystems
        return self.own(part, part.path, observed.get(part_id))

    def subsystem_formula(self, id: str) -> Expr:
        subsystem, parts = self.tree.subsystems[id], self.listed_sum(id)
        if not states_rate(subsystem):
            return parts
        own = self.own(subsystem, self.tree.paths[id], self.result.observed_subsystems.get(id))
        return apply("max", own, parts) if subsystem.parts else own

    def listed_sum(self, id: str) -> Expr:
        """Over the subsystem's listed parts that have a rate."""
        terms = [self.part(part.id) for part in self.tree.parts_of[id] if part.kind == "listed" and part.has_rate]
        return total(terms[0], terms, "j") if terms else Const(0)

    def mean_life(self, part: TreePart) -> Var:
        """On the clock on which it was typed."""
        life, path, calendar_life = part.life, (*part.path, "life"), self.result.parts[part.id].calendar_life
        assert life is not None
        assert calendar_life is not None
        source: Input | Expr | NumericalValue = NumericalValue("fit")
        if life.mean:
            source = Input((*path, "mean"))
        elif life.scale and life.shape:
            scale = Var("η", life.scale, Msg("tree_legend.scale"), Input((*path, "scale")))
            shape = Var("β", life.shape, Msg("tree_legend.shape"), Input((*path, "shape")))
            source = scale * apply("Γ", 1 + 1 / shape)
        mean = law_of(calendar_life).mean / self.clocks.calendar(path, 1)
        return Var("μ_j", mean, Msg("tree_legend.mean_life"), source)

    def own(self, item: Subsystem | Part, path: FieldPath, observed: ObservedRate | None) -> Expr:
        """The rate that a subsystem or a part states, or that its records give."""
        if observed is None:
            return self.stated(item, path)
        if observed.prior is None:
            return self.estimate(item, path, observed)
        low, high = self.limits(item, path, observed)
        return apply("min", apply("max", self.estimate(item, path, observed), low), high)

    def stated(self, item: Subsystem | Part, path: FieldPath) -> Expr:
        if item.mtbf is not None:
            mtbf = Var("T_i", item.mtbf, Msg("tree_legend.mtbf"), Input((*path, "mtbf")))
            return self._over_time(mtbf, (*path, "mtbf"))
        rate = Var("λ_g", item.failure_rate or 0, Msg("tree_legend.given_rate"), Input((*path, "failure_rate")))
        return rate / self.usage if self.is_converted((*path, "failure_rate")) else rate

    def estimate(self, item: Subsystem | Part, path: FieldPath, observed: ObservedRate) -> Expr:
        """From the records and the prior, before it is kept within the interval."""
        failures = Var("r", observed.failures, Msg("tree_legend.failures_seen"), Input((*path, "failures")))
        hours = self.hours_watched(item, path)
        if observed.prior is None:
            return (failures if observed.failures else _LN_2) / hours
        if observed.prior == "stated":
            source = self.stated(item, path)
        else:
            source = self._usual_unit if "parts" in path else self._usual_subsystem
        prior = Var("λ_0", observed.prior_per_h or 0, Msg("tree_legend.prior"), source)
        return (_LN_2 + failures) / (_LN_2 / prior + hours)

    def limits(self, item: Subsystem | Part, path: FieldPath, observed: ObservedRate) -> tuple[Expr, Expr]:
        low = Var("χ^2_{lo}", observed.chi_square_low, Msg("tree_legend.chi_square_low"), NumericalValue("numerically"))
        high = Var(
            "χ^2_{hi}", observed.chi_square_high, Msg("tree_legend.chi_square_high"), NumericalValue("numerically")
        )
        hours = self.hours_watched(item, path)
        return low / (2 * hours), high / (2 * hours)

    def is_converted(self, path: FieldPath) -> bool:
        """Whether the field is on the calendar's clock, and that differs from the operating one."""
        return self.result.usage < 1 and self.clocks.is_calendar(path)

    def _over_time(self, time: Var, path: FieldPath) -> Expr:
        return 1 / (time * self.usage) if self.is_converted(path) else 1 / time

    def hours_watched(self, item: Subsystem | Part, path: FieldPath) -> Var:
        return Var("θ", item.operating_time or 0, Msg("tree_legend.operating_time"), Input((*path, "operating_time")))

    @cached_property
    def _usual_unit(self) -> Expr:
        return _median([self.unit(id) for id in unweighted(self.tree)[0] if self.result.parts[id].unit_rate_per_h])

    @cached_property
    def _usual_subsystem(self) -> Expr:
        return _median([self.subsystem(id) for id in unweighted(self.tree)[1] if self.result.subsystems[id]])


def _median(rates: list[Var]) -> Var:
    formula = apply("median", *rates)
    return Var("", evaluate(formula, float), source=formula)

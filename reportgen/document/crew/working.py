"""One option's figures by the paper's formulas, step by step."""

from collections.abc import Callable

from reportgen.description.models import Description
from reportgen.document.blocks import Step
from reportgen.document.crew.elements import Elements
from reportgen.document.crew.sheet import CrewWorksheet, add_labour_and_cost, typed, var
from reportgen.document.expressions import Const, Expr, NumericalValue, StepRef, Var, apply, total
from reportgen.language import units
from reportgen.methods.crew.job import crew_of
from reportgen.methods.crew.results import CrewResult, Grouping, Level, Option

# Longer sums do not fit a line, and stand as one number.
MOST_LEVELS_SHOWN = 3
_BUILT = NumericalValue("search")


class CrewFormulas:
    """The steps fall into `search`, `effort`, `deviation` and `published`; `sheet` has them all by name."""

    def __init__(
        self, description: Description, result: CrewResult, elements: Elements, option: Option, printed: bool
    ) -> None:
        assert option.tree
        self.sheet = CrewWorksheet(option, printed)
        self._crew = crew = crew_of(description)
        self._option = option
        self.tree = option.tree
        self._elements = elements.number
        self._defects = var(
            "D", result.defects, "defects", Const(1) if crew.damage is None else StepRef("crew-defects")
        )
        self._size = self.sheet.size
        self._zones = typed("Z", crew, "zones", "zones")
        self._confidence = typed("p", crew, "check_confidence", "confidence")
        self._misreading = var("g", result.misreading, "misreading", StepRef("crew-misreading"))
        self._leaves = self._elements
        checks, correct = self._one_defect() if option.grouping is None else self._several_defects(option.grouping)
        self.search: list[Step] = self.sheet.take()
        add_labour_and_cost(self.sheet, description, self._time(elements, checks, correct))
        self.effort = self.sheet.take()
        self._deviation()
        self.deviation = self.sheet.take()
        self._published_deviation()
        self.published = self.sheet.take()

    def _one_defect(self) -> tuple[Var, Var]:
        tree, option, add = self.tree, self._option, self.sheet.add
        if option.kind == "zone":
            formula = apply("ceil", self._elements / self._zones)
            self._leaves = add("zone_size", "L_T", formula, tree.elements, "tree_elements")
        formula = self._mean(lambda level: _count(level) * _depth(level), "A_K", tree.depth_sum, "depth_sum")
        checks = add("depth", "K", formula, option.checks, "checks")

        def right(level: Level) -> Expr:
            return _count(level) * self._confidence ** self._readings(_depth(level))

        formula = self._mean(right, "A_P", tree.correct_sum, "correct_sum")
        return checks, add("correct", "P", formula, option.correct_diagnosis)

    def _several_defects(self, grouping: Grouping) -> tuple[Var, Var]:
        groups, checks, correct = self._joint(grouping) if self._option.kind == "joint" else self._by_zones(grouping)
        size = apply("max", 2, apply("ceil", self._elements / groups))
        self._leaves = self.sheet.add("group_size", "L_T", size, self.tree.elements, "tree_elements")
        return checks, correct

    def _joint(self, grouping: Grouping) -> tuple[Var, Var, Var]:
        size, defects, option, add = self._size, self._defects, self._option, self.sheet.add
        sound = 1 - typed("S", self._crew, "damage", "damage")
        groups = add("groups", "n", size * defects / (sound * apply("ln", size + 1)), grouping.groups)
        rounds = add("rounds", "k", 1 + apply("log", size + 1, self._elements / groups), grouping.rounds_per_defect)
        checks = add("checks", "K", defects * rounds + (groups - size - 1) / size, option.checks)
        return groups, checks, add("correct", "P", self._confidence ** (size * rounds), option.correct_diagnosis)

    def _by_zones(self, grouping: Grouping) -> tuple[Var, Var, Var]:
        """Independent search is the case of a single zone."""
        defects, zones, option, add = self._defects, self._zones, self._option, self.sheet.add
        damage = typed("S", self._crew, "damage", "damage")
        outcomes = typed("m", self._crew, "outcomes", "outcomes", 0)
        each = add("groups_per_defect", "a", (outcomes - 1) / (1 - damage), grouping.groups_per_defect)
        groups = add("groups", "n", defects * each, grouping.groups)
        formula = (1 - damage) * (each - 1) * (each + outcomes) / (2 * defects * (outcomes - 1) ** 2)
        splitting = add("splitting", "K_0", formula, grouping.splitting_checks)
        share = defects / zones if option.kind == "zone" else defects
        formula = splitting + 2 * (share - 1) + share * apply("log", outcomes, (1 - damage) / (damage * (outcomes - 1)))
        readings: Expr
        if option.kind == "zone":
            in_zone = add("zone_checks", "K_Z", formula, grouping.zone_checks)
            checks = add("checks", "K", zones * (1 + in_zone) + share, option.checks)
            readings = zones * in_zone
        else:
            readings = checks = add("checks", "K", formula, option.checks)
        formula = self._confidence ** (1 + readings / defects)
        return groups, checks, add("correct", "P", formula, option.correct_diagnosis)

    def _time(self, elements: Elements, checks: Var, correct: Var) -> Var:
        option, add = self._option, self.sheet.add
        most_zones = apply("ceil", self._zones / self._size)
        elapsed = checks
        if option.kind == "zone":
            formula = checks / self._size if option.grouping else checks * most_zones
            elapsed = add("elapsed", "K_E", formula, option.elapsed_checks)
        repairing = apply("max", 1, self._defects / self._size) * elements.repair_time
        formula = (elements.check_time * elapsed + repairing) / correct
        if option.even_share_time_min is None:
            return add("time", "T", formula, option.restore_time_min, unit=units.MINUTES)
        even_share = add("even_share", "T_E", formula, option.even_share_time_min, unit=units.MINUTES)
        formula = even_share * most_zones * (self._size / self._zones)
        return add("time", "T", formula, option.restore_time_min, unit=units.MINUTES, lead="whole_zones")

    def _deviation(self) -> None:
        tree, option = self.tree, self._option

        def missed(level: Level) -> Expr:
            return var("d_i", level.distance_sum, "distance_sum", _BUILT) * self._one_wrong(_depth(level))

        formula = self._mean(missed, "A_ρ", tree.deviation_sum, "deviation_sum")
        self.sheet.add("deviation", "ρ", formula, option.deviation)
        distance = var("d", tree.worst_distance, "worst_distance", _BUILT)
        depth = var("q", tree.worst_depth, "worst_depth", _BUILT)
        self.sheet.add("deviation_max", "ρ_{max}", distance * self._one_wrong(depth), option.deviation_max)

    def _published_deviation(self) -> None:
        tree, option = self.tree, self._option
        if option.published_deviation is None or option.published_deviation_max is None:
            return

        def mean_miss(level: Level) -> Expr:
            return _count(level) * ((_span(level) + _depth(level)) / 2) * self._one_wrong(_depth(level))

        def largest_miss(level: Level) -> Expr:
            return _count(level) * _span(level) * self._one_wrong(_depth(level))

        formula = self._mean(mean_miss, "A′", tree.published_sum, "published_sum")
        self.sheet.add("published", "ρ′", formula, option.published_deviation)
        formula = self._mean(largest_miss, "A′_{max}", tree.published_max_sum, "published_max_sum")
        self.sheet.add("published_max", "ρ′_{max}", formula, option.published_deviation_max)

    def _mean(self, term: Callable[[Level], Expr], symbol: str, whole_sum: float | None, meaning: str) -> Expr:
        """A mean over the leaves, with its sum written out by depth when that is short."""
        levels = self.tree.levels
        if not levels or any(level.published_span is None for level in levels):
            return var(symbol, whole_sum, meaning, NumericalValue("numerically")) / self._leaves
        series = total(term(levels[0]), map(term, levels), "i")
        return (series if len(levels) <= MOST_LEVELS_SHOWN else var(symbol, whole_sum, meaning, series)) / self._leaves

    def _readings(self, depth: Expr) -> Expr:
        return self._size * depth if self._option.kind == "joint" else depth

    def _one_wrong(self, depth: Expr) -> Expr:
        return self._misreading * self._confidence ** (self._readings(depth) - 1)


def _depth(level: Level) -> Var:
    return var("i", level.depth, "depth", _BUILT)


def _count(level: Level) -> Var:
    return var("l_i", level.leaves, "leaves", _BUILT)


def _span(level: Level) -> Var:
    return var("H_i", level.published_span, "span", _BUILT)

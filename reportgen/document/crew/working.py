"""One option's figures, step by step."""

from collections.abc import Callable, Iterator

from reportgen.description.models import Description
from reportgen.document.blocks import Step
from reportgen.document.expressions import Expr, Var, apply, total
from reportgen.language import Msg, Num, Phrase, units
from reportgen.methods.crew.calculation import crew_of
from reportgen.methods.crew.options import hourly_rates
from reportgen.methods.crew.results import CrewResult, Grouping, Level, Option

# Longer sums do not fit a line, and stand as one number.
MOST_LEVELS_SHOWN = 3
MOST_RATES_SHOWN = 8


def var(symbol: str, value: float | None, name: str) -> Var:
    if value is None:
        raise ValueError(f"this option has no {name}")
    return Var(symbol, value, Msg(f"crew_symbols.{name}"))


class Working:
    def __init__(self, description: Description, result: CrewResult, option: Option) -> None:
        self._crew = crew = crew_of(description)
        self._currency = description.currency
        self._option = option
        self._tree = tree = option.tree
        self._elements = var("L", crew.elements, "elements")
        self._defects = var("D", result.defects, "defects")
        self._size = var("R", option.size, "size")
        self._zones = var("Z", crew.zones, "zones")
        self._confidence = var("p", crew.check_confidence, "confidence")
        self._misreading = var("g", result.misreading, "misreading")
        self._checks = var("K", option.checks, "checks")
        whole = option.grouping is None and option.kind != "zone"
        self._leaves = self._elements if whole else var("L_T", tree.elements, "tree_elements")

    def search(self) -> Iterator[Step]:
        """K and P, and the size of the tree."""
        grouping = self._option.grouping
        if grouping is None:
            yield from self._one_defect()
            return
        yield from self._joint(grouping) if self._option.kind == "joint" else self._by_zones(grouping)
        size = apply("max", 2, apply("ceil", self._elements / var("n", grouping.groups, "groups")))
        yield self._step("group_size", "L_T", size, self._tree.elements)

    def effort(self) -> Iterator[Step]:
        option, crew = self._option, self._crew
        elapsed: Expr = self._checks
        if option.kind == "zone":
            formula = elapsed / self._size if option.grouping else elapsed * apply("ceil", self._zones / self._size)
            yield self._step("elapsed", "K_E", formula, option.elapsed_checks)
            elapsed = var("K_E", option.elapsed_checks, "elapsed")
        repairs = apply("max", 1, self._defects / self._size) * var("t_y", crew.repair_time, "repair_time")
        work = var("t", crew.check_time, "check_time") * elapsed + repairs
        formula = work / var("P", option.correct_diagnosis, "correct")
        yield self._step("time", "T", formula, option.restore_time_min, units.MINUTES)
        time = var("T", option.restore_time_min, "time")
        if option.whole_zones_time_min is not None:
            formula = time * apply("ceil", self._zones / self._size) * (self._size / self._zones)
            yield self._step("whole_zones", "T_Z", formula, option.whole_zones_time_min, units.MINUTES)
        yield self._step("labour", "W", self._size * time / 60, option.labour_h, units.PERSON_HOURS)
        if option.cost is not None:
            per_hour = units.money_per_hour(self._currency)
            rate: Expr = Var("c_Σ", option.hourly_rate or 0, Msg("crew_symbols.crew_rate", unit=per_hour))
            if option.size <= MOST_RATES_SHOWN:
                each = Var("c_j", 0, Msg("crew_symbols.rate", unit=per_hour))
                rate = total(each, hourly_rates(crew, option.size), "j=1", "R")
            yield self._step("cost", "C", time / 60 * rate, option.cost, units.money(self._currency), decimals=2)

    def deviation(self) -> Iterator[Step]:
        tree, option = self._tree, self._option
        formula = self._mean(
            lambda level: var("d_i", level.distance_sum, "distance_sum") * self._one_wrong(_depth(level)),
            var("A_ρ", tree.deviation_sum, "deviation_sum"),
        )
        yield self._step("deviation", "ρ", formula, option.deviation)
        distance, depth = var("d", tree.worst_distance, "worst_distance"), var("q", tree.worst_depth, "worst_depth")
        yield self._step("deviation_max", "ρ_{max}", distance * self._one_wrong(depth), option.deviation_max)

    def published_deviation(self) -> Iterator[Step]:
        tree, option = self._tree, self._option
        if option.published_deviation is None or option.published_deviation_max is None:
            return

        def span(level: Level) -> Expr:
            return var("H_i", level.published_span, "span")

        formula = self._mean(
            lambda level: _count(level) * ((span(level) + _depth(level)) / 2) * self._one_wrong(_depth(level)),
            var("A′", tree.published_sum, "published_sum"),
        )
        yield self._step("published", "ρ′", formula, option.published_deviation)
        formula = self._mean(
            lambda level: _count(level) * span(level) * self._one_wrong(_depth(level)),
            var("A′_{max}", tree.published_max_sum, "published_max_sum"),
        )
        yield self._step("published_max", "ρ′_{max}", formula, option.published_deviation_max)

    def _one_defect(self) -> Iterator[Step]:
        tree, option = self._tree, self._option
        if option.kind == "zone":
            yield self._step("zone_size", "L_T", apply("ceil", self._elements / self._zones), tree.elements)
        formula = self._mean(lambda level: _count(level) * _depth(level), var("A_K", tree.depth_sum, "depth_sum"))
        yield self._step("depth", "K", formula, option.checks)
        formula = self._mean(
            lambda level: _count(level) * self._confidence ** self._readings(_depth(level)),
            var("A_P", tree.correct_sum, "correct_sum"),
        )
        yield self._step("correct", "P", formula, option.correct_diagnosis)

    def _joint(self, grouping: Grouping) -> Iterator[Step]:
        size, defects, option = self._size, self._defects, self._option
        groups, rounds = var("n", grouping.groups, "groups"), var("k", grouping.rounds_per_defect, "rounds")
        sound = 1 - var("S", self._crew.damage, "damage")
        yield self._step("groups", "n", size * defects / (sound * apply("ln", size + 1)), groups.value)
        yield self._step("rounds", "k", 1 + apply("log", size + 1, self._elements / groups), rounds.value)
        yield self._step("checks", "K", defects * rounds + (groups - size - 1) / size, option.checks)
        yield self._step("correct", "P", self._confidence ** (size * rounds), option.correct_diagnosis)

    def _by_zones(self, grouping: Grouping) -> Iterator[Step]:
        """Independent search is the case of a single zone."""
        defects, zones, option = self._defects, self._zones, self._option
        damage, outcomes = var("S", self._crew.damage, "damage"), var("m", self._crew.outcomes[0], "outcomes")
        each = var("a", grouping.groups_per_defect, "groups_per_defect")
        splitting = var("K_0", grouping.splitting_checks, "splitting")
        yield self._step("groups_per_defect", "a", (outcomes - 1) / (1 - damage), each.value)
        yield self._step("groups", "n", defects * each, grouping.groups)
        formula = (1 - damage) * (each - 1) * (each + outcomes) / (2 * defects * (outcomes - 1) ** 2)
        yield self._step("splitting", "K_0", formula, splitting.value)
        share = defects / zones if option.kind == "zone" else defects
        formula = splitting + 2 * (share - 1) + share * apply("log", outcomes, (1 - damage) / (damage * (outcomes - 1)))
        readings: Expr = self._checks
        if option.kind == "zone":
            in_zone = var("K_Z", grouping.zone_checks, "zone_checks")
            yield self._step("zone_checks", "K_Z", formula, in_zone.value)
            formula, readings = zones * (1 + in_zone) + share, zones * in_zone
        yield self._step("checks", "K", formula, option.checks)
        yield self._step("correct", "P", self._confidence ** (1 + readings / defects), option.correct_diagnosis)

    def _mean(self, term: Callable[[Level], Expr], whole_sum: Var) -> Expr:
        """A mean over the leaves, with its sum written out by depth when that is short."""
        levels = self._tree.levels
        if not 0 < len(levels) <= MOST_LEVELS_SHOWN or any(level.published_span is None for level in levels):
            return whole_sum / self._leaves
        return total(term(levels[0]), map(term, levels), "i") / self._leaves

    def _readings(self, depth: Expr) -> Expr:
        return self._size * depth if self._option.kind == "joint" else depth

    def _one_wrong(self, depth: Expr) -> Expr:
        return self._misreading * self._confidence ** (self._readings(depth) - 1)

    def _step(
        self,
        name: str,
        symbol: str,
        formula: Expr,
        value: float,
        unit: Phrase | None = None,
        decimals: int | None = None,
    ) -> Step:
        key = f"crew-{self._option.kind}-{name.replace('_', '-')}"
        return Step(key, Msg(f"crew_appendix.step_{name}"), symbol, formula, Num(value, unit, decimals=decimals))


def _depth(level: Level) -> Var:
    return var("i", level.depth, "depth")


def _count(level: Level) -> Var:
    return var("l_i", level.leaves, "leaves")

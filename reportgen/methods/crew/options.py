"""The figures of one kind of search by one size of crew (Romanenko 2015)."""

import math
from dataclasses import dataclass
from typing import Protocol, TypedDict

from reportgen.methods.crew.job import RepairJob
from reportgen.methods.crew.results import (
    Breach,
    CrewChoice,
    Grouping,
    InapplicableOption,
    Kind,
    Limit,
    Option,
    SearchTree,
)
from reportgen.methods.crew.trees import measure_tree, shape_of
from reportgen.methods.thresholds import at_least, at_most

ALLOWED_DEVIATION = 0.5
ALLOWED_DEVIATION_MAX = 1.0
# The restore time is divided by this probability; below it the quotient means nothing and may overflow.
LEAST_CORRECT_DIAGNOSIS = 1e-100


class Evaluate(Protocol):
    def __call__(
        self, crew: RepairJob, choice: CrewChoice, /, detailed: bool = False
    ) -> Option | InapplicableOption: ...


class OptionFigures(TypedDict):
    """The fields of an `Option` that follow from its time and deviation, however those were found."""

    kind: Kind
    size: int
    restore_time_min: float
    labour_h: float
    hourly_rate: float | None
    cost: float | None
    deviation: float | None
    deviation_max: float | None
    feasible: bool
    breaches: tuple[Breach, ...]


@dataclass(frozen=True)
class _SearchEffort:
    checks: float
    elapsed_checks: float
    correct_diagnosis: float
    tree: SearchTree
    grouping: Grouping | None = None


def choices(crew: RepairJob) -> list[CrewChoice]:
    """Every kind of search with every size of crew that can make it."""
    joint = [CrewChoice("joint", size) for size in range(2, crew.specialists + 1)]
    zone = [CrewChoice("zone", size) for size in range(2, min(crew.specialists, crew.zones) + 1)]
    return [CrewChoice("independent", 1), *joint, *zone]


def defects(crew: RepairJob) -> float:
    """D = S·L, or one when no damage is given."""
    return 1.0 if crew.damage is None else crew.damage * crew.elements


def has_several_defects(crew: RepairJob, choice: CrewChoice) -> bool:
    return at_least(defects(crew), crew.zones) if choice.kind == "zone" else not at_most(defects(crew), 1)


def hourly_rates(crew: RepairJob, size: int) -> tuple[float, ...]:
    return crew.hourly_rates * size if len(crew.hourly_rates) == 1 else crew.hourly_rates[:size]


def evaluate(crew: RepairJob, choice: CrewChoice, detailed: bool = False) -> Option | InapplicableOption:
    """T = (t·K_E + max(1, D/R)·t_y)/P for equal elements (Romanenko 2015).

    With several defects the paper shares the zones evenly. Each person takes whole zones, so T grows by ⌈Z/R⌉·R/Z.
    """
    search = (_several_defects if has_several_defects(crew, choice) else _one_defect)(crew, choice, detailed)
    if isinstance(search, InapplicableOption):
        return search
    if search.correct_diagnosis < LEAST_CORRECT_DIAGNOSIS:
        return InapplicableOption(choice.kind, choice.size, "no_diagnosis")
    searching = crew.check_time * search.elapsed_checks
    repairing = max(1, defects(crew) / choice.size) * crew.repair_time
    even_share = (searching + repairing) / search.correct_diagnosis
    uneven = choice.kind == "zone" and search.grouping is not None and crew.zones % choice.size > 0
    stretch = math.ceil(crew.zones / choice.size) * choice.size / crew.zones if uneven else 1
    tree = search.tree
    return Option(
        **priced(crew, choice, even_share * stretch, tree.deviation_sum / tree.elements, tree.deviation_max),
        checks=search.checks,
        elapsed_checks=search.elapsed_checks,
        correct_diagnosis=search.correct_diagnosis,
        search_time_min=searching * stretch,
        repair_time_min=repairing * stretch,
        whole_zones_time_min=even_share * stretch if uneven else None,
        even_share_time_min=even_share if uneven else None,
        published_deviation=None if tree.published_sum is None else tree.published_sum / tree.elements,
        published_deviation_max=None if tree.published_max_sum is None else tree.published_max_sum / tree.elements,
        tree=tree,
        grouping=search.grouping,
    )


def priced(
    crew: RepairJob, choice: CrewChoice, time: float, deviation: float | None, largest: float | None
) -> OptionFigures:
    """The labour R·T, the cost T·Σc over the first R hourly rates, and the limits that are broken."""
    rate = math.fsum(hourly_rates(crew, choice.size)) if crew.hourly_rates else None
    cost = None if rate is None else rate * time / 60
    breaches = _breaches(crew, choice.size, time, cost, deviation, largest)
    return OptionFigures(
        kind=choice.kind,
        size=choice.size,
        restore_time_min=time,
        labour_h=choice.size * time / 60,
        hourly_rate=rate,
        cost=cost,
        deviation=deviation,
        deviation_max=largest,
        feasible=not breaches,
        breaches=breaches,
    )


def _breaches(
    crew: RepairJob, size: int, time: float, cost: float | None, deviation: float | None, largest: float | None
) -> tuple[Breach, ...]:
    limits: tuple[tuple[Limit, float | None, float | None], ...] = (
        ("people", crew.least_size, size),
        ("restore_time", time, crew.max_restore_time),
        ("cost", cost, crew.max_cost),
        ("deviation", deviation, ALLOWED_DEVIATION),
        ("deviation_max", largest, ALLOWED_DEVIATION_MAX),
    )
    return tuple(
        Breach(limit, value, allowed, value - allowed)
        for limit, value, allowed in limits
        if value is not None and allowed is not None and not at_most(value, allowed)
    )


def _tree(crew: RepairJob, choice: CrewChoice, elements: int, detailed: bool) -> SearchTree:
    readings = choice.size if choice.kind == "joint" else 1
    shape = shape_of(crew, choice, grouped=has_several_defects(crew, choice))
    return measure_tree(shape, elements, readings, crew.check_confidence, detailed)


def _one_defect(crew: RepairJob, choice: CrewChoice, detailed: bool) -> _SearchEffort:
    """K is the mean depth of the tree and P the mean over its leaves of p^readings."""
    zones = crew.zones if choice.kind == "zone" else 1
    tree = _tree(crew, choice, math.ceil(crew.elements / zones), detailed)
    checks = tree.depth_sum / tree.elements
    return _SearchEffort(checks, checks * math.ceil(zones / choice.size), tree.correct_sum / tree.elements, tree)


def _several_defects(crew: RepairJob, choice: CrewChoice, detailed: bool) -> _SearchEffort | InapplicableOption:
    """Romanenko 2015, Table 1, with a = (m − 1)/(1 − S) and Z = 1 for independent search.

    K_Z = (1 − S)(a − 1)(a + m)/(2D(m − 1)²) + 2(D/Z − 1) + (D/Z)·log_m(L/n), among n = D·a groups.
    Joint search has n = R·D/((1 − S)·ln(R + 1)), k = 1 + log_(R+1)(L/n) and K = D·k + (n − R − 1)/R.
    With no more groups than elements every logarithm is at least 0 and K is positive.
    """
    damage, count, size = crew.damage or 0.0, defects(crew), choice.size
    outcomes = crew.outcomes[0]
    per_defect = (size / math.log(size + 1) if choice.kind == "joint" else outcomes - 1) / (1 - damage)
    groups = count * per_defect
    if not at_most(groups, crew.elements):
        return InapplicableOption(choice.kind, size, "too_many_groups", groups)
    tree = _tree(crew, choice, max(2, math.ceil(round(crew.elements / groups, 9))), detailed)
    if choice.kind == "joint":
        rounds = 1 + math.log(crew.elements / groups, size + 1)
        checks = count * rounds + (groups - size - 1) / size
        correct = crew.check_confidence ** (size * rounds)
        return _SearchEffort(checks, checks, correct, tree, Grouping(groups, rounds_per_defect=rounds))
    zones = crew.zones if choice.kind == "zone" else 1
    splitting = (1 - damage) * (per_defect - 1) * (per_defect + outcomes) / (2 * count * (outcomes - 1) ** 2)
    in_zone = splitting + 2 * (count / zones - 1) + count / zones * math.log(crew.elements / groups, outcomes)
    checks = zones * (1 + in_zone) + count / zones if choice.kind == "zone" else in_zone
    correct = crew.check_confidence ** (1 + zones * in_zone / count)
    return _SearchEffort(checks, checks / size, correct, tree, Grouping(groups, per_defect, splitting, in_zone))

"""How near the heuristic comes to the optimum, and how long fault isolation trees take to build."""

from collections.abc import Iterator
from random import Random
from statistics import mean

from benchmarks.figures import Figure, best_time
from reportgen.description.models import Check, Crew, Description, Equipment, Fault, Isolation, Part, Subsystem
from reportgen.language import Text
from reportgen.methods.calculation import calculate as calculate_all
from reportgen.methods.isolation import IsolationResult, calculate
from reportgen.methods.isolation.bound import lower_bound
from reportgen.methods.isolation.by_subsystem import by_subsystem
from reportgen.methods.isolation.catalogue import Catalogue
from reportgen.methods.isolation.exact import exact_plan
from reportgen.methods.isolation.joint import merged_steps
from reportgen.methods.isolation.look_ahead import look_ahead_rule
from reportgen.methods.isolation.rounds import best_rounds
from reportgen.methods.isolation.solving import solve

# The share of the faults that a check detects.
DENSITIES = (0.1, 0.25, 0.5)
TABLES_PER_DENSITY = 20
NAME = Text.same("")


def run() -> Iterator[Figure]:
    yield from _against_the_optimum()
    draws = Random(2)
    singles = [Check(id=str(n), name=NAME, time=draws.uniform(1, 10), detects=(str(n),)) for n in range(20)]
    hardest = Isolation(faults=_faults(draws, 20), checks=tuple(singles))
    yield _timed("Hardest table of 20 faults by 20 checks, s", hardest)
    for size in (50, 500):
        yield _timed(f"Chain of {size} units, s", Isolation(faults=_faults(draws, size)))
        for density in (0.02, 0.25):
            name = f"Table of {size} by {size}, each check detecting {density:.0%} of the faults, s"
            yield _timed(name, _table(draws, size, density))
    yield _by_subsystem_against_the_optimum()
    yield _merged_against_the_optimum()
    yield _growth_with_the_tree()


def _merged_against_the_optimum() -> Figure:
    draws, excesses = Random(5), []
    for people in (2, 3) * 8:
        description = _equipment(draws, subsystems=3, parts=3).model_copy(update={"crew": None})
        (scope,) = Catalogue(description, calculate_all(description).tree).scopes()
        best = best_rounds(scope.posed, people)
        assert best is not None
        excesses.append(100 * (merged_steps(solve(scope.posed).search, people).mean_time / best.mean_time - 1))
    detail = f"{len(excesses)} random trees of 9 parts, for crews of 2 and 3; the worst is {max(excesses):.0f} %"
    return Figure("Joint search by merged steps over the optimum, mean %", mean(excesses), detail=detail)


def _by_subsystem_against_the_optimum() -> Figure:
    draws, excesses = Random(3), []
    for _ in range(40):
        description = _equipment(draws, subsystems=4, parts=3)
        results = calculate_all(description.model_copy(update={"crew": None}))
        assert results.isolation
        assert results.isolation.optimal
        (scope,) = Catalogue(description, results.tree).scopes()
        excesses.append(100 * (by_subsystem(scope.posed).mean_time / results.isolation.mean_time_min - 1))
    detail = f"{len(excesses)} random trees of 4 subsystems with 3 parts each; the worst is {max(excesses):.0f} %"
    return Figure("Going by subsystem over the optimum, mean %", mean(excesses), at_most=5, detail=detail)


def _growth_with_the_tree() -> Figure:
    small, large = (_equipment(Random(4), subsystems, parts=10) for subsystems in (20, 200))
    few, many = best_time(lambda: calculate_all(small)), best_time(lambda: calculate_all(large))
    name = "Chart and crew of three for 2000 parts, against 200, times as long"
    return Figure(name, many / few, at_most=10, detail=f"{many:.2f} s against {few:.2f} s")


def _equipment(draws: Random, subsystems: int, parts: int) -> Description:
    """Every fifth subsystem can be checked only after the first."""

    def part(id: str) -> Part:
        return Part(id=id, name=NAME, failure_rate=10 ** draws.uniform(-6, -4), check_time=draws.uniform(1, 10))

    listed = tuple(
        Subsystem(
            id=f"s{n}",
            name=NAME,
            check_time=draws.uniform(3, 20),
            after=("s0",) if n % 5 == 3 else (),
            parts=tuple(part(f"p{n}-{place}") for place in range(parts)),
        )
        for n in range(subsystems)
    )
    crew = Crew(repair_time=20, check_confidence=0.9995, specialists=3)
    return _described(Isolation()).model_copy(update={"subsystems": listed, "crew": crew})


def _against_the_optimum() -> Iterator[Figure]:
    draws = Random(1)
    excesses, shortfalls = [], []
    for density in DENSITIES * TABLES_PER_DENSITY:
        (scope,) = Catalogue(_described(_table(draws, 20, density)), None).scopes()
        table = scope.posed.table
        best = exact_plan(table)
        assert best is not None
        optimum = table.mean_time(best)
        excesses.append(100 * (table.mean_time(table.plan(look_ahead_rule(table))) / optimum - 1))
        shortfalls.append(100 * (1 - lower_bound(table) / optimum))
    detail = f"{len(excesses)} random tables of 20 by 20; the worst is {max(excesses):.2f} %"
    yield Figure("Heuristic over the optimum, mean %", mean(excesses), at_most=3, detail=detail)
    detail = f"the same tables; the worst is {max(shortfalls):.0f} %"
    yield Figure("Lower bound under the optimum, mean %", mean(shortfalls), detail=detail)


def _described(isolation: Isolation) -> Description:
    return Description(equipment=Equipment(id="benchmark", name=NAME), isolation=isolation)


def _timed(name: str, isolation: Isolation) -> Figure:
    description = _described(isolation)
    results: list[IsolationResult] = []
    seconds = best_time(lambda: results.append(calculate(description)), repeats=2)
    result = results[0]
    quality = "proven optimal" if result.optimal else f"heuristic, {result.gap:.0%} over the lower bound"
    return Figure(name, seconds, detail=f"{quality}; saves {result.halving.saving:.0%} against halving")


def _faults(draws: Random, count: int) -> tuple[Fault, ...]:
    """Weights span two decades, as the failure rates of real units do."""
    return tuple(
        Fault(id=str(n), name=NAME, weight=10 ** draws.uniform(0, 2), check_time=draws.uniform(1, 10))
        for n in range(count)
    )


def _table(draws: Random, size: int, density: float) -> Isolation:
    detected = [tuple(str(fault) for fault in range(size) if draws.random() < density) for _ in range(size)]
    checks = (Check(id=str(n), name=NAME, time=draws.uniform(1, 10), detects=ids) for n, ids in enumerate(detected))
    return Isolation(faults=_faults(draws, size), checks=tuple(checks))

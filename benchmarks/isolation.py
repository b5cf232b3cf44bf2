"""How near the heuristic comes to the optimum, and how long fault isolation trees take to build."""

from collections.abc import Iterator
from random import Random
from statistics import mean

from benchmarks.figures import Figure, best_time
from reportgen.description.models import Check, Description, Equipment, Fault, Isolation
from reportgen.language import Text
from reportgen.methods.isolation import IsolationResult, calculate
from reportgen.methods.isolation.bound import lower_bound
from reportgen.methods.isolation.catalogue import Catalogue
from reportgen.methods.isolation.exact import exact_plan
from reportgen.methods.isolation.look_ahead import look_ahead_rule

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

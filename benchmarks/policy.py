"""The simulation against SimPy and against its own random numbers; the search; the check; growth; memory."""

import subprocess
import sys
import time
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
import simpy
import yaml

from benchmarks.figures import Figure, best_time
from reportgen.description.models import Element, Life, Optimize, Policy
from reportgen.language import Text
from reportgen.methods.policy import PolicyOutcome, calculate
from reportgen.methods.policy.check import check
from reportgen.methods.policy.effort import EffortCounter
from reportgen.methods.policy.estimator import Estimator
from reportgen.methods.policy.plans import PolicyItem, current_plan
from reportgen.methods.policy.sampling import Sampler
from reportgen.methods.policy.study import PolicyStudy

HORIZON_H = 20 * 8760.0
HISTORIES = 10_000
SIMPY_HISTORIES = 500
GRID = Optimize(intervals=tuple(500.0 * n for n in range(1, 21)), levels=tuple(n / 10 for n in range(1, 10)))


def example(elements: int = 10, serviced: float = 0.3, **changes: object) -> Policy:
    """Distinct DN elements with mean lives around 10 000 h, of which the given share is serviced."""
    listed = tuple(
        Element(
            id=f"e{n}",
            name=Text.same(f"e{n}"),
            life=Life(distribution="dn", mean=9100.0 + 2000 * n / elements, cv=1.0),
            level=0.5 if n % 10 < 10 * serviced else None,
            part_cost=1,
            replacement_cost=1,
            failure_loss=5,
            service_cost=1,
        )
        for n in range(elements)
    )
    policy = Policy(horizon=HORIZON_H, interval=3000.0, inspection_cost=0.5, iterations=HISTORIES, elements=listed)
    return policy.model_copy(update=changes)


def one_policy(policy: Policy) -> PolicyOutcome:
    """The given policy alone, with its intervals and spares, and without the comparisons and curves."""
    items = [PolicyItem.of(element) for element in policy.elements]
    sampler = Sampler(policy.horizon, policy.seed, EffortCounter(1, None))
    return Estimator(policy, items, sampler).outcome(current_plan(policy, items))


def simpy_failures(policy: Policy, histories: int) -> float:
    """The mean failures in a history. A service starts a new process, and the old one ends at its timeout."""
    rng = np.random.default_rng(1)
    laws = [(element.life.mean, element.life.mean / element.life.cv**2) for element in policy.elements]
    levels = [(n, element.level) for n, element in enumerate(policy.elements) if element.level]
    failures = 0

    def run_element(env, units, n):
        nonlocal failures
        while True:
            units[n] = unit = (env.now, rng.wald(*laws[n]))
            yield env.timeout(unit[1])
            if units[n] is not unit:
                return
            failures += 1

    def inspect(env, units):
        while True:
            yield env.timeout(policy.interval)
            for n, level in levels:
                renewed, life = units[n]
                if env.now - renewed >= level * life:
                    env.process(run_element(env, units, n))

    for _ in range(histories):
        env, units = simpy.Environment(), {}
        for n in range(len(laws)):
            env.process(run_element(env, units, n))
        env.process(inspect(env, units))
        env.run(policy.horizon)
    return failures / histories


def peak_megabytes(histories: int) -> float:
    """Of a fresh process that does the whole calculation."""
    code = (
        "import resource; from benchmarks.policy import calculate, example;"
        f"calculate(example(iterations={histories})); print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)"
    )
    peak = int(subprocess.run([sys.executable, "-c", code], check=True, capture_output=True).stdout)
    return peak / (2**20 if sys.platform == "darwin" else 2**10)


def _per_history(seconds: float, histories: int = HISTORIES) -> str:
    return f"{seconds / histories * 1e6:.1f} µs"


def _against_simpy() -> Iterator[Figure]:
    policy = example()
    outcome = one_policy(policy)
    plain = simpy_failures(policy, SIMPY_HISTORIES)
    if abs(plain / outcome.failures.value - 1) > 0.02:
        raise AssertionError(f"SimPy gives {plain} failures against {outcome.failures.value}: not the same process")
    slow = best_time(lambda: simpy_failures(policy, SIMPY_HISTORIES)) / SIMPY_HISTORIES * HISTORIES
    one, whole = best_time(lambda: one_policy(policy), 7), best_time(lambda: calculate(policy), 5)
    # Each element also draws the life that outlasts the horizon.
    lives = outcome.totals.failures + outcome.totals.services + HISTORIES * len(policy.elements)
    draws = best_time(lambda: np.random.default_rng(1).wald(1e4, 1e4, lives), 7)
    detail = f"{_per_history(slow)} against {_per_history(one)} a history"
    yield Figure("One policy, times faster than SimPy", slow / one, at_least=50, detail=detail)
    detail = f"{_per_history(one)} against {_per_history(draws)} for {lives / HISTORIES:.0f} lives"
    yield Figure("One policy, in draws of its lives with NumPy", one / draws, at_most=2, detail=detail)
    detail = f"{_per_history(slow)} against {_per_history(whole)} a history"
    yield Figure("The whole calculation, times faster than SimPy", slow / whole, at_least=25, detail=detail)
    command = _command_seconds(policy)
    detail = f"{command:.2f} s for {HISTORIES} histories"
    yield Figure("The same as a `calc` command, with its start-up", slow / command, at_least=25, detail=detail)


def _command_seconds(policy: Policy) -> float:
    costs = {"id", "level", "part_cost", "replacement_cost", "failure_loss", "service_cost"}
    elements = [
        element.model_dump(include=costs, exclude_none=True)
        | {"life": {"distribution": "dn", "mean": f"{element.life.mean} h", "cv": element.life.cv}}
        for element in policy.elements
    ]
    section = policy.model_dump(include={"inspection_cost", "iterations"})
    section |= {"horizon": f"{policy.horizon} h", "interval": f"{policy.interval} h", "elements": elements}
    with TemporaryDirectory() as folder:
        path = Path(folder, "policy.yaml")
        path.write_text(yaml.safe_dump({"equipment": {"id": "policy"}, "policy": section}), encoding="utf-8")
        command = [sys.executable, "-m", "reportgen", "calc", path]
        return best_time(lambda: subprocess.run(command, check=True, capture_output=True), 5, time.perf_counter)


def _search() -> Iterator[Figure]:
    for wear in ("linear", "wiener"):
        policy = example(serviced=1, degradation=wear)
        searched = policy.model_copy(update={"optimize": GRID})
        one = best_time(lambda policy=policy: one_policy(policy), 5)
        grid = best_time(lambda searched=searched: calculate(searched), 2)
        name = f"A grid of 20 intervals by 9 levels with all four strategies, in single policies, {wear} wear"
        yield Figure(name, grid / one, at_most=40, detail=f"{grid:.2f} s against {one:.3f} s")


def _with_life(policy: Policy, life: Life) -> Policy:
    elements = tuple(element.model_copy(update={"life": life}) for element in policy.elements)
    return policy.model_copy(update={"elements": elements})


def _check() -> Iterator[Figure]:
    weibull = _with_life(example(degradation="wiener"), Life(distribution="weibull", scale=10_000.0, shape=2.0))
    cases = {"DN, linear": example(), "DN, wiener": example(degradation="wiener"), "Weibull, wiener": weibull}
    for name, policy in cases.items():
        study, outcome = PolicyStudy(policy), one_policy(policy)
        solving = best_time(lambda study=study, outcome=outcome: check(study, study.current, outcome), 5)
        rest = best_time(lambda policy=policy: calculate(policy), 5) - solving
        detail = f"{solving * 1000:.0f} ms against {rest * 1000:.0f} ms"
        yield Figure(f"What the check without random numbers adds: {name}", solving / rest, at_most=0.2, detail=detail)
    dn, other = (best_time(lambda policy=policy: one_policy(policy), 5) for policy in list(cases.values())[1:])
    detail = f"{other:.3f} s against {dn:.3f} s"
    yield Figure("Random wear of Weibull lives, times that of DN lives", other / dn, at_most=4, detail=detail)


def _growth() -> Iterator[Figure]:
    base = best_time(lambda: calculate(example()), 5)
    for name, policy in (
        ("elements", example(100)),
        ("horizon", example(horizon=10 * HORIZON_H)),
        ("histories", example(iterations=10 * HISTORIES)),
    ):
        larger = best_time(lambda policy=policy: calculate(policy))
        detail = f"{larger:.2f} s against {base:.3f} s"
        yield Figure(f"Ten times the {name}, times the time", larger / base, at_most=12, detail=detail)


def _memory() -> Iterator[Figure]:
    small, large = peak_megabytes(HISTORIES), peak_megabytes(100 * HISTORIES)
    yield Figure("Peak memory at 1 000 000 histories, MB", large, at_most=500, detail=f"{small:.0f} MB at 10 000")


def run() -> Iterator[Figure]:
    # First, because a child process starts with its parent's peak.
    yield from _memory()
    yield from _against_simpy()
    yield from _search()
    yield from _check()
    yield from _growth()

"""The array simulation against plain versions that share no code with it."""

import math
import statistics

import numpy as np
import pytest
from scipy import stats

from reportgen.description.models import Life
from reportgen.methods.policy import calculate
from tests.methods.policy.cases import dn, element, estimated, exponential, policy_of, weibull

# A Birnbaum–Saunders law of shape 0.5 and median 4000 h, by its mean and coefficient of variation.
DM = stats.fatiguelife(0.5, scale=4000)
LIVES = [
    (dn(5000, 0.8), stats.invgauss(0.64, scale=5000 / 0.64)),
    (Life(distribution="dm", mean=DM.mean(), cv=DM.std() / DM.mean()), DM),
    (weibull(6000, 2), stats.weibull_min(2, scale=6000)),
    (exponential(9000), stats.expon(scale=9000)),
]
POLICY = policy_of(
    element("dn", LIVES[0][0], level=0.5, part_cost=4, replacement_cost=1, service_cost=1, replace_probability=0.5),
    element("dm", LIVES[1][0], level=0.8, part_cost=2, failure_loss=9, service_cost=2),
    element("weibull", LIVES[2][0], level=0.3, replacement_cost=3, service_cost=0.5, replace_probability=1),
    element("exponential", LIVES[3][0], part_cost=6),
    horizon=40_000,
    interval=1500,
    inspection_cost=0.25,
    iterations=10_000,
)


def history(policy, lives, interval):
    """Protsenko's algorithm: a calendar of every element's planned failure and of the next inspection."""
    renewed, planned = [0.0] * len(lives), [next(life) for life in lives]
    inspection, failures, services, cost = interval, 0, 0, 0.0
    while (now := min(*planned, inspection)) <= policy.horizon:
        if now in planned:
            i = planned.index(now)
            unit = policy.elements[i]
            failures += 1
            cost += unit.part_cost + unit.replacement_cost + unit.failure_loss
            renewed[i], planned[i] = now, now + next(lives[i])
            continue
        cost += policy.inspection_cost
        for i, unit in enumerate(policy.elements):
            if unit.level and (now - renewed[i]) / (planned[i] - renewed[i]) >= unit.level:
                services += 1
                cost += unit.service_cost + unit.replace_probability * (unit.part_cost + unit.replacement_cost)
                renewed[i], planned[i] = now, now + next(lives[i])
        inspection += interval
    return failures, services, cost / policy.horizon


def draws(law, rng):
    while True:
        yield from law.rvs(5000, rng).tolist()


def calendar(policy, interval, histories=1500):
    rng = np.random.default_rng(7)
    lives = [draws(law, rng) for _, law in LIVES]
    return list(zip(*(history(policy, lives, interval) for _ in range(histories)), strict=True))


def agrees(estimate, samples):
    error = math.hypot(statistics.stdev(samples) / math.sqrt(len(samples)), (estimate.high - estimate.low) / 4)
    assert 4 * error <= 0.15 * statistics.fmean(samples), "so wide an interval would hold a wrong value too"
    return abs(estimate.value - statistics.fmean(samples)) <= 4 * error


@pytest.fixture(scope="module")
def result():
    return calculate(POLICY)


def test_all_four_laws_with_and_without_maintenance(result):
    for outcome, interval in ((result.current, 1500), (result.no_maintenance, math.inf)):
        failures, services, costs = calendar(POLICY, interval)
        assert agrees(outcome.failures, failures)
        assert agrees(outcome.services, services)
        assert agrees(outcome.cost_per_h, costs)
        assert outcome.totals.failures_error * math.sqrt(10_000) == pytest.approx(statistics.stdev(failures), rel=0.08)
        spread = outcome.totals.cost_error * math.sqrt(10_000) / POLICY.horizon
        assert spread == pytest.approx(statistics.stdev(costs), rel=0.08)


def test_points_of_the_curves(result):
    curves = result.curves[0]
    point = curves.by_interval[-1]
    assert agrees(point.cost_per_h, calendar(POLICY, point.interval_h, 500)[2])
    point = curves.by_level[1]
    units = tuple(unit.model_copy(update={"level": unit.level and point.level}) for unit in POLICY.elements)
    assert agrees(point.cost_per_h, calendar(POLICY.model_copy(update={"elements": units}), 1500, 500)[2])


def test_noisy_wear_against_small_time_steps():
    mean, cv, level, steps, paths = 1000, 0.7, 0.7, 100, 2500
    rng, step = np.random.default_rng(3), 400 / steps
    noise = cv * math.sqrt(step / mean)
    # Broadie, Glasserman and Kou: a limit watched in steps acts as one that is this much further away.
    limit = 1 - 0.5826 * noise
    wear, failures, services = np.zeros((3, paths))
    for tick in range(1, 10 * steps + 1):
        wear += step / mean + noise * rng.standard_normal(paths)
        failures += (failed := wear >= limit)
        wear[failed] = 0
        if tick % steps == 0:
            services += (worn := wear >= level)
            wear[worn] = 0
    unit = element(life=dn(mean, cv), level=level)
    outcome = estimated(policy_of(unit, horizon=4000, interval=400, degradation="wiener", iterations=20_000))
    assert agrees(outcome.failures, failures.tolist())
    assert agrees(outcome.services, services.tolist())

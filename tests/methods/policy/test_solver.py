"""The solution without random numbers, against reference values, closed forms and the simulation."""

import math

import numpy as np
import pytest
from scipy import stats

from reportgen.methods.distributions import DM, DN, Exponential, Weibull
from reportgen.methods.policy.clock import clock_of
from reportgen.methods.policy.plans import NO_SERVICE, ReplacementRule
from reportgen.methods.policy.renewals import simulate
from reportgen.methods.policy.solver import solve
from tests.methods.policy.cases import TWENTY_YEARS
from tests.methods.policy.test_reference import dn_renewals

# From an independent solution (DN) and from long independent simulations (the other laws).
REFERENCE = [
    (DN(10_000, 1), "linear", 4.7889, 22.680, 0.001),
    (DN(10_000, 0.5), "linear", 0.22994, 26.433, 0.001),
    (DN(10_000, 1), "wiener", 10.6314, 10.2318, 0.006),
    (DN(10_000, 0.5), "wiener", 3.7308, 19.838, 0.002),
    (DM(10_000, 0.5), "wiener", 3.65, 20.03, 0.03),
    (Weibull(10_000, 2), "wiener", 5.17, 22.66, 0.03),
    (Weibull(10_000, 1.01), "wiener", 10.55, 11.17, 0.03),
]


def simulated(law, rule, horizon, units):
    """The means and standard errors of the failures and of the services."""
    counts = simulate(law, [rule], horizon, units, np.random.default_rng(1))
    return [(each.mean(), each.std() / math.sqrt(units)) for each in counts]


@pytest.mark.parametrize(("law", "wear", "failures", "services", "within"), REFERENCE)
def test_reference_values(law, wear, failures, services, within):
    rule = ReplacementRule(wear, 3000, 0.5)
    solution = solve(law, rule, TWENTY_YEARS)
    assert (solution.failures, solution.services) == pytest.approx((failures, services), abs=within)
    coarse = solve(law, rule, TWENTY_YEARS, coarse=True)
    assert (coarse.failures, coarse.services) == pytest.approx((failures, services), rel=0.02)
    for (mean, error), expected in zip(simulated(law, rule, TWENTY_YEARS, 5000), (failures, services), strict=True):
        assert mean == pytest.approx(expected, abs=4 * error + within)


@pytest.mark.parametrize(("mean", "cv"), [(10_000, 1), (10_000, 0.05), (300_000, 2), (9000, 0.01)])
def test_the_renewal_function_of_a_dn_life(mean, cv):
    assert solve(DN(mean, cv), NO_SERVICE, 50_000).failures == pytest.approx(dn_renewals(mean, cv, 50_000), rel=1e-3)


@pytest.mark.parametrize(
    "rule", [ReplacementRule("calendar", 700), ReplacementRule.at_age(700, 0), ReplacementRule.at_age(750, 250)]
)
def test_no_schedule_changes_a_constant_failure_rate(rule):
    assert solve(Exponential(1000), rule, 10_100).failures == pytest.approx(10.1, rel=1e-3)


def test_a_service_at_the_horizon_counts():
    assert solve(DN(1000, 0.01), ReplacementRule.at_age(500, 0), 5000).services == pytest.approx(10)


@pytest.mark.parametrize(
    ("law", "truth"),
    [
        (Weibull(10_000, 0.3), stats.weibull_min(0.3, scale=10_000)),
        (Weibull(10_000, 20), stats.weibull_min(20, scale=10_000)),
        (DM.from_median(4000, 0.5), stats.fatiguelife(0.5, scale=4000)),
        (Exponential(500), stats.expon(scale=500)),
    ],
)
def test_the_clock_turns_the_dn_law_into_the_given_one(law, truth):
    shares = np.array([1e-4, 0.01, 0.3, 0.5, 0.9, 0.999])
    times = stats.invgauss(law.cv**2, scale=law.cv**-2).ppf(shares)
    assert truth.cdf(clock_of(law).age(times)) == pytest.approx(shares, rel=0.01)
    assert clock_of(law).path_time(truth.ppf(shares)) == pytest.approx(times, rel=0.002)


@pytest.mark.parametrize("seed", range(60))
def test_any_law_and_rule_agree_with_the_simulation(seed):
    rng = np.random.default_rng(seed)
    mean, period = (float(10 ** rng.uniform(*powers)) for powers in ((3, 4.7), (2.7, 4)))
    cv, shape, level = float(10 ** rng.uniform(-1.3, 0.3)), float(10 ** rng.uniform(-0.4, 1.2)), rng.uniform(0.1, 1)
    law = [DN(mean, cv), DM(mean, cv), Weibull(mean, shape), Exponential(mean)][seed % 4]
    by_condition = [ReplacementRule(wear, period, level) for wear in ("linear", "wiener")]
    rule = [
        ReplacementRule("calendar", period),
        ReplacementRule.at_age(period, 0),
        ReplacementRule.at_age(period, period / 3),
        *by_condition,
    ][seed % 5]
    solution = solve(law, rule, 20_000)
    counts = solution.failures, solution.services
    assert solution.error < 0.02 * sum(counts) + 0.001
    for (mean, error), count in zip(simulated(law, rule, 20_000, 3000), counts, strict=True):
        assert mean == pytest.approx(count, abs=4 * error + solution.error + 0.002)


def test_the_error_allows_for_a_level_that_is_reached_within_a_cell():
    law, rule = Weibull(3760, 1.9), ReplacementRule("linear", 11_400, 0.01)
    solution, (_, (services, error)) = solve(law, rule, 44_500), simulated(law, rule, 44_500, 40_000)
    assert services == pytest.approx(solution.services, abs=4 * error + solution.error)

"""Published figures and closed forms."""

import math

import numpy as np
import pytest
from scipy import integrate, stats

from reportgen.description.models import Optimize, WearParameter
from reportgen.methods.distributions import DN, Exponential
from reportgen.methods.policy import calculate
from reportgen.methods.policy.plans import ReplacementRule
from reportgen.methods.policy.renewals import simulate
from tests.methods.policy.cases import TWENTY_YEARS, dn, element, estimated, exponential, near, policy_of, weibull


def dn_renewals(mean, cv, horizon):
    """The renewal function: a sum of n inverse Gaussian lives is inverse Gaussian too."""
    shape = mean / cv**2
    return sum(stats.invgauss(mean / (n * shape), scale=n * n * shape).cdf(horizon) for n in range(1, 80))


# From long independent simulations, to ± 0.01. RePyability 0.15 agrees with the `wiener` rows.
@pytest.mark.parametrize(
    ("cv", "wear", "level", "failures", "services"),
    [
        (1, "linear", None, 17.52, 0),
        (0.5, "linear", None, 17.14, 0),
        (1, "linear", 0.5, 4.79, 22.68),
        (0.5, "linear", 0.5, 0.231, 26.43),
        (1, "wiener", 0.5, 10.63, 10.23),
        (0.5, "wiener", 0.5, 3.73, 19.84),
    ],
)
def test_one_element_of_the_papers_example(cv, wear, level, failures, services):
    policy = policy_of(element(life=dn(cv=cv), level=level), interval=3000, degradation=wear, iterations=20_000)
    outcome = estimated(policy)
    assert near(outcome.failures, failures, 0.01)
    assert near(outcome.services, services, 0.01)


@pytest.mark.parametrize(("cv", "mtbf", "printed", "cost"), [(1, 1000, 996, 0.00200), (0.5, 1022, 1021, 0.00196)])
def test_the_papers_ten_elements_without_maintenance(cv, mtbf, printed, cost):
    elements = element(life=dn(cv=cv), count=10, part_cost=1, replacement_cost=1)
    outcome = calculate(policy_of(elements, iterations=4000)).no_maintenance
    assert near(outcome.failures, 10 * dn_renewals(10_000, cv, TWENTY_YEARS))
    assert near(outcome.mtbf_h, mtbf, 0.5)
    assert outcome.mtbf_h.value == pytest.approx(printed, rel=0.01)
    assert near(outcome.cost_per_h, cost, 5e-6)


@pytest.mark.parametrize("wear", ["linear", "wiener"])
def test_a_level_of_one_leaves_the_dn_law_as_it_is(wear):
    outcome = estimated(policy_of(element(level=1), interval=3000, degradation=wear, iterations=5000))
    assert outcome.totals.services == 0
    assert near(outcome.failures, dn_renewals(10_000, 1, TWENTY_YEARS))


def test_a_weibull_life_is_renewed_at_the_textbook_age():
    """Scale 1000 h, shape 2.5, costs 1 and 5: the optimum is 493 h, for 0.003462 an hour in the long run."""
    unit = element(life=weibull(1000, 2.5), level=0.5, failure_loss=5, service_cost=1)
    search = Optimize(intervals=(200,), levels=(0.5,))
    best = calculate(policy_of(unit, horizon=30_000, iterations=2000, optimize=search)).strategies["age"]
    age, law = best.ages_h["a"], stats.weibull_min(2.5, scale=1000)
    assert age in (450, 500, 550)
    assert (1 + 4 * law.cdf(age)) / integrate.quad(law.sf, 0, age)[0] == pytest.approx(0.003462, rel=0.01)
    assert best.cost_per_h.value == pytest.approx(0.003462, rel=0.02)


def test_calendar_service_restarts_the_renewal_process_each_period():
    failures, services = simulate(
        DN(1000, 0.5), [ReplacementRule("calendar", 800)], 8000, 20_000, np.random.default_rng(1)
    )
    assert (services == 10).all()
    assert failures.mean() == pytest.approx(10 * dn_renewals(1000, 0.5, 800), rel=0.015)


def test_counts_pass_the_range_of_a_byte():
    failures, _ = simulate(Exponential(1), [ReplacementRule()], 1000, 400, np.random.default_rng(1))
    assert failures.mean() == pytest.approx(1000, rel=0.01)


def test_costs_of_a_life_that_hardly_varies():
    """Wear is 0.3 at one inspection and 0.6 at the next, so every second of the ten services the element."""
    prices = {"part_cost": 10, "replacement_cost": 2, "service_cost": 3, "replace_probability": 0.25}
    serviced = element("a", dn(1000, 0.001), level=0.5, count=2, **prices)
    failing = element("b", dn(1400, 0.001), failure_loss=100, **prices)
    outcome = estimated(policy_of(serviced, failing, horizon=3000, interval=300, inspection_cost=7))
    assert (outcome.inspections, outcome.services.value, outcome.failures.value) == (10, 10, 2)
    assert outcome.mtbf_h.value == 1500
    assert outcome.cost_per_h.value == pytest.approx((10 * 7 + 10 * (3 + 0.25 * 12) + 2 * 112) / 3000)
    assert outcome.elements["a"].parts == 2.5
    assert outcome.elements["a"].spares == stats.binom(10, 0.25).ppf(0.95)


def test_spares_of_an_exponential_life_are_a_poisson_quantile():
    outcome = estimated(policy_of(element(life=exponential(1000), count=3), horizon=2000, iterations=20_000))
    own, law = outcome.elements["a"], stats.poisson(6)
    assert own.spares == law.ppf(0.95)
    assert own.spares_probability == pytest.approx(law.cdf(own.spares), abs=0.006)


def test_no_failure_gives_the_poisson_bound():
    mtbf = estimated(policy_of(element(life=dn(10_000, 0.01)), horizon=1000, iterations=300)).mtbf_h
    assert (mtbf.value, mtbf.high) == (None, None)
    assert mtbf.low == pytest.approx(300 * 1000 / math.log(20))


@pytest.mark.parametrize(
    ("nominal", "limit", "level", "reading"),
    [(20, 14, 0.5, 17), (20, 100, 0.7, 76), (0.1, -0.2, 1 / 3, 0), (2, 1.4, 0.6, 1.64)],
)
def test_a_level_becomes_a_reading(nominal, limit, level, reading):
    unit = element(level=level, parameter=WearParameter(nominal=nominal, limit=limit))
    outcome = estimated(policy_of(unit, interval=3000, iterations=2))
    assert outcome.readings["a"] == pytest.approx(reading, abs=1e-16)

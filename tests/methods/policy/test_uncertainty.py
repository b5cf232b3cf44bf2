"""A fitted life's uncertainty, carried into the ordered plan."""

import numpy as np
import pytest
from scipy import stats

import reportgen
from reportgen.document.policy.section import part
from reportgen.methods.distributions import DN, Weibull
from reportgen.methods.policy.mixed_stock import mixed_stock, parts_variance
from tests.sources import source_faults
from tests.support import check_part

# Four failures in 95 600 h.
FEW = "hours,failed,count\n3100,1,1\n5200,1,1\n6900,1,1\n8400,1,1\n9000,0,8\n"
HORIZON = 175_200


def calculated(folder, element, more="", equipment=""):
    (folder / "log.csv").write_text(FEW)
    policy = f"{{horizon: 20 year, iterations: 500, {more} elements: [{element}]}}"
    (folder / "d.yaml").write_text(f"equipment: {{id: x, {equipment}}}\npolicy: {policy}")
    return reportgen.calculate(folder / "d.yaml")


def test_a_constant_rate_has_its_gamma_posterior(tmp_path):
    life = "life: {records: log.csv, distribution: exponential}"
    results = calculated(tmp_path, f"{{id: fan, count: 2, part_cost: 7, {life}}}", equipment="usage: 50 %")
    ordered = results.policy.ordered
    # With a prior flat in ln λ, λ is gamma(r, 1/T); two units at half usage fail as one that always runs.
    slow, fast = stats.gamma(4, scale=1 / 95_600).ppf([0.025, 0.975])
    mtbf, cost = ordered.with_fit_uncertainty.mtbf_h, ordered.with_fit_uncertainty.cost_per_h
    assert (mtbf.low, mtbf.high, cost.low, cost.high) == pytest.approx(
        (1 / fast, 1 / slow, 7 * slow, 7 * fast), rel=0.05
    )
    assert np.mean(ordered.with_fit_uncertainty.elements["fan"].failures_per_h) == pytest.approx(2 / 95_600, rel=0.02)
    # A Poisson demand with a gamma rate is negative binomial.
    assert ordered.elements["fan"].spares == pytest.approx(
        stats.nbinom(4, 95_600 / (95_600 + HORIZON)).ppf(0.95), abs=1
    )
    assert ordered == results.policy.current


def test_few_failures_give_a_wide_range_which_is_printed(tmp_path):
    elements = "{id: fan, level: 0.6, life: {records: log.csv, distribution: weibull}}, "
    elements += "{id: lamp, life: {distribution: exponential, mean: 100 year}}"
    results = calculated(tmp_path, elements, "interval: 4000 h,")
    mtbf = results.policy.ordered.with_fit_uncertainty.mtbf_h
    assert mtbf.high > 3 * mtbf.low
    # The lamp alone fails once in 100 years.
    assert mtbf.high < 1.2 * 876_000
    added = part(results)
    assert source_faults(results.description, added.appendices) == []
    assert "Stock if the fit were exact" in check_part(added)["en"]


def test_lives_that_are_given_have_no_such_range(tmp_path):
    results = calculated(tmp_path, "{id: a, life: {distribution: exponential, mean: 1 year}}")
    assert results.policy.ordered.with_fit_uncertainty is None


@pytest.mark.parametrize("law", [DN(1, 0.2), DN(12, 0.5), Weibull(0.5, 3), Weibull(3, 0.7), Weibull(1e6, 0.2)])
def test_the_stock_for_a_known_life_is_that_of_a_plain_simulation(law):
    ends = np.cumsum(law.draw(np.random.default_rng(1), (4000, 5, 40)), axis=2)
    counts = (ends < 10).sum(axis=2)
    mean = np.array([counts.mean()])
    stock, _ = mixed_stock(5 * mean, 5 * parts_variance(mean, mean, np.array([law.cv])), 0.95)
    assert stock == pytest.approx(np.quantile(counts.sum(axis=1), 0.95), abs=1.01, rel=0.07)

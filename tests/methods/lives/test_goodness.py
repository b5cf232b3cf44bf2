import numpy as np
import pytest
from scipy import stats

from reportgen.methods.distributions import Exponential, Weibull
from reportgen.methods.lives import fit, fit_findings
from reportgen.methods.lives.goodness import goodness
from reportgen.methods.lives.observed import largest_gap, observed_survival
from reportgen.methods.lives.sample import Sample
from tests.methods.lives.cases import bathtub, censored, records, wearing


def judged(law, log):
    sample = Sample.of(log)
    with np.errstate(all="ignore"):
        estimate = observed_survival(sample)
        return goodness(law, sample, largest_gap(law, estimate) / (1 - estimate.survival[-1]))


def test_cells_agree_with_a_plain_count():
    log = wearing()
    found = fit(log).fits.weibull
    hazard = lambda time: (time / found.scale) ** found.shape  # noqa: E731
    start = 0
    for cell in found.goodness.cells:
        seen = sum(failed and start < time <= cell.end for time, failed in zip(log.times, log.failed, strict=True))
        expected = sum(hazard(min(time, cell.end)) - hazard(start) for time in log.times if time > start)
        assert (cell.observed, cell.expected) == pytest.approx((seen, expected))
        start = cell.end
    test = stats.chisquare(*zip(*((cell.observed, cell.expected) for cell in found.goodness.cells), strict=True))
    assert (found.goodness.chi_square, found.goodness.p_value) == pytest.approx((test.statistic, test.pvalue))


def test_largest_gap_is_kolmogorovs_distance():
    times = [3, 5, 6, 11, 20, 42]
    found = fit(records(times)).fits.exponential
    assert found.largest_gap == pytest.approx(stats.kstest(times, stats.expon(scale=found.mean).cdf).statistic)


def test_a_true_law_is_called_poor_about_one_time_in_twenty():
    rng = np.random.default_rng(3)
    poor = 0
    for _ in range(300):
        log = censored(rng.exponential(1, 80), rng.uniform(0, 4, 80))
        poor += judged(Exponential(sum(log.times) / sum(log.failed)), log).poor
    assert 5 <= poor <= 27


def test_a_slight_misfit_in_a_large_sample_is_not_poor():
    verdict = judged(Weibull(1, 2.1), records(np.random.default_rng(1).weibull(2, 20_000)))
    assert verdict.p_value < 0.01
    assert not verdict.poor


def test_a_bathtub_fits_no_law():
    assert [problem.message.key for problem in fit_findings(fit(bathtub()))] == ["lives.all_poor"]

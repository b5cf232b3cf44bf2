import json
import math
from dataclasses import asdict

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pydantic import TypeAdapter
from scipy import optimize, stats

from reportgen.description.models import Records
from reportgen.methods.lives import LifeFits, fit
from tests.methods.lives.cases import early_failures_only, records, wearing

SCIPY_LAWS = {"dn": stats.invgauss, "dm": stats.fatiguelife, "weibull": stats.weibull_min}


def log_likelihood(law, log):
    times, failed = np.array(log.times), np.array(log.failed)
    return law.logpdf(times[failed]).sum() + law.logsf(times[~failed]).sum()


def test_closed_forms_without_censoring():
    times = np.array([3.0, 5, 6, 11, 20, 42])
    fits = fit(records(times)).fits
    assert fits.dn.mean == pytest.approx(times.mean(), rel=1e-12)
    assert fits.dn.cv == pytest.approx(math.sqrt(times.mean() * (1 / times).mean() - 1), rel=1e-12)


def test_exponential_mean_is_total_time_over_failures():
    found = fit(records([10, 20], [30, 40, 50])).fits.exponential
    assert found.mean == 75
    assert found.log_likelihood == pytest.approx(-2 * math.log(75) - 2)
    assert found.aicc == pytest.approx(2 - 2 * found.log_likelihood + 4 / 3)


@pytest.mark.parametrize("name", SCIPY_LAWS)
def test_censored_fit_agrees_with_scipy(name):
    log = wearing()
    data = stats.CensoredData.right_censored(log.times, ~np.array(log.failed))
    expected = SCIPY_LAWS[name](*SCIPY_LAWS[name].fit(data, 1, floc=0, scale=1000))
    found = fit(log).fits[name]
    assert found.mean == pytest.approx(expected.mean(), rel=1e-4)
    assert found.log_likelihood == pytest.approx(log_likelihood(expected, log), abs=1e-6)
    if name != "weibull":
        assert found.cv == pytest.approx(expected.std() / expected.mean(), rel=1e-4)


WITH_MEAN = {
    "dn": lambda mean, shape: stats.invgauss(shape, scale=mean / shape),
    "dm": lambda mean, shape: stats.fatiguelife(shape, scale=mean / (1 + shape**2 / 2)),
    "weibull": lambda mean, shape: stats.weibull_min(shape, scale=mean / math.gamma(1 + 1 / shape)),
    "exponential": lambda mean, shape: stats.expon(scale=mean),
}


@pytest.mark.parametrize("name", WITH_MEAN)
def test_the_profile_likelihood_falls_by_the_right_amount_at_each_end(name):
    log = wearing(20)
    found = fit(log).fits[name]
    for mean in (found.intervals["mean"].low, found.intervals["mean"].high):
        best = optimize.minimize_scalar(
            lambda shape, mean=mean: -log_likelihood(WITH_MEAN[name](mean, shape), log), bounds=(0.03, 8)
        )
        assert 2 * (found.log_likelihood + best.fun) == pytest.approx(stats.chi2.ppf(0.95, 1), abs=1e-4)


@pytest.mark.parametrize("factor", [1e-9, 3600, 1e9])
def test_the_time_unit_does_not_matter(factor):
    log = wearing()
    one, other = fit(log), fit(log.model_copy(update={"times": tuple(factor * time for time in log.times)}))
    assert other.ranking == one.ranking
    for law in one.ranking:
        assert other.fits[law].goodness.chi_square == pytest.approx(one.fits[law].goodness.chi_square)
        for name, estimate in one.fits[law].intervals.items():
            scale = factor if name in ("mean", "scale") else 1
            expected = [scale * value for value in asdict(estimate).values()]
            assert list(asdict(other.fits[law].intervals[name]).values()) == pytest.approx(expected, rel=1e-7, abs=0)


def test_counts_are_repeated_rows_in_any_order():
    counted = Records(name="x", times=(9, 5, 7, 3, 0), failed=(False, True, True, True, False), counts=(3, 2, 1, 0, 4))
    assert fit(counted) == fit(records([7, 5, 5], [9, 9, 9], unit=None))


def test_no_finite_maximum_is_reported_and_real():
    log = early_failures_only()
    assert fit(log).missing["dn"] == fit(log).missing["dm"] == "no_maximum"

    def best_at(mean):
        def loss(log_shape):
            shape = math.exp(log_shape)
            return -log_likelihood(stats.invgauss(mean / shape, scale=shape), log)

        return -optimize.minimize_scalar(loss, bounds=(0, 9)).fun

    assert best_at(1e2) < best_at(1e3) < best_at(1e4) < best_at(1e6)


@pytest.mark.parametrize(
    ("log", "reason", "best"),
    [
        (records([], [5, 6]), "no_failures", None),
        (records([0, 5]), "out_of_range", None),
        (records([5]), "no_scatter", "exponential"),
        (records([5, 5, 5], [2, 5]), "no_scatter", "exponential"),
        (
            Records(name="x", times=(100, 1000), failed=(True, False), counts=(1, 10**6)),
            "beyond_records",
            "exponential",
        ),
    ],
)
def test_a_missing_fit_has_its_reason(log, reason, best):
    found = fit(log)
    assert (found.fits.weibull, found.missing["weibull"], found.best) == (None, reason, best)


def test_a_very_narrow_life_is_fitted():
    times = 1000 + np.array([-1, -0.5, 0, 0.5, 1]) / 10
    fits = fit(records(times)).fits
    assert [fits.dn.cv, fits.dm.cv] == pytest.approx([times.std() / 1000] * 2, rel=1e-4)


@pytest.mark.filterwarnings("error")
def test_scatter_too_small_to_resolve_gives_no_number():
    log = Records(name="x", times=(1000, 999.99, 1000.01), failed=(True, True, False), counts=(10**9, 1, 1))
    assert fit(log).missing == dict.fromkeys(("dn", "dm", "weibull"), "no_scatter")


def test_kaplan_meier_agrees_with_scipy():
    log = records([3, 5, 5, 8, 12], [1, 5, 9, 20])
    expected = stats.ecdf(stats.CensoredData.right_censored(log.times, ~np.array(log.failed))).sf
    with pytest.warns(RuntimeWarning):
        interval = expected.confidence_interval(0.95, method="log-log")
    found = fit(log).kaplan_meier
    assert found.at_risk == (8, 7, 4, 2)
    assert found.survival == pytest.approx(expected.evaluate(found.times))
    assert found.low == pytest.approx(interval.low.evaluate(found.times))
    assert found.high == pytest.approx(interval.high.evaluate(found.times))


def test_result_survives_json():
    found, adapter = fit(wearing()), TypeAdapter(LifeFits)
    assert adapter.validate_json(adapter.dump_json(found)) == found


ROWS = st.tuples(st.floats(-5, 6).map(lambda power: 10**power), st.booleans(), st.sampled_from([1, 1, 2, 50, 10**6]))


@pytest.mark.filterwarnings("error")
@settings(derandomize=True, deadline=None, max_examples=40)
@given(st.lists(ROWS, min_size=1, max_size=8))
def test_any_records_give_finite_fits_inside_their_intervals(rows):
    times, failed, counts = zip(*rows, strict=True)
    found = fit(Records(name="x", times=times, failed=failed, counts=counts))
    json.dumps(asdict(found), allow_nan=False)
    assert len(found.ranking) + len(found.missing) == 4
    for law in found.ranking:
        for estimate in found.fits[law].intervals.values():
            assert estimate.low <= estimate.value <= (estimate.high or math.inf)
    if found.fits.weibull:
        # The exponential law is one of the Weibull laws.
        assert found.fits.weibull.log_likelihood >= found.fits.exponential.log_likelihood - 1e-6

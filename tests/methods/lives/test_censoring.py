"""Late entry, failures between bounds, causes, rounded ages and early failures, on invented data."""

import json
import math
from dataclasses import asdict

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import optimize, stats

from reportgen.description.models import Life, Records
from reportgen.methods.lives import calculate, draw_laws, findings, fit, fit_findings, fitted_life
from reportgen.problems import InputError
from tests.methods.lives.cases import described, early_failures_only, inspected_once, mixed, records, watched
from tests.methods.lives.test_fitting import WITH_MEAN


def log_likelihood(law, log):
    """A plain second implementation, on SciPy's distributions."""
    times, failed = np.array(log.times), np.array(log.failed)
    lasts, entries = np.array(log.last_working or times), np.array(log.entries or 0 * times)
    between = np.where(lasts < times, law.cdf(times) - law.cdf(lasts), law.pdf(times))
    return np.log(np.where(failed, between, law.sf(times)) / law.sf(entries)).sum()


def keys(fits):
    return [problem.message.key for problem in fit_findings(fits)]


@pytest.mark.parametrize("name", WITH_MEAN)
def test_the_maximum_and_the_interval_agree_with_a_plain_search(name):
    log = mixed()
    found = fit(log).fits[name]
    with np.errstate(all="ignore"):
        best = optimize.minimize(
            lambda logs: -log_likelihood(WITH_MEAN[name](*np.exp(logs)), log),
            [math.log(900), -0.5],
            method="Nelder-Mead",
        )
        assert (found.mean, found.log_likelihood) == pytest.approx((math.exp(best.x[0]), -best.fun), rel=2e-4)
        for mean in (found.intervals["mean"].low, found.intervals["mean"].high):
            profile = optimize.minimize_scalar(
                lambda shape, mean=mean: -log_likelihood(WITH_MEAN[name](mean, shape), log), bounds=(0.1, 5)
            )
            assert 2 * (found.log_likelihood + profile.fun) == pytest.approx(stats.chi2.ppf(0.95, 1), abs=1e-4)


@pytest.mark.parametrize("log", [watched(1500), inspected_once(1500), mixed(1500)], ids=["late", "once", "mixed"])
def test_the_true_life_is_recovered_and_its_survival_observed(log):
    fits = fit(log)
    assert (fits.best, keys(fits)) == ("weibull", [])
    assert (fits.fits.weibull.scale, fits.fits.weibull.shape) == pytest.approx((1000, 2.5), rel=0.08)
    assert fits.fits.exponential.goodness.poor
    estimate = fits.kaplan_meier
    assert np.interp(1000, estimate.times, estimate.survival) == pytest.approx(math.exp(-1), abs=0.09)


def test_units_are_at_risk_only_after_their_entry():
    log = Records(name="x", times=(2, 4, 6, 7), failed=(1, 1, 1, 0), counts=(1,) * 4, entries=(0, 0, 3, 4))
    estimate = fit(log).kaplan_meier
    assert (estimate.at_risk, estimate.survival) == ((2, 2, 2), (0.5, 0.25, 0.125))


def test_one_failure_among_the_first_few_does_not_end_the_estimate():
    log = Records(name="x", times=(2, 8, 9), failed=(1, 1, 0), counts=(1, 5, 15), entries=(1, 5, 5))
    estimate = fit(log).kaplan_meier
    assert (estimate.start, estimate.survival) == (5, (0.75,))


def test_turnbulls_estimate_of_single_inspections_is_the_isotonic_regression():
    log = inspected_once(80)
    order = np.argsort(log.times)
    ages, failed = np.array(log.times)[order], np.array(log.failed, dtype=float)[order]
    estimate = fit(log).kaplan_meier
    survival = np.array([1, *estimate.survival])[np.searchsorted(estimate.times, ages, "right")]
    assert 1 - survival == pytest.approx(optimize.isotonic_regression(failed).x, abs=0.005)


@pytest.mark.parametrize("make", [watched, inspected_once, mixed])
def test_a_true_distribution_is_seldom_called_poor(make):
    assert sum(fit(make(120, seed)).fits.weibull.goodness.poor for seed in range(12)) <= 2


def test_the_test_of_fit_allows_for_rounded_ages():
    rng = np.random.default_rng(1)
    fits = fit(records(np.round(600 * rng.weibull(3, 800) / 100).clip(min=1) * 100))
    assert (fits.rounding, keys(fits), fits.fits.exponential.goodness.poor) == (100, [], True)
    two_humps = np.round(np.append(rng.normal(3, 0.6, 200), rng.normal(9, 0.6, 200)))
    assert keys(fit(records(two_humps))) == ["lives.all_poor"]


def test_each_cause_is_fitted_with_the_others_censored():
    log = records([10, 20, 30, 45], [50]).model_copy(update={"causes": ("a", "b", "a", "a", "")})
    fits = fit(log)
    assert list(fits.modes) == ["a", "b"]
    assert fits.modes["a"] == fit(records([10, 30, 45], [20, 50]))


def test_early_failures_keep_their_shape_though_the_mean_is_beyond_the_records():
    fits = fit(early_failures_only())
    data = stats.CensoredData(uncensored=[1, 2, 4, 9], right=[1000] * 40)
    shape = stats.weibull_min.fit(data, 0.2, floc=0, scale=1e8)[0]
    assert (fits.best, fits.fits.weibull.shape) == ("weibull", pytest.approx(shape, rel=1e-3))
    assert keys(fits) == ["lives.early_failures", "lives.few_failures", "lives.mean_beyond"]


def test_a_mean_beyond_the_records_gives_way_to_the_observed_rate():
    description = described(("auto", early_failures_only()))
    fits, life = calculate(description), description.policy.elements[1].life
    assert fitted_life(life, fits["e0"]) == Life(distribution="exponential", mean=40_016 / 4)
    assert {law.name for law in draw_laws(life, fits["e0"], 1)} == {"exponential"}
    cautions = [dict(each.message.args)["caution"].key for each in findings(description, fits)]
    assert cautions == ["lives.early_failures", "lives.constant_in_place"]
    with pytest.raises(InputError, match="distribution: exponential"):
        calculate(described(("weibull", early_failures_only())))


def test_a_falling_rate_is_a_warning_only_for_a_part_that_is_serviced():
    description = described(("weibull", records(100 * np.random.default_rng(1).weibull(0.6, 60))))
    fits = calculate(description)
    assert (fits["e0"].early_failures, findings(description, fits)) == (True, [])
    elements = [element.model_copy(update={"level": 0.5}) for element in description.policy.elements]
    serviced = description.model_copy(update={"policy": description.policy.model_copy(update={"elements": elements})})
    assert [dict(each.message.args)["caution"].key for each in findings(serviced, fits)] == ["lives.early_failures"]


@pytest.mark.parametrize(("running", "best"), [(0, None), (7, "exponential")])
def test_one_inspection_of_all_settles_one_parameter_at_most(running, best):
    fits = fit(Records(name="x", times=(5, 5), last_working=(0, 5), failed=(True, False), counts=(3, running)))
    assert (fits.best, fits.missing["weibull"]) == (best, "undetermined")
    if best:
        assert fits.fits.exponential.mean == pytest.approx(-5 / math.log(0.7))


SHARES = st.sampled_from([0, 0, 0.3, 0.9, 1])
ROWS = st.tuples(
    st.floats(-2, 4).map(lambda power: 10**power), SHARES, SHARES, st.booleans(), st.sampled_from([1, 3, 500])
)


@pytest.mark.filterwarnings("error")
@settings(derandomize=True, deadline=None, max_examples=25)
@given(st.lists(ROWS, min_size=1, max_size=7))
def test_any_such_records_give_finite_figures(rows):
    times, widths, delays, failed, counts = zip(*rows, strict=True)
    lasts = [time * (1 - width * fails) for time, width, fails in zip(times, widths, failed, strict=True)]
    entries = [last * delay for last, delay in zip(lasts, delays, strict=True)]
    log = Records(name="x", times=times, failed=failed, counts=counts, last_working=lasts, entries=entries)
    fits = fit(log)
    json.dumps(asdict(fits), allow_nan=False)
    fit_findings(fits)
    if fits.fits.weibull:
        assert fits.fits.weibull.log_likelihood >= fits.fits.exponential.log_likelihood - 1e-6
    if fits.best:
        assert all(0 < law.mean < math.inf for law in draw_laws(Life(distribution="auto", records=log), fits, 1, 20))

import numpy as np
import pytest
from scipy import optimize, special, stats

from reportgen.description.models import Life
from reportgen.methods.lives import draw_laws, fit, spread
from tests.methods.lives.cases import records, wearing


def drawn(log, distribution="auto", seed=1, **more):
    return draw_laws(Life(distribution=distribution, records=log), fit(log), seed, **more)


def test_the_draws_follow_a_posterior_summed_by_brute_force():
    failures, running = np.array([31.0, 52, 69, 84]), 90.0
    means, cvs = np.geomspace(31 / 30, 90 * 30, 300)[:, None], np.geomspace(0.05, 3, 120)

    def weibull_shape(cv):
        return optimize.brentq(lambda k: special.gamma(1 + 2 / k) / special.gamma(1 + 1 / k) ** 2 - 1 - cv**2, 0.2, 50)

    shapes = np.array([weibull_shape(cv) for cv in cvs])
    alphas = np.array(
        [
            optimize.brentq(lambda a, cv=cv: a * np.sqrt(1 + 1.25 * a * a) / (1 + a * a / 2) - cv, 0, 999)
            for cv in cvs[cvs < 2.23]
        ]
    )
    laws = {
        "dn": stats.invgauss(cvs**2, scale=means / cvs**2),
        "dm": stats.fatiguelife(alphas, scale=means / (1 + alphas**2 / 2)),
        "weibull": stats.weibull_min(shapes, scale=means / special.gamma(1 + 1 / shapes)),
        "exponential": stats.expon(scale=means),
    }
    with np.errstate(all="ignore"):
        likelihoods = {
            name: np.prod([it.pdf(t) for t in failures], axis=0) * it.sf(running) ** 8 for name, it in laws.items()
        }
    weights = {name: np.nan_to_num(grid).mean(axis=1) for name, grid in likelihoods.items()}
    by_mean = sum(weights.values())
    sample = drawn(records(failures, [running] * 8), count=2000)
    for name, weight in weights.items():
        assert np.mean([law.name == name for law in sample]) == pytest.approx(weight.sum() / by_mean.sum(), abs=0.04)
    expected = np.interp([0.025, 0.5, 0.975], np.cumsum(by_mean) / by_mean.sum(), means[:, 0])
    assert np.quantile([law.mean for law in sample], [0.025, 0.5, 0.975]) == pytest.approx(expected, rel=0.1)


def test_a_large_sample_gives_the_confidence_interval():
    log = wearing(2000)
    found, expected = spread(None, [law.mean for law in drawn(log)]), fit(log).fits.weibull.intervals["mean"]
    assert (found.low, found.high) == pytest.approx((expected.low, expected.high), rel=0.004)


def test_draws_are_seeded_and_keep_to_the_distribution_asked_for():
    log = wearing(12)
    assert drawn(log) == drawn(log) != drawn(log, seed=2)
    assert {law.name for law in drawn(log, "dm")} == {"dm"}
    assert len(set(drawn(log, distinct=20))) <= 20 < len(drawn(log, distinct=20))


@pytest.mark.parametrize(
    "log", [records([999, 1000, 1001] * 5), records([1, 20, 90, 400], [1000] * 12), records([5], [9] * 500)]
)
def test_a_fit_outside_the_usual_bounds_still_lies_among_its_draws(log):
    fits = fit(log)
    used, sample = fits.fits[fits.best].law, drawn(log)
    assert min(law.mean for law in sample) < used.mean < max(law.mean for law in sample)
    assert min(law.cv for law in sample) <= used.cv <= max(law.cv for law in sample)

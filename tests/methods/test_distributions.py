"""Expected values come from scipy.stats, from integrating the density, or from a limit law."""

import math

import numpy as np
import pytest
from scipy import integrate, stats

from reportgen.description.models import Life
from reportgen.methods.distributions import DM, DN, Exponential, Weibull, law_of

PAIRS = [
    (DN(1000, 0.5), stats.invgauss(0.25, scale=4000)),
    (DN(1000, 3), stats.invgauss(9, scale=1000 / 9)),
    (DM.from_median(800, 0.4), stats.fatiguelife(0.4, scale=800)),
    (DM.from_median(800, 3), stats.fatiguelife(3, scale=800)),
    (Weibull(1000, 2.5), stats.weibull_min(2.5, scale=1000)),
    (Weibull(1000, 0.5), stats.weibull_min(0.5, scale=1000)),
    (Exponential(1000), stats.expon(scale=1000)),
]


@pytest.mark.parametrize(("law", "reference"), PAIRS)
def test_moments_density_and_tail_match_scipy(law, reference):
    times = np.geomspace(20, 20_000, 25)
    assert law.mean == pytest.approx(reference.mean())
    assert law.cv == pytest.approx(reference.std() / reference.mean())
    assert law.log_pdf(times) == pytest.approx(reference.logpdf(times))
    assert law.log_sf(times) == pytest.approx(reference.logsf(times))
    assert law.log_sf(0.0) == 0


@pytest.mark.parametrize(("law", "reference"), PAIRS)
def test_draws_follow_the_law(law, reference):
    assert stats.kstest(law.draw(np.random.default_rng(1), 20_000), reference.cdf).pvalue > 0.001


@pytest.mark.parametrize("law", [DN(1, 1e-6), DM(1, 1e-6)])
def test_a_tiny_variation_gives_the_normal_law(law):
    scores = np.array([-5, -1, 0, 2, 30])
    assert law.log_sf(1 + 1e-6 * scores) == pytest.approx(stats.norm.logsf(scores), rel=1e-3)


@pytest.mark.parametrize(("cv", "time"), [(1, 1e3), (1, 1e7), (1e3, 1e7), (1e7, 0.5), (1e7, 1e3)])
def test_the_far_dn_tail_is_the_integral_of_the_density(cv, time):
    law = DN(1, cv)
    step = min(time, 2 * cv**2)
    start = float(law.log_pdf(time))

    def density(v):
        return math.exp(law.log_pdf(time + step * math.expm1(v)) - start + v)

    area = integrate.quad(density, 0, 60, points=[1, 3, 10, 30], epsrel=1e-7)[0]
    assert law.log_sf(time) == pytest.approx(start + math.log(step * area), abs=1e-5)


def test_dn_draws_with_a_huge_variation_tend_to_the_levy_law():
    lives = DN(1, 1e9).draw(np.random.default_rng(1), 20_000)
    assert stats.kstest(lives, stats.levy(scale=1e-18).cdf).pvalue > 0.001


def test_a_steep_weibull_has_the_variation_of_the_gumbel_law():
    assert Weibull(1, 1e9).cv == pytest.approx(math.pi / math.sqrt(6) / 1e9)


def test_law_of_needs_parameters():
    assert law_of(Life(distribution="dm", mean=5, cv=1)) == DM(5, 1)
    with pytest.raises(ValueError, match="no parameters"):
        law_of(Life(distribution="auto"))

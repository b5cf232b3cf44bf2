"""Lives from readings of wear."""

import numpy as np
import pytest

from reportgen.description.models import Life
from reportgen.methods.lives import draw_laws, fit_findings, fit_wear, spread
from tests.methods.lives.cases import readings, worn


def keys(life):
    return [problem.message.key for problem in fit_findings(life)]


def test_a_case_worked_by_hand():
    life = fit_wear(readings([0, 10, 20], [[0, 1, 4], [0, 5, 8]]), 12)
    # Slopes 0.2 and 0.4; each unit's increments miss by 1 twice, so σ² = 4·(1/10)/2; s² = 0.02 − 0.2/20.
    assert (life.wear.drift, life.wear.noise_variance, life.wear.unit_variance) == pytest.approx((0.3, 0.2, 0.01))
    assert (life.fits["dn"].mean, life.fits["dn"].cv ** 2) == pytest.approx((40, 0.2 / 3.6 + 0.01 / 0.09))


def test_the_life_is_that_of_the_simulated_paths():
    times, paths = worn(2000, steps=400, end=12_000)
    lives = times[(paths >= 10).argmax(axis=1)]
    fit = fit_wear(readings(times[:121:20], paths[:, :121:20].tolist()), 10).fits["dn"]
    assert (fit.mean, fit.cv) == (
        pytest.approx(lives.mean(), rel=0.04),
        pytest.approx(lives.std() / lives.mean(), rel=0.1),
    )


def test_readings_may_fall_from_any_value_and_start_late():
    times, paths = worn(8)
    rising, falling = (
        fit_wear(readings(times, paths), 10).fits["dn"],
        fit_wear(readings(times, 25 - paths), 15).fits["dn"],
    )
    assert (falling.mean, falling.cv) == pytest.approx((rising.mean, rising.cv))
    assert fit_wear(readings([10, 20, 30], [[1, 2, 3], [1, 2, 3]]), 10).fits["dn"].mean == pytest.approx(100)


def test_the_interval_holds_the_true_mean_and_the_draws_agree_with_it():
    intervals = [fit_wear(readings(*worn(5, seed=seed)), 10).fits["dn"].intervals["mean"] for seed in range(100)]
    assert 89 <= sum(each.low < 5000 < each.high for each in intervals) <= 100
    observed = readings(*worn(12))
    life = fit_wear(observed, 10)
    drawn = spread(None, [law.mean for law in draw_laws(Life(distribution="auto", readings=observed), life, 1)])
    expected = life.fits["dn"].intervals["mean"]
    assert (drawn.low, drawn.high) == pytest.approx((expected.low, expected.high), rel=0.02)


def test_what_the_readings_leave_open_is_said():
    times, paths = worn(8)
    assert keys(fit_wear(readings(times, paths), 10)) == []
    assert keys(fit_wear(readings(times, paths), -10)) == ["lives_wear.no_approach"]
    assert keys(fit_wear(readings(times, paths), 100)) == ["lives_wear.extrapolated"]
    assert keys(fit_wear(readings(times, paths), 0.1)) == ["lives_wear.far_past"]
    assert keys(fit_wear(readings(times, paths[:1]), 10)) == ["lives_wear.few_units"]
    assert keys(fit_wear(readings(times, paths * np.linspace(0, 1, len(times))), 10)) == ["lives_wear.not_steady"]
    assert keys(fit_wear(readings([0, 5], [[0, 1]]), 10)) == ["lives_wear.too_few"]

import math
import random

import pytest
from scipy.stats import binom, poisson

from reportgen.forecast.poisson import fill_rate, least_stock, parts_for_renewal
from tests.described import REDUNDANCY, results_of


def test_the_reference_values():
    parts = results_of(REDUNDANCY).spares.parts
    assert {id: part.stock for id, part in parts.items()} == {"radio": 4, "rectifier": 12, "fan": 10}
    # A hidden fan fails at most once between two checks.
    an_hour = 20 * -math.expm1(-2190 / 8000) / 2190
    assert (parts["fan"].per_year, parts["fan"].demand) == pytest.approx((8760 * an_hour, 2160 * an_hour))
    assert (least_stock([3], 0.95), fill_rate(7, [3])) == (7, pytest.approx(0.9665, abs=5e-5))


@pytest.mark.parametrize("seed", range(20))
def test_stocks_are_the_quantiles_of_their_laws(seed):
    draw = random.Random(seed)
    demand, confidence = 10 ** draw.uniform(-4, 6), draw.uniform(0.5, 0.999)
    assert least_stock([demand], confidence) == poisson.ppf(confidence, demand) + 1
    units, share = draw.randint(1, 500), draw.choice([1, draw.random()])
    assert parts_for_renewal(units, share, confidence) == binom.ppf(confidence, units, share)


def test_a_part_that_never_fails_needs_no_stock():
    assert least_stock([0], 0.95) == 0


def test_the_sets_are_the_fleet_s_and_a_remainder_is_not_stocked():
    text = REDUNDANCY.replace(", sets: 10}", "}\nfleet: {size: 30, monitored: 3}")
    result = results_of(
        text.replace("id: cooling", "id: cooling\n    failure_rate: 300e-6 /h\n    repair_time: 1 h")
    ).spares
    assert (result.sets, list(result.parts)) == (30, ["radio", "rectifier", "fan"])
    assert result.unlisted_per_year == pytest.approx(50e-6 * 30 * 8760)

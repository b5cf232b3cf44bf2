"""Stores whose demands are no Poisson stream, against closed forms and the simulation. Illustrative data."""

import math

import pytest

import reportgen
from tests.described import results_of
from tests.simulation.comparison import compare

EQUIPMENT = """\
equipment: {{id: x}}
subsystems: [{{id: s, check_time: 5 min, repair_time: 2 h, parts: [{{id: p, {part}}}]}}]
services: [{{id: a, every: {every}}}]
availability: {{delay: 4 h}}
spares: {{{spares}}}
"""
WEARS = "life: {distribution: dn, mean: 13140 h, cv: 0.3}"


def results(part, spares, every="1 year"):
    return results_of(EQUIPMENT.format(part=part, spares=spares, every=every))


def test_assets_of_one_age_ask_at_the_same_check():
    # One spare serves the first of the X ~ Binomial(20, q) failures that the check finds.
    q = -math.expm1(-1 / 20)
    found = results("mtbf: 20 year, hidden: true, stock: 1", "lead_time: 14 d, sets: 20, ages: same").spares.parts["p"]
    assert found.fill_rate == pytest.approx((1 - (1 - q) ** 20) / (20 * q), abs=0.005)


def test_a_call_out_for_a_lost_group_needs_two_spares():
    assert (
        results("mtbf: 4 year, count: 3, needed: 2, shows: when_lost", "lead_time: 14 d").spares.parts["p"].stock == 2
    )


def test_a_hidden_unit_that_wears_is_new_only_at_a_check():
    # A life of 18 ± 0.9 months fails once between two-yearly checks, and lies failed for the other six.
    found = results(f"{WEARS.replace('0.3', '0.05')}, hidden: true", "lead_time: 1 d", "2 year").availability
    assert (found.failures_per_year, found.unplanned) == pytest.approx((0.5, 0.75), abs=0.002)


@pytest.mark.parametrize(
    ("part", "spares"),
    [
        (f"{WEARS}, stock: 1", "lead_time: 120 d"),
        ("mtbf: 4 year, count: 3, needed: 2, shows: when_lost, stock: 1", "lead_time: 14 d"),
        ("mtbf: 4 year, count: 3, needed: 2, stock: 4", "lead_time: 120 d, sets: 5, ages: same"),
    ],
    ids=["one unit that wears", "a lost group", "one age"],
)
def test_the_store_yields_what_is_printed(part, spares):
    found = compare(reportgen.results_dict(results(part, spares)), 40_000)
    assert [str(each) for each in found if each.is_miss] == []

"""The simulation itself, against closed forms and the results of an earlier, separate program. Illustrative data."""

import math

import pytest

import reportgen
from tests.described import results_of
from tests.simulation.estimates import simulate

CONTROL = """\
equipment: {id: control}
subsystems:
  - {id: radio, mtbf: 10000 h, check_time: 15 min, repair_time: 1 h}
  - id: power
    check_time: 5 min
    repair_time: 2 h
    parts: [{id: rectifier, count: 2, needed: 1, hidden: false, mtbf: 8000 h, part_cost: 500}]
  - {id: cooling, check_time: 5 min, repair_time: 30 min, parts: [{id: fan, count: 2, needed: 1, mtbf: 30000 h}]}
sequence: {method: rate_per_time}
services: [{id: quarterly, every: 3 month, checks: all}, {id: yearly, every: 1 year, shutdown: true}]
isolation: {}
availability: {delay: 4 h}
spares: {lead_time: 30 d, sets: 20}
"""
WORN_PAIR = """\
equipment: {id: worn-pair}
subsystems:
  - id: pumps
    check_time: 20 min
    repair_time: 2 h
    parts:
      - {id: pump, count: 2, needed: 1, life: {distribution: dn, mean: 12000 h, cv: 0.3}, level: 0.8,
         part_cost: 2000, failure_loss: 100000, service_cost: 200, replace_probability: 1}
services: [{id: quarterly, every: 3 month}]
policy: {horizon: 10 year, service: quarterly, inspection_cost: 100, degradation: wiener, iterations: 200}
availability: {delay: 4 h}
"""
UNEVEN = """\
equipment: {id: uneven}
subsystems:
  - {id: alarm, check_time: 30 min, repair_time: 1 h, service: short, parts: [{id: bell, mtbf: 5000 h, hidden: true}]}
services: [{id: short, every: 5 month}, {id: yearly, every: 1 year}]
tasks: [{id: grease, service: short, time: 1 h, materials: {grease: 1}}]
materials: [{id: grease, cost: 300}]
availability: {}
"""


def simulated(text, work=40_000):
    return simulate(reportgen.results_dict(results_of(text)), work)


def near(estimate):
    return pytest.approx(estimate.value, abs=3.5 * estimate.error)


@pytest.mark.parametrize(
    ("text", "expected"),
    [(CONTROL, {"failures": 3.63, "total_h": 21.8}), (WORN_PAIR, {"total_h": 4.97, "cost": 5015})],
    ids=["control", "worn pair"],
)
def test_it_repeats_the_earlier_program(text, expected):
    figures = simulated(text)
    assert expected == {name: near(figures[name]) for name in expected}


def test_a_hidden_failure_waits_out_the_real_gaps_of_5_5_and_2_months():
    figures = simulated(UNEVEN)
    down_h = sum(gap + 5000 * math.expm1(-gap / 5000) for gap in (3650, 3650, 1460))
    assert down_h == near(figures["unplanned_h"])
    assert (figures["labour_h"].value, figures["materials"].value) == pytest.approx((4.5, 900))


def test_the_store_meets_the_poisson_share_of_demands():
    text = CONTROL.replace("sets: 20", "sets: 20, confidence: 0.6")
    results = reportgen.results_dict(results_of(text))
    mean = 20 * 720 / 10000
    stock = results["spares"]["parts"]["radio"]["stock"]
    share = sum(math.exp(-mean) * mean**taken / math.factorial(taken) for taken in range(stock))
    assert share == near(simulate(results, 40_000)["fill_rate/radio"])

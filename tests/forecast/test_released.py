"""The key `combined` of earlier releases. Expected figures are plain sums over the parts, and a simulated store."""

import numpy as np
import pytest

import reportgen
from reportgen.forecast.poisson import backorders
from tests.described import results_of

# The fan fails most without maintenance, and hardly ever with it.
SITE = """
equipment: {id: site}
subsystems:
  - id: cooling
    check_time: 2 min
    repair_time: 10 min
    parts: [{id: fan, life: {distribution: dn, mean: 5000 h, cv: 0.3}, level: 0.5, replace_probability: 1}]
  - {id: radio, failure_rate: 20e-6 /h, check_time: 20 min, repair_time: 60 min}
  - {id: mast, failure_rate: 10e-6 /h, check_time: 60 min, repair_time: 240 min}
  - {id: earth, failure_rate: 5e-6 /h, check_time: 60 min, repair_time: 30 min}
sequence: {method: rate_per_time, stop: {coverage: 80 %}}
isolation: {symptoms: [{id: dead, faults: [cooling, radio, mast]}]}
crew: {specialists: 1, check_confidence: 0.9, max_restore_time: 1 h}
policy: {horizon: 10 year, interval: 1500 h, iterations: 300}
"""
STORE = """
equipment: {id: site}
subsystems: [{id: radio, mtbf: 20000 h, check_time: 5 min, repair_time: 1 h}]
services: [{id: yearly, every: 1 year, shutdown: true}]
availability: {required: 0.999, delay: 4 h}
spares: {lead_time: 1000 h}
"""


def combined(results):
    return reportgen.results_dict(results)["combined"]


def test_the_checks_and_the_search_are_weighted_by_the_failures_that_remain():
    results = results_of(SITE)
    fan = 1 / results.units.parts["fan"].mtbf_h
    assert fan < 10e-6
    assert results.sequence.stop.count == 1
    paths = {fault.id: fault for fault in results.isolation.faults}
    rates, repairs = {"fan": fan, "radio": 20e-6, "mast": 10e-6}, {"fan": 10, "radio": 60, "mast": 240}
    search = sum(rate * paths[id].time_min for id, rate in rates.items())
    restore = search + sum(rate * repairs[id] for id, rate in rates.items())
    assert combined(results)["remaining"] == pytest.approx(
        {
            "coverage": fan / (fan + 35e-6),
            "uncovered_share": 5e-6 / (fan + 35e-6),
            "search_time_min": search / (fan + 30e-6),
            "restore_time_min": restore / sum(rate * 0.9 ** paths[id].checks for id, rate in rates.items()),
        }
    )


def test_nothing_remains_when_the_policy_services_no_part():
    results = results_of(SITE.replace(", level: 0.5", "").replace("interval: 1500 h, ", "interval: 20 year, "))
    assert combined(results)["remaining"] is None


def test_one_spare_is_awaited_for_half_the_lead_time_when_it_is_gone():
    """With s = 1, B = m − 1 + exp(−m)."""
    results = results_of(STORE)
    demand = 1000 / 20000
    wait = 1000 * (demand - 1 + np.exp(-demand)) / demand
    assert results.spares.parts["radio"].stock == 1
    assert results.spares.parts["radio"].wait_h == pytest.approx(wait)
    found = combined(results)["with_stock"]
    assert found["value"] == pytest.approx(20000 / (20000 + 5 + wait))
    assert found["with_services"] == pytest.approx(found["value"] * (1 - 5 / 60 / 8760))
    assert results.availability.value == pytest.approx(20000 / 20005)


@pytest.mark.parametrize(("stock", "demand"), [(1, 0.4), (7, 3), (60, 55)])
def test_the_wait_is_that_of_a_simulated_store(stock, demand):
    """In lead times. Demand number i takes the part that demand number i − s ordered."""
    times = np.cumsum(np.random.default_rng(stock).exponential(1 / demand, 2_000_000))
    waits = np.maximum(0, times[:-stock] + 1 - times[stock:])
    assert backorders(stock, [demand]) / demand == pytest.approx(waits.mean(), rel=0.05)


# A life of 5000 h ± 1 % is found half gone at each third inspection.
RENEWED = """
equipment: {id: site}
subsystems:
  - id: cooling
    check_time: 6 min
    parts: [{id: fan, count: 2, repair_time: 3 h, life: {distribution: dn, mean: 5000 h, cv: 0.01}, level: 0.5}]
  - {id: radio, mtbf: 20000 h, check_time: 6 min, repair_time: 1 h}
policy: {horizon: 30500 h, interval: 1000 h, iterations: 200}
availability: {required: 0.999}
"""


@pytest.mark.parametrize("stocked", ["", "spares: {lead_time: 10 h}"])
@pytest.mark.parametrize("services", ["", "services: [{id: often, every: 1000 h, shutdown: true}]"])
def test_each_renewal_on_condition_stops_the_equipment_for_its_repair_time(stocked, services):
    results = results_of(f"{RENEWED}{stocked}\n{services}")
    share = 2 * 10 * 3 / 30500
    before = combined(results)["with_stock"]["with_services"] if stocked else results.availability.with_services
    expected = {"value": before * (1 - share), "hours_per_year": 8760 * share}
    assert combined(results)["with_renewals"] == pytest.approx(expected)
    assert results.availability.downtime.replacements == pytest.approx(8760 * share)


def test_a_standby_unit_takes_over_during_a_renewal():
    results = results_of(RENEWED.replace("count: 2", "count: 2, needed: 1, hidden: false"))
    assert (combined(results)["with_renewals"], results.availability.downtime.replacements) == (None, 0)

import heapq
import math
import random

import pytest

import reportgen
from tests.described import FEW_RECORDS, REDUNDANCY, results_of


def simulated(groups, hours, seed):
    """An event calendar over groups of (count, needed, mtbf, downtime, hours between checks or None)."""
    draw = random.Random(seed)
    working = [count for count, *_ in groups]
    events = [
        (draw.expovariate(1 / group[2]), index, -1) for index, group in enumerate(groups) for _ in range(group[0])
    ]
    heapq.heapify(events)
    now, up_hours, outages, failures, is_up = 0, 0, 0, 0, True
    while now < hours:
        time, index, change = heapq.heappop(events)
        up_hours += (time - now) * is_up
        now, (_, _, mtbf, downtime, interval) = time, groups[index]
        working[index] += change
        if change < 0:
            failures += 1
            noticed = math.ceil(now / interval) * interval if interval else now
            heapq.heappush(events, (noticed + downtime, index, 1))
        else:
            heapq.heappush(events, (now + draw.expovariate(1 / mtbf), index, -1))
        was_up, is_up = is_up, all(units >= group[1] for units, group in zip(working, groups, strict=True))
        outages += was_up and not is_up
    return up_hours / now, up_hours / outages


def test_the_reference_values():
    result = results_of(REDUNDANCY).availability
    assert result.value == pytest.approx(0.979097, abs=1e-6)
    assert result.outage_mtbf_h == pytest.approx(12942, abs=1)
    assert result.failure_mtbf_h == pytest.approx(1 / (1 / 20000 + 3 / 10000 + 2 / 8000))
    assert result.worst == ("fan", "radio", "rectifier")


@pytest.mark.parametrize("seed", range(3))
def test_an_event_simulation_agrees(seed):
    draw = random.Random(seed)
    groups = [
        (2, 2, draw.uniform(4000, 9000), 40, None),
        (4, draw.randint(2, 3), draw.uniform(500, 900), 40, None),
        (3, draw.randint(1, 2), draw.uniform(2000, 4000), 40, 730),
    ]
    parts = ", ".join(
        f"{{id: p{n}, count: {count}, needed: {needed}, mtbf: {mtbf} h, hidden: {bool(interval)}}}"
        for n, (count, needed, mtbf, _, interval) in enumerate(groups)
    )
    result = results_of(
        f"equipment: {{id: x}}\nsubsystems: [{{id: s, repair_time: 10 h, parts: [{parts}]}}]\n"
        "services: [{id: monthly, every: 1 month}]\navailability: {delay: 30 h}\n"
    ).availability
    value, between_outages = simulated(groups, 8e6, seed)
    assert 1 - result.value == pytest.approx(1 - value, rel=0.08)
    assert result.outage_mtbf_h == pytest.approx(between_outages, rel=0.06)


def test_a_hidden_part_that_nothing_checks_leaves_the_availability_unknown():
    results = results_of(REDUNDANCY.replace("services: [{id: quarterly, every: 3 month}]\n", ""))
    assert (results.availability.value, results.availability.outage_mtbf_h) == (None, None)
    assert [(problem.severity, problem.field_name) for problem in results.problems] == [
        ("unmet", "subsystems[2].parts[0]")
    ]


def test_a_hidden_failure_waits_for_the_most_frequent_service_that_checks_it():
    text = REDUNDANCY.replace("services: [", "services: [{id: weekly, every: 1 week}, {id: monthly, every: 1 month}, ")
    result = results_of(text.replace("id: cooling", "id: cooling\n    service: monthly")).availability
    assert result.parts["fan"].check_interval_h == 730


def test_the_advice_meets_the_requirement_and_a_tenth_more_does_not():
    def result(required, delay=4, every=2190):
        text = REDUNDANCY.replace("delay: 4 h", f"required: {required}, delay: {delay} h")
        return results_of(text.replace("3 month", f"{every} h")).availability

    interval = result(0.995).ways_to_meet.check_interval_h
    assert [result(0.995, every=interval * more).met for more in (1, 1.11)] == [True, False]
    delay = result(0.977, delay=48).ways_to_meet.delay_h
    assert [result(0.977, delay * more).met for more in (1, 1.2)] == [True, False]
    hopeless = result(0.99999).ways_to_meet
    assert (hopeless.delay_h, hopeless.check_interval_h) == (None, None)
    assert hopeless.at_best == pytest.approx(20000 / 20001, abs=1e-6)


def test_services_that_stop_the_equipment_count_apart_unless_the_basis_is_total():
    text = REDUNDANCY.replace("3 month", "3 month, shutdown: true").replace("delay:", "required: 0.97835, delay:")
    results = results_of(text)
    assert results.availability.with_services == pytest.approx(0.979097 * (1 - 4 * 0.5 / 8760), abs=1e-6)
    assert results.availability.met
    assert "availability.unmet_with_services" in [each.code for each in results.notes]
    assert results.availability.total == pytest.approx(results.availability.unplanned - 4 * 0.5 / 8760)
    judged = results_of(text.replace("delay:", "basis: total, delay:"))
    assert [(each.value, each.met) for each in judged.requirements] == [(results.availability.total, False)]


def test_the_search_counts_in_the_downtime_and_the_usage_in_the_rate():
    results = results_of(
        "equipment: {id: x, usage: 50 %}\nsubsystems:\n"
        "  - {id: a, mtbf: 1000 h, check_time: 30 min, repair_time: 1 h}\n"
        "  - {id: b, mtbf: 1000 h, check_time: 50 min, repair_time: 1 h}\n"
        "isolation: {}\navailability: {delay: 2 h}\n"
    )
    assert results.availability.value == pytest.approx((2000 / 2003.5) ** 2, rel=1e-12)


WEARING = """\
equipment: {id: x}
subsystems:
  - id: s
    repair_time: 5 h
    check_time: 5 min
    parts: [{id: p, life: {distribution: dn, mean: 10000 h, cv: 0.5}, level: 0.5, replace_probability: 0.5}]
policy: {horizon: 20 year, interval: 3000 h, degradation: wiener}
availability:
spares: {lead_time: 1 year, sets: 100}
"""


def test_the_ordered_policy_sets_the_failures_and_the_demand():
    """Such an element has 3.73 failures and 19.84 services in 20 years."""
    results = results_of(WEARING)
    assert 1 - results.availability.value == pytest.approx(3.73 * 5 / 175200, rel=0.02)
    assert results.spares.parts["p"].demand == pytest.approx(100 * (3.73 + 19.84 / 2) / 20, rel=0.02)


def test_a_policy_s_own_element_is_no_part_even_with_the_same_id():
    own = "elements: [{id: p, life: {distribution: dn, mean: 10000 h, cv: 0.5}, level: 0.5}], iterations: 200, horizon"
    assert results_of(WEARING.replace("horizon", own)).availability.failure_mtbf_h == pytest.approx(10000)


def test_a_life_from_few_records_gives_a_wide_range_and_a_larger_stock():
    text = (
        "equipment: {id: x}\nsubsystems: [{id: s, repair_time: 10 h, parts: [{id: p, life: {records: log.csv}}]}]\n"
        "availability: {required: 0.9992}\nspares: {lead_time: 1 year, sets: 100}\n"
    )
    results = results_of(text, log=FEW_RECORDS)
    fit, stock = results.availability.with_fit_uncertainty, results.spares.parts["p"]
    assert 1 - fit.low > 2 * (1 - fit.high)
    assert "availability.uncertain" in [problem.code for problem in results.problems]
    assert stock.stock > stock.demand + 2 * math.sqrt(stock.demand)


def test_a_part_without_a_repair_time_is_refused_at_its_place():
    with pytest.raises(reportgen.InputError) as raised:
        results_of(REDUNDANCY.replace(", repair_time: 2 h", ""))
    assert [(each.code, each.place.line) for each in raised.value.problems] == [("tree.needs_repair_time", 6)]

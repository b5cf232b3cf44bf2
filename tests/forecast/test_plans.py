"""The figures of small plans, against closed forms and the results of an event simulation that was written apart."""

import math

import pytest

import reportgen
from tests.described import results_of
from tests.forecast.plans import CONTROL, LONE_STORE, RELIEF_VALVE, REPLACED_BELT, STANDBY, UNEVEN, WORN_PAIR

WHEN_LOST = WORN_PAIR.replace("needed: 1,", "needed: 1, shows: when_lost,")


@pytest.mark.parametrize(
    ("text", "hours", "error"),
    [
        (CONTROL, 21.8, 0.3),
        (WORN_PAIR, 4.97, 0.12),
        (WHEN_LOST, 0.082, 0.002),
        (UNEVEN, 149.9, 1.3),
        (STANDBY, 84.7, 0.6),
    ],
    ids=["control", "worn pair", "when lost", "uneven", "standby"],
)
def test_the_downtime_is_the_simulated_one_and_its_causes_add_up(text, hours, error):
    saved = reportgen.results_dict(results_of(text))["availability"]
    causes = saved["downtime"]
    assert sum(causes.values()) == pytest.approx(hours, abs=2 * error)
    assert sum(causes.values()) == pytest.approx(8760 * (1 - saved["total"]))
    assert causes["repairs"] + causes["undetected"] + causes["spares"] == pytest.approx(8760 * (1 - saved["unplanned"]))


def test_the_simulated_failures_and_cost():
    assert results_of(CONTROL).availability.failures_per_year == pytest.approx(3.63, abs=0.005)
    assert results_of(UNEVEN).availability.failures_per_year == pytest.approx(0.201, abs=0.004)
    worn = results_of(WORN_PAIR)
    assert worn.costs.per_year == pytest.approx(5015, abs=52)
    # The policy's own simulation mends a hidden failure at once, and so uses a few more pumps.
    assert 8760 * worn.policy.ordered.cost_per_h.value == pytest.approx(5015, rel=0.05)
    never_inspected = results_of(WORN_PAIR.replace(" level: 0.8,", "").replace("service: quarterly, ", ""))
    assert 8760 * worn.policy.no_maintenance.cost_per_h.value == pytest.approx(never_inspected.costs.per_year, rel=0.25)


@pytest.mark.parametrize("policy", ["policy: {horizon: 12 year, iterations: 2000}\n", ""], ids=["policy", "none"])
def test_a_task_that_replaces_a_part_changes_its_failures_stock_and_downtime(policy):
    results = results_of(REPLACED_BELT.replace("policy: {horizon: 12 year, iterations: 2000}\n", policy))
    # A second failure within the three months is out of reach.
    mtbf = 2190 / -math.expm1(-((2190 / 16000) ** 3))
    assert results.availability.parts["belt"].mtbf_h == pytest.approx(mtbf, rel=1e-3)
    assert results.spares.parts["belt"].per_year == pytest.approx(40 * 8760 / mtbf, rel=1e-3)
    assert results.availability.downtime.replacements == pytest.approx(4 * 0.5)
    assert results.problems == ()


@pytest.mark.parametrize(
    ("old", "new", "hours"),
    [
        ("every: 3 month}", "every: 3 month, shutdown: true}", 0),
        ("every: 3 month}", "every: 3 month}, {id: year, every: 1 year, shutdown: true}", 1.5),
        ("time: 30 min,", "time: 30 min, state: running,", 0),
        ("[{id: belt, part_number: VB-1400, life", "[{id: belt, count: 2, needed: 1, life", 0),
        ("service: q,", "every: 2 month,", 3),
    ],
)
def test_a_replacement_stops_the_equipment_once_and_only_if_it_must(old, new, hours):
    assert old in REPLACED_BELT
    assert results_of(REPLACED_BELT.replace(old, new)).availability.downtime.replacements == pytest.approx(hours)


def test_occasional_work_of_a_service_that_only_includes_a_shutdown_stops_nothing():
    text = (
        "equipment: {id: x}\nservices: [{id: a, every: 1 month, shutdown: true}, {id: b, every: 6 month}]\n"
        "tasks: [{id: oil, service: a, time: 10 min}, {id: paint, every: 1 year, time: 5 h}]\n"
    )
    assert results_of(text).programme.shutdown_h_per_year == pytest.approx(12 * 10 / 60)
    assert results_of(
        text.replace("6 month", "6 month, shutdown: true")
    ).programme.shutdown_h_per_year == pytest.approx(7)


def test_the_waits_for_spares_are_in_the_one_verdict():
    results = results_of(LONE_STORE)
    availability = results.availability
    assert availability.value > 0.9995 > availability.unplanned
    assert [(each.code, each.value, each.met) for each in results.requirements] == [
        ("availability.required", availability.unplanned, False)
    ]
    assert not availability.met
    assert "holding more spares" in results.problems[0].text.en
    assert results_of(LONE_STORE.replace("120 d}", "120 d, confidence: 0.999}")).availability.met


def test_standby_equipment_starts_with_the_chance_that_its_battery_lasted():
    assert results_of(STANDBY).availability.on_demand == pytest.approx(0.977, abs=5e-4)
    unsaid = results_of(STANDBY.replace("standby: true, ", ""))
    assert (unsaid.availability.on_demand, [each.code for each in unsaid.notes]) == (None, ["availability.ask_standby"])
    assert results_of(STANDBY.replace("standby: true", "standby: false")).notes == ()


def test_a_weekly_test_run_finds_a_failure_at_rest_sooner():
    run = "tasks: [{id: run, every: 1 week, time: 10 min, state: running}]\n"
    often, seldom = (results_of(text).availability.downtime.undetected for text in (STANDBY + run, STANDBY))
    # A failure waits half a week, less when a start comes first.
    assert often == pytest.approx(0.25 * 84 * (1 - 168 / 3 / 722) * 722 / 730, rel=0.02)
    assert seldom > 4 * often


@pytest.mark.parametrize(("required", "met"), [(0.98, True), (0.99, False)])
def test_a_part_that_stops_nothing_is_judged_on_its_own(required, met):
    results = results_of(RELIEF_VALVE.replace("stops: false", f"stops: false, required: {required}"))
    fall = 8760 / 300000
    assert (results.availability.total, results.availability.downtime.total_h) == (1, 0)
    own = results.requirements[1]
    assert (own.code, own.id, own.met) == ("parts.required", "relief", met)
    assert own.value == pytest.approx(-math.expm1(-fall) / fall, abs=1e-5)
    assert [each.code for each in results.problems] == ["availability.part_unmet_hidden"] * (not met)


def test_an_unchecked_part_that_stops_nothing_leaves_the_equipment_s_availability_known():
    results = results_of(RELIEF_VALVE.replace("every: 1 year", "every: 1 year, checks: none"))
    assert (results.availability.unplanned, results.availability.parts["relief"].unplanned) == (1, None)
    assert "availability.unchecked_alone" in [each.code for each in results.problems]


def test_each_failure_takes_its_own_path_through_the_chart():
    results = results_of(
        "equipment: {id: x}\nsubsystems:\n"
        "  - {id: a, mtbf: 1000 h, check_time: 6 min, repair_time: 1 h}\n"
        "  - {id: b, mtbf: 9000 h, check_time: 30 min, repair_time: 1 h}\n"
        "  - {id: c, mtbf: 50000 h, check_time: 60 min, repair_time: 1 h}\n"
        "isolation: {}\ncrew: {specialists: 1, check_confidence: 0.9}\navailability: {delay: 2 h}\n"
    )
    restore = {1000: 2 + 1.1 / 0.9, 9000: 2 + 1.6 / 0.81, 50000: 2 + 1.6 / 0.81}
    assert results.availability.unplanned == pytest.approx(math.prod(up / (up + down) for up, down in restore.items()))


def test_the_charts_weigh_the_failures_that_call_someone_out():
    def weights(text):
        return {fault.id: fault.weight for fault in results_of(text).isolation.faults}

    assert weights(CONTROL) == pytest.approx({"radio": 1e-4, "rectifier": 2 / 8000, "fan": 2 / 30000 / 1000})
    # The pair is lost about once in (T/U)² intervals.
    lost = weights(CONTROL.replace("needed: 1, mtbf: 30000", "needed: 1, shows: when_lost, mtbf: 30000"))["fan"]
    assert lost == pytest.approx((1 - math.exp(-2190 / 30000)) ** 2 / 2190, rel=0.01)
    without_work = CONTROL[: CONTROL.index("services:")] + "isolation: {}\n"
    assert weights(without_work)["fan"] == pytest.approx(2 / 30000)

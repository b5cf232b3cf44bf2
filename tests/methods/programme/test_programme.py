"""The programme against sums done by hand."""

import random
from dataclasses import replace

import pytest

from reportgen.builder.diff import compare
from reportgen.language import Language
from reportgen.methods.policy.ordered import Occasion
from reportgen.methods.programme import calculate
from tests.described import results_of
from tests.methods.programme.cases import REFERENCE, wearing

PLAIN = "equipment: {id: plain}\n"


def found(results):
    return [(problem.severity, problem.code) for problem in results.problems]


def test_the_reference_values():
    results = results_of(REFERENCE)
    programme = results.programme
    expected = {
        "weekly": (168, 50.143, 15, 0.25, 1),
        "to-1": (4380, 1, 80, 1.3333, 1),
        "to-2": (8760, 1, 167, 3.7833, 2),
    }
    for id, each in programme.services.items():
        assert (each.interval_h, each.per_year, each.time_min, each.labour_h, each.people) == pytest.approx(
            expected[id], 1e-4
        )
    assert [len(each.checks) for each in programme.services.values()] == [0, 2, 4]
    assert programme.services["to-1"].checks == ("battery", "engine")
    assert programme.labour_h_per_year == pytest.approx(17.930, abs=5e-4)
    used = {id: each.per_year for id, each in programme.materials.items()}
    assert used == pytest.approx({"oil": 18, "oil-filter": 2, "coolant": 4})
    assert found(results) == []


def test_a_service_stops_by_its_own_criteria():
    # By failures a minute: battery 30 %, engine 70 %, control 90 %.
    programme = results_of(REFERENCE.replace("checks: planned", "checks: {coverage: 85 %}")).programme
    assert programme.services["to-1"].checks == ("battery", "engine", "control")
    late = results_of(REFERENCE.replace("checks: planned", "checks: {coverage: 85 %, time_limit: 6 min}"))
    assert late.programme.services["to-1"].checks == ("battery",)
    assert [severity for severity, _ in found(late)] == ["unmet"]


def test_a_check_that_is_never_done_and_a_service_that_is_too_long_are_unmet():
    results = results_of(REFERENCE.replace("500 h}", "500 h, checks: none, max_time: 139 min}"))
    assert results.programme.unscheduled == ("control", "alternator")
    assert found(results) == [("unmet", "programme.unscheduled"), ("unmet", "programme.too_long")]


def test_a_service_that_is_too_long_only_with_its_occasional_work_is_a_warning():
    results = results_of(REFERENCE.replace("500 h}", "500 h, max_time: 167 min}"))
    assert found(results) == [("warning", "programme.sometimes_too_long")]


@pytest.mark.parametrize(
    ("every", "occasion"), [("20 month", ("to-2", 1, 8760)), ("10 week", ("weekly", 10, 1680)), ("2 d", (None, 1, 48))]
)
def test_a_task_with_its_own_interval_is_never_late(every, occasion):
    programme = results_of(REFERENCE.replace("3 year", every)).programme
    coolant = programme.operations[-1]
    assert (coolant.service, coolant.every, coolant.interval_h) == occasion
    assert programme.materials["coolant"].per_year == pytest.approx(12 * 8760 / occasion[2])
    assert programme.services["to-2"].time_min == 167


def test_services_of_one_interval_are_done_once():
    results = results_of(REFERENCE.replace("every: 1 year", "every: 6 month"))
    assert [each.per_year for each in results.programme.services.values()] == pytest.approx([8760 / 168 - 2, 0, 2])
    assert found(results) == [("warning", "programme.never_alone")]


def test_a_missing_time_is_told_where_a_limit_rests_on_it():
    text = (
        PLAIN + "subsystems: [{id: a}, {id: b, check_time: 5 min}]\nservices: [{id: s, every: 1 year, max_time: 1 h}]"
    )
    results = results_of(text)
    assert results.programme.services["s"].untimed == ("a",)
    assert found(results) == [("warning", "programme.untimed")]


def test_a_longer_service_inherits_preparation_and_shutdown():
    programme = results_of(
        PLAIN
        + """services:
  - {id: a, every: 3 month, shutdown: true, preparation: [{action: Isolate, time: 5 min}]}
  - {id: b, every: 6 month}
  - {id: c, every: 1 year, preparation: []}
tasks: [{id: t, service: a, time: 10 min}, {id: u, service: b, time: 1 h}]"""
    ).programme
    assert [each.time_min for each in programme.services.values()] == [15, 75, 70]
    assert programme.shutdown_h_per_year == pytest.approx(4 * 15 / 60)


def test_an_inspected_subsystem_joins_the_service_with_its_prerequisites():
    programme = results_of(wearing("service: monthly")).programme
    assert programme.services["monthly"].checks == ("psu", "cooling")
    assert programme.labour_h_per_year == pytest.approx((12 * 15 + 30) / 60)


def test_an_inspection_at_every_third_service_is_not_counted_twice_at_the_longer_one():
    programme = results_of(wearing("interval: 100 d")).programme
    assert programme.services["monthly"].checks == ()
    assert programme.check_intervals_h == {"psu": 2190, "cooling": 2190, "radio": 8760}
    assert programme.labour_h_per_year == pytest.approx((4 * 15 + 30) / 60)


def test_a_calendar_renewal_takes_the_time_of_every_unit():
    results = results_of(wearing("service: monthly"))
    ordered = replace(
        results.policy.ordered, strategy="calendar", interval_h=17520, occasion=Occasion("yearly", 8760, 2)
    )
    programme = calculate(results.description, results.services, ["psu", "cooling", "radio"], ordered)
    assert programme.labour_h_per_year == pytest.approx((45 + 3 * 20 / 2) / 60)


def test_the_years_labour_is_that_of_a_walk_through_the_months():
    rng = random.Random(1)
    for _ in range(10):
        months = sorted(rng.sample([1, 2, 6, 12, 24], 3))
        tasks = [(rng.randrange(3), rng.randint(1, 90), rng.randint(1, 3)) for _ in range(5)]
        text = f"{PLAIN}services: {[{'id': f's{m}', 'every': f'{m} month'} for m in months]}\ntasks: " + str(
            [
                {"id": f"t{n}", "service": f"s{months[s]}", "time": f"{t} min", "people": p}
                for n, (s, t, p) in enumerate(tasks)
            ]
        )
        minutes = sum(time * people for month in range(1, 25) for s, time, people in tasks if month % months[s] == 0)
        assert results_of(text).programme.labour_h_per_year == pytest.approx(minutes / 60 / 2)


def test_a_longer_service_restarts_the_count_of_a_shorter_one():
    def months(*intervals):
        text = (
            f"{PLAIN}services: {[{'id': id, 'every': f'{n} month'} for id, n in zip('abc', intervals, strict=False)]}"
        )
        services = results_of(text).programme.services
        return sorted((round(hours / 730, 6), id) for id, each in services.items() for hours in each.first_year_h)

    assert months(4, 6) == [(4, "a"), (6, "b"), (10, "a"), (12, "b")]
    assert months(3, 6, 24) == [(3, "a"), (6, "b"), (9, "a"), (12, "b")]


def test_diff_reports_a_task_and_a_check_that_moved(tmp_path):
    moved = REFERENCE.replace("oil, service: to-1", "oil, service: to-2").replace("12 min}", "12 min, service: weekly}")
    for name, text in (("old", REFERENCE), ("new", moved)):
        (tmp_path / f"{name}.yaml").write_text(text, encoding="utf-8")
    lines = compare(tmp_path / "old.yaml", tmp_path / "new.yaml", Language("en")).splitlines()
    assert any(line.endswith("oil. Service | to-1 | to-2 |") for line in lines)
    assert any(line.endswith("control. Service | — | weekly |") for line in lines)


def test_a_service_that_fills_its_interval_is_a_warning():
    results = results_of(PLAIN + "services: [{id: s, every: 6 h}]\ntasks: [{id: t, service: s, time: 8 h}]")
    assert found(results) == [("warning", "programme.fills_interval")]


def test_a_policys_own_element_is_not_the_part_of_the_same_id():
    element = "{id: fan, life: {distribution: dn, mean: 9000 h, cv: 0.2}, level: 0.5}"
    monthly = results_of(wearing(f"service: monthly, elements: [{element}]")).programme.services["monthly"]
    assert (monthly.checks, monthly.untimed) == ((), ("fan",))

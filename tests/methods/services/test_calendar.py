"""The calendar against a day-by-day simulation, and against dates counted by hand."""

import numpy as np
import pytest

from reportgen.methods.cycles import Cycle, merged
from reportgen.methods.distributions import DN
from reportgen.methods.policy.plans import ReplacementRule
from reportgen.methods.policy.renewals import simulate
from reportgen.methods.services.calendar import Calendar
from tests.described import results_of
from tests.methods.services.day_by_day import DAY_H, USAGE, YEAR, draw, included_by, visits

PLAIN = "equipment: {id: x}\n"
MONTH_H = 730
# Illustrative data.
UNEVEN = """\
equipment: {id: uneven}
subsystems:
  - {id: alarm, check_time: 30 min, service: short, parts: [{id: detector, mtbf: 100000 h, hidden: true}]}
  - id: drive
    check_time: 30 min
    parts: [{id: bearing, life: {distribution: dn, mean: 15000 h, cv: 0.4}, level: 0.65}]
services: [{id: short, every: 5 month, shutdown: true}, {id: yearly, every: 1 year, shutdown: true}]
tasks: [{id: grease, service: short, time: 1 h, materials: {grease: 1}}]
materials: [{id: grease, cost: 300}]
policy: {horizon: 20 year, service: short, inspection_cost: 200, degradation: wiener, iterations: 4000}
"""


def described(works):
    tasks = [{"id": work.id, "service": work.id, "time": f"{60 * n} min"} for n, work in enumerate(works, 1)]
    services = [work.typed() for work in works]
    return results_of(f"equipment: {{id: x, usage: {USAGE}}}\nservices: {services}\ntasks: {tasks}")


def check_against_the_days(seed):
    works = draw(seed)
    results = described(works)
    calendar, programme = Calendar.of_services(results.description), results.programme
    for id, days in visits(works, 3 * YEAR, is_new=True).items():
        assert [hours / DAY_H for hours in calendar.visits(id, 3 * YEAR * DAY_H, is_new=True)] == pytest.approx(days), (
            id
        )
    years, longer = 24, included_by(works)
    later = visits(works, years * YEAR, is_new=False)
    labour = 0
    for hours, work in enumerate(works, 1):
        # The count may stop part of the way through a cycle.
        assert programme.services[work.id].per_year * years == pytest.approx(len(later[work.id]), rel=0.01, abs=2)
        labour += hours * sum(len(later[each.id]) for each in (work, *longer[work.id])) / years
    assert programme.labour_h_per_year == pytest.approx(labour, rel=0.03)


@pytest.mark.parametrize("seed", range(30))
def test_the_calendar_is_that_of_a_day_by_day_simulation(seed):
    check_against_the_days(seed)


@pytest.mark.slow
def test_more_calendars():
    for seed in range(30, 150):
        check_against_the_days(seed)


def test_five_and_twelve_months_make_three_visits_a_year():
    results = results_of(UNEVEN)
    programme = results.programme
    assert [each.per_year for each in programme.services.values()] == pytest.approx([2, 1])
    assert (programme.labour_h_per_year, programme.materials_cost_per_year) == pytest.approx((6, 900))
    assert programme.check_cycle("alarm").gaps_h == pytest.approx((5 * MONTH_H, 5 * MONTH_H, 2 * MONTH_H))
    policy = results.policy.ordered
    assert policy.inspections == 60
    # An event simulation of the printed plan gave 0.201 failures a year, of which the detector's are 8760/100 000.
    assert policy.failures.value / 20 == pytest.approx(0.201, rel=0.04)


def one_unit(kind, visits_h, age, level, horizon, rng):
    """Its failures and services, event by event."""
    new, counts = 0, [0, 0]
    while True:
        life = DN(1000, 0.5).draw(rng, 1)[0]
        ahead = [time for time in visits_h if time > new]
        due = {
            "calendar": ahead[0],
            "linear": next(time for time in [*ahead, np.inf] if time > new + level * life),
            "age_at_service": max((time for time in ahead if time <= new + age), default=ahead[0]),
        }[kind]
        new, is_service = min(new + life, due), due < new + life
        if new > horizon:
            return counts
        counts[int(is_service)] += 1


@pytest.mark.parametrize("kind", ["calendar", "linear", "age_at_service"])
def test_the_policy_is_simulated_at_the_real_visits(kind):
    cycle, rng = Cycle(1200, (500, 1000, 1200)), np.random.default_rng(1)
    rule = ReplacementRule(kind, 500, 0.6, visits=cycle)
    if kind == "age_at_service":
        rule = ReplacementRule.at_age(1000, 500, cycle)
    times = [turn * 1200 + time for turn in range(8) for time in (500, 1000, 1200)]
    plain = np.array([one_unit(kind, times, 1000, 0.6, 6000, rng) for _ in range(800)])
    simulated = np.array(simulate(DN(1000, 0.5), [rule], 6000, 20_000, rng)).mean((1, 2))
    assert np.all(abs(simulated - plain.mean(0)) <= 4 * plain.std(0) / 800**0.5 + 1e-9)


@pytest.mark.parametrize(
    ("usage", "timing", "per_year", "first_year"),
    [
        ("30000 km/year", "every: 1 year, every_operating: 10000 km", 3, [4, 8, 12]),
        ("1609.344 km/month", "every_operating: 6000 mi", 2, [6, 12]),
        ("[600 h/year, 12 starts/year]", "every_operating: 300 h or 4 starts", 3, [4, 8, 12]),
        ("600 h/year", "first: 25 h, every_operating: 200 h", 3, [0.5, 4.5, 8.5]),
        ("600 h/year", "once: [100 h, 1 month]", 0, [1]),
        ("600 h/year", "every: 1 month, months: Nov-Feb", 4, [1, 2, 11, 12]),
        ("600 h/year", "months: [квітень, 10]", 2, [4, 10]),
        ("600 h/year", "every: 2 year, months: 10", 0.5, []),
        ("600 h/year", "every: 1 year, months: 10", 1, [10]),
        ("600 h/year", "when: After a storm, per_year: 2", 2, []),
        ("600 h/year", "when: After a storm", 0, []),
        ("600 h/year", "every_operating: 5000 km", 0, []),
        ("5000 km/year", "every_operating: 250 h", 0, []),
    ],
)
def test_services_and_tasks_take_the_same_timing(usage, timing, per_year, first_year):
    head = f"equipment: {{id: x, usage: {usage}}}\n"
    task = results_of(f"{head}tasks: [{{id: t, time: 1 h, {timing}}}]").programme
    service = results_of(f"{head}services: [{{id: s, {timing}}}]\ntasks: [{{id: t, time: 1 h, service: s}}]").programme
    for programme, dated in ((task, task.operations[0]), (service, service.services["s"])):
        assert programme.labour_h_per_year == pytest.approx(per_year)
        assert [hours / MONTH_H for hours in dated.first_year_h] == pytest.approx(first_year)


def test_a_service_within_its_tolerance_waits_for_the_longer_one():
    text = PLAIN + "services: [{id: a, every: 90 d, tolerance: %s}, {id: b, every: 1 year}]"
    assert [results_of(text % share).programme.services["a"].per_year for share in (0.05, 0.06)] == pytest.approx(
        [4, 3]
    )


@pytest.mark.parametrize(
    ("timing", "occasion"),
    [
        ("every: 11 month", ("month", 11)),
        ("every: 350 d, tolerance: 5 %", ("year", 1)),
        ("every: 11 month, tolerance: 10 %", ("month", 11)),
        ("every: 58 d, tolerance: 10 %", ("month", 2)),
        ("every: 58 d, tolerance: 4 %", ("month", 1)),
    ],
)
def test_a_task_is_late_only_within_its_tolerance(timing, occasion):
    services = "services: [{id: month, every: 1 month}, {id: year, every: 1 year}]\n"
    (task,) = results_of(f"{PLAIN}{services}tasks: [{{id: t, {timing}}}]").programme.operations
    assert (task.service, task.every) == occasion


def test_what_each_service_includes():
    programme = results_of(
        """equipment: {id: x}
subsystems: [{id: engine, check_time: 1 h}]
services:
  - {id: storm, when: After a storm, per_year: 2, checks: all}
  - {id: run-in, once: 50 h, includes: half}
  - {id: winter, months: 10}
  - {id: year, every: 1 year, every_operating: 20000 km}
  - {id: far, every_operating: 10000 km}
  - {id: near, every_operating: 5000 km}
  - {id: half, every: 6 month}
  - {id: day, every: 1 d}"""
    ).programme
    assert {id: each.includes[:-1] for id, each in programme.services.items()} == {
        "day": (),
        "half": ("day",),
        "year": ("day", "near", "half", "far"),
        "near": (),
        "far": ("near",),
        "winter": (),
        "run-in": ("day", "half"),
        "storm": (),
    }
    assert [id for id, each in programme.services.items() if each.checks] == ["year", "storm"]
    assert programme.labour_h_per_year == pytest.approx(3)


def test_cycles_merge_and_thin_out():
    uneven = merged([Cycle.regular(4), None, Cycle.regular(6)])
    assert uneven == Cycle(12, (4, 6, 8, 12))
    assert uneven.every(3).times(24) == [8, 18]
    assert uneven.every(4) == Cycle.regular(12)

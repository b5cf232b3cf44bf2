"""What the log gives the rates and the lives, against counts by hand and logs drawn from known lives."""

import math

import pytest

import reportgen
from reportgen.document.compose import compose
from reportgen.document.log.section import part
from tests.log.fleets import ONE, drawn_failures, drawn_wear, save
from tests.sources import source_faults
from tests.support import check_part

OVERHAUL = "services: [{id: overhaul, every: 1 year}]\ntasks: [{id: belts, service: overhaul, replaces: [belt]}]\n"
WEAR = "parameter: {name: Play, nominal: 2, limit: 7, unit: mm}"


def described(belt, rest=ONE, usage="8 h/d"):
    schedule = "" if "services" in rest else "services: [{id: to-1, every: 1 year}]\n"
    head = f"equipment: {{id: x, usage: {usage}}}\n"
    return f"{head}subsystems: [{{id: drive, parts: [{{id: belt, {belt}}}]}}]\n{schedule}{rest}"


def calculated(folder, belt, log, rest=ONE, **options):
    return reportgen.calculate(save(folder, described(belt, rest), log, **options))


def life_of(results):
    return results.description.subsystems[0].parts[0].life


def ages(results):
    records = life_of(results).records
    rows = zip(records.times, records.failed, records.counts, strict=True)
    return sorted((age, failed) for age, failed, count in rows for _ in range(count))


def codes(results):
    return [each.code for each in results.problems if each.code.startswith("log.")]


def weibull(rng):
    return 3000 * rng.weibull(2.5)


@pytest.mark.parametrize("options", [{}, {"overhaul_days": 365}, {"overhaul_days": 365, "log_from": 500}], ids=str)
def test_the_ages_are_those_that_the_units_really_reached(options, tmp_path):
    assets, log, lives = drawn_failures(1, weibull, assets=8, **options)
    results = calculated(tmp_path, "count: 2, life: {log: failures}", log, f"{OVERHAUL}assets: {assets}")
    assert ages(results) == sorted((round(age, 1), failed) for age, failed in lives)
    assert results.log.parts["belt"].left_out == (16 if "log_from" in options else 0)


def intervals_that_hold(seeds, folder):
    """For each of four parameters, how many of its 95 % intervals hold the true value."""
    held = dict.fromkeys(("scale", "shape", "mean", "cv"), 0)
    for seed in seeds:
        assets, log, _ = drawn_failures(seed, weibull, overhaul_days=365, log_from=200 * (seed % 2))
        belt = "count: 2, life: {log: failures, distribution: weibull}"
        found = calculated(folder, belt, log, f"{OVERHAUL}assets: {assets}").lives["belt"].fits["weibull"].intervals
        assets, log = drawn_wear(seed, 5000, 0.3)
        worn = calculated(folder, f"life: {{log: readings}}, {WEAR}", log, f"assets: {assets}").lives["belt"].fits["dn"]
        truth = [
            (found, "scale", 3000),
            (found, "shape", 2.5),
            (worn.intervals, "mean", 5000),
            (worn.intervals, "cv", 0.3),
        ]
        for intervals, name, value in truth:
            assert intervals[name].value == pytest.approx(value, rel=0.25)
            held[name] += intervals[name].low <= value <= intervals[name].high
    return held


def test_logs_drawn_from_known_lives_give_them_back(tmp_path):
    # Of 20 sound intervals, fewer than 17 hold once in 60 trials.
    assert sum(intervals_that_hold(range(5), tmp_path).values()) >= 17


@pytest.mark.slow
def test_their_intervals_hold_about_as_often_as_they_say(tmp_path):
    assert min(intervals_that_hold(range(5, 65), tmp_path).values()) >= 52


def test_a_rate_takes_the_logs_failures_and_hours(tmp_path):
    log = "A,2026-03-01,500,failure,belt,,, A,2026-03-01,500,failure,belt,,, A,2026-05-01,1000,failure,belt,,,"
    results = calculated(tmp_path, "count: 2, mtbf: 800 h", log)
    found = reportgen.results_dict(results)["log"]["parts"]["belt"]
    assert (found["failures"], found["replacements"], found["operating_h"], results.log.repeats) == (2, 0, 2000, 1)
    assert results.tree.parts["belt"].unit_rate_per_h == pytest.approx((math.log(2) + 2) / (math.log(2) * 800 + 2000))
    # A Poisson count of mean 2.5 is 0 with probability 0.082, and over 5 and 6 with 0.042 and 0.014.
    assert (found["expected"]["failures"], found["expected"]["low"], found["expected"]["high"]) == (2.5, 0, 6)
    assert calculated(tmp_path, "count: 2", log).tree.parts["belt"].unit_rate_per_h == pytest.approx(2 / 2000)


def test_a_log_of_services_alone_invents_no_rate(tmp_path):
    assert calculated(tmp_path, "count: 2", "A,2026-03-01,500,service,to-1,,,").tree.parts["belt"].rate_per_h is None


def test_the_watch_ends_where_the_asset_says_with_its_meter_projected(tmp_path):
    assets = """assets:
      - {asset: A, in_service: 2026-01-01, log_until: 2026-01-31}
      - {asset: B, in_service: 2026-01-01, retired: 2026-01-11, usage: 3 h/d}
      - {asset: C, in_service: 2026-01-01, log_from: 2026-01-06}"""
    log = (
        "A,2026-01-11,20,meter,,,, C,2026-01-11,100,meter,,,, C,2026-01-21,150,meter,,,, B,2026-01-20,,failure,belt,,,"
    )
    results = calculated(tmp_path, "mtbf: 900 h", log, assets + "\nspares: {lead_time: 9 d}\nfleet: {monitored: 1}")
    assert [each.operating_h for each in results.log.assets.values()] == pytest.approx([60, 30, 100])
    assert (results.log.parts["belt"].failures, results.spares.sets, results.fleet.completeness) == (0, 2, 0.5)


def test_ages_run_through_a_changed_meter_and_rows_without_one(tmp_path):
    log = """A,2026-01-11,,failure,belt,,, A,2026-01-21,200,meter,,,, A,2026-01-31,7,meter_reset,,,,
        A,2026-02-10,57,failure,belt,,, A,2026-02-20,87,replacement,belt,,, A,2026-03-02,97,meter,,,,"""
    # The ten days before the change run at the mean of the other 50, in which the meters gained 290 h.
    assert ages(calculated(tmp_path, "life: {log: failures}", log)) == [
        (10, False),
        (30, False),
        (100, True),
        (208, True),
    ]


def test_a_skipped_task_replaces_nothing_and_one_with_its_own_interval_goes_with_its_service(tmp_path):
    log = """A,2026-02-01,100,service,overhaul,,, A,2026-03-01,300,service,overhaul,,,
        A,2026-03-01,300,task,belts,,,skipped A,2026-04-01,700,service,overhaul,,, A,2026-04-01,700,failure,belt,,,"""
    for tasks in (OVERHAUL, OVERHAUL.replace("service: overhaul", "every: 12 month")):
        results = calculated(tmp_path, "life: {log: failures}", log, tasks + ONE)
        assert (ages(results), results.log.parts["belt"].replacements) == ([(100, False), (600, True)], 1)


@pytest.mark.parametrize(("clock", "hours"), [("calendar", 240), ("km", 500 / 25 * 24), ("hours", 80)])
def test_a_life_is_counted_on_its_clock(clock, hours, tmp_path):
    text = described(f"life: {{log: failures, clock: {clock}}}", usage="[8 h/d, 25 km/d]")
    results = reportgen.calculate(save(tmp_path, text, "A,2026-01-11,500,failure,belt", "asset,date,km,event,item\n"))
    assert ages(results) == [(hours, True)]
    assert results.tree.parts["belt"].calendar_life.mean == pytest.approx(240 if clock == "hours" else hours)


def test_wear_starts_a_new_path_at_each_replacement_or_restoration(tmp_path):
    log = """A,2026-02-01,100,reading,belt,,3, A,2026-03-01,200,replacement,belt,,, A,2026-03-01,200,reading,belt,,6,
        A,2026-03-01,200,reading,belt,,2.1, A,2026-04-01,300,reading,drive.play,,6.5,
        A,2026-04-01,300,reading,belt,,2.2, A,2026-05-01,450,reading,belt,,4,"""
    text = described(f"life: {{log: readings}}, {WEAR}").replace(
        "drive,", "drive, steps: [{id: play, action: A, part: belt}],"
    )
    paths = life_of(reportgen.calculate(save(tmp_path, text, log))).readings.series
    assert [list(zip(each.times, each.values, strict=True)) for each in paths] == [
        [(0, 2), (100, 3), (200, 6)],
        [(0, 2.1), (100, 6.5)],
        [(0, 2.2), (150, 4)],
    ]


@pytest.mark.parametrize("has_positions", [True, False])
def test_a_stated_life_is_compared_with_the_log(has_positions, tmp_path):
    assets, log, lives = drawn_failures(2, weibull, overhaul_days=365)
    log = log if has_positions else log.replace("belt,1", "belt,").replace("belt,2", "belt,")
    belt, rest = "count: 2, life: {distribution: weibull, scale: %d h, shape: 2.5}", f"{OVERHAUL}assets: {assets}"
    right, wrong = (calculated(tmp_path, belt % scale, log, rest) for scale in (3000, 4000))
    assert (codes(right), codes(wrong)) == ([], ["log.disagrees"])
    expected = right.log.parts["belt"].expected
    assert expected.seen == sum(failed for _, failed in lives)
    if has_positions:
        assert expected.failures == pytest.approx(sum((age / 3000) ** 2.5 for age, _ in lives))
    check_part(part(wrong), formulas=False)


def test_a_fit_to_failures_that_inspections_forestall_is_a_warning(tmp_path):
    log = "A,2026-02-01,100,failure,belt,,, A,2026-03-01,300,reading,belt,,6, A,2026-03-01,300,replacement,belt,,,"
    results = calculated(tmp_path, f"life: {{log: failures}}, level: 0.7, {WEAR}", log)
    assert codes(results) == ["log.taken_by_wear"]
    document = compose(results)
    assert source_faults(results.description, [*document.chapters, *document.appendices]) == []

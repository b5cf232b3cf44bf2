"""What is due, against dates counted by hand and a plain walk through the days."""

import csv
import io
import json
import random
from datetime import date, timedelta

import pytest
from icalendar import Calendar

import reportgen
from tests.builder.helpers import run
from tests.log.fleets import ONE, save

HEAD = "equipment: {id: x, usage: 2 h/d}\n"
TO_1 = HEAD + "services: [{id: to-1, every: 6 month, every_operating: 250 h}]\n"
SERVICED = "A,2026-05-01,240,service,to-1,,, A,2026-07-20,400,meter,,,,"


def listed(folder, text, log, on, within="1 year", **options):
    found = reportgen.due(save(folder, text, log, **options), on, within).due
    return [(each.item, str(each.date), each.by, each.overdue) for each in found]


def test_the_first_limit_reached_gives_the_date(tmp_path):
    assert listed(tmp_path, TO_1 + ONE, SERVICED, "2026-08-10", "30 d") == [("to-1", "2026-09-03", "hours", False)]
    assert listed(tmp_path, TO_1 + ONE, SERVICED, "2026-08-03", "30 d") == []
    text = TO_1 + ONE.replace("01-01", "01-15")
    assert listed(tmp_path, text, "A,2026-07-14,90,meter,,,,", "2026-07-20") == [
        ("to-1", "2026-07-15", "calendar", True)
    ]


def test_rows_after_the_date_play_no_part(tmp_path):
    assert listed(tmp_path, TO_1 + ONE, SERVICED, "2026-04-01") == [("to-1", "2026-05-06", "hours", False)]


@pytest.mark.parametrize(
    ("timing", "done", "on", "expected"),
    [
        ("every: 1 month", "2026-01-31", "2026-02-28", ("2026-02-28", "calendar", False)),
        ("every: 10 d, tolerance: 20 %", "2026-02-01", "2026-02-13", ("2026-02-11", "calendar", False)),
        ("every: 10 d, tolerance: 20 %", "2026-02-01", "2026-02-14", ("2026-02-11", "calendar", True)),
        ("first: 20 h, every_operating: 200 h", None, "2026-01-05", ("2026-01-11", "hours", False)),
        ("first: 20 h, every_operating: 200 h", "2026-01-11", "2026-01-12", ("2026-04-21", "hours", False)),
        ("once: [50 h, 2 week]", None, "2026-02-01", ("2026-01-15", "calendar", True)),
        ("once: 50 h", "2026-01-20", "2026-02-01", None),
        ("months: [4, 10]", "2026-04-02", "2026-10-31", ("2026-10-01", "calendar", False)),
        ("months: [4, 10]", "2026-04-02", "2026-11-01", ("2026-10-01", "calendar", True)),
        ("every: 1 month, months: May-Sep", "2026-09-10", "2026-11-01", ("2027-05-01", "calendar", False)),
        ("every: 1 year, months: 10", "2026-11-03", "2026-11-05", ("2027-10-01", "calendar", False)),
        ("every_operating: 5000 km", None, "2026-02-01", None),
        ("when: After a storm", None, "2026-02-01", None),
    ],
)
@pytest.mark.parametrize("kind", ["service", "task"])
def test_each_kind_of_timing(kind, timing, done, on, expected, tmp_path):
    text, log = f"{HEAD}{kind}s: [{{id: w, {timing}}}]\n{ONE}", done and f"A,{done},,{kind},w,,,"
    assert listed(tmp_path, text, log, on) == ([("w", *expected)] if expected else [])


def test_a_limit_in_miles_is_reached_on_a_log_in_kilometres(tmp_path):
    text = f"{HEAD}services: [{{id: w, every_operating: 1000 mi}}]\n{ONE}"
    found = listed(tmp_path, text, "A,2026-01-11,1000,meter", "2026-01-11", header="asset,date,km,event\n")
    assert found == [("w", "2026-01-17", "mi", False)]


def test_a_longer_service_hides_a_shorter_one_unless_it_is_overdue(tmp_path):
    text = HEAD + "services: [{id: a, every: 88 d, tolerance: %s}, {id: b, every: 3 month}]\n" + ONE

    def items(tolerance, on):
        return [each[0] for each in listed(tmp_path, text % tolerance, None, on)]

    assert (items(0.01, "2026-03-01"), items(0.1, "2026-03-01"), items(0.1, "2026-04-02")) == (
        ["a", "b"],
        ["b"],
        ["a", "b"],
    )


def test_what_fell_due_before_the_log_is_unknown(tmp_path):
    text = HEAD + "services: [{id: run-in, once: 50 h}, {id: yearly, every: 1 year}]\n"
    path = save(tmp_path, text + "assets: [{asset: A, in_service: 2020-01-01, log_from: 2026-01-01}]")
    (work,) = reportgen.due(path, "2026-02-01").due
    assert (work.item, work.unknown, work.overdue, str(work.date)) == ("yearly", True, False, "2027-01-01")
    assert reportgen.due(path, "2027-02-01").due[0].overdue


def test_a_skipped_task_stays_due_and_a_rarer_one_has_its_own_date(tmp_path):
    text = HEAD + "services: [{id: m, every: 1 month}]\ntasks: [{id: oil, service: m}, {id: belt, every: 3 month}]\n"
    log = "A,2026-02-01,,service,m,,, A,2026-02-01,,task,oil,,,skipped"
    dates = [each[:2] for each in listed(tmp_path, text + ONE, log, "2026-02-05")]
    assert dates == [("oil", "2026-02-01"), ("m", "2026-03-01"), ("belt", "2026-04-01")]
    assert len(listed(tmp_path, text + ONE, log + " A,2026-02-04,,task,oil,,,", "2026-02-05")) == 2


CHECKED = f"""{HEAD}subsystems:
  - id: drive
    steps: [{{id: guard, action: Look, critical: true}}, {{action: Read, max: 5, critical: true}}]
    parts:
      - id: bearing
        life: {{distribution: dn, mean: 1000 h, cv: 0.3}}
        level: 0.8
        repair_time: 90 min
        parameter: {{name: Play, nominal: 2, limit: 7}}
services: [{{id: to-1, every: 6 month}}]
{ONE}"""


def test_a_critical_step_that_stands_failed_comes_first(tmp_path):
    log = """A,2026-08-01,,reading,drive.guard,,,fail A,2026-08-01,,reading,drive.guard,,,pass
        A,2026-08-01,,reading,drive.2,,5.5, A,2026-08-03,,reading,drive.2,,5,"""
    assert [each[:3] for each in listed(tmp_path, CHECKED, log, "2026-08-02")] == [
        ("drive.2", "2026-08-01", "critical"),
        ("to-1", "2026-07-01", "calendar"),
    ]
    assert len(listed(tmp_path, CHECKED, log, "2026-08-03")) == 1


@pytest.mark.parametrize("policy", ["", "policy: {horizon: 5 year, service: to-1, iterations: 100}"])
def test_wear_that_reaches_its_threshold_before_the_next_inspection(policy, tmp_path):
    log = "A,2026-02-20,100,reading,bearing,,3, A,2026-04-11,200,reading,bearing,,%s, A,2026-04-11,200,service,to-1,,,"
    # From 5 to the threshold of 6, at 2 in 100 h and 2 h a day, is 25 days.
    assert listed(tmp_path, CHECKED + policy, log % 5, "2026-04-12")[0] == ("bearing", "2026-05-06", "wear", False)
    assert [each[2] for each in listed(tmp_path, CHECKED + policy, log % 3.2, "2026-04-12")] == ["calendar"]
    assert listed(tmp_path, CHECKED + policy, log % 6.5, "2026-04-12")[0] == ("bearing", "2026-04-11", "wear", True)
    replaced = log % 6.5 + " A,2026-04-11,200,replacement,bearing,,,"
    assert len(listed(tmp_path, CHECKED + policy, replaced, "2026-04-12")) == 1


def test_inspections_at_their_own_interval_count_from_the_last_reading(tmp_path):
    text = CHECKED + "policy: {horizon: 5 year, interval: 20 d, iterations: 100}"
    found = listed(tmp_path, text, "A,2026-02-20,100,reading,bearing,,2.1,", "2026-03-01", "30 d")
    assert found == [("bearing", "2026-03-12", "calendar", False)]


@pytest.mark.parametrize("seed", range(8))
def test_the_period_is_that_of_a_walk_through_the_days(seed, tmp_path):
    rng = random.Random(seed)
    days = sorted(rng.sample(range(3, 60), 3))
    hours, paces = [2 * each + rng.randint(0, 1) * 2 for each in days], [rng.choice([1, 2, 4]) for _ in range(4)]
    hours = [4 * (each // 4 + 1) for each in hours]
    services = [{"id": f"s{n}", "every": f"{days[n]} d", "every_operating": f"{hours[n]} h"} for n in range(3)]
    tasks = [{"id": f"t{n}", "service": f"s{n}", "time": "1 h", "materials": {"oil": n + 1}} for n in range(3)]
    assets = [{"asset": f"G{n}", "in_service": "2026-01-01", "usage": f"{pace} h/d"} for n, pace in enumerate(paces)]
    text = f"{HEAD}services: {services}\ntasks: {tasks}\nmaterials: [{{id: oil}}]\nassets: {assets}"
    rows, labour, oil = [], 0, 0
    for number, pace in enumerate(paces):
        since = [0, 0, 0]
        for day in range(1, 201):
            since = [each + 1 for each in since]
            level = max((n for n in range(3) if since[n] >= days[n] or since[n] * pace >= hours[n]), default=-1)
            since[: level + 1] = [0] * (level + 1)
            if level >= 0 and day < 100:
                rows.append(f"G{number},{date(2026, 1, 1) + timedelta(day)},{day * pace},service,s{level},,,")
            elif day >= 100:
                labour, oil = labour + level + 1, oil + sum(range(level + 2))
    found = reportgen.due(save(tmp_path, text, " ".join(rows)), date(2026, 1, 1) + timedelta(100), timedelta(100))
    assert (found.labour_h, found.materials[0].quantity) == pytest.approx((labour, oil))
    assert not any(each.overdue for each in found.due)


AWKWARD = TO_1.replace("to-1,", 'to-1, name: "=1+1; a,b\\\\c \\"ТО\\"",') + (
    "assets: [{asset: A, in_service: 2026-01-01, site: '@north'}, "
    "{asset: B, in_service: 2020-01-01, retired: 2021-01-01}]"
)
NAME = '=1+1; a,b\\c "ТО"'


def test_each_format_holds_the_same_work_and_keeps_the_texts(tmp_path):
    path = save(tmp_path, AWKWARD, SERVICED)

    def printed(format, *more):
        ran = run("due", path, "--on", "2026-08-10", "--format", format, *more)
        assert ran.status == 0, ran.err
        return ran.out

    (work,) = json.loads(printed("json"))["due"]
    wanted = {"equipment": "x", "asset": "A", "item": "to-1", "date": "2026-09-03", "by": "hours", "overdue": False}
    assert work.items() >= (wanted | {"name": NAME}).items()
    (row,) = csv.DictReader(io.StringIO(printed("csv")))
    assert (row["name"], row["site"], row["date"], row["overdue"]) == (f"'{NAME}", "'@north", "2026-09-03", "false")
    (event,) = Calendar.from_ical(printed("ics")).walk("VEVENT")
    assert (str(event["summary"]), event.decoded("dtstart")) == (f"A: {NAME}", date(2026, 9, 3))
    assert f"2026-09-03  A      @north  {NAME}  hours" in printed("table", "--lang", "en")
    assert "03.09.2026" in printed("table", "--lang", "uk")


def test_a_second_import_updates_the_first(tmp_path):
    def event(log, on):
        ran = run("due", save(tmp_path, TO_1 + ONE, log), "--on", on, "--format", "ics")
        return Calendar.from_ical(ran.out).walk("VEVENT")[0]

    first, second = event(SERVICED, "2026-08-10"), event(SERVICED + " A,2026-08-15,480,meter,,,,", "2026-08-15")
    assert first["uid"] == second["uid"]
    assert second["sequence"] > first["sequence"]
    assert second.decoded("dtstart") < first.decoded("dtstart")


@pytest.mark.parametrize(
    ("text", "options", "words"),
    [
        (TO_1, [], "`assets`"),
        (TO_1 + ONE, ["--on", "2026-02-30"], "2026-02-30"),
        (TO_1 + ONE, ["--within", "30"], "within"),
    ],
)
def test_bad_input_is_status_2(text, options, words, tmp_path):
    ran = run("due", save(tmp_path, text), *options)
    assert (ran.status, ran.out) == (2, "")
    assert words in ran.err


def test_a_fraction_of_an_hour_on_the_meter_counts(tmp_path):
    text = f"{HEAD}services: [{{id: w, every_operating: 10 h}}]\n{ONE}"
    # At 0.25 h a day, the half hour is two days.
    assert listed(tmp_path, text, "A,2026-01-11,2.5,service,w,,,", "2026-01-11")[0][1] == "2026-02-20"

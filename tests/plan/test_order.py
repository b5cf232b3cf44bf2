"""The order of work, as someone who reads the checklist from top to bottom meets it."""

import random

import pytest
import yaml

import reportgen
from reportgen.document.blocks import Row, Table
from reportgen.document.compose import compose
from reportgen.document.outline import walk
from reportgen.document.programme.section import part
from reportgen.document.visit_sheet import visit_sheet
from reportgen.document.work import Work
from reportgen.language import Language
from reportgen.plan import Job
from reportgen.render import Renderer
from tests.described import results_of
from tests.sources import source_faults
from tests.support import check_links, check_part

# Illustrative data.
HALF = {
    "id": "half",
    "every": "6 month",
    "shutdown": True,
    "preparation": [
        {"id": "tell", "action": "Tell", "time": "1 min"},
        {"id": "lock", "action": "Lock out", "isolates": True, "time": "10 min"},
        {"id": "guard", "action": "Remove the guard", "time": "2 min"},
    ],
    "close_up": [
        {"id": "unlock", "action": "Refit and unlock", "restores": True, "time": "4 min"},
        {"id": "report", "action": "Report", "time": "1 min"},
    ],
}
MONTHLY = {"id": "monthly", "every": "1 month"}
LOCK = ["lock", "guard"]


def task(id, service="half", **keys):
    return {"id": id, "time": "5 min", **({"service": service} if service else {}), **keys}


def calculated(*tasks, services=(MONTHLY, HALF), **more):
    content = {"equipment": {"id": "x"}, "services": list(services), "tasks": list(tasks), **more}
    return results_of(yaml.safe_dump(content, sort_keys=False))


def sheet(results, visit="half"):
    plan = results.plan
    found = plan.work_at(plan.services[visit] if isinstance(visit, str) else plan.other_visits[visit])
    return [id for each in found for id in ([each.id] if isinstance(each, Job) else [it.id for it in each.steps])]


def recomputes(results):
    made = part(results)
    check_part(made)
    assert source_faults(results.description, made.appendices) == []


def test_running_work_comes_before_the_steps_that_isolate_and_those_typed_after_them():
    results = calculated(task("oil"), task("read", "monthly", state="running"))
    assert sheet(results) == ["tell", "read", *LOCK, "oil", "unlock", "report"]
    assert reportgen.results_dict(results)["plan"]["services"]["half"]["operations"][0]["state"] == "running"


@pytest.mark.parametrize(
    ("mark", "order"), [({}, ["read", "stop", "oil"]), ({"isolates": False}, ["stop", "read", "oil"])]
)
def test_a_preparation_with_no_mark_may_isolate(mark, order):
    service = {"id": "half", "every": "6 month", "preparation": [{"id": "stop", "action": "Stop", **mark}]}
    assert sheet(calculated(task("oil"), task("read", state="running"), services=[service])) == order


def test_each_change_of_state_has_its_steps_and_their_time():
    results = calculated(task("oil"), task("belt"), task("run", state="running", after=["oil"]))
    assert sheet(results) == ["tell", *LOCK, "oil", "unlock", "run", *LOCK, "belt", "unlock", "report"]
    assert results.programme.services["half"].time_min == 1 + 2 * (12 + 4) + 1 + 3 * 5
    recomputes(results)
    document = compose(results)
    check_links(Renderer().instruction_html(document, "en"))
    numbers = [
        row.cells[0]
        for each in walk(document.cards)
        if isinstance(each, Table)
        for row in each.rows
        if isinstance(row, Row)
    ]
    printed = [Language("en").plain(number) for number in numbers if number != ""]
    assert printed == ["P1", "P2", "P3", "1", "C1", "3", "P2", "P3", "2", "C1", "C2"]


def test_work_that_needs_no_precautions_goes_ahead_of_a_run_without_them():
    results = calculated(task("crank", state="running"), task("oil"), task("level", "monthly", before=["crank"]))
    assert sheet(results) == ["tell", "level", "crank", *LOCK, "oil", "unlock", "report"]


def test_isolated_work_brings_the_steps_and_the_shutdown_with_it():
    results = calculated(task("belt", "monthly", state="isolated"), task("look", "monthly"))
    assert sheet(results, "monthly") == ["tell", *LOCK, "belt", "unlock", "report", "look"]
    assert results.programme.shutdown_h_per_year == pytest.approx((10 * (18 + 5) + 2 * (18 + 10)) / 60)
    recomputes(results)


def test_occasional_isolated_work_takes_the_steps_only_when_it_is_due():
    results = calculated(task("belt", None, every="2 month", state="isolated"))
    assert [stage.only_for for stage in results.plan.services["monthly"].stages] == [(1,), (1,)]
    # Months 2, 4, 8 and 10 fall on the monthly service, and months 6 and 12 on the one that locks out anyway.
    minutes = 6 * 5 + 6 * 18
    assert results.programme.shutdown_h_per_year == pytest.approx(minutes / 60)
    assert results.programme.labour_h_per_year == pytest.approx(minutes / 60)
    recomputes(results)


def test_isolated_work_apart_from_the_services_has_the_steps_on_its_own_sheet():
    results = calculated(task("belt", None, months=[10], state="isolated"))
    assert sheet(results, 0) == ["tell", *LOCK, "belt", "unlock", "report"]
    assert results.programme.shutdown_h_per_year == pytest.approx((2 * 18 + 23) / 60)
    recomputes(results)


def test_a_longer_service_cannot_drop_the_isolation_of_the_work_that_it_inherits():
    yearly = {"id": "yearly", "every": "1 year", "preparation": [], "close_up": []}
    assert sheet(calculated(task("oil"), services=[HALF, yearly]), "yearly") == [
        "tell",
        *LOCK,
        "oil",
        "unlock",
        "report",
    ]


DRIVE = {
    "id": "drive",
    "check_time": "20 min",
    "repair_time": "1 h",
    "service": "half",
    "parts": [
        {
            "id": "belt",
            "life": {"distribution": "weibull", "scale": "9000 h", "shape": 3},
            **{"level": 0.6, "replace_probability": 1, "part_cost": 900, "failure_loss": 15000},
        }
    ],
}
POLICY = {"horizon": "6 year", "iterations": 100, "inspection_cost": 5}


@pytest.mark.parametrize(("state", "moves"), [({}, False), ({"state": "running"}, True)])
def test_no_search_moves_a_check_from_under_its_precautions(state, moves):
    results = calculated(subsystems=[DRIVE | state], policy=POLICY | {"optimize": {"levels": [0.7, 0.9]}})
    assert bool(results.plan.services["monthly"].operations) == moves


def test_a_check_that_the_policy_is_told_to_move_takes_its_precautions_along():
    results = calculated(subsystems=[DRIVE], policy=POLICY | {"service": "monthly"})
    assert sheet(results, "monthly") == ["tell", *LOCK, "drive", "unlock", "report"]
    bare = {"id": "half", "every": "6 month", "shutdown": True}
    results = calculated(services=[MONTHLY, bare], subsystems=[DRIVE], policy=POLICY | {"service": "monthly"})
    assert "work.needs_shutdown" in [problem.message.key for problem in results.problems]


@pytest.mark.parametrize(
    ("clean", "change", "times"),
    [
        ({"service": "monthly"}, {"service": "half"}, (10, 2)),
        ({"service": "monthly"}, {"every": "3 month"}, (8, 4)),
        ({"every": "2 month"}, {"service": "half"}, (4, 2)),
        ({"every": "2 month"}, {"every": "3 month"}, (4, 4)),
        ({"service": "monthly"}, {"months": [3]}, (11, 1)),
    ],
)
def test_a_superseded_task_is_left_out_of_the_sheet_and_of_the_totals(clean, change, times):
    plain = {"id": "half", "every": "6 month"}
    results = calculated(
        task("clean", None, materials={"rag": 1}) | clean,
        task("change", None, supersedes=["clean"]) | change,
        services=[MONTHLY, plain],
        materials=[{"id": "rag"}],
    )
    assert results.programme.labour_h_per_year == pytest.approx(5 * sum(times) / 60)
    assert results.programme.materials["rag"].per_year == pytest.approx(times[0])
    assert ("clean" in sheet(results)) == bool(results.plan.jobs[0].skipped_for) == ("service" not in change)
    recomputes(results)


def test_a_daily_task_is_superseded_at_the_visit_that_the_longer_service_replaces():
    daily = {"id": "daily", "every": "1 d"}
    results = calculated(task("clean", "daily"), task("change", supersedes=["clean"]), services=[daily, HALF])
    assert [each.per_year for each in results.programme.operations] == pytest.approx([363, 2])
    assert results.programme.operations[0].cycle.per_year == pytest.approx(363)


def test_a_task_that_is_always_superseded_is_a_warning():
    results = calculated(task("clean"), task("change", supersedes=["clean"]))
    assert "work.always_superseded" in [problem.message.key for problem in results.problems]


@pytest.mark.parametrize(
    ("tasks", "words"),
    [
        ([task("a", before=["b"]), task("b", before=["a"])], r"circle: . → . \(\d+:\d+\); . → . \(\d+:\d+\)"),
        ([task("a", supersedes=["b"]), task("b", supersedes=["a"])], "supersedes the next"),
        ([task("a", after=["drive"]), task("drive")], "`task:drive` or `check:drive`"),
        ([task("a", supersedes=["drive"])], "a check is never left out"),
        ([task("a", after=["driv"])], "drive"),
        ([task("a", state="isolated")], "isolates: true"),
        ([task("a", steps=[{"action": "Stop", "isolates": True}])], "belongs to a step of a service"),
    ],
)
def test_a_contradiction_is_an_error(tasks, words):
    tasks = [each | {"service": "monthly"} for each in tasks]
    with pytest.raises(reportgen.InputError, match=words):
        calculated(*tasks, services=[MONTHLY], subsystems=[{"id": "drive"}])


@pytest.mark.parametrize("seed", range(40))
def test_whoever_follows_a_sheet_finds_the_equipment_in_the_state_that_each_job_needs(seed):
    draw = random.Random(seed)
    tasks = [task(f"t{n}", draw.choice(["monthly", "half"])) for n in range(7)]
    turns = draw.sample(tasks, len(tasks))
    pairs = [sorted(draw.sample(range(7), 2)) for _ in range(draw.randint(0, 5))]
    for each in tasks:
        each |= draw.choice([{}, {"state": "running"}, {"state": "isolated"}])
    for first, then in pairs:
        owner, key, other = draw.choice([(first, "before", then), (then, "after", first)])
        turns[owner].setdefault(key, []).append(turns[other]["id"])
    results, by_id = calculated(*tasks), {each["id"]: each for each in tasks}
    minutes = {step["id"]: int(step["time"].split()[0]) for step in HALF["preparation"] + HALF["close_up"]}
    for visit in ("monthly", "half"):
        lines, is_locked = sheet(results, visit), False
        for id in lines:
            assert not (id == "lock" and is_locked)
            is_locked = {"lock": True, "unlock": False}.get(id, is_locked)
            if work := by_id.get(id):
                need = work.get("state", "isolated" if work["service"] == "half" else None)
                assert need is None or is_locked == (need == "isolated"), (id, lines)
        assert not is_locked
        assert sorted(id for id in lines if id in by_id) == [
            it["id"] for it in tasks if visit in ("half", it["service"])
        ]
        for first, then in ((turns[a]["id"], turns[b]["id"]) for a, b in pairs):
            assert not {first, then} <= set(lines) or lines.index(first) < lines.index(then)
        assert results.programme.services[visit].time_min == sum(minutes.get(id, 5) for id in lines)


def test_a_sheet_says_how_to_make_a_repair_safe_and_does_not_hand_back_what_must_not_be_used():
    step = {"action": "Read", "max": 5, "on_deviation": "Mend", "critical": True}
    results = calculated(task("read", "monthly", state="running", steps=[step]))
    work, plain = Work(results), Language("en").plain
    monthly, half = (visit_sheet(work, visit) for visit in results.plan.visits)
    assert "Before any repair: Lock out; Remove the guard. Before running it again: Refit" in plain(monthly.lead)
    assert "Before any repair: P2, P3. Before running it again: C1." in plain(half.lead)
    assert "Only if no fault remains that forbids use" in plain(half.groups[-1].heading)


def test_a_step_that_two_services_share_has_one_number():
    monthly = MONTHLY | {"preparation": HALF["preparation"][:1], "close_up": HALF["close_up"][1:]}
    stages = calculated(task("look", "monthly"), services=[monthly, HALF]).plan.services["monthly"].stages
    assert [stage.numbers for stage in stages] == [(1,), (2,)]

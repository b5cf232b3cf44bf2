"""The keys that say what the plan does to a part, and what a part's failure does to the equipment."""

import pytest

import reportgen
from reportgen.description.equipment import EquipmentTree
from tests.described import results_of

BELT = """\
equipment: {id: x}
subsystems:
  - id: drive
    check_time: 5 min
    parts: [{id: belt, part_number: VB-1, life: {distribution: weibull, scale: 16000 h, shape: 3}}]
materials: [{id: strap, part_number: VB-1}]
services: [{id: q, every: 3 month}]
tasks: [{id: change, service: q, time: 1 h, materials: {strap: 1}}]
"""


def codes(text):
    return [problem.code for problem in results_of(text).problems if problem.severity == "warning"]


@pytest.mark.parametrize(
    ("keys", "shows"),
    [
        ("count: 2", "at_once"),
        ("count: 2, needed: 1", "at_check"),
        ("count: 2, needed: 1, hidden: false", "at_once"),
        ("hidden: true", "at_check"),
        ("count: 2, needed: 1, shows: when_lost", "when_lost"),
        ("count: 2, shows: when_lost", "at_once"),
    ],
)
def test_how_a_failure_shows(keys, shows):
    part = EquipmentTree(results_of(BELT.replace("id: belt,", f"id: belt, {keys},")).description).parts["belt"]
    assert (part.shows, part.hidden) == (shows, shows != "at_once")


def test_a_wearing_part_among_a_task_s_materials_is_warned_of_until_the_task_says_what_it_replaces():
    assert (
        codes(BELT)
        == codes(BELT.replace("strap", "belt").replace("part_number: VB-1,", ""))
        == ["availability.may_replace"]
    )
    for answer in ("[belt]", "[]"):
        assert codes(BELT.replace("time: 1 h,", f"time: 1 h, replaces: {answer},")) == []
    assert codes(BELT.replace("weibull, scale: 16000 h, shape: 3", "exponential, mean: 1 year")) == []


@pytest.mark.parametrize(
    ("old", "new", "code", "field"),
    [
        ("time: 1 h,", "replaces: [bolt],", "rules.unknown_id", "tasks[0].replaces[0]"),
        ("time: 1 h,", "replaces: [belt, belt],", "availability.replaced_twice", "tasks[0].replaces[1]"),
        ("id: belt,", "id: belt, hidden: true, shows: at_once,", "rules.one_of", "subsystems[0].parts[0].shows"),
        ("id: belt,", "id: belt, stock: 2,", "rules.needs", "subsystems[0].parts[0].stock"),
        ("id: belt,", "id: belt, required: 0.9,", "rules.needs", "subsystems[0].parts[0].required"),
        ("id: x", "id: x, standby: true, usage: 96 h/year", "availability.standby_needs_meters", "equipment.standby"),
        (
            "id: x",
            "id: x, standby: true, usage: [100 %, 1 starts/year]",
            "availability.standby_never_rests",
            "equipment.standby",
        ),
    ],
)
def test_a_mistake_is_refused_at_its_place(old, new, code, field):
    with pytest.raises(reportgen.InputError) as raised:
        results_of(BELT.replace(old, new))
    assert [(each.code, each.field_name) for each in raised.value.problems if each.severity == "error"] == [
        (code, field)
    ]

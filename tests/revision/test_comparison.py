"""The comparison that `diff` and the change notice share."""

import copy
import json
import re

import pytest

import reportgen
from reportgen.description.models import Description
from reportgen.description.slots import slots_of
from reportgen.language import Language, Msg
from reportgen.revision.change import OF_WORK
from reportgen.revision.comparison import changes_between
from reportgen.revision.saved import saved_from
from reportgen.revision.warnings import warnings_only_in
from reportgen.revision.wording import label
from tests.generator import drawn
from tests.revision.pump import PUMP, edited, rows_of, saved


def rows(*edits, body=PUMP):
    changes = changes_between(saved(body), saved(edited(body, *edits)))
    return rows_of(change for change in changes if change.group in OF_WORK)


def test_deleting_the_first_of_three_warnings_is_reported_as_that():
    assert rows(("Lock out the isolator., ", "")) == ["safety | | Safety note | Warning. Lock out the isolator. | —"]


@pytest.mark.parametrize(
    ("edit", "expected"),
    [
        (
            ("max: 80", "max: 85"),
            "limits | 3 | Daily round. Step 2 “Read the oil temperature”. Upper limit | 80 °C | 85 °C",
        ),
        (
            ("limit: 7.1", "limit: 8"),
            "limits | 1 | Drive. Bearing. Parameter. Reading at failure | 7.1 mm/s | 8 mm/s",
        ),
        (("every: 6 month", "every: 1 year"), "intervals | | Long service. Calendar interval | 6 months | 1 year"),
        (("service: short", "service: long"), "intervals | 3 | Daily round. Service | Short service | Long service"),
        (("B-1", "B-2"), "parts | 1 | Drive. Bearing. Part number | B-1 | B-2"),
        (("oil: 2", "oil: 3"), "parts | 3 | Daily round. Oil. Quantity of the material | 2 l | 3 l"),
        (("      - {action: Look for leaks}\n", ""), "steps | 3 | Daily round. Step 1 | Look for leaks | —"),
        (
            ("Look for leaks", "Look for oil leaks"),
            "steps | 3 | Daily round. Step 1 “Look for oil leaks”. Action | Look for leaks | Look for oil leaks",
        ),
        (
            ("Hot oil scalds.", "{level: caution, text: Hot oil scalds.}"),
            "safety | | Safety note | Warning. Hot oil scalds. | Caution. Hot oil scalds.",
        ),
        (("name: Oil", "name: {uk: Олива, en: Oil}"), "parts | 3 | Oil. Name (uk) | Oil | Олива"),
    ],
)
def test_one_edit_is_one_row(edit, expected):
    assert rows(edit) == [expected]


def test_safety_and_limits_come_first():
    found = rows(("B-1", "B-2"), ("6 month", "1 year"), ("max: 80", "max: 85"), ("Hot oil", "The oil"))
    assert [row.split()[0] for row in found] == ["safety", "limits", "intervals", "parts"]


@pytest.mark.parametrize(
    "edit",
    [
        ("mtbf: 9000 h", "mtbf: 9100 h"),
        ("cost: 5", "cost: 6"),
        ("id: round", "id: walk"),
        ("time: 5 min", "time: 6 min"),
    ],
)
def test_what_leaves_the_work_alone_is_data(edit):
    assert rows(edit) == []
    assert "data" in {change.group for change in changes_between(saved(PUMP), saved(edited(PUMP, edit)))}


def test_another_id_for_a_service_or_more_usage_is_no_other_work():
    assert rows(("id: short", "id: brief"), ("service: short", "service: brief")) == []
    metered = edited(PUMP, ("service: short", "every_operating: 20 h"), ("name: Pump", "name: Pump, usage: 50 %"))
    assert rows(("50 %", "60 %"), body=metered) == []


def test_a_rate_that_reorders_the_checks_changes_the_work():
    assert rows(("mtbf: 9000 h", "mtbf: 90 h")) == [
        "steps | 1, 2 | Long service. Order of the operations | Drive; Seal | Seal; Drive"
    ]


def test_a_level_moves_the_threshold_that_is_printed():
    """Half way from 2 to 7.1 mm/s is 4.55, and 0.9 of the way is 6.59."""
    body = edited(PUMP, ("part_number: B-1", "part_number: B-1\n        level: 0.5")) + POLICY
    level, threshold = rows(("level: 0.5", "level: 0.9"), body=body)
    assert level.endswith("| 0.5 | 0.9")
    found = re.fullmatch(r"limits \| 1 \| Drive. Step 1 .* Wear threshold \| (.+) mm/s \| (.+) mm/s", threshold)
    assert list(map(float, found.groups())) == pytest.approx([4.55, 6.59], abs=0.1)


POLICY = "policy: {horizon: 2 year, service: long, iterations: 100}\n"


def test_a_warning_that_only_moved_along_its_list_is_not_new():
    body = edited(PUMP, ("name: Seal", "name: {en: Seal}"))
    first = "subsystems:\n  - {id: new, name: {en: New}, mtbf: 1 year, check_time: 1 min}\n"
    [new] = warnings_only_in(saved(edited(body, ("subsystems:\n", first))), saved(body))
    assert Language("en").plain(new).startswith("warning: New: ")


def fields(model, seen):
    seen.add(model)
    for name in (name for name in model.model_fields if not model.model_fields[name].exclude):
        yield model, name
        if (slot := slots_of(model).get(name)) and slot.is_section and slot.type not in seen:
            yield from fields(slot.type, seen)


def test_every_key_has_a_name():
    lacking = {key for model, key in fields(Description, set()) if not isinstance(label(model, key), Msg)}
    assert sorted(lacking) == [], "name each in templates/messages/*/change_fields.yaml"


def leaves(value, path=()):
    if isinstance(value, dict | list):
        for key in value if isinstance(value, dict) else range(len(value)):
            yield from leaves(value[key], (*path, key))
    else:
        yield path


def with_other_value(content, path):
    content = content | {"inputs": copy.deepcopy(content["inputs"])}
    holder = content["inputs"]
    for key in path[:-1]:
        holder = holder[key]
    value = holder[path[-1]]
    holder[path[-1]] = (not value) if isinstance(value, bool) else value + ("x" if isinstance(value, str) else 1)
    return content


@pytest.mark.parametrize("seed", [0, *(pytest.param(seed, marks=pytest.mark.slow) for seed in range(1, 10))])
def test_any_value_that_is_changed_makes_a_row_that_can_be_printed(seed, tmp_path):
    draft = drawn(seed, policy="absent")
    try:
        content = json.loads(reportgen.results_json(reportgen.calculate(draft.save(tmp_path))))
    except reportgen.InputError:
        pytest.skip("this draft is refused")
    old = saved_from(content)
    assert changes_between(old, old) == []
    kinds = {tuple(key for key in path if isinstance(key, str)): path for path in leaves(content["inputs"])}
    for path in kinds.values():
        new = old.model_copy(update={"inputs": with_other_value(content, path)["inputs"]})
        assert rows_of(changes_between(old, new)), path


@pytest.mark.parametrize("seed", range(0, 8, 2))
def test_any_two_descriptions_can_be_compared(seed, tmp_path):
    try:
        drafts = (drawn(each, policy="absent").save(tmp_path / str(each)) for each in (seed, seed + 1))
        old, new = (saved_from(reportgen.results_dict(reportgen.calculate(path))) for path in drafts)
    except reportgen.InputError:
        pytest.skip("a draft is refused")
    assert rows_of(changes_between(old, new))
    assert rows_of(changes_between(new, old))

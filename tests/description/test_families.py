"""Descriptions that extend others."""

import json
import random
import re
from pathlib import Path

import jsonschema
import pytest
import yaml

import reportgen
from reportgen.description import inputs_of, json_schema, load
from reportgen.problems import InputError
from tests.builder.helpers import run
from tests.description.helpers import error, read, warnings, write
from tests.generator import drawn
from tests.manual.pages import text_of

BASE = """\
safety: [Lock out.]
services: [{id: m, every: 1 month}]
subsystems:
  - id: psu
    name: {uk: Блок, en: Unit}
    mtbf: 1000 h
    check_time: 5 min
    steps: [{id: a, action: A}, {id: b, action: B}]
  - {id: fan, mtbf: 2000 h, check_time: 7 min, steps: [{action: Listen}, {action: Look}]}
"""
HEAD = "extends: common/base.yaml\nequipment: {id: x}\n"


@pytest.fixture(autouse=True)
def _base(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write("common/base.yaml", BASE)


def test_the_manual_s_family_is_what_it_says():
    for name, text in re.findall(r"```yaml file=(\S+)\n(.*?)```", text_of("docs/families.md"), re.DOTALL):
        jsonschema.validate(yaml.safe_load(text), json_schema())
        write(name, text)
    found = load("with-dryer.yaml")
    [task] = found.tasks
    assert (len(found.safety), task.service, task.every) == (2, None, 168)
    assert [step.id for step in task.steps] == ["open", "trap", "close"]


def test_the_schema_still_asks_for_the_keys_of_a_description_that_stands_alone():
    validator = jsonschema.Draft202012Validator(json_schema())
    task = {"tasks": [{"id": "t", "steps": [{"id": "s", "max": 3}]}]}
    assert validator.is_valid({"extends": "base.yaml", **task})
    assert not validator.is_valid({"equipment": {"id": "x"}, **task})
    assert not validator.is_valid({"equipment": {"id": "x"}})
    assert not validator.is_valid({"tasks": [{"id": "t"}]})


def test_mappings_merge_by_key_and_lists_by_id():
    psu, fan, new = read(
        HEAD + "subsystems: [{id: new, mtbf: 5 h, check_time: 1 min}, {id: psu, name: {en: PSU}, check_time: 9 min}]"
    ).subsystems
    assert (psu.name.uk, psu.name.en, psu.mtbf, psu.check_time, len(psu.steps)) == ("Блок", "PSU", 1000, 9, 2)
    assert (fan.check_time, new.id) == (7, "new")


@pytest.mark.parametrize(
    ("change", "actions"),
    [
        ("{id: fan, steps: [{action: Feel}]}", "A B Feel"),
        ("{id: psu, steps: []}", "Listen Look"),
        ("{id: psu, remove: true}", "Listen Look"),
        ("{id: psu, steps: [{id: c, action: C, before: a}]}", "C A B Listen Look"),
        ("{id: psu, steps: [{id: c, action: C, after: a}, {id: d, action: D, after: a}]}", "A C D B Listen Look"),
        ("{id: psu, steps: [{id: a, after: b}, {id: b, action: Z}]}", "Z A Listen Look"),
    ],
)
def test_steps_are_replaced_removed_and_placed(change, actions):
    found = read(HEAD + f"subsystems: [{change}]")
    assert " ".join(step.action.en for each in found.subsystems for step in each.steps) == actions


def test_unset_makes_room_for_another_way_to_give_a_rate():
    psu = read(HEAD + "subsystems: [{id: psu, unset: [mtbf], failure_rate: 2e-5 /h}]").subsystems[0]
    assert (psu.mtbf, psu.failure_rate) == (None, 2e-5)


@pytest.mark.parametrize(
    ("own", "notes"),
    [("safety: [Hot., Lock out.]", ["Lock out.", "Hot."]), ("unset: safety\nsafety: [Hot.]", ["Hot."])],
)
def test_safety_notes_accumulate_unless_unset(own, notes):
    assert [note.text.en for note in read(HEAD + own).safety] == notes


def test_an_empty_list_of_safety_notes_is_warned_of():
    assert "unset: [safety]" in warnings(HEAD + "safety: []")[0]


def test_later_files_win_and_a_shared_one_applies_once():
    write("common/one.yaml", "extends: base.yaml\nsubsystems: [{id: psu, mtbf: 1 h, check_time: 1 min}]")
    write("common/two.yaml", "extends: base.yaml\nsubsystems: [{id: psu, check_time: 2 min}]")
    found = read("extends: [common/one.yaml, common/two.yaml]\nequipment: {id: x}")
    assert (found.subsystems[0].mtbf, found.subsystems[0].check_time, len(found.safety)) == (1, 2, 1)


def test_tables_and_pictures_are_found_beside_the_file_that_names_them():
    write("common/t.csv", "id,mtbf (h),check_time (min)\npsu,1000,5\nfan,2000,7\n")
    write("common/logo.svg", '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 3"/>')
    write("common/base.yaml", "subsystems: t.csv\nsequence:\ndocument: {logo: logo.svg}")
    write("own/t.csv", "id,check_time (min)\nfan,3\n")
    found = load(write("own/d.yaml", "extends: ../common/base.yaml\nequipment: {id: x}\nsubsystems: t.csv"))
    assert [(each.mtbf, each.check_time) for each in found.subsystems] == [(1000, 5), (2000, 3)]
    assert found.document.logo.data
    shared = {f"../common/{name}" for name in ("base.yaml", "t.csv", "logo.svg")}
    assert {file.name for file in found.origin.files} == {"d.yaml", "t.csv", *shared}


def test_a_top_level_step_may_name_an_inherited_subsystem():
    found = read(HEAD + "steps: [{subsystem: psu, id: c, action: C}]")
    assert [step.id for step in found.subsystems[0].steps] == ["a", "b", "c"]


def test_an_error_names_the_file_that_the_value_came_from():
    write("common/base.yaml", BASE.replace("7 min", "7 mm"))
    assert error(HEAD).startswith(f"{Path('common/base.yaml')}:9:")
    assert read(HEAD + "subsystems: [{id: fan, check_time: 1 min}]")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("extends: none.yaml", "d.yaml:1:10: error: extends: "),
        ("extends: d.yaml", "in a circle: d.yaml → d.yaml"),
        ("extends: {a: b}", "write the path of a description"),
        (HEAD + "subsystems: [{id: pus, remove: true}]", "d.yaml:3:19: error: subsystems: `subsystems` has no “pus”"),
        (HEAD + "subsystems: [{id: psu, remove: true, mtbf: 1 h}]", "takes no `mtbf`"),
        (HEAD + "subsystems: [{id: psu, unset: [elements]}]", "no earlier file gives `elements`"),
        (HEAD + "subsystems: [{id: psu, steps: [{id: c, action: C, after: z}]}]", "has no “z”"),
        (HEAD + "subsystems: [{id: fan, steps: [{id: z, remove: true}]}]", "not every item of `steps` has an id"),
        ("equipment: {id: x}\ntasks: [{id: t, every: 1 d, time: 1 min, remove: true}]", "has no `extends`"),
    ],
)
def test_mistakes_are_named(text, words):
    assert words in error(text)


def test_a_chain_may_be_ten_deep():
    for level in range(11):
        write(f"{level}.yaml", f"extends: {f'{level - 1}.yaml' if level else 'common/base.yaml'}\nequipment: {{id: x}}")
    assert load("9.yaml").subsystems
    assert "more than 10 deep" in error("10.yaml", load)


def split(value, stream):
    """Two halves that merge into the value again."""
    if isinstance(value, list) and value and all(isinstance(item, dict) and "id" in item for item in value):
        halves = [split(item, stream) for item in value]
        return [half for half, _ in halves], stream.sample([half for _, half in halves], len(halves))
    if not isinstance(value, dict) or "table" in value:
        return stream.choice(((value, None), (None, value), (value, value)))
    first, second = {}, {}
    for key, inner in value.items():
        halves = (inner, inner) if key == "id" else (inner, None) if key in WHOLE else split(inner, stream)
        first |= {} if halves[0] is None else {key: halves[0]}
        second |= {} if halves[1] is None else {key: halves[1]}
    return first, second


# Mappings that are one value, or whose order counts.
WHOLE = ("accept", "materials", "columns", "where", "labour", "parts", "steps")


@pytest.mark.parametrize("seed", range(25))
def test_any_description_cut_in_two_reads_as_the_whole(seed, tmp_path):
    draft = drawn(seed, family="absent", tables="absent")
    try:
        whole = load(draft.save(tmp_path))
    except InputError:
        pytest.skip("this draft is refused")
    first, second = split(draft.content, random.Random(seed))
    write("base.yaml", yaml.safe_dump(first, sort_keys=False))
    assert inputs_of(read(yaml.safe_dump({"extends": "base.yaml", **second}, sort_keys=False))) == inputs_of(whole)


def built(*paths):
    report = reportgen.build(list(paths), "out", lang="en", format="html", jobs=1)
    return {outcome.id: outcome.state for outcome in report.outcomes}


def test_a_folder_builds_the_variants_and_rebuilds_those_that_a_shared_table_touches():
    task = "tasks: [{id: t, every: 1 month, time: 5 min}]\n"
    write("in/base.yaml", "tasks: tasks.csv")
    write("in/tasks.csv", "id,every,time\nt,1 month,5 min\n")
    write("in/a.yaml", "extends: base.yaml\nequipment: {id: a}")
    write("in/b.yaml", "equipment: {id: b}\n" + task)
    write("in/cheaper.yaml", "extends: b.yaml\nproposal: true\ntasks: [{id: t, every: 2 month}]")
    assert built("in") == {"a": "built", "b": "built"}
    write("in/tasks.csv", "id,every,time\nt,1 month,6 min\n")
    assert built("in") == {"a": "built", "b": "current"}
    files = json.loads(Path("out/a/results.json").read_bytes())["provenance"]["files"]
    assert [file["name"] for file in files] == ["a.yaml", "base.yaml", "tasks.csv"]
    assert built("in/cheaper.yaml") == {"b": "built"}
    assert json.loads(Path("out/b/results.json").read_bytes())["inputs"]["tasks"][0]["every"] == 1460


def test_files_in_a_circle_are_not_skipped_in_silence():
    write("in/a.yaml", "extends: b.yaml")
    write("in/b.yaml", "extends: a.yaml")
    ran = run("validate", "in")
    assert (ran.status, "in a circle" in ran.err) == (2, True)

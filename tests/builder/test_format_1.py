"""Files of format 1 open in every release, and results.json keeps the keys that the manual lists."""

import json
import re
from functools import cache
from pathlib import Path

import pytest

import reportgen
from tests.builder.helpers import run

FOLDER = Path(__file__).parent / "format_1"
SAVED = json.loads((FOLDER / "results.json").read_bytes())
MANUAL = (Path(__file__).parents[2] / "docs/results.md").read_text(encoding="utf-8")
_STARTS = {"The top level": (), "fit --json": ("lives", "*")}


@cache
def fresh():
    return json.loads(reportgen.results_json(reportgen.calculate(FOLDER / "description.yaml")))


def listed_keys(title):
    table = MANUAL.partition(f"## {title}\n")[2].partition("\n## ")[0]
    names = (name for cell in re.findall(r"^\| (`.*?) \|", table, re.MULTILINE) for name in re.findall("`(.*?)`", cell))
    return [(*_STARTS.get(title, (title,)), *name.split(".")) for name in names]


def kinds(value, path):
    """The JSON types at a path, in which `*` is every item."""
    if not path:
        return {float if type(value) is int else type(value)}
    key, *rest = path
    items = [value[key]] if key != "*" else value.values() if isinstance(value, dict) else value
    return set().union(*(kinds(item, rest) for item in items))


@pytest.mark.parametrize("title", [*_STARTS, "sequence", "crew", "isolation", "policy", "fleet"])
def test_each_listed_key_is_there_with_the_type_that_it_had(title):
    paths = listed_keys(title)
    assert len(paths) > 5
    for path in paths:
        assert kinds(fresh(), path) == kinds(SAVED, path) != set(), path


def is_within(old, new):
    """A later release may add fields."""
    if isinstance(old, dict):
        return all(is_within(value, new[key]) for key, value in old.items())
    if isinstance(old, list):
        return len(old) == len(new) and all(map(is_within, old, new))
    return old == new


def test_the_description_is_read_as_it_was():
    assert is_within(SAVED["inputs"], fresh()["inputs"])


def test_the_results_are_compared_with_later_ones_that_have_more_keys():
    later = json.loads(json.dumps(fresh()))
    later["new"] = later["sequence"]["new"] = later["sequence"]["stop"]["new"] = 1
    later["sequence"]["stop"]["count"] = 77
    Path("later.json").write_text(json.dumps(later))
    ran = run("diff", FOLDER / "results.json", "later.json")
    assert ran.status == 0, ran.err
    assert "| Stopping point: checks made | 2 | 77 |" in ran.out

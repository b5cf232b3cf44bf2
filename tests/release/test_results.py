"""Descriptions of release 508a518 give what they gave. The tests of this folder alone expect earlier output."""

import gzip
import json
from fnmatch import fnmatchcase
from pathlib import Path

import pytest

from tests.builder.helpers import run
from tests.release.corrections import CORRECTIONS, Correction
from tests.release.promise import (
    DESCRIPTIONS,
    EXAMPLES,
    FIT_KEYS,
    FOLDER,
    KEYS,
    MISSING,
    differences,
    fresh,
    pairs,
    saved,
    saved_bytes,
)


def lost_warnings(old, new):
    """A warning may be reworded, but keeps its severity, code, field and place."""
    kept = [warning | {"text": None} for warning in new["warnings"] if {"uk", "en"} <= warning["text"].keys()]
    lost = (warning for warning in old["warnings"] if warning | {"text": None} not in kept)
    return {f"warnings.{warning['code']}": (warning["field"], None) for warning in lost}


def check_only_corrected(changed, corrections):
    for correction in corrections:
        assert any(fnmatchcase(path, correction.paths) for path in changed), f"nothing differs at {correction}"
    broken = {
        path: (old, new)
        for path, (old, new) in changed.items()
        if not any(fnmatchcase(path, correction.paths) for correction in corrections)
        or (new == MISSING and not _in_shortened_list(path, changed))
    }
    assert broken == {}


def _in_shortened_list(path, changed):
    lengths = {key.removesuffix("length"): new for key, (_, new) in changed.items() if key.endswith(".length")}
    return any(
        path.startswith(start) and length != MISSING and int(path.removeprefix(start).split(".")[0]) >= length
        for start, length in lengths.items()
        if not path.startswith(f"{start}length")
    )


def corrections_of(name):
    return [correction for correction in CORRECTIONS if correction.description == name]


@pytest.mark.parametrize("name", DESCRIPTIONS)
def test_a_description_keeps_its_documented_results_inputs_and_warnings(name):
    changed = differences(saved(name), fresh(name), KEYS) | lost_warnings(saved(name), fresh(name))
    check_only_corrected(changed, corrections_of(name))


def test_fit_keeps_its_documented_results_and_warnings():
    old = json.loads(gzip.decompress((FOLDER / "fit.json.gz").read_bytes()))
    new = json.loads(run("fit", FOLDER / "every_key/fans.csv", "--json").out)
    changed = differences(old, new, ["format", *FIT_KEYS]) | lost_warnings(old, new)
    check_only_corrected(changed, corrections_of("fit"))


@pytest.mark.parametrize("name", EXAMPLES)
def test_an_example_gains_no_warning_that_would_fail_a_strict_build(name):
    assert fresh(name)["warnings"] == []


@pytest.mark.parametrize("name", DESCRIPTIONS)
def test_diff_compares_saved_results_with_new_ones(name):
    Path("old.json").write_bytes(saved_bytes(name))
    Path("new.json").write_text(json.dumps(fresh(name)))
    for files in (("old.json", "new.json"), ("new.json", "old.json")):
        ran = run("diff", *files)
        assert (ran.status, ran.err) == (0, "")
        assert ran.out
    assert run("diff", "old.json", "old.json", "--quiet").out == ""


@pytest.mark.parametrize("name", [name for name in EXAMPLES if not corrections_of(name)])
def test_diff_finds_no_change_where_only_the_release_changed(name):
    Path("old.json").write_bytes(saved_bytes(name))
    Path("new.json").write_text(json.dumps(fresh(name)))
    assert run("diff", "old.json", "new.json", "--quiet").out == ""


def test_diff_finds_a_change_in_results_that_have_more_keys():
    later = json.loads(json.dumps(fresh("every_key")))
    later["new"] = later["sequence"]["new"] = later["sequence"]["stop"]["new"] = 1
    later["sequence"]["stop"]["count"] = 77
    Path("later.json").write_text(json.dumps(later))
    ran = run("diff", FOLDER / "every_key/results.json", "later.json")
    assert ran.status == 0, ran.err
    assert "| 2 | 77 |" in ran.out


def test_every_promised_key_is_compared_in_some_description():
    contents = [saved(name) for name in DESCRIPTIONS]
    assert len(contents) == 7
    for key in KEYS:
        steps = key.split(".")
        paths = (path for content in contents for path, _, _ in pairs(content, content, steps))
        assert any(len(path) >= len(steps) and path[-1] != "length" for path in paths), key


def test_a_lost_or_changed_value_is_noticed_and_a_working_key_is_free():
    old = {"a": [{"b": 1.0, "working": 1}, {"b": 2.0}], "c": {"d": True}, "e": None}
    new = {"a": [{"b": 1.1}, {"b": 2, "new": 1}, {}], "c": {"d": 1}}
    assert differences(old, new, ["a.*.b", "c", "e.f"]) == {
        "a.length": (2, 3),
        "a.0.b": (1.0, 1.1),
        "c.d": (True, 1),
        "e": (None, MISSING),
    }


def test_a_correction_excuses_only_a_changed_value_that_it_names():
    corrections = [Correction("", "a.*", "")]
    check_only_corrected({"a.length": (2, 1), "a.0.b": (1, 2), "a.1.b": (1, MISSING)}, corrections)
    for changed in ({}, {"a.b": (1, MISSING)}, {"a.b": (1, 2), "c": (1, 2)}):
        with pytest.raises(AssertionError):
            check_only_corrected(changed, corrections)
    assert all(each.reason and each.description in (*DESCRIPTIONS, "fit") for each in CORRECTIONS)

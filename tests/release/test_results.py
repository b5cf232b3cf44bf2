"""The descriptions of the releases give what they gave. The tests of this folder alone expect earlier output."""

import fnmatch
import gzip
import json
import lzma
from pathlib import Path

import pytest

import reportgen
from reportgen.description import inputs_of
from tests.builder.helpers import run
from tests.release.corrected import check_only_corrected, corrections_of
from tests.release.corrections import CORRECTIONS, Correction
from tests.release.promise import (
    DESCRIPTIONS,
    EXAMPLES,
    FIRST,
    MISSING,
    RELEASES,
    SECOND,
    differences,
    each_release,
    fresh,
    pairs,
    release_of,
    saved,
    saved_bytes,
)

# The tables of the second release's tests that it accepted: their files, and the inputs and warnings that it read.
TABLES = json.loads(lzma.decompress((SECOND.folder / "tables.json.xz").read_bytes()))


def lost_warnings(old, new):
    """A warning may be reworded, but keeps its severity, code, field and place."""
    kept = [warning | {"text": None} for warning in new["warnings"] if {"uk", "en"} <= warning["text"].keys()]
    lost = (warning for warning in old["warnings"] if warning | {"text": None} not in kept)
    return {f"warnings.{warning['code']}": (warning["field"], None) for warning in lost}


def gained_warnings(old, new):
    """These would fail a strict build."""
    gained = (warning for warning in new["warnings"] if warning["code"] not in {w["code"] for w in old["warnings"]})
    return {f"warnings.{warning['code']}": (None, warning["field"]) for warning in gained}


@pytest.mark.parametrize("name", DESCRIPTIONS)
def test_a_description_keeps_its_documented_results_inputs_and_warnings(name):
    old, new = saved(name), fresh(name)
    changed = differences(old, new, release_of(name).keys) | lost_warnings(old, new)
    if name in EXAMPLES:
        assert old["warnings"] == []
        changed |= gained_warnings(old, new)
    check_only_corrected(changed, corrections_of(name))


@each_release
def test_fit_keeps_its_documented_results_and_warnings(release):
    old = json.loads(gzip.decompress((release.folder / "fit.json.gz").read_bytes()))
    new = json.loads(run("fit", release.folder / "every_key/fans.csv", "--json").out)
    changed = differences(old, new, ["format", *release.fit_keys]) | lost_warnings(old, new)
    check_only_corrected(changed, corrections_of(f"{release.prefix}fit"))


@pytest.mark.parametrize("name", TABLES)
def test_a_table_is_read_as_it_was(name):
    old = TABLES[name]
    for file, text in old["files"].items():
        Path(file).parent.mkdir(parents=True, exist_ok=True)
        Path(file).write_bytes(text.encode(errors="surrogateescape"))
    try:
        description = reportgen.load(next(iter(old["files"])))
    except reportgen.InputError as error:
        changed = {"refused": (None, str(error))}
    else:
        codes = {warning.code for warning in description.origin.warnings}
        changed = differences(old, {"inputs": inputs_of(description)}, ["inputs"])
        changed |= {f"warnings.{code}": (code not in codes, code in codes) for code in codes ^ set(old["warnings"])}
    check_only_corrected(changed, corrections_of(f"table/{name}"))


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
    ran = run("diff", FIRST.folder / "every_key/results.json", "later.json")
    assert ran.status == 0, ran.err
    assert "| 2 | 77 |" in ran.out


@each_release
def test_every_promised_key_is_compared_in_some_description(release):
    contents = [saved(name) for name in DESCRIPTIONS if RELEASES.index(release_of(name)) <= RELEASES.index(release)]
    assert len(contents) == (7 if release is FIRST else 16)
    for key in release.keys:
        steps = key.split(".")
        paths = (path for content in contents for path, _, _ in pairs(content, content, steps))
        assert any(len(path) - (path[-1] == "length") >= len(steps) for path in paths), key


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
    names = [*DESCRIPTIONS, *(f"{release.prefix}fit" for release in RELEASES), *(f"table/{name}" for name in TABLES)]
    assert all(each.reason and fnmatch.filter(names, each.description) for each in CORRECTIONS)

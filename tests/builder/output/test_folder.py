"""Nothing is lost, whatever stops a build, and nobody else's file is touched."""

import errno
import itertools
import json
import os
import shutil
from pathlib import Path
from unittest import mock

import openpyxl
import pytest
from PIL import Image

import reportgen
from reportgen.builder.output.folder import OutputFolder
from reportgen.builder.output.ownership import is_free_or_ours
from tests.builder.helpers import POLICY, QUICK, contents, describe, edit, read_until, run, started

OUT = Path("out")


def build(*more):
    return run("build", "in", *QUICK, *more)


@pytest.fixture
def versions():
    """The output before and after an edit. The folder holds the first; the description is the second."""
    path = describe(Path("in/a.yaml"))
    build()
    edit(path, "102", "108")
    build("--out", "expected")
    return contents(OUT), contents(Path("expected"))


def failing(owner, name, fails, error):
    """Patch a function to raise when `fails` says so of its arguments."""
    original = getattr(owner, name)

    def replacement(*arguments):
        if fails(*arguments):
            raise error
        return original(*arguments)

    return mock.patch.object(owner, name, replacement)


def test_a_stop_before_any_one_replacement_leaves_whole_files_and_is_mended(versions):
    old, new = versions
    shutil.copytree(OUT, "first")
    for last in itertools.count():
        shutil.rmtree(OUT)
        shutil.copytree("first", OUT)
        calls = itertools.count()
        # With the clean-up off, this leaves what a kill would.
        with (
            failing(Path, "replace", lambda *_: next(calls) == last, KeyboardInterrupt),  # noqa: B023
            mock.patch("shutil.rmtree"),
        ):
            status = build().status
        if status == 0:
            break
        assert status == 130
        assert all((OUT / name).read_bytes() in (old[name], new[name]) for name in old)
        assert build().status == 0
        assert contents(OUT) == new
    assert last >= 5


def test_a_full_disk_replaces_nothing(versions):
    old, new = versions
    writes = itertools.count()
    with failing(os, "fsync", lambda _: next(writes) >= 2, OSError(errno.ENOSPC, "No space left on device")):
        ran = build()
    assert ran.status == 3
    assert "No space left on device" in ran.err
    assert contents(OUT) == old
    assert build().status == 0
    assert contents(OUT) == new


def locked(name):
    """What Windows does to a file that a viewer has open."""
    return failing(Path, "replace", lambda _, to: Path(to).name == name, PermissionError(errno.EACCES, "Denied"))


def test_a_locked_pdf_is_named_and_the_rest_is_written():
    path = describe(Path("in/a.yaml"))
    build("--format", "pdf")
    old = contents(OUT)
    edit(path, "Station", "Mast")
    with locked("a.en.pdf"):
        ran = build("--format", "pdf")
    assert ran.status == 3
    assert "a.en.pdf" in ran.err
    now = contents(OUT)
    assert now["a/a.en.pdf"] == old["a/a.en.pdf"]
    assert b"Mast" in now["a/a.en.html"]
    assert b"(outdated)" in now["index.html"]
    assert str(OUT / "a/a.en.pdf") in build("--format", "pdf", "--check").out


def test_results_that_could_not_be_replaced_are_not_taken_for_the_new_simulation():
    path = describe(Path("in/a.yaml"), POLICY)
    build()
    edit(path, "3000 h", "6000 h")
    with locked("results.json"):
        assert build().status == 3
    assert build().status == 0
    assert json.loads((OUT / "a/results.json").read_bytes()) == reportgen.results_dict(reportgen.calculate(path))


@pytest.mark.parametrize("name", ["index.html", "a/a.en.html", "a/results.json", "a"])
def test_a_users_file_at_an_outputs_name_is_kept_even_when_forced(name):
    describe(Path("in/a.yaml"))
    describe(Path("in/b.yaml"))
    (OUT / name).parent.mkdir(parents=True)
    (OUT / name).write_text("mine")
    for more in ((), ("--force",)):
        ran = build(*more)
        assert ran.status == 3
        assert f"{OUT / name} was not written by reportgen" in ran.err
        assert (OUT / name).read_text() == "mine"
    assert (OUT / "b/b.en.html").exists()
    (OUT / name).unlink()
    assert build().status == 0
    assert build("--check").status == 0


def test_other_files_are_left_alone(versions):
    mine = [OUT / "notes.txt", OUT / "a/a.en.signed.pdf", OUT / "a/a.uk.html", OUT / "a/.a.en.html.tmp"]
    for path in mine:
        path.write_text("mine")
    assert build("--force").status == 0
    assert [path.read_text() for path in mine] == ["mine"] * len(mine)


def test_nothing_is_written_through_a_link():
    describe(Path("in/a.yaml"))
    Path("outside").mkdir()
    OUT.mkdir()
    (OUT / "a").symlink_to("../outside")
    assert build().status == 3
    assert contents(Path("outside")) == {}


def test_our_own_files_are_known_without_the_hidden_folder():
    describe(Path("in/a.yaml"))
    build("--format", "pdf")
    folder = OutputFolder(OUT)
    manifest = folder.manifest("a")
    shutil.rmtree(OUT / ".reportgen")
    Image.new("RGB", (8, 8)).save(OUT / "a/a.en.card.pdf")
    with folder.locked(lambda: None):
        assert folder.publish_index("", b"new") == []
        assert len(folder.publish(manifest, dict.fromkeys(manifest.outputs, b"new"))) == 1
    assert [name for name, data in contents(OUT / "a").items() if data != b"new"] == ["a.en.card.pdf"]


@pytest.mark.parametrize(("saved_by", "ours"), [("reportgen", True), ("A reviewer", False), (None, False)])
def test_an_office_file_is_ours_until_someone_saves_it(saved_by, ours):
    workbook = openpyxl.Workbook()
    workbook.properties.creator, workbook.properties.lastModifiedBy = "reportgen", saved_by
    workbook.save("a.xlsx")
    assert is_free_or_ours(Path("a.xlsx")) == ours
    Path("a.xlsx").write_bytes(Path("a.xlsx").read_bytes()[:100])
    assert not is_free_or_ours(Path("a.xlsx"))


def test_an_output_folder_that_cannot_be_made():
    describe(Path("in/a.yaml"))
    OUT.write_text("a file")
    ran = build()
    assert (ran.status, OUT.read_text()) == (3, "a file")
    assert "cannot write out" in ran.err


def test_a_second_build_waits_and_does_not_repeat_the_work(versions):
    old, new = versions
    lock = OutputFolder(OUT).locked(lambda: None)
    lock.__enter__()
    with started("build", "in", *QUICK) as second:
        try:
            read_until(second, "waiting")
            assert contents(OUT) == old
            shutil.copytree("expected", OUT, dirs_exist_ok=True, ignore=shutil.ignore_patterns("lock"))
        finally:
            lock.__exit__(None, None, None)
        assert "Built: 0; up to date: 1" in second.communicate()[1]
    assert contents(OUT) == new

"""The Word file in a build."""

import shutil
from pathlib import Path
from zipfile import ZipFile

from tests.builder.helpers import FLEET, contents, describe, edit, run, run_apart, stamps
from tests.support import INPUTS

OUT = Path("out")
WORD = ("--format", "docx", "--lang", "uk", "--jobs", 1)
NO_PANGO = "import sys; sys.modules.update(weasyprint=None, cffi=None); from reportgen.cli import main; main()"


def test_it_is_built_once_checked_and_listed():
    path = describe(Path("in/a.yaml"), FLEET + "document: {appendices: separate}\n")
    assert run("build", "in", *WORD, "--strict").status == 0
    names = {"a.uk.docx", "a.uk.calculations.docx"}
    assert contents(OUT / "a").keys() == {*names, "results.json"}
    assert all(f'href="a/{name}"' in (OUT / "index.html").read_text(encoding="utf-8") for name in names)
    before = stamps(OUT / "a")
    assert run("build", "in", *WORD).status == run("build", "in", *WORD, "--check").status == 0
    assert stamps(OUT / "a") == before
    edit(path, "monitored: 102", "monitored: 100")
    checked = run("build", "in", *WORD, "--check")
    assert checked.status != 0
    assert all(name in checked.out for name in names)


def test_it_is_known_as_ours_without_the_manifests_and_follows_its_reference():
    describe(Path("in/a.yaml"))
    assert run("build", "in", *WORD).status == 0
    for hidden in OUT.glob(".*"):
        shutil.rmtree(hidden) if hidden.is_dir() else hidden.unlink()
    Path("style").mkdir()
    shutil.copy(OUT / "a/a.uk.docx", "style/reference.docx")
    edit(Path("in/a.yaml"), "Station", "Mast")
    assert run("build", "in", *WORD, "--templates", "style", "--strict").status == 0
    before = contents(OUT)
    Path("style/reference.docx").write_text("not Word")
    ran = run("build", "in", *WORD, "--templates", "style")
    assert ran.status != 0
    assert f"{Path('style/reference.docx')}" in ran.err
    assert "is not a Word document" in ran.err
    assert contents(OUT) == before


def test_another_process_without_pango_writes_the_same_bytes():
    Path("in").mkdir()
    shutil.copy(INPUTS / "fleet-120.yaml", "in")
    assert run("build", "in", *WORD).status == 0
    elsewhere = {"TZ": "Pacific/Auckland", "PYTHONHASHSEED": "7"}
    ran = run_apart("build", "in", *WORD, "--out", "again", python=("-c", NO_PANGO), environment=elsewhere)
    assert ran.status == 0, ran.err
    assert contents(Path("again/fleet-120")) == contents(OUT / "fleet-120")
    with ZipFile(OUT / "fleet-120/fleet-120.uk.docx") as archive:
        assert any(name.endswith(".png") for name in archive.namelist())
        assert {entry.date_time for entry in archive.infolist()} == {(1980, 1, 1, 0, 0, 0)}

"""A script written from docs/commands.md of either release keeps working, and so does its output folder."""

import json
import re
import shutil
import signal
import sys
from pathlib import Path

import pytest

from tests.builder.helpers import QUICK, UNMET_CREW, contents, describe, read_until, run, started
from tests.release.corrected import rightly_warns
from tests.release.promise import DOCUMENTED, EXAMPLES, FIRST, each_release, release_of, unpack

FLAGS = {
    "build": "--out -o --lang --format --jobs -j --force --check --strict --watch --templates --scheduler --messages",
    "calc": "--json --strict --lang --messages",
    "validate": "--quick --strict --lang --messages",
    "init": "--table --lang --messages",
    "schema": "",
    "fit": "--json --plot --strict --lang --messages",
    "diff": "--quiet --lang --messages",
}
STATUSES = {
    "--version": 0,
    "": 2,
    "build good.yaml -o site -j 1 --lang uk-en --lang en,uk --format html --force --strict --messages uk": 0,
    "build unmet.yaml --out site --jobs 1 --lang en --format html": 0,
    "build unmet.yaml -j1 --lang en --format html --strict": 1,
    "build good.yaml -j1 --lang en --format docx,xlsx --strict": 0,
    "build good.yaml --check": 1,
    "build bad.yaml unmet.yaml -j1 --lang en --format html --strict": 2,
    "build good.yaml --no-such-flag": 2,
    "build good.yaml bad.yaml -j1 --lang en --format html -o good.yaml/out": 3,
    "calc unmet.yaml --json --lang uk": 0,
    "calc unmet.yaml --strict --messages en": 1,
    "calc bad.yaml": 2,
    "validate good.yaml unmet.yaml": 0,
    "validate unmet.yaml --quick --strict": 0,
    "validate unmet.yaml --strict": 1,
    "validate .": 2,
    "init new.yaml --table new.csv --lang uk": 0,
    "init new.yaml --table new.tsv": 0,
    "init new.yaml --table new.xlsx": 0,
    "init good.yaml": 2,
    "schema": 0,
    "fit fans.csv --plot fans.html": 0,
    "fit fans.csv --json --strict": 1,
    "fit fans.csv --no-cumulative --where failed=1": 0,
    "fit fans.csv --column time=nothing": 2,
    "fit missing.csv": 2,
    "diff good.yaml unmet.yaml --quiet --lang uk": 0,
    "diff good.yaml missing.json": 2,
}


@pytest.mark.parametrize("command", FLAGS)
def test_a_command_keeps_its_flags(command):
    ran = run(command, "--help")
    assert ran.status == 0
    assert set(re.findall(r"(?<![\w-])--?[a-z][a-z-]*", ran.out)) >= set(DOCUMENTED["flags"][command].split())
    assert set(DOCUMENTED["flags"][command].split()) >= {"-h", "--help", *FLAGS[command].split()}


@pytest.mark.parametrize("line", STATUSES)
def test_a_command_line_keeps_its_exit_status(line):
    describe(Path("good.yaml"))
    describe(Path("unmet.yaml"), UNMET_CREW)
    describe(Path("bad.yaml"), "fleet: {size: many, monitored: 1}\n")
    shutil.copy(FIRST.folder / "every_key/fans.csv", ".")
    ran = run(*line.split())
    assert ran.status == STATUSES[line], ran.err
    if "--json" in line or line == "schema":
        assert isinstance(json.loads(ran.out), dict)


@pytest.mark.skipif(sys.platform == "win32", reason="sends SIGINT")
def test_ctrl_c_keeps_its_exit_status():
    from filelock import FileLock

    library = unpack(FIRST, "library")
    with (
        FileLock(library / "out/.reportgen/lock"),
        started("build", library / "pump.yaml", "-o", library / "out", *QUICK) as process,
    ):
        read_until(process, "aiting")
        process.send_signal(signal.SIGINT)
        assert process.wait(60) == 130


@pytest.mark.slow
@each_release
def test_the_examples_and_the_starters_pass_a_strict_build(release):
    own = (name for name, path in EXAMPLES.items() if release_of(name) is release and release.folder in path.parents)
    examples = [EXAMPLES[name] for name in own if not rightly_warns(name)]
    ran = run("build", *examples, release.folder / "starter", "--strict", *QUICK)
    assert ran.status == 0, ran.err
    assert len(list(Path("out").glob("*/*.en.card.html"))) == len(examples) + 2


@each_release
def test_a_build_into_a_released_folder_replaces_its_own_files_and_keeps_the_other_types(release):
    out = unpack(release, "library") / "out"
    (out / "pump/notes.txt").write_text("mine")
    before = contents(out)
    arguments = ("build", "library/pump.yaml", "library/fan.yaml", "-o", out, *QUICK)
    describe(Path("library/pump.yaml"), name="New pump")
    assert run(*arguments, "--check").status == 1
    assert contents(out) == before

    ran = run(*arguments)
    assert ran.status == 0, ran.err
    after = contents(out)
    for name in ("pump/pump.en.html", "pump/pump.en.card.html", "pump/results.json", "index.html"):
        assert b"New pump" in after[name]
    for name in ("pump/notes.txt", "mast/mast.en.html", "mast/mast.en.card.html", "mast/results.json"):
        assert after[name] == before[name]
    index = after["index.html"].decode()
    for words in ("Old mast", "mast/mast.en.html", "mast/mast.en.card.html", "No repair crew meets", "fan/fan.en.html"):
        assert words in index
    assert run(*arguments, "--check").status == 0

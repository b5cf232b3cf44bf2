"""The manual's examples work as they are written."""

import json
import re
import shlex
from pathlib import Path

import pytest

import reportgen
from tests.builder.helpers import run
from tests.manual.pages import PAGES, examples, text_of

GUIDE = "docs/uk/guide.md"
WITHOUT_A_KEY = {"docs/methods/lives.md", "docs/methods/optimizer.md", "docs/methods/tables.md"}
COMPLETE = [
    pytest.param(page, example, id=f"{page}:{number}")
    for page in PAGES
    for number, example in enumerate(examples(page, "yaml"))
    if re.search("^equipment:", example, re.MULTILINE)
]


@pytest.fixture(autouse=True)
def _in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def saved(name, text):
    Path(name).write_text(text, encoding="utf-8")
    return name


@pytest.mark.parametrize(("page", "example"), COMPLETE)
def test_a_complete_description_calculates_without_a_warning(page, example):
    # A table that it names is the page's own example.
    for name, table in zip(re.findall(r"[\w-]+\.csv", example), examples(page, "csv"), strict=False):
        saved(name, table)
    assert [problem.text.en for problem in reportgen.calculate(saved("example.yaml", example)).problems] == []


def test_each_method_of_the_description_has_a_complete_example():
    methods = {page for page in PAGES if page.startswith("docs/methods/")} - WITHOUT_A_KEY
    assert methods - {each.values[0] for each in COMPLETE} == set()


def test_the_readme_example_builds_a_schedule():
    report = reportgen.build(saved("station.yaml", examples("README.md", "yaml")[0]), lang="en", format="html")
    assert not report.warnings
    services = json.loads(Path("out/station/results.json").read_bytes())["programme"]["services"]
    assert {id: (each["time_min"], each["tasks"]) for id, each in services.items()} == {
        "quarterly": (8 + 15, []),
        "yearly": (8 + 15 + 35 + 10, ["filter"]),
    }


@pytest.mark.slow
def test_the_ukrainian_guide_leads_to_the_files_and_figures_that_it_names():
    saved("pump.yaml", "".join(examples(GUIDE, "yaml")))
    lines = [line for block in examples(GUIDE, "sh") for line in block.splitlines() if line.startswith("reportgen ")]
    commands = [[*shlex.split(line)[1:], "--messages", "uk"] for line in lines]
    done = [*(run(*command) for command in commands[:-1]), run(*commands[-1], "--jobs", "1")]
    assert [each.status for each in done] == [0, 0, 0]
    assert "--strict" in lines[-1]

    guide, printed = text_of(GUIDE), " ".join(done[1].out.split())
    files = re.findall(r"`(pump\.uk\.[\w.]+)`", guide)
    assert len(files) == 6
    assert [name for name in files if not Path("out/pump", name).exists()] == []
    for figure in ("25 хв", "55 хв", "2,17 люд.-год", "0,999324"):
        assert figure in guide
        assert figure in printed

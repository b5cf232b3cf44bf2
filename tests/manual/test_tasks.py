"""The pages by task, followed to the letter."""

import re
import shlex
from pathlib import Path

import pytest

from tests.builder.helpers import run
from tests.manual.pages import examples, text_of, tokens_of


@pytest.fixture(autouse=True)
def _in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def follow(page, name):
    """The output of each command, with the page's tables saved and each piece of YAML added to the file `name`."""
    for file, table in zip(
        dict.fromkeys(re.findall(r"[\w-]+\.csv", text_of(page))), examples(page, "csv"), strict=False
    ):
        Path(file).write_text(table, encoding="utf-8")
    printed = []
    for block in (token for token in tokens_of(page) if token.type == "fence"):
        if block.info.startswith("yaml"):
            with Path(name).open("a", encoding="utf-8") as file:
                file.write(block.content)
        elif block.info == "sh":
            printed += map(output_of, block.content.splitlines())
    return printed


def output_of(line):
    _, *arguments = shlex.split(line, comments=True)
    ran = run(*arguments, *(("--format", "html", "--jobs", "1") if arguments[0] == "build" else ()))
    assert ran.status == int(line.partition("# status")[2] or 0), ran.err
    return " ".join((ran.out + ran.err).split())


def test_a_table_of_tasks_gives_the_instruction_and_the_checklists():
    schedule, _ = follow("docs/schedule.md", "generator.yaml")
    assert "Set the valves" in schedule
    assert "Hot oil scalds" in Path("out/generator/generator.en.card.html").read_text(encoding="utf-8")


def test_the_log_gives_the_date_that_the_page_quotes():
    # 160 h in 80 days is 2 h a day, and 90 h are left on 20 July: 45 days.
    [due] = follow("docs/fleet-log.md", "pump.yaml")
    assert re.search(r"2026-09-03 P-1 North to-1 hours", due)
    assert re.search(r"P-2 to-1 \w+ overdue", due)
    assert "P-1 is due on 2026-09-03" in text_of("docs/fleet-log.md")


def test_the_cheapest_plan_is_the_one_that_the_page_tells_of():
    proposal, changes = follow("docs/cheapest-plan.md", "pump.yaml")
    interval = re.search(r"replaces the belt (every \d+ months)", text_of("docs/cheapest-plan.md"))[1]
    assert f"Replace it {interval}" in proposal
    assert "belt" in changes


def test_failure_data_give_the_figures_that_the_page_quotes():
    page = "docs/failure-data.md"
    quoted = [("11 368",), ("81.2 %", "0.99872"), ("0.999442",)]
    for printed, figures in zip(follow(page, "pump.yaml"), quoted, strict=True):
        assert [each for each in figures if each not in printed or each not in text_of(page)] == []

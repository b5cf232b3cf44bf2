"""`reportgen optimize`, as it is typed."""

import json
from pathlib import Path

import pytest

from tests.builder.helpers import QUICK, run
from tests.optimizer.cases import LINE, PUMP


@pytest.fixture(autouse=True)
def _in_a_folder_with_the_line(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("line.yaml").write_text(LINE, encoding="utf-8")


def test_it_prints_both_plans_and_each_change_and_writes_nothing():
    ran = run("optimize", "line.yaml")
    for words in (
        "meets them all and costs",
        "0.995",
        "not met",
        "Move its check from “yearly” to “quarterly”.",
        "Lower bound",
    ):
        assert words in ran.out
    assert (ran.status, [path.name for path in Path().iterdir()]) == (0, ["line.yaml"])


def test_every_kind_of_change_has_ukrainian_words():
    Path("pump.yaml").write_text(PUMP, encoding="utf-8")
    printed = run("optimize", "pump.yaml", "--lang", "uk").out
    assert [words for words in ("Замінювати раз на", "Тримати в ЗІП", "Нижня межа") if words not in printed] == []


def test_the_written_file_is_calculated_and_compared_but_not_built_with_its_folder():
    content = json.loads(run("optimize", "line.yaml", "--json", "--write", "better.yaml").out)
    assert (content["before"]["met"], content["after"]["met"]) == (False, True)
    assert content["lower_bound"] == pytest.approx(content["after"]["cost_per_year"])
    saved = content["before"]["cost_per_year"] - content["after"]["cost_per_year"]
    assert sum(each["saving_per_year"] for each in content["changes"]) == pytest.approx(saved)
    calculated = json.loads(run("calc", "better.yaml", "--json", "--strict").out)
    assert calculated["costs"]["per_year"] == content["after"]["cost_per_year"]
    assert "protection" in run("diff", "line.yaml", "better.yaml").out
    assert json.loads(run("optimize", "better.yaml", "--json").out)["changes"] == []
    run("build", ".", *QUICK)
    assert (
        json.loads(Path("out/line/results.json").read_bytes())["costs"]["per_year"]
        == content["before"]["cost_per_year"]
    )


def test_it_overwrites_nothing():
    ran = run("optimize", "line.yaml", "--write", "line.yaml")
    assert (ran.status, ran.out, Path("line.yaml").read_text(encoding="utf-8")) == (2, "", LINE)


def test_an_unknown_choice_is_named():
    ran = run("optimize", "line.yaml", "--vary", "checks,stocks")
    assert (ran.status, "“stocks” cannot be varied" in ran.err) == (2, True)


def test_no_feasible_plan_fails_a_strict_run():
    Path("hard.yaml").write_text(LINE.replace("0.995", "0.9999"), encoding="utf-8")
    ran = run("optimize", "hard.yaml", "--strict")
    assert (ran.status, "This one comes nearest" in ran.out, "availability.required" in ran.err) == (1, True, True)

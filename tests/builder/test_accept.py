"""`accept`: warnings that an engineer has looked at."""

import json
import re
from pathlib import Path

import pytest

import reportgen
from tests.builder.helpers import UNMET_CREW, describe, run

UNTIMED = """\
services: [{id: m, every: 1 month}, {id: y, every: 1 year}]
subsystems: [{id: psu, name: {en: Supply}, check_time: 1 min}, {id: fan, name: {en: Fan}, check_time: 1 min}]
"""
CODE = "reading.no_ukrainian"
BUILD = ("--strict", "--lang", "en", "--format", "html", "--jobs", "1")


def accepting(body, *entries):
    return describe(Path("a.yaml"), body + f"accept: [{', '.join(entries)}]\n")


def test_the_code_that_is_shown_is_the_one_to_accept():
    ran = run("validate", describe(Path("a.yaml"), UNTIMED), "--strict")
    assert (ran.status, set(re.findall(r"\[([\w.]+)\]$", ran.err, re.MULTILINE))) == (1, {CODE})
    path = accepting(UNTIMED, f"{{code: {CODE}, reason: For export only}}")
    for command in (["validate"], ["validate", "--quick"], ["calc"]):
        ran = run(*command, path, "--strict")
        assert (ran.status, ran.err.count("(accepted: For export only)")) == (0, 2)


def test_a_build_prints_the_reason_and_remembers_it():
    path = accepting(UNTIMED, f"{{code: {CODE}, reason: For export only}}")
    assert [run("build", path, *BUILD).status for _ in range(2)] == [0, 0]
    assert Path("out/a/a.en.html").read_text(encoding="utf-8").count(">For export only<") == 2
    saved = json.loads(Path("out/a/results.json").read_bytes())["warnings"]
    assert [(each["severity"], each["accepted"]["en"]) for each in saved] == [("warning", "For export only")] * 2
    report = reportgen.build(path, lang="en", format="html")
    assert (report.warnings, len(report.accepted)) == ([], 2)


def test_an_id_narrows_it_to_one_item():
    problems = reportgen.calculate(accepting(UNTIMED, f"{{code: {CODE}, id: fan, reason: R}}")).problems
    assert [(each.field_name, bool(each.accepted)) for each in problems] == [
        ("subsystems[0].name", False),
        ("subsystems[1].name", True),
    ]


@pytest.mark.parametrize(
    ("entry", "words"),
    [("code: no.such", "no warning has the code no.such"), (f"code: {CODE}, id: fun", "it is about (psu, fan)")],
)
def test_one_that_matches_nothing_is_a_note(entry, words):
    path = accepting(UNTIMED, f"{{code: {CODE}, reason: R}}", f"{{{entry}, reason: R}}")
    for _ in range(2):
        ran = run("build", path, *BUILD)
        [note] = [line for line in ran.err.splitlines() if ": note: accept[1]: " in line]
        assert (ran.status, words in note) == (0, True)


def test_an_unmet_requirement_stays_on_the_summary():
    [unmet] = reportgen.calculate(describe(Path("a.yaml"), UNMET_CREW)).problems
    assert run("build", accepting(UNMET_CREW, f"{{code: {unmet.code}, reason: Until May}}"), *BUILD).status == 0
    summary = (
        Path("out/a/a.en.html").read_text(encoding="utf-8").split('<section id="summary"')[1].split("</section>")[0]
    )
    assert re.search('class="notice unmet".*Accepted: Until May', summary)
    assert [each["met"] for each in json.loads(Path("out/a/results.json").read_bytes())["requirements"]] == [False]


def test_an_error_cannot_be_accepted():
    assert run("validate", accepting("fleet: {sise: 2}\n", "{code: reading.unknown_key, reason: R}")).status == 2

"""calc, validate, init, schema and fit."""

import json
from pathlib import Path

import jsonschema
import pytest
import yaml

import reportgen
from tests.builder.helpers import QUICK, UNMET_CREW, describe, run

# Three failures in 1000 h of running: the exponential mean is 1000 / 3.
RECORDS = "hours,failed\n100,1\n200,1\n300,1\n400,0\n"


def test_calc_prints_the_decisions_and_writes_nothing():
    path = describe(Path("a.yaml"))
    assert "85\u00a0%" in run("calc", path).out
    assert list(Path().iterdir()) == [path]


@pytest.mark.parametrize(("limit", "verdict", "status"), [(30, "met", 0), (20, "not met", 1)])
def test_calc_brief_prints_the_requirements_and_the_summary_without_the_tables(limit, verdict, status):
    path = describe(
        Path("a.yaml"),
        f"services: [{{id: monthly, every: 1 month, max_time: {limit} min}}]\n"
        "tasks: [{id: oil, name: Oil change, service: monthly, time: 25 min}]\n",
    )
    brief, whole = run("calc", path, "--brief", "--strict"), run("calc", path)
    for ran in (brief, whole):
        rows = [[" ".join(cell.split()) for cell in line.split("│")[2:-1]] for line in ran.out.splitlines()]
        assert [f"≤ {limit} min", "25 min", verdict] in rows
        # Twelve services of 25 min.
        assert "5 person-h" in " ".join(ran.out.split())
    assert (brief.status, "Oil change" in brief.out, "Oil change" in whole.out) == (status, False, True)


def test_calc_json_is_the_file_that_build_writes_with_warnings_kept_apart():
    path = describe(Path("a.yaml"), UNMET_CREW)
    ran = run("calc", path, "--json")
    run("build", path, *QUICK)
    assert ran.out == Path("out/a/results.json").read_text(encoding="utf-8")
    assert (ran.status, "requirement not met" in ran.err) == (0, True)
    assert run("calc", path, "--json", "--strict").status == 1


@pytest.mark.parametrize("command", ["calc", "fit"])
@pytest.mark.parametrize("path", ["missing.csv", "."])
def test_bad_input_leaves_standard_output_empty(command, path):
    ran = run(command, path, "--json")
    assert (ran.status, ran.out) == (2, "")


def test_validate_tells_every_problem_of_every_file():
    describe(Path("in/a.yaml"), "fleet: {size: many, monitored: few}\n")
    describe(Path("in/b.yaml"), "fleet: {size: 5, monitored: 3, colour: red}\n")
    describe(Path("in/c.yaml"))
    ran = run("validate", "in")
    assert ran.status == 2
    for words in ("fleet.size", "fleet.monitored", "colour", "Valid: 1; invalid: 2"):
        assert words in ran.err


def test_validate_finds_an_unmet_requirement_unless_quick():
    path = describe(Path("a.yaml"), UNMET_CREW)
    statuses = [run("validate", path, *more).status for more in ([], ["--strict"], ["--strict", "--quick"])]
    assert statuses == [0, 1, 0]


@pytest.mark.parametrize("table", [None, "parts.csv", "tables/parts.tsv", "мої дані.xlsx"])
def test_the_starter_is_clean(table):
    path = Path("new/моя станція.yaml")
    assert run("init", path, *(["--table", table] if table else [])).status == 0
    assert run("validate", path, "--strict", "--quick").status == 0
    description = reportgen.load(path)
    assert description.equipment.id == "моя-станція"
    assert [file.name for file in description.origin.files][1:] == ([table] if table else [])


@pytest.mark.parametrize("name", ["con.yaml", "010.yaml", "___.yaml", "no.yaml", "x" * 200 + ".yaml"])
def test_any_file_name_gives_a_valid_id(name):
    assert (run("init", name).status, run("validate", name, "--quick").status) == (0, 0)


@pytest.mark.parametrize("arguments", [["mine.csv"], ["a.yaml", "--table", "mine.csv"], ["a.yaml", "--table", "t.doc"]])
def test_init_overwrites_nothing_and_writes_all_or_nothing(arguments):
    Path("mine.csv").write_text("mine")
    assert run("init", *arguments).status == 2
    assert {path.name: path.read_text() for path in Path().iterdir()} == {"mine.csv": "mine"}


def test_the_schema_accepts_a_description_and_refuses_a_stray_key():
    validator = jsonschema.Draft202012Validator(json.loads(run("schema").out))
    description = yaml.safe_load(describe(Path("a.yaml")).read_text())
    assert validator.is_valid(description)
    assert not validator.is_valid(description | {"colour": "red"})


def test_fit():
    Path("r.csv").write_text(RECORDS)
    content = json.loads(run("fit", "r.csv", "--json").out)
    assert content["fits"].keys() == {"dn", "dm", "weibull", "exponential"}
    assert content["best"] in content["fits"]
    assert content["fits"]["exponential"]["mean"] == pytest.approx(1000 / 3)
    ran = run("fit", "r.csv", "--plot", "plot.html")
    assert (ran.status, "Weibull" in ran.out, "333" in ran.out) == (0, True, True)
    assert "<svg" in Path("plot.html").read_text(encoding="utf-8")
    assert run("fit", "r.csv", "--strict").status == 1
    assert run("fit", "r.csv", "--plot", "r.csv").status == 2
    assert Path("r.csv").read_text() == RECORDS


def test_fit_explains_records_with_no_failure():
    Path("r.csv").write_text(RECORDS.replace(",1", ",0"))
    ran = run("fit", "r.csv", "--json", "--plot", "plot.html")
    assert ran.status == 0
    assert json.loads(ran.out)["best"] is None
    assert "r.csv: warning" in ran.err
    assert run("fit", "r.csv").status == 0


def test_version():
    assert run("--version").out == f"reportgen {reportgen.__version__}\n"

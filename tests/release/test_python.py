"""A program written from docs/python.md of either release keeps working."""

import inspect
import json
from collections.abc import Mapping
from pathlib import Path

import pytest

import reportgen
from reportgen.description.models import Description
from reportgen.description.slots import slots_of
from tests.builder.helpers import UNMET_CREW, describe
from tests.release.promise import DESCRIPTIONS, DOCUMENTED, FIRST, calculated, fresh, pairs, release_of

REQUIRED = inspect.Parameter.empty
POSITIONAL = {
    "load": {"path": REQUIRED},
    "calculate": {"description": REQUIRED},
    "results_dict": {"results": REQUIRED},
    "results_json": {"results": REQUIRED},
    "results_tables": {"results": REQUIRED},
    "build": {"paths": REQUIRED, "out": "out"},
}
BUILD_KEYWORDS = {
    "lang": "uk,en",
    "format": "html,pdf",
    "jobs": 1,
    "force": False,
    "check": False,
    "templates": None,
    "scheduler": None,
}
SECTIONS = ("sequence", "crew", "isolation", "policy", "fleet")
LATER_SECTIONS = ("tree", "programme", "availability", "spares")
ESTIMATES = " ".join(
    f"{name}.value {name}.low {name}.high" for name in ("mtbf_h", "cost_per_h", "failures", "services")
)
TABLES = {
    "subsystems": ("id", "rank index preference failure_share time_min coverage checked"),
    "crew_options": (
        "kind size",
        "checks correct_diagnosis restore_time_min labour_h cost deviation deviation_max feasible recommended",
    ),
    "isolation_steps": ("number", "check time_min probability passed.step passed.faults failed.step failed.faults"),
    "policies": ("policy", f"interval_h {ESTIMATES}"),
    "policy_elements": ("policy id", "level failures services spares"),
}


@pytest.mark.parametrize("name", POSITIONAL)
def test_a_function_keeps_its_arguments_and_needs_no_new_one(name):
    assert name in reportgen.__all__
    parameters = list(inspect.signature(getattr(reportgen, name)).parameters.values())
    count = len(POSITIONAL[name])
    assert [(each.name, each.default) for each in parameters[:count]] == list(POSITIONAL[name].items())
    assert {each.kind for each in parameters[:count]} == {inspect.Parameter.POSITIONAL_OR_KEYWORD}
    others = {each.name: each.default for each in parameters[count:]}
    assert REQUIRED not in others.values()
    if name == "build":
        assert {keyword: others[keyword] for keyword in BUILD_KEYWORDS} == BUILD_KEYWORDS


def attribute(value, path):
    for step in path:
        if step == "length":
            return len(value)
        value = value[step] if isinstance(value, Mapping | list | tuple) else getattr(value, step)
    return value


@pytest.mark.parametrize("name", ["every_key", "relay-station", "second/every_key"])
def test_the_names_within_results_are_the_keys_of_results_json(name):
    content = fresh(name)
    release = release_of(name)
    names = (*SECTIONS, "lives", *(() if release is FIRST else LATER_SECTIONS))
    keys = [key.split(".") for key in release.keys if key.startswith(names)]
    values = {path: value for steps in keys for path, value, _ in pairs(content, content, steps)}
    assert {path[0] for path in values} == set(names)
    assert {path: attribute(calculated(name), path) for path in values} == values
    assert json.loads(json.dumps(reportgen.results_dict(calculated(name)))) == content


def test_a_section_that_is_not_described_is_none_and_has_no_table():
    results = reportgen.calculate(reportgen.load(str(DESCRIPTIONS["crew-51"])))
    assert [name for name in (*SECTIONS, *LATER_SECTIONS) if getattr(results, name) is not None] == ["crew"]
    assert not results.lives
    assert not results.problems
    assert list(reportgen.results_tables(results)) == ["crew_options"]
    with pytest.raises((AttributeError, ValueError)):
        results.crew = None


def tables_as_promised(description, promised):
    tables = reportgen.results_tables(calculated(description))
    for name, (index, columns) in promised.items():
        assert list(tables[name].index.names) == index.split()
        assert [column for column in tables[name].columns if column in columns.split()] == columns.split()
    return tables


@pytest.mark.parametrize("path", DOCUMENTED["description"])
def test_a_description_keeps_its_keys(path):
    model = Description
    for key in filter(None, path.split(".")):
        model = slots_of(model)[key].type
    assert set(DOCUMENTED["description"][path].split()) <= slots_of(model).keys()


def test_the_tables_keep_their_indexes_and_columns():
    tables_as_promised("second/every_key", {name: text.split("|") for name, text in DOCUMENTED["tables"].items()})
    tables = tables_as_promised("every_key", TABLES)
    policies = {"current", "no_maintenance", "recommended", "none", "calendar", "age", "condition"}
    assert policies <= set(tables["policies"].index)
    assert list(tables["subsystems"].query("checked").index) == ["psu", "modem"]


def facts(problem):
    assert problem.text.uk != problem.text.en
    place = problem.place
    return problem.severity, problem.code, problem.field_name, Path(place.file).name, place.line, place.sheet


def test_the_report_of_a_build_keeps_its_attributes():
    path = describe(Path("mast.yaml"), UNMET_CREW)
    options = {"lang": ["en"], "format": "html"}
    outputs = {Path("out/mast", name) for name in ("mast.en.html", "mast.en.card.html", "results.json")}
    checked = reportgen.build([path], check=True, **options)
    assert (checked.outcomes[0].state, set(checked.stale)) == ("stale", {*outputs, Path("out/index.html")})
    for state in ("built", "current"):
        report = reportgen.build("mast.yaml", "out", **options)
        (outcome,) = report.outcomes
        assert report.notes == []
        assert (outcome.path, outcome.id, outcome.state, set(outcome.outputs)) == (path, "mast", state, outputs)
        assert list(map(facts, report.warnings)) == list(map(facts, reportgen.calculate(path).problems))
        assert list(map(facts, report.warnings)) == [
            ("unmet", "crew_problems.none_feasible", "crew.max_restore_time", "mast.yaml", 2, None)
        ]


def test_the_exceptions_keep_their_names_and_problems():
    with pytest.raises(reportgen.InputError) as raised:
        reportgen.load(describe(Path("bad.yaml"), "fleet: {size: many, monitored: 1}\n"))
    (problem,) = raised.value.problems
    assert facts(problem) == ("error", "values.not_number", "fleet.size", "bad.yaml", 2, None)
    assert problem.place.column == 15
    assert problem.text.en in str(raised.value)
    Path("file").touch()
    with pytest.raises(reportgen.EnvironmentProblem):
        reportgen.build(describe(Path("good.yaml")), "file/out", format="html")

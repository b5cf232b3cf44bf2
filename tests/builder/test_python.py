"""The public functions, and the manual's examples of them."""

import re
import shutil
from pathlib import Path

import pytest

import reportgen
from tests.builder.helpers import FROM_TABLE, POLICY, TABLE, UNMET_CREW, describe

ROOT = Path(__file__).parents[2]


def test_the_examples_in_the_manual_run(capsys):
    shutil.copytree(ROOT / "inputs", "inputs")
    for example in re.findall(r"```python\n(.*?)```", (ROOT / "docs/python.md").read_text(encoding="utf-8"), re.DOTALL):
        exec(example, {})
    printed = capsys.readouterr()
    assert "crew-51.en.html" in printed.out
    assert re.search("missing.yaml error [а-я]", printed.out)
    assert printed.err == ""


def test_calculate_takes_a_description_or_a_path():
    path = describe(Path("a.yaml"))
    for given in (path, str(path), reportgen.load(path)):
        assert reportgen.calculate(given).fleet.completeness == 102 / 120


def test_build_builds_what_it_can_and_then_raises():
    paths = [describe(Path("a.yaml"), "fleet: {size: many, monitored: 3}\n"), describe(Path("b.yaml"))]
    with pytest.raises(reportgen.InputError, match=r"a\.yaml:2:15: error: fleet\.size"):
        reportgen.build(paths, lang="en", format="html")
    assert Path("out/b/b.en.html").exists()
    with pytest.raises(reportgen.EnvironmentProblem, match="cannot write"):
        reportgen.build("b.yaml", out="a.yaml")


def test_a_problem_has_one_shape_wherever_it_comes_from():
    path = describe(Path("a.yaml"), UNMET_CREW)
    (calculated,) = reportgen.calculate(path).problems
    (built,) = reportgen.build(path, lang="en", format="html").warnings
    for name in ("severity", "code", "field_name", "place", "text"):
        assert getattr(built, name) == getattr(calculated, name)
    assert (built.severity, built.place.file, built.place.line) == ("unmet", "a.yaml", 2)


def test_the_tables():
    """The modem finds more failures a minute, and alone covers 9 / 13 of them. Two units need one check."""
    Path("parts.csv").write_text(TABLE)
    chain = "isolation: {faults: [{id: a, check_time: 2 min}, {id: b}]}\n"
    crew = UNMET_CREW.replace("1 min}", "60 min, specialists: 2}")
    results = reportgen.calculate(describe(Path("a.yaml"), FROM_TABLE + chain + crew + POLICY + "  optimize: {}\n"))
    tables = reportgen.results_tables(results)
    subsystems = tables["subsystems"]
    assert subsystems[["rank", "time_min", "checked"]].to_dict("tight")["data"] == [[1, 10, True], [2, 25, False]]
    assert subsystems.loc["modem", "coverage"] == pytest.approx(9 / 13)
    assert tables["crew_options"].query("recommended").index.tolist() == [("independent", 1)]
    assert tables["isolation_steps"].loc[1, ["check", "time_min", "failed.faults"]].tolist() == ["a", 2, ["a"]]
    policies = tables["policies"]
    assert " ".join(policies.index) == "current no_maintenance recommended none calendar age condition"
    assert policies.loc["current", ["interval_h", "mtbf_h.low"]].tolist() == [1000, results.policy.current.mtbf_h.low]
    assert tables["policy_elements"].loc[("current", "fan"), "level"] == 0.5
    empty = [name for table in tables.values() for name in table if table[name].isna().all()]
    assert sorted(empty) == ["cost", "failed.step", "passed.step"]
    assert reportgen.results_tables(reportgen.calculate(describe(Path("b.yaml")))) == {}

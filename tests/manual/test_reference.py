"""The keys, tables and terms that the manual lists are those of the product."""

import re

import pytest

import reportgen
from reportgen.description import starter
from tests.manual.pages import ROOT, names_in, rows_of

RECORDS = "hours,failed\n" + "".join(f"{hours},1\n" for hours in range(22000, 58000, 3000))


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    """Of the starter, with the further keys that make every listed result appear."""
    folder = tmp_path_factory.mktemp("reference")
    text = starter("x")
    for old, new in (
        ("{distribution: dn, mean: 40000 h, cv: 0.5}", "{records: log.csv}"),
        ("mtbf: 100000 h", "failures: 1\n        operating_time: 2000 h"),
        ("failure_rate: 4e-6 /h", "failures: 4\n    operating_time: 1000000 h"),
        ("iterations: 2000", "iterations: 200\n  optimize: {levels: [0.5, 0.7]}"),
        ("  accept: 1", "  found_faulty: 1\n  accept: 1"),
    ):
        assert old in text
        text = text.replace(old, new)
    text += "  plan: {good_share: 0.05, false_alarm_risk: 0.05, bad_share: 0.15, miss_risk: 0.075}\n"
    text += "assets: [{asset: A, in_service: 2026-01-01}]\nlog: meters.csv\n"
    (folder / "meters.csv").write_text("asset,date,hours,event\nA,2026-02-01,100,meter\n")
    (folder / "log.csv").write_text(RECORDS)
    (folder / "x.yaml").write_text(text, encoding="utf-8")
    return reportgen.calculate(folder / "x.yaml")


def holds(value, steps):
    if not steps:
        return True
    step, *rest = steps
    if step == "*":
        return any(holds(each, rest) for each in (value.values() if isinstance(value, dict) else value or ()))
    return isinstance(value, dict) and step in value and holds(value[step], rest)


def test_every_listed_key_is_in_the_results(results):
    content = reportgen.results_dict(results)
    # With several symptoms, the steps are under each.
    content["isolation"]["steps"] = content["isolation"]["symptoms"]["no-signal"]["steps"]
    listed = [
        name if heading == "The top level" else f"{heading}.{name}"
        for heading, cells in rows_of("docs/results.md")
        if heading in content or heading == "The top level"
        for name in names_in(cells[0])
    ]
    assert [key for key in listed if not holds(content, key.split("."))] == []
    assert content.keys() - set(listed) == set()


def test_the_listed_tables_are_those_that_pandas_gets(results):
    tables = reportgen.results_tables(results)
    listed = {names_in(cells[0])[0]: cells for heading, cells in rows_of("docs/python.md") if heading == "Tables"}
    assert listed.keys() == tables.keys()
    for name, table in tables.items():
        words = set(re.findall(r"\w+", " ".join(names_in(" ".join(listed[name][1:])))))
        assert set(re.findall(r"\w+", " ".join([*table.index.names, *table.columns]))) <= words, name


@pytest.mark.parametrize(("language", "column"), [("en", 0), ("uk", 1)])
def test_the_glossary_has_the_terms_that_are_printed(language, column):
    files = (ROOT / "templates/messages" / language).glob("*.yaml")
    messages = " ".join(path.read_text(encoding="utf-8") for path in files).lower()
    terms = [term for _, cells in rows_of("docs/glossary.md") for term in cells[column].lower().split("; ")]
    assert len(terms) > 40
    assert [term for term in terms if not re.search(_any_case_of(term, language), messages)] == []


def _any_case_of(term, language):
    """A Ukrainian word may have another ending."""
    if language == "en":
        return re.escape(term)
    return " ".join(re.escape(word[:-2]) + r"\w*" if len(word) > 5 else re.escape(word) for word in term.split())

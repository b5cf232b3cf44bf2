"""The schedule, the services and their appendix."""

from dataclasses import replace
from functools import cache

import pytest

import reportgen
from reportgen.document.blocks import Row, Table
from reportgen.document.compose import compose
from reportgen.document.outline import walk
from reportgen.document.programme.section import part
from reportgen.language import Language
from reportgen.methods.policy.ordered import Occasion
from reportgen.methods.programme import calculate
from reportgen.methods.results import Inputs
from reportgen.plan.section import make_plan
from reportgen.render import Renderer
from reportgen.render.html import volume_html
from reportgen.render.request import Request
from tests.described import results_of
from tests.methods.programme.cases import REFERENCE, wearing
from tests.sources import source_faults
from tests.support import INPUTS, check_links, check_part

PLAIN = "equipment: {id: plain}\n"
MANY = [{"id": f"s{n}", "every": f"{n} month", "shutdown": True} for n in range(1, 15)]
TASKS = [{"id": f"t{n}", "service": f"s{n % 14 + 1}", "time": "5 min", "materials": {"m": 2}} for n in range(20)]
TEXTS = {
    "reference": REFERENCE,
    "services alone": PLAIN + "services: [{id: s, every_operating: 500 h}]",
    "tasks alone": PLAIN + "tasks: [{id: t, every: 5 month, time: 1 h, trade: fitter}, {id: u, every: 2 year}]",
    "no times": PLAIN
    + "subsystems: [{id: a}]\nservices: [{id: s, every: 1 year}]\ntasks: [{id: t, service: s, time: 1 h}]",
    "many": f"{PLAIN}services: {MANY}\ntasks: {TASKS}\nmaterials: [{{id: m, cost: 3}}]",
    "every third": wearing("interval: 100 d"),
    "between services": wearing("interval: 10 d"),
}
RENEWALS = {
    "calendar": {"interval_h": 17520, "occasion": Occasion("yearly", 8760, 2)},
    "age": {"interval_h": None, "ages_h": {"fan": 14600}, "occasion": Occasion("monthly", 730, 1)},
}


@cache
def case(name):
    if name in TEXTS:
        return results_of(TEXTS[name])
    if name not in RENEWALS:
        return reportgen.calculate(INPUTS / f"{name}.yaml")
    results = case("every third")
    ordered = replace(results.policy.ordered, strategy=name, **RENEWALS[name])
    programme = calculate(results.description, results.services, ["psu", "cooling", "radio"], ordered)
    changed = {"policy": replace(results.policy, ordered=ordered), "programme": programme}
    sections = dict(results.by_section) | changed
    return replace(results, by_section=sections | {"plan": make_plan(Inputs(results.description, sections))})


def rows(name, key):
    (table,) = (each for each in walk(part(case(name)).chapters) if isinstance(each, Table) and each.key == key)
    return [[Language("en").plain(cell) for cell in row.cells] for row in table.rows if isinstance(row, Row)]


@pytest.mark.parametrize("name", [*TEXTS, *RENEWALS, "generator-set"])
def test_every_line_recomputes_from_its_sources(name):
    made = part(case(name))
    check_part(made)
    assert source_faults(case(name).description, made.appendices) == []


@pytest.mark.parametrize("name", [*TEXTS, "generator-set"])
def test_the_whole_instruction_and_the_card_have_no_dead_link_or_doubled_key(name):
    document = compose(case(name))
    check_links(Renderer().instruction_html(document, "uk"))
    check_links(volume_html(Request(document, "uk"), "card"))


def test_the_schedule_marks_each_operation_at_its_service_and_the_longer_ones():
    marks = {row[1].split()[0]: row[3:] for row in rows("reference", "programme-schedule")}
    assert marks["test-run"] == ["+", "+", "+"]
    assert marks["engine"] == ["–", "+", "+"]
    assert marks["control"] == ["–", "–", "+"]
    assert marks["coolant"] == ["–", "–", "(+)"]
    assert rows("reference", "programme-months") == [["6", "to-1"], ["12", "to-2"]]


def test_an_incomplete_time_is_said_to_be():
    assert rows("no times", "programme-services")[0][2].startswith("at least 1")


def test_the_generator_set_is_sound():
    assert case("generator-set").problems == ()

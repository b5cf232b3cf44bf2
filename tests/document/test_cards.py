"""Task cards and the field card."""

import pytest

from reportgen.document.blocks import Blanks, Notice, Row, Table
from reportgen.document.compose import compose, parts
from reportgen.document.outline import walk
from reportgen.document.work.limits import requirement
from reportgen.document.work.procedure import WAY_OUT
from reportgen.language import Language, Text
from reportgen.plan import WorkStep
from reportgen.render.html import volume_html
from reportgen.render.request import Request
from tests.described import results_of
from tests.methods.programme.cases import SERVICES, wearing
from tests.render.cases import made_of


def said(phrase, code="en"):
    return Language(code).plain(phrase).replace("\u00a0", " ")


@pytest.mark.parametrize(
    ("limits", "words"),
    [
        ({"min": 23.5, "max": 24.5, "nominal": 24}, "U: від 23,5 до 24,5 В (номінал 24 В)"),
        ({"min": -0.00125}, "U: не менше ніж −0,00125 В"),
        ({"max": 0}, "U: не допускається"),
        ({"nominal": 1234.5678}, "U: 1234,5678 В"),
        ({"nominal": 0}, "U: 0 В"),
        ({}, "U, В"),
    ],
)
def test_a_requirement_keeps_every_typed_digit(limits, words):
    step = WorkStep((), action=Text.same("a"), parameter=Text.same("U"), unit=Text.same("В"), **limits)
    assert said(requirement(step), "uk") == words


@pytest.fixture(scope="module")
def document(tmp_path_factory):
    steps = [{"action": "Open"}, {"action": "Probe", "safety": [{"text": "Live"}]}]
    return made_of(
        tmp_path_factory.mktemp("cards"),
        safety=[{"text": "Mains"}, {"level": "note", "text": "Tell the operator"}],
        subsystems=[
            {"id": "rare", "failure_rate": "1e-6 /h", "check_time": "10 min", "steps": [{"action": "Look"}]},
            {
                "id": "often",
                "failure_rate": "9e-6 /h",
                "check_time": "5 min",
                "steps": steps,
                "safety": [{"text": "Hot"}],
            },
        ],
        sequence={"method": "rate_per_time", "stop": {"coverage": 0.9}},
    )


def reading_order(blocks):
    for block in walk(blocks):
        if isinstance(block, Notice):
            yield said(block.text)
        for row in block.rows if isinstance(block, Table) else ():
            yield said(row.cells[1]) if isinstance(row, Row) else "STOP" if row.level == "stop" else said(row.text)


def test_cards_come_in_rank_order_with_each_warning_ahead_of_its_step(document):
    (cards,) = (chapter for chapter in document.chapters if chapter.key == "cards")
    assert list(reading_order([cards])) == ["Hot", "Open", "Step 1.2. Live", "Probe", "Look"]


def test_a_card_without_services_has_the_dangers_every_step_and_the_stopping_line(document):
    said_in_turn = [words for words in reading_order(document.cards) if words]
    before = ["Mains", "Tell the operator", "1. often. Time: 5 min.", "Hot", "Open", "Step 1.2. Live", "Probe"]
    assert said_in_turn == [*before, "STOP", "2. rare. Time: 10 min.", "Look"]


def test_zero_degrees_is_an_ordinary_limit():
    assert said(requirement(WorkStep((), action=Text.same("a"), max=0, unit=Text.same("°C")))) == "at most 0 °C"


def steps_of(text):
    """The rows of the card, by key."""
    tables = (block for block in walk(compose(results_of(text)).cards) if isinstance(block, Table))
    return {row.key: row.cells for table in tables for row in table.rows if isinstance(row, Row)}


def with_step(step, policy="service: yearly"):
    return wearing(policy).replace("    after:", f"    service: monthly\n    steps: [{step}]\n    after:")


def test_the_threshold_stands_in_the_step_at_the_service_that_inspects_with_a_blank_for_each_unit():
    rows = steps_of(with_step("{id: air, action: Measure, part: fan}"))
    monthly, yearly = (rows[f"step.service.{service}.cooling.air"] for service in ("monthly", "yearly"))
    assert said(monthly[2]) == "Airflow: at least 2 m/s (nominal 4 m/s)"
    # Three quarters of the way from 4 to 2.
    assert said(yearly[2]) == "Airflow: at least 2.5 m/s (nominal 4 m/s)\nWear threshold 2.5 m/s; failure limit 2 m/s"
    assert isinstance(yearly[-1], Blanks)
    assert len(yearly[-1].labels) == 3
    assert not any(".wear." in key for key in rows)


def test_a_step_that_measures_something_else_of_a_part_does_not_take_its_threshold():
    rows = steps_of(with_step("{id: noise, action: Listen, part: fan, max: 60, unit: dB}"))
    assert said(rows["step.service.yearly.cooling.noise"][2]) == "at most 60 dB"
    assert "2.5 m/s" in said(rows["step.service.yearly.cooling.wear.fan"][2])


def test_a_hidden_part_that_no_step_names_gets_a_line():
    text = "equipment: {id: a}\nsubsystems: [{id: s, parts: [{id: lamp, count: 2, needed: 1}]}]\n" + SERVICES
    assert len(steps_of(text)["step.service.yearly.s.hidden.lamp"][-1].labels) == 2


def test_without_services_the_summary_says_so_and_the_card_has_the_inspection_and_no_cost():
    results = results_of(wearing("interval: 90 d", services=""))
    assert any("Nothing schedules" in said(line.answer) for part in parts(results) for line in part.headlines)
    card = volume_html(Request(compose(results), "en"), "card").split("<main")[1].replace("\u00a0", " ")
    assert "every 90 days" in card
    assert "2.5 m/s" in card
    assert "c.u." not in card


def test_a_card_with_no_routine_work_carries_the_fault_search_and_refers_to_nothing_outside_itself():
    text = "isolation: {faults: [{id: feeder, check_time: 2 min, remedy: Tighten it}, {id: aerial}]}\n"
    document = compose(results_of("equipment: {id: mast}\n" + text))
    (table,) = (block for block in walk(document.cards) if getattr(block, "key", "") == "sheet-isolation-steps")
    (step,) = table.rows
    assert "Tighten it" in said(step.cells[-1])
    way_out = next(block for block in walk(document.cards) if getattr(block, "key", "") == f"sheet-{WAY_OUT}")
    assert said(table.note).endswith(f"after a remedy, see Section “{said(way_out.title)}”.")

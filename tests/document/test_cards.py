"""Task cards and the field card."""

import pytest

from reportgen.description.models import TaskStep
from reportgen.document.blocks import Band, Notice, Row, Table
from reportgen.document.outline import walk
from reportgen.document.task_cards import requirement
from reportgen.language import Language, Text
from tests.render.cases import made_of


def said(phrase, code="en"):
    return Language(code).plain(phrase).replace("\u00a0", " ")


@pytest.mark.parametrize(
    ("limits", "words"),
    [
        ({"min": 23.5, "max": 24.5, "nominal": 24}, "U: від 23,5 до 24,5 В (номінал 24 В)"),
        ({"min": -0.00125}, "U: не менше ніж −0,00125 В"),
        ({"max": 0}, "U: не більше ніж 0 В"),
        ({"nominal": 1234.5678}, "U: 1234,5678 В"),
        ({"nominal": 0}, "U: 0 В"),
        ({}, "U, В"),
    ],
)
def test_a_requirement_keeps_every_typed_digit(limits, words):
    step = TaskStep(action=Text.same("a"), parameter=Text.same("U"), unit=Text.same("В"), **limits)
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
    assert list(reading_order([cards])) == ["Hot", "Open", "Operation 2. Live", "Probe", "Look"]
    rows = [row for block in walk([cards]) if isinstance(block, Table) for row in block.rows]
    assert all(row.cells[-2:] == ["", ""] for row in rows if not isinstance(row, Band))


def test_the_field_card_has_the_dangers_the_order_and_the_stopping_line(document):
    assert list(reading_order(document.cards)) == ["Mains", "Check 1. Hot", "Check 1. Live", "often", "STOP", "rare"]

"""A subsystem's failed check gives the remedy of the reading that failed; the chapter opens and closes safely."""

import pytest

from reportgen.document.blocks import Items, Notice
from reportgen.document.compose import compose
from reportgen.document.outline import walk
from reportgen.language import Msg, Ref
from tests.described import results_of
from tests.document.isolation.test_symptoms import printed
from tests.document.printed_steps import printed_rows

RACK = """
subsystems:
  - id: psu
    check_time: 1 min
    steps: [%s]
    parts:
      - {id: rectifier, part_number: R-1, failure_rate: 1e-5 /h}
      - {id: converter, part_number: C-2, failure_rate: 1e-5 /h}
      - {id: fuse, failure_rate: 1e-6 /h}
  - {id: radio, failure_rate: 1e-5 /h, check_time: 50 min, after: [psu]}
isolation: {symptoms: [{id: dead, faults: [%s]}]}
"""
BUS = "{action: Bus, min: 53, on_deviation: Adjust it}"
RIPPLE = "{action: Ripple, max: 100, part: rectifier}"
OUTPUT = "{action: Output, min: 11, part: converter}"


def on_failure(steps, faults="converter, radio"):
    return printed_rows(printed(RACK % (", ".join(steps), faults))[1], "isolation-1-steps")[0][-1].split("\n")


def test_each_reading_has_its_own_remedy_and_only_unread_parts_are_to_be_ruled_out():
    assert on_failure([BUS, RIPPLE, "{action: Close the lid}", OUTPUT, "{action: Hum, max: 3, part: rectifier}"]) == [
        "First rule out what else fails this check: fuse.",
        "Likely fault: converter (C-2).",
        "If reading 1) fails: Adjust it.",
        "If reading 2) or 5) fails: Replace “rectifier” (R-1).",
        "If reading 4) fails: Replace “converter”.",
        "Confirm by repeating step 1.",
    ]


def test_one_remedy_for_every_reading_needs_no_condition():
    assert on_failure([OUTPUT, OUTPUT])[1:3] == ["Fault: converter (C-2).", "Replace “converter”."]


def test_a_reading_with_no_remedy_takes_that_of_the_fault():
    assert "If reading 2) fails: Replace “converter”." in on_failure([BUS, "{action: Load, max: 9}"])


@pytest.mark.parametrize(
    ("steps", "faults", "last"),
    [
        ([BUS], "converter, radio", "Replace “converter”."),
        ([BUS] * 6, "converter, radio", "Replace “converter”."),
        ([BUS, OUTPUT], "psu, radio", "Go to fault group 1"),
    ],
)
def test_the_faults_own_remedy_is_never_lost(steps, faults, last):
    assert on_failure(steps, faults)[-2] == f"If that does not help: {last}"


def test_a_failed_prerequisite_says_how_to_repair_it():
    text = RACK.replace("isolation:", "  - {id: mast, failure_rate: 1e-5 /h}\nisolation:")
    said = printed_rows(printed(text % (f"{BUS}, {OUTPUT}", "radio, mast"))[1], "isolation-1-steps")[0][-1]
    assert said.endswith("If reading 1) fails: Adjust it.\nIf reading 2) fails: Replace “converter” (C-2).")


def test_a_part_that_its_own_check_has_cleared_is_not_replaced():
    text = RACK.replace("R-1,", "R-1, check_time: 9 min,") % (f"{BUS}, {RIPPLE}", "rectifier, converter, radio")
    (said,) = (row[-2] for row in printed_rows(printed(text)[1], "isolation-1-steps") if row[1].startswith("rectifier"))
    assert (
        "By the readings of step 1:\nIf reading 1) fails: Adjust it.\nIf reading 2) fails: Replace “converter”." in said
    )


CHAIN = "isolation: {faults: [{id: a, check_time: 2 min}, {id: b}]}\n"
CREW = "crew: {elements: 8, check_time: 2 min, repair_time: 5 min, check_confidence: 0.99}\n"
SERVICES = "services: [{id: yearly, every: 1 year}]\n"


def document_with(notes, text):
    return compose(results_of(f"equipment: {{id: a}}\nsafety: {[f'Danger {n}' for n in range(notes)]}\n{text}"))


def dangers(blocks):
    return [block.text for block in walk(blocks) if isinstance(block, Notice) and block.level == "warning"]


def fault_chapter(document):
    return [chapter for chapter in document.chapters if chapter.key in ("isolation", "crew")]


@pytest.mark.parametrize("search", [CHAIN, CREW])
def test_the_safety_notes_are_repeated_only_when_other_chapters_stand_between(search):
    assert dangers(fault_chapter(document_with(2, search))) == []
    assert [text.en for text in dangers(fault_chapter(document_with(2, search + SERVICES)))] == ["Danger 0", "Danger 1"]
    many = dangers(fault_chapter(document_with(7, search + SERVICES)))
    assert many == [Msg("isolation.safety_in", section=Ref("safety"))]


@pytest.mark.parametrize("search", [CHAIN, CREW])
def test_the_card_has_each_note_once_and_the_last_rule_closes_up(search):
    document = document_with(2, search)
    assert len(dangers(document.cards)) == 2
    rules = next(block for block in walk(fault_chapter(document)) if isinstance(block, Items))
    assert rules.items[-1] == Msg("isolation.rule_close")

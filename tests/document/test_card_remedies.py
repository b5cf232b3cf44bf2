"""What a card says beside its steps: remedies, prerequisites, people, and the extent of a service's checks."""

import pytest

from reportgen.document.blocks import Band, Paragraph, Row, Table
from reportgen.document.compose import compose
from reportgen.document.outline import walk
from reportgen.document.work.phrases import crew_of
from tests.described import results_of
from tests.document.test_cards import said, steps_of, with_step
from tests.methods.programme.cases import REFERENCE

AIR = "{id: air, action: Measure, part: fan%s}"


def fan(step="", part=""):
    return with_step(AIR % step).replace(
        "        count: 3\n", f"        count: 3\n        part_number: F-1\n        {part}\n"
    )


def remedy(text, service="yearly"):
    return said(steps_of(text)[f"step.service.{service}.cooling.air"][3])


# The threshold is three quarters of the way from 4 to 2 m/s.
WORN, FAILED = "Below 2.5 m/s, down to 2 m/s: ", "\nOtherwise (failed): "
RESTORE = f"{WORN}Restore the nominal value; if that cannot be done, replace the unit{FAILED}Replace “fan” (F-1)"
REPLACED = "replace_probability: 1"
SWAP = "\n        remedy: Isolate and swap it"


@pytest.mark.parametrize(
    ("step", "part", "words"),
    [
        ("", "", RESTORE),
        (", min: 2, max: 5, unit: m/s", "", RESTORE),
        ("", REPLACED, "Replace “fan” (F-1)"),
        ("", REPLACED + SWAP, "Isolate and swap it\nSpare: F-1"),
        (", on_deviation: Stop", REPLACED + SWAP, f"{WORN}Isolate and swap it\nSpare: F-1{FAILED}Stop"),
        (
            ", on_deviation: Stop",
            REPLACED,
            f"{WORN}Replace the unit, taking any precautions given for a failure (F-1){FAILED}Stop",
        ),
    ],
)
def test_a_threshold_cell_names_the_reading_and_the_part(step, part, words):
    assert remedy(fan(step, part)) == words


def test_a_worn_unit_is_restored_with_the_precautions_of_a_failed_one():
    worn, failed = remedy(fan(part=SWAP)).split(FAILED)
    assert ("taking any precautions given for a failure" in worn, failed) == (True, "Isolate and swap it\nSpare: F-1")


def test_a_rising_parameter_is_due_above_its_threshold():
    assert remedy(fan().replace("limit: 2", "limit: 8")).startswith("Above 7 m/s, up to 8 m/s: ")


def test_a_critical_step_forbids_use_on_a_failure_and_not_on_wear():
    worn, failed = remedy(fan(", critical: true", REPLACED)).split(FAILED)
    assert ("Do not run" in worn, failed.startswith("Do not run or use")) == (False, True)
    assert remedy(fan(", critical: true"), "monthly").startswith("Do not run or use")


@pytest.mark.parametrize(
    ("own", "words"), [("Oil it", "Oil it\nSpare: F-1"), ("Fit F-1", "Fit F-1"), ("F-12", "F-12\nSpare: F-1")]
)
def test_a_steps_own_remedy_has_the_part_number_once(own, words):
    assert remedy(fan(f", on_deviation: {own}"), "monthly") == words


def words_of(blocks):
    for block in walk(blocks):
        if isinstance(block, Paragraph):
            yield block.text
        elif isinstance(block, Table):
            yield from (row.text for row in block.rows if isinstance(row, Band))


def chapter(document, key):
    return [each for each in document.chapters if each.key == key]


def test_the_card_and_the_task_card_keep_a_prerequisite():
    document = compose(results_of(fan()))
    for blocks in (document.cards, chapter(document, "cards")[0].blocks[1:]):
        assert any("Only after “psu” has passed." in said(text) for text in words_of(blocks))


def test_the_column_with_the_most_text_is_the_widest():
    cards = chapter(compose(results_of(fan())), "cards")
    (table,) = (block for block in walk(cards) if isinstance(block, Table))
    assert said(max(table.columns, key=lambda column: column.width).title) == "If it fails"


@pytest.mark.parametrize(
    ("steps", "words"), [("", "step 7.1 only"), ("steps: [{action: a}, {action: b}], ", "steps 7.1–7.2 only")]
)
def test_only_the_steps_of_the_job_that_is_not_due_are_struck_out(steps, words):
    # Four checks and two tasks come before it.
    text = REFERENCE.replace("every: 3 year, ", f"every: 3 year, {steps}").replace("  - {id: test-run", "#")
    (ask,) = (cells for key, cells in steps_of(text).items() if key.startswith("last-done"))
    assert ask[0] == "7.0"
    assert said(ask[1]).endswith(f"strike out {words}.")


@pytest.mark.parametrize(("people", "words"), [(2, "fitter (2 people)"), (3, "fitter (2 people) and 1 more person")])
def test_work_that_names_no_trade_adds_only_the_people_that_are_lacking(people, words):
    results = results_of(f"""
equipment: {{id: a}}
services: [{{id: s, every: 1 year}}]
tasks: [{{id: t, service: s, time: 1 h, trade: fitter, people: 2}}, {{id: u, service: s, time: 1 h, people: {people}}}]
""")
    assert said(crew_of(results.programme.services["s"])) == words


def test_the_time_limit_and_the_line_leave_a_services_checks_in_force():
    blocks = chapter(compose(results_of(REFERENCE.replace("70 %", "70 %, time_limit: 30 min"))), "sequence")
    words = repr(list(words_of(blocks)))
    assert "sequence.limit_above_line" in words
    assert "sequence.do_scheduled" in repr(blocks)
    assert "sequence.limit_rule" not in words
    (table,) = (block for block in walk(blocks) if isinstance(block, Table))
    assert "muted" not in repr([row for row in table.rows if isinstance(row, Row)])

"""The chapter made from the equipment's tree, as a technician or a crew reads it."""

import re
from random import Random

import pytest

from reportgen.document.blocks import Band, Figure, Table
from reportgen.document.outline import walk
from reportgen.document.work.procedure import WAY_OUT
from reportgen.language import Language, Msg, Ref
from tests.document.isolation.parts import both_parts
from tests.document.printed_steps import printed_rows
from tests.methods.isolation.trees import calculated, random_subsystems, results_for, tree_problem
from tests.sources import source_faults
from tests.support import check_part

STATION = """
instruments: [{id: meter, name: Anemometer}]
subsystems:
  - id: psu
    part_number: PS-48
    failure_rate: 30e-6 /h
    check_time: 2 min
    repair_time: 20 min
    safety: [{level: warning, text: Mains voltage}]
    steps: [{action: Measure at X1, min: 46, max: 50, unit: V}]
  - id: cooling
    failure_rate: 60e-6 /h
    check_time: 4 min
    repair_time: 15 min
    after: [psu]
    parts:
      - id: fan
        part_number: FN-120
        count: 3
        needed: 2
        failure_rate: 10e-6 /h
        check_time: 3 min
        test: {action: Measure at the outlet, min: 2.5, unit: m/s, instrument: meter}
      - {id: filter, failure_rate: 15e-6 /h, check_time: 1 min, remedy: Clean it}
  - {id: mast, failure_rate: 30e-6 /h, check_time: 9 min, repair_time: 2 h}
  - {id: lamp, failure_rate: 0 /h, repair_time: 0 min}
"""
SYMPTOMS = """
isolation:
  symptoms:
    - {id: hot, faults: [cooling]}
    - {id: weak, chain: [psu, filter, fan]}
    - {id: dead, faults: [psu]}
    - {id: dark, faults: [lamp]}
"""
CREW = "crew: {check_confidence: 0.995, specialists: 3, hourly_rates: 90, %s}"
CHAIN = """
isolation:
  faults:
    - {id: a, failure_rate: 1e-5 /h, check_time: 1 min, part_number: A-1, test: {action: Probe A, max: 5}}
    - {id: b, failure_rate: 2e-5 /h, check_time: 2 min}
    - {id: c, failure_rate: 1e-5 /h}
crew: {check_time: 2 min, repair_time: 5 min, check_confidence: 0.99, specialists: 2, minimize: time, elements: %s}
"""
ONE = "subsystems: [{id: lamp, failure_rate: 0 /h, repair_time: 0 min}]\n"
CASES = {
    "one specialist": (STATION + SYMPTOMS + CREW % "", "No chart covers these parts, which cause 25 % of the failures"),
    "a joint search": (STATION + SYMPTOMS + CREW % "minimize: time", "specialist 1 makes check 1"),
    "no symptoms": (STATION + CREW % "minimize: time", "Fault isolation steps for the crew"),
    "several defects": (STATION + CREW % "damage: 0.2", "several faults are expected"),
    "one part that never fails": (ONE + CREW % "damage: 0.1", "Only one fault is possible"),
    "poor readings": (STATION + CREW.replace("0.995", "0.7") % "", "of searches end at the right part"),
    "a crew on the chain’s units": (STATION + CHAIN % 3, "Part No. A-1"),
    "a crew on other elements": (STATION + CHAIN % 9, "covers only the listed faults (3): 4·10"),
}


def printed(text):
    results = results_for(text)
    return results, both_parts(results)


@pytest.mark.parametrize(("text", "words"), CASES.values(), ids=CASES)
def test_each_case_prints_and_recomputes(text, words):
    results, part = printed(text)
    page = re.sub(r"<[^>]+>", "", check_part(part)["en"])
    assert words in page.replace("\u00a0", " ").replace("\u202f", " ")
    assert source_faults(results.description, part.appendices) == []
    assert all(len(Language("uk").plain(headline.answer)) < 250 for headline in part.headlines)
    body = list(walk(part.chapters))
    assert not any(isinstance(block, Figure) for block in body)
    searches = [block for block in body if isinstance(block, Table) and block.key.endswith(("steps", "rounds"))]
    assert len(searches) == sum(bool(chart.steps) for chart in results.isolation.charts) + ("elements: 9" in text)


def test_a_step_says_where_to_measure_and_its_remedy_how_to_confirm():
    _, part = printed(STATION + SYMPTOMS)
    psu, _, (_, check, passed, failed) = printed_rows(part, "isolation-1-steps")
    assert "Repair what it has found" in psu[-1]
    assert check.startswith(
        "fan (3 min)\nMeasure at the outlet\nat least 2.5 m/s\nInstrument: Anemometer\nCheck each unit (3"
    )
    assert "Replace it. Part No. FN-120. Do so for each unit that failed.\nConfirm by repeating step 3." in failed
    assert passed.startswith("Fault, by elimination: cooling: other parts.\nInspect")
    assert passed.endswith("Confirm that the symptom is gone.")
    (table,) = (block for block in walk(part.chapters) if getattr(block, "key", "") == "isolation-1-steps")
    assert table.note == Msg("isolation_steps.way_out", way_out=Ref(WAY_OUT))
    assert isinstance(table.rows[0], Band)
    assert Language("en").plain(table.rows[0].text) == "Step 1: Mains voltage"


def test_like_units_found_without_their_check_are_told_apart_by_it():
    _, part = printed(STATION + SYMPTOMS)
    (order,) = (row[2] for row in printed_rows(part, "isolation-2-steps") if "fan" in row[2])
    assert "Find which of the 3 has failed:\nMeasure at the outlet" in order
    assert "needs only 2 of the 3" in order


def test_a_symptom_with_one_cause_has_that_unit_tested_before_its_remedy():
    ((order,),) = printed_rows(printed(STATION + SYMPTOMS)[1], "isolation-3-remedy")
    assert "Measure at X1\n46 to 50 V\nOnly if it fails: Repair or replace. Part No. PS-48." in order


def rounds_as_printed(part):
    """Each step's check names, and its lines of the numbers that must fail and the order."""
    steps = []
    for label, text in printed_rows(part, "isolation-rounds"):
        if label == "Check 1":
            steps.append(([], []))
        if label.startswith("Check "):
            steps[-1][0].append(text.split("\n")[0])
        else:
            steps[-1][1].append(([int(number) for number in re.findall(r"\d+", label)], text))
    return steps


def test_a_crew_that_reads_only_the_table_finds_every_fault_in_the_stated_time():
    draws = Random(1)
    for most in [4] * 6 + [30]:
        subsystems = random_subsystems(draws, most_subsystems=most, after=1 / most)
        results = calculated(subsystems, crew={"check_confidence": 1, "specialists": 3, "minimize": "time"})
        steps, (weights, checks) = rounds_as_printed(both_parts(results)), tree_problem(subsystems)
        grouped = {fault for group in results.isolation.ambiguous for fault in group}
        spent = 0
        for fault, weight in weights.items():
            order = "Go to step 1"
            while order.startswith("Go to step"):
                names, lines = steps[int(order.split()[-1]) - 1]
                order = next(text for failed, text in lines if all(fault in checks[names[n - 1]][1] for n in failed))
                spent += weight * max(checks[name][0] for name in names)
            assert ("fault group" if fault in grouped else f": {fault.replace('.other', ': other parts')}.") in order
            if confirming := re.search(r"Confirm by check (\d) of step (\d+)", order):
                assert fault in checks[steps[int(confirming[2]) - 1][0][int(confirming[1]) - 1]][1]
        assert spent / sum(weights.values()) == pytest.approx(results.crew.recommended.search_time_min)


def test_a_prerequisite_that_is_only_partly_in_a_chain_is_no_output_and_names_its_other_parts():
    radio = "  - {id: radio, failure_rate: 1e-5 /h, check_time: 1 min, after: [cooling]}\n"
    _, part = printed(STATION + radio + "isolation: {symptoms: [{id: x, chain: [fan, radio, mast]}]}")
    rows = {row[1].split(" (")[0]: row for row in printed_rows(part, "isolation-1-steps")}
    assert list(rows) == ["psu", "cooling", "Output: radio"]
    assert "First rule out what else fails this check: filter; cooling: other parts." in rows["cooling"][-1]


def test_a_part_without_a_test_borrows_its_step_and_warning_from_the_task_card():
    _, part = printed("""
subsystems:
  - id: pumps
    steps: [{action: Read the gauge, part: pump, min: 2, safety: [Shut the valve]}]
    parts: [{id: pump, count: 2, failure_rate: 1e-5 /h}, {id: hose, failure_rate: 1e-5 /h, check_time: 1 min}]
isolation:
""")
    ((_, _, _, passed, _),) = printed_rows(part, "isolation-steps")
    assert "Find which of the 2 has failed:\nRead the gauge\nat least 2" in passed
    assert "Shut the valve" in check_part(part)["en"]

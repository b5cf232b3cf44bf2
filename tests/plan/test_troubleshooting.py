"""Simple causes first, a test before each replacement, and enough people."""

import pytest

import reportgen
from reportgen.document.compose import compose
from reportgen.render import Renderer
from tests.described import results_of
from tests.recompute import check_formulas

# Illustrative data.
DRIVE = """\
equipment: {id: x}
instruments: [{id: tester, name: Insulation tester}]
subsystems:
  - id: drive
    check_time: 20 min
    repair_time: 30 min
    parts:
      - {id: contactor, mtbf: 70000 h, check_time: 4 min, test: {action: Look at the contacts}}
      - id: motor
        mtbf: 120000 h
        check_time: 10 min
        repair_time: 6 h
        part_number: M-7
        test: {action: Measure insulation, min: 1, unit: MOhm, instrument: tester}
        %s
isolation: {symptoms: [{id: no-start, faults: [contactor, motor]%s}]}
crew: {check_confidence: 1%s}
"""
MOTOR = 7 / 19


def page(results):
    html = Renderer().instruction_html(compose(results), "en")
    check_formulas(html)
    return html[html.index('id="isolation-1-procedure"') :]


def test_a_part_found_by_elimination_is_tested_before_it_is_replaced():
    results = results_of(DRIVE % ("", "", ""))
    assert results.isolation.mean_time_min == 4
    assert results.crew.recommended.restore_time_min == pytest.approx(4 + MOTOR * (10 + 360) + (1 - MOTOR) * 30)
    text = page(results)
    assert text.index("Measure insulation") < text.index("Only if it fails") < text.index("Part No.")


def test_the_simple_causes_come_after_what_to_bring_and_before_the_chart_and_take_their_time():
    results = results_of(DRIVE % ("", ", steps: [{action: Reset the overload relay, time: 3 min}]", ""))
    assert results.isolation.mean_time_min == 4
    assert results.crew.recommended.search_time_min == pytest.approx(3 + 4 + MOTOR * 10)
    text = page(results)
    places = [text.index(words) for words in ("Insulation tester", "M-7", "Reset the overload", "Look at the contacts")]
    assert places == sorted(places)


@pytest.mark.parametrize("crew", ["", ", specialists: 3"])
def test_the_crew_has_the_people_for_every_repair(crew):
    results = results_of(DRIVE % ("repair_people: 2", "", crew))
    assert results.crew.recommended.size == 2
    assert "It takes 2 people." in page(results).replace("\xa0", " ")


def test_a_crew_too_small_for_a_repair_is_an_error_with_both_places():
    with pytest.raises(reportgen.InputError, match=r":17:.*needs 2 people \(15:"):
        results_of(DRIVE % ("repair_people: 2", "", ", specialists: 1"))


STATION = """\
equipment: {id: x}
instruments: [{id: meter}]
subsystems:
  - {id: mast, mtbf: 9000 h, check_time: 10 min, repair_time: 1 h, instruments: [meter], %s}
  - {id: radio, mtbf: 9000 h, check_time: 10 min, repair_time: 1 h, instruments: [meter]}
  - {id: supply, mtbf: 90000 h, check_time: 60 min, repair_time: 1 h}
services: [{id: yearly, every: 1 year, preparation: [{action: Lock out, isolates: true}]}]
crew: {check_confidence: 1, specialists: %d, minimize: time}
"""


@pytest.mark.parametrize(
    ("terms", "specialists", "at_once"),
    [("people: 1", 2, 2), ("people: 2", 2, 1), ("people: 2", 3, 2), ("state: isolated", 3, 1)],
)
def test_checks_share_a_round_only_with_the_people_and_the_state_for_all(terms, specialists, at_once):
    (procedure,) = results_of(STATION % (terms, specialists)).plan.troubleshooting.procedures
    assert max(len(step.checks) for step in procedure.rounds or procedure.steps) == at_once
    assert procedure.instruments == {"meter": at_once}

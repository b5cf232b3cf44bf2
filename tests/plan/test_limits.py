"""A step keeps all its limits, and a reading gets one verdict."""

import pytest

from tests.described import results_of

# Illustrative data. The threshold is 70 % of the way from 2 to 1.4 W: 1.58 W.
AMPLIFIER = """\
equipment: {id: x}
subsystems:
  - id: radio
    check_time: 5 min
    %s
    parts:
      - id: amplifier
        life: {distribution: dn, mean: 40000 h, cv: 0.5}
        level: 0.7
        check_time: 2 min
        parameter: {nominal: 2, limit: 1.4, unit: W}
        test: {action: Measure the power, min: 1.4, max: 2.4, unit: W}
      - {id: cable, mtbf: 900000 h}
services: [{id: yearly, every: 1 year}]
policy: {horizon: 10 year, service: yearly, iterations: 50}
isolation: {}
"""
STEPS = ("", "steps: [{action: Measure, part: amplifier}]", "steps: [{action: Look at it}]")


@pytest.mark.parametrize("steps", STEPS)
def test_a_threshold_narrows_the_test_and_keeps_its_upper_limit(steps):
    plan = results_of(AMPLIFIER % steps).plan
    (step,) = (step for step in plan.jobs[0].steps if step.part)
    verdicts = {3: "fail", 2.4: "pass", 1.58: "pass", 1.57: "worn", 1.4: "worn", 1.39: "fail"}
    assert {value: step.verdict(value) for value in verdicts} == verdicts
    (in_search,) = plan.troubleshooting.remedies["amplifier"].test
    assert {it: in_search.verdict(it) == "fail" for it in verdicts} == {it: verdicts[it] == "fail" for it in verdicts}

"""Tasks that replace a part, in the policy's simulation and in the solver, against a plain walk through the visits."""

import random

import numpy as np
import pytest

from reportgen.methods.cycles import Cycle
from reportgen.methods.distributions import DN, Weibull
from reportgen.methods.policy.plans import NO_SERVICE, ReplacementRule
from reportgen.methods.policy.renewals import simulate
from reportgen.methods.policy.solver import solve
from reportgen.methods.policy.solver.visits import follow
from reportgen.methods.upkeep import PartSchedule
from tests.described import results_of

HORIZON_H = 30000
LAW = Weibull(4000, 2.5)
UNEVEN = Cycle(2500, (1000, 2000, 2500))


def walked(visits, replaced, level, is_hidden, units=3000):
    """The failures, the services and the hours lain failed of one unit under steady wear."""
    draw, failures, services, down = random.Random(1), 0, 0, 0
    dates = sorted({*visits.times(HORIZON_H), *replaced.times(HORIZON_H), HORIZON_H})
    new_at, inspected = set(replaced.times(HORIZON_H)), set(visits.times(HORIZON_H))
    for _ in range(units):
        born, life = 0, draw.weibullvariate(4000, 2.5)
        for date in dates:
            while born + life <= date:
                failures += 1
                down += (date - born - life) * is_hidden
                born, life = date if is_hidden else born + life, draw.weibullvariate(4000, 2.5)
            is_worn = level and date in inspected and date not in new_at and date - born >= level * life
            if is_worn or date in new_at:
                services += bool(is_worn)
                born, life = date, draw.weibullvariate(4000, 2.5)
    return failures / units, services / units, down / units


@pytest.mark.parametrize("level", [None, 0.7])
@pytest.mark.parametrize(("visits", "every_h"), [(Cycle.regular(1000), 5000), (UNEVEN, 3700)])
def test_the_simulation_and_the_solver_count_as_the_walk_does(visits, every_h, level):
    replaced = Cycle.regular(every_h)
    rule = ReplacementRule("linear", 1000, level, visits=None if visits.is_regular else visits) if level else NO_SERVICE
    expected = pytest.approx(walked(visits, replaced, level, is_hidden=False)[:2], rel=0.04)
    simulated = simulate(LAW, [rule], HORIZON_H, 5000, np.random.default_rng(1), replaced)
    solved = solve(LAW, rule, HORIZON_H, replaced=replaced)
    assert tuple(each.mean() for each in simulated) == expected
    assert (solved.failures, solved.services) == expected


@pytest.mark.parametrize("level", [None, 0.7])
def test_a_hidden_failure_lies_until_the_next_visit(level):
    replaced = Cycle.regular(3700)
    schedule = PartSchedule(UNEVEN, UNEVEN if level else None, replaced, level=level, horizon_h=HORIZON_H)
    course = follow(LAW, schedule.dated(), True)
    down = course.shares @ (course.down_before + course.down_after) / 2
    found = [HORIZON_H * each for each in (course.failures_per_h, course.services_per_h, down)]
    assert found == pytest.approx(walked(UNEVEN, replaced, level, is_hidden=True), rel=0.05)


@pytest.mark.parametrize("law", [LAW, DN(3500, 0.4)])
@pytest.mark.parametrize(
    "rule",
    [ReplacementRule("wiener", 1000, 0.6), ReplacementRule("calendar", 2000), ReplacementRule.at_age(2000, 1000)],
    ids=lambda rule: rule.kind,
)
def test_the_two_agree_under_the_other_rules(law, rule):
    replaced = Cycle.regular(5000)
    simulated = simulate(law, [rule], HORIZON_H, 10000, np.random.default_rng(2), replaced)
    solved = solve(law, rule, HORIZON_H, replaced=replaced)
    assert (solved.failures, solved.services) == pytest.approx([each.mean() for each in simulated], rel=0.04)


def test_the_policy_has_the_task_s_replacements_and_checks_them():
    text = """\
equipment: {id: x}
subsystems: [{id: s, check_time: 1 min, parts: [{id: belt, life: {distribution: weibull, scale: 4000 h, shape: 2.5}}]}]
tasks: [{id: change, every_operating: 2000 h, time: 5 min, replaces: [belt]}]
policy: {horizon: 30000 h, iterations: 4000}
"""
    adopted, replaced = results_of(text).policy.ordered, Cycle.regular(2000)
    assert adopted.failures.value == pytest.approx(walked(replaced, replaced, None, False)[0], rel=0.05)
    assert adopted.check.agrees
    assert all(event.age_h < 2000 for event in adopted.history.events)

"""The crew on the equipment's own charts, against a search that tries every round."""

from random import Random

import pytest

from reportgen.description.models import Crew
from reportgen.language import Language
from reportgen.methods.calculation import calculate
from reportgen.methods.crew.charts import rounds_of
from reportgen.methods.isolation.catalogue import Catalogue
from reportgen.methods.isolation.chart import search_of
from reportgen.methods.isolation.joint import merged_steps
from reportgen.problems import InputError
from tests.methods.crew.cases import option
from tests.methods.isolation.cases import chain, checks_of, described, random_chain, random_table, table
from tests.methods.isolation.trees import (
    calculated,
    chain_problem,
    follow,
    followed_time,
    least_time,
    random_subsystems,
    results_for,
    rounds_of_steps,
    tree_problem,
)

FASTEST = {"check_confidence": 0.999, "specialists": 3, "minimize": "time"}
REFERENCE = chain([30, 5, 10, 25, 8, 22], [2, 6, 3, 4, 5])


def on(isolation, **fields):
    crew = Crew(**{"repair_time": 15, "check_confidence": 1} | fields)
    return calculate(described(isolation).model_copy(update={"crew": crew}))


def plain(rounds):
    return [(list(step.checks), [(branch.failed, branch.outcome) for branch in step.branches]) for step in rounds]


def assert_timed_on_what_is_printed(results, weights, checks, repairs):
    for each in results.crew.options:
        assert each.search_time_min == pytest.approx(least_time(weights, checks, each.size))
    shown, (chart,), total = results.crew.shown, results.crew.charts, sum(weights.values())
    if rounds := plain(chart.rounds) or rounds_of_steps(results.isolation.steps):
        assert max(len(ids) for ids, _ in rounds) <= shown.size
        correct = sum(weight * 0.999 ** follow(rounds, checks, id)[2] for id, weight in weights.items()) / total
        repair = sum(weight * repairs(id) for id, weight in weights.items()) / total
        assert shown.restore_time_min == pytest.approx((followed_time(rounds, weights, checks) + repair) / correct)


def test_one_specialist_takes_the_charts_own_time():
    result = on(REFERENCE).crew
    assert result.recommended.restore_time_min == pytest.approx(23.4)
    assert (result.one_fault.search_time_min, result.one_fault.correct_diagnosis) == pytest.approx((8.4, 1))


def test_joint_rounds_on_chains_and_tables_agree_with_exhaustive_search():
    draws = Random(1)
    cases = [random_chain(draws, draws.randint(1, 9)) for _ in range(12)]
    for isolation in cases + [random_table(draws, draws.randint(2, 8), draws.randint(1, 6)) for _ in range(12)]:
        checks = {id: (*check, frozenset()) for id, check in checks_of(isolation).items()}
        weights = {fault.id: fault.weight for fault in isolation.faults}
        assert_timed_on_what_is_printed(on(isolation, **FASTEST), weights, checks, lambda id: 15)


def test_joint_rounds_with_prerequisites_agree_with_exhaustive_search():
    draws = Random(2)
    for number in range(24):
        subsystems = random_subsystems(draws, most_subsystems=3, most_parts=2, after=0.5)
        repairs = {part["id"]: part["repair"] for each in subsystems for part in each["parts"]}
        symptoms = [{"id": "x", "chain": [each["id"] for each in subsystems]}] if number % 2 else []
        results = calculated(subsystems, crew=FASTEST, isolation={"symptoms": symptoms})
        problem = (chain_problem if symptoms else tree_problem)(subsystems)
        assert_timed_on_what_is_printed(results, *problem, lambda id, repairs=repairs: repairs.get(id, 9))


def test_merged_steps_find_every_fault_and_are_no_slower_than_one_specialist():
    draws = Random(3)
    for number in range(20):
        subsystems = random_subsystems(draws, most_subsystems=4 if number else 40, after=0.4 if number else 0.05)
        results = calculated(subsystems)
        (scope,) = Catalogue(results.description, results.tree).scopes()
        merged = merged_steps(search_of(scope.posed, results.isolation.steps), 3)
        time = followed_time(plain(rounds_of(merged)), *tree_problem(subsystems))
        assert time == pytest.approx(merged.mean_time)
        assert time <= results.isolation.mean_time_min * (1 + 1e-9 if number else 0.7)


@pytest.mark.parametrize(("units", "size", "expected"), [(64, 1, (0.168230, 0.307203)), (27, 2, (0.052013, 0.078020))])
def test_a_chain_of_equal_units_has_the_papers_deviation(units, size, expected):
    found = on(chain([1] * units, [3] * (units - 1)), check_confidence=0.995, specialists=size).crew.options[-1]
    assert (found.deviation, found.deviation_max) == pytest.approx(expected, abs=5e-7)


def test_only_a_chain_has_a_deviation():
    assert on(random_table(Random(4), 6, 6), check_confidence=0.9).crew.recommended.deviation is None


def test_several_defects_go_by_the_papers_formulas_and_one_fault_by_the_chart():
    result = on(chain([1] * 128, [2, 4] * 63 + [3]), damage=0.05, repair_time=5, check_confidence=0.995).crew
    assert result.recommended.restore_time_min == pytest.approx(
        option("independent", 1, elements=128, damage=0.05).restore_time_min
    )
    assert result.one_fault.search_time_min < 7 * 4


def test_the_sensitivity_scales_the_charts_times():
    found = on(REFERENCE, max_restore_time=24.9).crew.sensitivity
    turns = {each.input: each.turning_change for each in found.influences}
    assert turns == pytest.approx({"repair_time": 0.1, "check_time": 1.5 / 8.4, "misreading": None}, abs=0.0005)


def test_equal_elements_on_a_chain_keep_their_figures_beside_the_charts_own():
    result = on(REFERENCE, elements=6, check_time=4).crew
    assert (result.recommended.restore_time_min, result.chain_time_min) == pytest.approx((4 * 16 / 6 + 15, 23.4))


PUMP = """
subsystems:
  - id: pump
    parts:
      - {id: seal, failure_rate: 3e-5 /h, repair_time: 40 min}
      - {id: rotor, failure_rate: 1e-5 /h, repair_time: 1 h}
"""


def test_remedies_tried_in_vain_are_counted_and_warned_of_past_the_limit():
    results = results_for(PUMP + "crew: {check_confidence: 0.99, max_restore_time: 50 min}")
    # A quarter of the time the seal is replaced before the rotor.
    assert (results.crew.recommended.restore_time_min, results.crew.trial_time_min) == pytest.approx((45, 10))
    assert any("about 55.0" in Language("en").plain(problem.phrase()) for problem in results.problems)


@pytest.mark.parametrize(
    ("text", "error"),
    [
        (PUMP + "crew: {check_confidence: 0.99, zones: 2}", r"crew\.zones: .*elements"),
        (PUMP.replace(", repair_time: 1 h", "") + "crew: {check_confidence: 0.99}", "repair time of “rotor”"),
        ("crew: {check_confidence: 0.99, check_time: 1 min, repair_time: 1 min}", r"crew\.elements"),
        ("crew: {check_confidence: 0.99, elements: 5, repair_time: 1 min}", r"crew\.check_time"),
    ],
)
def test_errors(text, error):
    with pytest.raises(InputError, match=error):
        results_for(text)


def test_an_estimate_for_several_defects_under_the_time_of_one_is_warned_of():
    # Each unit has a check of its own, so nothing halves the suspects as the formulas assume.
    singly = table([1] * 60, [(1, [n]) for n in range(60)])
    results = on(singly, damage=0.02, repair_time=1, check_confidence=0.999)
    assert any("one fault alone takes" in Language("en").plain(problem.phrase()) for problem in results.problems)

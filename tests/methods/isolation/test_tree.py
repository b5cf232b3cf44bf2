"""Charts made from the equipment's tree, against a search that tries everything."""

from random import Random

import pytest

import reportgen
from reportgen.language import Language
from reportgen.methods.isolation.by_subsystem import by_subsystem, pro_rata_bound
from reportgen.methods.isolation.catalogue import Catalogue
from reportgen.methods.isolation.decisions import SavedIsolation as Saved
from reportgen.methods.isolation.decisions import decisions
from reportgen.problems import InputError
from tests.methods.isolation.trees import (
    calculated,
    chain_problem,
    followed_time,
    least_time,
    random_subsystems,
    results_for,
    rounds_of_steps,
    tree_problem,
)

STATION = """
subsystems:
  - {id: psu, failure_rate: 30e-6 /h, check_time: 2 min}
  - id: cooling
    failure_rate: 50e-6 /h
    check_time: 4 min
    after: [psu]
    parts:
      - {id: fan, count: 3, failure_rate: 10e-6 /h, check_time: 3 min}
      - {id: filter, failure_rate: 15e-6 /h, check_time: 1 min}
  - {id: mast, failure_rate: 20e-6 /h, check_time: 9 min}
"""


def assert_best(chart, weights, checks):
    least = least_time(weights, checks)
    assert (chart.optimal, chart.mean_time_min) == (True, pytest.approx(least))
    assert followed_time(rounds_of_steps(chart.steps), weights, checks) == pytest.approx(least)


def test_trees_with_prerequisites_agree_with_exhaustive_search():
    draws = Random(1)
    for _ in range(40):
        subsystems = random_subsystems(draws, most_parts=2)
        assert_best(calculated(subsystems).isolation, *tree_problem(subsystems))


def test_each_symptom_gets_its_best_chart_and_weighs_its_rates():
    draws = Random(2)
    for _ in range(30):
        subsystems = random_subsystems(draws, most_parts=2, after=0.5)
        ids = [each["id"] for each in subsystems]
        symptoms = [{"id": "chain", "chain": ids}, {"id": "some", "faults": ids[1:]}]
        result = calculated(subsystems, isolation={"symptoms": symptoms}).isolation
        problems = chain_problem(subsystems), tree_problem(subsystems, ids[1:])
        for chart, problem in zip(result.symptoms.values(), problems, strict=True):
            assert_best(chart, *problem)
        rates = [sum(problems[0][0][fault] for fault in weights) for weights, _ in problems]
        mean = sum(rate * least_time(*problem) for rate, problem in zip(rates, problems, strict=True)) / sum(rates)
        assert result.mean_time_min == pytest.approx(mean)


def test_going_by_subsystem_is_near_the_optimum_and_its_bound_under_it():
    draws, ratios = Random(3), []
    for _ in range(40):
        subsystems = random_subsystems(draws, most_parts=2)
        results = calculated(subsystems)
        (scope,) = Catalogue(results.description, results.tree).scopes()
        if least := least_time(*tree_problem(subsystems)):
            assert pro_rata_bound(scope.posed) <= least * (1 + 1e-9)
            ratios.append(by_subsystem(scope.posed).mean_time / least)
    assert min(ratios) > 1 - 1e-9
    assert sum(ratios) / len(ratios) < 1.1


def test_a_large_tree_goes_by_subsystem_and_says_so():
    subsystems = random_subsystems(Random(5), most_subsystems=60, most_parts=6, after=0.03)
    result = calculated(subsystems).isolation
    assert (result.method, result.optimal) == ("by_subsystem", False)
    assert 0 < result.lower_bound_min < result.mean_time_min < result.listed.mean_time_min
    assert followed_time(rounds_of_steps(result.steps), *tree_problem(subsystems)) == pytest.approx(
        result.mean_time_min
    )


def test_a_prerequisite_outside_the_symptom_is_made_and_its_time_counted():
    result = results_for(STATION + "isolation: {symptoms: [{id: hot, faults: [fan, filter]}]}").isolation
    first, second = result.symptoms["hot"].steps
    assert (first.check, first.failed.step, first.failed.faults, second.check) == ("psu", None, (), "filter")
    assert result.mean_time_min == pytest.approx(2 + 1)
    assert (result.uncovered.parts, result.uncovered.share) == (("psu", "cooling.other", "mast"), pytest.approx(0.55))
    assert result.remedied == ("fan", "filter")


def test_a_subsystem_in_a_listed_check_stands_for_its_parts():
    checks = "[{id: air, time: 1 min, detects: [cooling]}, {id: volts, time: 2 min, detects: [psu]}]"
    result = results_for(STATION + f"isolation: {{checks: {checks}}}").isolation
    assert result.ambiguous == (("fan", "filter", "cooling.other"),)
    assert result.mean_time_min == pytest.approx(1 + 0.5 * 2)
    assert result.remedied == ("psu", "fan", "filter", "mast")


def test_listed_faults_can_have_symptoms():
    result = results_for("""
isolation:
  faults:
    - {id: a, weight: 6, check_time: 1 min}
    - {id: b, weight: 2, check_time: 5 min}
    - {id: c, weight: 1}
    - {id: d, weight: 1}
  symptoms: [{id: x, chain: [b, a]}, {id: y, faults: [c, a]}]
""").isolation
    assert result.mean_time_min == pytest.approx((8 * 5 + 7 * 1) / 15)
    assert (result.uncovered.parts, result.uncovered.share, result.remedied) == (("d",), 0.1, ())


def test_the_steps_of_all_symptoms_make_one_table():
    results = results_for(
        STATION + "isolation: {symptoms: [{id: a, faults: [psu, mast]}, {id: b, chain: [psu, mast]}]}"
    )
    assert list(reportgen.results_tables(results)["isolation_steps"].index) == [("a", 1), ("b", 1)]


@pytest.mark.parametrize(
    ("isolation", "error"),
    [
        ("{symptoms: [{id: x, faults: [fna]}]}", r"faults\[0\]: .*fna.*fan"),
        ("{symptoms: [{id: x}]}", "give its `chain`"),
        ("{symptoms: [{id: x, chain: [psu], faults: [fan]}]}", "only one of chain, faults"),
        ("{symptoms: [{id: x, chain: [fan, cooling]}]}", r"chain\[1\]: “fan” stands twice .* first at \d+:\d+"),
        ("{symptoms: [{id: x, chain: [fan]}, {id: x, chain: [psu]}]}", r"appears twice, first at \d+:\d+"),
        ("{checks: [{id: t, time: 1 min, detects: [fan], test: {action: a, instrument: z}}]}", "there is no “z”"),
    ],
)
def test_errors_name_their_places(isolation, error):
    with pytest.raises(InputError, match=error.replace("`", ".?")):
        results_for(f"{STATION}isolation: {isolation}")


def test_a_prerequisite_without_a_time_is_an_error_with_both_places():
    with pytest.raises(InputError, match=r"subsystems\[0\]\.check_time: “cooling” .* at \d+:\d+"):
        results_for(STATION.replace(", check_time: 2 min", "") + "isolation:")


def test_parts_that_no_check_separates_are_warned_of_at_the_part():
    (problem,) = results_for(STATION.replace(", check_time: 1 min", "") + "isolation:").problems
    assert "parts[1]: no check tells the parts filter, cooling.other apart" in Language("en").plain(problem.phrase())


def test_a_bare_key_without_subsystems_is_passed_over_as_before():
    crew = "crew: {elements: 8, check_time: 1 min, repair_time: 1 min, check_confidence: 1}"
    assert results_for(f"{crew}\nisolation:").isolation is None
    with pytest.raises(InputError, match="nothing to isolate"):
        results_for("isolation:")


def test_diff_names_the_symptom_whose_chart_changed_and_what_is_no_longer_covered():
    def decided(first):
        symptoms = f"[{{id: a, faults: {first}}}, {{id: b, chain: [psu, mast]}}]"
        saved = reportgen.results_dict(results_for(f"{STATION}isolation: {{symptoms: {symptoms}}}"))["isolation"]
        return {Language("en").plain(title): value for title, value in decisions(Saved.model_validate(saved), None)}

    before, after = decided("[cooling]"), decided("[fan, filter]")
    changed = {title for title in after if before.get(title) != after[title]}
    assert {"Checks for the symptom a", "Parts that no chart covers"} <= changed
    assert "Checks for the symptom b" not in changed

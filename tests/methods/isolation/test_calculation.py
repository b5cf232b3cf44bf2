from random import Random

import pytest

import reportgen
from reportgen.description.models import Fault, Isolation
from reportgen.language import Language, Text
from reportgen.methods.isolation import calculate, findings
from reportgen.problems import InputError
from tests.methods.isolation.cases import chain, described, least_mean_time, random_chain, random_table, table


def solved(isolation):
    return calculate(described(isolation))


def test_the_reference_chain():
    result = solved(chain([30, 5, 10, 25, 8, 22], [2, 6, 3, 4, 5]))
    assert result.mean_time_min == pytest.approx(8.4)
    assert result.optimal
    # In order, the units take 2, 8, 11, 15, 20 and 20 min; by halving, 5, 11, 11, 7, 12 and 12 min.
    assert (result.listed.mean_time_min, result.listed.worst_time_min) == pytest.approx((11.85, 20))
    assert (result.halving.mean_time_min, result.halving.worst_time_min) == pytest.approx((8.5, 12))
    assert result.listed.saving == pytest.approx(1 - 8.4 / 11.85)


def test_equal_units_take_the_crews_tree():
    result = solved(chain([None] * 51, [3] * 50))
    assert result.mean_time_min == pytest.approx(3 * 5.7451, abs=2e-4)
    assert (result.worst_time_min, result.most_checks, result.halving.saving) == (18, 6, 0)


def test_the_longest_chain_is_solved_exactly():
    result = solved(chain([1] * 500, [1] * 499))
    # 12 leaves at depth 8 and 488 at depth 9.
    assert (result.optimal, result.mean_time_min) == (True, pytest.approx((12 * 8 + 488 * 9) / 500))


def test_chains_agree_with_exhaustive_search():
    draws = Random(1)
    for _ in range(100):
        isolation = random_chain(draws, draws.randint(1, 12))
        assert solved(isolation).mean_time_min == pytest.approx(least_mean_time(isolation))


def test_tables_agree_with_exhaustive_search():
    draws = Random(2)
    for _ in range(120):
        isolation = random_table(draws, draws.randint(1, 9), draws.randint(1, 8))
        result = solved(isolation)
        assert result.optimal
        assert result.mean_time_min == pytest.approx(least_mean_time(isolation))


@pytest.mark.parametrize("faults", [23, 64, 70])
def test_many_faults_with_few_checks_are_still_exact(faults):
    draws = Random(faults)
    checks = [(bit + 1, [n for n in range(faults) if n >> bit & 1]) for bit in range(7)]
    isolation = table([draws.randint(1, 50) for _ in range(faults)], checks)
    result = solved(isolation)
    assert (result.method, result.mean_time_min) == ("exact", pytest.approx(least_mean_time(isolation)))


def test_the_hardest_table_of_twenty_by_twenty_is_proven():
    # With a check for each fault alone, any of the 2²⁰ sets can be left. In equal times the likeliest goes first.
    weights = list(range(20, 0, -1))
    result = solved(table(weights, [(1, [n]) for n in range(20)]))
    expected = sum(weight * min(place, 19) for place, weight in enumerate(weights, 1)) / sum(weights)
    assert (result.method, result.optimal, result.mean_time_min) == ("exact", True, pytest.approx(expected))


def test_a_large_table_is_marked_as_heuristic_with_its_gap():
    result = solved(random_table(Random(3), 80, 60))
    assert (result.method, result.optimal) == ("look_ahead", False)
    assert 0 < result.lower_bound_min < result.mean_time_min < result.halving.mean_time_min
    assert result.gap == pytest.approx(result.mean_time_min / result.lower_bound_min - 1)


def test_failure_rates_serve_as_weights():
    faults = [
        Fault(id=name, name=Text.same(name), failure_rate=rate, check_time=1)
        for name, rate in (("a", 1e-6), ("b", 1e-6), ("c", 8e-6))
    ]
    assert solved(Isolation(faults=faults)).mean_time_min == pytest.approx(0.8 + 2 * 0.2)


def test_faults_of_no_weight_still_get_a_short_search():
    assert solved(chain([1] + [0] * 16, [1] * 16)).worst_time_min == 5


def test_ambiguity_groups_and_useless_checks_are_named():
    checks = [(2, [0]), (1, [1, 2, 3]), (1, []), (1, [0, 1, 2, 3]), (1, [3]), (50, [0, 3])]
    description = described(table([5, 1, 2, 1], checks))
    result = calculate(description)
    assert result.ambiguous == (("f2", "f1"),)
    assert [(check.id, check.reason, check.same_as) for check in result.idle_checks] == [
        ("t0", "duplicate", "t1"),
        ("t2", "detects_none", None),
        ("t3", "detects_all", None),
        ("t5", "not_needed", None),
    ]
    ambiguous, useless = (Language("en").plain(problem.phrase()) for problem in findings(description, result))
    assert "isolation.faults[2]: no check tells the faults f2, f1 apart" in ambiguous
    assert useless.endswith("t0, t2, t3")


@pytest.mark.parametrize(
    ("weight", "detected", "error"),
    [(1, "pus", r":5:\d+: .*checks\[0\]\.detects\[0\]: .*pus"), (0, "psu", r":4:\d+: .*isolation\.faults: .*zero")],
)
def test_an_unknown_fault_and_zero_total_weight_are_errors_with_a_place(tmp_path, weight, detected, error):
    path = tmp_path / "faults.yaml"
    path.write_text(f"""format: 1
equipment: {{id: faults}}
isolation:
  faults: [{{id: psu, weight: {weight}}}, {{id: fan, weight: 0}}]
  checks: [{{id: t1, time: 1 min, detects: [{detected}]}}]
""")
    with pytest.raises(InputError, match=error):
        reportgen.load(path)

from fractions import Fraction
from itertools import combinations

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import stats

from reportgen.methods.fleet import calculate, findings
from reportgen.methods.fleet.sampling import acceptance, binomial, faulty_units, hypergeometric, most_faulty
from tests.methods.fleet.cases import described, exactly_up_to


def test_reference_acceptance_probabilities():
    # Formulas 1 and 2 of Donchak 2013, worked for N 120, q 0.1, n 20, c 1.
    result = calculate(described(size=120, sample=20, accept=1, faulty_share=0.1))
    assert result.acceptance_probability == pytest.approx(0.368308, abs=5e-7)
    assert result.acceptance_probability_binomial == pytest.approx(0.391747, abs=5e-7)


@pytest.mark.parametrize(
    ("share", "size", "units"),
    [(0.145, 100, 15), (0.025, 100, 3), (0.35, 10, 4), (14.5 / 100, 100, 15), (0.144, 100, 14)],
)
def test_halves_round_up(share, size, units):
    assert faulty_units(share, size) == units


def test_law_agrees_with_listing_every_sample():
    counts = [sum(unit < 4 for unit in sample) for sample in combinations(range(11), 6)]
    law = hypergeometric(11, 4, 6)
    assert [law.exactly(m) for m in range(7)] == pytest.approx([counts.count(m) / len(counts) for m in range(7)])


@settings(derandomize=True, deadline=None, max_examples=200)
@given(st.data(), st.integers(1, 400))
def test_both_tails_agree_with_exact_fractions(data, size):
    faulty, sample = data.draw(st.integers(0, size)), data.draw(st.integers(1, size))
    accept = data.draw(st.integers(0, sample))
    law, exact = hypergeometric(size, faulty, sample), exactly_up_to(size, faulty, sample, accept)
    assert law.up_to(accept) == pytest.approx(float(exact), rel=1e-12, abs=0)
    assert law.above(accept) == pytest.approx(float(1 - exact), rel=1e-12, abs=0)


def test_large_fleet_agrees_with_scipy():
    expected = stats.hypergeom.cdf(17_000, 1_000_000, 50_000, 341_648)
    assert hypergeometric(1_000_000, 50_000, 341_648).up_to(17_000) == pytest.approx(expected, rel=1e-8)


@pytest.mark.parametrize(("share", "sample", "accept"), [(0, 5, 0), (1, 5, 4), (1, 5, 5), (0.3, 90_000, 26_500)])
def test_binomial_agrees_with_scipy(share, sample, accept):
    assert binomial(share, sample).up_to(accept) == pytest.approx(stats.binom.cdf(accept, sample, share), rel=1e-9)


@pytest.mark.parametrize("size", [1, 7, 20])
def test_upper_bound_agrees_with_trying_every_count(size):
    for sample in range(1, size + 1):
        for found in range(sample + 1):
            plausible = [d for d in range(size + 1) if exactly_up_to(size, d, sample, found) > Fraction(1, 20)]
            assert most_faulty(size, sample, found, 1 - 0.95) == max(plausible)


def test_upper_bound_covers_the_truth_as_often_as_it_claims():
    bounds = [most_faulty(60, 15, found, 0.1) for found in range(16)]
    for faulty in range(61):
        covered = sum(stats.hypergeom.pmf([x for x in range(16) if bounds[x] >= faulty], 60, faulty, 15))
        assert covered >= 0.9


def test_upper_bound_of_a_large_fleet_nears_the_binomial_one():
    bound = calculate(described(size=1_000_000, sample=100, found_faulty=0, confidence=0.9)).upper_bound
    assert bound.faulty_share == pytest.approx(1 - 0.1 ** (1 / 100), rel=1e-3)
    assert bound.accepted is None


@pytest.mark.parametrize(("found", "unmet"), [(1, []), (2, ["unmet"])])
def test_a_failed_sample_is_an_unmet_requirement(found, unmet):
    description = described(size=120, sample=20, accept=1, found_faulty=found)
    assert [problem.severity for problem in findings(description, calculate(description))] == unmet


def test_a_share_that_rounds_to_nothing_is_warned_of():
    description = described(size=10, sample=5, accept=0, faulty_share=0.01)
    assert [problem.field for problem in findings(description, calculate(description))] == [("fleet", "faulty_share")]


def test_characteristics_are_exact_and_start_with_the_sample_to_take():
    curves = calculate(described(size=120, sample=20, accept=1, faulty_share=0.1)).characteristics
    assert [curve.sample for curve in curves] == [20, 10, 40]
    for curve in curves:
        expected = [float(exactly_up_to(120, round(120 * q), curve.sample, 1)) for q in curve.faulty_shares]
        assert curve.acceptance_probabilities == pytest.approx(expected)
        assert expected[-1] <= 0.01


def test_a_probability_too_small_for_a_float_is_zero_and_not_the_smallest_float():
    # 0.1^2000, to within a factor of 10^5.
    assert acceptance(binomial(0.9, 2000), 0, 2000, 1).probability == 0

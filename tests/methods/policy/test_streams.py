"""What the random numbers depend on."""

import pytest
from pydantic import TypeAdapter

from reportgen.description.models import Optimize
from reportgen.methods.policy import PolicyResult, calculate
from tests.methods.policy.cases import dn, element, policy_of, weibull

PRICES = {"part_cost": 1, "failure_loss": 9, "service_cost": 1, "replace_probability": 0.5}
A, B = element("a", level=0.5, count=2, **PRICES), element("b", weibull(9000, 3), level=0.7, **PRICES)
SEARCH = Optimize(intervals=(1000, 3000), levels=(0.4, 0.7))


def run(*elements, **fields):
    return calculate(policy_of(*elements, horizon=20_000, interval=3000, **fields))


@pytest.mark.parametrize("wear", ["linear", "wiener"])
def test_adding_an_element_leaves_the_draws_of_the_others_unchanged(wear):
    before = run(A, B, degradation=wear)
    after = run(element("new", dn(700), level=0.3, count=5), B, A, degradation=wear)
    for case in ("current", "no_maintenance", "current_other_wear"):
        for id in "ab":
            assert getattr(after, case).elements[id] == getattr(before, case).elements[id]


def test_the_seed_and_the_id_choose_the_stream():
    twin = A.model_copy(update={"id": "twin"})
    first, second = run(A, twin).current.elements, run(A, twin, seed=2).current.elements
    assert first["a"] != first["twin"]
    assert first["a"] != second["a"]


def test_names_and_order_do_not_change_a_search():
    renamed = element("a", name="Підсилювач", level=0.5, count=2, **PRICES)
    first, second = run(A, B, optimize=SEARCH), run(B, renamed, optimize=SEARCH)
    assert first.curves == second.curves
    for name, outcome in first.strategies.items():
        other = second.strategies[name]
        assert (outcome.elements, outcome.levels, outcome.ages_h) == (other.elements, other.levels, other.ages_h)


def test_a_result_survives_json():
    result, adapter = run(A, B, optimize=SEARCH), TypeAdapter(PolicyResult)
    assert adapter.validate_json(adapter.dump_json(result)) == result


def test_progress_rises_steadily_to_one():
    shares = []
    calculate(policy_of(A, B, interval=3000, horizon=20_000, iterations=30_000), shares.append)
    assert shares == sorted(shares)
    assert shares[0] < 0.2 < 0.8 < shares[-2] < shares[-1] == 1

"""Expected values are closed forms, or come from enumeration."""

import itertools
import math
import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pydantic import TypeAdapter

from reportgen.description.models import Instrument, Weights
from reportgen.language import Text
from reportgen.methods.sequence import SequenceResult, findings
from reportgen.problems import InputError
from tests.methods.sequence.cases import calculated, describe, paper, random_rows, rows


def refusal(description):
    with pytest.raises(InputError) as caught:
        calculated(description)
    assert str(caught.value)
    return [(problem.message.key.split(".")[1], problem.field) for problem in caught.value.problems]


def test_ties_keep_the_order_of_the_file_whatever_their_last_bits():
    scales = [7, 3, 11, 1, 13, 0.3, 0.7]
    result = calculated(describe(rows([4 * scale for scale in scales], [15 * scale for scale in scales])))
    assert result.order == tuple("1234567")


def test_weights_are_powers():
    weights = {"failures": 2, "check_time": 0.5, "repair_time": 0, "importance": 3, "error": 1.5, "metrology": 4}
    index = calculated(paper("importance", weights=weights)).subsystems["8"].index
    assert index == pytest.approx(0.95**4 * 0.2**3 * 0.25**2 / ((30 / 185) ** 0.5 * 0.02**1.5))


def test_a_factor_with_no_weight_needs_no_data():
    weights = {"metrology": 0, "repair_time": 0, "cost": 0}
    assert calculated(describe(rows([1, 5, 2], [1, 1, 1]), "cost", weights)).order == ("2", "3", "1")


def test_with_every_weight_zero_all_are_equal():
    result = calculated(describe(rows([1, 5], [1, 1]), weights={"failures": 0, "check_time": 0}))
    assert (result.order, result.subsystems["2"].preference) == (("1", "2"), 0.5)


@pytest.mark.parametrize("scale", [0.001, 10])
def test_only_the_proportions_of_the_weights_decide_the_order(scale):
    weights = dict.fromkeys(Weights.model_fields, scale)
    assert calculated(paper("cost", weights=weights)).order == calculated(paper("cost")).order


def test_weights_that_overflow_the_index_are_refused():
    subsystems = rows([1e-9, 1e12], [1e-6, 1e9])
    description = describe(subsystems, weights={"failures": 10, "check_time": 10})
    assert refusal(description) == [("extreme_weight", ("sequence", "weights", "failures"))]


def test_a_weight_that_the_method_does_not_use_is_warned_of():
    description = paper("importance", weights={"cost": 2, "error": 2})
    assert [each.field for each in findings(description, calculated(description))] == [("sequence", "weights", "cost")]


def test_rate_per_time_has_the_least_mean_time_of_all_orders():
    subsystems = random_rows(random.Random(3), 6)
    total = sum(row["failure_rate"] for row in subsystems)

    def mean_time(order):
        elapsed = itertools.accumulate(row["check_time"] for row in order)
        return sum(row["failure_rate"] / total * time for row, time in zip(order, elapsed, strict=True))

    least = min(map(mean_time, itertools.permutations(subsystems)))
    assert calculated(describe(subsystems)).mean_time_to_fault_min == pytest.approx(least)


def test_without_rates_the_elements_stand_for_the_failures():
    subsystems = [{"elements": 10, "check_time": 1}, {"elements": 90, "check_time": 3}]
    result = calculated(describe(subsystems, coverage=0.9))
    assert (result.order, result.basis, result.subsystems["2"].failure_share) == (("2", "1"), "elements", 0.9)
    assert (result.stop.count, result.stop.coverage_failures, result.stop.mtbf_h) == (1, None, None)


def test_instruments_add_their_costs_and_multiply_their_reliabilities():
    instruments = (
        Instrument(id="a", name=Text.same("A"), cost=100, reliability=0.9),
        Instrument(id="b", name=Text.same("B"), cost=300, reliability=0.8),
    )
    subsystems = rows([1, 1], [1, 1], repair_time=[1, 1], instruments=[["a", "b"], ["a"]])
    both = calculated(describe(subsystems, "cost").model_copy(update={"instruments": instruments})).subsystems["1"]
    assert (both.instrument_cost, both.instrument_reliability) == (400, pytest.approx(0.72))
    assert both.index == pytest.approx(0.72 * 0.5 / (0.5 * 0.5 * 0.8))


def test_free_instruments_give_no_cost_index():
    first, second = random_rows(random.Random(1), 2)
    subsystems = [first, second | {"instrument_cost": None, "instruments": ["eye"]}]
    free = {"instruments": (Instrument(id="eye", name=Text.same("Eye"), cost=0),)}
    expected = [("zero_divisor", ("subsystems", 1, "instrument_cost"))]
    assert refusal(describe(subsystems, "cost").model_copy(update=free)) == expected
    assert "cost" not in calculated(describe(subsystems, "importance").model_copy(update=free)).alternatives


def test_nothing_to_rank_by():
    assert refusal(describe(rows([0, 0], [1, 1]))) == [("all_zero", ("subsystems", 0, "failure_rate"))]
    first, second = random_rows(random.Random(1), 2)
    crossed = [first | {"failure_rate": 0}, second | {"importance": 0}]
    assert refusal(describe(crossed, "importance")) == [("no_index", ("sequence", "method"))]


@pytest.mark.parametrize(
    ("failures", "value", "low", "high"),
    # The limits of a Poisson mean at 95 %, from Garwood's table.
    [(0, math.log(2) / (math.log(2) + 1), 0, 3.689), (1, 1, 0.0253, 5.572), (10, 10, 4.795, 18.390)],
)
def test_a_rate_from_observed_failures(failures, value, low, high):
    subsystems = [{"failures": failures, "operating_time": 1000, "check_time": 1}, {"mtbf": 1000, "check_time": 1}]
    result = calculated(describe(subsystems)).subsystems["1"]
    rate = result.observed.rate_per_h
    assert [1000 * rate.value, 1000 * rate.low, 1000 * rate.high] == pytest.approx([value, low, high], abs=5e-4)
    assert result.failure_share == pytest.approx(value / (value + 1))


# The ends of the ranges that a description may hold.
TIME = st.sampled_from([1e-6, 0.1, 1, 3, 1e9])
HOURS = st.sampled_from([1e-9, 720, 1e6, 1e12])
SHARE = st.sampled_from([1e-12, 0.3, 1 - 1e-12])
ROW = st.fixed_dictionaries(
    {"failure_rate": st.sampled_from([0, 1e-15, 1e-6, 3e-6, 1e6]), "check_time": TIME, "repair_time": TIME}
    | {"elements": st.integers(1, 10**9), "importance": st.sampled_from([0, 1e-15, 1, 1e15])}
    | {"instrument_cost": st.sampled_from([1e-9, 1, 1e15]), "mandatory": st.booleans()}
    | {"error_probability": SHARE, "instrument_reliability": SHARE}
)
STOP = st.fixed_dictionaries(
    {},
    optional={"coverage": SHARE | st.just(1), "mtbf": HOURS, "time_limit": TIME, "basis": st.just("elements")}
    | {"reliability": st.fixed_dictionaries({"value": SHARE, "over": HOURS})},
)


@settings(derandomize=True, deadline=None, max_examples=25)
@given(
    st.lists(ROW, min_size=1, max_size=5),
    st.sampled_from(["importance", "cost", "rate_per_time", "listed", "shortest"]),
    st.dictionaries(st.sampled_from(list(Weights.model_fields)), st.sampled_from([0, 0.001, 10]), max_size=2),
    STOP,
)
@pytest.mark.filterwarnings("error::RuntimeWarning")
def test_extreme_inputs_give_finite_results_or_a_refusal(subsystems, method, weights, stop):
    try:
        result, problems = calculated(describe(subsystems, method, weights, **stop)), ()
    except InputError as error:
        result, problems = None, error.problems
    assert all(problem.field for problem in problems)
    if result:
        # NaN and infinity would come back as null.
        adapter = TypeAdapter(SequenceResult)
        assert adapter.validate_json(adapter.dump_json(result)) == result
        assert result.shortest.met or not (result.stop.met and result.stop.within_time_limit)

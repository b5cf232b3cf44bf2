import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.linalg import expm

from reportgen.methods.fleet import calculate
from reportgen.methods.fleet.timeliness import round_down
from tests.methods.fleet.cases import described


def timed(mtbf, restore_time, required):
    return calculate(described(mtbf=mtbf, restore_time=restore_time, required_availability=required))


def markov_availability(mtbf, restore_time, hours):
    rates = np.array([[-1 / mtbf, 1 / mtbf], [1 / restore_time, -1 / restore_time]])
    return expm(rates * hours)[0, 0]


def test_reference_interval():
    # Formula 4 of Donchak 2013 for its own example; the 4.5 h that it states falls short of 0.96.
    result = timed(20, 1, 0.96)
    assert result.interval_h == pytest.approx(1.74532, abs=5e-6)
    assert result.timeliness.working_interval_h == pytest.approx(100 / 60)
    assert markov_availability(20, 1, 4.5) == pytest.approx(0.953, abs=5e-4)


@pytest.mark.parametrize(("mtbf", "required"), [(20, 0.9), (24, 0.96), (9, 0.9), (19, 0.95), (20, 0)])
def test_no_limit_at_or_below_the_steady_availability(mtbf, required):
    result = timed(mtbf, 1, required)
    assert result.interval_h is None
    assert result.timeliness.limited is False


def test_a_question_not_asked_has_no_details():
    result = calculate(described(size=10, monitored=0))
    assert (result.interval_h, result.timeliness, result.plan_search, result.completeness) == (None, None, None, 0)


@settings(derandomize=True, deadline=None, max_examples=60)
@given(st.floats(0.1, 1e5), st.floats(0.1, 1e3), st.floats(0.01, 0.99))
def test_interval_agrees_with_the_two_state_markov_chain(mtbf, restore_time, part):
    required = 1 - part * restore_time / (mtbf + restore_time)
    result = timed(mtbf, restore_time, required)
    assert 1 - markov_availability(mtbf, restore_time, result.interval_h) == pytest.approx(1 - required, rel=1e-6)
    working = result.timeliness.working_interval_h
    assert result.interval_h / 2 < working <= result.interval_h * (1 + 1e-9)
    expected = markov_availability(mtbf, restore_time, working)
    assert result.timeliness.availability_at_working_interval == pytest.approx(expected)


@pytest.mark.parametrize(
    ("hours", "expected"),
    [(0.999, 59 / 60), (0.13, 7 / 60), (2 - 1e-15, 2), (9.99, 119 / 12), (23.9, 23), (1299, 1200)],
)
def test_working_interval_rounds_down(hours, expected):
    assert round_down(hours) == pytest.approx(expected)

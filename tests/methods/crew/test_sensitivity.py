import pytest

from reportgen.description.models import Sensitivity
from reportgen.methods.crew import calculate
from reportgen.methods.crew.results import CrewChoice
from tests.methods.crew.cases import described

# T = 3·t + t_y, with nothing else to move it.
PLAIN = {"elements": 8, "check_time": 10, "repair_time": 0, "check_confidence": 1}


def test_firmness_and_the_turning_point_match_the_closed_form():
    found = calculate(described(**PLAIN, max_restore_time=33)).sensitivity
    # The limit holds while t is under +10 %, which is three quarters of its range.
    assert found.firmness == pytest.approx(0.75, abs=0.003)
    assert [(rival.option, rival.share) for rival in found.rivals] == [(None, pytest.approx(1 - found.firmness))]
    first, *others = found.influences
    assert (first.input, first.turns_to) == ("check_time", None)
    assert first.turning_change == pytest.approx(0.1, abs=0.0005)
    assert (first.least_time_min, first.most_time_min) == pytest.approx((24, 36))
    assert {other.turning_change for other in others} == {None}


def test_two_inputs_vary_independently():
    found = calculate(described(**PLAIN | {"repair_time": 30}, max_restore_time=66)).sensitivity
    # The sum of two even changes is triangular, and an eighth of it lies beyond half its range.
    assert found.firmness == pytest.approx(7 / 8, abs=0.025)


def test_a_larger_crew_takes_over_when_the_limit_is_passed():
    found = calculate(described(**PLAIN, max_restore_time=33, specialists=2)).sensitivity
    assert found.rivals[0].option == found.influences[0].turns_to == CrewChoice("joint", 2)


def test_the_stated_uncertainty_is_used():
    description = described(**PLAIN, max_restore_time=33)
    found = calculate(description.model_copy(update={"sensitivity": Sensitivity(uncertainty=0.05)})).sensitivity
    assert (found.firmness, found.rivals) == (1, ())
    assert found.influences[0].most_time_min == pytest.approx(31.5)


def test_each_listed_rate_is_an_input_of_its_own():
    # Nine elements: 29/9 checks alone, 2 rounds for two, so the pair is as cheap when c₂ = c₁·11/18.
    found = calculate(described(**PLAIN | {"elements": 9}, specialists=2, hourly_rates=(180, 100))).sensitivity
    turns = {each.specialist: each.turning_change for each in found.influences if each.input == "hourly_rate"}
    assert turns == pytest.approx({1: -1 / 11, 2: 0.1}, abs=0.0005)


def test_with_no_feasible_option_firmness_is_the_share_that_stays_so():
    assert calculate(described(**PLAIN, max_restore_time=27)).sensitivity.firmness == pytest.approx(0.75, abs=0.003)


def test_the_trials_repeat():
    description = described(specialists=2, max_restore_time=22)
    assert calculate(description).sensitivity == calculate(description).sensitivity

"""Expected values are closed forms for uniform errors, or whole calculations with one input changed."""

import random

import pytest

from reportgen.description.models import Sensitivity
from reportgen.methods.sequence import calculate
from reportgen.methods.sequence.inputs import FIELDS
from tests.methods.sequence.cases import calculated, describe, paper, random_rows, rows


@pytest.mark.parametrize("method", ["importance", "rate_per_time", "listed", "shortest"])
def test_with_no_uncertainty_nothing_moves(method):
    certain = paper(method, coverage=0.8).model_copy(update={"sensitivity": Sensitivity(uncertainty=0)})
    result = calculated(certain, trials=10, examined=11)
    found = result.sensitivity
    assert (found.same_set_share, found.plan_holds_share, found.influences) == (1, 1, ())
    assert found.count_shares == {result.stop.count: 1}
    for name, firmness in found.ranks.items():
        assert firmness.low == firmness.high == result.subsystems[name].rank


def test_the_chance_that_two_subsystems_keep_their_order():
    # For X and Y uniform on [0.8, 1.2], Y > 1.2 X on a triangle with legs 0.2 and 0.24, of a square of area 0.16.
    found = calculate(describe(rows([1.2, 1], [1, 1]), weights={"check_time": 0}, coverage=0.1)).sensitivity
    assert found.ranks["1"].same_rank_share == pytest.approx(1 - 0.024 / 0.16, abs=0.035)
    assert found.ranks["1"].checked_share == found.same_set_share == found.ranks["2"].same_rank_share
    assert (found.ranks["1"].low, found.ranks["1"].high) == (1, 2)


def test_the_chance_that_a_plan_keeps_its_limit_and_the_range_of_its_time():
    found = calculate(describe(rows([1], [100], mandatory=[True]), time_limit=110)).sensitivity
    assert found.plan_holds_share == pytest.approx(0.75, abs=0.04)
    assert (found.time_min.low, found.time_min.high) == pytest.approx((82, 118), abs=1)


@pytest.mark.parametrize(
    ("method", "stop", "outcome"),
    [("importance", {"coverage": 0.8}, "time_min"), ("cost", {"time_limit": 90}, "coverage")],
)
def test_influences_are_the_largest_changes_that_one_input_makes(method, stop, outcome):
    subsystems = random_rows(random.Random(5), 4)
    result = calculate(describe(subsystems, method, **stop))
    assert result.sensitivity.outcome == outcome
    ranges = {}
    for position, row in enumerate(subsystems):
        for factor in result.sensitivity.varied:
            field, seen = FIELDS[factor], [getattr(result.stop, outcome)]
            for multiplier in (0.8, 1.2):
                value = min(row[field] * multiplier, 1 if factor == "metrology" else 1e9)
                changed = [*subsystems[:position], row | {field: value}, *subsystems[position + 1 :]]
                seen.append(getattr(calculated(describe(changed, method, **stop)).stop, outcome))
            ranges[str(position + 1), factor] = (min(seen), max(seen))
    influences = result.sensitivity.influences
    for influence in influences:
        for factor in influence.inputs:
            assert (influence.low, influence.high) == pytest.approx(ranges.pop((influence.subsystem, factor)))
    assert all(high - low <= influences[-1].high - influences[-1].low + 1e-9 for low, high in ranges.values())


def test_the_same_description_gives_the_same_trials():
    assert calculate(paper("cost", coverage=0.8)) == calculate(paper("cost", coverage=0.8))


def test_of_many_subsystems_a_dominant_one_is_examined():
    subsystems = random_rows(random.Random(2), 200)
    subsystems[150] |= {"failure_rate": 1e-3}
    found = calculated(describe(subsystems, coverage=0.8), examined=30).sensitivity
    assert found.examined_subsystems == 30
    assert (found.influences[0].subsystem, found.influences[0].inputs) == ("151", ("failures",))

import itertools

import numpy as np
import pytest

from reportgen.description.models import Optimize
from reportgen.methods.policy import calculate
from reportgen.methods.policy.knapsack import cheapest
from tests.methods.policy.cases import codes, dn, element, estimated, exponential, near, policy_of, weibull

INTERVALS, LEVELS = (250, 500, 1000, 2000, 4000), (0.2, 0.4, 0.6, 0.8)
UNITS = (
    element("a", dn(6000, 0.6), level=0.5, part_cost=2, failure_loss=10, service_cost=2),
    element("b", weibull(9000, 2.5), level=0.5, failure_loss=4, service_cost=3),
    element("c", exponential(80_000), part_cost=3),
)


def searched(*units, inspection_cost=0.3, degradation="linear", **search):
    optimize = Optimize(**{"intervals": INTERVALS, "levels": LEVELS, **search})
    fields = {"inspection_cost": inspection_cost, "degradation": degradation, "optimize": optimize}
    policy = policy_of(*units, horizon=30_000, iterations=2000, **fields)
    return policy, calculate(policy)


def afresh(policy, interval, levels):
    units = tuple(unit.model_copy(update={"level": levels.get(unit.id)}) for unit in policy.elements)
    return estimated(policy.model_copy(update={"interval": interval, "elements": units, "seed": 99}))


def neighbours(interval, levels):
    """One step in the interval, or any other level for one element, or none."""
    place = INTERVALS.index(interval)
    for other in INTERVALS[max(place - 1, 0) : place + 2]:
        yield other, levels
    for id, level in itertools.product("ab", (None, *LEVELS)):
        yield interval, levels | {id: level}


@pytest.mark.parametrize(("wear", "min_mtbf"), [("linear", None), ("wiener", None), ("linear", 50_000)])
def test_no_neighbour_of_the_recommended_policy_is_better(wear, min_mtbf):
    policy, result = searched(*UNITS, degradation=wear, min_mtbf=min_mtbf)
    best = result.recommended
    assert best.strategy == "condition"
    assert best.levels["c"] is None
    assert best.mtbf_h.low >= (min_mtbf or 0)
    rivals = [afresh(policy, *setting) for setting in neighbours(best.interval_h, best.levels)]
    allowed = [rival for rival in rivals if rival.mtbf_h.low >= (min_mtbf or 0)]
    assert len(allowed) > 2
    assert min(rival.cost_per_h.high for rival in allowed) >= best.cost_per_h.low
    if min_mtbf:
        assert any(rival.cost_per_h.high < best.cost_per_h.low for rival in rivals), "the requirement must bind"


def test_the_map_holds_the_cost_of_each_pair():
    policy, result = searched(*UNITS)
    cost_map = result.search.cost_map
    for (row, level), (column, interval) in zip(enumerate(LEVELS), list(enumerate(INTERVALS))[::-1], strict=False):
        cost = afresh(policy, interval, dict.fromkeys(cost_map.serviced, level)).cost_per_h.value
        assert cost_map.cost_per_h[row][column] == pytest.approx(cost, rel=0.1)


@pytest.mark.parametrize("life", [exponential(5000), weibull(5000, 1), weibull(5000, 0.7)])
def test_a_life_without_wear_gets_no_maintenance(life):
    policy, result = searched(element(life=life, level=0.5, failure_loss=1000, service_cost=1))
    assert (result.recommended.interval_h, result.recommended.levels) == (None, {"a": None})
    assert set(map(str, result.strategies.values())) == {str(result.no_maintenance)}
    assert codes(policy, result) == {"no_wear"}


def test_a_service_as_dear_as_a_failure_is_not_ordered():
    _, result = searched(element(level=0.5, part_cost=5, replace_probability=1))
    assert {outcome.strategy for outcome in result.strategies.values()} == {"none"}


def test_only_the_condition_strategy_pays_for_inspections_and_a_cheaper_schedule_is_ordered():
    """A life that hardly varies is best renewed just before it ends: 7 times in 30 000 h, at a cost of 1."""
    _, result = searched(element(life=dn(4200, 0.005), level=0.5, failure_loss=50, service_cost=1), inspection_cost=2)
    assert result.recommended.totals.inspections_cost > 0
    assert result.ordered.strategy in ("calendar", "age")
    assert result.ordered.totals.inspections_cost == 0
    assert near(result.ordered.cost_per_h, 7 / 30_000)


def test_a_requirement_out_of_reach_is_unmet():
    policy, result = searched(*UNITS, min_mtbf=100_000)
    assert result.ordered.meets_min_mtbf is False
    assert result.ordered.mtbf_h.value == pytest.approx(80_000, rel=0.1), "the element that cannot be serviced"
    assert "mtbf_unmet" in codes(policy, result)


@pytest.mark.parametrize(
    ("fields", "code"),
    [
        ({"intervals": (20, 50, 100)}, "longest_interval"),
        ({"intervals": (3000, 5000)}, "shortest_interval"),
        ({"inspection_cost": 0, "intervals": (500, 2000)}, "free_inspections"),
        ({"levels": (0.1, 0.2)}, "level_edge"),
        ({"intervals": (40_000,)}, "past_horizon"),
    ],
)
def test_the_edge_of_a_range_is_reported(fields, code):
    unit = element(life=dn(6000, 0.6), level=0.5, failure_loss=200, service_cost=20)
    assert code in codes(*searched(unit, **fields))


def test_its_own_ranges_give_round_values_inside_them():
    policy, result = searched(
        element(life=dn(6137, 0.6), level=0.5, failure_loss=12, service_cost=2), intervals=(), levels=()
    )
    for value in (result.recommended.interval_h, result.strategies["age"].ages_h["a"]):
        assert value == float(f"{value:.2g}")
    assert codes(policy, result) == set()


@pytest.mark.parametrize("seed", range(40))
def test_the_knapsack_equals_brute_force(seed):
    rng = np.random.default_rng(seed)
    costs, failures = rng.integers(0, 12, (2, 4, 4)).astype(float)
    budget, rows = float(rng.integers(4, 25)), np.arange(4)
    totals = [(costs[rows, p].sum(), failures[rows, p].sum()) for p in itertools.product(range(4), repeat=4)]
    choice = cheapest(costs, failures, budget)
    if allowed := [cost for cost, count in totals if count <= budget]:
        assert (choice.cost, choice.failures <= budget) == (min(allowed), True)
    else:
        assert choice.failures == min(count for _, count in totals)

from random import Random
from statistics import mean

import pytest

from reportgen.methods.isolation.bound import lower_bound
from reportgen.methods.isolation.exact import exact_plan
from reportgen.methods.isolation.look_ahead import look_ahead_rule
from tests.methods.isolation.cases import chain, least_mean_time, posed, random_table


def test_the_heuristic_is_within_three_percent_of_the_optimum_on_average():
    draws = Random(4)
    tables = [posed(random_table(draws, 14, 12)).table for _ in range(40)]
    ratios = [
        table.mean_time(table.plan(look_ahead_rule(table))) / table.mean_time(exact_plan(table)) for table in tables
    ]
    assert min(ratios) > 1 - 1e-9
    assert mean(ratios) < 1.03


def test_no_tree_beats_the_lower_bound():
    draws = Random(5)
    for _ in range(100):
        isolation = random_table(draws, draws.randint(2, 9), draws.randint(1, 9))
        assert lower_bound(posed(isolation).table) <= least_mean_time(isolation) * (1 + 1e-9)


def test_the_bound_is_reached_by_a_perfect_tree():
    assert lower_bound(posed(chain([1] * 16, [2] * 15)).table) == pytest.approx(8)


def test_a_spent_budget_still_gives_a_whole_tree():
    table = posed(random_table(Random(6), 30, 30)).table
    assert exact_plan(table, budget=1000) is None
    hurried, unhurried = table.plan(look_ahead_rule(table, budget=0)), table.plan(look_ahead_rule(table))
    assert len(hurried) == len(table.probabilities) - 1
    assert table.mean_time(unhurried) < table.mean_time(hurried)

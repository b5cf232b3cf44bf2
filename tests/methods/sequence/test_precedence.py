"""Expected values come from enumeration of all orders, or from the rule written out plainly in exact fractions."""

import itertools
import random
from fractions import Fraction

import numpy as np
import pytest

from reportgen.methods import rates as tree
from reportgen.methods.sequence import precedence
from reportgen.methods.sequence.inputs import read_inputs
from reportgen.methods.sequence.ranking import ranked
from reportgen.methods.sequence.sensitivity import SensitivityStudy
from reportgen.methods.sequence.shortest import select
from reportgen.problems import InputError
from tests.methods.sequence.cases import calculated, describe, random_prerequisites, random_rows, rows

RATES, TIMES = [6, 18, 12, 8, 8, 17, 18], [3, 6, 6, 5, 4, 8, 10]
CHAINS = [[], ["1"], ["2"], ["3"], [], ["5"], ["6"]]


def is_allowed(order, after):
    return all(order.index(first) < order.index(str(n)) for n, firsts in enumerate(after, 1) for first in firsts)


def least_mean_time(rates, times, after):
    def mean_time(order):
        elapsed = itertools.accumulate(times[int(id) - 1] for id in order)
        return sum(rates[int(id) - 1] * time for id, time in zip(order, elapsed, strict=True)) / sum(rates)

    orders = itertools.permutations(str(number) for number in range(1, len(rates) + 1))
    return min(mean_time(order) for order in orders if is_allowed(order, after))


def test_two_chains():
    result = calculated(describe(rows(RATES, TIMES, after=CHAINS), coverage=0.6))
    assert result.order == tuple("1256374")
    assert result.mean_time_to_fault_min == pytest.approx(least_mean_time(RATES, TIMES, CHAINS))
    assert (round(result.mean_time_to_fault_min, 3), result.shortest.time_min) == (22.609, 27)


@pytest.mark.parametrize("seed", range(12))
def test_on_chains_no_order_finds_a_fault_sooner(seed):
    generator = random.Random(seed)
    rates, times = ([generator.randint(1, 20) for _ in range(6)] for _ in range(2))
    after = [[str(number)] if number and generator.random() < 0.7 else [] for number in range(6)]
    result = calculated(describe(rows(rates, times, after=after)))
    assert result.mean_time_to_fault_min == pytest.approx(least_mean_time(rates, times, after))


def by_the_rule(left, indexes, times, after):
    def group(check):
        return {check}.union(*(group(int(first) - 1) for first in after[check])) & left

    def mean(check):
        return sum(indexes[each] * times[each] for each in group(check)) / sum(times[each] for each in group(check))

    order = []
    while left:
        best = max(sorted(left), key=mean)
        order += [*by_the_rule(group(best) - {best}, indexes, times, after), best]
        left = left - set(order)
    return order


@pytest.mark.parametrize("seed", range(40))
def test_every_method_follows_the_rule_and_mandatory_checks_bring_their_prerequisites(seed):
    generator = random.Random(seed)
    size = generator.randint(2, 8)
    # Few values, so that there are ties.
    rates, times, repairs, costs = ([generator.randint(1, 3) for _ in range(size)] for _ in range(4))
    after, mandatory = random_prerequisites(generator, size), [generator.random() < 0.15 for _ in range(size)]
    columns = {"repair_time": repairs, "instrument_cost": costs, "instrument_reliability": [1] * size}
    result = calculated(describe(rows(rates, times, after=after, mandatory=mandatory, **columns), coverage=0.3))
    first = {check for check in range(size) if mandatory[check]}
    for _ in range(size):
        first |= {int(id) - 1 for check in first for id in after[check]}
    indexes = {
        "listed": [Fraction(1)] * size,
        "rate_per_time": list(map(Fraction, rates, times)),
        "cost": [Fraction(z, t * r * c) for z, t, r, c in zip(rates, times, repairs, costs, strict=True)],
    }
    for method, index in indexes.items():
        order = by_the_rule(first, index, times, after) + by_the_rule(set(range(size)) - first, index, times, after)
        assert result.plan(method).order == tuple(str(check + 1) for check in order)
        assert result.plan(method).stop.count >= len(first)
    assert is_allowed(result.plan("shortest").order, after)


def test_trials_taken_together_give_the_orders_that_they_give_one_by_one():
    generator = random.Random(4)
    after = random_prerequisites(generator, 9)
    description = describe(row | {"after": each} for row, each in zip(random_rows(generator, 9), after, strict=True))
    inputs, powers = read_inputs(description, tree.calculate(description, {})), {"failures": 1, "check_time": -1}
    study = SensitivityStudy([], inputs, description.sequence.stop, "rate_per_time", powers, None, None)
    multipliers = np.random.default_rng(1).uniform(0.1, 1.9, (2, 20, 9))
    orders = ranked(study.scaled(multipliers), powers).tolist()
    assert len(set(map(tuple, orders))) > 1
    for trial, order in enumerate(orders):
        assert order == ranked(study.scaled(multipliers[:, trial]), powers).tolist()
        assert is_allowed([str(check + 1) for check in order], after)


@pytest.mark.parametrize("method", ["rate_per_time", "shortest"])
def test_no_trial_puts_a_check_before_its_prerequisite(method):
    description = describe(rows([1, 50, 20], [5, 5, 5], after=[[], ["1"], []]), method, coverage=0.6)
    ranks = calculated(description, trials=20, examined=3).sensitivity.ranks
    assert ranks["1"].checked_share == ranks["2"].checked_share == 1
    assert ranks["2"].low > 1


def test_a_search_that_is_cut_short_still_gives_a_whole_set_and_a_true_bound():
    generator = random.Random(7)
    subsystems = [
        row | {"after": [str(generator.randint(1, number))] if number else []}
        for number, row in enumerate(random_rows(generator, 120))
    ]
    description = describe(subsystems, coverage=0.6)
    inputs, stop = read_inputs(description, tree.calculate(description, {})), description.sequence.stop
    best, hurried = select(inputs, stop), select(inputs, stop, ((1, 1),))
    assert (best.optimal, hurried.optimal) == (True, False)
    assert hurried.bound <= best.time_for_criteria_min <= hurried.time_for_criteria_min
    assert all(hurried.chosen[int(id) - 1] for at in np.flatnonzero(hurried.chosen) for id in subsystems[at]["after"])


def test_too_many_prerequisites_are_refused(monkeypatch):
    monkeypatch.setattr(precedence, "MOST_PAIRS", 8)
    with pytest.raises(InputError, match="more than 8 direct and indirect"):
        calculated(describe(rows(RATES, TIMES, after=CHAINS)))

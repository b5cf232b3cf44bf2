"""Expected values come from enumeration of all sets, from a plain dynamic programme, or from SciPy's MILP solver."""

import itertools
import math
import random

import numpy as np
import pytest
from scipy.optimize import Bounds, LinearConstraint, milp

from reportgen.description.models import Stop
from reportgen.methods import rates as tree
from reportgen.methods.sequence.cover import cheapest_cover
from reportgen.methods.sequence.inputs import read_inputs
from reportgen.methods.sequence.relaxation import common_step
from reportgen.methods.sequence.shortest import select
from reportgen.methods.thresholds import at_most
from tests.methods.sequence.cases import calculated, coverage, describe, meets, random_prerequisites, rows


def random_case(generator, linked=False):
    size = generator.randint(1, 9)
    draw = generator.choice(
        [
            lambda: generator.randint(1, 4),
            lambda: generator.randint(1, 300) / 10,
            lambda: generator.uniform(1, 30),
            lambda: 10 ** generator.uniform(-2, 2),
        ]
    )
    times = [draw() for _ in range(size)]
    rates = generator.choice(
        [times, [time + 2 for time in times], [draw() * (generator.random() < 0.8) for _ in times]]
    )
    rates = [rates[0] or 1, *rates[1:]]
    elements = [generator.randint(1, generator.choice([3, 500])) for _ in times]
    some_rate = 1e-6 * (sum(rate for rate in rates if generator.random() < 0.6) or 1.1 * sum(rates))
    # Targets that some set meets exactly are the hard ones.
    possible = {
        "coverage": generator.choice([generator.random(), min(1, 1e6 * some_rate / sum(rates))]),
        "mtbf": 1 / some_rate,
        "time_limit": sum(time for time in times if generator.random() < 0.6) or 0.5,
        "basis": "elements",
    }
    if generator.random() < 0.2:
        possible["reliability"] = {"value": math.exp(-720 * some_rate * generator.uniform(0.5, 1.2)), "over": 720}
    stop = {name: value for name, value in possible.items() if generator.random() < 0.65}
    mandatory = [generator.random() < 0.1 for _ in times]
    after = random_prerequisites(generator, size) if linked else [()] * size
    return describe(rows(rates, times, elements=elements, mandatory=mandatory, after=after), "listed", **stop)


def time_of(subsystems):
    return math.fsum(each.check_time for each in subsystems)


def is_closed(checked):
    ids = {each.id for each in checked}
    return all(ids.issuperset(each.after) for each in checked)


def best_by_enumeration(everything, stop):
    """The time and coverage of the best set, and the rule by which its coverage is measured."""
    mandatory = [each for each in everything if each.mandatory]
    optional = [each for each in everything if not each.mandatory]
    sets = [[*mandatory, *some] for size in range(len(optional) + 1) for some in itertools.combinations(optional, size)]
    sets = [each for each in sets if is_closed(each)]
    mandatory = sets[0]
    fitting = [each for each in sets if at_most(time_of(each), stop.time_limit or 1e9)] or [mandatory]
    has_criteria = stop.coverage or stop.mtbf or stop.reliability
    if has_criteria and (meeting := [each for each in fitting if meets(everything, each, stop)]):
        least = min(map(time_of, meeting))
        # A tie goes to more failures, unless it is elements that are still wanted.
        if not stop.coverage or meets(everything, mandatory, Stop(coverage=stop.coverage, basis=stop.basis)):
            stop = Stop(basis="failures")
        return least, max(coverage(everything, each, stop) for each in meeting if at_most(time_of(each), least)), stop
    if len(fitting[-1]) == len(everything):
        return time_of(everything), 1, stop
    most = max(coverage(everything, each, stop) for each in fitting)
    return min(time_of(each) for each in fitting if at_most(most, coverage(everything, each, stop))), most, stop


@pytest.mark.parametrize("block", range(4))
@pytest.mark.parametrize("linked", [False, True], ids=["independent", "with prerequisites"])
def test_equal_to_enumeration(block, linked):
    for seed in range(100 * block, 100 * block + 100):
        description = random_case(random.Random(seed), linked)
        everything, stop = description.subsystems, description.sequence.stop
        selection = select(read_inputs(description, tree.calculate(description, {})), stop)
        chosen = list(itertools.compress(everything, selection.chosen))
        assert selection.optimal, seed
        assert is_closed(chosen), seed
        *best, measure = best_by_enumeration(everything, stop)
        assert [time_of(chosen), coverage(everything, chosen, measure)] == pytest.approx(best, rel=1e-9), seed
        assert selection.goal != "least_time" or meets(everything, chosen, stop), seed


@pytest.mark.parametrize("overhead", [None, 0, 5], ids=["independent", "proportional", "proportional and 5 min"])
def test_equal_to_a_plain_dynamic_programme_on_a_thousand_subsystems(overhead):
    generator = np.random.default_rng(1)
    times = generator.integers(6, 60, 1000)
    rates = 1e-6 * (generator.lognormal(1, 1, 1000) if overhead is None else times - overhead)
    most_rate = np.zeros(times.sum() + 1)
    for time, rate in zip(times, rates, strict=True):
        most_rate[time:] = np.maximum(most_rate[time:], most_rate[:-time] + rate)
    need = 0.8317 * rates.sum()
    least_time = np.argmax(most_rate >= need)
    cover = cheapest_cover(times.astype(float), rates[None], np.array([need]))
    assert (times[cover.chosen].sum(), cover.optimal) == (least_time, True)
    assert rates[cover.chosen].sum() == pytest.approx(most_rate[least_time], rel=1e-9)


@pytest.mark.parametrize("seed", range(3))
def test_two_needs_equal_to_a_milp_solver(seed):
    generator = np.random.default_rng(seed)
    times, gains = generator.integers(2, 60, 80).astype(float), generator.integers(1, 500, (2, 80)).astype(float)
    needs = np.round(0.8 * gains.sum(axis=1))
    constraint = LinearConstraint(gains, needs)
    expected = milp(times, integrality=1, bounds=Bounds(0, 1), constraints=constraint, options={"mip_rel_gap": 0})
    cover = cheapest_cover(times, gains, needs)
    assert (times[cover.chosen].sum(), cover.optimal) == (round(expected.fun), True)
    assert (gains[:, cover.chosen].sum(axis=1) >= needs).all()


def test_a_spent_budget_is_admitted_with_a_true_bound():
    gains = np.random.default_rng(2).uniform(1, 60, 14)
    times, need = gains + 5, 0.5 * gains.sum()
    sets = np.array(list(itertools.product([0, 1], repeat=14)))
    least = (sets @ times)[sets @ gains >= need].min()
    cover = cheapest_cover(times, gains[None], np.array([need]), budget=((1, 10_000),))
    assert not cover.optimal
    assert gains[cover.chosen].sum() >= need
    assert 0.95 * least < cover.bound <= least <= times[cover.chosen].sum() * (1 + 1e-12)


def test_a_set_that_is_short_by_a_millionth_is_not_accepted():
    result = calculated(describe(rows([799.9992, 200.0008], [1, 50]), "listed", coverage=0.8))
    assert result.shortest.time_min == 51


def test_of_alike_subsystems_the_more_useful_and_then_the_earlier_is_taken():
    subsystems = rows([1, 1, 2, 1, 1], [5] * 5, elements=[10] * 5)
    result = calculated(describe(subsystems, "listed", coverage=0.6, basis="elements"))
    assert result.shortest.subsystems == ("3", "1", "2")


@pytest.mark.parametrize(
    ("values", "step"),
    [([15, 10, 25], 5), ([0.3, 0, 1.25], 0.05), ([4 / 8760, 6 / 8760], 2 / 8760), ([1, math.pi, math.e], None)],
)
def test_common_step(values, step):
    assert common_step(np.array(values, dtype=float)) == (step and pytest.approx(step))

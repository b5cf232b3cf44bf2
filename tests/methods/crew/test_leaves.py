"""A tree given by its leaves: the incomplete form of Romanenko 2015."""

from collections import Counter
from functools import cache
from itertools import combinations_with_replacement, product

import pytest

from reportgen.description.leaves import checks_by_level
from reportgen.methods.search_trees import Shape
from reportgen.problems import InputError
from tests.methods.crew.cases import enumerated, option, search
from tests.methods.isolation.trees import results_for

CREW = "crew: {check_time: 3 min, repair_time: 5 min, check_confidence: 0.99, specialists: 2, %s}"


def test_the_papers_example():
    result = results_for(CREW % "leaves: [0, 2, 3, 2]").crew
    alone, pair = result.options
    correct = (2 * 0.99**2 + 3 * 0.99**3 + 2 * 0.99**4) / 7
    assert (result.elements, alone.checks, alone.restore_time_min) == (7, 3, pytest.approx(14 / correct))
    # Joint search keeps the minimal form: one element in one round, six in two.
    assert pair.checks == pytest.approx(13 / 7)


@cache
def every_tree(depth, outcomes):
    """The leaves by depth, from 0, of every tree that is at most so deep."""
    found = {(1, *[0] * depth)}
    for branches in range(2, outcomes + 1) if depth else ():
        for below in combinations_with_replacement(every_tree(depth - 1, outcomes), branches):
            found.add((0, *map(sum, zip(*below, strict=True))))
    return frozenset(found)


@pytest.mark.parametrize(("depth", "outcomes"), [(4, 2), (3, 3)])
def test_just_the_counts_of_real_trees_are_taken_and_each_is_built(depth, outcomes):
    real = {leaves[1:] for leaves in every_tree(depth, outcomes) if not leaves[0]}
    counts = product(*(range(outcomes**level + 2) for level in range(1, depth + 1)))
    assert {leaves for leaves in counts if checks_by_level(leaves, (outcomes,))} == real
    for leaves in real:
        shape, size = Shape((outcomes,), "minimal", leaves), sum(leaves)
        depths = Counter(search(shape, size, defect)[1] for defect in range(size))
        assert tuple(depths[level] for level in range(1, depth + 1)) == leaves


def test_the_deviation_agrees_with_enumeration():
    leaves = (1, 0, 2, 3, 2)
    found = option("independent", 1, elements=8, leaves=leaves)
    expected = enumerated(Shape((2,), "minimal", leaves), 8, 1, 0.995)[:4]
    assert (found.checks, found.correct_diagnosis, found.deviation, found.deviation_max) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("fields", "error"),
    [
        ("leaves: [0, 2, 3, 3]", "make no tree"),
        ("leaves: [0, 0]", "make no tree"),
        ("leaves: [0, 2, 3, 2], elements: 8", r"add up to 7, but .*at \d+:\d+"),
        ("leaves: [2], form: minimal", "only one of form, leaves"),
    ],
)
def test_errors(fields, error):
    with pytest.raises(InputError, match=rf"crew\.leaves: .*{error}"):
        results_for(CREW % fields)

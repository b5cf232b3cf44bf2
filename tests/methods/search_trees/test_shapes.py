from functools import cache

import pytest

from reportgen.methods.search_trees import Shape, number_nodes, profile

OUTCOMES = [(2,), (3,), (5,), (4, 3, 2), (2, 3, 4), (2, 6), (6, 2)]


def least_depth_sums(shape, sizes):
    """Tries every way to divide the elements at every check."""

    @cache
    def best(size, level):
        if size == 1:
            return 0
        rest = shape.outcomes_at(level) - 1
        return size + min(best(first, level + 1) + shared(size - first, rest, level + 1) for first in range(1, size))

    @cache
    def shared(size, branches, level):
        firsts = range(1, size) if branches > 1 else ()
        return min([best(size, level), *(best(n, level) + shared(size - n, branches - 1, level) for n in firsts)])

    return {size: best(size, 0) for size in sizes}


@pytest.mark.parametrize("outcomes", OUTCOMES)
def test_the_minimal_form_is_level_and_no_tree_is_shallower(outcomes):
    shape = Shape(outcomes, "minimal")
    for size, least in least_depth_sums(shape, range(1, 40)).items():
        tree = profile(shape, size)
        assert tree.leaves.sum() == size
        assert tree.depths[-1] - tree.depths[0] <= 1
        assert tree.leaves @ tree.depths == least


@pytest.mark.parametrize("form", ["minimal", "maximal"])
@pytest.mark.parametrize("outcomes", OUTCOMES)
def test_a_check_parts_its_elements_within_its_outcomes(outcomes, form):
    shape = Shape(outcomes, form)
    for size in range(2, 130):
        for level in range(4):
            sizes = shape.split(size, level)
            assert sum(sizes) == size
            assert min(sizes) >= 1
            assert 2 <= len(sizes) <= shape.outcomes_at(level)


def test_the_maximal_form_walks_along_the_chain():
    tree = profile(Shape((2,), "maximal"), 5)
    assert (tree.depths.tolist(), tree.leaves.tolist()) == ([1, 2, 3, 4], [1, 1, 1, 2])


def test_steps_are_numbered_depth_first_and_once():
    following = {"a": ["b", "d"], "b": ["c"], "c": [], "d": ["c"], "e": ["d"]}
    assert number_nodes(["a", "e"], following.get) == {"a": 1, "b": 2, "c": 3, "d": 4, "e": 5}


def test_a_tree_may_be_deeper_than_the_call_stack():
    assert len(number_nodes([0], lambda node: [node + 1] if node < 4999 else [])) == 5000

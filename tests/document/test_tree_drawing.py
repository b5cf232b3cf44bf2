from random import Random

import pytest

from reportgen.document.blocks import Figure
from reportgen.document.isolation.chart import Chart
from reportgen.document.tree_drawing import tree_blocks
from reportgen.language import Language, Text
from reportgen.methods.isolation import calculate
from tests.methods.isolation.cases import chain, described, random_chain


def renamed(isolation, padding):
    faults = [fault.model_copy(update={"name": Text.same(fault.name.en + padding)}) for fault in isolation.faults]
    return isolation.model_copy(update={"faults": tuple(faults)})


def ends(node, depth=0):
    return [end for child in node.children for end in ends(child, depth + 1)] if node.children else [(node, depth)]


@pytest.mark.parametrize(
    ("isolation", "deepest", "most_ends"),
    [
        (random_chain(Random(1), 5), 3, 8),
        (random_chain(Random(2), 51), 3, 8),
        (random_chain(Random(3), 200), 4, 16),
        (chain([0.4**n for n in range(30)], [1] * 29), 3, 4),
        (renamed(random_chain(Random(4), 32), " long" * 29), 4, 4),
    ],
    ids=["5", "51", "200", "one long branch", "long names"],
)
def test_the_linked_parts_fit_a_page_and_make_up_the_whole_tree(isolation, deepest, most_ends):
    result = calculate(described(isolation))
    blocks = tree_blocks("isolation", Chart(isolation, result).boxes())
    parts = {block.key: block.content for block in blocks if isinstance(block, Figure)}
    for root in parts.values():
        assert sum(end.kind == "end" for end, _ in ends(root)) <= most_ends
        assert max(depth for _, depth in ends(root)) <= deepest
    english = Language("en", labels={key: key for key in parts})
    names = {fault.id: fault.name for fault in isolation.faults}

    def compare(node, number):
        if node.kind == "continued":
            node = parts.pop(english.plain(node.label).split()[-1])
        assert english.plain(node.label).split()[1] == str(number)
        step = result.steps[number - 1]
        assert [english.plain(child.branch) for child in node.children] == ["pass", "fail"]
        for child, outcome in zip(node.children, (step.passed, step.failed), strict=True):
            if outcome.step:
                compare(child, outcome.step)
            else:
                assert child.label == names[outcome.faults[0]]

    compare(parts.pop("isolation-tree-1"), 1)
    assert parts == {}

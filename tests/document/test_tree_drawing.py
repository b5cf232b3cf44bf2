from random import Random

import pytest

from reportgen.document.blocks import Figure
from reportgen.document.tree_drawing import Box, Edge, tree_blocks
from reportgen.language import Language, Text


def search(faults, split, named=True, padding=""):
    """The boxes of a search among so many faults; `split` says how many of them a passed check leaves."""
    boxes = {}

    def edge(label, first, count):
        if count == 1:
            return Edge(label, None, Text.same(f"Fault {first}{padding}"))
        number = len(boxes) + 1
        boxes[number] = None
        left = split(count)
        edges = [edge("pass", first, left), edge("fail", first + left, count - left)]
        boxes[number] = Box(Text.same(f"Check {number}") if named else "", edges)
        return Edge(label, number)

    edge("", 1, faults)
    return boxes


def at_random(seed):
    rng = Random(seed)
    return lambda count: rng.randint(1, count - 1)


def ends(node, depth=0):
    return [end for child in node.children for end in ends(child, depth + 1)] if node.children else [(node, depth)]


@pytest.mark.parametrize(
    ("boxes", "deepest", "most_ends"),
    [
        (search(5, at_random(1)), 3, 8),
        (search(51, at_random(2)), 3, 8),
        (search(200, at_random(3), named=False), 4, 16),
        (search(30, lambda count: 1), 3, 4),
        (search(32, at_random(4), named=False, padding=" long" * 29), 4, 4),
    ],
    ids=["5", "51", "200", "one long branch", "long names"],
)
def test_the_linked_parts_fit_a_page_and_make_up_the_whole_tree(boxes, deepest, most_ends):
    parts = {block.key: block.content for block in tree_blocks("topic", boxes) if isinstance(block, Figure)}
    for root in parts.values():
        assert sum(end.kind == "end" for end, _ in ends(root)) <= most_ends
        assert max(depth for _, depth in ends(root)) <= deepest
    english = Language("en", labels={key: key for key in parts})

    def compare(node, number):
        if node.kind == "continued":
            node = parts.pop(english.plain(node.label).split()[-1])
        assert english.plain(node.label).split()[1] == str(number)
        assert [child.branch for child in node.children] == ["pass", "fail"]
        for child, edge in zip(node.children, boxes[number].edges, strict=True):
            if edge.step:
                compare(child, edge.step)
            else:
                assert child.label == edge.end

    compare(parts.pop("topic-tree-1"), 1)
    assert parts == {}

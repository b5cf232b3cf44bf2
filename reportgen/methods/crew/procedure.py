"""The steps that a crew follows, on the very trees that its figures come from."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import accumulate
from typing import Literal, NamedTuple

from reportgen.description.models import Crew
from reportgen.methods.crew.decision import choice_of
from reportgen.methods.crew.results import Branch, Option, Procedure, Round, Stretch
from reportgen.methods.crew.trees import shape_of
from reportgen.methods.trees import Shape, number_nodes

# Past this, subtrees of one size share their steps, so that a million elements take a few dozen.
MOST_ELEMENTS_IN_FULL = 500


class _Node(NamedTuple):
    """`size` elements after element `base`. An `unproven` node ends a zone that may yet turn out sound."""

    base: int
    size: int
    level: int
    unproven: bool = False

    @property
    def is_step(self) -> bool:
        return self.size > 1 or self.unproven


def procedure(crew: Crew, option: Option) -> Procedure:
    shape = shape_of(crew, choice_of(option))
    grouped = option.grouping is not None
    stretches = tuple(_stretches(crew, option))
    numbering: Literal["absolute", "relative"] = "absolute"
    if grouped or crew.elements > MOST_ELEMENTS_IN_FULL:
        if crew.form == "maximal":
            return Procedure(choice_of(option), "walk", grouped, stretches, ())
        numbering = "relative"

    def placed(node: _Node) -> _Node:
        return node._replace(base=0) if numbering == "relative" else node

    unproven = option.kind == "zone" and not grouped
    roots = [placed(_Node(stretch.first - 1, stretch.piece, 0, unproven)) for stretch in stretches]
    numbers = number_nodes(
        [root for root in roots if root.is_step],
        lambda node: [placed(child) for child in _children(shape, node) if child.is_step],
    )
    steps = tuple(
        Round(
            number,
            tuple(
                Branch(child.base + 1, child.base + child.size, numbers.get(placed(child)))
                for child in _children(shape, node)
            ),
            zone_sound=node.size == 1,
        )
        for node, number in numbers.items()
    )
    started = tuple(replace(stretch, step=numbers.get(root)) for stretch, root in zip(stretches, roots, strict=True))
    return Procedure(choice_of(option), numbering, grouped, started, steps)


def _children(shape: Shape, node: _Node) -> list[_Node]:
    if node.size == 1:
        # Every reading so far was good, which blames the zone's last element only if its own output is wrong.
        return [_Node(node.base, 1, node.level + 1), _Node(node.base + 1, 1, node.level + 1)]
    sizes = shape.split(node.size, node.level)
    bases = accumulate(sizes[:-1], initial=node.base)
    children = [_Node(base, size, node.level + 1) for base, size in zip(bases, sizes, strict=True)]
    return [*children[:-1], children[-1]._replace(unproven=node.unproven)]


def _stretches(crew: Crew, option: Option) -> Iterator[Stretch]:
    """Zones are as equal as can be and are dealt out in turn. A zone's last group takes what is left."""
    zoned = option.kind == "zone"
    zones = crew.zones if zoned else 1
    each, longer = divmod(crew.elements, zones)
    first = 1
    for zone in range(zones):
        size = each + (zone < longer)
        piece = min(size, option.tree.elements)
        whole = size - size % piece
        owner = (zone + 1, zone % option.size + 1) if zoned else (None, None)
        yield Stretch(first, first + whole - 1, piece, None, *owner)
        if whole < size:
            yield Stretch(first + whole, first + size - 1, size - whole, None, *owner)
        first += size

"""The steps that a crew follows, on the very trees that its figures come from."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import accumulate
from typing import NamedTuple

from reportgen.description.models import Description, Fault
from reportgen.methods.crew.decision import choice_of
from reportgen.methods.crew.job import RepairJob
from reportgen.methods.crew.results import CrewProcedure, Numbering, Option, Round, RoundOutcome, Stretch
from reportgen.methods.crew.trees import shape_of
from reportgen.methods.search_trees import Shape, number_nodes

# Past this, subtrees of one size share their steps, so that any number of elements takes a few dozen.
MOST_ELEMENTS_IN_FULL = 500
# Past this, a walk or a row of like groups is said once and not spelt out for every element.
MOST_ELEMENTS_REPEATED = 30


class _Node(NamedTuple):
    """`size` elements after element `base`, in a tree over `piece` elements.

    An `unproven` node ends a zone that may yet turn out sound.
    """

    piece: int
    base: int
    size: int
    level: int
    unproven: bool = False

    @property
    def is_step(self) -> bool:
        return self.size > 1 or self.unproven


def chain_units(description: Description) -> tuple[Fault, ...]:
    """The units of the fault isolation chain, when they can be taken for the crew's elements."""
    crew, isolation = description.crew, description.isolation
    if crew and isolation and not (isolation.checks or isolation.symptoms) and len(isolation.faults) == crew.elements:
        return isolation.faults
    return ()


def procedure(crew: RepairJob, option: Option, named: bool) -> CrewProcedure:
    """Elements that are `named` get a step each, so that every step can print its own names."""
    grouped = option.grouping is not None
    shape = shape_of(crew, choice_of(option), grouped)
    stretches = tuple(_stretches(crew, option))
    numbering = "absolute" if named or shape.leaves else _numbering(crew, grouped, stretches)
    if numbering == "walk":
        return CrewProcedure(choice_of(option), numbering, grouped, stretches, ())
    if numbering == "absolute":
        stretches = tuple(piece for stretch in stretches for piece in _pieces(stretch))

    def placed(node: _Node) -> _Node:
        return node._replace(piece=0, base=0) if numbering == "moving_base" else node

    unproven = option.kind == "zone" and not grouped
    roots = [
        placed(_Node(stretch.piece, stretch.first - 1 if numbering == "absolute" else 0, stretch.piece, 0, unproven))
        for stretch in stretches
    ]
    numbers = number_nodes(
        [root for root in roots if root.is_step],
        lambda node: [placed(child) for child in _children(shape, node) if child.is_step],
    )
    steps = tuple(
        Round(
            number,
            tuple(
                RoundOutcome(child.base + 1, child.base + child.size, numbers.get(placed(child)))
                for child in _children(shape, node)
            ),
            zone_sound=node.size == 1,
        )
        for node, number in numbers.items()
    )
    started = tuple(replace(stretch, step=numbers.get(root)) for stretch, root in zip(stretches, roots, strict=True))
    return CrewProcedure(choice_of(option), numbering, grouped, started, steps)


def _numbering(crew: RepairJob, grouped: bool, stretches: Sequence[Stretch]) -> Numbering:
    if crew.elements <= MOST_ELEMENTS_REPEATED:
        return "absolute"
    if crew.form == "maximal":
        return "walk"
    if not grouped and crew.elements <= MOST_ELEMENTS_IN_FULL:
        return "absolute"
    return "fixed_base" if sum({stretch.piece for stretch in stretches}) <= MOST_ELEMENTS_IN_FULL else "moving_base"


def _children(shape: Shape, node: _Node) -> list[_Node]:
    # A lone element is blamed only if its own output is wrong; the branch past it stands for a sound zone.
    sizes = (1, 1) if node.size == 1 else shape.split(node.size, node.level, node.base)
    bases = accumulate(sizes[:-1], initial=node.base)
    children = [_Node(node.piece, base, size, node.level + 1) for base, size in zip(bases, sizes, strict=True)]
    return [*children[:-1], children[-1]._replace(unproven=node.unproven and node.size > 1)]


def _pieces(stretch: Stretch) -> Iterator[Stretch]:
    for first in range(stretch.first, stretch.last + 1, stretch.piece):
        yield replace(stretch, first=first, last=first + stretch.piece - 1)


def _stretches(crew: RepairJob, option: Option) -> Iterator[Stretch]:
    """Zones are as equal as can be and are dealt out in turn. A zone's last group takes what is left."""
    zoned = option.kind == "zone"
    zones = crew.zones if zoned else 1
    each, longer = divmod(crew.elements, zones)
    assert option.tree is not None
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

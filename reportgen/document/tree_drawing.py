"""A procedure drawn as a tree, cut into linked parts that each fit a page."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from reportgen.document.blocks import Block, Figure, Paragraph
from reportgen.document.plots import TreeNode
from reportgen.language import Join, Link, Msg, Phrase, Ref, Strong, Text

MOST_EDGES_DEEP = 4
# Boxes that name their checks are wider, so fewer stand in a row.
MOST_EDGES_DEEP_NAMED = 3
# In one language. An edition in two is twice as tall, and must still fit a page.
MOST_LINES = 26
LETTERS_PER_END_LINE = 19
LETTERS_PER_BOX_LINE = 10
# The frame of a box and the space to the next one, in lines.
FRAME_LINES = 0.8


@dataclass(frozen=True)
class Edge:
    """An outcome of a step. It leads to another `step`, or else to an `end`."""

    label: Phrase
    step: int | None
    end: Phrase = ""


@dataclass(frozen=True)
class Box:
    """A step with its outcomes. Without a `check` it shows its number alone."""

    check: Phrase
    edges: Sequence[Edge]


def step_key(topic: str, number: int) -> str:
    return f"{topic}-step-{number}"


def go_to_step(topic: str, number: int) -> Phrase:
    return Link(step_key(topic, number), Msg("trees.go_to_step", step=number))


def lines(*phrases: Phrase) -> Phrase:
    return Join(phrases, "\n")


def tree_blocks(topic: str, boxes: Mapping[int, Box], titles: Mapping[int, Phrase] | None = None) -> list[Block]:
    """The figures of all the trees, with the sentence that introduces them.

    `boxes` are by step number, and a step leads only to higher numbers. `titles` name the trees by their roots.
    """
    starts = _part_starts(boxes)

    def figure_key(start: int) -> str:
        return f"{topic}-tree-{start}"

    def node(number: int, branch: Phrase) -> TreeNode:
        box = boxes[number]
        step = Link(step_key(topic, number), Strong(Msg("trees.step", step=number)))
        return TreeNode(lines(step, box.check) if box.check else step, "check", branch, list(map(child, box.edges)))

    def child(edge: Edge) -> TreeNode:
        if edge.step is None:
            return TreeNode(edge.end, "end", edge.label)
        if edge.step in starts:
            label = Msg("trees.continued", step=edge.step, figure=Ref(figure_key(edge.step)))
            return TreeNode(label, "continued", edge.label)
        return node(edge.step, edge.label)

    def caption(start: int) -> Phrase:
        if titles and start in titles:
            return Msg("trees.caption_titled", title=titles[start])
        return Msg("trees.caption_part", step=start) if len(starts) > 1 else Msg("trees.caption")

    figures = [
        Figure(figure_key(start), caption(start), node(start, ""), Msg("trees.alternative", step=start))
        for start in sorted(starts)
    ]
    first, last = Ref(figures[0].key), Ref(figures[-1].key)
    lead = [Msg("trees.lead_parts", first=first, last=last) if len(figures) > 1 else Msg("trees.lead", figure=first)]
    if any(edge.step in starts for box in boxes.values() for edge in box.edges):
        lead.append(Msg("trees.lead_continued"))
    if any(len(box.edges) > 2 for box in boxes.values()):
        lead.append(Msg("trees.lead_several"))
    return [Paragraph(Join(lead, " ")), *figures]


def _part_starts(boxes: Mapping[int, Box]) -> set[int]:
    """Parts are filled from the ends back, so that few are needed and none is left with a twig or two."""
    deepest = MOST_EDGES_DEEP_NAMED if any(_letters(box.check) for box in boxes.values()) else MOST_EDGES_DEEP
    starts = set(boxes) - {edge.step for box in boxes.values() for edge in box.edges}
    depths: dict[int, int] = {}
    heights: dict[int, float] = {}
    for number in sorted(boxes, reverse=True):
        box = boxes[number]
        kept = sorted((edge.step for edge in box.edges if edge.step is not None), key=heights.__getitem__)
        starts.update(step for step in kept if depths[step] == deepest)
        kept = [step for step in kept if step not in starts]
        while True:
            height = sum(
                heights[edge.step] if edge.step in kept else _height(edge.end, LETTERS_PER_END_LINE)
                for edge in box.edges
            )
            if height <= MOST_LINES or not kept:
                break
            starts.add(kept.pop())
        heights[number] = max(height, bool(box.check) + _height(box.check, LETTERS_PER_BOX_LINE))
        depths[number] = 1 + max((depths[step] for step in kept), default=0)
    return starts


def _height(phrase: Phrase, letters_per_line: int) -> float:
    return FRAME_LINES + max(1, _letters(phrase) / letters_per_line)


def _letters(phrase: Phrase) -> int:
    """Only the user's words are counted: the rest of a label is a word or a number."""
    if isinstance(phrase, Text):
        return phrase.longest
    return sum(_letters(value) for _, value in phrase.args) if isinstance(phrase, Msg) else 0

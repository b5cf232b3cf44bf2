"""The steps for one specialist as a tree of boxes."""

from reportgen.document.blocks import Block
from reportgen.document.isolation.view import ChartView, IsolationView
from reportgen.document.tree_drawing import Box, Edge, tree_blocks
from reportgen.language import Link, Msg, Phrase, Text
from reportgen.methods.isolation.results import StepOutcome

# A larger tree falls into too many figures to give an overview.
MOST_STEPS_DRAWN = 64
# A box has room for a check's name within these; past them the whole tree goes by step numbers.
MOST_LETTERS_NAMED = 60
LONGEST_WORD_NAMED = 14


def drawing(view: IsolationView, chart: ChartView) -> list[Block]:
    steps = chart.result.steps
    if not 1 < len(steps) <= MOST_STEPS_DRAWN:
        return []
    named = all(_fits_a_box(chart.measurement(step.check).name) for step in steps)

    def edge(label: Phrase, outcome: StepOutcome) -> Edge:
        if outcome.step is not None:
            return Edge(label, outcome.step)
        if group := chart.groups.get(outcome.faults):
            return Edge(label, None, Link(chart.key(f"group-{group}"), Msg("isolation.group", group=group)))
        return Edge(label, None, view.name(outcome.faults[0]) if outcome.faults else Msg("isolation.outside_chart"))

    boxes = {}
    for step in steps:
        edges = [edge(Msg("trees.passed"), step.passed), edge(Msg("trees.failed"), step.failed)]
        if step.passed == step.failed:
            edges = [edge(Msg("trees.either"), step.passed)]
        boxes[step.number] = Box(chart.check_name(step.check) if named else "", edges)
    return tree_blocks(chart.topic, boxes, {1: chart.symptom.name} if chart.symptom else None)


def _fits_a_box(name: Text) -> bool:
    return all(
        len(text) <= MOST_LETTERS_NAMED
        and all(len(word) <= LONGEST_WORD_NAMED for word in text.replace("-", " ").split())
        for text in name.versions
    )

"""A tree of checks: from left to right where its boxes are mere numbers, else each box under the one before."""

from reportgen.document.plots import TreeNode
from reportgen.render.figures import TREE_EMS, tree_indent, tree_widths
from reportgen.render.labelled.canvas import LEFT, MIDDLE, RIGHT, Canvas
from reportgen.render.labelled.lettering import LEADING, Label

_PADDING = 3.5
_GAP = 6
# How far the upright line stands from the start of an edge.
_STEM = 7
_LEAST_BOX_EMS = 12
_BOXES: dict[str, dict[str, str | float]] = {
    "check": {"fill": "#e9edf2"},
    "end": {"rx": 6},
    "continued": {"stroke_dasharray": "3 2"},
}


def draw_tree(canvas: Canvas, root: TreeNode) -> None:
    indent = tree_indent(root, canvas.edition)
    if indent is None:
        em = (canvas.width - 2) / TREE_EMS
        box, edge = tree_widths(root, canvas.edition)
        _across(canvas, root, 1, _GAP, box * em, edge * em)
    else:
        room = canvas.width - _LEAST_BOX_EMS * canvas.size
        _downwards(canvas, root, 1, 1, min(indent * canvas.size, room / max(_depth(root), 1)))


def _depth(node: TreeNode) -> int:
    return max((1 + _depth(child) for child in node.children), default=0)


def _box(canvas: Canvas, node: TreeNode, label: Label, left: float, top: float, width: float | None = None) -> float:
    """Words are centred in a box of a given `width`. Returns the bottom."""
    height = max(label.height, canvas.size * LEADING) + 2 * _PADDING
    canvas.box(left, top, width or label.width + 2 * _PADDING, height, stroke_width=0.7, **_BOXES[node.kind])
    canvas.write(label, left + (width / 2 if width else _PADDING), top + _PADDING, MIDDLE if width else LEFT)
    return top + height


def _edge(canvas: Canvas, node: TreeNode, start: float, end: float, top: float, room: float) -> tuple[float, float]:
    """The line that leads to a box, with a first line of words above it. Returns its level and the words' bottom."""
    level = top + _PADDING + canvas.size * LEADING * 0.65
    canvas.line(start, level, end, level)
    label = canvas.label(node.branch, max(room, canvas.size))
    return level, canvas.write(label, end - 2, level - canvas.size * LEADING, RIGHT)


def _across(canvas: Canvas, node: TreeNode, left: float, top: float, box: float, edge: float) -> float:
    if not node.children:
        return _box(canvas, node, canvas.label(node.label, canvas.width - left - 2 * _PADDING - 1), left, top)
    bottom = _box(canvas, node, canvas.label(node.label, box - _PADDING), left, top, box)
    start, levels = left + box, []
    for number, child in enumerate(node.children):
        level, words = _edge(canvas, child, start + (_STEM if number else 0), start + edge, top, edge - 2)
        levels.append(level)
        top = max(words, _across(canvas, child, start + edge, top, box, edge)) + _GAP
    canvas.line(start + _STEM, levels[0], start + _STEM, levels[-1])
    return max(bottom, top - _GAP)


def _downwards(canvas: Canvas, node: TreeNode, left: float, top: float, indent: float) -> float:
    label = canvas.label(node.label, canvas.width - left - 2 * _PADDING - 1, line_break=" · ")
    foot = bottom = level = _box(canvas, node, label, left, top)
    for child in node.children:
        level, words = _edge(canvas, child, left + _STEM, left + indent, bottom + _GAP, indent - _STEM - 3)
        bottom = max(words, _downwards(canvas, child, left + indent, bottom + _GAP, indent))
    canvas.line(left + _STEM, foot, left + _STEM, level)
    return bottom

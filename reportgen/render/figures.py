"""The layout of legends, maps and trees: positions and shades, with the words left as phrases."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from reportgen.document.plots import MapPlot, TreeNode
from reportgen.language import Phrase
from reportgen.render.edition import Edition
from reportgen.render.fonts import text_width

_MAP_COLUMNS, _MAP_ROWS = 11, 28
TREE_EMS, _LEAF_EMS = 45, 11
# A legend's line, and what an entry takes beside its words: the sample and the gaps.
_KEY_EMS, _SAMPLE_EMS = 44.8, 3.6


def key_cells(widths: Sequence[float], room: float) -> list[float] | None:
    """The widths that line a legend's entries up in columns, in the fewest rows; None if one row holds them."""
    if sum(widths) <= room:
        return None

    def spans(columns: int) -> list[int]:
        return [min(math.ceil(width * columns / room), columns) for width in widths]

    def rows(columns: int) -> int:
        count, free = 0, 0
        for span in spans(columns):
            if span > free:
                count, free = count + 1, columns
            free -= span
        return count

    columns = min((2, 3, 4), key=rows)
    return [span * room / columns for span in spans(columns)]


def key_ems(labels: Sequence[Phrase], edition: Edition) -> list[float] | None:
    return key_cells([text_width(edition.plain(label)) + _SAMPLE_EMS for label in labels], _KEY_EMS)


@dataclass(frozen=True)
class MapCell:
    """One value of a map, with its shade."""

    value: float
    grey: int
    chosen: bool
    barred: bool


@dataclass(frozen=True)
class MapGrid:
    """The cells of a map as they are printed.

    `turned` says that the plot's x runs down the page, as the longer side must for the values to fit.
    """

    turned: bool
    across: list[float]
    rows: list[tuple[float, list[MapCell]]]


def map_grid(plot: MapPlot) -> MapGrid:
    """As many of the map's cells as fit a page, the chosen one among them."""
    turned = len(plot.xs) > len(plot.ys)
    chosen_row, chosen_column = plot.chosen or (0, 0)
    rows = _thinned(len(plot.ys), _MAP_COLUMNS if turned else _MAP_ROWS, chosen_row)
    columns = _thinned(len(plot.xs), _MAP_ROWS if turned else _MAP_COLUMNS, chosen_column)
    # Shading by rank keeps the differences near the optimum visible beside a few very dear cells.
    order = sorted({plot.values[row][column] for row in rows for column in columns})
    greys = {value: round(255 - 95 * rank / max(len(order) - 1, 1)) for rank, value in enumerate(order)}
    barred = set(map(tuple, plot.barred))

    def cell(row: int, column: int) -> MapCell:
        value = plot.values[row][column]
        return MapCell(value, greys[value], (row, column) == plot.chosen, (row, column) in barred)

    if turned:
        lines = [(plot.xs[column], [cell(row, column) for row in rows]) for column in columns]
        return MapGrid(True, [plot.ys[row] for row in rows], lines)
    lines = [(plot.ys[row], [cell(row, column) for column in columns]) for row in rows]
    return MapGrid(False, [plot.xs[column] for column in columns], lines)


def _thinned(count: int, most: int, kept: int) -> range:
    step = math.ceil(count / most)
    return range(kept % step, count, step)


def tree_widths(root: TreeNode, edition: Edition) -> tuple[float, float]:
    """The widths, in ems, of an inner box and of an edge, such that the deepest leaf keeps room for its words."""
    level, depth, box, edge = [root], 0, 0.0, 0.0
    while inner := [node for node in level if node.children]:
        level, depth = [child for node in inner for child in node.children], depth + 1
        box = max(box, *(text_width(text, True) for node in inner for text in edition.plain_versions(node.label)))
        edge = max(edge, *(text_width(text) for node in level for text in edition.plain_versions(node.branch)))
    room = (TREE_EMS - _LEAF_EMS) / max(depth, 1)
    edge = min(max(edge + 1.2, 2.5), room * 0.52)
    return round(min(box + 1.2, room - edge), 2), round(edge, 2)


def tree_indent(root: TreeNode, edition: Edition) -> float | None:
    """The width of an edge when the boxes must stand one under another; None if they are mere numbers that fit."""
    _, edge = tree_widths(root, edition)
    nodes = list(_nodes(root))
    names_checks = any("\n" in edition.plain(node.label) for node in nodes if node.children)
    longest_edge = max(text_width(text) for node in nodes for text in edition.plain_versions(node.branch))
    if names_checks or longest_edge + 0.9 > edge:
        return round(max(longest_edge + 1.4, 2.5), 2)
    return None


def _nodes(node: TreeNode) -> Iterator[TreeNode]:
    yield node
    for child in node.children:
        yield from _nodes(child)

"""A page set closer, so that the last few lines of an appendix or of the body do not take a page of their own."""

import math
from collections.abc import Iterator
from itertools import accumulate
from typing import Any

from weasyprint.css.properties import Dimension
from weasyprint.formatting_structure import boxes

from reportgen.render.pdf.places import CONTAINERS, Attempt, Place, blocks_from, has_class

# The leading, and the share that is kept of the gaps between blocks and of the padding in cells.
_CLOSER = ((1.19, 0.7), (1.12, 0.45))
_FEW_LINES, _LETTERS_A_LINE = 9, 90


def leaves_little(root: Any, place: Place) -> bool:
    """Whether only the closing small print, or a few lines, stand between the place and a new page."""
    return bool(place) and (
        _in_closing_print(root, place) or all(total < _FEW_LINES for total in accumulate(_lines(root, place)))
    )


def _in_closing_print(parent: Any, place: Place) -> bool:
    if not place:
        return False
    index, within = next(iter(place.items()))
    box = parent.children[index]
    if has_class(box, "small-print"):
        return box is parent.children[-1]
    return box.element_tag in CONTAINERS and _in_closing_print(box, within)


def _lines(box: Any, place: Place) -> Iterator[float]:
    """A rough count for each block and row from the place on, up to the next that must start a page."""
    if box.element_tag == "figure":
        yield math.inf
    elif isinstance(box, boxes.LineBox | boxes.TableRowBox):
        letters = sum(len(each.text) for each in box.descendants() if isinstance(each, boxes.TextBox))
        yield math.ceil(letters / _LETTERS_A_LINE)
    else:
        first, within = next(iter(place.items())) if place else (0, None)
        for index, child in enumerate(getattr(box, "children", ())[first:], first):
            begun = within if index == first else None
            if child.style["break_before"] == "page" and not begun:
                # At the place itself, the page was ended on purpose.
                yield math.inf if index == first and place else 0
                return
            yield from _lines(child, begun)
            if child.style["break_after"] == "page":
                return


def set_closer(attempt: Attempt, root: Any, start: Place) -> tuple[Any, Place]:
    """The page from `start`, set closer if that lets it hold all that is left."""
    styles = {box: box.style for block, _ in blocks_from(root, start, runs_on=True) for box in _running_text(block)}
    for leading, gaps in _CLOSER:
        for box, style in styles.items():
            box.style = _closer(style, leading, gaps, is_cell=isinstance(box, boxes.TableCellBox))
        page, end, _ = attempt()
        if not leaves_little(root, end):
            return page, end
    for box, style in styles.items():
        box.style = style
    return attempt()[:2]


def _running_text(box: Any) -> Iterator[Any]:
    """A block and what it holds, but for the insides of figures and formulas."""
    yield box
    if box.element_tag not in ("figure", *CONTAINERS) and not has_class(box, "math"):
        for child in getattr(box, "children", ()):
            yield from _running_text(child)


def _closer(style: Any, leading: float, gaps: float, is_cell: bool) -> Any:
    closer = style.copy()
    if isinstance(style["line_height"], float):
        closer["line_height"] = min(style["line_height"], leading)
    for side in ("padding_top", "padding_bottom") if is_cell else ("margin_top", "margin_bottom"):
        if getattr(style[side], "unit", None) == "px":
            closer[side] = Dimension(gaps * style[side].value, "px")
    return closer

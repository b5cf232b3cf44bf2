"""A page set closer, so that the small print at an appendix's end does not take a page of its own."""

from collections.abc import Iterator
from typing import Any

from weasyprint.css.properties import Dimension

from reportgen.render.pdf.places import CONTAINERS, Attempt, Place, blocks_from, has_class

# The leading, and the share of the gaps between blocks that is kept.
_CLOSER = ((1.19, 0.7), (1.12, 0.45))


def within_closing_print(parent: Any, place: Place) -> bool:
    """Whether the place is in, or at the head of, the small print that ends a section."""
    if not place:
        return False
    index, within = next(iter(place.items()))
    box = parent.children[index]
    if has_class(box, "small-print"):
        return box is parent.children[-1]
    return box.element_tag in CONTAINERS and within_closing_print(box, within)


def set_closer(attempt: Attempt, root: Any, start: Place) -> tuple[Any, Place]:
    """The page from `start`, set closer if that lets it hold all the small print."""
    styles = {box: box.style for block, _ in blocks_from(root, start) for box in _running_text(block)}
    for leading, gaps in _CLOSER:
        for box, style in styles.items():
            box.style = _closer(style, leading, gaps)
        page, end, _ = attempt()
        if not within_closing_print(root, end):
            return page, end
    for box, style in styles.items():
        box.style = style
    return attempt()[:2]


def _running_text(box: Any) -> Iterator[Any]:
    """A block and what it holds, but for the insides of tables, figures and formulas."""
    yield box
    if box.element_tag not in ("figure", *CONTAINERS) and not has_class(box, "table") and not has_class(box, "math"):
        for child in getattr(box, "children", ()):
            yield from _running_text(child)


def _closer(style: Any, leading: float, gaps: float) -> Any:
    closer = style.copy()
    if isinstance(style["line_height"], float):
        closer["line_height"] = min(style["line_height"], leading)
    for side in ("margin_top", "margin_bottom"):
        if getattr(style[side], "unit", None) == "px":
            closer[side] = Dimension(gaps * style[side].value, "px")
    return closer

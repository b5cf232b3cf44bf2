"""Ways to close the gap at a page's foot: a block breaks, a drawing shrinks, or text goes ahead of a figure."""

from collections.abc import Iterator
from itertools import takewhile
from typing import Any

from weasyprint.css import AnonymousStyle
from weasyprint.css.properties import Dimension

from reportgen.render.pdf.places import Placed, has_class

_DRAWING_SCALES = (0.85, 0.7, 0.58)
# Of the text's width, at full size: the rest is for the ticks' labels.
_DRAWING_SHARE = 0.88


def remedies(ahead: list[Placed], page: Any) -> Iterator[None]:
    """Changes the boxes, one way after another. A change to a figure stays only if the caller stops there."""
    before_figure = list(takewhile(lambda placed: placed[0].element_tag != "figure", ahead))
    # A card's picture goes with its first step, so the table after it may be what does not fit.
    for box, _ in takewhile(
        lambda placed: placed[0].element_tag != "figure" or has_class(placed[1], "together"), ahead
    ):
        if box.element_tag == "section" and box.style["break_inside"] == "avoid":
            _allow_break(box, "break_inside")
            yield
        elif has_class(box, "table"):
            # A short table is better parted from the sentence that introduces it than cut in two.
            if has_class(box, "short"):
                yield from _freed_paragraph(before_figure)
            _loosen_table(box)
            yield
            break
    yield from _freed_paragraph(before_figure)
    if rest := ahead[len(before_figure) :]:
        figure, parent = rest[0]
        # The figures of its section that are already on the page shrink with it, so that they stay alike.
        placed = {box.element for box in page.descendants() if box.element_tag == "figure"}
        yield from _smaller_drawings([figure, *(box for box in parent.children if box.element in placed)], page.width)
        yield from _later_places(rest)
        if any(has_class(box, "indented") for box in figure.descendants()):
            # Such a tree reads from the top down, so it can run on to the next page.
            _allow_break(figure, "break_inside")
            yield


def _freed_paragraph(ahead: list[Placed]) -> Iterator[None]:
    for box, parent in ahead:
        # The opening of a task card never parts from its steps.
        is_tied = has_class(box, "lead") or has_class(parent, "together")
        if box.element_tag == "p" and box.style["break_after"] == "avoid" and not is_tied:
            _allow_break(box, "break_after")
            yield
            break


def _allow_break(box: Any, rule: str) -> None:
    box.style = box.style.copy()
    box.style[rule] = "auto"


def _loosen_table(table: Any) -> None:
    """Lets its first row or its last stand alone on a page. A warning still stays with the row under it."""
    _allow_break(table, "break_inside")
    group = next((box for box in table.descendants() if box.element_tag == "tbody"), None)
    if group is not None and group.children:
        for row, rule in ((group.children[0], "break_after"), (group.children[-1], "break_before")):
            if not has_class(row, "band"):
                _allow_break(row, rule)


def _smaller_drawings(figures: list[Any], width: float) -> Iterator[None]:
    """The curves of plots, and pictures. Their labels keep their size."""
    inside = (box for figure in figures for box in figure.descendants())
    styles = {box: box.style for box in inside if _is_drawing(box)}
    for scale in _DRAWING_SCALES if styles else ():
        for box, style in styles.items():
            box.style = _scaled(style, scale, width, is_plot=has_class(box, "drawing"))
        yield
    for box, style in styles.items():
        box.style = style


def _is_drawing(box: Any) -> bool:
    # The anonymous boxes within a drawing have its element too.
    own_box = not isinstance(box.style, AnonymousStyle)
    return own_box and (has_class(box, "drawing") or has_class(box, "picture"))


def _scaled(style: Any, scale: float, width: float, is_plot: bool) -> Any:
    scaled = style.copy()
    if is_plot:
        scaled["max_width"] = Dimension(scale * _DRAWING_SHARE * width, "px")
        scaled["margin_left"] = scaled["margin_right"] = "auto"
    elif getattr(style["max_height"], "unit", None) == "px":
        scaled["max_height"] = Dimension(scale * style["max_height"].value, "px")
    return scaled


def _later_places(ahead: list[Placed]) -> Iterator[None]:
    """Puts the figures that stand first after each of the next blocks in turn, but never past another figure."""
    home = ahead[0][1]
    figures = [
        box for box, _ in takewhile(lambda placed: placed[0].element_tag == "figure" and placed[1] is home, ahead)
    ]
    if any(has_class(box, "picture") for box in figures[0].descendants()):
        # A picture of the equipment stays with its steps.
        return
    for box, parent in ahead[len(figures) :]:
        if box.element_tag == "figure" or has_class(parent, "small-print"):
            return
        if has_class(box, "small-print"):
            # The assumptions that close an appendix go ahead as one block.
            _allow_break(box, "break_inside")
        elif box.element_tag == "section" or box.style["break_after"] == "avoid":
            continue
        before = home.children, parent.children
        home.children = [child for child in home.children if child not in figures]
        position = parent.children.index(box) + 1
        parent.children = [*parent.children[:position], *figures, *parent.children[position:]]
        yield
        home.children, parent.children = before

"""Pages filled as a compositor would fill them, which CSS cannot ask for.

Where a block that is kept whole would leave a quarter of a page empty, the page is laid out again: the block may
break, or the drawing is made smaller, or the text that follows a figure goes ahead of it. Where only the
last of an appendix's small print would pass to a new page, the page before it is set closer.
"""

from collections.abc import Callable, Iterator
from functools import cache
from itertools import islice, takewhile
from typing import Any

from weasyprint import HTML
from weasyprint.css import AnonymousStyle
from weasyprint.css.properties import Dimension
from weasyprint.formatting_structure import boxes
from weasyprint.layout import page as page_layout

from reportgen.render.pdf.table_rows import OriginalRows

_MOST_EMPTY = 0.24
_BLOCKS_AHEAD = 12
_MOST_ROUNDS = 3
_DRAWING_SCALES = (0.85, 0.7, 0.58)
# Of the text's width, at full size: the rest is for the ticks' labels.
_DRAWING_SHARE = 0.88
# The leading, and the share of the gaps between blocks that is kept.
_CLOSER = ((1.19, 0.7), (1.12, 0.45))
_CONTAINERS = ("html", "body", "main", "section")

# A box and its parent.
_Placed = tuple[Any, Any]
# Where a page starts or ends: the index of a child, and the place within that child.
_Place = dict[int, Any] | None


class FilledHtml(HTML):  # type: ignore[misc]
    """A document whose pages are filled. WeasyPrint lays out any other as it always does."""

    rows: OriginalRows

    def render(self) -> Any:
        _take_over_pages()
        document = super().render()
        self.rows.drop()
        return document


@cache
def _take_over_pages() -> None:
    make_page = page_layout.remake_page

    def make_filled_page(index: int, context: Any, root: Any, html: Any) -> tuple[Any, _Place]:
        if not isinstance(html, FilledHtml) or index + 1 < len(context.page_maker):
            return make_page(index, context, root, html)  # type: ignore[no-any-return]

        if index == 0:
            html.rows = OriginalRows(root)

        def attempt() -> tuple[Any, _Place, bool]:
            # What a rejected attempt put on this page must not give the contents its page number.
            context.page_maker[index][-1].update(anchors=[], content_lookups=[])
            page, end = make_page(index, context, root, html)
            following = context.page_maker[index + 1][1]
            ends_here = end is None or following["break"] != "any"
            return page, end, ends_here or empty_share(page) <= _MOST_EMPTY

        page, end = _filled(attempt, root)
        if _within_closing_print(root, end):
            page, end = _set_closer(attempt, root, context.page_maker[index][0])
        html.rows.forget_sizes(page)
        return page, end

    page_layout.remake_page = make_filled_page


def _filled(attempt: Callable[[], tuple[Any, _Place, bool]], root: Any) -> tuple[Any, _Place]:
    page, end, full = attempt()
    if full:
        return page, end
    for _round in range(_MOST_ROUNDS):
        earlier_end = end
        for _ in _remedies(list(islice(_blocks_from(root, end), _BLOCKS_AHEAD)), page):
            page, end, full = attempt()
            if full:
                return page, end
        page, end, full = attempt()
        # If the page took more, another block now stands in the way.
        if full or end == earlier_end:
            break
    return page, end


def _within_closing_print(parent: Any, place: _Place) -> bool:
    """Whether the place is in, or at the head of, the small print that ends a section."""
    if not place:
        return False
    index, within = next(iter(place.items()))
    box = parent.children[index]
    if _has_class(box, "small-print"):
        return box is parent.children[-1]
    return box.element_tag in _CONTAINERS and _within_closing_print(box, within)


def _set_closer(attempt: Callable[[], tuple[Any, _Place, bool]], root: Any, start: _Place) -> tuple[Any, _Place]:
    """The page from `start`, set closer if that lets it hold all the small print."""
    styles = {box: box.style for block, _ in _blocks_from(root, start) for box in _running_text(block)}
    for leading, gaps in _CLOSER:
        for box, style in styles.items():
            box.style = _closer(style, leading, gaps)
        page, end, _ = attempt()
        if not _within_closing_print(root, end):
            return page, end
    for box, style in styles.items():
        box.style = style
    return attempt()[:2]


def _running_text(box: Any) -> Iterator[Any]:
    """A block and what it holds, but for the insides of tables, figures and formulas."""
    yield box
    if box.element_tag not in ("figure", *_CONTAINERS) and not _has_class(box, "table") and not _has_class(box, "math"):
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


def empty_share(page: Any) -> float:
    """The share of a page box's height that is left under its last line, row or figure."""
    box = page.children[0]
    while not isinstance(box, boxes.LineBox | boxes.TableRowBox) and box.element_tag != "figure":
        flowing = [child for child in box.children if child.is_in_normal_flow()]
        if not flowing:
            break
        box = flowing[-1]
    foot = box.border_box_y() + box.border_height()
    return float((page.content_box_y() + page.height - foot) / page.height)


def _blocks_from(parent: Any, start: _Place) -> Iterator[_Placed]:
    """The sections and blocks from a place on, in reading order, to the end of the chapter."""
    first, within = next(iter(start.items())) if start else (0, None)
    for index, box in enumerate(parent.children[first:], first):
        begun = within if index == first else None
        if index > first and parent.element_tag == "main":
            return
        # A table that has begun may still be holding its last rows together.
        if not begun or _has_class(box, "table"):
            yield box, parent
        if box.element_tag in _CONTAINERS or _has_class(box, "closing"):
            yield from _blocks_from(box, begun)


def _has_class(box: Any, name: str) -> bool:
    return box.element is not None and name in box.element.get("class", "").split()


def _remedies(ahead: list[_Placed], page: Any) -> Iterator[None]:
    """Changes the boxes, one way after another. A change to a figure stays only if the caller stops there."""
    before_figure = list(takewhile(lambda placed: placed[0].element_tag != "figure", ahead))
    for box, _ in before_figure:
        if box.element_tag == "section" and box.style["break_inside"] == "avoid":
            _allow_break(box, "break_inside")
            yield
        elif _has_class(box, "table"):
            # A short table is better parted from the sentence that introduces it than cut in two.
            if _has_class(box, "short"):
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
        if any(_has_class(box, "indented") for box in figure.descendants()):
            # Such a tree reads from the top down, so it can run on to the next page.
            _allow_break(figure, "break_inside")
            yield


def _freed_paragraph(ahead: list[_Placed]) -> Iterator[None]:
    for box, _ in ahead:
        if box.element_tag == "p" and box.style["break_after"] == "avoid" and not _has_class(box, "lead"):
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
            if not _has_class(row, "band"):
                _allow_break(row, rule)


def _smaller_drawings(figures: list[Any], width: float) -> Iterator[None]:
    """The curves of plots, and pictures. Their labels keep their size."""
    inside = (box for figure in figures for box in figure.descendants())
    styles = {box: box.style for box in inside if _is_drawing(box)}
    for scale in _DRAWING_SCALES if styles else ():
        for box, style in styles.items():
            box.style = _scaled(style, scale, width, is_plot=_has_class(box, "drawing"))
        yield
    for box, style in styles.items():
        box.style = style


def _is_drawing(box: Any) -> bool:
    # The anonymous boxes within a drawing have its element too.
    own_box = not isinstance(box.style, AnonymousStyle)
    return own_box and (_has_class(box, "drawing") or _has_class(box, "picture"))


def _scaled(style: Any, scale: float, width: float, is_plot: bool) -> Any:
    scaled = style.copy()
    if is_plot:
        scaled["max_width"] = Dimension(scale * _DRAWING_SHARE * width, "px")
        scaled["margin_left"] = scaled["margin_right"] = "auto"
    elif getattr(style["max_height"], "unit", None) == "px":
        scaled["max_height"] = Dimension(scale * style["max_height"].value, "px")
    return scaled


def _later_places(ahead: list[_Placed]) -> Iterator[None]:
    """Puts the figures that stand first after each of the next blocks in turn, but never past another figure."""
    home = ahead[0][1]
    figures = [
        box for box, _ in takewhile(lambda placed: placed[0].element_tag == "figure" and placed[1] is home, ahead)
    ]
    if any(_has_class(box, "picture") for box in figures[0].descendants()):
        # A picture of the equipment stays with its steps.
        return
    for box, parent in ahead[len(figures) :]:
        if box.element_tag == "figure" or _has_class(parent, "small-print"):
            return
        if _has_class(box, "small-print"):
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

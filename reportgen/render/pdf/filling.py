"""Pages filled as a compositor would fill them, which CSS cannot ask for.

Where a block that is kept whole would leave a quarter of a page empty, or only the last lines of an appendix
would pass to a new page, the page is laid out again.
"""

from functools import cache
from itertools import islice
from typing import Any

from weasyprint import HTML
from weasyprint.formatting_structure import boxes
from weasyprint.layout import page as page_layout

from reportgen.render.pdf.closer import leaves_little, set_closer
from reportgen.render.pdf.gaps import remedies
from reportgen.render.pdf.places import Attempt, Place, blocks_from
from reportgen.render.pdf.table_rows import OriginalRows

_MOST_EMPTY = 0.24
_BLOCKS_AHEAD = 12
_MOST_ROUNDS = 3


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

    def make_filled_page(index: int, context: Any, root: Any, html: Any) -> tuple[Any, Place]:
        if not isinstance(html, FilledHtml) or index + 1 < len(context.page_maker):
            return make_page(index, context, root, html)  # type: ignore[no-any-return]

        if index == 0:
            html.rows = OriginalRows(root)

        def attempt() -> tuple[Any, Place, bool]:
            # What a rejected attempt put on this page must not give the contents its page number.
            context.page_maker[index][-1].update(anchors=[], content_lookups=[])
            page, end = make_page(index, context, root, html)
            following = context.page_maker[index + 1][1]
            ends_here = end is None or following["break"] != "any"
            return page, end, ends_here or empty_share(page) <= _MOST_EMPTY

        page, end = _filled(attempt, root)
        if leaves_little(root, end):
            page, end = set_closer(attempt, root, context.page_maker[index][0])
        html.rows.forget_sizes(page)
        return page, end

    page_layout.remake_page = make_filled_page


def _filled(attempt: Attempt, root: Any) -> tuple[Any, Place]:
    page, end, full = attempt()
    if full:
        return page, end
    for _round in range(_MOST_ROUNDS):
        earlier_end, is_changed = end, False
        for _ in remedies(list(islice(blocks_from(root, end), _BLOCKS_AHEAD)), page):
            page, end, full = attempt()
            if full:
                return page, end
            is_changed = True
        if is_changed:
            # What was tried on a figure has been taken back.
            page, end, full = attempt()
        # If the page took more, another block now stands in the way.
        if full or end == earlier_end:
            break
    return page, end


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

"""The memory of long tables.

WeasyPrint copies each box to its page, but also writes its sizes on the original, and keeps both.
"""

from typing import Any

from weasyprint.formatting_structure import boxes

_SIDES = ("top", "right", "bottom", "left")
_SIZES = {
    *(name for side in _SIDES for name in (f"margin_{side}", f"padding_{side}", f"border_{side}_width")),
    *("width", "min_width", "max_width", "height", "min_height", "max_height", "position_x", "position_y"),
}


class OriginalRows:
    """The rows that the pages are copied from."""

    def __init__(self, root: Any) -> None:
        self._groups = [box for box in root.descendants() if isinstance(box, boxes.TableRowGroupBox)]
        # Collapsed borders are sized before the layout, and headers are laid out again on each page.
        bodies = (g for g in self._groups if g.element_tag == "tbody" and g.style["border_collapse"] == "separate")
        self._rows = {row.element: row for body in bodies for row in body.children}

    def forget_sizes(self, page: Any) -> None:
        """Of the rows on this page. They are worked out anew if the page is laid out again."""
        placed = list(page.descendants())
        in_use = set(map(id, placed))
        for row in placed:
            if isinstance(row, boxes.TableRowBox) and row.element in self._rows:
                for box in self._rows[row.element].descendants():
                    if id(box) not in in_use:
                        box.__dict__ = {name: value for name, value in vars(box).items() if name not in _SIZES}

    def drop(self) -> None:
        """Once all the pages are laid out."""
        for group in self._groups:
            group.children = ()
        self._rows.clear()

"""Places among WeasyPrint's boxes, and the blocks that follow one."""

from collections.abc import Callable, Iterator
from typing import Any

CONTAINERS = ("html", "body", "main", "section")

# A box and its parent.
Placed = tuple[Any, Any]
# Where a page starts or ends: the index of a child, and the place within that child.
Place = dict[int, Any] | None
# Lays a page out anew. It gives the page, where it ends, and whether it is full enough.
Attempt = Callable[[], tuple[Any, Place, bool]]


def blocks_from(parent: Any, start: Place, *, runs_on: bool = False) -> Iterator[Placed]:
    """The sections and blocks from a place on, in reading order, to the end of the chapter.

    With `runs_on`, through the later chapters that start no new page.
    """
    first, within = next(iter(start.items())) if start else (0, None)
    for index, box in enumerate(parent.children[first:], first):
        begun = within if index == first else None
        if index > first and parent.element_tag == "main" and (not runs_on or box.style["break_before"] == "page"):
            return
        # A table that has begun may still be holding its last rows together.
        if not begun or has_class(box, "table"):
            yield box, parent
        if box.element_tag in CONTAINERS or has_class(box, "closing"):
            yield from blocks_from(box, begun, runs_on=runs_on)


def has_class(box: Any, name: str) -> bool:
    return box.element is not None and name in box.element.get("class", "").split()

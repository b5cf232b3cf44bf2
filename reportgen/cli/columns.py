"""Fitting a table to a terminal without breaking a number, which would then read as another."""

import textwrap
from collections.abc import Sequence

# Longer than any number or range of numbers.
_LONGEST_UNBROKEN = 30


def column_widths(titles: Sequence[str], rows: Sequence[Sequence[str]], room: int) -> list[int] | None:
    """Titles wrap first, then the widest cells. None when the longest words alone do not fit."""
    least, widths = [], []
    for title, *cells in zip(titles, *rows, strict=True):
        words = " ".join((title, *cells)).split(" ")
        least.append(min(max(1, *map(len, words)), _LONGEST_UNBROKEN))
        widths.append(min(max(least[-1], len(title) // 2, *map(len, cells)), max(room, least[-1])))
    if sum(least) > room:
        return None
    while sum(widths) > room:
        widest = max((k for k in range(len(widths)) if widths[k] > least[k]), key=widths.__getitem__)
        widths[widest] -= 1
    return widths


def wrapped(text: str, width: int) -> list[str]:
    """Rich would also break at a no-break space."""
    return textwrap.wrap(text, width, break_on_hyphens=False) or [""]

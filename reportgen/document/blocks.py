"""The pieces of a page. A `key`, for `Ref` and `Link`, is unique in the document; `key_of` makes one from ids.

A piece that is `changed` since the last revision has a bar in the margin.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal, TypeAlias

from reportgen.description.models import Picture
from reportgen.document.expressions import Expr
from reportgen.document.plots import Plot
from reportgen.language import Num, Phrase


def key_of(kind: str, *ids: str | int) -> str:
    """A key that lasts as long as the ids do, such as `step.cooling.airflow`. It is ASCII, and no two are alike."""
    escaped = (re.sub(r"[^A-Za-z0-9-]", lambda match: f"_{ord(match[0]):x}_", str(one)) for one in ids)
    return ".".join([kind, *escaped])


@dataclass(frozen=True)
class Paragraph:
    text: Phrase
    changed: bool = False


@dataclass(frozen=True)
class Notice:
    """A boxed statement: a decision to act on, a requirement that is not met, or a safety note."""

    level: Literal["decision", "unmet", "warning", "caution", "note"]
    text: Phrase
    changed: bool = False


@dataclass(frozen=True)
class Items:
    """A list, with an opening line that stays on its page. The template ends each item with its stop."""

    lead: Phrase | None
    items: Sequence[Phrase]
    numbered: bool = False
    changed: bool = False


@dataclass(frozen=True)
class Column:
    """The title carries the unit. `width` is a share against the other columns; by default it follows the content.

    A `narrow` column is centred and has no padding, so that a month's days fit across a page.
    """

    title: Phrase
    align: Literal["left", "center", "right", "narrow"] = "right"
    width: float | None = None


@dataclass(frozen=True)
class TickBox:
    """An empty box in a cell, to be ticked by hand."""

    key: str | None = None


@dataclass(frozen=True)
class Blanks:
    """Lines in a cell to write on, one under another, each after its short label: a reading for each unit."""

    labels: Sequence[Phrase]
    key: str | None = None


Cell: TypeAlias = Phrase | TickBox | Blanks


@dataclass(frozen=True)
class Row:
    """`chosen` is bold; `muted` is set back; `writable` is tall enough to write in."""

    cells: Sequence[Cell]
    style: Literal["", "chosen", "muted", "writable"] = ""
    key: str | None = None
    changed: bool = False
    # A cell then takes the room of the empty ones to its right.
    merges: bool = False

    @property
    def spans(self) -> list[tuple[int, Cell, int]]:
        """Each cell that is printed, with its first column and the number of columns that it takes."""
        starts = [at for at, cell in enumerate(self.cells) if not (self.merges and at and cell == "")]
        return [(at, self.cells[at], end - at) for at, end in pairwise([*starts, len(self.cells)])]


@dataclass(frozen=True)
class Band:
    """A row across the whole table. `stop` is the heavy stopping line; the others stay with the row that follows.

    A `heading` is bold, unless it has `Strong` words of its own.
    """

    level: Literal["stop", "heading", "warning", "caution", "note"]
    text: Phrase
    changed: bool = False


@dataclass(frozen=True)
class Table:
    """Up to about nine columns fit a page. With no caption it has no number."""

    key: str
    caption: Phrase | None
    columns: Sequence[Column]
    rows: Sequence[Row | Band]
    note: Phrase | None = None


@dataclass(frozen=True)
class Figure:
    """`alternative` says what the figure shows to a reader who cannot see it."""

    key: str
    caption: Phrase
    content: Plot | Picture
    alternative: Phrase


@dataclass(frozen=True)
class Step:
    """`lead`, then the numbered line: symbol = formula = numbers put in = result and unit, then the legend.

    `result` is the calculation's own value. Without one the formula stands in symbols alone.
    """

    key: str
    lead: Phrase
    symbol: str
    formula: Expr
    result: Num | None


@dataclass(frozen=True)
class SignOff:
    """Blank lines to fill in by hand, each with its label."""

    labels: Sequence[Phrase]
    key: str | None = None


@dataclass(frozen=True)
class Checklist:
    """Short entries with tick boxes, run on in lines or set in three columns."""

    entries: Sequence[Phrase]
    in_columns: bool = False
    # One for each entry, or none.
    keys: Sequence[str] = ()
    changed: bool = False


@dataclass(frozen=True)
class Section:
    """A chapter, an appendix, or a numbered part of either. On the card it has no number.

    `landscape` turns a sheet of the card; the instruction's pages are always upright.
    """

    key: str
    title: Phrase
    blocks: Sequence[Block]
    style: Literal["", "small-print", "own-page", "together", "landscape"] = ""
    changed: bool = False


Block: TypeAlias = Paragraph | Notice | Items | Table | Figure | Step | SignOff | Checklist | Section

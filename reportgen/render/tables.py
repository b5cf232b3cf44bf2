"""Column widths and type size of a table.

They are worked out here from the fonts' own widths, because a fixed layout is several times quicker to paginate than
an automatic one, and can never grow past the margin.
"""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from reportgen.document.blocks import Blanks, Cell, Column, Row, Table, TickBox
from reportgen.render.designations import LONGEST_WORD_EMS, designations
from reportgen.render.edition import Edition
from reportgen.render.fonts import MM_PER_POINT, text_width

TEXT_WIDTH_MM = 175
LANDSCAPE_WIDTH_MM = 277
_SIZES = (12, 11, 10, 9, 8)
_PADDING_EMS = 0.9
# Below this a column of sentences turns into a column of single words. Long texts ask for a third of their length.
_READABLE_EMS = 12
_TITLE_SCALE = 0.9
# A title may wrap to about so many lines before its column asks for more room.
_TITLE_LINES = 2.5
_LONGEST_LINE_EMS = 60
# Kerning and rounding may make a text this much wider than its letters.
_SLACK = 1.02
# A column that is so near to holding each cell on one line is given the rest.
_NEARLY_EMS = 2.5
_SHORT_LINES = 10
_WORDY_COLUMNS, _PHONE_EMS = 3, 28
_MOST_INDENT_EMS = 6
_ROOM_TO_WRITE = "_" * 8
_SPACES = re.compile(r"[ \n]+")
_AFTER_HYPHEN = re.compile(r"(?<=[^\W\d]-)(?=[^\W\d])")


@dataclass(frozen=True)
class TableLayout:
    """How one table is set: its type size, and its columns' widths and alignment."""

    size: int
    percents: list[float]
    # The CSS class of each column's cells.
    alignments: list[str]
    # The least width at which no word breaks; a phone scrolls the table rather than go below it.
    least_ems: float
    # So low that moving it whole to the next page leaves a smaller blemish than breaking it.
    short: bool
    # Mostly sentences, and too wide for a phone.
    wordy: bool
    # Even in the smallest type some words must break.
    cramped: bool


@dataclass
class _WidthNeed:
    """What a column asks for, in ems: `least` breaks no word, and `most` wraps no cell."""

    title_scale: float
    padding: float
    longest_word: float = 1
    longest_line: float = 1
    widest_cell: float = 0

    def take_title(self, versions: list[str]) -> None:
        for text in versions:
            self._take_words(text, bold=True, scale=self.title_scale)
            self.longest_line = max(self.longest_line, self.title_scale * text_width(text, bold=True) / _TITLE_LINES)

    def take_cell(self, versions: list[str], bold: bool) -> None:
        for text in versions:
            width = text_width(text, bold)
            if width > self.longest_word:
                self._take_words(text, bold, scale=1)
            self.widest_cell = max(self.widest_cell, width)
            self.longest_line = max(self.longest_line, min(width, _LONGEST_LINE_EMS))

    def _take_words(self, text: str, bold: bool, scale: float) -> None:
        word = scale * max(text_width(word, bold) for word in _words(text))
        self.longest_word = max(self.longest_word, min(word, LONGEST_WORD_EMS))

    @property
    def least(self) -> float:
        return self.longest_word * _SLACK + self.padding

    @property
    def most(self) -> float:
        return max(self.longest_word, self.longest_line) * _SLACK + self.padding

    @property
    def readable(self) -> float:
        """The least width at which sentences still read as sentences."""
        wanted = max(_READABLE_EMS, self.most / 3)
        return max(self.least, min(self.most, wanted))


def lay_out(
    table: Table, edition: Edition, largest: int, width_mm: float = TEXT_WIDTH_MM, orders: bool = False
) -> TableLayout:
    """The largest type, up to `largest` points, in which the table fits the page, and its columns' widths.

    A table of `orders` is read at the equipment. Its titles are as large as its cells, and it goes below 11 pt only
    where words would otherwise break.
    """
    rows = [row for row in table.rows if isinstance(row, Row)]
    texts = [[_cell_texts(cell, edition) for cell in row.cells] for row in rows]
    scale = 1 if orders else _TITLE_SCALE
    needs = [_WidthNeed(scale, 0.1 if column.align == "narrow" else _PADDING_EMS) for column in table.columns]
    for need, column in zip(needs, table.columns, strict=True):
        need.take_title(edition.plain_versions(column.title))
    for row, cells in zip(rows, texts, strict=True):
        for at, _, span in row.spans:
            if span == 1:
                needs[at].take_cell(cells[at], bold=row.style == "chosen")
    size = _type_size(needs, largest, width_mm, 11 if orders else 10)
    room = _ems(width_mm, size)
    widths = _column_widths(table.columns, needs, room)
    spare = [width - need.widest_cell for width, need in zip(widths, needs, strict=True)]
    return TableLayout(
        size=size,
        percents=[round(100 * width / room, 2) for width in widths],
        alignments=list(map(_alignment, table.columns, spare)),
        least_ems=round(sum(need.least for need in needs), 1),
        short=len(table.rows) <= _SHORT_LINES and sum(_lines(cells, widths) for cells in texts) <= _SHORT_LINES,
        wordy=_is_wordy(table.columns, needs),
        cramped=sum(need.least for need in needs) > room,
    )


def _words(text: str) -> Iterator[str]:
    """What a line does not break within."""
    for word in _SPACES.split(text):
        yield from _AFTER_HYPHEN.split(word) if "-" in word and not any(designations(word)) else (word,)


def _cell_texts(cell: Cell, edition: Edition) -> list[str]:
    """Lines of text as wide as what the cell holds."""
    if isinstance(cell, Blanks):
        return [edition.plain(label).replace(" ", "\u00a0") + _ROOM_TO_WRITE for label in cell.labels]
    return ["M"] if isinstance(cell, TickBox) else edition.plain_versions(cell)


def _type_size(needs: list[_WidthNeed], largest: int, width_mm: float, tight: int) -> int:
    """Above the `tight` size the columns must read well; at it and below it is enough that no word breaks."""
    readable = sum(need.readable for need in needs)
    least = sum(need.least for need in needs)
    for size in _SIZES:
        wanted = readable if size > tight else least
        if size <= largest and wanted <= _ems(width_mm, size):
            return size
    return _SIZES[-1]


def _column_widths(columns: Sequence[Column], needs: list[_WidthNeed], room: float) -> list[float]:
    """In ems, adding up to `room`."""
    least = [need.least for need in needs]
    most = [need.most for need in needs]
    if any(column.width for column in columns):
        shares = [column.width or 1 for column in columns]
        most = [max(low, room * share / sum(shares)) for low, share in zip(least, shares, strict=True)]
    widths = _share(least, most, room)
    return [width * room / sum(widths) for width in widths]


def _is_wordy(columns: Sequence[Column], needs: list[_WidthNeed]) -> bool:
    text_columns = sum(column.align == "left" for column in columns)
    mostly_text = text_columns >= max(_WORDY_COLUMNS, len(columns) / 2)
    return mostly_text and sum(need.readable for need in needs) > _PHONE_EMS


def _lines(cells: list[list[str]], widths: list[float]) -> int:
    """About how many lines a row takes."""
    tallest = 0
    for versions, width in zip(cells, widths, strict=True):
        tallest = max(tallest, sum(math.ceil(text_width(text) / width) for text in versions))
    return tallest


def _alignment(column: Column, spare_ems: float) -> str:
    """Numbers line up at the right, indented by `in-N` ems so as to stand under their centred title."""
    if column.align != "right":
        return column.align
    indent = min(int(spare_ems / 2), _MOST_INDENT_EMS)
    return f"in-{indent}" if indent > 0 else ""


def _ems(width_mm: float, size: int) -> float:
    return width_mm / (size * MM_PER_POINT)


def _share(least: list[float], most: list[float], room: float) -> list[float]:
    """Every column gets its least; short cells are then kept on one line, and the long ones share what is left."""
    if sum(most) <= room:
        return most
    if sum(least) >= room:
        return least
    widths = [high if high - low < _NEARLY_EMS else low for low, high in zip(least, most, strict=True)]
    if sum(widths) > (sum(least) + room) / 2:
        widths = least
    wants = [high - width for width, high in zip(widths, most, strict=True)]
    share_of_want = (room - sum(widths)) / sum(wants)
    return [width + want * share_of_want for width, want in zip(widths, wants, strict=True)]

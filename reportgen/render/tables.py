"""Column widths and type size of a table.

They are worked out here from the fonts' own widths, because a fixed layout is several times quicker to paginate than
an automatic one, and can never grow past the margin.
"""

import math
import re
from dataclasses import dataclass

from reportgen.document.blocks import Column, Row, Table, TickBox
from reportgen.render.edition import Edition
from reportgen.render.fonts import MM_PER_POINT, text_width

TEXT_WIDTH_MM = 175
_SIZES = (12, 11, 10, 9, 8)
_PADDING_EMS = 0.9
# A longer word is broken rather than allowed to squeeze the other columns.
_LONGEST_WORD_EMS = 11
# Below this a column of sentences turns into a column of single words. Long texts ask for a third of their length.
_READABLE_EMS = 12
_TITLE_SCALE = 0.9
_SHORT_LINES = 10
_WORDY_COLUMNS, _PHONE_EMS = 3, 28
_MOST_INDENT_EMS = 6
_BREAKS = re.compile(r"[ \n]+|(?<=[^\W\d]-)(?=[^\W\d])")


@dataclass(frozen=True)
class TableLayout:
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


@dataclass
class _Need:
    least: float = 1
    most: float = 1
    widest_cell: float = 0

    def take(self, texts: list[str], bold: bool, header: bool = False) -> None:
        for text in texts:
            scale = _TITLE_SCALE if header else 1
            whole = scale * text_width(text, bold)
            if whole > self.least:
                word = scale * max(text_width(word, bold) for word in _BREAKS.split(text))
                self.least = max(self.least, min(word, _LONGEST_WORD_EMS))
            if not header:
                self.widest_cell = max(self.widest_cell, whole)
            # A title may wrap to three lines before its column asks for more room.
            self.most = max(self.most, self.least, whole / 2.5 if header else min(whole, 60))


def lay_out(table: Table, edition: Edition, largest: int) -> TableLayout:
    needs = [_Need() for _ in table.columns]
    for need, column in zip(needs, table.columns, strict=True):
        need.take(edition.plain_versions(column.title), bold=True, header=True)
    rows = [row for row in table.rows if isinstance(row, Row)]
    texts = [
        [["M"] if isinstance(cell, TickBox) else edition.plain_versions(cell) for cell in row.cells] for row in rows
    ]
    for row, cells in zip(rows, texts, strict=True):
        for need, versions in zip(needs, cells, strict=True):
            need.take(versions, bold=row.style == "chosen")
    least = [need.least * 1.02 + _PADDING_EMS for need in needs]
    most = [need.most * 1.02 + _PADDING_EMS for need in needs]
    readable = [max(low, min(high, max(_READABLE_EMS, high / 3))) for low, high in zip(least, most, strict=True)]
    sizes = [size for size in _SIZES if size <= largest]
    size = next((size for size in sizes if sum(readable if size > 10 else least) <= _ems(size)), sizes[-1])
    if any(column.width for column in table.columns):
        shares = [column.width or 1 for column in table.columns]
        most = [max(low, _ems(size) * share / sum(shares)) for low, share in zip(least, shares, strict=True)]
    widths = _share(least, most, _ems(size))
    parts = [width / sum(widths) for width in widths]
    alignments = [
        _alignment(column, part * _ems(size) - need.widest_cell)
        for column, part, need in zip(table.columns, parts, needs, strict=True)
    ]
    ems = [part * _ems(size) for part in parts]
    short = len(table.rows) <= _SHORT_LINES and sum(_lines(cells, ems) for cells in texts) <= _SHORT_LINES
    wordy = sum(column.align == "left" for column in table.columns) >= max(_WORDY_COLUMNS, len(needs) / 2)
    wordy = wordy and sum(readable) > _PHONE_EMS
    return TableLayout(size, [round(100 * part, 2) for part in parts], alignments, round(sum(least), 1), short, wordy)


def _lines(cells: list[list[str]], column_ems: list[float]) -> int:
    return max(
        sum(math.ceil(text_width(text) / ems) for text in versions)
        for versions, ems in zip(cells, column_ems, strict=True)
    )


def _alignment(column: Column, spare_ems: float) -> str:
    if column.align != "right":
        return column.align
    indent = min(int(spare_ems / 2), _MOST_INDENT_EMS)
    return f"in-{indent}" if indent > 0 else ""


def _ems(size: int) -> float:
    return TEXT_WIDTH_MM / (size * MM_PER_POINT)


def _share(least: list[float], most: list[float], room: float) -> list[float]:
    """Every column gets its least; short cells are then kept on one line, and the long ones share what is left."""
    if sum(most) <= room:
        return most
    if sum(least) >= room:
        return least
    widths = [high if high - low < 2.5 else low for low, high in zip(least, most, strict=True)]
    if sum(widths) > (sum(least) + room) / 2:
        widths = least
    wants = [high - width for width, high in zip(widths, most, strict=True)]
    return [width + (room - sum(widths)) * want / sum(wants) for width, want in zip(widths, wants, strict=True)]

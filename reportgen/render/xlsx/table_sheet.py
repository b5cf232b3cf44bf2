"""A table of the document as a sheet. A column of formulas becomes three: the formula, reportgen's value, the gap."""

from collections.abc import Iterator, Mapping
from itertools import accumulate

from reportgen.document.blocks import Band, Blanks, Cell, Row, Table, TickBox
from reportgen.document.expressions import Computed
from reportgen.language import Join, Link, Msg, Num, Phrase, Strong, Symbol
from reportgen.render.edition import Edition
from reportgen.render.xlsx import looks
from reportgen.render.xlsx.address import Address
from reportgen.render.xlsx.results import COMPARED_TITLES, ResultCell, ResultCells
from reportgen.render.xlsx.sheet import HEADER_ROW, Book, WorkbookSheet

_COMPARED_WIDTHS = (14.0, 13.5, 13.5)
_NARROWEST, _WIDEST, _NARROWEST_SHEET = 8, 46, 70
_MOST_FROZEN_WIDTH = 80


def bare(cell: Cell) -> Phrase:
    while isinstance(cell, Link | Strong):
        cell = cell.phrase
    if isinstance(cell, TickBox):
        return "☐"
    return Join(cell.labels, "\n") if isinstance(cell, Blanks) else cell


def has_formulas(table: Table) -> bool:
    return any(isinstance(bare(cell), Computed) for row in table.rows if isinstance(row, Row) for cell in row.cells)


def _is_stop(row: Row | Band) -> bool:
    return isinstance(row, Band) and row.level == "stop"


class TableSheet:
    """Writes one table as a sheet. `meanings` explain the symbols that head its columns."""

    def __init__(self, name: str, table: Table, label: Phrase, meanings: Mapping[str, Phrase]) -> None:
        self.name, self._table, self._label, self._meanings = name, table, label, meanings
        rows = [[bare(cell) for cell in row.cells] for row in table.rows if isinstance(row, Row)]
        self._by_column = [[row[at] for row in rows] for at in range(len(table.columns))]
        self._is_live = [any(isinstance(cell, Computed) for cell in cells) for cells in self._by_column]
        self._starts = list(accumulate((3 if live else 1 for live in self._is_live), initial=1))
        # The stopping line would not move with the ranks, and would cut the columns' ranges.
        self._rows = [row for row in table.rows if not (any(self._is_live) and _is_stop(row))]
        self._first_row = HEADER_ROW + 1 + any(self._is_live)
        plain = [at for at, is_live in enumerate(self._is_live) if not is_live] or [0]
        self._name_column = next((at for at in plain if table.columns[at].align == "left"), plain[0])

    def results(self) -> Iterator[ResultCell]:
        for number, row in enumerate(self._rows, self._first_row):
            if isinstance(row, Row):
                name = bare(row.cells[self._name_column])
                for start, column, cell in zip(self._starts, self._table.columns, map(bare, row.cells), strict=False):
                    if isinstance(cell, Computed):
                        place = Join([self._label, name, column.title], "; ")
                        yield ResultCell(cell.key, Address(self.name, number, start), cell, cell.formula, place)

    def write(self, book: Book, results: ResultCells) -> None:
        table, is_live = self._table, any(self._is_live)
        widths = [width for at in range(len(table.columns)) for width in self._widths(at, book.edition)]
        widths[self._starts[self._name_column] - 1] += max(0, _NARROWEST_SHEET - sum(widths))
        title = Join([self._label, table.caption], " – ") if table.caption else self._label
        sheet = book.sheet(self.name, title, Msg("workbook.live_table" if is_live else "workbook.fixed_table"), widths)
        self._header(sheet)
        frozen = self._starts[self._name_column + 1] - 1
        sheet.freeze(self._first_row - 1, frozen if is_live and sum(widths[:frozen]) <= _MOST_FROZEN_WIDTH else 0)
        for number, row in enumerate(self._rows, self._first_row):
            if isinstance(row, Band):
                sheet.across(number, row.text, looks.BAND, last=len(widths))
                continue
            for at, cell in enumerate(row.cells):
                self._cell(sheet, number, at, bare(cell), results)
        if table.note:
            sheet.across(self._first_row + len(self._rows), table.note, looks.PROSE)

    def _header(self, sheet: WorkbookSheet) -> None:
        for column, start, is_live in zip(self._table.columns, self._starts, self._is_live, strict=False):
            title = column.title
            if is_live and isinstance(title, Symbol) and title.name in self._meanings:
                title = Join([title, self._meanings[title.name]], " – ")
            sheet.across(HEADER_ROW, title, looks.HEADER, start, start + 2 * is_live)
            if any(self._is_live):
                for offset, words in enumerate(COMPARED_TITLES if is_live else [""]):
                    sheet.text(HEADER_ROW + 1, start + offset, words, looks.SUBHEADER)

    def _cell(self, sheet: WorkbookSheet, row: int, at: int, cell: Phrase, results: ResultCells) -> None:
        column, is_left = self._starts[at], self._table.columns[at].align == "left"
        if isinstance(cell, Computed):
            results.write(sheet, Address(self.name, row, column), cell)
            return
        look = looks.FIXED if any(self._is_live) else looks.NUMBER
        if isinstance(cell, int):
            sheet.number(row, column, cell, look if at else looks.CENTRED)
        elif isinstance(cell, Num) and cell.unit in (None, "%"):
            sheet.number(row, column, looks.share(cell), look, looks.number_format(cell, fewest_digits=2))
        else:
            sheet.text(row, column, cell, looks.TEXT if is_left else looks.CENTRED)
        for offset in (1, 2) if self._is_live[at] else ():
            sheet.text(row, column + offset, "")

    def _widths(self, at: int, edition: Edition) -> tuple[float, ...]:
        if self._is_live[at]:
            return _COMPARED_WIDTHS
        texts = (text for cell in self._by_column[at] for text in edition.plain_versions(cell))
        title = edition.plain_versions(self._table.columns[at].title)
        words = (word for version in title for word in version.split(" "))
        return (min(_WIDEST, max(_NARROWEST, 1.15 * max(map(len, [*texts, *words])) + 4)),)

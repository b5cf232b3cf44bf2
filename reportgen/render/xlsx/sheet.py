"""Writing cells. Text is always text, and a formula's value is kept for the viewers that do not calculate."""

import math
import textwrap
from collections.abc import Sequence
from copy import copy
from functools import cache, partial
from itertools import accumulate
from typing import Any

from openpyxl import Workbook
from openpyxl.formatting.rule import Rule
from openpyxl.styles.differential import DifferentialStyle
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.cell_range import CellRange
from openpyxl.worksheet.hyperlink import Hyperlink
from openpyxl.worksheet.properties import PageSetupProperties

from reportgen.language import Phrase
from reportgen.language.spans import Span
from reportgen.render.edition import Edition
from reportgen.render.xlsx import looks
from reportgen.render.xlsx.address import Address, prefix
from reportgen.render.xlsx.looks import CellStyle
from reportgen.render.xlsx.syntax import Piece
from reportgen.render.xlsx.words import cell_text, spans_of

# Under a sheet's title and its note.
HEADER_ROW = 3
# A difference within this share of the value is rounding, and shows as 0.
ROUNDING = 1e-9
_TALLEST_PT = 409
# In characters: what fits an upright page, and a line of text on a small screen.
_WIDEST_UPRIGHT, _WIDEST_LINE = 115, 170


class Book:
    """The workbook that is being written."""

    def __init__(self, edition: Edition) -> None:
        self.edition = edition
        self.workbook = Workbook()
        self.workbook.remove(self.workbook.worksheets[0])
        self.spans = cache(partial(spans_of, edition=edition))
        self.sheets: list[WorkbookSheet] = []
        # openpyxl hashes a style each time that one is set, which would take most of the time.
        self.styles: dict[tuple[CellStyle, str, bool], Any] = {}

    def sheet(self, name: str, title: Phrase, note: Phrase, widths: Sequence[float]) -> "WorkbookSheet":
        self.sheets.append(WorkbookSheet(self, name, title, note, widths))
        return self.sheets[-1]


class WorkbookSheet:
    """Writes the cells of one sheet, and sizes its rows and columns."""

    def __init__(self, book: Book, name: str, title: Phrase, note: Phrase, widths: Sequence[float]) -> None:
        self.name, self.title, self.edition = name, title, book.edition
        self._book, self._widths = book, list(widths)
        self.page: Any = book.workbook.create_sheet(name)
        self._heights: dict[int, int] = {}
        # The value of each formula, by its cell.
        self.values: dict[str, float] = {}
        # By column, the rows that hold a difference.
        self.differences: dict[int, list[int]] = {}
        for column, width in enumerate(widths, 1):
            self.page.column_dimensions[get_column_letter(column)].width = width
        self._set_up_page()
        self.across(1, title, looks.TITLE)
        self.across(2, note, looks.PROSE)

    def _set_up_page(self) -> None:
        page = self.page
        page.sheet_view.showGridLines = False
        page.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
        page.page_setup.paperSize, page.page_setup.fitToHeight = page.PAPERSIZE_A4, 0
        page.page_setup.orientation = "landscape" if sum(self._widths) > _WIDEST_UPRIGHT else "portrait"
        page.page_margins.left = page.page_margins.right = 0.5
        page.page_margins.top, page.page_margins.footer = 0.6, 0.4
        page.oddFooter.center.text = "&A – &P"

    def header(self, titles: Sequence[Phrase]) -> None:
        for column, title in enumerate(titles, 1):
            self.text(HEADER_ROW, column, title, looks.HEADER)
        self.freeze(HEADER_ROW)

    def freeze(self, last_row: int, columns: int = 0) -> None:
        self.page.freeze_panes = Address(self.name, last_row + 1, columns + 1).local
        self.page.print_title_rows = f"{HEADER_ROW}:{last_row}"

    def text(self, row: int, column: int, phrase: Phrase, look: CellStyle = looks.TEXT) -> None:
        self.spans(row, column, self._book.spans(phrase), look)

    def spans(self, row: int, column: int, spans: Sequence[Span], look: CellStyle = looks.TEXT, last: int = 0) -> None:
        self._make_room(row, spans, look, sum(self._widths[column - 1 : last or column]))
        text = cell_text(spans, look)
        # The mark keeps it text even after someone edits the cell.
        cell = self._styled(row, column, look, quoted=str(text).startswith(("=", "+", "-", "@", "'")))
        if text:
            cell.value = text
            cell.data_type = "s"

    def across(self, row: int, phrase: Phrase, look: CellStyle, first: int = 1, last: int = 0) -> None:
        """Text over several columns, by default as many as a screen shows."""
        last = last or sum(edge <= _WIDEST_LINE for edge in accumulate(self._widths))
        spans = self._book.spans(phrase)
        self.spans(row, first, spans, look, last)
        if last > first:
            # `merge_cells` would search all the ranges, and work out each cell's border anew.
            self.page.merged_cells.ranges.add(CellRange(min_col=first, min_row=row, max_col=last, max_row=row))
            for column in range(first + 1, last + 1):
                self._styled(row, column, look)

    def _make_room(self, row: int, spans: Sequence[Span], look: CellStyle, width: float) -> None:
        """No program fits a row to merged cells, nor LibreOffice to text with indexes, so the height is estimated."""
        size = look.font.sz or 10
        room = max(1, int((width - 2) * (9.8 if look.font.b else 10.6) / size))
        paragraphs = "".join(span.text for span in spans).split("\n")
        lines = sum(len(textwrap.wrap(line, room)) if len(line) > room else 1 for line in paragraphs)
        line_pt = size * (1.4 if any(span.script for span in spans) else 1.3)
        height = min(_TALLEST_PT, math.ceil(lines * line_pt) + (14 if look is looks.HEADING else 4))
        if height > self._heights.get(row, 0):
            self._heights[row] = self.page.row_dimensions[row].height = height

    def link(self, row: int, column: int, sheet: str) -> None:
        self.text(row, column, sheet, looks.LINK)
        self.page.cell(row, column).hyperlink = Hyperlink(ref="", location=Address(sheet, 1, 1).full)

    def number(self, row: int, column: int, value: float, look: CellStyle, form: str = "General") -> None:
        self._styled(row, column, look, form).value = value
        self._widen(column, value, form)

    def formula(self, cell: Address, text: str, value: float, look: CellStyle, form: str = "General") -> None:
        self._styled(cell.row, cell.column, look, form).value = "=" + text.replace(prefix(self.name), "")
        self.values[cell.local] = value
        self._widen(cell.column, value, form)

    def _widen(self, column: int, value: float, form: str) -> None:
        """A number that is wider than its column shows as ####."""
        if (needed := looks.width_for(value, form)) > self._widths[column - 1]:
            self._widths[column - 1] = self.page.column_dimensions[get_column_letter(column)].width = needed

    def compared(self, cell: Address, piece: Piece, own: float, look: CellStyle, form: str) -> None:
        """A formula, and to its right reportgen's value and their difference."""
        self.formula(cell, piece.text, piece.value, look, form)
        self.number(cell.row, cell.column + 1, own, looks.OWN, form)
        gap = f"{cell.local}-{cell.right(1).local}"
        text = f"IF(ABS({gap})<={ROUNDING:.0E}*ABS({cell.right(1).local}),0,{gap})"
        value = 0 if math.fabs(piece.value - own) <= ROUNDING * abs(own) else piece.value - own
        self.formula(cell.right(2), text, value, looks.OWN, form if form == "General" else f"+{form};-{form};0")
        self.differences.setdefault(cell.column + 2, []).append(cell.row)

    def mark_differences(self) -> None:
        """Colours those that are not 0."""
        for column, rows in self.differences.items():
            top = Address(self.name, rows[0], column)
            rule = Rule("expression", formula=[f"N({top.local})<>0"], dxf=DifferentialStyle(fill=looks.MOVED.fill))
            self.page.conditional_formatting.add(f"{top.local}:{top.down(rows[-1] - rows[0]).local}", rule)

    def _styled(self, row: int, column: int, look: CellStyle, form: str = "General", *, quoted: bool = False) -> Any:
        cell, key = self.page.cell(row, column), (look, form, quoted)
        if key not in self._book.styles:
            cell.font, cell.fill, cell.border, cell.alignment = look.font, look.fill, look.border, look.alignment
            cell.number_format, cell.quotePrefix = form, quoted
            self._book.styles[key] = copy(cell._style)
        cell._style = copy(self._book.styles[key])
        return cell

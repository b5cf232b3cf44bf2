"""XLS, through xlrd. The format is not packed and ends at 65 536 rows, so the limit on a file's size bounds it."""

import io
from itertools import pairwise
from typing import Any

import xlrd

from reportgen.description.tables.grid import Cell, Sheet, SheetRow
from reportgen.description.tables.workbooks import cells
from reportgen.description.tables.workbooks.sheets import fill_merged, sheets_to_read

_SUPERSCRIPT = 1


def read_xls(data: bytes, file: str, wanted: str | None) -> list[Sheet]:
    options = {"formatting_info": True, "on_demand": True, "ragged_rows": True, "logfile": io.StringIO()}
    with xlrd.open_workbook(file_contents=data, **options) as book:
        # A sheet tells whether it is hidden only once it is loaded, and the limit on sheets comes before that.
        names = sheets_to_read(dict.fromkeys(book.sheet_names(), True), file, wanted)
        sheets = []
        for name in names:
            stored = book.sheet_by_name(name)
            if wanted is not None or not stored.visibility:
                sheets.append(_sheet(book, stored, file))
            book.unload_sheet(name)
        return sheets


def _sheet(book: Any, stored: Any, file: str) -> Sheet:
    sheet = Sheet(file, stored.name)
    for row in range(stored.nrows):
        kinds = enumerate(stored.row_types(row))
        filled = [column for column, kind in kinds if kind not in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK)]
        found = {column + 1: _cell(book, stored, row, column) for column in filled}
        sheet.add(SheetRow(row + 1, {column: cell for column, cell in found.items() if cell.text}))
    fill_merged(sheet, ((left + 1, top + 1, right, bottom) for top, bottom, left, right in stored.merged_cells))
    return sheet


def _cell(book: Any, stored: Any, row: int, column: int) -> Cell:
    cell = stored.cell(row, column)
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return cells.flag_cell(cell.value)
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return cells.error_cell(xlrd.error_text_from_code[cell.value])
    if cell.ctype == xlrd.XL_CELL_TEXT:
        runs = _runs(book, cell.value, stored.rich_text_runlist_map.get((row, column), []))
        return cells.text_cell(runs, book.xf_list[cell.xf_index].alignment.indent_level)
    number_format = book.format_map.get(book.xf_list[cell.xf_index].format_key)
    code = number_format.format_str if number_format else ""
    return cells.formatted_cell(cell.value, code or "", bool(book.datemode))


def _runs(book: Any, text: str, fonts: list[tuple[int, int]]) -> list[tuple[str, bool]]:
    """`fonts` gives the offset at which each font starts."""
    starts = [(offset, book.font_list[font].escapement == _SUPERSCRIPT) for offset, font in fonts]
    bounds = pairwise([(0, False), *starts, (len(text), False)])
    return [(text[start:end], is_raised) for (start, is_raised), (end, _) in bounds]

"""XLSX, through openpyxl.

Its parser is called a row at a time. `load_workbook`, even when read-only, fills in every empty cell up to the farthest
one, cannot tell a formula without a saved result from an empty cell, and takes no archive that keeps to our limits.
When read-only it also knows nothing of merged cells.
"""

import io
from datetime import date
from typing import Any

from openpyxl.cell.rich_text import CellRichText
from openpyxl.reader.excel import ExcelReader
from openpyxl.styles.numbers import BUILTIN_FORMATS
from openpyxl.utils.cell import range_boundaries
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, to_excel
from openpyxl.utils.escape import unescape
from openpyxl.worksheet._reader import FORMULA_TAG, ROW_TAG, WorkSheetParser
from openpyxl.xml.constants import ARC_STYLE, ARC_WORKBOOK, SHEET_MAIN_NS
from openpyxl.xml.functions import fromstring, iterparse

from reportgen.description import limits
from reportgen.description.tables.grid import Cell, Sheet, SheetRow
from reportgen.description.tables.workbooks import cells
from reportgen.description.tables.workbooks.archive import LimitedArchive
from reportgen.description.tables.workbooks.sheets import fill_merged, sheets_to_read

_MERGED_TAG = f"{{{SHEET_MAIN_NS}}}mergeCell"


def read_xlsx(data: bytes, file: str, wanted: str | None) -> list[Sheet]:
    with LimitedArchive(data, file, limits.WORKBOOK_TAGS) as archive:
        if ARC_WORKBOOK in archive.namelist():
            archive.check_size(ARC_WORKBOOK)
        book = _Book(data, archive)
        names = sheets_to_read(book.is_visible, file, wanted)
        return [book.sheet(file, name) for name in names]


class _Book:
    def __init__(self, data: bytes, archive: LimitedArchive) -> None:
        reader: Any = ExcelReader(io.BytesIO(data), keep_links=False, rich_text=True)
        reader.archive = self._archive = archive
        reader.read_manifest()
        reader.read_workbook()
        reader.read_strings()
        listed = list(reader.parser.find_sheets())
        self.is_visible = {sheet.name: sheet.state == "visible" for sheet, _ in listed}
        self._parts = {sheet.name: link.target for sheet, link in listed}
        self._strings = reader.shared_strings
        self._counts_from_1904 = reader.wb.epoch == MAC_EPOCH
        # Programs that write formulas without working them out store 0, and ask for a calculation on opening.
        calculation = fromstring(archive.read(reader.parser.workbook_part_name)).find("{*}calcPr")
        self._awaits_calculation = calculation is not None and calculation.get("fullCalcOnLoad") in ("1", "true")
        styles = fromstring(archive.read(ARC_STYLE) if ARC_STYLE in archive.namelist() else b"<styleSheet/>")
        self._formats, self._indents = _number_formats(styles), _indents(styles)

    def sheet(self, file: str, name: str) -> Sheet:
        sheet, merged = Sheet(file, name), []
        source = self._archive.open(self._parts[name])
        parser: Any = WorkSheetParser(source, self._strings, data_only=True, rich_text=True)
        for _, element in iterparse(source):
            if element.tag == ROW_TAG:
                sheet.add(self._row(parser, element))
                element.clear()
            elif element.tag == _MERGED_TAG:
                left, top, right, bottom = range_boundaries(element.attrib["ref"])
                if left and top and right and bottom:
                    merged.append((left, top, right, bottom))
        fill_merged(sheet, merged)
        return sheet

    def _row(self, parser: Any, element: Any) -> SheetRow:
        number, parsed = parser.parse_row(element)
        found = {}
        for xml, stored in zip(element, parsed, strict=True):
            value, is_formula = stored["value"], xml.find(FORMULA_TAG) is not None
            is_stand_in = self._awaits_calculation and stored["data_type"] == "n" and value == 0
            if is_formula and (is_stand_in or (value is None and stored["data_type"] != "str")):
                found[stored["column"]] = cells.UNSAVED_FORMULA
            elif value is not None and (cell := self._cell(value, stored["data_type"], stored["style_id"] or 0)).text:
                found[stored["column"]] = cell
        return SheetRow(number, found)

    def _cell(self, value: Any, kind: str, style: int) -> Cell:
        match kind:
            case "n":
                return cells.formatted_cell(float(value), self._formats.get(style, ""), self._counts_from_1904)
            case "b":
                return cells.flag_cell(value)
            case "e":
                return cells.error_cell(value)
            case "d":
                epoch = MAC_EPOCH if self._counts_from_1904 else WINDOWS_EPOCH
                days = to_excel(value, epoch)  # type: ignore[no-untyped-call]
                code = self._formats.get(style, "General").replace("General", "d" if isinstance(value, date) else "h")
                return cells.formatted_cell(days, code, self._counts_from_1904)
        runs = map(_run, value if isinstance(value, CellRichText) else [str(value)])
        return cells.text_cell(runs, self._indents.get(style, 0))


def _run(piece: Any) -> tuple[str, bool]:
    if isinstance(piece, str):
        return unescape(piece), False
    return unescape(piece.text or ""), piece.font.vertAlign == "superscript"


def _number_formats(styles: Any) -> dict[int, str]:
    """The format code of each cell style."""
    own = {int(each.attrib["numFmtId"]): each.get("formatCode", "") for each in styles.iterfind("{*}numFmts/*")}
    codes = BUILTIN_FORMATS | own
    numbers = [int(style.get("numFmtId", 0)) for style in styles.iterfind("{*}cellXfs/*")]
    return {index: codes.get(number, "") for index, number in enumerate(numbers)}


def _indents(styles: Any) -> dict[int, int]:
    alignments = enumerate(style.find("{*}alignment") for style in styles.iterfind("{*}cellXfs/*"))
    return {index: int(alignment.get("indent", 0)) for index, alignment in alignments if alignment is not None}

"""The two sheets of what the formulas need and the document does not print: the working, and the fixed values."""

from collections.abc import Sequence
from itertools import takewhile

from reportgen.language import Msg, Num, Phrase, Symbol
from reportgen.problems import FieldPath
from reportgen.render.xlsx import looks
from reportgen.render.xlsx.address import Address
from reportgen.render.xlsx.formulas import Extra
from reportgen.render.xlsx.inputs_sheet import InputsSheet
from reportgen.render.xlsx.results import COMPARED_TITLES, ResultCells, kinds
from reportgen.render.xlsx.sheet import HEADER_ROW, Book, WorkbookSheet

_COLUMNS = {"place": 38, "symbol": 10, "quantity": 56}
_TITLES = [Msg(f"workbook.column_{name}") for name in _COLUMNS]


def first_cell(sheet: str) -> Address:
    return Address(sheet, HEADER_ROW + 1, len(_COLUMNS) + 1)


def write_working(book: Book, rows: Sequence[Extra], results: ResultCells, inputs: InputsSheet) -> None:
    """A row is named after the subsystem, part or other item that all its inputs belong to."""
    title, note = Msg("workbook.working_title"), Msg("workbook.working_note")
    sheet = book.sheet(rows[0].cell.sheet, title, note, [*_COLUMNS.values(), 16, 16, 16, 34])
    sheet.header([*_TITLES, *COMPARED_TITLES, Msg("workbook.column_item")])
    items = dict(inputs.items)
    for row in rows:
        items[row.cell.full] = _shared([items[read] for read in row.piece.reads if items.get(read)])
        _describe(sheet, row, Msg("workbook.term"))
        own = row.var.value if row.var else row.piece.value
        sheet.compared(row.cell, row.piece, own, results.look(row.cell), looks.number_format(Num(own, digits=6)))
        sheet.text(row.cell.row, row.cell.column + 3, inputs.names.get(items[row.cell.full], ""))


def write_fixed(book: Book, rows: Sequence[Extra]) -> None:
    title, note = Msg("workbook.fixed_title"), Msg("workbook.fixed_note")
    sheet = book.sheet(rows[0].cell.sheet, title, note, [*_COLUMNS.values(), 16, 24])
    sheet.header([*_TITLES, Msg("workbook.column_value"), Msg("workbook.column_found_by")])
    for row in rows:
        _describe(sheet, row, Msg("workbook.operand"))
        form = looks.number_format(Num(row.piece.value, digits=6))
        sheet.number(row.cell.row, row.cell.column, row.piece.value, looks.FIXED, form)
        sheet.text(row.cell.row, row.cell.column + 1, kinds([row.kind]))


def _shared(paths: Sequence[FieldPath]) -> FieldPath:
    """What the paths all start with."""
    alike = takewhile(lambda parts: len(set(parts)) == 1, zip(*paths, strict=False))
    return tuple(parts[0] for parts in alike)


def _describe(sheet: WorkbookSheet, row: Extra, unnamed: Phrase) -> None:
    symbol, meaning = (row.var.symbol, row.var.meaning) if row.var else ("", None)
    sheet.text(row.cell.row, 1, row.place)
    sheet.text(row.cell.row, 2, Symbol(symbol), looks.CENTRED)
    sheet.text(row.cell.row, 3, meaning or ("" if symbol else unnamed))

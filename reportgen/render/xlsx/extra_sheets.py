"""The two sheets of what the formulas need and the document does not print: the working, and the fixed values."""

from collections.abc import Mapping, Sequence

from reportgen.language import Msg, Num, Phrase, Symbol
from reportgen.render.xlsx import looks
from reportgen.render.xlsx.address import Address
from reportgen.render.xlsx.formulas import Extra
from reportgen.render.xlsx.results import COMPARED_TITLES, Results, kinds
from reportgen.render.xlsx.sheet import HEADER_ROW, Book, Sheet

_COLUMNS = {"place": 38, "symbol": 10, "quantity": 56}
_TITLES = [Msg(f"workbook.column_{name}") for name in _COLUMNS]


def first_cell(sheet: str) -> Address:
    return Address(sheet, HEADER_ROW + 1, len(_COLUMNS) + 1)


def write_working(book: Book, rows: Sequence[Extra], results: Results, owners: Mapping[str, Phrase]) -> None:
    """`owners` names the item that each input's cell belongs to."""
    title, note = Msg("workbook.working_title"), Msg("workbook.working_note")
    sheet = book.sheet(rows[0].cell.sheet, title, note, [*_COLUMNS.values(), 14, 14, 12, 34])
    sheet.header([*_TITLES, *COMPARED_TITLES, Msg("workbook.column_item")])
    known = dict(owners)
    for row in rows:
        items = {known[read] for read in row.piece.reads if known.get(read)}
        known[row.cell.full] = items.pop() if len(items) == 1 else ""
        _describe(sheet, row, Msg("workbook.term"))
        own = row.var.value if row.var else row.piece.value
        sheet.compared(row.cell, row.piece, own, results.look(row.cell), looks.number_format(Num(own, digits=6)))
        sheet.text(row.cell.row, row.cell.column + 3, known[row.cell.full])


def write_fixed(book: Book, rows: Sequence[Extra]) -> None:
    title, note = Msg("workbook.fixed_title"), Msg("workbook.fixed_note")
    sheet = book.sheet(rows[0].cell.sheet, title, note, [*_COLUMNS.values(), 14, 24])
    sheet.header([*_TITLES, Msg("workbook.column_value"), Msg("workbook.column_found_by")])
    for row in rows:
        _describe(sheet, row, Msg("workbook.operand"))
        form = looks.number_format(Num(row.piece.value, digits=6))
        sheet.number(row.cell.row, row.cell.column, row.piece.value, looks.FIXED, form)
        sheet.text(row.cell.row, row.cell.column + 1, kinds([row.kind]))


def _describe(sheet: Sheet, row: Extra, unnamed: Phrase) -> None:
    symbol, meaning = (row.var.symbol, row.var.meaning) if row.var else ("", None)
    sheet.text(row.cell.row, 1, row.place)
    sheet.text(row.cell.row, 2, Symbol(symbol), looks.CENTRED)
    sheet.text(row.cell.row, 3, meaning or ("" if symbol else unnamed))

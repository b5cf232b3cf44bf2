"""The first sheet: how to use the workbook, and its contents."""

from itertools import count

from reportgen.document.outline import Document
from reportgen.language import Join, Msg, Phrase
from reportgen.render.xlsx import looks
from reportgen.render.xlsx.address import Address
from reportgen.render.xlsx.sheet import HEADER_ROW, Book, WorkbookSheet

_WIDTHS = (20, 76, 14)
_KEY = {"input": looks.INPUT, "live": looks.LIVE, "partly": looks.PARTLY, "fixed": looks.FIXED, "moved": looks.MOVED}


def start_guide(book: Book, name: str, document: Document) -> WorkbookSheet:
    info = document.info
    about: list[Phrase] = [part for part in (info.designation, info.date) if part]
    if info.revision:
        about.append(Msg("index.revision_number", revision=info.revision))
    note = Join([Msg("workbook.subtitle"), *about], " · ")
    return book.sheet(name, document.equipment.name, note, _WIDTHS)


def finish_guide(book: Book, guide: WorkbookSheet, document: Document, inputs: str) -> None:
    """Once the other sheets are written."""
    rows = count(HEADER_ROW)
    if document.unissued:
        guide.across(next(rows), Msg("changes.unissued"), looks.BAND)
    if document.info.illustrative:
        guide.across(next(rows), Msg("document.illustrative"), looks.BAND)
    guide.across(next(rows), Msg("workbook.use_title"), looks.HEADING)
    guide.across(next(rows), Msg("workbook.use", inputs=inputs), looks.PROSE)
    for name, look in _KEY.items():
        row = next(rows)
        guide.number(row, 1, 12.5, look)
        guide.across(row, Msg(f"workbook.key_{name}"), looks.TEXT, first=2)
    guide.across(next(rows), Msg("workbook.limits_title"), looks.HEADING)
    guide.across(next(rows), Msg("workbook.limits"), looks.PROSE)
    guide.across(next(rows), Msg("workbook.contents"), looks.HEADING)
    row = next(rows)
    for column, name in enumerate(("sheet", "holds", "moved"), 1):
        guide.text(row, column, Msg(f"workbook.column_{name}"), looks.HEADER)
    for sheet, row in zip(book.sheets[1:], rows, strict=False):
        guide.link(row, 1, sheet.name)
        guide.text(row, 2, sheet.title)
        _count_moved(guide, Address(guide.name, row, 3), sheet)


def _count_moved(guide: WorkbookSheet, cell: Address, sheet: WorkbookSheet) -> None:
    """All the differences less those that are 0, so that an error counts too."""
    if not sheet.differences:
        guide.text(cell.row, cell.column, "")
        return
    cells = [Address(sheet.name, row, column) for column, rows in sheet.differences.items() for row in rows]
    spans = (Address(sheet.name, rows[0], at).span(rows[-1] - rows[0] + 1) for at, rows in sheet.differences.items())
    text = str(len(cells)) + "".join(f"-COUNTIF({span},0)" for span in spans)
    guide.formula(cell, text, sum(sheet.values[each.local] != 0 for each in cells), looks.LIVE)
    guide.differences.setdefault(cell.column, []).append(cell.row)

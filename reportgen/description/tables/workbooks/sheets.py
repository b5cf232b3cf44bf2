"""What the three kinds of workbook share: the choice of sheets, and merged cells."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Mapping

from reportgen.description import limits
from reportgen.description.reading import Unreadable, shown
from reportgen.description.tables.grid import Sheet
from reportgen.language import Msg
from reportgen.problems import Place


def sheets_to_read(is_visible: Mapping[str, bool], file: str, wanted: str | None) -> list[str]:
    """The name that is `wanted`, or the name of every visible sheet."""
    if len(is_visible) > limits.SHEETS:
        raise Unreadable(Msg("limits.sheets", limit=limits.SHEETS), Place(file))
    if wanted is None:
        return [name for name, visible in is_visible.items() if visible]
    names = [name for name in is_visible if name.strip().casefold() == wanted.casefold()]
    if not names:
        raise Unreadable(Msg("tables.no_sheet", name=shown(wanted), known=shown(", ".join(is_visible))))
    return names


def fill_merged(sheet: Sheet, ranges: Iterable[tuple[int, int, int, int]]) -> None:
    """Shows merged cells as a spreadsheet does. A range is its left column, top row, right column and bottom row.

    The first cell holds for each row of the range, and whatever is stored under the rest is hidden.
    """
    numbers = [row.number for row in sheet.rows]
    for left, top, right, bottom in ranges:
        rows = sheet.rows[bisect_left(numbers, top) : bisect_right(numbers, bottom)]
        first = rows[0].cells.get(left) if rows and rows[0].number == top else None
        sheet.count(max(len(rows) - 1, 0), top)
        for row in rows:
            row.cells = {column: cell for column, cell in row.cells.items() if not left <= column <= right}
            if first and (row.cells or row.number == top):
                row.cells = dict(sorted({**row.cells, left: first}.items()))
    sheet.rows = [row for row in sheet.rows if row.cells]

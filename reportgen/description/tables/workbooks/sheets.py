"""What the three kinds of workbook share: the choice of sheets, and merged cells."""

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


def fill_merged(sheet: Sheet, ranges: Iterable[tuple[int, int, int]]) -> None:
    """A cell merged down several rows holds for each of them. A range is its column, top row and bottom row."""
    positions = {row.number: position for position, row in enumerate(sheet.rows)}
    for column, top, bottom in ranges:
        if top not in positions or column not in sheet.rows[positions[top]].cells:
            continue
        cell = sheet.rows[positions[top]].cells[column]
        start = positions[top] + 1
        below = sheet.rows[start : start + max(bottom - top, 0)]
        sheet.count(len(below), top)
        for row in below:
            if row.number <= bottom:
                row.cells.setdefault(column, cell)

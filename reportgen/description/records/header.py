"""The header of a table of failure records."""

from reportgen.description.records.names import role_of
from reportgen.description.records.time_units import unit_called
from reportgen.description.tables.body import starts_as_number
from reportgen.description.tables.grid import HEAD_ROWS, Row, Sheet
from reportgen.description.tables.selection import named_in
from reportgen.description.tables.source import TableSource


def header_position(sheet: Sheet, source: TableSource) -> int | None:
    """Of the rows above the numbers, the one that names the most columns.

    It is −1 when the numbers start at once, and None when there are none.
    """
    head = sheet.head()
    with_numbers = [position for position, row in enumerate(head) if has_number(row)]
    if not with_numbers:
        return None
    # A title may hold a number too, such as the date of the export, so the header may stand below the first number.
    with_words = [position for position in range(with_numbers[-1]) if not has_number(head[position])]
    known = [position for position in with_words if _names_a_field(head[position], source)]
    if known:
        return max(known, key=lambda position: _merit(head, position, source))
    return with_numbers[0] - 1


def record_merit(source: TableSource, sheet: Sheet) -> float:
    """More for each known column, and a little for each other one, unless that is the unit of `Time, h`."""
    position = header_position(sheet, source)
    if position is None:
        return 0
    row, below = sheet.rows[max(position, 0)], sheet.rows[position + 1 : position + 1 + HEAD_ROWS]
    width = min(len(row.cells), 9) / 100 + (row.width > len(row.cells)) / 1000
    if position < 0:
        return 1 + width
    if not any(starts_as_number(each.text(column)) for column in row.cells for each in below):
        return 0
    if sheet.separator == "," and _is_name_and_unit(row, below):
        return 0.5
    return 2 + _known_columns(row, source) + width


def has_number(row: Row) -> bool:
    return any(starts_as_number(cell.text) for cell in row.cells.values())


def _merit(head: list[Row], position: int, source: TableSource) -> tuple[int, bool]:
    """A title that speaks of times loses to a header of as many names, since numbers follow the header."""
    return _known_columns(head[position], source), has_number(head[position + 1])


def _names_a_field(row: Row, source: TableSource) -> bool:
    roles = {role_of(cell.text) for cell in row.cells.values()}
    return bool(roles - {None, "label", "id"}) or named_in(source, row) > 0


def _known_columns(row: Row, source: TableSource) -> int:
    return sum(role_of(cell.text) is not None for cell in row.cells.values()) + 2 * named_in(source, row)


def _is_name_and_unit(row: Row, below: list[Row]) -> bool:
    name, unit = row.text(1), row.text(2)
    if row.width != 2 or unit_called(name) or not unit_called(unit):
        return False
    return role_of(name) == "time" or all(each.width == 1 for each in below)

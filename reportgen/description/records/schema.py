"""The schemas of failure records and of readings of wear: what their columns may be called."""

from dataclasses import replace
from functools import lru_cache
from itertools import pairwise

from reportgen.description.tables import headers
from reportgen.description.tables.body import is_no_value, starts_as_number
from reportgen.description.tables.grid import HEAD_ROWS, Cell, Sheet, SheetRow
from reportgen.description.tables.header_units import header_unit, unit_called
from reportgen.description.tables.schema import ColumnField, Header, TableSchema
from reportgen.description.tables.vocabulary import clues

FIELDS = (
    *("time", "failed", "censored", "count", "mode", "id", "entry", "lower", "upper", "inspected"),
    *("installed", "failure_date", "removal_date", "running_time", "failures", "survivors", "at_risk", "tested"),
)


class RecordSchema(TableSchema):
    """A header gives a column only a role; the rest of the table settles its field."""

    name = "records"

    def __init__(self, fields: tuple[str, ...]) -> None:
        self.fields = fields

    def field_of(self, header: str) -> ColumnField | None:
        return ColumnField(role) if (role := role_of(header)) else None

    def possible_headers(self, head: list[SheetRow]) -> list[SheetRow]:
        """Rows of words above some number. A title may speak of times too, but numbers follow the header."""
        last = max((position for position, row in enumerate(head) if has_number(row)), default=0)
        rows = [(row, after) for row, after in pairwise(head[: last + 1]) if not has_number(row)]
        return [row for row, _ in sorted(rows, key=lambda pair: not has_number(pair[1]))]

    def suits(self, header: Header) -> bool:
        return any(each.field not in ("label", "id") for each in header.fields.values())

    def likely_header(self, head: list[SheetRow]) -> SheetRow:
        """The row above the first number, and above a row of units."""
        position = next((position for position, row in enumerate(head) if has_number(row)), 1)
        texts = [cell.text for cell in head[position - 1].cells.values()]
        position -= position > 1 and all(is_no_value(text) or unit_called(text) for text in texts)
        widest = max(head, key=lambda row: max(row.cells))
        empty = SheetRow(head[0].number - 1, dict.fromkeys(widest.cells, Cell("")), widest.width)
        return head[position - 1] if position else empty

    def completed(self, header: Header, below: list[SheetRow]) -> Header:
        cells = below[0].cells if below and not has_number(below[0]) else {}
        timed = {number: ColumnField("time") for number, cell in cells.items() if unit_called(cell.text)}
        return replace(header, rows=[*header.rows, below[0]], fields=timed | header.fields) if timed else header

    def merit(self, sheet: Sheet, header: Header, named: int) -> float:
        """More for each known column, and a little for each other one, unless that is the unit of `Time, h`."""
        is_headless = not any(cell.text for cell in header.titles.cells.values())
        row = sheet.rows[0] if is_headless else header.titles
        below = [each for each in sheet.head() if each.number > header.titles.number][:HEAD_ROWS]
        width = min(len(row.cells), 9) / 100 + (row.width > len(row.cells)) / 1000
        if not any(starts_as_number(each.text(column)) for column in row.cells for each in below):
            return 0
        is_cut = sheet.separator == "," and row.width == 2 and unit_called(row.text(2)) and not unit_called(row.text(1))
        if is_cut and (role_of(row.text(1)) == "time" or all(each.width == 1 for each in below)):
            return 0.5
        return width + (1 if is_headless else 2 + len(header.fields) + 2 * named)


def has_number(row: SheetRow) -> bool:
    return any(starts_as_number(cell.text) for cell in row.cells.values())


@lru_cache(maxsize=1024)
def role_of(header: str) -> str | None:
    """By the whole name, which a unit or a remark may follow; failing that, by the words in it."""
    roles = headers.by_key("records")
    for key, tail in headers.splits(header):
        if key in roles and (not tail or tail.startswith(("(", "[", ", ", "?")) or unit_called(tail)):
            return roles[key]
    role = roles.get(headers.header_key(header.rstrip("? "))) or _by_clues(header, "roles")
    return role or ("time" if _has_unit(header) else None)


def date_role_of(header: str) -> str | None:
    """For a column that holds dates or calendar years."""
    if headers.speaks_of(header, "inspection") and not headers.speaks_of(header, "failure"):
        return "lower" if role_of(header) == "lower" else "inspected"
    return _by_clues(header, "date_roles")


def speaks_of_age(header: str) -> bool:
    return _has_unit(header) or headers.speaks_of(header, "age") or "cycle" in header.casefold()


def _by_clues(header: str, section: str) -> str | None:
    text = headers.words_of(header)
    return next((role for role, patterns in clues(section) if all(each.search(text) for each in patterns)), None)


def _has_unit(header: str) -> bool:
    """`Temp (C)` is not in seconds."""
    return header_unit(header).is_known and header_unit(header).typed != "c"

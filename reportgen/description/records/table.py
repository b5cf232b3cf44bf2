"""A table of records with its header found, its rows of data chosen, and a first look at each column."""

import re
from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Literal, TypeVar

from reportgen.description.reading import LoadContext, Unreadable, shown
from reportgen.description.records.header import has_number, header_position
from reportgen.description.records.names import FIELD_ALIASES, role_of
from reportgen.description.records.summary_rows import without_summaries
from reportgen.description.records.time_units import TimeUnit, time_unit_of, unit_called
from reportgen.description.spelling import as_key
from reportgen.description.tables import headers
from reportgen.description.tables.body import data_rows, is_no_value, name_ignored
from reportgen.description.tables.grid import HEAD_ROWS, Cell, Row, Sheet
from reportgen.description.tables.selection import Selection, kept_rows, select
from reportgen.description.tables.source import TableSource
from reportgen.description.tables.uses import record_use
from reportgen.description.values import units
from reportgen.language import Msg, Phrase
from reportgen.problems import FieldPath, Place

Value = TypeVar("Value")
Content = Literal["empty", "dates", "years", "numbers", "text"]

_EMPTY = Cell("", fault=Msg("tables.empty_cell"))
_DATE = re.compile(
    r"\d{4}[-./]\d\d?[-./]\d\d?|\d\d?[-./] ?\d\d?[-./] ?\d\d"
    r"|\d\d?\W+[^\W\d]{3,}\W+\d\d|[^\W\d]{3,}\.? \d\d?\w*,? \d{4}"
)
_YEAR = re.compile(r"(?:19|20)\d\d(?:[.,]0+)?")
_NUMBER = re.compile(r"[<>≤≥]? ?[-+−]?[.,]?[0-9]|[-+]?inf|∞", re.IGNORECASE)


@dataclass(frozen=True, eq=False)
class Column:
    """`role` is what its header alone suggests."""

    number: int
    header: str
    role: str | None
    unit: TimeUnit
    rows: list[Row]

    @cached_property
    def texts(self) -> list[str]:
        return [row.text(self.number) for row in self.rows]

    @cached_property
    def values(self) -> list[str]:
        """The distinct texts that hold a value, in the order of the rows."""
        return [text for text in dict.fromkeys(self.texts) if not is_no_value(text)]

    @cached_property
    def content(self) -> Content:
        """What most of its values are, so that a slip in one cell is reported at that cell."""
        if not self.values:
            return "empty"
        if self.mostly(_DATE.match):
            return "dates"
        if all(map(_YEAR.fullmatch, self.values)):
            return "years"
        return "numbers" if self.mostly(_NUMBER.match) else "text"

    def mostly(self, test: Callable[[str], object]) -> bool:
        sample = self.values[:HEAD_ROWS]
        return 2 * sum(bool(test(text)) for text in sample) >= len(sample) > 0


@dataclass
class Table:
    """`notes` are sentences on how it was read."""

    reading: LoadContext
    path: FieldPath
    name: str
    source: TableSource
    sheet: Sheet
    head: list[Row]
    rows: list[Row]
    selection: Selection
    columns: dict[int, Column]
    notes: list[Phrase] = field(default_factory=list)

    def place(self, column: Column) -> Place:
        return self.sheet.place(max(self.head[0].number, 1), column.number)

    def label(self, column: Column) -> str:
        """How the user can name it in `columns` or `ignore`."""
        is_unique = sum(other.header == column.header for other in self.columns.values()) == 1
        return column.header if column.header and is_unique else str(column.number)

    def setting(self, ignore: Iterable[Column] = (), **columns: Column) -> str:
        labels = {name: self.label(column) for name, column in columns.items()}
        return self.source.setting(labels, map(self.label, ignore))

    def cell(self, row: Row, column: Column, read: Callable[[Cell], Value]) -> Value | None:
        """None when it cannot be read, which is reported."""
        cell = row.cells.get(column.number, _EMPTY)
        try:
            if cell.fault and not (cell.is_date and column.content == "dates"):
                raise Unreadable(cell.fault)
            return read(cell)
        except Unreadable as error:
            self.error(error.message, row, column)
            return None

    def error(self, message: Msg, row: Row, column: Column) -> None:
        self.reading.error(self.path, message, self.sheet.place(row.number, column.number))

    def warn(self, message: Msg, column: Column) -> None:
        self.reading.warn(self.path, message, self.place(column))

    def finish(self, uses: dict[int, Phrase], unused_rows: Collection[int] = ()) -> None:
        """Keeps the record of how it was read, and names what was not."""
        rows = [row for row in self.rows if row.number not in unused_rows]
        read = uses.keys() | self.selection.settled
        name_ignored(self.reading, self.path, self.sheet, self.head, rows, read)
        record_use(self.reading, self.path, self.name, self.head[0], rows, self.selection, uses, self.notes)


def open_table(
    reading: LoadContext, path: FieldPath, name: str, sheet: Sheet, source: TableSource, fields: Collection[str]
) -> Table:
    head, below = _split(sheet, source)
    chosen = {FIELD_ALIASES.get(as_key(typed), typed): column for typed, column in source.columns.items()}
    source = replace(source, columns=chosen)
    selection = select(source, sheet, head[0], fields)
    unfiltered = data_rows(sheet, head[0], below, (), ())
    if selection.filters:
        unfiltered = without_summaries(unfiltered)
        rows = kept_rows(reading, path, sheet, head[0], unfiltered, selection)
        # The rows that `where` leaves out need no warning.
        dropped = {row.number for row in unfiltered} - {row.number for row in rows}
        sheet = replace(sheet, rows=[row for row in sheet.rows if row.number not in dropped])
    else:
        rows = without_summaries(unfiltered)
    numbers = sorted({number for row in (head[0], *rows) for number in row.cells})
    is_russian = headers.is_russian(" ".join(cell.text[: headers.LONGEST_HEADER] for cell in head[0].cells.values()))
    columns = {number: _column(number, head, rows, is_russian) for number in numbers}
    for field_name, typed in selection.units.items():
        number = selection.chosen[field_name]
        columns[number] = replace(columns[number], unit=unit_called(typed) or TimeUnit(shown(typed)))
    return Table(reading, path, name, source, sheet, head, rows, selection, columns)


def _split(sheet: Sheet, source: TableSource) -> tuple[list[Row], list[Row]]:
    """The header, with its row of units if it has one, and the rows below."""
    position, first = header_position(sheet, source), sheet.rows[0]
    if position is None:
        raise Unreadable(Msg("tables.no_times"), sheet.place(first.number, 1))
    if position < 0:
        wide = next((row for row in sheet.rows if len(row.cells) > 1), None)
        if wide and not source.columns:
            raise Unreadable(Msg("tables.records_need_header"), sheet.place(wide.number, 1))
        widest = max(sheet.rows, key=lambda row: max(row.cells))
        return [Row(first.number - 1, dict.fromkeys(widest.cells, Cell("")), widest.width)], sheet.rows
    following = sheet.rows[position + 1]
    has_units = not has_number(following) and any(unit_called(cell.text) for cell in following.cells.values())
    end = position + 1 + has_units
    return sheet.rows[position:end], sheet.rows[end:]


def _column(number: int, head: list[Row], rows: list[Row], is_russian: bool) -> Column:
    header, under = head[0].text(number), head[1].text(number) if head[1:] else ""
    wording, under = (units.from_russian(text) if is_russian else text for text in (header, under))
    unit, below = time_unit_of(wording), unit_called(under)
    if below and (not unit.typed or unit.name == below.name):
        unit = below
    role = role_of(wording) or ("time" if below else None)
    return Column(number, header, role, unit, rows)

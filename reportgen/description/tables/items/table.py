"""An opened table of equipment, and its rows as items that can still be joined and nested."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

from reportgen.description.models import Model
from reportgen.description.models.base import Measure
from reportgen.description.nodes import PLAIN, Notation, Scalar
from reportgen.description.reading import LoadContext, Unreadable, shown
from reportgen.description.tables.body import is_no_value
from reportgen.description.tables.grid import Row, Sheet
from reportgen.description.tables.headers import LONGEST_HEADER, cell_notation, notation_of
from reportgen.description.tables.items.columns import Column
from reportgen.description.tables.items.fields import fields_of
from reportgen.description.tables.items.header_rows import Header
from reportgen.description.tables.selection import Selection
from reportgen.description.tables.source import TableSource
from reportgen.description.values.numbers import tidy
from reportgen.description.values.quantities import quantity
from reportgen.language import Msg, Phrase
from reportgen.problems import FieldPath, Place


def name_key(text: str) -> str:
    """The same for `Valve`, `VALVE` and `valve.`, which in one table are one thing."""
    return tidy(text).rstrip(".")


@dataclass(eq=False)
class Item:
    """A row's filled cells by their fields."""

    row: Row
    values: dict[str, Scalar]
    parts: list[Item] = field(default_factory=list)

    def text(self, name: str) -> str:
        return self.values[name].text if name in self.values else ""

    @property
    def name(self) -> str:
        """In whichever language comes first."""
        return next((value.text for name, value in self.values.items() if name.partition(".")[0] == "name"), "")

    @property
    def label(self) -> str:
        return self.text("id") or self.name


@dataclass
class Table:
    """`columns` are those that are read; `notes` tell the reviewer what was done with the rows."""

    reading: LoadContext
    path: FieldPath
    model: type[Model]
    source: TableSource
    name: str
    sheet: Sheet
    header: Header
    selection: Selection
    columns: dict[int, Column]
    rows: list[Row]
    # The rows of data before `where` is applied.
    all_rows: list[Row]
    # Columns that are not read, for a reason that needs no warning.
    passed_over: dict[int, Phrase] = field(default_factory=dict)
    notes: list[Phrase] = field(default_factory=list)
    # What `content.numbers_in` has found, since each column is compared with many.
    bare_numbers: dict[int, list[float | None] | None] = field(default_factory=dict)
    # For a column of numbers, the column that gives the unit of each.
    unit_columns: dict[int, int] = field(default_factory=dict)

    def find(self, name: str) -> int | None:
        """The number of the field's column."""
        return next((number for number, column in self.columns.items() if column.field == name), None)

    def has(self, *names: str) -> bool:
        """Whether any of the fields has a column."""
        return any(column.field in names for column in self.columns.values())

    def drop(self, *names: str) -> None:
        """Leaves these fields' columns unread, since they turned out to be something else."""
        self.columns = {number: column for number, column in self.columns.items() if column.field not in names}

    def is_chosen(self, name: str) -> bool:
        return self.find(name) in self.selection.chosen.values()

    def title(self, column: int | str) -> str:
        """The header of the column with this number or field; the number, when it has none."""
        number = (self.find(column) or 0) if isinstance(column, str) else column
        return self.header.titles.text(number) or str(number)

    def place(self, column: int | str, row: Row | None = None) -> Place:
        """Of a cell, or of the column's header."""
        number = self.find(column) if isinstance(column, str) else column
        return self.sheet.place((row or self.header.titles).number, number)

    def scalar(self, row: Row, number: int, column: Column) -> Scalar | None:
        """None for an empty cell, and for a dash in place of a value."""
        cell = row.cells.get(number)
        if cell is None or (column.key not in ("id", "name") and is_no_value(cell.text)):
            return None
        place, measure = self.sheet.place(row.number, number), column.slot.measure
        if measure is None:
            return Scalar(cell.text, place, notation=column.notation or PLAIN, fault=cell.fault)
        notation = column.notation or PLAIN
        if own := self.unit_beside(row, self.unit_columns.get(number, 0), measure.kind):
            factor = own.factor if own.factor != 1 or notation.unit else notation.factor
            notation = replace(notation, unit=own.unit, factor=factor)
        notation = cell_notation(cell, notation, measure.kind)
        return Scalar(self.header.in_own_words(cell.text), place, notation=notation, fault=cell.fault)

    def unit_beside(self, row: Row, number: int, kind: str) -> Notation | None:
        """The unit for this kind of number that a cell holds, if that is all that it holds."""
        if number not in row.cells:
            return None
        notation = notation_of(tidy(self.header.in_own_words(row.text(number)[:LONGEST_HEADER])), kind)
        return notation if notation and notation.unit else None

    def items(self) -> list[Item]:
        items = []
        for row in self.rows:
            cells = {column.field: self.scalar(row, number, column) for number, column in self.columns.items()}
            items.append(Item(row, {name: value for name, value in cells.items() if value}))
        return items

    def number(self, item: Item, name: str) -> float | None:
        """The value of a field that holds numbers, in the field's own unit."""
        slot = fields_of(self.model).get(name)
        return number_of(item.values[name], slot.measure) if slot and slot.measure and name in item.values else None

    def note(self, note: Phrase) -> None:
        if note not in self.notes:
            self.notes.append(note)

    def warn(self, message: Msg, place: Place) -> None:
        self.reading.warn(self.path, message, place)

    def shown(self, column: int | str) -> str:
        """The header, fit for a message."""
        return shown(self.title(column))


def number_of(value: Scalar, measure: Measure) -> float:
    """Raises `Unreadable` with the cell's place."""
    if value.fault:
        raise Unreadable(value.fault, value.place)
    try:
        return quantity(value.text, measure, value.notation)
    except Unreadable as error:
        raise Unreadable(error.message, value.place) from None

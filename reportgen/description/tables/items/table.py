"""An opened table of equipment, and its rows as items that can still be joined and nested."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace
from datetime import date

from reportgen.description.models import Model
from reportgen.description.models.base import Measure
from reportgen.description.nodes import PLAIN, Notation, Scalar
from reportgen.description.reading import Unreadable
from reportgen.description.tables.body import DecimalSign, is_no_value, rough_number
from reportgen.description.tables.grid import SheetRow
from reportgen.description.tables.headers import LONGEST_HEADER, cell_notation, notation_of
from reportgen.description.tables.items.fields import fields_of
from reportgen.description.tables.schema import ColumnField
from reportgen.description.tables.table import AnyColumn, SourceTable
from reportgen.description.values.numbers import tidy
from reportgen.description.values.quantities import quantity


def name_key(text: str) -> str:
    """The same for `Valve`, `VALVE` and `valve.`, which in one table are one thing."""
    return tidy(text).rstrip(".")


@dataclass(eq=False)
class Item:
    """A row's filled cells by their fields."""

    row: SheetRow
    values: dict[str, Scalar]
    parts: list[Item] = field(default_factory=list)
    # Of a task: the services, intervals or months that it stands under.
    marks: list[Scalar] = field(default_factory=list)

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
class ItemTable(SourceTable):
    """A table whose rows are items of this `model`."""

    model: type[Model] = Model
    decimal: DecimalSign = ""
    # For a column of numbers, the column that gives the unit of each.
    unit_columns: dict[int, int] = field(default_factory=dict)

    @property
    def labels(self) -> list[int]:
        """The columns that name the rows."""
        return [number for number, column in self.fields.items() if column.key in ("id", "name")]

    @property
    def numeric(self) -> list[int]:
        return [number for number, column in self.fields.items() if column.kind]

    def take(self, column: AnyColumn, name: str) -> None:
        """Reads the column as this field, in the unit that it was found to have."""
        number, slot = self.find(column), fields_of(self.model)[name]
        self.fields[number] = replace(self.fields.get(number, ColumnField(name)), field=name, slot=slot, label="")

    def drop(self, *names: str) -> None:
        """Leaves these fields' columns unread, since they turned out to be something else."""
        self.fields = {number: column for number, column in self.fields.items() if column.field not in names}

    def numbers(self, column: AnyColumn) -> list[float | None] | None:
        """One for each row, None for an empty cell; or None when the column is not mostly one of numbers."""
        found = self.columns.get(self.find(column))
        if found is None or not found.mostly(lambda text: not math.isnan(rough_number(text))):
            return None
        return [None if math.isnan(number) else number for number in found.numbers]

    def scalar(self, row: SheetRow, number: int) -> Scalar | None:
        """None for an empty cell, and for a dash in place of a value."""
        cell, column = row.cells.get(number), self.fields[number]
        if cell is None or not cell.text or (is_no_value(cell.text) and column.key not in ("id", "name")):
            return None
        place, notation, kind = self.place(number, row), column.notation or PLAIN, column.kind
        if not kind:
            fault = None if cell.is_date and column.slot.type is date else cell.fault
            return Scalar(cell.text, place, notation=notation, fault=fault)
        if self.unit_columns and (own := self.unit_beside(row, self.unit_columns.get(number, 0), kind)):
            factor = own.factor if own.factor != 1 or notation.unit else notation.factor
            notation = replace(notation, unit=own.unit, factor=factor)
        text = cell.text if cell.text.isascii() else self.header.in_own_words(cell.text)
        return Scalar(text, place, notation=cell_notation(cell, notation, kind), fault=cell.fault)

    def unit_beside(self, row: SheetRow, number: int, kind: str) -> Notation | None:
        """The unit for this kind of number that a cell holds, if that is all that it holds."""
        if number not in row.cells:
            return None
        notation = notation_of(tidy(self.header.in_own_words(row.text(number)[:LONGEST_HEADER])), kind)
        return notation if notation and notation.unit else None

    def items(self) -> list[Item]:
        fields = [(number, column.field) for number, column in self.fields.items()]
        return [Item(row, {name: value for at, name in fields if (value := self.scalar(row, at))}) for row in self.rows]

    def number(self, item: Item, name: str) -> float | None:
        """The value of a field that holds numbers, in the field's own unit."""
        slot = fields_of(self.model).get(name)
        return number_of(item.values[name], slot.measure) if slot and slot.measure and name in item.values else None


def number_of(value: Scalar, measure: Measure) -> float:
    """Raises `Unreadable` with the cell's place."""
    if value.fault:
        raise Unreadable(value.fault, value.place)
    try:
        return quantity(value.text, measure, value.notation)
    except Unreadable as error:
        raise Unreadable(error.message, value.place) from None

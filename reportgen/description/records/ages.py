"""The ages in a table, typed as numbers or as dates, all in one unit."""

import re
from collections.abc import Callable, Iterable
from dataclasses import replace
from datetime import date, datetime
from typing import TypeVar

from reportgen.description import limits
from reportgen.description.models.base import Measure
from reportgen.description.nodes import Notation
from reportgen.description.reading import Unreadable, shown
from reportgen.description.tables import headers
from reportgen.description.tables.body import DecimalSign, date_reader, starts_as_number
from reportgen.description.tables.grid import Cell, SheetRow
from reportgen.description.tables.header_units import HeaderUnit, unit_called
from reportgen.description.tables.table import SheetColumn, SourceTable
from reportgen.description.values import units
from reportgen.description.values.numbers import is_bare_number, tidy
from reportgen.description.values.quantities import is_in_days, quantity
from reportgen.language import Msg

Value = TypeVar("Value")
_TIME = Measure("hours", 1e-9, 1e12, zero=True)
_COUNT = Measure("whole", 0, 10**9)
# Within the range and in no doubt, so a long log is spared the exact arithmetic.
_PLAIN_TIME = re.compile(r"[0-9]{1,11}(?:[.,](?:[0-9]{1,2}|[0-9]{4,9}))?")
_HAS_LETTER = re.compile(r"[^\W\deEеЕ]|:")
HOURS, DAYS, YEARS = HeaderUnit("h", "h"), HeaderUnit("d", "d"), HeaderUnit("year", "year")


class Ages:
    """Reads the cells of these columns in hours, or else in the unit of the first. `stated` is the life's `unit`."""

    def __init__(self, table: SourceTable, columns: list[SheetColumn], in_hours: bool, stated: str | None) -> None:
        self._table = table
        self.decimal = table.decimal_sign([column.number for column in columns])
        leading = next((column for column in columns if column.unit.is_known), columns[0])
        cells = [row.cells[leading.number] for row in table.rows if leading.number in row.cells]
        self._common = _agreed_unit(table, leading, cells, stated) if in_hours else _own_unit(leading, cells)
        self._wanted = "h" if in_hours else self._common.name
        self.label = "h" if self._wanted == "h" else self._common.typed or None
        self._notations = {column.number: self._notation(column) for column in columns}
        own = self._notations[leading.number]
        self.is_in_days = bool(cells) and is_in_days(cells[0].text, headers.cell_notation(cells[0], own, "hours"))

    def age(self, cell: Cell, column: SheetColumn) -> float:
        notation, wanted = self._notations[column.number], self._wanted
        is_plain = notation.unit == (wanted or "") and notation.factor == 1 and not cell.unit
        if is_plain and _PLAIN_TIME.fullmatch(cell.text):
            return float(cell.text.replace(",", "."))
        if wanted is not None:
            hours = quantity(cell.text, _TIME, headers.cell_notation(cell, notation, "hours"))
            return hours / float(units.HOURS_IN[wanted])
        if not is_bare_number(cell.text[: limits.NUMBER_LENGTH]) and starts_as_number(cell.text):
            raise Unreadable(Msg("tables.unit_in_some", text=shown(cell.text)))
        notation = replace(notation, decimal=".") if cell.stored else notation
        return quantity(cell.text, replace(_TIME, kind="number"), notation)

    def _notation(self, column: SheetColumn) -> Notation:
        unit = column.unit if column.unit.name and self._common.name else self._common
        if column.unit.is_known and not column.unit.name and self._common.typed != column.unit.typed:
            raise self._table.refusal("logs.two_units", column, first=self._common.typed, second=column.unit.typed)
        return Notation(unit.name or "", unit.factor, self.decimal)


class DatedAges:
    """Reads dates as ages since a date of installation: in hours, or else in days; calendar years, in years."""

    def __init__(self, columns: Iterable[SheetColumn], in_hours: bool) -> None:
        columns = list(columns)
        self._are_years = all(column.content in ("years", "empty") for column in columns)
        unit = YEARS if self._are_years else DAYS
        self.label = "h" if in_hours else unit.typed
        self._per_day = 24 if in_hours else 1
        self._per_year = 8760 if in_hours else 1
        self._read = date_reader(text for column in columns for text in column.values)

    def day(self, cell: Cell) -> date:
        return date(int(cell.text[:4]), 1, 1) if self._are_years else self._read(cell.text).date()

    def moment(self, cell: Cell) -> float:
        """With its time of day, as an age since a day long past."""
        return (self._read(cell.text) - datetime.min).total_seconds() / 86_400 * self._per_day

    def age(self, installed: date, day: date) -> float:
        if not self._are_years:
            return float((day - installed).days * self._per_day)
        part_of_year = (day - date(day.year, 1, 1)).days / 365
        return (day.year - installed.year + part_of_year) * self._per_year


def read_cell(table: SourceTable, row: SheetRow, column: SheetColumn, read: Callable[[Cell], Value]) -> Value | None:
    """None when it cannot be read, which is reported."""
    cell = row.cells.get(column.number) or Cell("", fault=Msg("tables.empty_cell"))
    try:
        if cell.fault and not (cell.is_date and column.content == "dates"):
            raise Unreadable(cell.fault)
        return read(cell)
    except Unreadable as error:
        table.error(error.message, row, column)
        return None


def count_in(cell: Cell, decimal: DecimalSign) -> int:
    return int(quantity(cell.text, _COUNT, Notation(decimal="." if cell.stored else decimal)))


def _has_own_unit(cell: Cell) -> bool:
    return bool(_HAS_LETTER.search(cell.text) and starts_as_number(cell.text)) or unit_called(cell.unit) is not None


def _own_unit(column: SheetColumn, cells: list[Cell]) -> HeaderUnit:
    """When every cell has a unit of its own, they are all turned into hours."""
    return HOURS if not column.unit.typed and all(map(_has_own_unit, cells)) else column.unit


def _agreed_unit(table: SourceTable, column: SheetColumn, cells: list[Cell], stated: str | None) -> HeaderUnit:
    own = column.unit
    if stated and own.name and own.name != stated:
        raise table.refusal("tables.units_differ", column, header=own.typed, stated=stated)
    if stated and own.typed and not own.name:
        table.warn("tables.unit_overridden", column, header=own.typed, stated=stated)
    if not (stated or own.name or any(map(_has_own_unit, cells))):
        raise Unreadable(Msg("tables.records_need_unit"))
    return replace(own, name=stated or own.name)


def stated_unit(typed: str) -> str:
    """The name of the unit of time that a life's `unit` gives."""
    if name := units.time_unit(tidy(typed)):
        return name
    raise Unreadable(Msg("tables.not_time_unit", text=shown(typed)))

"""The ages in a table, typed as numbers or as dates, all in one unit."""

import re
from collections.abc import Iterable
from dataclasses import replace
from datetime import date

from reportgen.description import limits
from reportgen.description.models.base import Measure
from reportgen.description.nodes import Notation
from reportgen.description.reading import Unreadable, shown
from reportgen.description.records.table import Column, Table
from reportgen.description.records.time_units import TimeUnit, unit_called
from reportgen.description.tables import headers
from reportgen.description.tables.body import decimal_of, starts_as_number, warn_of_thousands
from reportgen.description.tables.grid import Cell
from reportgen.description.values import units
from reportgen.description.values.dates import read_date
from reportgen.description.values.numbers import is_bare_number, tidy
from reportgen.description.values.quantities import is_in_days, quantity
from reportgen.language import Msg

_TIME = Measure("hours", 1e-9, 1e12, zero=True)
_COUNT = Measure("whole", 0, 10**9)
# Within the range and in no doubt, so a long log is spared the exact arithmetic.
_PLAIN_TIME = re.compile(r"[0-9]{1,11}(?:[.,](?:[0-9]{1,2}|[0-9]{4,9}))?")
_SLASHED = re.compile(r"([0-9]{1,2})[/-]([0-9]{1,2})[/-]([0-9]{4})(?: .*)?")
_SHORT_YEAR = re.compile(r"([0-9]{1,2}(?:\.[0-9]{2}\.|[ -][^\W\d]{3,}[ -]))([0-9]{2})")
_HAS_LETTER = re.compile(r"[^\W\deEеЕ]|:")
HOURS, DAYS, YEARS = TimeUnit("h", "h"), TimeUnit("d", "d"), TimeUnit("year", "year")


class Ages:
    """Reads the cells of these columns in hours, or else in the unit of the first. `stated` is the life's `unit`."""

    def __init__(self, table: Table, columns: list[Column], in_hours: bool, stated: str | None) -> None:
        self._table = table
        numbers = [column.number for column in columns]
        self.decimal = decimal_of(table.sheet, table.rows, numbers)
        warn_of_thousands(table.reading, table.path, table.sheet, table.rows, numbers)
        leading = next((column for column in columns if column.unit.is_known), columns[0])
        cells = [row.cells[leading.number] for row in table.rows if leading.number in row.cells]
        self._common = _agreed_unit(table, leading, cells, stated) if in_hours else _own_unit(leading, cells)
        self._wanted = "h" if in_hours else self._common.name
        self.label = "h" if self._wanted == "h" else self._common.typed or None
        self._notations = {column.number: self._notation(column) for column in columns}
        own = self._notations[leading.number]
        self.is_in_days = bool(cells) and is_in_days(cells[0].text, headers.cell_notation(cells[0], own, "hours"))

    def age(self, cell: Cell, column: Column) -> float:
        notation, wanted = self._notations[column.number], self._wanted
        is_plain = notation.unit == (wanted or "") and notation.factor == 1 and not cell.unit
        if is_plain and _PLAIN_TIME.fullmatch(cell.text):
            return float(cell.text.replace(",", "."))
        if wanted is not None:
            return quantity(cell.text, _TIME, headers.cell_notation(cell, notation, "hours")) / float(
                units.HOURS_IN[wanted]
            )
        if not is_bare_number(cell.text[: limits.NUMBER_LENGTH]) and starts_as_number(cell.text):
            raise Unreadable(Msg("tables.unit_in_some", text=shown(cell.text)))
        return quantity(
            cell.text, replace(_TIME, kind="number"), replace(notation, decimal=".") if cell.stored else notation
        )

    def _notation(self, column: Column) -> Notation:
        unit = column.unit if column.unit.name and self._common.name else self._common
        if column.unit.is_known and not column.unit.name and self._common.typed != column.unit.typed:
            message = Msg("logs.two_units", first=self._common.typed, second=column.unit.typed)
            raise Unreadable(message, self._table.place(column))
        return Notation(unit.name or "", unit.factor, self.decimal)


class Dates:
    """Reads dates as ages since a date of installation: in hours, or else in days; calendar years, in years."""

    def __init__(self, columns: Iterable[Column], in_hours: bool) -> None:
        columns = list(columns)
        self._are_years = all(column.content in ("years", "empty") for column in columns)
        unit = YEARS if self._are_years else DAYS
        self.label = "h" if in_hours else unit.typed
        self._per_day = 24 if in_hours else 1
        self._per_year = 8760 if in_hours else 1
        # One date such as 25/03/2020 settles the order of day and month for the whole table.
        slashed = [match for column in columns for text in column.values if (match := _SLASHED.fullmatch(text))]
        self._day_places = [place for place in (1, 2) if any(int(match[place]) > 12 for match in slashed)]

    def day(self, cell: Cell) -> date:
        if self._are_years:
            return date(int(cell.text[:4]), 1, 1)
        match = _SLASHED.fullmatch(cell.text)
        if match and len(self._day_places) == 1:
            day, month = (match[1], match[2]) if self._day_places == [1] else (match[2], match[1])
            return read_date(f"{match[3]}-{month}-{day}")
        if match := _SHORT_YEAR.fullmatch(cell.text):
            # As spreadsheets read it: 69 to 99 are of the last century.
            return read_date(f"{match[1]}{19 if int(match[2]) > 68 else 20}{match[2]}")
        return read_date(cell.text)

    def age(self, installed: date, day: date) -> float:
        if not self._are_years:
            return float((day - installed).days * self._per_day)
        part_of_year = (day - date(day.year, 1, 1)).days / 365
        return (day.year - installed.year + part_of_year) * self._per_year


def count_in(cell: Cell, decimal: str) -> int:
    return int(
        quantity(cell.text, _COUNT, Notation(decimal="." if cell.stored or decimal == "." else "," if decimal else ""))
    )


def _has_own_unit(cell: Cell) -> bool:
    return bool(_HAS_LETTER.search(cell.text) and starts_as_number(cell.text)) or unit_called(cell.unit) is not None


def _own_unit(column: Column, cells: list[Cell]) -> TimeUnit:
    """When every cell has a unit of its own, they are all turned into hours."""
    return HOURS if not column.unit.typed and all(map(_has_own_unit, cells)) else column.unit


def _agreed_unit(table: Table, column: Column, cells: list[Cell], stated: str | None) -> TimeUnit:
    own, place = column.unit, table.place(column)
    if stated and own.name and own.name != stated:
        raise Unreadable(Msg("tables.units_differ", header=own.typed, stated=stated), place)
    if stated and own.typed and not own.name:
        table.warn(Msg("tables.unit_overridden", header=own.typed, stated=stated), column)
    if not (stated or own.name or any(map(_has_own_unit, cells))):
        raise Unreadable(Msg("tables.records_need_unit"))
    return replace(own, name=stated or own.name)


def stated_unit(typed: str) -> str:
    """The name of the unit of time that a life's `unit` gives."""
    if name := units.time_unit(tidy(typed)):
        return name
    raise Unreadable(Msg("tables.not_time_unit", text=shown(typed)))

"""Failure records: operating times, each ended by a failure or still running."""

import math
import os
import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Literal

from reportgen.description import limits
from reportgen.description.files import read_bytes
from reportgen.description.models import Records
from reportgen.description.models.base import Measure
from reportgen.description.nodes import Notation
from reportgen.description.reading import Reading, Unreadable, shown
from reportgen.description.tables.body import data_rows, decimal_of, name_ignored, starts_as_number
from reportgen.description.tables.grid import HEAD_ROWS, Cell, Row, Sheet
from reportgen.description.tables.opening import open_named, open_sheet, split_sheet
from reportgen.description.tables.record_columns import (
    RecordHeader,
    TimeUnit,
    find_record_header,
    record_merit,
    time_unit_of,
    unit_in_row,
)
from reportgen.description.values import units, words
from reportgen.description.values.numbers import is_bare_number, tidy
from reportgen.description.values.quantities import quantity
from reportgen.language import Msg
from reportgen.problems import FieldPath, InputError, Place, Problem

_TIME = Measure("hours", 1e-9, 1e12, zero=True)
# Within the range and in no doubt, so a long log is spared the exact arithmetic.
_PLAIN_TIME = re.compile(r"[0-9]{1,11}(?:[.,](?:[0-9]{1,2}|[0-9]{4,9}))?")
_COUNT = Measure("whole", 0, 10**9)
_EMPTY = Cell("", fault=Msg("tables.empty_cell"))
_FAILED = frozenset(("f", "failed", "failure", "fail", "broken", "відмова", "відмовив", "відмовила"))
_RUNNING = frozenset(
    ("s", "c", "suspended", "suspension", "censored", "running", "working", "ok", "працює", "справний", "справна")
)
# To some a cross or a plus marks a failure, and to others a unit that still runs.
_YES, _NO = words.YES - {"+", "x", "х", "on"}, words.NO - {"-", "off"}


def read_records(path: str | os.PathLike[str]) -> tuple[Records, tuple[Problem, ...]]:
    """A table of records in its own unit, with the warnings. Raises `InputError` with every problem found."""
    file, wanted = split_sheet(os.fspath(path))
    reading = Reading(Path(file))
    try:
        sheet = open_sheet(read_bytes(reading.path, reading.path.name, limits.TABLE_BYTES), file, wanted, record_merit)
        table = _table(reading, (), sheet)
        unit = table.unit
        if not unit.typed and not any(
            is_bare_number(row.text(table.time)[: limits.NUMBER_LENGTH]) for row in table.rows
        ):
            unit = TimeUnit("h", "h")
        records = table.records(reading.path.name, unit, unit.name)
    except Unreadable as error:
        raise InputError([*reading.problems, Problem("error", error.message, (), error.place or Place(file))]) from None
    return records, reading.finish().warnings


def records_in_hours(reading: Reading, typed: str, unit: str | None, path: FieldPath) -> Records | None:
    """The records that the life at `path` names. None when they cannot be read, which is reported."""
    here = (*path, "records")
    stated = units.time_unit(tidy(unit)) if unit else None
    if unit and not stated:
        reading.reject((*path, "unit"), Msg("tables.not_time_unit", text=shown(unit)))
    try:
        if reading.records_read > limits.TOTAL_RECORDS:
            raise Unreadable(Msg("limits.records", limit=limits.TOTAL_RECORDS))
        name, sheet = open_named(reading, typed, record_merit)
        reading.records_read += len(sheet.rows)
        if reading.records_read > limits.TOTAL_RECORDS:
            raise Unreadable(Msg("limits.records", limit=limits.TOTAL_RECORDS))
        table = _table(reading, here, sheet)
        if not reading.is_rejected((*path, "unit")):
            return table.records(name, _agreed_unit(table, stated), "h")
    except Unreadable as error:
        reading.error(here, error.message, error.place)
    reading.rejected.add(here)
    return None


@dataclass
class _Table:
    reading: Reading
    path: FieldPath
    sheet: Sheet
    head: list[Row]
    rows: list[Row]
    time: int
    unit: TimeUnit
    columns: dict[str, int]

    def records(self, name: str, unit: TimeUnit, wanted: str | None) -> Records:
        """With the times in the unit `wanted`; as they are typed when that is None."""
        decimal = decimal_of(self.sheet, self.rows, [self.time])
        notation = Notation(unit.name or "", unit.factor, decimal)
        read, used = [], []
        for row in self.rows:
            time = self._cell(row, self.time, lambda cell: _time(cell, notation, wanted))
            failed = self._failed(row)
            count: float = 1
            if "count" in self.columns and row.text(self.columns["count"]):
                count = self._cell(row, self.columns["count"], lambda cell: _count(cell, decimal))
            if time == 0 and failed and count:
                self.reading.error(self.path, Msg("tables.failed_at_zero"), self.sheet.place(row.number, self.time))
            # No units, or units that have not run yet, say nothing about the life.
            if (time != 0 or failed) and count != 0:
                used.append(row)
                read.append((time, bool(failed), count))
        if not used:
            raise Unreadable(Msg("tables.no_rows"), self.sheet.place(self.rows[0].number))
        name_ignored(self.reading, self.path, self.sheet, self.head, used, {self.time, *self.columns.values()})
        times, flags, counts = zip(*read, strict=True)
        label = "h" if wanted == "h" else unit.typed or None
        return Records.model_construct(name=name, times=times, failed=flags, counts=counts, unit=label)

    def _failed(self, row: Row) -> float:
        if "failed" in self.columns:
            return self._cell(row, self.columns["failed"], lambda cell: _has_failed(cell.text, yes=True))
        if "censored" in self.columns:
            return self._cell(row, self.columns["censored"], lambda cell: _has_failed(cell.text, yes=False))
        return True

    def _cell(self, row: Row, column: int, read: Callable[[Cell], float]) -> float:
        cell = row.cells.get(column, _EMPTY)
        try:
            if cell.fault:
                raise Unreadable(cell.fault)
            return read(cell)
        except Unreadable as error:
            self.reading.error(self.path, error.message, self.sheet.place(row.number, column))
            return math.nan


def _table(reading: Reading, path: FieldPath, sheet: Sheet) -> _Table:
    header = find_record_header(sheet)
    if header is None:
        raise Unreadable(Msg("tables.no_times"), sheet.place(sheet.rows[0].number, 1))
    if header.row is None:
        if wide := next((row for row in sheet.rows if len(row.cells) > 1), None):
            raise Unreadable(Msg("tables.records_need_header"), sheet.place(wide.number, 1))
        blank = Row(sheet.rows[0].number - 1, {header.time: Cell("")}, sheet.rows[0].width)
        return _Table(
            reading, path, sheet, [blank], data_rows(sheet, blank, sheet.rows, (), ()), header.time, TimeUnit(), {}
        )
    marks = sorted(header.roles.get("failed", []) + header.roles.get("censored", []))
    for role, numbers in (("failed", marks), ("count", header.roles.get("count", []))):
        if len(numbers) > 1:
            message = Msg("tables.column_twice", key=role, first=numbers[0])
            raise Unreadable(message, sheet.place(header.row.number, numbers[1]))
    columns = {role: numbers[0] for role, numbers in header.roles.items() if role not in ("time", "label")}
    head, unit = [header.row], time_unit_of(header.row.text(header.time))
    if (below := unit_in_row(header.below[0], header.time)) and (not unit.typed or unit.name == below.name):
        head, unit = [header.row, header.below[0]], below
    rows = data_rows(sheet, header.row, header.below[len(head) - 1 :], (), ())
    _refuse_doubtful_times(sheet, header, header.row, rows)
    if not marks:
        _refuse_unnamed_marks(sheet, header, header.row, rows)
    return _Table(reading, path, sheet, head, rows, header.time, unit, columns)


def _refuse_doubtful_times(sheet: Sheet, header: RecordHeader, head: Row, rows: list[Row]) -> None:
    named = header.roles.get("time", [header.time])
    if header.time not in named:
        message = Msg("tables.which_times", text=shown(head.text(header.time)), other=shown(head.text(named[0])))
        raise Unreadable(message, sheet.place(head.number, header.time))
    is_unknown_pair = head.width == 2 and not any(2 in numbers for numbers in header.roles.values())
    seconds = {row.text(2) for row in rows}
    if sheet.separator == "," and is_unknown_pair and "".join(seconds).isdigit() and not seconds <= {"", "0", "1"}:
        raise Unreadable(Msg("tables.comma_or_column", text=shown(head.text(2))), sheet.place(head.number, 2))


def _refuse_unnamed_marks(sheet: Sheet, header: RecordHeader, head: Row, rows: list[Row]) -> None:
    """To ignore the column that marks failures would count every running unit as failed."""
    marks = words.YES | words.NO | _FAILED | _RUNNING | {""}
    known = {header.time, *header.roles.get("count", ()), *header.roles.get("label", ())}
    for column in sorted({column for row in rows[:HEAD_ROWS] for column in row.cells} - known):
        if all(row.text(column).casefold() in marks for row in rows):
            message = Msg("tables.unnamed_marks", text=shown(head.text(column)))
            raise Unreadable(message, sheet.place(head.number, column))


def _agreed_unit(table: _Table, stated: str | None) -> TimeUnit:
    own, place = table.unit, table.sheet.place(max(table.head[0].number, 1), table.time)
    if stated and own.name and own.name != stated:
        raise Unreadable(Msg("tables.units_differ", header=own.typed, stated=stated), place)
    if stated and own.typed and not own.name:
        table.reading.warn(table.path, Msg("tables.unit_overridden", header=own.typed, stated=stated), place)
    texts = (row.text(table.time)[: limits.NUMBER_LENGTH] for row in table.rows)
    if not (stated or own.name) and all(map(is_bare_number, texts)):
        raise Unreadable(Msg("tables.records_need_unit"))
    return replace(own, name=stated or own.name)


def _time(cell: Cell, notation: Notation, wanted: str | None) -> float:
    if notation.unit == (wanted or "") and notation.factor == 1 and _PLAIN_TIME.fullmatch(cell.text):
        return float(cell.text.replace(",", "."))
    notation = replace(notation, decimal=".") if cell.stored else notation
    if wanted is None:
        if not is_bare_number(cell.text[: limits.NUMBER_LENGTH]) and starts_as_number(cell.text):
            raise Unreadable(Msg("tables.unit_in_some", text=shown(cell.text)))
        return quantity(cell.text, replace(_TIME, kind="number"), notation)
    return quantity(cell.text, _TIME, notation) / float(units.HOURS_IN[wanted])


def _count(cell: Cell, decimal: Literal["", ".", ","]) -> float:
    return quantity(cell.text, _COUNT, Notation(decimal="." if cell.stored else decimal))


def _has_failed(text: str, yes: bool) -> bool:
    """`yes` is what a 1 in this column says."""
    word = re.sub(r"[.,]0+$", "", text.casefold())
    if word in _FAILED or word in _RUNNING:
        return word in _FAILED
    if word not in _YES and word not in _NO:
        raise Unreadable(Msg("tables.not_mark", text=shown(text)))
    return (word in _YES) == yes

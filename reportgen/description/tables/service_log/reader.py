"""From the files of a service log to one frame."""

import os
import posixpath
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike, NDArray

from reportgen.description import limits
from reportgen.description.files import relative_name
from reportgen.description.nodes import ListNode, Node
from reportgen.description.reading import LoadContext, Unreadable
from reportgen.description.tables.body import filled_rows
from reportgen.description.tables.grid import TABLE_SUFFIXES, Cell, SheetRow
from reportgen.description.tables.long_tables import CodedColumn, Indexes, row_at, whole_columns
from reportgen.description.tables.pipeline import open_table
from reportgen.description.tables.service_log.columns import EMPTY, METERS, LogSchema, settle_fields, values_of
from reportgen.description.tables.source import TableSource, source_of
from reportgen.description.tables.table import SourceTable
from reportgen.description.tables.totals import is_called_total
from reportgen.language import Msg
from reportgen.problems import FieldPath, Place

Mask = NDArray[np.bool_]
# For each field, the index of each row's value among the distinct ones, and those.
Coded = dict[str, tuple[Indexes, list[Any]]]
# Further texts that cannot be read in one column, for one reason, are counted with the last of these.
_MOST_QUOTED = 3
_MOST_ODD_ROWS = 20_000


@dataclass
class ServiceLog:
    """`frame` has a row for each record, in the order of the files, and always the columns of `EMPTY`.

    Words are categories, with "" for none; numbers are NaN, and `position` 0, where none is given. `file` is an index
    into `files`, and `line` the row there. `repeats` counts the rows that were left out for standing twice.
    """

    path: FieldPath
    frame: pd.DataFrame = field(default_factory=pd.DataFrame)
    files: tuple[str, ...] = ()
    folders: tuple[str, ...] = ()
    repeats: int = 0
    # For each file, the place of each field's header.
    headers: list[dict[str, Place]] = field(default_factory=list, repr=False)

    def place(self, label: int, name: str) -> Place:
        """Of a row's cell under this field; of the row, if its file has no such column."""
        places, line = self.headers[int(self.frame["file"].iloc[label])], int(self.frame["line"].iloc[label])
        return replace(places.get(name, places[""]), line=line)

    def reject(self, reading: LoadContext, rows: ArrayLike, name: str, message: Msg) -> None:
        """One error for these rows, given as a mask or as labels, in each of the first files that they are in."""
        labels = np.flatnonzero(rows) if np.asarray(rows).dtype == bool else np.sort(np.asarray(rows, np.intp))
        files, lines = (self.frame[each].to_numpy()[labels] for each in ("file", "line"))
        for file in np.unique(files)[:_MOST_QUOTED]:
            place = self.place(int(labels[files == file][0]), name)
            reading.reject_rows(self.path, message, place, lines[files == file].tolist())


def read_log(reading: LoadContext, node: Node, path: FieldPath = ("log",)) -> ServiceLog:
    """From a table, a folder of them, or a list of both. A row that cannot be read is reported and left out."""
    log, parts = ServiceLog(path), []
    for source, place in _sources(reading, node, log):
        try:
            table = open_table(reading, path, source, LogSchema(), head_only=True)
            parts.append(_read(table))
        except Unreadable as error:
            reading.reject(path, error.message, error.place or place)
            continue
        log.files += (table.name,)
        read = {each.field: table.place(at) for at, each in table.fields.items() if at not in table.selection.constants}
        log.headers.append({"": table.place(0), **read})
    lines = [lines for lines, _ in parts]
    frame = pd.DataFrame({name: _joined(name, [coded[name] for _, coded in parts]) for name in EMPTY}, copy=False)
    frame["file"] = np.repeat(np.arange(len(parts)), list(map(len, lines)))
    frame["line"] = np.concatenate([np.empty(0, np.intp), *lines])
    # Few rows share all of these, so only those are compared in full.
    alike = frame[frame.duplicated(["asset", "date", "item"], keep=False)]
    twice = alike.index[alike.duplicated(list(EMPTY))]
    log.frame, log.repeats = frame.drop(twice).reset_index(drop=True) if len(twice) else frame, len(twice)
    return log


def _sources(reading: LoadContext, node: Node, log: ServiceLog) -> Iterator[tuple[TableSource, Place]]:
    for item in node.items if isinstance(node, ListNode) else [node]:
        try:
            source = source_of(reading, item, log.path)
            name = relative_name(reading, source.path)
            folder = reading.path.parent / name
            files = sorted(filter(_is_table, folder.iterdir())) if _is_open_folder(folder) else None
            if files and len(files) > limits.LOG_FILES:
                raise Unreadable(Msg("limits.items", count=len(files), limit=limits.LOG_FILES))
        except Unreadable as error:
            reading.reject(log.path, error.message, error.place or item.place)
            continue
        if files is None:
            yield source, item.place
        else:
            log.folders += (name,)
            paths = (posixpath.join(source.path, each.name) for each in files)
            yield from ((replace(source, path=path, folder=source.path), item.place) for path in paths)


def _is_open_folder(folder: Path) -> bool:
    return os.access(folder, os.R_OK | os.X_OK) and folder.is_dir()


def _is_table(file: Path) -> bool:
    """A spreadsheet keeps a hidden file, or one that begins with `~$`, beside each that is open."""
    return file.suffix.lower() in TABLE_SUFFIXES and not file.name.startswith((".", "~$")) and file.is_file()


def _read(table: SourceTable) -> tuple[Indexes, Coded]:
    lines, columns = whole_columns(table)
    settle_fields(table, columns)
    nothing = np.zeros(len(lines), np.intp)
    columns |= {at: CodedColumn(nothing, [value.text]) for at, value in table.selection.constants.items()}
    coded: Coded = {name: (nothing, [empty]) for name, empty in EMPTY.items()}
    faults = {}
    for at, column in table.fields.items():
        values, faults[at] = values_of(table, columns, at)
        coded[column.field] = columns[at].codes, values
    kept = _data_rows(table, lines, columns, coded)
    for at in table.selection.filters:
        wanted = table.wanted(at, map(str.strip, columns[at].texts))
        kept &= np.array([text.strip() in wanted for text in columns[at].texts], bool)[columns[at].codes]
    for name, message, bad in (*_unreadable(table, columns, faults, kept), *_incomplete(coded)):
        if (bad := bad & kept).any():
            place = table.place(name, SheetRow(int(lines[bad][0]), {}))
            table.reading.reject_rows(table.path, message, place, lines[bad].tolist())
            kept &= ~bad
    table.finish({at: Msg(f"input_tables.as_{each.field}") for at, each in table.fields.items()}, count=int(kept.sum()))
    return lines[kept], {name: (codes[kept], values) for name, (codes, values) in coded.items()}


def _data_rows(table: SourceTable, lines: Indexes, columns: dict[int, CodedColumn], coded: Coded) -> Mask:
    """Only a row with no date or no event can be empty, a heading or a total. The table is left with those."""
    own = {at: column for at, column in columns.items() if at not in table.selection.constants}
    odd = np.flatnonzero(_lacks(coded, "date") | _lacks(coded, "event"))[:_MOST_ODD_ROWS]
    rows = {int(index): row_at(own, int(index), int(lines[index])) for index in odd}
    filled = filled_rows(table.header.titles, [row for row in rows.values() if row.cells], (), lambda row: False)
    data = {row.number for row in filled if not is_called_total(row, (), is_last=False)}
    others = {index: row for index, row in rows.items() if row.number not in data}
    above = [row for row in table.sheet.rows if row.number <= table.header.rows[-1].number]
    table.sheet = replace(table.sheet, rows=[*above, *(row for row in others.values() if row.cells)], text="")
    table.all_rows = [SheetRow(0, {at: Cell("") for at, column in own.items() if any(map(str.strip, column.texts))})]
    table.columns = {at: table.column(at, []) for at in table.header.titles.cells}
    kept = np.ones(len(lines), bool)
    kept[list(others)] = False
    return kept


def _unreadable(
    table: SourceTable, columns: dict[int, CodedColumn], faults: dict[int, dict[int, Msg]], kept: Mask
) -> Iterator[tuple[str, Msg, Mask]]:
    for at in filter(faults.get, faults):
        by_cause: dict[str, list[int]] = {}
        for code in np.intersect1d(columns[at].codes[kept], list(faults[at])).tolist():
            by_cause.setdefault(faults[at][code].key, []).append(code)
        for codes in by_cause.values():
            for group in filter(None, [*([code] for code in codes[: _MOST_QUOTED - 1]), codes[_MOST_QUOTED - 1 :]]):
                yield table.fields[at].field, faults[at][group[0]], np.isin(columns[at].codes, group)


def _incomplete(coded: Coded) -> Iterator[tuple[str, Msg, Mask]]:
    for name in ("asset", "date", "event"):
        yield name, Msg("tables.empty_cell"), _lacks(coded, name)
    codes, events = coded["event"]
    of_meters = np.isin(events, ("meter", "meter_reset"))[codes]
    yield "item", Msg("logs.no_item"), ~of_meters & _lacks(coded, "item")
    yield "event", Msg("logs.no_meter"), of_meters & np.all([_lacks(coded, name) for name in METERS], axis=0)
    is_reading = np.isin(events, "reading")[codes]
    yield "value", Msg("logs.no_value"), is_reading & _lacks(coded, "value") & _lacks(coded, "result")


def _lacks(coded: Coded, name: str) -> Mask:
    codes, values = coded[name]
    distinct = np.array(values, object if EMPTY[name] == "" else type(EMPTY[name]))
    lacking: Mask = np.isnan(distinct) if distinct.dtype == float else distinct == EMPTY[name]
    return lacking[codes]


def _joined(name: str, parts: list[tuple[Indexes, list[Any]]]) -> Any:
    if EMPTY[name] != "":
        kind = type(EMPTY[name])
        column = np.concatenate([np.empty(0, kind), *(np.array(values, kind)[codes] for codes, values in parts)])
        return column.astype("datetime64[s]") if name == "date" else column
    known = {"": 0}
    coded = [np.array([known.setdefault(each, len(known)) for each in values], int)[codes] for codes, values in parts]
    return pd.Categorical.from_codes(np.concatenate([np.empty(0, int), *coded]), pd.Index(list(known)))

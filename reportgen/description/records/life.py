"""Opens the table that a life names, or that `reportgen fit` is given."""

import os
from collections.abc import Callable, Collection
from functools import partial
from pathlib import Path
from typing import Any, TypeVar

from reportgen.description import limits
from reportgen.description.files import read_bytes
from reportgen.description.models import Origin, Readings, Records
from reportgen.description.reading import LoadContext, Unreadable
from reportgen.description.records import names, readings
from reportgen.description.records.ages import stated_unit
from reportgen.description.records.header import record_merit
from reportgen.description.records.reader import Options, records_of
from reportgen.description.records.table import Table, open_table
from reportgen.description.slots import RECORD_OPTIONS, TABLE_OPTIONS
from reportgen.description.tables.opening import open_named, open_sheet, split_sheet
from reportgen.description.tables.source import TableSource, source_beside
from reportgen.language import Join, Msg
from reportgen.problems import FieldPath, InputError, Place, Problem

Content = TypeVar("Content")
Source = str | os.PathLike[str] | TableSource


def read_records(source: Source, options: Options | None = None) -> tuple[Records, Origin]:
    """A table of records in its own unit; the origin has the warnings. Raises `InputError` with every problem."""
    return _read_alone(source, names.FIELDS, lambda table: records_of(table, options or Options(), in_hours=False))


def read_readings(source: Source) -> tuple[Readings, Origin]:
    """Likewise for readings of wear."""
    return _read_alone(source, readings.FIELDS, lambda table: readings.readings_of(table, None, in_hours=False))


def read_observations(reading: LoadContext, values: dict[str, Any], path: FieldPath) -> None:
    """In the values of the life at `path`, replaces the path of a table and its options by its content, in hours."""
    table_options = {name: values.pop(name) for name in TABLE_OPTIONS if name in values}
    options = {name: values.pop(name) for name in RECORD_OPTIONS if name in values}
    given = [key for key in ("records", "readings") if key in values]
    if "records" not in given:
        for name in options.keys() - {"unit"} | (set() if given else table_options.keys()):
            reading.reject_once((*path, name), Msg("rules.needs", keys="records"))
    if not given:
        if "unit" in options:
            reading.reject_once((*path, "unit"), Msg("rules.unit_without_records"))
        return
    key, nodes = given[0], {name: values.pop(name) for name in given}
    values.setdefault("distribution", "auto")
    if given[1:]:
        reading.reject((*path, given[1]), Msg("rules.one_of", keys=Join(given)))
    if options.get("unit"):
        try:
            options["unit"] = stated_unit(options["unit"])
        except Unreadable as error:
            reading.reject((*path, "unit"), error.message)
    try:
        table = _open(reading, source_beside(reading, nodes | table_options, key, path), key, (*path, key))
        if not any(reading.is_rejected((*path, name)) for name in options):
            if key == "records":
                values[key] = records_of(table, Options(**options), in_hours=True)
            else:
                values[key] = readings.readings_of(table, options.get("unit"), in_hours=True)
    except Unreadable as error:
        reading.error((*path, key), error.message, error.place)
    if values.get(key) is None:
        reading.rejected.add((*path, key))


def _open(reading: LoadContext, source: TableSource, key: str, path: FieldPath) -> Table:
    too_many = Unreadable(Msg("limits.records", limit=limits.TOTAL_RECORDS))
    if reading.records_read > limits.TOTAL_RECORDS:
        raise too_many
    name, sheet = open_named(reading, source.path, partial(record_merit, source))
    reading.records_read += len(sheet.rows)
    if reading.records_read > limits.TOTAL_RECORDS:
        raise too_many
    return open_table(reading, path, name, sheet, source, names.FIELDS if key == "records" else readings.FIELDS)


def _read_alone(
    source: Source, fields: Collection[str], read: Callable[[Table], Content | None]
) -> tuple[Content, Origin]:
    if not isinstance(source, TableSource):
        source = TableSource(os.fspath(source), key="")
    file, wanted = split_sheet(source.path)
    reading = LoadContext(Path(file))
    try:
        data = read_bytes(reading.path, reading.path.name, limits.TABLE_BYTES)
        sheet = open_sheet(data, file, wanted, partial(record_merit, source))
        content = read(open_table(reading, (), reading.path.name, sheet, source, fields))
    except Unreadable as error:
        raise InputError([*reading.problems, Problem("error", error.message, (), error.place or Place(file))]) from None
    origin = reading.finish()
    assert content is not None
    return content, origin

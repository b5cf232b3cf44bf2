"""Opens the table that a life names, or that `reportgen fit` is given."""

import os
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

from reportgen.description import limits
from reportgen.description.models import Origin, Readings, Records
from reportgen.description.reading import LoadContext, Unreadable
from reportgen.description.records import readings
from reportgen.description.records.ages import stated_unit
from reportgen.description.records.reader import Options, records_of
from reportgen.description.records.schema import FIELDS, RecordSchema, has_number
from reportgen.description.slots import RECORD_OPTIONS, TABLE_OPTIONS
from reportgen.description.tables.pipeline import open_table
from reportgen.description.tables.source import TableSource, source_beside, split_sheet
from reportgen.description.tables.table import SourceTable
from reportgen.language import Join, Msg
from reportgen.problems import FieldPath, Place

Content = TypeVar("Content")
Source = str | os.PathLike[str] | TableSource


def read_records(source: Source, options: Options | None = None) -> tuple[Records, Origin]:
    """A table of records in its own unit; the origin has the warnings. Raises `InputError` with every problem."""
    return _read_alone(source, FIELDS, lambda table: records_of(table, options or Options(), in_hours=False))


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
        fields = FIELDS if key == "records" else readings.FIELDS
        table = _open(reading, source_beside(reading, nodes | table_options, key, path), fields, (*path, key))
        if not any(reading.is_rejected((*path, name)) for name in options):
            if key == "records":
                values[key] = records_of(table, Options(**options), in_hours=True)
            else:
                values[key] = readings.readings_of(table, options.get("unit"), in_hours=True)
    except Unreadable as error:
        reading.error((*path, key), error.message, error.place)
    if values.get(key) is None:
        reading.rejected.add((*path, key))


def _open(reading: LoadContext, source: TableSource, fields: tuple[str, ...], path: FieldPath) -> SourceTable:
    too_many = Unreadable(Msg("limits.records", limit=limits.TOTAL_RECORDS))
    if reading.records_read > limits.TOTAL_RECORDS:
        raise too_many
    table = open_table(reading, path, source, RecordSchema(fields))
    reading.records_read += len(table.sheet.rows)
    if reading.records_read > limits.TOTAL_RECORDS:
        raise too_many
    if not any(map(has_number, table.sheet.head())):
        raise table.refusal("tables.no_times", 1, table.sheet.rows[0])
    wide = next((row for row in table.rows if len(row.cells) > 1), None)
    if wide and table.rows[0] is table.sheet.rows[0] and not source.columns:
        raise table.refusal("tables.records_need_header", 1, wide)
    table.keep(table.data_rows())
    return table


def _read_alone(
    source: Source, fields: tuple[str, ...], read: Callable[[SourceTable], Content | None]
) -> tuple[Content, Origin]:
    if not isinstance(source, TableSource):
        source = TableSource(os.fspath(source), key="")
    file, content = split_sheet(source.path)[0], None
    reading = LoadContext(Path(file))
    try:
        content = read(_open(reading, source, fields, ()))
    except Unreadable as error:
        reading.error((), error.message, error.place or Place(file))
    origin = reading.finish()
    assert content is not None
    return content, origin

"""From the name of a file to an opened table, for every kind of table."""

import re
from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import TypeVar

from reportgen.description import limits
from reportgen.description.decoding import decode
from reportgen.description.files import read_bytes, read_named, relative_name
from reportgen.description.reading import LoadContext, Unreadable, shown
from reportgen.description.spelling import as_key
from reportgen.description.tables.delimited import read_delimited
from reportgen.description.tables.grid import Cell, Sheet, SheetRow
from reportgen.description.tables.header_rows import find_header
from reportgen.description.tables.schema import TableSchema
from reportgen.description.tables.selection import named_in, select
from reportgen.description.tables.source import TableSource, split_sheet
from reportgen.description.tables.table import SourceTable
from reportgen.description.tables.vocabulary import meanings, pattern
from reportgen.description.tables.workbooks import is_workbook, read_workbook
from reportgen.description.values.numbers import tidy
from reportgen.description.values.units import from_russian
from reportgen.language import Join, Msg
from reportgen.problems import FieldPath, Place

Value = TypeVar("Value")
_YEAR_OR_HOUR = re.compile(r"[0-9] ?год\b")


def open_table(
    reading: LoadContext, path: FieldPath, source: TableSource, schema: TableSchema, head_only: bool = False
) -> SourceTable:
    """Finds the sheet and the header, and applies the user's options. The kind then chooses its rows of data.

    With `head_only` a text file may be far longer, and the rows past its head are left in `sheet.text`.
    """
    options = (_by_field(source.columns, schema), _by_field(source.values, schema), _by_field(source.constants, schema))
    source = replace(source, columns=options[0], values=options[1], constants=options[2])
    name, sheet = _sheet(reading, source, schema, head_only)
    reading.in_tables |= {sheet.file, *(value.place for value in source.constants.values())}
    header = find_header(sheet, schema, source)
    selection = select(source, sheet, header, schema)
    below = [row for row in sheet.rows if row.number > header.rows[-1].number]
    for number, words in selection.meanings.items():
        _give_meanings(below, number, {tidy(word): meaning for word, meaning in words.items()})
    _settle_russian_years(below)
    return SourceTable(reading, path, source, name, sheet, header, selection, dict(header.fields), below)


def _by_field(option: Mapping[str, Value], schema: TableSchema) -> dict[str, Value]:
    fields = {typed: schema.field_called(as_key(typed)) for typed in option}
    return {field if field in schema.fields else typed: option[typed] for typed, field in fields.items()}


def _sheet(reading: LoadContext, source: TableSource, schema: TableSchema, head_only: bool) -> tuple[str, Sheet]:
    """The sheet that is named, or else the only one that suits, or of those the one with the kind's usual name."""
    file, wanted = split_sheet(source.path)
    most = limits.LOG_BYTES if head_only else limits.TABLE_BYTES
    if source.key:
        name = relative_name(reading, file)
        data, file = read_named(reading, name, most), str(reading.path.parent / name)
    else:
        name, data = reading.path.name, read_bytes(reading.path, reading.path.name, most)
    merit = partial(_merit, schema, source)
    if is_workbook(data):
        sheets = read_workbook(data, file, wanted)
    else:
        sheets = [read_delimited(decode(data, file), file, merit, head_only)]
    if not (sheets := [sheet for sheet in sheets if sheet.rows]):
        raise Unreadable(Msg("tables.empty"), Place(file))
    sheets = [sheet for sheet in sheets if sheets[1:] and merit(sheet)] or sheets[:1]
    sheets = [each for each in sheets if meanings("sheets").get(tidy(each.name or "")) == schema.name] or sheets
    if len(sheets) > 1:
        names = [shown(sheet.name or "") for sheet in sheets]
        raise Unreadable(Msg("tables.which_sheet", sheets=Join(names), example=names[0]), Place(file))
    return f"{name}#{sheets[0].name}" if wanted and source.key else name, sheets[0]


def _merit(schema: TableSchema, source: TableSource, sheet: Sheet) -> float:
    if not sheet.rows:
        return 0
    header = find_header(sheet, schema, source)
    return schema.merit(sheet, header, named_in(source, header.titles))


def _give_meanings(rows: list[SheetRow], number: int, words: dict[str, str]) -> None:
    for row in rows:
        if (typed := row.text(number)) and (meaning := words.get(tidy(typed))) is not None:
            row.cells[number] = Cell(meaning, own_word=typed)


def _settle_russian_years(rows: list[SheetRow]) -> None:
    """`1 год` is an hour in Ukrainian, but a year in a column that also holds `2 года` or `500 ч`."""
    worded = ((row, at) for row in rows for at, cell in row.cells.items() if not cell.text.isascii())
    doubtful = [(row, at) for row, at in worded if _YEAR_OR_HOUR.search(row.text(at)[:30])]
    numbers = {at for _, at in doubtful}
    russian = {at for at in numbers if any(pattern("russian_time").search(row.text(at).casefold()) for row in rows)}
    for row, at in doubtful:
        if at in russian and not pattern("ukrainian").search(row.text(at).casefold()) and len(row.text(at)) < 30:
            row.cells[at] = replace(row.cells[at], text=from_russian(row.text(at)))

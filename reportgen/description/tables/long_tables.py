"""The body of a long table as whole columns. Each distinct text is read once, and only odd rows are looked at."""

import csv
import io
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from reportgen.description import limits
from reportgen.description.reading import Unreadable
from reportgen.description.tables.body import check_widths
from reportgen.description.tables.grid import Cell, SheetRow
from reportgen.description.tables.table import SourceTable
from reportgen.language import Msg

Indexes = NDArray[np.intp]
_DATE = re.compile(r"[0-9]{1,4}[-./][0-9]{1,2}[-./][0-9]{2}")


@dataclass
class CodedColumn:
    """Each row has the index of its text among the distinct `texts`. `cells` are a workbook's own, one for each."""

    codes: Indexes
    texts: list[str]
    cells: list[Cell] | None = None


def whole_columns(table: SourceTable) -> tuple[Indexes, dict[int, CodedColumn]]:
    """The number of each row below the header, and the columns by their numbers."""
    if table.sheet.separator:
        return _of_text(table)
    columns = {}
    for number in {number for row in (table.header.titles, *table.rows) for number in row.cells}:
        known: dict[Cell, int] = {}
        codes = [known.setdefault(row.cells.get(number) or Cell(""), len(known)) for row in table.rows]
        columns[number] = CodedColumn(np.array(codes, np.intp), [c.own_word or c.text for c in known], list(known))
    return np.array([row.number for row in table.rows], np.intp), columns


def row_at(columns: dict[int, CodedColumn], index: int, number: int) -> SheetRow:
    texts = {at: column.texts[column.codes[index]].strip() for at, column in sorted(columns.items())}
    return SheetRow(number, {at: Cell(text) for at, text in texts.items() if text})


def _of_text(table: SourceTable) -> tuple[Indexes, dict[int, CodedColumn]]:
    last, separator = table.header.rows[-1], table.sheet.separator
    first = last.number + 1 + sum(cell.text.count("\n") for cell in last.cells.values())
    text = "".join(table.sheet.text.split("\n", first - 1)[first - 1 :]).rstrip("\n")
    if (line_ends := text.count("\n")) >= limits.LOG_ROWS:
        raise Unreadable(Msg("limits.rows", limit=limits.LOG_ROWS), table.sheet.place(first + limits.LOG_ROWS))
    frame = _parsed(text, separator, last.width)
    if frame is None:
        rows = list(_long_rows(table, text, first))
        check_widths(table.sheet, last, [*table.rows[:1], *rows])
        frame = _parsed(text, separator, min(max((row.width for row in rows), default=1), limits.COLUMNS))
        if frame is None:
            raise table.refusal("limits.columns", 0, limit=limits.COLUMNS)
    columns, heights = {}, np.ones(len(frame) - 1, np.intp)
    for at, (_, column) in enumerate(frame.items(), 1):
        codes, texts = pd.factorize(column.to_numpy()[1:])
        columns[at] = CodedColumn(codes, texts.tolist())
        if line_ends >= len(heights):
            heights += np.array([each.count("\n") for each in texts])[codes]
    lines = first + np.cumsum(heights) - heights
    for index in np.flatnonzero(heights > 1):
        # A quote left open runs to the next one, and takes in the rows between.
        for at, cell in row_at(columns, int(index), 0).cells.items():
            if "\n" in cell.text and cell.text.count(separator) >= last.width - 1 and _DATE.search(cell.text):
                raise Unreadable(Msg("tables.open_quote"), table.sheet.place(int(lines[index]), at))
    return lines, columns


def _parsed(text: str, separator: str, width: int) -> pd.DataFrame | None:
    """Under an empty first row, which sets the width. None if a row is longer, or a quote is never closed."""
    data = io.BytesIO(f'""{separator * (width - 1)}\n{text}\n'.encode())
    with suppress(pd.errors.ParserError):
        return pd.read_csv(
            data, sep=separator, header=None, dtype=object, na_filter=False, skip_blank_lines=False,
            skipinitialspace=True, low_memory=False,
        )  # fmt: skip
    return None


def _long_rows(table: SourceTable, text: str, first: int) -> Iterator[SheetRow]:
    reader = csv.reader(io.StringIO(text + "\n\x01"), delimiter=table.sheet.separator, skipinitialspace=True)
    line = first
    with suppress(csv.Error):
        for fields in reader:
            if fields == ["\x01"]:
                return
            if fields and fields[-1].endswith("\x01"):
                break
            if len(fields) > table.header.rows[-1].width:
                cells = {at: Cell(each) for at, each in enumerate(fields, 1) if each.strip() or at == 1}
                yield SheetRow(line, cells, len(fields))
            line = first + reader.line_num
    raise Unreadable(Msg("tables.open_quote"), table.sheet.place(line))

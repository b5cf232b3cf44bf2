"""Finding the header of any table: one row, or two."""

import re
from dataclasses import replace
from itertools import pairwise

from reportgen.description.tables import headers
from reportgen.description.tables.body import holds_numbers, is_no_value, starts_as_number
from reportgen.description.tables.grid import HEAD_ROWS, Cell, Sheet, SheetRow
from reportgen.description.tables.schema import Header, TableSchema
from reportgen.description.tables.selection import named_in
from reportgen.description.tables.source import TableSource
from reportgen.description.values import units

_NAME_AND_UNIT = re.compile(r"(?=, | ?[(\[])")


def find_header(sheet: Sheet, schema: TableSchema, source: TableSource) -> Header:
    """The row or pair of rows that names the most of the headers that the user has given, and then the most fields."""
    head = sheet.head()
    following = {upper.number: lower.number for upper, lower in pairwise(head)}
    singles = [_header([row], row, schema) for row in schema.possible_headers(head)]
    adjacent = (pair for pair in pairwise(singles) if following.get(pair[0].titles.number) == pair[1].titles.number)
    pairs = (_joined(upper, lower.titles, schema) for upper, lower in adjacent)

    def score(header: Header) -> tuple[int, ...]:
        fields = {column.label or column.field for column in header.fields.values()}
        return named_in(source, header.titles), schema.suits(header), len(fields), len(header.fields)

    def completed(header: Header) -> Header:
        return schema.completed(header, [row for row in head if row.number > header.rows[-1].number][:HEAD_ROWS])

    if singles:
        best = completed(max([*singles, *filter(None, pairs)], key=score))
        if named_in(source, best.titles) or schema.suits(best):
            return best
    row = schema.likely_header(head)
    return replace(completed(_header([row], row, schema)), is_known=False)


def _header(rows: list[SheetRow], titles: SheetRow, schema: TableSchema) -> Header:
    texts = {number: cell.text for number, cell in sorted(titles.cells.items()) if not starts_as_number(cell.text)}
    header = Header(rows, titles, {}, headers.is_russian(" ".join(filter(schema.field_of, texts.values()))))
    for number, text in texts.items():
        if column := schema.field_of(header.in_own_words(text)):
            header.fields[number] = column
    return header


def _joined(upper: Header, lower: SheetRow, schema: TableSchema) -> Header | None:
    """The two rows as one header. A cell of the upper row also stands over the empty ones to its right."""
    top = upper.titles
    if holds_numbers(top) or holds_numbers(lower):
        return None
    cells, spanning = {}, ""
    for number in sorted(top.cells.keys() | lower.cells.keys()):
        above, below = top.text(number), lower.text(number)
        if above == below or is_no_value(below):
            cells[number], spanning = Cell(above or below), ""
            continue
        spanning = above or spanning
        title = _first_known([*_wordings(spanning, below), below], schema)
        if title is None and _is_shared(top, lower, number):
            title = f"{spanning}, {below}"
        # A known name over something else is a header over its first row of data.
        if title is None and number in upper.fields:
            return None
        cells[number] = Cell(title or f"{above} {below}".strip())
    joined = _header([top, lower], SheetRow(top.number, cells, max(top.width, lower.width)), schema)
    return joined if any(column.slot.measure for column in joined.fields.values()) else None


def _is_shared(top: SheetRow, lower: SheetRow, number: int) -> bool:
    """Whether one cell stands over this column and its neighbour, as `Failure rate` over `25 °C` and `55 °C`."""
    first = min(top.cells)
    if lower.text(first) not in ("", top.text(first)):
        return False
    return any(left in top.cells and left + 1 in lower.cells.keys() - top.cells.keys() for left in (number, number - 1))


def _wordings(above: str, below: str) -> list[str]:
    """`Час` over `перевірки, хв`; `Time` over `Test (min)`; `Failure rate (FIT)` over `Total`; `MTTR` over `h`."""
    if not above:
        return []
    name = _NAME_AND_UNIT.split(below)[0]
    return [f"{above} {below}", f"{name} {above}{below.removeprefix(name)}", f"{above}, {below}"]


def _first_known(wordings: list[str], schema: TableSchema) -> str | None:
    """The first that names a column of numbers; a text can be named only by the last, which is the lower row alone."""
    for wording in wordings:
        column = schema.field_of(units.from_russian(wording) if headers.is_russian(wording) else wording)
        if column is None or column.notation is None:
            continue
        if column.slot.measure or wording is wordings[-1] or ", " not in wording:
            return wording
    return None

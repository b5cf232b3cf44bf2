"""Which columns and rows of a matrix hold marks, and which say something of a fault or a check."""

import re
from dataclasses import dataclass

from reportgen.description.nodes import PLAIN
from reportgen.description.reading import shown
from reportgen.description.tables import headers
from reportgen.description.tables.body import is_no_value, starts_as_number
from reportgen.description.tables.grid import Sheet, SheetRow
from reportgen.description.tables.items.columns import unit_in
from reportgen.description.tables.schema import ColumnField, Header, TableSchema
from reportgen.description.tables.table import SourceTable
from reportgen.description.tables.vocabulary import pattern
from reportgen.description.values import units, words
from reportgen.description.values.numbers import tidy

_MARKS = words.YES - {"on"} | {"*", "×", "•", "●", "f", "fail"}
_NO_MARKS = words.NO | {"p", "pass", "ok"}
_ONE_OR_ZERO = re.compile(r"([01])(?:[.,]0+)?(?:e\+?0+)?")
KINDS = {"weight": "number", "failure_rate": "rate", "mtbf": "hours", "count": "whole", "time": "minutes"}


class MatrixSchema(TableSchema):
    """Most of its headers are the user's own names, so its header is known by its shape."""

    name, fields = "matrix", ("id", "name", "remedy", *KINDS)

    def field_of(self, header: str) -> ColumnField | None:
        return _title(header)

    def possible_headers(self, head: list[SheetRow]) -> list[SheetRow]:
        return []

    def likely_header(self, head: list[SheetRow]) -> SheetRow:
        """The first row that has a cell over nearly every column."""
        widest = max(len(row.cells) for row in head)
        return next(row for row in head if len(row.cells) >= max(widest - 1, min(widest, 2)))

    def merit(self, sheet: Sheet, header: Header, named: int) -> float:
        """More for each mark, so that the right separator and the right sheet win."""
        marks = sum(is_marked(cell.text) for row in sheet.head() for cell in row.cells.values())
        return 2 + marks + named if marks else 0


@dataclass
class MatrixLayout:
    """`titled` rows say something of each of the `marked` columns. It `is_turned` when the rows are the checks."""

    is_turned: bool
    titled: list[tuple[ColumnField, SheetRow]]
    marked: list[int]


def layout_of(table: SourceTable) -> MatrixLayout:
    """Leaves the table with the rows of marks. Raises when a cell where a mark belongs holds something else."""
    table.fields = _titled_columns(table)
    is_turned = table.has("time", "check")
    _find_id(table)
    label = table.find("id")
    rows = table.data_rows([label], (), lambda row: label in row.cells)
    titled = [(title, row) for row in rows if (title := _title_of_row(row, table.fields, is_turned))]
    table.keep([row for row in rows if all(row is not other for _, other in titled)])
    table.all_rows = rows
    others = sorted(table.header.titles.cells.keys() - table.fields.keys() - table.selection.settled)
    marked = [number for number in others if _holds_marks(table, number)]
    if not (marked and table.rows):
        raise table.refusal("tables.no_marks", 0)
    return MatrixLayout(is_turned, titled, marked)


def _title(text: str) -> ColumnField | None:
    text = units.from_russian(text) if headers.is_russian(text) else text
    for key, tail in headers.splits(text):
        field = headers.by_key("matrix").get(key)
        if field in KINDS and (notation := headers.notation_of(tail, KINDS[field]) if tail else PLAIN):
            # Weights are on any scale, so a sign of percent changes nothing.
            return ColumnField(field, notation=PLAIN if field == "weight" else notation)
        if field in ("name", "remedy") and (language := headers.language_of(tail)):
            return ColumnField(f"{field}.{language}")
        if field and field not in KINDS and (not tail or tail.startswith(("/", "\\"))):
            return ColumnField(field)
    return None


def _titled_columns(table: SourceTable) -> dict[int, ColumnField]:
    selection = table.selection
    columns: dict[int, ColumnField] = {}
    for number, title in table.header.fields.items():
        marks = (_is_mark(row.text(number)) for row in table.rows[1:-1] or table.rows)
        # A check may well be called `P` or `t`.
        is_check = title.field in KINDS and len(table.title(number)) < 3 and all(marks)
        if is_check or title.field in selection.chosen or number in selection.ignored or table.is_chosen(number):
            continue
        if first := next((at for at, other in columns.items() if other.field == title.field), None):
            raise table.refusal("tables.column_twice", number, key=title.field, first=first)
        columns[number] = title
    for field, number in selection.chosen.items():
        typed = selection.units.get(field, table.title(number))
        columns[number] = ColumnField(
            field, notation=(unit_in(typed, KINDS[field]) if field in KINDS else None) or PLAIN
        )
    return columns


def _find_id(table: SourceTable) -> None:
    """`Fault` holds the ids, or the names when another column does. With neither, the first column serves."""
    columns = table.fields
    for kind in (("fault", "check"), ("name",), ("number",)):
        for number in [number for number, title in columns.items() if title.field in kind]:
            taken = {title.key for title in columns.values()}
            if "id" not in taken:
                columns[number] = ColumnField("id")
            elif "name" not in taken and kind != ("number",):
                columns[number] = ColumnField("name")
            elif kind != ("name",):
                del columns[number]
    if not table.has("id"):
        filled = {number for row in (table.header.titles, *table.rows) for number in row.cells}
        columns[min(filled - table.selection.settled or filled)] = ColumnField("id")


def _title_of_row(row: SheetRow, columns: dict[int, ColumnField], is_turned: bool) -> ColumnField | None:
    """Of a row like `Time, min`, which says something of each column of marks."""
    label = next((cell.text for number, cell in sorted(row.cells.items()) if number in columns), "")
    title = _title(label)
    wanted = ("weight", "failure_rate", "mtbf", "count", "remedy", "name") if is_turned else ("time", "name")
    if title is None or title.key not in wanted:
        return None
    texts = [cell.text for number, cell in row.cells.items() if number not in columns]
    has_unit = title.notation != PLAIN
    return title if has_unit or not all(map(_is_mark, texts)) else None


def is_marked(text: str) -> bool:
    return _plain(text) in _MARKS


def _is_mark(text: str) -> bool:
    """Whether it says either that a fault fails a check or that it does not."""
    return is_no_value(text) or is_marked(text) or _plain(text) in _NO_MARKS


def _plain(text: str) -> str:
    match = _ONE_OR_ZERO.fullmatch(text.casefold())
    return match[1] if match else text.casefold()


def _holds_marks(table: SourceTable, number: int) -> bool:
    """A column of words is one of notes. One of numbers, or of marks and something else, is refused."""
    odd = [row for row in table.rows if not _is_mark(row.text(number))]
    if not odd:
        return not pattern("remark").match(tidy(table.title(number)))
    has_marks = any(is_marked(row.text(number)) for row in table.rows)
    if not has_marks and not any(starts_as_number(row.text(number)) or len(row.text(number)) < 3 for row in odd):
        return False
    text = shown(odd[0].text(number))
    raise table.refusal("tables.not_matrix_mark", number, odd[0], text=text, weight=table.choosing(weight=number))

"""Which columns and rows of a matrix hold marks, and which say something of a fault or a check."""

import re
from dataclasses import dataclass

from reportgen.description.nodes import PLAIN, Notation
from reportgen.description.reading import LoadContext, Unreadable, shown
from reportgen.description.tables import headers, names
from reportgen.description.tables.body import data_rows, is_no_value, starts_as_number
from reportgen.description.tables.grid import Row, Sheet
from reportgen.description.tables.items.columns import unit_in
from reportgen.description.tables.selection import Selection, kept_rows, named_in, select
from reportgen.description.tables.source import TableSource
from reportgen.description.values import units, words
from reportgen.description.values.numbers import tidy
from reportgen.language import Msg
from reportgen.problems import FieldPath

_MARKS = words.YES - {"on"} | {"*", "×", "•", "●", "f", "fail"}
_NO_MARKS = words.NO | {"p", "pass", "ok"}
_ONE_OR_ZERO = re.compile(r"([01])(?:[.,]0+)?(?:e\+?0+)?")
KINDS = {"weight": "number", "failure_rate": "rate", "mtbf": "hours", "count": "whole", "time": "minutes"}
_FIELDS = ("id", "name", "remedy", *KINDS)
_KNOWN = headers.by_key(names.MATRIX_NAMES)


@dataclass(frozen=True)
class Title:
    """What a column or a row says of each fault or check."""

    field: str
    notation: Notation = PLAIN


@dataclass
class Layout:
    """`body` are the rows with marks and `marked` the columns. It `is_turned` when the rows are the checks."""

    sheet: Sheet
    header: Row
    selection: Selection
    is_turned: bool
    columns: dict[int, Title]
    rows: list[tuple[Title, Row]]
    body: list[Row]
    # The body before `where` is applied.
    all_rows: list[Row]
    marked: list[int]


def merit(sheet: Sheet, source: TableSource) -> float:
    """More for each mark, so that the right separator and the right sheet win."""
    marks = sum(is_marked(cell.text) for row in sheet.head() for cell in row.cells.values())
    return 2 + marks + named_in(source, _header(sheet)) if marks else 0


def _header(sheet: Sheet) -> Row:
    """The first row that has a cell over nearly every column."""
    head = sheet.head()
    widest = max(len(row.cells) for row in head)
    return next(row for row in head if len(row.cells) >= max(widest - 1, min(widest, 2)))


def layout_of(reading: LoadContext, path: FieldPath, sheet: Sheet, source: TableSource) -> Layout:
    """Raises when a cell where a mark belongs holds something else."""
    header = _header(sheet)
    selection = select(source, sheet, header, _FIELDS)
    below = [row for row in sheet.rows if row.number > header.number]
    columns = _titled_columns(sheet, header, below, selection)
    is_turned = any(title.field in ("time", "check") for title in columns.values())
    columns = _with_id(columns, header, below, selection)
    label = next(number for number, title in columns.items() if title.field == "id")
    rows = data_rows(sheet, header, below, [label], (), lambda row: label in row.cells)
    titled = [(title, row) for row in rows if (title := _title_of_row(row, columns, is_turned))]
    all_rows = [row for row in rows if all(row is not other for _, other in titled)]
    body = kept_rows(reading, path, sheet, header, all_rows, selection)
    others = sorted(header.cells.keys() - columns.keys() - selection.settled)
    marked = [number for number in others if _holds_marks(sheet, header, number, body, source)]
    if not (marked and body):
        raise Unreadable(Msg("tables.no_marks"), sheet.place(header.number))
    return Layout(sheet, header, selection, is_turned, columns, titled, body, all_rows, marked)


def _title(text: str) -> Title | None:
    text = units.from_russian(text) if headers.is_russian(text) else text
    for key, tail in headers.splits(text):
        field = _KNOWN.get(key)
        if field in KINDS and (notation := headers.notation_of(tail, KINDS[field]) if tail else PLAIN):
            # Weights are on any scale, so a sign of percent changes nothing.
            return Title(field, PLAIN if field == "weight" else notation)
        if field in ("name", "remedy") and (language := headers.language_of(tail)):
            return Title(f"{field}.{language}")
        if field and field not in KINDS and (not tail or tail.startswith(("/", "\\"))):
            return Title(field)
    return None


def _titled_columns(sheet: Sheet, header: Row, below: list[Row], selection: Selection) -> dict[int, Title]:
    columns: dict[int, Title] = {}
    for number in sorted(header.cells.keys() - selection.ignored - set(selection.chosen.values())):
        title = _title(header.text(number))
        # A check may well be called `P` or `t`.
        is_check = len(header.text(number)) < 3 and all(_is_mark(row.text(number)) for row in below[1:-1] or below)
        if title is None or title.field in selection.chosen or (is_check and title.field in KINDS):
            continue
        if first := next((at for at, other in columns.items() if other.field == title.field), None):
            message = Msg("tables.column_twice", key=title.field, first=first)
            raise Unreadable(message, sheet.place(header.number, number))
        columns[number] = title
    for field, number in selection.chosen.items():
        typed = selection.units.get(field, header.text(number))
        columns[number] = Title(field, (unit_in(typed, KINDS[field]) if field in KINDS else None) or PLAIN)
    return columns


def _with_id(columns: dict[int, Title], header: Row, below: list[Row], selection: Selection) -> dict[int, Title]:
    """`Fault` holds the ids, or the names when another column does. With neither, the first column serves."""
    columns = dict(columns)
    for kind in (("fault", "check"), ("name",), ("number",)):
        for number in [number for number, title in columns.items() if title.field in kind]:
            taken = {title.field.partition(".")[0] for title in columns.values()}
            if "id" not in taken:
                columns[number] = Title("id")
            elif "name" not in taken and kind != ("number",):
                columns[number] = Title("name")
            elif kind != ("name",):
                del columns[number]
    if all(title.field != "id" for title in columns.values()):
        filled = {number for row in (header, *below) for number in row.cells}
        columns[min(filled - selection.settled or filled)] = Title("id")
    return columns


def _title_of_row(row: Row, columns: dict[int, Title], is_turned: bool) -> Title | None:
    """Of a row like `Time, min`, which says something of each column of marks."""
    label = next((cell.text for number, cell in sorted(row.cells.items()) if number in columns), "")
    title = _title(label)
    wanted = ("weight", "failure_rate", "mtbf", "count", "remedy", "name") if is_turned else ("time", "name")
    if title is None or title.field.partition(".")[0] not in wanted:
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


def _holds_marks(sheet: Sheet, header: Row, number: int, body: list[Row], source: TableSource) -> bool:
    """A column of words is one of notes. One of numbers, or of marks and something else, is refused."""
    odd = [row for row in body if not _is_mark(row.text(number))]
    if not odd:
        return not tidy(header.text(number)).startswith(("note", "comment", "remark", "приміт", "примеч"))
    has_marks = any(is_marked(row.text(number)) for row in body)
    if not has_marks and not any(starts_as_number(row.text(number)) or len(row.text(number)) < 3 for row in odd):
        return False
    message = Msg(
        "tables.not_matrix_mark",
        text=shown(odd[0].text(number)),
        weight=source.setting({"weight": header.text(number)}),
        ignored=source.setting(ignore=[header.text(number)]),
    )
    raise Unreadable(message, sheet.place(odd[0].number, number))

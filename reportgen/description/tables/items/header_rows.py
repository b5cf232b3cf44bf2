"""Finding the header of a table of equipment: one row, or two, with perhaps a row of units below."""

import re
from dataclasses import dataclass, replace
from itertools import takewhile

from reportgen.description.models import Model
from reportgen.description.nodes import PLAIN
from reportgen.description.tables import headers
from reportgen.description.tables.body import is_no_value, starts_as_number
from reportgen.description.tables.grid import Cell, Row, Sheet
from reportgen.description.tables.items.columns import Column, column_of, with_tail
from reportgen.description.tables.selection import named_in
from reportgen.description.tables.source import TableSource
from reportgen.description.values import units
from reportgen.description.values.numbers import POWER_OF_TEN, is_bare_number, tidy

_NAME_AND_UNIT = re.compile(r"(?=, | ?[(\[])")


@dataclass(frozen=True)
class Header:
    """`rows` are the sheet's own; `titles` has the whole text of each column's header."""

    rows: list[Row]
    titles: Row
    columns: dict[int, Column]
    is_russian: bool = False

    def in_own_words(self, text: str) -> str:
        """A header or a cell, with the units of a Russian table put beyond doubt."""
        return units.from_russian(text) if self.is_russian or headers.is_russian(text) else text


def find_header(sheet: Sheet, model: type[Model], source: TableSource) -> Header | None:
    """The row or pair of rows that names the most fields, or the most of the headers that the user has given."""
    head = sheet.head()
    candidates = [_header([row], row, model) for row in head]
    for upper, lower in zip(candidates[:], head[1:], strict=False):
        if joined := _joined(upper, lower, model):
            candidates.append(joined)
    best = max(candidates, key=lambda header: _score(header, source), default=None)
    if best is None:
        return None
    if not named_in(source, best.titles) and len(best.columns) < min(2, len(best.titles.cells)):
        return None
    below = next((row for row in head if row.number > best.rows[-1].number), None)
    return (_with_units(best, below) if below else None) or best


def unknown_header(sheet: Sheet, model: type[Model]) -> Header:
    """The likely header of a table that `find_header` makes nothing of, with what little is known in it."""
    row = likely_header(sheet)
    return _header([row], row, model)


def likely_header(sheet: Sheet) -> Row:
    """When no header is known: the widest row above the numbers, or an empty one if they start at once."""
    head = sheet.head()
    widest = max(head, key=lambda row: len(row.cells))
    above = takewhile(lambda row: len(row.cells) < len(widest.cells) or not _holds_numbers(row), head)
    empty = Row(head[0].number - 1, dict.fromkeys(widest.cells, Cell("")), widest.width)
    return max((row for row in above if not _holds_numbers(row)), key=lambda row: len(row.cells), default=empty)


def _score(header: Header, source: TableSource) -> tuple[int, int, int]:
    fields = {column.label or column.field for column in header.columns.values()}
    return named_in(source, header.titles), len(fields), len(header.columns)


def _header(rows: list[Row], titles: Row, model: type[Model]) -> Header:
    texts = {number: cell.text for number, cell in sorted(titles.cells.items()) if not starts_as_number(cell.text)}
    known = [text for text in texts.values() if column_of(text, model)]
    header = Header(rows, titles, {}, headers.is_russian(" ".join(known)))
    for number, text in texts.items():
        if column := column_of(header.in_own_words(text), model):
            header.columns[number] = column
    return header


def _holds_numbers(row: Row) -> bool:
    texts = [cell.text[: headers.LONGEST_HEADER] for cell in row.cells.values() if starts_as_number(cell.text)]
    return any(is_bare_number(text) and not POWER_OF_TEN.fullmatch(tidy(text)) for text in texts)


def _joined(upper: Header, lower: Row, model: type[Model]) -> Header | None:
    """The two rows as one header. A cell of the upper row also stands over the empty ones to its right."""
    top = upper.titles
    if _holds_numbers(top) or _holds_numbers(lower):
        return None
    cells, spanning = {}, ""
    for number in sorted(top.cells.keys() | lower.cells.keys()):
        above, below = top.text(number), lower.text(number)
        if above == below or is_no_value(below):
            cells[number], spanning = Cell(above or below), ""
            continue
        spanning = above or spanning
        title = _first_known([*_wordings(spanning, below), below], model)
        if title is None and _is_shared(top, lower, number):
            title = f"{spanning}, {below}"
        # A known name over something else is a header over its first row of data.
        if title is None and number in upper.columns:
            return None
        cells[number] = Cell(title or f"{above} {below}".strip())
    joined = _header([top, lower], Row(top.number, cells, max(top.width, lower.width)), model)
    return joined if any(column.slot.measure for column in joined.columns.values()) else None


def _is_shared(top: Row, lower: Row, number: int) -> bool:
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


def _first_known(wordings: list[str], model: type[Model]) -> str | None:
    """The first that names a column of numbers; a text can be named only by the last, which is the lower row alone."""
    for wording in wordings:
        column = column_of(units.from_russian(wording) if headers.is_russian(wording) else wording, model)
        if column is None or column.notation is None:
            continue
        if column.slot.measure or wording is wordings[-1] or ", " not in wording:
            return wording
    return None


def _with_units(header: Header, below: Row) -> Header | None:
    """The header with the units that stand in a row of their own."""
    own = {number: cell.text for number, cell in below.cells.items() if cell.text != header.rows[-1].text(number)}
    columns = dict(header.columns)
    for number, column in header.columns.items():
        if not is_no_value(own.get(number, "")):
            found = with_tail(column, tidy(header.in_own_words(own[number][: headers.LONGEST_HEADER])))
            if found is None or found.notation is None or column.notation not in (PLAIN, found.notation):
                return None
            columns[number] = found
    if not any(column.notation and column.notation.unit for number, column in columns.items() if number in own):
        return None
    return replace(header, rows=[*header.rows, below], columns=columns)

"""The user's `columns`, `where` and `ignore`, applied to a sheet whose header is known."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass

from reportgen.description.reading import LoadContext, Unreadable, shown
from reportgen.description.spelling import advice, as_key
from reportgen.description.tables import headers
from reportgen.description.tables.grid import Row, Sheet
from reportgen.description.tables.source import Chosen, TableSource
from reportgen.description.values.numbers import tidy
from reportgen.language import Join, Msg, Phrase
from reportgen.problems import FieldPath

_MOST_LISTED = 30


@dataclass(frozen=True)
class Selection:
    """Columns by their numbers: `chosen` for each field, `ignored`, and `filters` with the values that keep a row."""

    chosen: dict[str, int]
    units: dict[str, str]
    ignored: frozenset[int]
    filters: dict[int, tuple[str, ...]]

    @property
    def settled(self) -> set[int]:
        """The columns that the user has spoken of, so that nothing is to be guessed or warned about them."""
        return {*self.chosen.values(), *self.ignored, *self.filters}


def named_in(source: TableSource, row: Row) -> int:
    """How many of the headers that the source names stand in this row. It helps to find the header and the sheet."""
    names = [*(each.header for each in source.columns.values()), *source.where, *source.ignore]
    return sum(bool(columns_called(name, row)) for name in names if not name.isdigit())


def columns_called(name: str, header: Row) -> list[int]:
    """The columns with this header; failing that, those where a unit or a remark follows it."""
    texts = {number: cell.text for number, cell in sorted(header.cells.items())}
    if exact := [number for number, text in texts.items() if text.split() == name.split()]:
        return exact
    key = headers.header_key(name.rstrip(":* "))
    readings = {number: dict(headers.splits(text)) for number, text in texts.items()}
    if alike := [number for number, tails in readings.items() if tails.get(key) == ""]:
        return alike
    return [number for number, tails in readings.items() if headers.is_set_off(tails.get(key, ""))]


def select(source: TableSource, sheet: Sheet, header: Row, fields: Collection[str]) -> Selection:
    """`fields` are the names that `columns` may have. A header that is not in the table is an error."""
    chosen, units = {}, {}
    for typed, column in source.columns.items():
        name = as_key(typed)
        if name not in fields:
            raise Unreadable(Msg("tables.no_field", text=shown(typed), advice=advice(typed, fields)))
        chosen[name] = _only_column(column.header, sheet, header)
        if column.unit:
            units[name] = column.unit
    ignored = frozenset(number for name in source.ignore for number in _columns(name, sheet, header))
    if both := ignored & set(chosen.values()):
        raise Unreadable(Msg("tables.chosen_and_ignored", text=shown(header.text(min(both)))))
    filters = {_only_column(name, sheet, header): values for name, values in source.where.items()}
    return Selection(chosen, units, ignored, filters)


def kept_rows(
    reading: LoadContext, path: FieldPath, sheet: Sheet, header: Row, rows: list[Row], by: Selection
) -> list[Row]:
    """The rows that pass `where`. A value that no row holds is an error, since it is likely a slip."""
    kept = rows
    for number, values in by.filters.items():
        title, place = shown(header.text(number)), sheet.place(header.number, number)
        present = {tidy(row.text(number)): row.text(number) for row in rows}
        wanted = set(map(tidy, values))
        if absent := [value for value in values if tidy(value) not in present]:
            known = listed_texts(list(filter(None, present.values())))
            raise Unreadable(Msg("tables.no_such_value", header=title, text=shown(absent[0]), known=known), place)
        blank = [row for row in kept if not row.text(number) and len(row.cells) > 1]
        if blank and "" not in wanted:
            message = Msg("tables.blank_filter", header=title, count=len(blank))
            reading.warn(path, message, sheet.place(blank[0].number, number))
        kept = [row for row in kept if tidy(row.text(number)) in wanted]
    if rows and not kept:
        raise Unreadable(Msg("tables.nothing_kept"), sheet.place(header.number))
    return kept


def unknown_headers(source: TableSource, sheet: Sheet, header: Row, guess: Mapping[str, str | Chosen]) -> Unreadable:
    """The error that lists the headers and gives the mapping to paste. `guess` has a header, or `…`, for each field."""
    message = Msg("tables.unknown_headers", seen=headers_seen(header), setting=source.setting(guess))
    return Unreadable(message, sheet.place(header.number, min(header.cells)))


def headers_seen(header: Row) -> Phrase:
    return listed_texts([cell.text or str(number) for number, cell in sorted(header.cells.items())])


def listed_texts(texts: list[str]) -> Phrase:
    """The user's texts in quotes, the first thirty of them."""
    first = Join(Msg("tables.quoted", text=shown(text)) for text in texts[:_MOST_LISTED])
    more = len(texts) - _MOST_LISTED
    return Msg("tables.and_more", first=first, more=more) if more > 0 else first


def _columns(name: str, sheet: Sheet, header: Row) -> list[int]:
    if found := columns_called(name, header):
        return found
    if name.isascii() and name.isdigit() and len(name) < 6 and any(int(name) in row.cells for row in sheet.rows):
        return [int(name)]
    message = Msg("tables.no_column", text=shown(name), seen=headers_seen(header))
    raise Unreadable(message, sheet.place(max(header.number, 1)))


def _only_column(name: str, sheet: Sheet, header: Row) -> int:
    found = _columns(name, sheet, header)
    if len(found) > 1:
        message = Msg("tables.header_twice", text=shown(name), columns=Join(map(str, found)))
        raise Unreadable(message, sheet.place(header.number, found[1]))
    return found[0]

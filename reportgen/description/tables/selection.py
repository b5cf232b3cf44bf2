"""The user's options, applied to a sheet whose header is known."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass

from reportgen.description.nodes import Scalar
from reportgen.description.reading import Unreadable, shown
from reportgen.description.spelling import advice
from reportgen.description.tables import headers
from reportgen.description.tables.grid import Sheet, SheetRow
from reportgen.description.tables.schema import Header, TableSchema
from reportgen.description.tables.source import TableSource
from reportgen.description.values.numbers import tidy
from reportgen.language import Join, Msg, Phrase

_MOST_LISTED = 30


@dataclass(frozen=True)
class ColumnChoices:
    """Columns by their numbers: `chosen` for each field, `ignored`, and `filters` with the values that keep a row.

    `meanings` are those of a column's own words. Each of the `constants` is a further column, with one value.
    """

    chosen: dict[str, int]
    units: dict[str, str]
    ignored: frozenset[int]
    filters: dict[int, tuple[str, ...]]
    meanings: dict[int, Mapping[str, str]]
    constants: dict[int, Scalar]

    @property
    def settled(self) -> set[int]:
        """The columns that the user has spoken of, so that nothing is to be guessed or warned about them."""
        return {*self.chosen.values(), *self.ignored, *self.filters}


def named_in(source: TableSource, row: SheetRow) -> int:
    """How many of the headers that the source names stand in this row. It helps to find the header and the sheet."""
    names = [*(each.header for each in source.columns.values()), *source.where, *source.ignore]
    return sum(bool(columns_called(name, row)) for name in names if not name.isdigit())


def columns_called(name: str, header: SheetRow) -> list[int]:
    """The columns with this header; failing that, those where a unit or a remark follows it."""
    texts = {number: cell.text for number, cell in sorted(header.cells.items())}
    if exact := [number for number, text in texts.items() if text.split() == name.split()]:
        return exact
    key = headers.header_key(name.rstrip(":* "))
    readings = {number: dict(headers.splits(text)) for number, text in texts.items()}
    if alike := [number for number, tails in readings.items() if tails.get(key) == ""]:
        return alike
    return [number for number, tails in readings.items() if headers.is_set_off(tails.get(key, ""))]


def select(source: TableSource, sheet: Sheet, header: Header, schema: TableSchema) -> ColumnChoices:
    """A header that is not in the table is an error, and so is a field that the kind of table lacks."""
    titles = header.titles
    for name in [name for name in (*source.columns, *source.constants) if name not in schema.fields]:
        raise Unreadable(Msg("tables.no_field", text=shown(name), advice=advice(name, schema.fields)))
    chosen = {name: _only_column(column.header, sheet, titles) for name, column in source.columns.items()}
    units = {name: column.unit for name, column in source.columns.items() if column.unit}
    ignored = frozenset(number for name in source.ignore for number in _columns(name, sheet, titles))
    if both := ignored & set(chosen.values()):
        raise Unreadable(Msg("tables.chosen_and_ignored", text=shown(titles.text(min(both)))))
    filters = {_only_column(name, sheet, titles): values for name, values in source.where.items()}
    free = {at: each for at, each in header.fields.items() if at not in {*ignored, *chosen.values()}}
    known = {schema.field_called(each.field): at for at, each in reversed(free.items()) if not each.label} | chosen
    meanings = {}
    for name, words in source.values.items():
        if name in schema.fields and name not in known and not columns_called(name, titles):
            known[name] = chosen[name] = _column_holding(words, name, sheet, titles)
        meanings[known.get(name) or _only_column(name, sheet, titles)] = words
    constants = {}
    for number, (name, value) in enumerate(source.constants.items(), max(max(row.cells) for row in sheet.rows) + 1):
        if name in known:
            raise Unreadable(Msg("tables.set_and_column", key=name, text=shown(titles.text(known[name]))), value.place)
        chosen[name], constants[number] = number, value
    return ColumnChoices(chosen, units, ignored, filters, meanings, constants)


def listed_texts(texts: list[str]) -> Phrase:
    """The user's texts in quotes, the first thirty of them."""
    return listed([Msg("tables.quoted", text=shown(text)) for text in texts], _MOST_LISTED)


def listed(phrases: Collection[Phrase], most: int) -> Phrase:
    first = Join(list(phrases)[:most])
    return Msg("tables.and_more", first=first, more=len(phrases) - most) if len(phrases) > most else first


def _column_holding(words: Collection[str], name: str, sheet: Sheet, header: SheetRow) -> int:
    """The one column in which these words stand."""
    wanted = set(map(tidy, words))
    found = {at for row in sheet.rows for at, cell in row.cells.items() if tidy(cell.text) in wanted}
    return found.pop() if len(found) == 1 else _only_column(name, sheet, header)


def _columns(name: str, sheet: Sheet, header: SheetRow) -> list[int]:
    if found := columns_called(name, header):
        return found
    if name.isascii() and name.isdigit() and len(name) < 6 and any(int(name) in row.cells for row in sheet.rows):
        return [int(name)]
    seen = listed_texts([cell.text or str(number) for number, cell in sorted(header.cells.items())])
    raise Unreadable(Msg("tables.no_column", text=shown(name), seen=seen), sheet.place(max(header.number, 1)))


def _only_column(name: str, sheet: Sheet, header: SheetRow) -> int:
    found = _columns(name, sheet, header)
    if len(found) > 1:
        message = Msg("tables.header_twice", text=shown(name), columns=Join(map(str, found)))
        raise Unreadable(message, sheet.place(header.number, found[1]))
    return found[0]

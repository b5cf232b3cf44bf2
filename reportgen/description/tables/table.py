"""An opened table of any kind: its columns, its rows of data, and all that can be said about them."""

import re
from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import pairwise
from typing import Literal

from reportgen.description import limits
from reportgen.description.models import ColumnUse, TableUse
from reportgen.description.reading import LoadContext, Unreadable, shown
from reportgen.description.tables import body
from reportgen.description.tables.grid import HEAD_ROWS, Cell, Sheet, SheetRow
from reportgen.description.tables.header_units import HeaderUnit, header_unit, unit_called
from reportgen.description.tables.schema import ColumnField, Header
from reportgen.description.tables.selection import ColumnChoices, listed, listed_texts
from reportgen.description.tables.source import BLANK, Chosen, TableSource
from reportgen.description.tables.totals import without_totals
from reportgen.description.values.numbers import tidy
from reportgen.language import Msg, Phrase, given
from reportgen.problems import FieldPath, Place

_DATE = re.compile(
    r"\d{4}[-./]\d\d?[-./]\d\d?|\d\d?[-./] ?\d\d?[-./] ?\d\d"
    r"|\d\d?\W+[^\W\d]{3,}\W+\d\d|[^\W\d]{3,}\.? \d\d?\w*,? \d{4}"
)
_YEAR = re.compile(r"(?:19|20)\d\d(?:[.,]0+)?")
_NUMBER = re.compile(r"[<>≤≥]? ?[-+−]?[.,]?[0-9]|[-+]?inf|∞", re.IGNORECASE)
_MAYBE_THOUSANDS = re.compile(r"([1-9][0-9]{0,2}),([0-9]{3})(?![0-9eEеЕ·*×])")
_MOST_NAMED = 10


@dataclass(frozen=True, eq=False)
class SheetColumn:
    """What a column holds in the rows of data. `role` is the field that its header alone suggests."""

    number: int
    header: str
    role: str | None
    unit: HeaderUnit
    rows: list[SheetRow]

    @cached_property
    def texts(self) -> list[str]:
        return [row.text(self.number) for row in self.rows]

    @cached_property
    def values(self) -> list[str]:
        """The distinct texts that hold a value, in the order of the rows."""
        return [text for text in dict.fromkeys(self.texts) if not body.is_no_value(text)]

    @cached_property
    def numbers(self) -> list[float]:
        """One for each row, NaN where there is none."""
        return list(map(body.rough_number, self.texts))

    @cached_property
    def content(self) -> Literal["empty", "dates", "years", "numbers", "text"]:
        """What most of its values are, so that a slip in one cell is reported at that cell."""
        if not self.values:
            return "empty"
        if self.mostly(_DATE.match):
            return "dates"
        if all(map(_YEAR.fullmatch, self.values)):
            return "years"
        return "numbers" if self.mostly(_NUMBER.match) else "text"

    @property
    def is_numbering(self) -> bool:
        """Whether its whole numbers rise by one even step, as the numbers of rows or of serials do."""
        numbers = sorted(self.numbers)
        steps = {later - earlier for earlier, later in pairwise(numbers)}
        return len(numbers) > 2 and len(steps) == 1 and min(steps) >= 1 and all(map(float.is_integer, numbers))

    def mostly(self, test: Callable[[str], object]) -> bool:
        sample = self.values[:HEAD_ROWS]
        return 2 * sum(bool(test(text)) for text in sample) >= len(sample) > 0


# A column by its number, by its field, or itself.
AnyColumn = int | str | SheetColumn


@dataclass
class SourceTable:
    """`fields` are the columns that are read; `notes` tell the reviewer what was done with the rows."""

    reading: LoadContext
    path: FieldPath
    source: TableSource
    name: str
    sheet: Sheet
    header: Header
    selection: ColumnChoices
    fields: dict[int, ColumnField]
    # At first all the rows below the header; after `keep`, the rows of data with and without `where`.
    rows: list[SheetRow]
    all_rows: list[SheetRow] = field(default_factory=list)
    columns: dict[int, SheetColumn] = field(default_factory=dict)
    # Columns that are not read, for a reason that needs no warning.
    passed_over: dict[int, Phrase] = field(default_factory=dict)
    notes: list[Phrase] = field(default_factory=list)

    def data_rows(
        self,
        labels: Collection[int] = (),
        numeric: Collection[int] = (),
        is_data: Callable[[SheetRow], bool] = lambda row: False,
        groups: Collection[int] = (),
    ) -> list[SheetRow]:
        """Without totals, headings, notes and repeats of the header. `labels` are the columns that name a row."""
        below = [row for row in self.sheet.rows if row.number > self.header.rows[-1].number]
        rows = without_totals(body.filled_rows(self.header.titles, below, labels, is_data), labels, numeric, groups)
        if not rows:
            raise Unreadable(Msg("tables.no_rows"), self.sheet.place(self.header.titles.number))
        if self.sheet.separator:
            body.check_widths(self.sheet, self.header.titles, rows)
        return rows

    def keep(self, rows: list[SheetRow]) -> None:
        """Takes these for the rows of data, and applies `where` and `set` to them."""
        self.rows = self.all_rows = rows
        for number in self.selection.filters:
            cells = {row.number: row.cells.get(number, Cell("")) for row in rows}
            wanted = self.wanted(number, (cell.own_word or cell.text for cell in cells.values()))
            blank = [row for row in self.rows if not row.text(number) and len(row.cells) > 1]
            if blank and "" not in wanted:
                self.warn("tables.blank_filter", number, blank[0], header=self.shown(number), count=len(blank))
            self.rows = [row for row in self.rows if (cells[row.number].own_word or row.text(number)) in wanted]
        if rows and not self.rows:
            raise Unreadable(Msg("tables.nothing_kept"), self.sheet.place(self.header.titles.number))
        for number, value in self.selection.constants.items():
            for row in self.rows:
                row.cells[number] = Cell(value.text)
        filled = {number for row in (self.header.titles, *self.rows) for number in row.cells}
        self.columns = {number: self.column(number, self.rows) for number in sorted(filled | self.selection.settled)}

    def wanted(self, number: int, texts: Iterable[str]) -> set[str]:
        """Those of a column's texts that pass `where`. A value that no row holds is likely a slip."""
        present, values = {text: tidy(text) for text in dict.fromkeys(texts)}, self.selection.filters[number]
        if absent := [value for value in values if tidy(value) not in present.values()]:
            known = listed_texts(list({key: text for text, key in present.items() if text}.values()))
            header = self.shown(number)
            raise self.refusal("tables.no_such_value", number, header=header, text=shown(absent[0]), known=known)
        return {text for text, key in present.items() if key in map(tidy, values)}

    def column(self, number: int, rows: list[SheetRow]) -> SheetColumn:
        header = self.header.titles.text(number)
        unit = header_unit(self.header.in_own_words(header))
        below = unit_called(self.header.in_own_words(self.header.rows[-1].text(number)))
        if below and len(self.header.rows) > 1 and (not unit.typed or unit.name == below.name):
            unit = below
        for typed in [unit for name, unit in self.selection.units.items() if self.selection.chosen[name] == number]:
            unit = unit_called(typed) or HeaderUnit(shown(typed))
        known = self.header.fields.get(number)
        return SheetColumn(number, header, known.field if known else None, unit, rows)

    def decimal_sign(self, numeric: Collection[int], large: Collection[int] | None = None) -> body.DecimalSign:
        """Of the `numeric` columns. Warns of a `large` one like `52,300` when only the separator `;` settles it."""
        cells = (row.cells[number] for row in self.all_rows for number in numeric if number in row.cells)
        signs = body.decimal_signs({cell.text for cell in cells if not cell.stored})
        decimal = body.decimal_of(self.sheet, signs, self.rows[0].width)
        for number in (numeric if large is None else large) if decimal and not signs else ():
            filled = [row for row in self.all_rows if not body.is_no_value(row.text(number))]
            grouped = [(row, match) for row in filled if (match := _MAYBE_THOUSANDS.match(row.text(number)))]
            # A thousands separator stands in every number of four digits, so only smaller ones may lack it.
            if 2 * len(grouped) > len(filled) and not any(re.match("[0-9]{4}", row.text(number)) for row in filled):
                row, match = grouped[0]
                small, whole = given(float(f"{match[1]}.{match[2]}")), int(match[1] + match[2])
                self.warn("tables.maybe_thousands", number, row, text=match[0], small=small, large=whole)
        return decimal

    def find(self, column: AnyColumn) -> int:
        """The column's number; 0 for a field that has no column."""
        if isinstance(column, str):
            return next((number for number, each in self.fields.items() if each.field == column), 0)
        return column if isinstance(column, int) else column.number

    def has(self, *names: str) -> bool:
        """Whether any of the fields has a column."""
        return any(column.field in names for column in self.fields.values())

    def is_chosen(self, column: AnyColumn) -> bool:
        return self.find(column) in self.selection.chosen.values()

    def unread(self) -> list[SheetColumn]:
        """The filled columns that are not read and that the user has not spoken of."""
        spoken_of = {*self.fields, *self.passed_over, *self.selection.settled}
        return [column for number, column in self.columns.items() if number not in spoken_of and any(column.texts)]

    def title(self, column: AnyColumn) -> str:
        """The header; the number, when it has none."""
        return self.header.titles.text(self.find(column)) or str(self.find(column))

    def shown(self, column: AnyColumn) -> str:
        return shown(self.title(column))

    def label(self, column: AnyColumn) -> str:
        """How the user can name it in the options: by its number, if another has the same header."""
        title = self.title(column)
        is_shared = sum(cell.text.split() == title.split() for cell in self.header.titles.cells.values()) > 1
        return str(self.find(column)) if is_shared else title

    def place(self, column: AnyColumn, row: SheetRow | None = None) -> Place:
        """Of a cell, or of the column's header."""
        number = column if isinstance(column, int) else self.find(column)
        if number in self.selection.constants:
            return self.selection.constants[number].place
        return Place(self.sheet.file, (row or self.header.titles).number or 1, number or None, self.sheet.name)

    def choosing(self, **columns: AnyColumn | Chosen | None) -> str:
        """The line to paste that reads these columns as these fields. None leaves a blank for the user."""
        chosen = {
            name: each if isinstance(each, Chosen) else Chosen(BLANK if each is None else self.label(each))
            for name, each in columns.items()
        }
        return replace(self.source, columns={**self.source.columns, **chosen}).setting()

    def ignoring(self, *columns: AnyColumn) -> str:
        numbers = set(map(self.find, columns))
        kept = {name: each for name, each in self.source.columns.items() if self.selection.chosen[name] not in numbers}
        return replace(self.source, columns=kept, ignore=(*self.source.ignore, *map(self.label, columns))).setting()

    def keeping(self, column: AnyColumn, *values: str) -> str:
        return replace(self.source, where={**self.source.where, self.label(column): values}).setting()

    def explaining(self, name: str, words: Iterable[str]) -> str:
        """The line in which the user is to give the meanings of the table's own words for this field."""
        blanks = {**self.source.values.get(name, {}), **dict.fromkeys(list(words)[:_MOST_NAMED], BLANK)}
        return replace(self.source, values={**self.source.values, name: blanks}).setting()

    def message(self, key: str, column: AnyColumn, /, **args: Phrase) -> Msg:
        """By default its `text` is the column's header, and `ignored` the line that leaves the column out."""
        return Msg(key, **{"text": self.shown(column), "ignored": self.ignoring(column), **args})

    def refusal(self, key: str, column: AnyColumn, row: SheetRow | None = None, /, **args: Phrase) -> Unreadable:
        return Unreadable(self.message(key, column, **args), self.place(column, row))

    def doubled(self, name: str, first: int, second: int) -> Unreadable:
        """The refusal of two columns for one field."""
        texts = {"first": self.shown(first), "second": self.shown(second), "setting": self.choosing(**{name: second})}
        choice = Msg("tables.which_column", number=str(first), **texts)
        return self.refusal("tables.column_twice", second, key=name, first=choice)

    def warn(self, key: str, column: AnyColumn, row: SheetRow | None = None, /, **args: Phrase) -> None:
        self.reading.warn(self.path, self.message(key, column, **args), self.place(column, row))

    def error(self, message: Msg, row: SheetRow, column: AnyColumn) -> None:
        self.reading.error(self.path, message, self.place(column, row))

    def note(self, key: str, /, **args: Phrase) -> None:
        if Msg(key, **args) not in self.notes:
            self.notes.append(Msg(key, **args))

    @property
    def headers_seen(self) -> Phrase:
        return listed_texts([cell.text or str(number) for number, cell in sorted(self.header.titles.cells.items())])

    def finish(self, uses: Mapping[int, Phrase], unused: Collection[int] = (), count: int | None = None) -> None:
        """Names all that was not read, and records the `uses` of the columns. `unused` rows of data said nothing."""
        uses = {**self.passed_over, **uses}
        used = {row.number for row in (*self.header.rows, *self.all_rows)} - set(unused)
        if skipped := [row for row in self.sheet.rows if row.number not in used]:
            named = listed([_named(row.number, row.text(min(row.cells))) for row in skipped], _MOST_NAMED)
            self.warn("tables.ignored_rows", min(skipped[0].cells), skipped[0], rows=named)
        filled = {number for row in self.all_rows for number in row.cells}
        if unread := sorted(filled - uses.keys() - self.selection.settled):
            named = listed([_named(number, self.header.titles.text(number)) for number in unread], limits.COLUMNS)
            self.warn("tables.ignored_columns", unread[0], columns=named)
        for number, meanings in self.selection.meanings.items():
            pairs = [Msg("input_tables.meaning", word=shown(a), meaning=shown(b)) for a, b in meanings.items()]
            self.note("input_tables.meanings", header=self.shown(number), meanings=listed(pairs, _MOST_NAMED))
        for number in sorted(self.selection.constants.keys() & uses.keys()):
            self.note("input_tables.constant", value=shown(self.selection.constants[number].text), use=uses[number])
        numbers = sorted({*self.columns, *uses} - self.selection.constants.keys())
        columns = tuple(ColumnUse(at, shown(self.header.titles.text(at)), self._use(at, uses)) for at in numbers)
        rows = sum(row.number not in unused for row in self.rows) if count is None else count
        self.reading.tables.append(TableUse(self.name, self.path, columns, rows, tuple(self.notes)))

    def _use(self, number: int, uses: Mapping[int, Phrase]) -> Phrase:
        if number in self.selection.filters:
            test = Msg("input_tables.filter", values=listed_texts(list(self.selection.filters[number])))
            return Msg("input_tables.both", first=uses[number], second=test) if number in uses else test
        unused = Msg("input_tables.ignored" if number in self.selection.ignored else "input_tables.not_read")
        return uses.get(number, unused)


def _named(number: int, text: str) -> Phrase:
    return Msg("tables.numbered", number=str(number), text=shown(text)) if text else str(number)

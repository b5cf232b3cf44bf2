"""What one kind of table tells the pipeline: its fields, and what a header must look like."""

from collections.abc import Collection
from dataclasses import dataclass
from itertools import takewhile

from reportgen.description.nodes import PLAIN, Notation
from reportgen.description.slots import Slot
from reportgen.description.tables import headers
from reportgen.description.tables.body import holds_numbers
from reportgen.description.tables.grid import Cell, Sheet, SheetRow
from reportgen.description.tables.vocabulary import meanings
from reportgen.description.values import units

_WORDS = Slot("", str, "")


@dataclass(frozen=True)
class ColumnField:
    """What a column is taken for. `field` is as in `life.mean` or `name.en`. `notation` is None for an unknown unit.

    A column that can only serve to name the rows, if nothing better does, has a `label` that says how well.
    """

    field: str
    slot: Slot = _WORDS
    notation: Notation | None = PLAIN
    label: str = ""

    @property
    def key(self) -> str:
        """The field without its language or its part: `name` for `name.en`."""
        return self.field.partition(".")[0]

    @property
    def kind(self) -> str:
        """The kind of its numbers; empty for a column of words."""
        return self.slot.measure.kind if self.slot.measure else ""


@dataclass(frozen=True)
class Header:
    """`rows` are the sheet's own; `titles` has the whole text of each column's header."""

    rows: list[SheetRow]
    titles: SheetRow
    fields: dict[int, ColumnField]
    is_russian: bool = False
    # Otherwise it is only the row that looks most like a header.
    is_known: bool = True

    def in_own_words(self, text: str) -> str:
        """A header or a cell, with the units of a Russian table put beyond doubt."""
        return units.from_russian(text) if self.is_russian or headers.is_russian(text) else text


class TableSchema:
    """`name` is the kind's section of the vocabulary; `fields` are what `columns`, `values` and `set` may name."""

    name: str
    fields: Collection[str]

    def field_of(self, header: str) -> ColumnField | None:
        """By the whole header, which only a unit, a language or a remark may follow."""
        raise NotImplementedError

    def field_called(self, name: str) -> str:
        """The field that the user means by a name in the options."""
        return meanings(f"{self.name}_fields").get(name, name)

    def possible_headers(self, head: list[SheetRow]) -> list[SheetRow]:
        """Of rows that name as many fields, the first counts."""
        return head

    def suits(self, header: Header) -> bool:
        """Whether it names enough to be taken for the header."""
        return len(header.fields) >= min(2, len(header.titles.cells))

    def completed(self, header: Header, below: list[SheetRow]) -> Header:
        """With what the first rows below show, such as a row of units."""
        return header

    def likely_header(self, head: list[SheetRow]) -> SheetRow:
        """When no header is known: the widest row above the numbers, or an empty one if they start at once."""
        widest = max(head, key=lambda row: len(row.cells))
        above = takewhile(lambda row: len(row.cells) < len(widest.cells) or not holds_numbers(row), head)
        empty = SheetRow(head[0].number - 1, dict.fromkeys(widest.cells, Cell("")), widest.width)
        return max((row for row in above if not holds_numbers(row)), key=lambda row: len(row.cells), default=empty)

    def merit(self, sheet: Sheet, header: Header, named: int) -> float:
        """How well a sheet, or a choice of separator, suits this kind. The user has `named` so many of its headers."""
        if header.is_known:
            return len(header.fields) + 2 * named + (len(header.titles.cells) > 1) / 2
        # When no column is known, the separator that parts the rows best gives the true complaint.
        return 1 - 1 / min(len(header.titles.cells), max(sheet.head()[-1].width, 1)) if sheet.separator else 0

"""The filled cells of a table, whatever file they came from."""

from dataclasses import dataclass, field
from itertools import accumulate
from typing import Literal

from reportgen.description import limits
from reportgen.description.reading import Unreadable
from reportgen.language import Msg
from reportgen.problems import Place

WORKBOOK_SUFFIXES = (".xlsx", ".xlsm")
TABLE_SUFFIXES = (".csv", ".tsv", *WORKBOOK_SUFFIXES)
# The header is looked for among this many filled rows and cells.
HEAD_ROWS, _HEAD_CELLS = 50, 1000


@dataclass(frozen=True, slots=True)
class Cell:
    """`stored` is a workbook's own number, whose decimal sign is the point in any locale."""

    text: str
    stored: bool = False
    fault: Msg | None = None


@dataclass(slots=True)
class Row:
    """Rows and columns count from 1. `width` counts a text file's empty cells too."""

    number: int
    cells: dict[int, Cell]
    width: int = 0

    def text(self, column: int) -> str:
        return self.cells[column].text if column in self.cells else ""


@dataclass
class Sheet:
    """Only rows with something in them. A text file has a `separator`, a workbook's sheet a `name`."""

    file: str
    name: str | None = None
    separator: Literal["", ";", "\t", ",", "|"] = ""
    rows: list[Row] = field(default_factory=list)
    cells: int = 0

    def place(self, row: int | None = None, column: int | None = None) -> Place:
        return Place(self.file, row, column, self.name)

    def head(self) -> list[Row]:
        before = accumulate((len(row.cells) for row in self.rows[:HEAD_ROWS]), initial=0)
        return [row for row, cells in zip(self.rows[:HEAD_ROWS], before, strict=False) if cells < _HEAD_CELLS]

    def add(self, row: Row) -> None:
        if not row.cells:
            return
        self.rows.append(row)
        self.count(len(row.cells), row.number)
        if len(self.rows) > limits.ROWS:
            raise Unreadable(Msg("limits.rows", limit=limits.ROWS), self.place(row.number))
        if len(row.cells) > limits.COLUMNS:
            raise Unreadable(Msg("limits.columns", limit=limits.COLUMNS), self.place(row.number))

    def count(self, cells: int, row: int) -> None:
        self.cells += cells
        if self.cells > limits.CELLS:
            raise Unreadable(Msg("limits.cells", limit=limits.CELLS), self.place(row))

"""The filled cells of a table, whatever file they came from."""

from dataclasses import dataclass, field
from typing import Literal

from reportgen.description import limits
from reportgen.description.reading import Unreadable
from reportgen.language import Msg
from reportgen.problems import Place

TABLE_SUFFIXES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods")
# So many rows are enough to see what a column holds.
HEAD_ROWS = 50
# The header is looked for among this many filled rows and cells.
PREAMBLE_ROWS, PREAMBLE_CELLS = 500, 2000


# Never changed, but a frozen one takes three times as long to make.
@dataclass(slots=True, unsafe_hash=True)
class Cell:
    """`stored` is a workbook's own number, whose decimal sign is the point in any locale.

    `unit` is what its number format prints beside it. A workbook's date has its ISO form as `text`.
    `indent` counts the blanks that stood before the text; a step of the cell's own indent counts as two.
    `own_word` is what the cell held before the user's `values` gave its meaning.
    """

    text: str
    stored: bool = False
    fault: Msg | None = None
    unit: str = ""
    is_date: bool = False
    indent: int = 0
    own_word: str = ""


@dataclass(slots=True)
class SheetRow:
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
    rows: list[SheetRow] = field(default_factory=list)
    cells: int = 0
    # The whole of a text file of which `rows` are only the head.
    text: str = field(default="", repr=False)

    def place(self, row: int | None = None, column: int | None = None) -> Place:
        return Place(self.file, row, column, self.name)

    def head(self) -> list[SheetRow]:
        """The rows that may be the header."""
        head, cells = [], 0
        for row in self.rows[:PREAMBLE_ROWS]:
            if cells >= PREAMBLE_CELLS:
                break
            head.append(row)
            cells += len(row.cells)
        return head

    def add(self, row: SheetRow) -> None:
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

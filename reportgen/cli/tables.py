"""Headlines and tables on standard output."""

import sys
from collections.abc import Iterable, Sequence

from rich import box
from rich.console import Console
from rich.segment import Segment, Segments
from rich.style import Style
from rich.table import Table as RichTable
from rich.text import Text

from reportgen.cli.columns import column_widths, wrapped
from reportgen.cli.runners import without_commands
from reportgen.cli.streams import is_utf8, printable
from reportgen.document.blocks import Band, Blanks, Block, Notice, Paragraph, Row, Table, TickBox
from reportgen.document.content import Headline
from reportgen.language import Language, Phrase

_WIDTH_IN_A_FILE = 160
_ROW_STYLES = {"chosen": "bold", "muted": "dim"}
# No cell of Rich's can span the columns, so a band is an empty row with this mark, to be written over.
_BAND = Style(meta={"band": True})


class Printer:
    """Prints headlines and tables to the terminal.

    Everything goes to Rich as `Text`, which it never reads as markup.
    """

    def __init__(self, language: Language) -> None:
        self._language = language
        self._console = Console(width=None if sys.stdout.isatty() else _WIDTH_IN_A_FILE)

    def title(self, title: Phrase) -> None:
        self._say(title, "bold underline")

    def headlines(self, headlines: Iterable[Headline]) -> None:
        for headline in headlines:
            self._console.print()
            self._say(headline.question, "bold")
            self._say(headline.answer)

    def blocks(self, blocks: Iterable[Block]) -> None:
        for block in blocks:
            self._console.print()
            match block:
                case Table():
                    self._table(block)
                case Paragraph() | Notice():
                    self._say(block.text)
                case _:
                    raise TypeError(f"a terminal cannot show {type(block).__name__}")

    def _table(self, table: Table) -> None:
        if table.caption is not None:
            self._say(table.caption, "bold")
        titles = [self._plain(column.title) for column in table.columns]
        cells = [self._cells(row) for row in table.rows if isinstance(row, Row)]
        if widths := column_widths(titles, cells, self._console.width - 3 * len(titles) - 1):
            self._grid(table, titles, widths)
        else:
            self._records(table, titles)
        if table.note is not None:
            self._say(table.note)

    def _grid(self, table: Table, titles: Sequence[str], widths: Sequence[int]) -> None:
        def fitted(texts: Sequence[str]) -> list[Text]:
            return [Text("\n".join(wrapped(text, width))) for text, width in zip(texts, widths, strict=True)]

        grid = RichTable(box=box.SQUARE if is_utf8(sys.stdout) else box.ASCII)
        for column, title in zip(table.columns, fitted(titles), strict=True):
            grid.add_column(title, justify="center" if column.align == "narrow" else column.align, overflow="fold")
        for row in table.rows:
            if isinstance(row, Band):
                grid.add_section()
                grid.add_row("", style=_BAND, end_section=True)
            else:
                grid.add_row(*fitted(self._cells(row)), style=_ROW_STYLES.get(row.style))
        bands = (self._plain(row.text) for row in table.rows if isinstance(row, Band))
        for line in self._console.render_lines(grid, pad=False):
            if any(segment.style and segment.style.meta for segment in line):
                edge, width = line[0].text, Segment.get_line_length(line) - 4
                for words in wrapped(next(bands), width):
                    self._console.print(Text.assemble(edge, (f" {words:{width}} ", "bold"), edge))
            else:
                self._console.print(Segments([*line, Segment.line()]))

    def _records(self, table: Table, titles: Sequence[str]) -> None:
        """For a terminal that is too narrow for the columns: a line for each cell."""
        for row in table.rows:
            if isinstance(row, Band):
                self._say(row.text, "bold")
                continue
            for position, (title, cell) in enumerate(zip(titles, self._cells(row), strict=True)):
                self._say(f"{'  ' if position else '- '}{title}: {cell}", _ROW_STYLES.get(row.style, ""))

    def _say(self, phrase: Phrase, style: str = "") -> None:
        """In a file a sentence stays on one line, where it can be searched for."""
        text = self._plain(phrase)
        for line in wrapped(text, self._console.width) if sys.stdout.isatty() else [text]:
            self._console.print(Text(without_commands(line), style), soft_wrap=True)

    def _cells(self, row: Row) -> list[str]:
        return ["[ ]" if isinstance(cell, TickBox | Blanks) else self._plain(cell) for cell in row.cells]

    def _plain(self, phrase: Phrase) -> str:
        return printable(self._language.plain(phrase), sys.stdout)

"""Headlines and tables on standard output."""

import sys
from collections.abc import Iterable

from rich import box
from rich.console import Console
from rich.table import Table as RichTable
from rich.text import Text

from reportgen.cli.streams import is_utf8, printable
from reportgen.document.blocks import Band, Block, Notice, Paragraph, Table, TickBox
from reportgen.document.part import Headline
from reportgen.language import Language, Phrase

_WIDTH_IN_A_FILE = 160
_ROW_STYLES = {"chosen": "bold", "muted": "dim"}


class Printer:
    """Everything goes to Rich as `Text`, which it never reads as markup."""

    def __init__(self, language: Language) -> None:
        self._language = language
        self._console = Console(width=None if sys.stdout.isatty() else _WIDTH_IN_A_FILE)

    def title(self, title: Phrase) -> None:
        self._console.print(self._text(title, "bold underline"))

    def headlines(self, headlines: Iterable[Headline]) -> None:
        for headline in headlines:
            self._console.print()
            self._console.print(self._text(headline.question, "bold"), soft_wrap=True)
            self._console.print(self._text(headline.answer), soft_wrap=not sys.stdout.isatty())

    def blocks(self, blocks: Iterable[Block]) -> None:
        for block in blocks:
            match block:
                case Table():
                    self._table(block)
                case Paragraph() | Notice():
                    self._console.print()
                    self._console.print(self._text(block.text), soft_wrap=not sys.stdout.isatty())
                case _:
                    raise TypeError(f"a terminal cannot show {type(block).__name__}")

    def _table(self, table: Table) -> None:
        """A band cannot span Rich's columns, so its text is numbered and follows the table."""
        shown = RichTable(box=box.SQUARE if is_utf8(sys.stdout) else box.ASCII)
        for column in table.columns:
            shown.add_column(self._text(column.title), justify=column.align, overflow="fold")
        bands: list[Text] = []
        for row in table.rows:
            if isinstance(row, Band):
                mark = f"[{len(bands) + 1}]"
                bands.append(Text(f"{mark} ") + self._text(row.text))
                shown.add_section()
                shown.add_row(Text(mark, "bold"), end_section=True)
            else:
                cells = (Text("[ ]") if isinstance(cell, TickBox) else self._text(cell) for cell in row.cells)
                shown.add_row(*cells, style=_ROW_STYLES.get(row.style))
        self._console.print()
        if table.caption is not None:
            self._console.print(self._text(table.caption, "bold"))
        self._console.print(shown)
        for line in bands if table.note is None else [*bands, self._text(table.note)]:
            self._console.print(line)

    def _text(self, phrase: Phrase, style: str = "") -> Text:
        return Text(printable(self._language.plain(phrase), sys.stdout), style)

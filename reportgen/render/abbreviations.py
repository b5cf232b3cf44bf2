"""The list of the abbreviations that a volume uses."""

import re
from collections.abc import Iterator

from reportgen.document.blocks import Band, Block, Column, Figure, Items, Notice, Paragraph, Row, Section, Step, Table
from reportgen.document.expressions import variables
from reportgen.document.outline import Document, walk
from reportgen.language import Join, Link, Msg, Phrase, Strong, Text
from reportgen.render.edition import Edition

# DN 50 is a pipe's bore and not the distribution.
_WORD = re.compile(r"\b[^\W\d]{2,}\b(?![ \u00a0]\d\d)")


def abbreviations(document: Document, edition: Edition) -> Table | None:
    """Each language's own, from the lines `short = long` of its message `document.abbreviation_list`."""
    phrases = [phrase for block in walk([*document.chapters, *document.appendices]) for phrase in _words_of(block)]
    rows = []
    for language in edition.languages:
        used = set(_WORD.findall("\n".join(map(language.plain, phrases))))
        for line in language.plain(Msg("document.abbreviation_list")).splitlines():
            short, _, meaning = (half.strip() for half in line.partition("="))
            if short in used:
                rows.append(Row([short, meaning]))
    columns = [Column(Msg("document.abbreviation"), "left", 1), Column(Msg("document.stands_for"), "left", 4)]
    return Table("abbreviation-list", None, columns, rows) if rows else None


def _words_of(block: Block) -> Iterator[Phrase]:
    """The block's phrases, but for bare numbers."""
    match block:
        case Section():
            yield block.title
        case Paragraph() | Notice():
            yield block.text
        case Items():
            yield from (block.lead or "", *block.items)
        case Figure():
            yield block.caption
        case Step():
            yield from (block.lead, *(variable.meaning or "" for variable in variables(block.formula)))
        case Table():
            yield from (block.caption or "", block.note or "", *(column.title for column in block.columns))
            for row in block.rows:
                cells = [row.text] if isinstance(row, Band) else row.cells
                yield from (cell for cell in cells if isinstance(cell, Msg | Text | Join | Link | Strong))

"""The instruction's fault search, copied to a card that has no numbered sections or tables to refer to."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import dropwhile

from reportgen.document.blocks import Band, Blanks, Block, Items, Notice, Paragraph, Row, Section, Table, TickBox
from reportgen.document.outline import walk
from reportgen.language import Join, Link, Msg, Phrase, Ref, Strong

_CHAPTERS = ("isolation", "crew")
# These choose the crew, and name its cost.
_LEFT_OUT = ("crew", "crew-who")


class _NotOnCardError(Exception):
    """A sentence refers to what only the instruction has."""


def fault_procedure(chapters: Sequence[Section]) -> list[Block]:
    """A reference becomes the title of what it refers to. A paragraph that sends the reader elsewhere is left out."""
    blocks = [
        block
        for chapter in chapters
        if chapter.key in _CHAPTERS
        for block in dropwhile(_is_reminder, chapter.blocks)
        if (block.key not in _LEFT_OUT if isinstance(block, Section) else chapter.key == "isolation")
    ]
    if not blocks:
        return []
    return [Section("sheet-faults", Msg("isolation.chapter"), list(_Copier(blocks).blocks(blocks)))]


def _is_reminder(block: Block) -> bool:
    """The safety notes that open a chapter: the card has them at its own head."""
    return isinstance(block, Notice) and block.level != "decision"


class _Copier:
    def __init__(self, blocks: Sequence[Block]) -> None:
        self._titles: dict[str, Phrase] = {}
        for block in walk(blocks):
            if isinstance(block, Section):
                self._titles[block.key] = block.title
            elif isinstance(block, Table) and block.caption:
                self._titles[block.key] = block.caption

    def blocks(self, blocks: Sequence[Block]) -> Iterator[Block]:
        for block in blocks:
            match block:
                case Section():
                    yield replace(block, key=_own(block.key), blocks=list(self.blocks(block.blocks)))
                case Table():
                    rows = [self._row(row) for row in block.rows]
                    yield replace(block, key=_own(block.key), rows=rows, note=block.note and self._said(block.note))
                case Items():
                    yield replace(block, items=[self._said(item) for item in block.items])
                case Paragraph() | Notice():
                    try:
                        yield replace(block, text=self._said(block.text))
                    except _NotOnCardError:
                        continue

    def _row(self, row: Row | Band) -> Row | Band:
        if isinstance(row, Band):
            return replace(row, text=self._said(row.text))
        cells = [cell if isinstance(cell, TickBox | Blanks) else self._said(cell) for cell in row.cells]
        return replace(row, cells=cells, key=row.key and _own(row.key))

    def _said(self, phrase: Phrase) -> Phrase:
        match phrase:
            case Ref(key) if key in self._titles:
                return Msg("card.quoted", title=self._titles[key])
            case Ref(key):
                raise _NotOnCardError(key)
            case Link():
                return self._said(phrase.phrase)
            case Strong():
                return Strong(self._said(phrase.phrase))
            case Join():
                return Join(map(self._said, phrase.parts), phrase.separator)
            case Msg():
                return Msg(phrase.key, **{name: self._said(value) for name, value in phrase.args})
        return phrase


def _own(key: str) -> str:
    """The Word file holds the instruction and the card together."""
    return f"sheet-{key}"

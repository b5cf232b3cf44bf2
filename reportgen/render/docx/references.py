"""Bookmarks, and the fields that print the numbers of sections, tables, figures, formulas and sources."""

import hashlib
from collections.abc import Callable, Iterator, Mapping
from itertools import count
from typing import Self

from reportgen.document import outline
from reportgen.document.blocks import Figure, Section, Step, Table
from reportgen.document.outline import Document

# Makes a field from its code and the text that it shows until it is updated.
Field = Callable[[str, str], str]
_SEQUENCES = {Table: "Table", Figure: "Figure", Step: "Equation"}


class Number(str):
    """What a `Ref` prints. It passes through a message as any text does, and is known again by its type."""

    key: str

    def __new__(cls, label: str, key: str) -> Self:
        number = super().__new__(cls, label)
        number.key = key
        return number


def bookmark_name(key: str) -> str:
    """Word allows 40 letters, digits and underscores, ignores their case, and hides a name that starts with `_`."""
    return f"_Ref{int(hashlib.sha256(key.encode()).hexdigest(), 16) % 10**15:015d}"


class References:
    """Makes the bookmarks and cross-references of one volume.

    `part` is what it holds of the document, and `labels` run through all the volumes.
    """

    def __init__(self, part: Document, labels: Mapping[str, str]) -> None:
        self.numbers = {key: Number(label, key) for key, label in labels.items()}
        self._ids: Iterator[int] = count(1)
        self._marked: set[str] = set()
        sections = [*part.chapters, *part.appendices]
        self.here = {*outline.keys(sections), *(f"source-{source}" for source in part.sources)}
        # Word numbers these headings itself. An appendix's letter is text, as no list of Word's skips the right ones.
        self._listed = {block.key for block in outline.walk(sections) if isinstance(block, Section)}
        self._listed -= {appendix.key for appendix in part.appendices}
        self._counted = {
            block.key: (_SEQUENCES[type(block)], section.key)
            for section in sections
            for block in outline.walk(section.blocks)
            if isinstance(block, Table | Figure | Step)
        }

    def bookmark(self, key: str, content: str = "") -> str:
        """Only the first use of a key is marked."""
        if key in self._marked:
            return content
        self._marked.add(key)
        number = next(self._ids)
        start = f'<w:bookmarkStart w:id="{number}" w:name="{bookmark_name(key)}"/>'
        return f'{start}{content}<w:bookmarkEnd w:id="{number}"/>'

    def code(self, key: str) -> str:
        """Of the field that repeats this key's number."""
        # `\r` would join the numbers of all the levels, and each level in an appendix repeats its letter: "BB.1".
        switches = r"\n \h" if key in self._listed else r"\h"
        return f"REF {bookmark_name(key)} {switches}"

    def is_marked(self, key: str) -> bool:
        return key in self._marked

    def definition(self, key: str, text: Callable[[str], str], field: Field) -> str:
        """The number where it is given: the chapter's, and a count that starts again in each chapter."""
        label = self.numbers[key]
        if key not in self._counted:
            return self.bookmark(key, text(str(label)))
        sequence, chapter = self._counted[key]
        prefix, _, position = label.strip("()").rpartition(".")
        restart = r" \r 1" if position == "1" else ""
        number = field(self.code(chapter), prefix) + text(".") + field(rf"SEQ {sequence} \* ARABIC{restart}", position)
        return self.bookmark(key, text("(") + number + text(")") if label.startswith("(") else number)

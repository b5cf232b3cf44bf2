"""Markdown in which nothing that a user typed can become markup, a link or a mention."""

import re
from collections.abc import Iterable, Sequence
from itertools import islice

from reportgen.language import Join, Language, Msg, Phrase
from reportgen.revision.change import Difference

# A pull request's comment holds 65 536 characters.
MOST_ROWS = 150
_MOST_CHARACTERS = 55_000
_ENTITIES = {"&": "&amp;", "<": "&lt;", ">": "&gt;"}
_MARKUP = re.compile(r"[&<>\\`*\[\]|~$#@]|(?<![^\W_])_|_(?![^\W_])|:(?=\S)|(?<=www)\.")
_BREAKS = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029]+")


def escaped(text: str) -> str:
    """An underscore inside a word is left alone: it is no markup there, and most field names have one."""
    return _MARKUP.sub(lambda mark: _ENTITIES.get(mark[0], f"\\{mark[0]}"), _BREAKS.sub(" ", text))


class Markdown:
    def __init__(self, language: Language) -> None:
        self._language = language
        self._blocks: list[str] = []

    @property
    def text(self) -> str:
        """It ends in a blank line, so that several can be joined."""
        return "".join(f"{block}\n\n" for block in self._blocks)

    def heading(self, level: int, title: Phrase) -> None:
        self._blocks.append(f"{'#' * level} {self._words(title)}")

    def paragraph(self, text: Phrase) -> None:
        self._blocks.append(self._words(text))

    def items(self, items: Sequence[Phrase]) -> None:
        self._add_lines([], (f"- {self._words(item)}" for item in items), len(items))

    def changes(self, changes: Sequence[Difference]) -> None:
        """The columns of the operations and the remarks stand only where they hold something."""
        titles = (Msg("changes.operation"), Msg("changes.what"), Msg("diff.old"), Msg("diff.new"), Msg("diff.remark"))
        start = 0 if any(change.operations for change in changes) else 1
        end = 5 if any(change.remark for change in changes) else 4
        rows = (
            (Join(each.operations), Join(filter(None, (each.item, each.what)), ". "), each.old, each.new, each.remark)
            for each in changes
        )
        head = [self._row(titles[start:end]), "|" + "---|" * len(titles[start:end])]
        self._add_lines(head, (self._row(row[start:end]) for row in rows), len(changes))

    def _add_lines(self, head: list[str], lines: Iterable[str], count: int) -> None:
        """What comes first has the first claim on the room."""
        room, kept = _MOST_CHARACTERS - len(self.text), []
        for line in islice(lines, MOST_ROWS):
            if (room := room - len(line)) < 0:
                break
            kept.append(line)
        if kept:
            self._blocks.append("\n".join((*head, *kept)))
        if count > len(kept):
            self.paragraph(Msg("diff.more", count=count - len(kept)))

    def _row(self, cells: Iterable[Phrase]) -> str:
        return f"| {' | '.join(map(self._words, cells))} |"

    def _words(self, phrase: Phrase) -> str:
        return escaped(self._language.plain(phrase).replace(".\n", ". ").replace("\n", "; "))

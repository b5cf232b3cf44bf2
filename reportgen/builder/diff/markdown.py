"""Markdown in which nothing that a user typed can become markup, a link or a mention."""

import re
from collections.abc import Iterable, Sequence

from reportgen.builder.diff.change import Difference
from reportgen.language import Language, Msg, Phrase

# A pull request's comment holds 65 536 characters.
MOST_ROWS = 150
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
        self._blocks.append("\n".join(f"- {self._words(item)}" for item in items[:MOST_ROWS]))
        self._count_rest(len(items))

    def changes(self, title: Phrase, changes: Sequence[Difference], when_none: Phrase) -> None:
        if not changes:
            self.paragraph(when_none)
            return
        columns = 4 if any(change.remark for change in changes) else 3
        rows: list[tuple[Phrase, ...]] = [(title, Msg("diff.old"), Msg("diff.new"), Msg("diff.remark"))]
        rows += ((change.subject, change.old, change.new, change.remark or "") for change in changes[:MOST_ROWS])
        head, *body = (self._row(row[:columns]) for row in rows)
        self._blocks.append("\n".join((head, "|" + "---|" * columns, *body)))
        self._count_rest(len(changes))

    def _count_rest(self, count: int) -> None:
        if count > MOST_ROWS:
            self.paragraph(Msg("diff.more", count=count - MOST_ROWS))

    def _row(self, cells: Iterable[Phrase]) -> str:
        return f"| {' | '.join(map(self._words, cells))} |"

    def _words(self, phrase: Phrase) -> str:
        return escaped(self._language.plain(phrase))

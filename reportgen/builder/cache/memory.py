"""The results that a watch keeps, so that an edit of wording calculates nothing."""

from __future__ import annotations

import io
import pickle
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from reportgen.builder.hashes import fingerprint
from reportgen.language import Text
from reportgen.problems import Place

if TYPE_CHECKING:
    from reportgen.description.models import Description
    from reportgen.methods.results import Results

MOST_DESCRIPTIONS = 8


@dataclass(frozen=True)
class Wording:
    """A description's distinct texts in order, and the fingerprint of all the rest of it."""

    texts: tuple[Text, ...]
    rest: str

    @classmethod
    def of(cls, description: Description) -> Wording:
        pickled = io.BytesIO()
        pickler = _WithoutWording(pickled, description.origin.files)
        pickler.dump(description)
        return cls(tuple(pickler.texts), fingerprint(pickled.getvalue()))


class ResultMemory:
    """The last results of each of the few descriptions that were calculated last."""

    def __init__(self) -> None:
        self._last: dict[str, tuple[Wording, dict[str, Any]]] = {}

    def holds(self, path: str) -> bool:
        return path in self._last

    def keep(self, wording: Wording, results: Results) -> None:
        path = results.description.origin.path
        self._last.pop(path, None)
        self._last[path] = wording, dict(results.by_section)
        if len(self._last) > MOST_DESCRIPTIONS:
            del self._last[next(iter(self._last))]

    def still_valid(self, path: str, wording: Wording) -> dict[str, Any]:
        """If only the wording differs: by section, the results that repeat no changed text and name no line."""
        if path not in self._last or self._last[path][0].rest != wording.rest:
            return {}
        before, results = self._last[path]
        changed = (old for old, new in zip(before.texts, wording.texts, strict=True) if old != new)
        old_words = {version for text in changed for version in text.versions}
        return {section: result for section, result in results.items() if not _quotes(result, old_words)}


class _WithoutWording(pickle.Pickler):
    """Writes a number for each text, and leaves out what a new wording moves: the lines and the files' bytes."""

    def __init__(self, file: io.BytesIO, source_files: object) -> None:
        super().__init__(file)
        # Otherwise the bytes would depend on which equal values happen to be one object.
        self.fast = True
        self.texts: dict[Text, int] = {}
        self._source_files = source_files

    def persistent_id(self, value: object) -> object:
        if isinstance(value, Text):
            return self.texts.setdefault(value, len(self.texts))
        if isinstance(value, Place):
            return value.file, value.sheet
        if isinstance(value, set | frozenset):
            return sorted(map(repr, value))
        return "files" if value is self._source_files else None


def _quotes(result: object, words: set[str]) -> bool:
    """Whether any of the words, or any place, stands anywhere within the result."""
    found = []

    class Searcher(pickle.Pickler):
        def persistent_id(self, value: object) -> None:
            if isinstance(value, Place) or (isinstance(value, str) and any(text in value for text in words)):
                found.append(value)

    Searcher(io.BytesIO()).dump(result)
    return bool(found)

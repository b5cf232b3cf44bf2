"""What is wrong with an input or a result, and where."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from reportgen.language import FALLBACK, Join, Language, Msg, Phrase, Text, in_every_language

# A path into the description, such as ("subsystems", 2, "check_time").
FieldPath = tuple[str | int, ...]


def field_name(path: FieldPath) -> str:
    """Such as `subsystems[2].check_time`."""
    return "".join(f"[{part}]" if isinstance(part, int) else f".{part}" for part in path).lstrip(".")


@dataclass(frozen=True)
class Place:
    """Lines and columns count from 1; in a table they are its row and column."""

    file: str
    line: int | None = None
    column: int | None = None
    sheet: str | None = None

    def __str__(self) -> str:
        file = self.file if self.sheet is None else f"{self.file}[{self.sheet}]"
        return ":".join(str(part) for part in (file, self.line, self.column) if part is not None)


@dataclass(frozen=True)
class Problem:
    """`unmet` is a requirement that the calculation could not satisfy: it stands on the summary page.

    A `note` is only told on the console: it is no warning, and does not fail a strict build. Nor does a
    problem that is `accepted`, for which this is the description's reason.
    """

    severity: Literal["error", "warning", "unmet", "note"]
    message: Msg
    field: FieldPath = ()
    place: Place | None = None
    accepted: Text | None = None

    @property
    def code(self) -> str:
        return self.message.key

    @property
    def text(self) -> Text:
        return in_every_language(self.message)

    @property
    def field_name(self) -> str:
        return field_name(self.field)

    def phrase(self) -> Phrase:
        """`file:line:column: error: field: what is wrong`."""
        parts = (str(self.place or ""), Msg(f"severity.{self.severity}"), self.field_name, self.message)
        return Join((part for part in parts if part != ""), ": ")


class InputError(Exception):
    """Bad input, with every problem that was found."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(problems)
        super().__init__(self.problems)

    def __str__(self) -> str:
        english = Language(FALLBACK)
        return "\n".join(english.plain(problem.phrase()) for problem in self.problems)


class EnvironmentProblem(Exception):
    """The machine lacks something: a library, a writable folder, a reachable scheduler."""

    def __init__(self, message: Msg) -> None:
        self.message = message
        super().__init__(message)

    def __str__(self) -> str:
        return Language(FALLBACK).plain(self.message)

"""The state of one reading: the problems found, and the files and places seen."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path

from reportgen.description import limits
from reportgen.description.models import Model, Origin, SourceFile, TableUse
from reportgen.language import Join, Msg, Phrase
from reportgen.problems import FieldPath, InputError, Place, Problem

_SHOWN_CHARACTERS = 60
_SHOWN_ROWS = 5


class Unreadable(Exception):
    """A value or a file cannot be read. Whoever catches this knows the field, and the place if none is given."""

    def __init__(self, message: Msg, place: Place | None = None) -> None:
        super().__init__(message)
        self.message = message
        self.place = place


def shown(text: str) -> str:
    """A user's text, short enough for a message and harmless to a terminal."""
    short = " ".join(text[:_SHOWN_CHARACTERS].split()) + ("…" if len(text) > _SHOWN_CHARACTERS else "")
    return "".join(letter if letter.isprintable() else ascii(letter)[1:-1] for letter in short)


class InheritedPlace(Place):
    """In a file that the description extends."""


def position(place: Place) -> Phrase:
    """A second place, in the same file unless it is inherited."""
    file = f"{Path(place.file).name}:" if isinstance(place, InheritedPlace) else ""
    return f"{file}{place.line}:{place.column}"


@dataclass(frozen=True)
class RepeatedProblem(Problem):
    """One cause in several rows of a table. It stands at the first of them, and keeps the code of its cause."""

    cause: str = ""

    @property
    def code(self) -> str:
        return self.cause


def in_rows(problem: Problem, rows: Sequence[int], count: int) -> Problem:
    """The problem with the `count` of the rows that have it, and the first of those `rows`."""
    if count < 2:
        return problem
    first = Join([*map(str, rows[:_SHOWN_ROWS]), *["…"] * (count > _SHOWN_ROWS)])
    message = Msg("tables.in_rows", problem=problem.message, count=count, rows=first)
    return RepeatedProblem(problem.severity, message, problem.field, problem.place, cause=problem.code)


@dataclass
class LoadContext:
    path: Path
    problems: list[Problem] = field(default_factory=list)
    places: dict[FieldPath, Place] = field(default_factory=dict)
    files: dict[str, bytes] = field(default_factory=dict)
    missing: dict[str, None] = field(default_factory=dict)
    # The folders whose every table is read.
    listed: dict[str, None] = field(default_factory=dict)
    # The currency that was typed with a cost.
    currencies: dict[FieldPath, str] = field(default_factory=dict)
    # Fields whose values are stand-ins, because what was typed is wrong.
    rejected: set[FieldPath] = field(default_factory=set)
    tables: list[TableUse] = field(default_factory=list)
    typed_in_days: set[FieldPath] = field(default_factory=set)
    # The keys of sections that have nothing after them.
    left_blank: set[FieldPath] = field(default_factory=set)
    # How to name a table's columns, each for when one of these fields is found lacking below the problem's own.
    advice: list[tuple[frozenset[str], Problem]] = field(default_factory=list)
    # From the description's folder: that of the file whose paths are being read, and those of all the family's files.
    folder: str = ""
    folders: list[str] = field(default_factory=lambda: [""])
    # The files of tables, and the places of the values that hold for all rows of one.
    in_tables: set[str | Place] = field(default_factory=set)
    # The rows of a table in which each problem stands, and the problem by its cause and column.
    rows_of: dict[Problem, dict[int, None]] = field(default_factory=dict)
    causes: dict[object, Problem] = field(default_factory=dict)
    errors: int = 0
    warnings: int = 0
    bytes_read: int = 0
    records_read: int = 0

    @contextmanager
    def naming_from(self, folder: str) -> Iterator[None]:
        """Within it, a path is taken from this folder."""
        outer, self.folder = self.folder, folder
        try:
            yield
        finally:
            self.folder = outer

    def error(self, path: FieldPath, message: Msg, place: Place | None = None) -> None:
        self.errors += 1
        self._add(Problem("error", message, path, place))
        if len(self.problems) - self.warnings >= limits.ERRORS:
            last = Problem("error", Msg("limits.errors", limit=limits.ERRORS), place=Place(str(self.path)))
            raise InputError([*self._located(), last])

    def reject(self, path: FieldPath, message: Msg, place: Place | None = None) -> None:
        """An error after which the field holds a stand-in, so that later rules pass over it."""
        self.rejected.add(path)
        self.error(path, message, place)

    def reject_rows(self, path: FieldPath, message: Msg, place: Place, rows: Sequence[int]) -> None:
        """One error for all these rows of a table. `place` is in the first."""
        self.in_tables.add(place.file)
        self.reject(path, message, place)
        self.rows_of[self.causes[message, None, place.file, place.sheet, place.column]] |= dict.fromkeys(rows)

    def warn(self, path: FieldPath, message: Msg, place: Place | None = None) -> None:
        if self.warnings < limits.WARNINGS:
            self.warnings += self._add(Problem("warning", message, path, place))
        elif self.warnings == limits.WARNINGS:
            self.warnings += self._add(Problem("warning", Msg("limits.warnings", limit=limits.WARNINGS)))

    def _add(self, problem: Problem) -> bool:
        """Whether it is new. In a column of a table, the same cause only adds its row to the first message."""
        place = problem.place or self.places.get(problem.field)
        if place and place.line and not self.in_tables.isdisjoint((place, place.file)):
            # A warning about an item can be accepted for that item alone.
            item = problem.field if problem.severity == "warning" else None
            first = self.causes.setdefault((problem.message, item, place.file, place.sheet, place.column), problem)
            self.rows_of.setdefault(first, {})[place.line] = None
            if first is not problem:
                return False
        self.problems.append(problem)
        return True

    def is_rejected(self, path: FieldPath) -> bool:
        return bool(self.rejected) and any(path[:length] in self.rejected for length in range(len(path) + 1))

    def given(self, path: FieldPath, model: Model, *names: str) -> list[str]:
        """Those of the model's fields that the user gave, or tried to."""
        return [name for name in names if getattr(model, name) not in (None, ()) or self.is_rejected((*path, name))]

    def reject_once(self, path: FieldPath, message: Msg) -> None:
        """An error between fields; dropped when it would only be the echo of an earlier one."""
        if not self.is_rejected(path):
            self.reject(path, message)

    def warn_unless_rejected(self, path: FieldPath, message: Msg) -> None:
        """A warning between fields, dropped likewise."""
        if not self.is_rejected(path):
            self.warn(path, message)

    def finish(self) -> Origin:
        """Raises `InputError`, with the warnings among the errors, if there was an error."""
        self.problems += [problem for lacking, problem in self.advice if self._lacks(problem.field, lacking)]
        problems = self._located()
        if self.errors:
            raise InputError(problems)
        files = tuple(SourceFile(name, data) for name, data in self.files.items())
        missing, tables, in_days = tuple(self.missing), tuple(self.tables), frozenset(self.typed_in_days)
        return Origin(str(self.path), files, missing, tuple(problems), self.places, tables, in_days, tuple(self.listed))

    def _lacks(self, path: FieldPath, names: frozenset[str]) -> bool:
        fields = (problem.field for problem in self.problems if problem.severity == "error")
        return any(field[: len(path)] == path and names.intersection(field[len(path) :]) for field in fields)

    def _located(self) -> list[Problem]:
        """In the order of the files, the description first."""
        own = Place(str(self.path))
        rows = {problem: sorted(self.rows_of.get(problem, ())) for problem in self.problems}
        counted = (in_rows(problem, numbers, len(numbers)) for problem, numbers in rows.items())
        located = map(Origin(places={(): own} | self.places).locate, counted)

        def order(problem: Problem) -> tuple[bool, str, int, int]:
            place = problem.place or own
            return place.file != own.file, place.file, place.line or 0, place.column or 0

        return sorted(located, key=order)

"""Messages on standard error, and the exit status that they add up to."""

import sys
from collections.abc import Callable, Iterable
from enum import IntEnum
from pathlib import Path
from typing import NoReturn

import typer

from reportgen.builder.failures import Failure, attempt
from reportgen.builder.notes import Note
from reportgen.cli.annotations import annotation, under_github_actions
from reportgen.cli.locales import preferred_language
from reportgen.cli.streams import printable
from reportgen.language import Language, Msg, Phrase
from reportgen.problems import Problem


class Status(IntEnum):
    """The exit statuses. When several apply, the highest is returned."""

    DONE = 0
    FOUND = 1
    BAD_INPUT = 2
    ENVIRONMENT = 3


class Console:
    """Prints a command's messages and keeps its exit status. With `strict`, a warning raises the status too."""

    def __init__(self, code: str | None, strict: bool = False) -> None:
        self.language = Language(code or preferred_language())
        self.status = Status.DONE
        self._strict = strict
        self._obstacles: set[Msg] = set()

    def say(self, phrase: Phrase) -> None:
        """Print one line."""
        print(printable(self.language.plain(phrase), sys.stderr), file=sys.stderr, flush=True)

    def expect(self, path: Path, seconds: float) -> None:
        """Say how long a description's calculation will take, as roughly as that is known."""
        if seconds < 90:
            self.say(Msg("cli.expected_seconds", path=str(path), seconds=5 * round(seconds / 5)))
        else:
            self.say(Msg("cli.expected_minutes", path=str(path), minutes=round(seconds / 60)))

    def notes(self, notes: Iterable[Note]) -> None:
        """Print each, and raise the status as its severity asks."""
        for note in notes:
            self._show(note)
            if note.severity == "error":
                self.raise_status(Status.BAD_INPUT)
            elif self._strict and note.fails_strict:
                self.raise_status(Status.FOUND)

    def problems(self, problems: Iterable[Problem]) -> None:
        self.notes(map(Note.of, problems))

    def obstacles(self, obstacles: Iterable[Msg]) -> None:
        """Each is told once, however many descriptions it stopped."""
        for obstacle in obstacles:
            if obstacle not in self._obstacles:
                self._obstacles.add(obstacle)
                self._show(Note.of(Problem("error", obstacle)))
            self.raise_status(Status.ENVIRONMENT)

    def raise_status(self, status: Status) -> None:
        self.status = max(self.status, status)

    def attempt(self, work: Callable[[], object], subject: object) -> None:
        """Do the work; whatever stops it becomes a message."""
        if isinstance(failure := attempt(work, str(subject)), Failure):
            self.problems(failure.errors)
            self.obstacles(failure.obstacles)

    def run(self, work: Callable[[], object], subject: object) -> NoReturn:
        """Do the work and exit with the status that it earned."""
        self.attempt(work, subject)
        raise typer.Exit(int(self.status))

    def _show(self, note: Note) -> None:
        self.say(note.phrase())
        if under_github_actions():
            command = printable(annotation(note, self.language), sys.stderr)
            print(f"::{command}", file=sys.stderr, flush=True)

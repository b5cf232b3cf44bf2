"""What a build did, and how it tells of it on the way."""

from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from reportgen.builder.failures import Failure
from reportgen.builder.notes import Note
from reportgen.language import Msg
from reportgen.problems import EnvironmentProblem, InputError, Problem


@dataclass(frozen=True)
class BuildOutcome:
    """What became of one description.

    `outputs` are its files; in the state `stale`, those that a build would make again. `outdated` are files of an
    earlier description in languages or formats that this build did not ask for. `notes` are warnings and unmet
    requirements, `errors` are bad input, and `obstacles` are faults of the machine.
    """

    path: Path
    state: Literal["built", "current", "stale", "valid", "failed"]
    id: str | None = None
    sources: tuple[Path, ...] = ()
    outputs: tuple[Path, ...] = ()
    outdated: tuple[Path, ...] = ()
    notes: tuple[Note, ...] = ()
    errors: tuple[Problem, ...] = ()
    obstacles: tuple[Msg, ...] = ()

    @classmethod
    def of_failure(cls, path: Path, failure: Failure, equipment_id: str | None = None) -> "BuildOutcome":
        return cls(path, "failed", equipment_id, errors=failure.errors, obstacles=failure.obstacles)


@dataclass(frozen=True)
class Report:
    """What a whole build did.

    `problems` and `obstacles` here are those of no one description: of a folder, the templates or the index.
    """

    outcomes: tuple[BuildOutcome, ...]
    problems: tuple[Problem, ...] = ()
    obstacles: tuple[Msg, ...] = ()
    stale_index: Path | None = None

    @property
    def stale(self) -> list[Path]:
        """What `check` found."""
        paths = [path for outcome in self.outcomes if outcome.state == "stale" for path in outcome.outputs]
        return [*paths, self.stale_index] if self.stale_index else paths

    @property
    def warnings(self) -> list[Note]:
        """Unmet requirements too, but none that is accepted."""
        return [note for note in self._of_severity("warning", "unmet") if not note.accepted]

    @property
    def accepted(self) -> list[Note]:
        return [note for note in self._of_severity("warning", "unmet") if note.accepted]

    @property
    def notes(self) -> list[Note]:
        """What is no warning, such as that an override written for an earlier release is not applied."""
        return self._of_severity("note")

    def _of_severity(self, *severities: str) -> list[Note]:
        notes = [*map(Note.of, self.problems), *(note for outcome in self.outcomes for note in outcome.notes)]
        return [note for note in notes if note.severity in severities]

    def raise_failures(self) -> None:
        """Raise the first obstacle, or else every error of the input."""
        obstacles = list(self.obstacles)
        obstacles += [obstacle for outcome in self.outcomes for obstacle in outcome.obstacles]
        if obstacles:
            raise EnvironmentProblem(obstacles[0])
        errors = [problem for problem in self.problems if problem.severity == "error"]
        errors += [error for outcome in self.outcomes for error in outcome.errors]
        if errors:
            raise InputError(errors)


class Listener:
    """Hears of a build as it goes. This one says nothing."""

    def waiting(self) -> None:
        """Another build holds the output folder."""

    def advanced(self, share: float) -> None:
        """This share of the work is done. A build with nothing to do never says so."""

    def expects(self, path: Path, seconds: float) -> None:
        """A long calculation is about to start."""

    def refused(self, error: Problem) -> None:
        """One format will not be made, and the others are about to be. The outcome repeats the error."""

    def drafted(self, outcome: BuildOutcome) -> None:
        """Under a watch: a description's HTML is written, and its other formats are still to come."""

    def finished(self, outcome: BuildOutcome) -> None:
        """One description needs nothing more."""

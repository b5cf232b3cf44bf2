"""Every problem that a build would meet before it draws anything."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from reportgen.builder.discovery import ID_FIELD, find_descriptions, id_conflicts
from reportgen.builder.failures import Failure, attempt
from reportgen.builder.notes import Note
from reportgen.builder.report import BuildOutcome, Report
from reportgen.description import load
from reportgen.description.acceptance import with_acceptances
from reportgen.problems import Problem


def validate_all(paths: Sequence[Path], calculating: bool, announce: Callable[[Path, float], None]) -> Report:
    """Only the calculations find an unmet requirement, or records that no law fits.

    `announce` hears the expected seconds of a long calculation before it starts.
    """
    files, problems = find_descriptions(paths)
    outcomes = {path: _validate(path, calculating, announce) for path in files}
    for path, message in id_conflicts({path: outcome.id for path, outcome in outcomes.items() if outcome.id}).items():
        error = load(path).origin.locate(Problem("error", message, ID_FIELD))
        outcomes[path] = replace(outcomes[path], state="failed", errors=(error, *outcomes[path].errors))
    return Report(tuple(outcomes.values()), tuple(problems))


def _validate(path: Path, calculating: bool, announce: Callable[[Path, float], None]) -> BuildOutcome:
    description = attempt(partial(load, path), str(path))
    if isinstance(description, Failure):
        return BuildOutcome.of_failure(path, description)
    found = tuple(with_acceptances(description, description.origin.warnings))
    if calculating:
        from reportgen.methods.calculation import calculate

        results = attempt(partial(calculate, description, announce=partial(announce, path)), str(path))
        if isinstance(results, Failure):
            return replace(
                BuildOutcome.of_failure(path, results, description.equipment.id), notes=(*map(Note.of, found),)
            )
        found = (*results.problems, *results.notes)
    return BuildOutcome(path, "valid", description.equipment.id, notes=tuple(map(Note.of, found)))

"""A proposal as JSON, and as a description that extends the first."""

import os
from pathlib import Path
from typing import Any

from pydantic_core import to_jsonable_python

from reportgen.builder.notes import Note
from reportgen.builder.output.folder import cannot_write
from reportgen.builder.results_file import FORMAT
from reportgen.language import Msg
from reportgen.optimizer.edits import as_yaml
from reportgen.optimizer.results import Proposal
from reportgen.problems import EnvironmentProblem, InputError, Place, Problem


def as_dict(proposal: Proposal) -> dict[str, Any]:
    folder = Path(proposal.results.description.origin.path).parent
    content = {name: getattr(proposal, name) for name in ("before", "after", "lower_bound", "gap", "changes")}
    warnings = [Note.of(problem).relative_to(folder).as_json() for problem in proposal.problems]
    return {"format": FORMAT, **to_jsonable_python(content), "warnings": warnings}


def check_free(path: Path) -> None:
    """Before the search, so that no time is lost."""
    if os.path.lexists(path):
        raise InputError([Problem("error", Msg("build.exists"), place=Place(str(path)))])


def write_proposal(proposal: Proposal, path: Path) -> None:
    """It overwrites nothing, not even a file that has appeared during the search."""
    first = Path(proposal.results.description.origin.path)
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        extends = Path(os.path.relpath(first.parent.resolve() / first.name, path.parent.resolve())).as_posix()
        with path.open("xb") as file:
            file.write(as_yaml(proposal.edits, extends).encode())
    except ValueError:
        raise InputError([Problem("error", Msg("files.not_relative", name=str(first)))]) from None
    except OSError as error:
        check_free(path)
        raise EnvironmentProblem(cannot_write(path, error)) from error

"""Maintenance instructions from equipment descriptions.

Each function imports what it needs when it is called, so importing the package is quick.
"""

from __future__ import annotations

from collections.abc import Iterable
from os import PathLike
from typing import TYPE_CHECKING, Any

from reportgen.language import MAIN_LANGUAGES
from reportgen.problems import EnvironmentProblem, InputError
from reportgen.render.formats import DEFAULT_FORMATS
from reportgen.version import __version__ as __version__

if TYPE_CHECKING:
    from datetime import date, timedelta

    from pandas import DataFrame

    from reportgen.builder.report import Report
    from reportgen.description.models import Description
    from reportgen.methods.calculation import Results
    from reportgen.optimizer.results import Proposal
    from reportgen.upcoming.model import DueList

__all__ = [
    "EnvironmentProblem",
    "InputError",
    "build",
    "calculate",
    "due",
    "load",
    "optimize",
    "results_dict",
    "results_json",
    "results_tables",
]


def load(path: str | PathLike[str]) -> Description:
    """Read a description and the files that it names. An `InputError` holds every problem found."""
    from pathlib import Path

    from reportgen import description

    return description.load(Path(path))


def calculate(description: Description | str | PathLike[str]) -> Results:
    """Run every calculation that a description, or the description at a path, asks for."""
    from reportgen.methods import calculation

    return calculation.calculate(load(description) if isinstance(description, str | PathLike) else description)


def results_dict(results: Results) -> dict[str, Any]:
    """What results.json holds, as plain dictionaries and lists."""
    from reportgen.builder import results_file

    return results_file.as_dict(results)


def results_json(results: Results) -> str:
    """The text of results.json."""
    from reportgen.builder import results_file

    return results_file.json_text(results_file.as_dict(results))


def results_tables(results: Results) -> dict[str, DataFrame]:
    """The lists of every section, such as the parts, the services and the spares, as pandas tables by name."""
    from reportgen.builder.results_tables import as_tables

    return as_tables(results_dict(results))


def due(
    paths: str | PathLike[str] | Iterable[str | PathLike[str]],
    on: date | str | None = None,
    within: timedelta | str = "30 d",
) -> DueList:
    """What is overdue on each asset on a date, by default today, or falls due within the time after it."""
    from pathlib import Path

    from reportgen.builder.due import find_due

    return find_due(map(Path, [paths] if isinstance(paths, str | PathLike) else paths), on, within)


def optimize(
    description: Description | str | PathLike[str],
    vary: str | Iterable[str] | None = None,
    *,
    write: str | PathLike[str] | None = None,
) -> Proposal:
    """The cheapest plan that meets the requirements. `write` names a new file for it, which extends the first."""
    from pathlib import Path

    from reportgen.builder.proposal_file import check_free, write_proposal
    from reportgen.optimizer.proposal import choices_from, propose

    choices = choices_from(vary)
    if write is not None:
        check_free(Path(write))
    proposal = propose(load(description) if isinstance(description, str | PathLike) else description, choices)
    if write is not None:
        write_proposal(proposal, Path(write))
    return proposal


def build(
    paths: str | PathLike[str] | Iterable[str | PathLike[str]],
    out: str | PathLike[str] = "out",
    *,
    lang: str | Iterable[str] = ",".join(MAIN_LANGUAGES),
    format: str | Iterable[str] = ",".join(DEFAULT_FORMATS),
    jobs: int | None = 1,
    force: bool = False,
    check: bool = False,
    templates: str | PathLike[str] | None = None,
    scheduler: str | None = None,
) -> Report:
    """Do what `reportgen build` does, in silence. `jobs=None` uses every core.

    Everything that can be built is built before `InputError` or `EnvironmentProblem` is raised.
    """
    from pathlib import Path

    from reportgen.builder.options import BuildOptions, editions_from, formats_from
    from reportgen.builder.run import run_build
    from reportgen.builder.workers.choice import open_workers

    listed = [paths] if isinstance(paths, str | PathLike) else paths
    own_templates = None if templates is None else Path(templates)
    options = BuildOptions(Path(out), editions_from(lang), formats_from(format), own_templates, force, check)
    with open_workers(jobs, scheduler) as workers:
        report = run_build([Path(path) for path in listed], options, workers)
    report.raise_failures()
    return report

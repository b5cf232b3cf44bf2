"""An organisation's own templates: the folder of `--templates`."""

from dataclasses import replace
from pathlib import Path

from reportgen.assets import Overrides
from reportgen.builder.discovery import files_under
from reportgen.language import Msg
from reportgen.line_ends import with_lf
from reportgen.problems import InputError, Place, Problem

_MOST_TEMPLATE_MB = 50


def checked_templates(folder: Path | None) -> tuple[Overrides, list[Problem]]:
    """The overrides that apply, with the warnings and notes on them. An error is raised."""
    if folder is None:
        return {}, []
    from reportgen.render.overrides import applicable, check_overrides

    overrides = read_templates(folder)
    problems = [placed_in(folder, overrides, problem) for problem in check_overrides(overrides)]
    if any(problem.severity == "error" for problem in problems):
        raise InputError(problems)
    return applicable(overrides), problems


def placed_in(folder: Path | None, overrides: Overrides, problem: Problem) -> Problem:
    """A template's problem comes with a place that is relative to the templates' folder."""
    if folder and problem.place and problem.place.file in overrides:
        return replace(problem, place=replace(problem.place, file=str(folder / problem.place.file)))
    return problem


def read_templates(folder: Path) -> Overrides:
    """Every visible file under `--templates`."""

    def refusal(message: Msg, path: Path) -> InputError:
        return InputError([Problem("error", message, place=Place(str(path)))])

    if not folder.is_dir():
        raise refusal(Msg("build.no_templates"), folder)
    overrides = {}
    room = _MOST_TEMPLATE_MB * 2**20
    for path in filter(Path.is_file, files_under(folder)):
        try:
            room -= path.stat().st_size
            if room < 0:
                raise refusal(Msg("build.templates_too_large", limit=_MOST_TEMPLATE_MB), folder)
            overrides[path.relative_to(folder).as_posix()] = with_lf(path.read_bytes())
        except OSError as error:
            raise refusal(Msg("build.cannot_read", reason=error.strerror or str(error)), path) from error
    return overrides

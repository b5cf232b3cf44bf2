"""Building again whenever an input is saved."""

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from pathlib import Path

from reportgen.builder.discovery import DESCRIPTION_SUFFIXES
from reportgen.builder.options import Options
from reportgen.language import Msg
from reportgen.problems import EnvironmentProblem

# A description that does not load cannot say which files it names, so any file of these kinds may be the mend.
_INPUT_SUFFIXES = (*DESCRIPTION_SUFFIXES, ".csv", ".tsv", ".xlsx", ".png", ".jpg", ".jpeg", ".svg")


def watch(paths: Sequence[Path], options: Options, build: Callable[[], Iterable[Path]]) -> None:
    """Call `build` now and after each change, until interrupted. It returns the files that it read.

    Folders are watched rather than files, because many editors save by renaming a new file over the old one.
    """
    import watchfiles

    inputs = {path.resolve() for path in (*paths, options.templates) if path}
    while True:
        folders = _folders(inputs)
        changes = watchfiles.watch(
            *folders,
            watch_filter=partial(_matters, inputs, options),
            rust_timeout=200,
            yield_on_timeout=True,
            ignore_permission_denied=True,
        )
        try:
            # The first build starts once the watch is set, so that a save during it is not missed.
            for turn, changed in enumerate(changes):
                if changed or turn == 0:
                    inputs.update(path.resolve() for path in build())
                    if _folders(inputs) != folders:
                        break
        except OSError as error:
            raise EnvironmentProblem(Msg("build.cannot_watch", reason=str(error))) from error


def _folders(inputs: Iterable[Path]) -> set[Path]:
    """The fewest existing folders that hold all the inputs."""
    folders = {next(folder for folder in (path, *path.parents) if folder.is_dir()) for path in inputs}
    return {folder for folder in folders if folders.isdisjoint(folder.parents)}


def _matters(inputs: set[Path], options: Options, _change: object, name: str) -> bool:
    path = Path(name)
    if path in inputs:
        return True
    if path.name.startswith((".", "~")) or path.name.endswith("~"):
        return False
    if options.templates and path.is_relative_to(options.templates.resolve()):
        return True
    return path.suffix.lower() in _INPUT_SUFFIXES or (path.parent in inputs and _is_new_folder(path, options))


def _is_new_folder(path: Path, options: Options) -> bool:
    return path.is_dir() and not path.is_relative_to(options.out.resolve())

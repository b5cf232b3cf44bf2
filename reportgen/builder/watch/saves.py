"""Hears of saved inputs, during a build as well as between builds."""

import threading
from collections.abc import Iterable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Self

from reportgen.builder.discovery import DESCRIPTION_SUFFIXES
from reportgen.builder.options import BuildOptions
from reportgen.language import Msg
from reportgen.problems import EnvironmentProblem

# A description that does not load cannot say which files it names, so any file of these kinds may be the mend.
_NAMED_SUFFIXES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods", ".png", ".jpg", ".jpeg", ".svg")
# A save is taken to be over after this much quiet.
_QUIET_MS = 20


def folders_of(inputs: Iterable[Path]) -> set[Path]:
    """The fewest existing folders that hold all the inputs."""
    folders = {next(folder for folder in (path, *path.parents) if folder.is_dir()) for path in inputs}
    return {folder for folder in folders if folders.isdisjoint(folder.parents)}


class Saves:
    """Tells a watch that an input has been saved.

    `inputs` are resolved paths, and the caller may add to them. Folders are watched rather than files, because many
    editors save by renaming a new file over the old one.
    """

    def __init__(self, inputs: set[Path], options: BuildOptions) -> None:
        self.folders = folders_of(inputs)
        self._inputs = inputs
        self._out = options.out.resolve()
        self._templates = options.templates.resolve() if options.templates else None
        self._listening = threading.Event()
        self._any_saved = threading.Event()
        self._input_saved = threading.Event()
        self._stop = threading.Event()
        self._thread = ThreadPoolExecutor(1)

    def __enter__(self) -> Self:
        """Returns once the watch is set, so that a save during the first build is not missed."""
        self._ended = self._thread.submit(self._listen)
        try:
            self._wait_for(self._listening)
        except BaseException:
            self.__exit__()
            raise
        return self

    def __exit__(self, *_: object) -> None:
        self._stop.set()
        self._thread.shutdown()

    def wait(self) -> None:
        """Until something that may matter has been saved since the last wait."""
        self._wait_for(self._any_saved)
        self._input_saved.clear()
        self._any_saved.clear()

    def input_was_saved(self) -> bool:
        """Since the last wait. A file that only may matter is no reason to drop a build."""
        return self._input_saved.is_set()

    def _wait_for(self, event: threading.Event) -> None:
        # Windows delivers Ctrl-C only between waits.
        while not event.wait(0.2):
            if self._ended.done():
                error = self._ended.exception()
                raise EnvironmentProblem(Msg("build.cannot_watch", reason=str(error))) from error

    def _listen(self) -> None:
        import watchfiles

        batches = watchfiles.watch(
            *self.folders,
            watch_filter=lambda _, name: self._may_matter(Path(name)),
            step=_QUIET_MS,
            stop_event=self._stop,
            rust_timeout=100,
            yield_on_timeout=True,
            ignore_permission_denied=True,
        )
        for batch in batches:
            self._listening.set()
            if any(self._is_input(Path(name)) for _, name in batch):
                self._input_saved.set()
            if batch:
                self._any_saved.set()

    def _is_input(self, path: Path) -> bool:
        if self._templates and path.is_relative_to(self._templates):
            return True
        return path in self._inputs or path.suffix.lower() in DESCRIPTION_SUFFIXES

    def _may_matter(self, path: Path) -> bool:
        if path in self._inputs:
            return True
        if path.name.startswith((".", "~")) or path.name.endswith("~") or self._is_output(path):
            return False
        if self._is_input(path) or path.suffix.lower() in _NAMED_SUFFIXES:
            return True
        return path.parent in self._inputs and path.is_dir() and not path.is_relative_to(self._out)

    def _is_output(self, path: Path) -> bool:
        """A workbook that a build writes has the suffix of a table, and `--out` may hold inputs too."""
        if path.is_relative_to(self._out / ".reportgen"):
            return True
        in_type_folder = path.parent.parent == self._out and path.name.startswith(f"{path.parent.name}.")
        return in_type_folder and path.suffix == ".xlsx"

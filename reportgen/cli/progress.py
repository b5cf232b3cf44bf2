"""A progress bar, on a terminal only."""

from __future__ import annotations

import sys
from typing import TYPE_CHECKING, Self

from reportgen.cli.streams import printable

if TYPE_CHECKING:
    from rich.progress import Progress


class ProgressBar:
    """Shows how far a long job has come.

    It appears with the first report of progress and leaves no trace. Messages print above it.
    """

    def __init__(self, title: str) -> None:
        self._title = title
        self._progress: Progress | None = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        if self._progress:
            self._progress.stop()
            self._progress = None

    def show(self, share: float) -> None:
        """Fill the bar to this share, from 0 to 1."""
        if self._progress is None:
            if not sys.stderr.isatty():
                return
            self._progress = self._start()
        self._progress.update(self._progress.task_ids[0], completed=share)

    def _start(self) -> Progress:
        from rich.console import Console
        from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn, TimeElapsedColumn

        columns = (TextColumn("{task.description}", markup=False), BarColumn(), TaskProgressColumn())
        console = Console(stderr=True, markup=False, highlight=False, emoji=False, soft_wrap=True)
        progress = Progress(*columns, TimeElapsedColumn(), console=console, transient=True, redirect_stdout=False)
        progress.add_task(printable(self._title, sys.stderr), total=1)
        progress.start()
        return progress

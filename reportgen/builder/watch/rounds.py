"""One build after another, each giving way to a newer save."""

from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

from reportgen.builder.options import BuildOptions
from reportgen.builder.watch.saves import Saves, folders_of
from reportgen.builder.workers.watching import Watching


def watch(paths: Sequence[Path], options: BuildOptions, build: Callable[[Watching], Iterable[Path]]) -> None:
    """Call `build` now and after each change, until interrupted. It returns the files that it read."""
    inputs = {path.resolve() for path in (*paths, options.templates) if path}
    while True:
        with Saves(inputs, options) as saves:
            while True:
                inputs.update(path.resolve() for path in build(Watching(saves.input_was_saved)))
                if folders_of(inputs) != saves.folders:
                    break
                saves.wait()

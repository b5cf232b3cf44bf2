"""What a build under `--watch` has that others lack."""

from collections.abc import Callable
from dataclasses import dataclass

from reportgen.builder.cache.memory import ResultMemory


class Superseded(BaseException):
    """A newer save has made the work in hand useless. Like Ctrl-C, it is no description's failure."""


@dataclass(frozen=True)
class Watching:
    is_superseded: Callable[[], bool]
    memory: ResultMemory

    def raise_if_superseded(self) -> None:
        """Raise `Superseded` if an input has been saved since the build began."""
        if self.is_superseded():
            raise Superseded

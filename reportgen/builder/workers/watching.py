"""What a build under `--watch` has that others lack."""

from collections.abc import Callable
from dataclasses import dataclass


class Superseded(BaseException):
    """A newer save has made the work in hand useless. Like Ctrl-C, it is no description's failure."""


@dataclass(frozen=True)
class Watching:
    """Lets a build ask whether a newer save has overtaken it."""

    is_superseded: Callable[[], bool]

    def raise_if_superseded(self) -> None:
        """Raise `Superseded` if an input has been saved since the build began."""
        if self.is_superseded():
            raise Superseded

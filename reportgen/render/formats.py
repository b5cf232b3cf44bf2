"""The output formats. A new one is a folder of this package and a line in `FORMATS`.

The folder has the format's name. Its `write(request)` returns the bytes of each volume; a format that
`needs_machine` also has `require()`, which raises `EnvironmentProblem` with advice on what to install.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from importlib import import_module
from types import ModuleType
from typing import Literal

from reportgen.language import Msg
from reportgen.problems import EnvironmentProblem

Volume = Literal["instruction", "calculations", "card"]


@dataclass(frozen=True)
class Format:
    """`name` is the word for `--format`, the files' suffix and the folder."""

    name: str
    volumes: tuple[Volume, ...] = ("instruction", "calculations", "card")
    default: bool = False
    needs_machine: bool = False
    # What the index calls its files, where that is not their volume.
    listed_as: Volume | None = None

    def volumes_for(self, separate: bool) -> tuple[Volume, ...]:
        """The calculations are a volume of their own only where the description asks for `separate` appendices."""
        return tuple(volume for volume in self.volumes if separate or volume != "calculations")

    def load(self) -> ModuleType:
        """Import the format's folder, with the libraries that only it needs."""
        return import_module(f"reportgen.render.{self.name}")


_LISTED = (
    Format("html", default=True),
    Format("pdf", default=True, needs_machine=True),
    # The cards are inside the instruction.
    Format("docx", volumes=("instruction", "calculations")),
    Format("xlsx", volumes=("instruction",), listed_as="calculations"),
)
FORMATS = {listed.name: listed for listed in _LISTED}
DEFAULT_FORMATS = tuple(listed.name for listed in _LISTED if listed.default)


def usable(names: Iterable[str]) -> tuple[tuple[str, ...], tuple[Msg, ...]]:
    """The formats that this machine can make, and what stands in the way of the others."""
    working, obstacles = [], []
    for name in names:
        try:
            if FORMATS[name].needs_machine:
                FORMATS[name].load().require()
        except EnvironmentProblem as problem:
            obstacles.append(problem.message)
        else:
            working.append(name)
    return tuple(working), tuple(obstacles)

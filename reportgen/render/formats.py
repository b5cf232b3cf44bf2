"""The output formats, and the files that each makes. A new one is a folder of this package and a line in `FORMATS`.

The folder has the format's name. Its `write(request)` returns the bytes of each volume; a format that
`needs_machine` also has `require()`, which raises `EnvironmentProblem` with advice on what to install.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from importlib import import_module
from types import ModuleType
from typing import TYPE_CHECKING

from reportgen.language import Msg
from reportgen.problems import EnvironmentProblem

if TYPE_CHECKING:
    from reportgen.description.models import DocumentInfo

# One file of an edition. The name stands in the file's own, and the index calls it by the message `index.<name>`.
Volume = str
# The calculations are a volume of their own only where the description asks for `separate` appendices.
MAIN_VOLUMES = ("instruction", "calculations")
# Short documents that go with the instruction, each with whether a description asks for it. The function `compose` of
# the module `document.<name>` makes one from the results, as a `Section`.
SUPPLEMENTS: dict[Volume, Callable[[DocumentInfo], bool]] = {"changes": lambda info: info.baseline is not None}


@dataclass(frozen=True)
class Format:
    """A kind of output. `name` is the word for `--format` and the folder; several formats may share a `suffix`."""

    name: str
    suffix: str
    volumes: tuple[Volume, ...]
    has_supplements: bool = False
    default: bool = False
    needs_machine: bool = False
    # What the index calls its files, where that is not their volume.
    listed_as: Volume | None = None
    # The most table cells of a document that it can lay out.
    most_cells: int | None = None

    def outputs(self, info: DocumentInfo | None = None) -> tuple[Volume, ...]:
        """The volumes that it makes of a description with this `document` section; without one, all that it can."""
        if info is None:
            return (*self.volumes, *(SUPPLEMENTS if self.has_supplements else ()))
        is_made = {"calculations": info.appendices == "separate"}
        is_made |= {name: is_asked(info) for name, is_asked in SUPPLEMENTS.items()}
        return tuple(volume for volume in self.outputs() if is_made.get(volume, True))

    def file_name(self, equipment_id: str, edition: str, volume: Volume) -> str:
        """Such as `station.uk.pdf` for the instruction, and `station.uk.card.pdf` for another volume."""
        middle = "" if volume == "instruction" else f".{volume}"
        return f"{equipment_id}.{edition}{middle}.{self.suffix}"

    def load(self) -> ModuleType:
        """Import the format's folder, with the libraries that only it needs."""
        return import_module(f"reportgen.render.{self.name}")


_PAGES = (*MAIN_VOLUMES, "card")
_LISTED = (
    Format("html", "html", _PAGES, has_supplements=True, default=True),
    # WeasyPrint holds every page at once, and this many cells take about 1.5 GB.
    Format("pdf", "pdf", _PAGES, has_supplements=True, default=True, needs_machine=True, most_cells=100_000),
    # The cards are inside the instruction.
    Format("docx", "docx", MAIN_VOLUMES, has_supplements=True),
    Format("xlsx", "xlsx", ("instruction",), listed_as="calculations"),
    Format("form", "html", ("form",)),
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

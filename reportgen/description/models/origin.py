"""The files behind a description, and the place of each field in them."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from reportgen.language import Phrase
from reportgen.problems import FieldPath, Place, Problem


@dataclass(frozen=True)
class SourceFile:
    """A file that the description consists of, named relative to the description's folder."""

    name: str
    data: bytes = field(repr=False)


@dataclass(frozen=True)
class ColumnUse:
    """What one column of a table was taken for."""

    number: int
    header: str
    use: Phrase


@dataclass(frozen=True)
class TableUse:
    """How the table that `field` names was read. `rows` counts its rows of data; `notes` are whole sentences."""

    name: str
    field: FieldPath
    columns: tuple[ColumnUse, ...]
    rows: int
    notes: tuple[Phrase, ...] = ()


@dataclass(frozen=True)
class Origin:
    """Where a description came from. The first file is the description itself."""

    path: str = ""
    files: tuple[SourceFile, ...] = ()
    # Files that it names but that are not there, such as a missing picture.
    missing: tuple[str, ...] = ()
    warnings: tuple[Problem, ...] = ()
    places: Mapping[FieldPath, Place] = field(default_factory=dict, repr=False)
    tables: tuple[TableUse, ...] = ()
    # The times and rates whose unit was a day or longer, which puts them on the calendar's clock.
    typed_in_days: frozenset[FieldPath] = frozenset()
    # The folders whose every table was read, so that a new file in one changes the description.
    folders: tuple[str, ...] = ()

    def locate(self, problem: Problem) -> Problem:
        """The problem with the place of its field, or of the nearest field around it."""
        paths = (problem.field[:length] for length in range(len(problem.field), -1, -1))
        place = problem.place or next((self.places[path] for path in paths if path in self.places), None)
        return replace(problem, place=place)

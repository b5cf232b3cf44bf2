"""A table of parts that has only the columns which say something."""

from collections.abc import Callable, Mapping, Sequence
from typing import Protocol, TypeVar

from reportgen.description.equipment import TreePart
from reportgen.document.blocks import Column, Row, Table
from reportgen.document.printing import NO_VALUE
from reportgen.language import Msg, Phrase


class _OfPart(Protocol):
    @property
    def part(self) -> TreePart: ...


R = TypeVar("R", bound=_OfPart)


def parts_table(
    key: str,
    caption: Phrase,
    rows: Sequence[R],
    cells: Mapping[Column, Callable[[R], Phrase | None]],
    note: Phrase | None = None,
) -> Table:
    """A cell that is None prints as a dash, and a column of such cells is left out."""
    columns = {column: [cell(row) for row in rows] for column, cell in cells.items()}
    kept = {column: values for column, values in columns.items() if any(value is not None for value in values)}
    lines = [
        Row([row.part.name, *(NO_VALUE if each[place] is None else each[place] or 0 for each in kept.values())])
        for place, row in enumerate(rows)
    ]
    return Table(key, caption, [Column(Msg("availability.part"), "left"), *kept], lines, note)

"""The record of how each column of a table was read."""

from collections.abc import Iterable, Mapping

from reportgen.description.models import ColumnUse, TableUse
from reportgen.description.reading import LoadContext, shown
from reportgen.description.tables.grid import Row
from reportgen.description.tables.selection import Selection, listed_texts
from reportgen.language import Msg, Phrase
from reportgen.problems import FieldPath


def record_use(
    reading: LoadContext,
    path: FieldPath,
    name: str,
    header: Row,
    rows: list[Row],
    selection: Selection,
    uses: Mapping[int, Phrase],
    notes: Iterable[Phrase] = (),
) -> TableUse:
    """Keeps it in `reading.tables`. `uses` says what each column that was read became; `notes` are whole sentences."""
    filled = {number for row in (header, *rows) for number in row.cells}
    columns = tuple(
        ColumnUse(number, shown(header.text(number)), _use(number, selection, uses))
        for number in sorted(filled | uses.keys())
    )
    table = TableUse(name, path, columns, len(rows), tuple(notes))
    reading.tables.append(table)
    return table


def _use(number: int, selection: Selection, uses: Mapping[int, Phrase]) -> Phrase:
    if number in selection.filters:
        test = Msg("input_tables.filter", values=listed_texts(list(selection.filters[number])))
        return Msg("input_tables.both", first=uses[number], second=test) if number in uses else test
    if number in uses:
        return uses[number]
    return Msg("input_tables.ignored" if number in selection.ignored else "input_tables.not_read")

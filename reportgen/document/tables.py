"""Tables that are made column by column, and so have no column of dashes."""

from collections.abc import Container, Iterable, Sequence

from reportgen.document.blocks import Column, Row, Table
from reportgen.document.printing import NO_VALUE
from reportgen.language import Join, Msg, Phrase, Symbol

Cells = dict[Column, Sequence[Phrase | None]]


def table_of(key: str, caption: Phrase, cells: Cells, note: Phrase | None = None, bold: Container[int] = ()) -> Table:
    """None prints as a dash, and a column with nothing to print is left out. `bold` counts the rows from 0."""
    kept = {column: values for column, values in cells.items() if any(it not in (None, "", NO_VALUE) for it in values)}
    rows = [
        Row([NO_VALUE if cell is None else cell for cell in row], "chosen" if at in bold else "")
        for at, row in enumerate(zip(*kept.values(), strict=True))
    ]
    return Table(key, caption, list(kept), rows, note)


def quantities_table(key: str, caption: Phrase, lines: Iterable[tuple[Phrase, str, Phrase | None]]) -> Table:
    """Each line is an input's name, its symbol if it has one, and its value if it is given."""
    columns = [Column(Msg("policy_inputs.quantity"), "left", 2.6), Column(Msg("policy_inputs.value"), "right", 1)]
    rows = [
        Row([Join([name, Symbol(symbol)], " ") if symbol else name, value])
        for name, symbol, value in lines
        if value is not None
    ]
    return Table(key, caption, columns, rows)

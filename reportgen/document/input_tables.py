"""How each column of the user's tables was read, for the inputs appendix and for `fit`."""

from collections.abc import Sequence
from dataclasses import replace

from reportgen.description.models import TableUse
from reportgen.document.blocks import Block, Column, Row, Section, Table
from reportgen.language import Join, Msg, Phrase

_MOST_NAMED = 3


def tables_section(tables: Sequence[TableUse]) -> list[Section]:
    """Empty when the description names no table. Tables that were read alike, such as many logs, share one entry."""
    alike: dict[object, dict[str, TableUse]] = {}
    for table in tables:
        alike.setdefault((table.columns, table.notes), {}).setdefault(table.name, table)
    blocks: list[Block] = []
    for number, group in enumerate(alike.values(), 1):
        shown = column_table(next(iter(group.values())), f"input-table-{number}", _names(list(group)))
        read = Msg("input_tables.rows_read", rows=sum(each.rows for each in group.values()))
        blocks.append(replace(shown, note=Join([read, shown.note], " ") if shown.note else read))
    return [Section("input-tables", Msg("input_tables.title"), blocks)] if blocks else []


def column_table(table: TableUse, key: str = "input-table", names: Phrase | None = None) -> Table:
    """One row for each column, with the table's notes beneath. It holds no `Ref`, so a terminal can print it."""
    columns = [
        Column(Msg("input_tables.column"), "center", 1),
        Column(Msg("input_tables.header"), "left", 3),
        Column(Msg("input_tables.read_as"), "left", 4),
    ]
    rows = [Row([str(column.number), column.header, column.use]) for column in table.columns]
    caption = Msg("input_tables.caption", names=names or table.name)
    return Table(key, caption, columns, rows, Join(table.notes, " ") if table.notes else None)


def _names(names: list[str]) -> Phrase:
    more = len(names) - _MOST_NAMED
    return Msg("tables.and_more", first=Join(names[:_MOST_NAMED]), more=more) if more > 0 else Join(names)

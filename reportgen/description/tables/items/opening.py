"""From a table of items to its rows of data and the field of each column."""

from dataclasses import replace
from itertools import pairwise

from reportgen.description import limits
from reportgen.description.models import Instrument, Material, Model, Part, Service, Subsystem, Task, TaskStep
from reportgen.description.reading import LoadContext, Unreadable
from reportgen.description.tables.grid import PREAMBLE_CELLS, PREAMBLE_ROWS, SheetRow
from reportgen.description.tables.headers import WITH_UNITS
from reportgen.description.tables.items import layout, mapping, namesakes
from reportgen.description.tables.items.columns import WITH_RATES, ItemSchema
from reportgen.description.tables.items.doubts import guesses
from reportgen.description.tables.items.fields import KINDS
from reportgen.description.tables.items.labels import settle_labels
from reportgen.description.tables.items.schedule.columns import TimingColumn, find_units, timing_columns
from reportgen.description.tables.items.table import ItemTable
from reportgen.description.tables.pipeline import open_table
from reportgen.description.tables.source import BLANK, Chosen, TableSource
from reportgen.description.tables.vocabulary import names
from reportgen.description.values.numbers import is_bare_number
from reportgen.language import Join, Msg
from reportgen.problems import FieldPath

_OF_GROUPS = ("parent", "subsystem", "task", "preparation", "close_up")


def open_items(
    reading: LoadContext, source: TableSource, model: type[Model], path: FieldPath
) -> tuple[ItemTable, list[TimingColumn]]:
    table = ItemTable(**vars(open_table(reading, path, source, ItemSchema(model))), model=model)
    mapping.apply_choices(table)
    if not (table.header.is_known or table.selection.chosen):
        raise _no_header(table)
    below = table.rows
    layout.repeat_dittos(table)
    if below and model in (Subsystem, Part):
        layout.settle_indents(table)
    # The labels are judged by the rows of data, and the rows are told from totals by their labels.
    table.rows = _data_rows(table, below)
    mapping.drop_empty_rivals(table)
    mapping.find_unit_columns(table)
    if model in (Service, Task):
        find_units(table)
    mapping.find_quantity(table)
    labels, table.fields = table.labels, settle_labels(table.fields, table.header.titles, table.rows, model)
    _require_labels(table)
    table.keep(table.rows if labels == table.labels else _data_rows(table, below))
    namesakes.drop_namesakes(table)
    mapping.find_total(table)
    mapping.share_units(table)
    # No probability or ratio is in the thousands.
    large = [at for at in table.numeric if table.fields[at].kind != "probability" and table.fields[at].field != "ratio"]
    decimal = table.decimal = table.decimal_sign(table.numeric, large)
    for number, column in table.fields.items():
        table.fields[number] = replace(column, notation=column.notation and replace(column.notation, decimal=decimal))
    timing = timing_columns(table) if model in (Service, Task) else []
    if model in (Instrument, Material):
        mapping.settle_prices(table)
    mapping.settle_doubles(table)
    mapping.drop_what_does_not_apply(table)
    return table, timing


def _no_header(table: ItemTable) -> Unreadable:
    head, rows, (kind, usual) = table.sheet.head(), table.sheet.rows, KINDS[table.model]
    if len(head) < len(rows) and len(table.header.titles.cells) < max(len(row.cells) for row in rows[len(head) :]):
        return table.refusal("tables.long_preamble", 0, head[-1], rows=PREAMBLE_ROWS, cells=PREAMBLE_CELLS)
    examples, setting = Join(field.rpartition(".")[2] for field in list(names(kind))[:5]), _guessed(table, usual)
    seen = table.headers_seen
    return table.refusal("tables.no_header", 1, examples=examples, seen=seen, limit=PREAMBLE_ROWS, setting=setting)


def _guessed(table: ItemTable, fields: tuple[str, ...]) -> str:
    table.columns = {number: table.column(number, table.rows) for number in sorted(table.header.titles.cells)}
    lacking = [name for name in fields if not (table.labels if name == "id" else table.has(name))]
    return table.choosing(**guesses(table, lacking or list(fields)))


def _require_labels(table: ItemTable) -> None:
    if table.model is TaskStep or table.labels:
        return
    # Beside intervals and with no other names, `Service` names the tasks.
    number = table.find("part_number") or table.find("mode") or (table.has("every") and table.find("service"))
    if not number:
        raise table.refusal("tables.no_id", 1, seen=table.headers_seen, setting=_guessed(table, ("id",)))
    table.take(number, "id")


def _data_rows(table: ItemTable, below: list[SheetRow]) -> list[SheetRow]:
    labels = [number for number, column in table.fields.items() if column.key in ("id", "name", "action")]
    groups = [number for number, column in table.fields.items() if column.field in _OF_GROUPS]
    named = {row.text(number) for row in below for number in groups if len(row.cells) > 1}
    # A row with one cell is a heading among subsystems, but may be a whole step, tool or mode.
    alone = {*groups, table.find("mode"), *(labels if table.model not in WITH_RATES else ())}
    following = {row.number: after for row, after in pairwise(below)}

    def is_data(row: SheetRow) -> bool:
        [(number, cell)] = row.cells.items()
        after = following.get(row.number, row).cells.get(number, cell)
        heads_a_group = table.model in (Subsystem, Part) and number in labels and after.indent >= cell.indent + 2
        return number in alone or cell.text in named or heads_a_group

    return table.data_rows(labels, table.numeric, is_data, [at for at in groups if at == table.find("subsystem")])


def unit_fault(table: ItemTable, number: int) -> Msg | None:
    """What is wrong with the unit of a whole column, said once. The unit itself is left for the user to give."""
    column = table.fields[number]
    values = filter(None, (table.scalar(row, number) for row in table.rows))
    are_bare = (not value.notation.unit and is_bare_number(value.text[: limits.NUMBER_LENGTH]) for value in values)
    if column.notation and not (column.kind in WITH_UNITS and next(are_bare, False) and all(are_bare)):
        return None
    setting = table.choosing(**{column.field: Chosen(table.label(number), BLANK)})
    return table.message("tables.no_unit" if column.notation else "tables.unknown_unit", number, setting=setting)

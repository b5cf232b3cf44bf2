"""From a table's source to its rows of data and the field of each column."""

import math
import re
from dataclasses import replace
from itertools import pairwise

from reportgen.description import limits
from reportgen.description.models import Element, Model, Part, Subsystem, TaskStep
from reportgen.description.reading import LoadContext, Unreadable
from reportgen.description.tables.body import data_rows, decimal_of, warn_of_thousands
from reportgen.description.tables.grid import PREAMBLE_CELLS, PREAMBLE_ROWS, Row, Sheet
from reportgen.description.tables.items import content, layout, mapping, namesakes
from reportgen.description.tables.items.columns import Column
from reportgen.description.tables.items.doubts import guesses
from reportgen.description.tables.items.fields import NAMES, SHEET_NAMES, USUAL_FIELDS, fields_of
from reportgen.description.tables.items.header_rows import find_header, likely_header, unknown_header
from reportgen.description.tables.items.labels import settle_labels
from reportgen.description.tables.items.table import Table
from reportgen.description.tables.opening import open_named
from reportgen.description.tables.selection import headers_seen, kept_rows, named_in, select
from reportgen.description.tables.source import Chosen, TableSource
from reportgen.description.values.numbers import is_bare_number, tidy
from reportgen.language import Join, Msg
from reportgen.problems import FieldPath

_UNIT_EXAMPLES = {"minutes": "min", "hours": "h", "rate": "1/h"}
_TOTAL_WORD = re.compile(r"\b(?:(?:sub-?)?total|разом|[ву]сього|итого|всего)\b")
_OF_GROUPS = ("parent", "subsystem", "task", "preparation", "close_up")
_WITH_NUMBERS = (Subsystem, Part, Element)


def open_table(reading: LoadContext, source: TableSource, model: type[Model], path: FieldPath) -> Table:
    """Finds the sheet, the header, the rows of data and the field of each column."""
    name, sheet = open_named(reading, source.path, lambda sheet: _merit(sheet, model, source), SHEET_NAMES[model])
    known = find_header(sheet, model, source)
    header = known or unknown_header(sheet, model)
    selection = select(source, sheet, header.titles, mapping.choosable_fields(model))
    below = [row for row in sheet.rows if row.number > header.rows[-1].number]
    table = Table(reading, path, model, source, name, sheet, header, selection, dict(header.columns), below, below)
    mapping.apply_choices(table)
    if not (known or selection.chosen):
        raise _no_header(table)
    layout.repeat_dittos(table)
    if below and model in (Subsystem, Part):
        layout.settle_indents(table)
    # The labels are judged by the rows of data, and the rows are told from totals by their labels.
    table.rows = _data_rows(table, below)
    mapping.find_unit_columns(table)
    mapping.find_quantity(table)
    table.columns = settle_labels(table.columns, header.titles, table.rows, model)
    _require_labels(table)
    table.all_rows = _without_subtotals(table, _data_rows(table, below))
    table.rows = kept_rows(reading, path, sheet, header.titles, table.all_rows, selection)
    namesakes.drop_namesakes(table)
    mapping.find_total(table)
    mapping.share_units(table)
    _settle_decimal_sign(table)
    mapping.settle_doubles(table)
    mapping.drop_what_does_not_apply(table)
    return table


def _merit(sheet: Sheet, model: type[Model], source: TableSource) -> float:
    if header := find_header(sheet, model, source):
        # Any list has quantities, so they do not make it a table of subsystems.
        telling = [
            each for each in header.columns.values() if each.slot.measure and each.field not in ("count", "ratio")
        ]
        named = named_in(source, header.titles)
        if named or telling or model not in _WITH_NUMBERS or (sheet.separator and len(header.columns) > 1):
            return len(header.columns) + 2 * named
    if not (sheet.separator and sheet.rows):
        return 0
    # When no column is known, the separator that parts the rows best gives the true complaint.
    row = likely_header(sheet)
    return 1 - 1 / min(len(row.cells), max(sheet.head()[-1].width, 1))


def _no_header(table: Table) -> Unreadable:
    head, rows = table.sheet.head(), table.sheet.rows
    if len(head) < len(rows) and len(table.header.titles.cells) < max(len(row.cells) for row in rows[len(head) :]):
        message = Msg("tables.long_preamble", rows=PREAMBLE_ROWS, cells=PREAMBLE_CELLS)
        return Unreadable(message, table.sheet.place(head[-1].number))
    message = Msg(
        "tables.no_header",
        examples=Join(field.rpartition(".")[2] for field in list(NAMES[table.model])[:5]),
        seen=headers_seen(table.header.titles),
        limit=PREAMBLE_ROWS,
        setting=table.source.setting(guesses(table, list(USUAL_FIELDS[table.model]))),
    )
    return Unreadable(message, table.sheet.place(max(table.header.titles.number, 1), 1))


def _require_labels(table: Table) -> None:
    keys = {column.key for column in table.columns.values()}
    if table.model is TaskStep or keys & {"id", "name"}:
        return
    if number := table.find("part_number") or table.find("mode"):
        table.columns[number] = Column("id", fields_of(table.model)["id"])
        return
    lacking = [field for field in USUAL_FIELDS[table.model] if not table.has(field)]
    setting = table.source.setting(guesses(table, lacking[:1]))
    message = Msg("tables.no_id", seen=headers_seen(table.header.titles), setting=setting)
    raise Unreadable(message, table.sheet.place(table.header.titles.number, 1))


def _data_rows(table: Table, below: list[Row]) -> list[Row]:
    columns = table.columns
    labels = [number for number, column in columns.items() if column.key in ("id", "name", "action")]
    numeric = [number for number, column in columns.items() if column.slot.measure]
    groups = [number for number, column in columns.items() if column.field in _OF_GROUPS]
    named = {row.text(number) for row in below for number in groups if len(row.cells) > 1}
    # A row with one cell is a heading among subsystems, but may be a whole step, tool or mode.
    alone = {*groups, table.find("mode"), *(labels if table.model not in _WITH_NUMBERS else ())}

    following = {row.number: after for row, after in pairwise(below)}

    def is_data(row: Row) -> bool:
        [(number, cell)] = row.cells.items()
        after = following.get(row.number, row).cells.get(number, cell)
        heads_a_group = table.model in (Subsystem, Part) and number in labels and after.indent >= cell.indent + 2
        return number in alone or cell.text in named or heads_a_group

    titles = table.header.titles
    return data_rows(table.sheet, titles, below, labels, numeric, is_data)


def _without_subtotals(table: Table, rows: list[Row]) -> list[Row]:
    """Without rows like `Power total` that hold the sum of the rows since the last such row, or of all."""
    labels = [number for number, column in table.columns.items() if column.key in ("id", "name", "subsystem")]
    numeric = [number for number, column in table.columns.items() if column.slot.measure]
    kept: list[Row] = []
    start = 0
    for row in rows:
        is_called_total = any(_TOTAL_WORD.search(tidy(row.text(number))) for number in labels)
        if is_called_total and any(_is_sum(row, above, numeric) for above in (kept[start:], kept)):
            start = len(kept)
        else:
            kept.append(row)
    return kept


def _is_sum(row: Row, above: list[Row], numeric: list[int]) -> bool:
    def number(each: Row, column: int) -> float:
        return content.bare_number(each.text(column)) or 0

    filled = [column for column in numeric if number(row, column)]
    sums = [math.isclose(sum(number(each, at) for each in above), number(row, at), rel_tol=0.01) for at in filled]
    return any(sums) if len(above) > 1 else bool(sums) and all(sums)


def _settle_decimal_sign(table: Table) -> None:
    numeric = [number for number, column in table.columns.items() if column.slot.measure]
    decimal = decimal_of(table.sheet, table.all_rows, numeric)
    # No probability, ratio or factor is in the thousands.
    large = [
        number
        for number, column in table.columns.items()
        if column.slot.measure and column.slot.measure.kind != "probability" and column.field != "ratio"
    ]
    warn_of_thousands(table.reading, table.path, table.sheet, table.all_rows, numeric, large)
    for number, column in table.columns.items():
        if column.notation:
            table.columns[number] = replace(column, notation=replace(column.notation, decimal=decimal))


def unit_fault(table: Table, number: int) -> Msg | None:
    """What is wrong with the unit of a whole column, said once."""
    column = table.columns[number]
    example = _UNIT_EXAMPLES.get(column.slot.measure.kind) if column.slot.measure else None
    setting = table.source.setting({column.field: Chosen(table.title(number), example or "…")})
    if column.notation is None:
        return Msg("tables.unknown_unit", text=table.shown(number), setting=setting)
    values = filter(None, (table.scalar(row, number, column) for row in table.rows))
    are_bare = (not value.notation.unit and is_bare_number(value.text[: limits.NUMBER_LENGTH]) for value in values)
    if example and next(are_bare, False) and all(are_bare):
        return Msg("tables.no_unit", text=table.shown(number), unit=example, setting=setting)
    return None

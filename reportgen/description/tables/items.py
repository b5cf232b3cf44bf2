"""A table of subsystems or of elements, as the nodes that the same list in YAML would give."""

from dataclasses import replace

from reportgen.description import limits
from reportgen.description.models import Model
from reportgen.description.nodes import PLAIN, Entries, Entry, Items, Node, Scalar
from reportgen.description.reading import Reading, Unreadable, shown
from reportgen.description.slots import Slot
from reportgen.description.spelling import nearest
from reportgen.description.tables.body import data_rows, decimal_of, is_no_value, name_ignored, summed_columns
from reportgen.description.tables.columns import NAMES, Column, Header, find_header
from reportgen.description.tables.grid import Row, Sheet
from reportgen.description.tables.headers import cell_notation
from reportgen.description.tables.opening import open_named
from reportgen.description.values.numbers import is_bare_number
from reportgen.language import LANGUAGES, Join, Msg
from reportgen.problems import FieldPath, Place

_UNIT_EXAMPLES = {"minutes": "min", "hours": "h", "rate": "1/h"}


def read_items(reading: Reading, typed: str, slot: Slot, path: FieldPath) -> Items:
    def merit(sheet: Sheet) -> float:
        header = find_header(sheet, slot.type)
        if header and any(column.slot.measure for column in header.columns.values()):
            return len(header.columns)
        # When no column of numbers is known, the separator that parts the first row best gives the true complaint.
        return 1 - 1 / len(sheet.rows[0].cells) if sheet.separator and sheet.rows else 0

    _, sheet = open_named(reading, typed, merit)
    header = find_header(sheet, slot.type)
    if header is None:
        examples = Join(field.rpartition(".")[2] for field in list(NAMES[slot.type])[:5])
        raise Unreadable(Msg("tables.no_header", examples=examples), sheet.place(sheet.rows[0].number, 1))
    columns = _distinct_columns(sheet, header)
    labels = [number for number, column in columns.items() if column.keys[0] in ("id", "name")]
    if not labels:
        raise Unreadable(Msg("tables.no_id"), sheet.place(header.rows[0].number, 1))
    numeric = [number for number, column in columns.items() if column.slot.measure]
    below = [row for row in sheet.rows if row.number > header.rows[-1].number]
    rows = data_rows(sheet, header.rows[0], below, labels, numeric)
    if slot.many and len(rows) > slot.many.most:
        raise Unreadable(Msg("limits.items", count=len(rows), limit=slot.many.most))
    name_ignored(reading, path, sheet, header.rows, rows, columns)
    _suggest_spellings(reading, path, sheet, header, slot.type)
    if summed_columns(rows, numeric) > 1:
        message = Msg("tables.maybe_total", text=shown(rows[-1].text(labels[-1])))
        reading.warn(path, message, sheet.place(rows[-1].number, labels[-1]))

    decimal = decimal_of(sheet, rows, numeric)
    readable = []
    for number, column in columns.items():
        if fault := _unit_fault(
            column, header.rows[0].text(number), [c.text + c.unit for row in rows if (c := row.cells.get(number))]
        ):
            reading.error(path, fault, sheet.place(header.rows[0].number, number))
            reading.rejected.update((*path, index, *column.keys) for index in range(len(rows)))
        else:
            readable.append((number, replace(column, notation=replace(column.notation or PLAIN, decimal=decimal))))
    # Without a column of ids, the names serve.
    if not any(column.keys == ("id",) for column in columns.values()):
        readable.append((labels[0], replace(columns[labels[0]], keys=("id",))))
    return Items(sheet.place(rows[0].number, 1), [_item(sheet, row, readable) for row in rows])


def _distinct_columns(sheet: Sheet, header: Header) -> dict[int, Column]:
    """`name` beside `name_en` is in the first language that has no column."""
    columns, first = dict(header.columns), dict[tuple[str, ...], int]()
    for number, column in header.columns.items():
        translated = {other.keys[-1] for other in header.columns.values() if other.keys[:-1] == column.keys}
        if translated:
            code = next((code for code in LANGUAGES if code not in translated), LANGUAGES[-1])
            column = columns[number] = replace(column, keys=(*column.keys, code))
        if first.setdefault(column.keys, number) != number:
            message = Msg("tables.column_twice", key=".".join(column.keys), first=first[column.keys])
            raise Unreadable(message, sheet.place(header.rows[0].number, number))
    return columns


def _suggest_spellings(reading: Reading, path: FieldPath, sheet: Sheet, header: Header, model: type[Model]) -> None:
    taken = {".".join(column.keys[:2]) for column in header.columns.values()}
    free = [name for field, names in NAMES[model].items() if field not in taken for name in (field, *names.split("; "))]
    for number, cell in header.rows[0].cells.items():
        if number not in header.columns and (meant := nearest(cell.text.partition(",")[0], free, 0.85)):
            message = Msg("tables.near_header", text=shown(cell.text), meant=meant)
            reading.warn(path, message, sheet.place(header.rows[0].number, number))


def _unit_fault(column: Column, header: str, texts: list[str]) -> Msg | None:
    """What is wrong with a whole column, said once."""
    if column.notation is None:
        return Msg("tables.unknown_unit", text=shown(header))
    example = _UNIT_EXAMPLES.get(column.slot.measure.kind) if column.slot.measure else None
    filled = [text[: limits.NUMBER_LENGTH] for text in texts if not is_no_value(text)]
    if example and not column.notation.unit and filled and all(map(is_bare_number, filled)):
        return Msg("tables.no_unit", text=shown(header), unit=example)
    return None


def _item(sheet: Sheet, row: Row, columns: list[tuple[int, Column]]) -> Entries:
    item = Entries(sheet.place(row.number, min(row.cells)))
    for number, column in columns:
        cell, place = row.cells.get(number), sheet.place(row.number, number)
        if cell and (column.keys[0] in ("id", "name") or not is_no_value(cell.text)):
            kind = column.slot.measure.kind if column.slot.measure else ""
            notation = cell_notation(cell, column.notation or PLAIN, kind)
            _put(item, column.keys, Scalar(cell.text, place, notation=notation, fault=cell.fault), place)
        elif len(column.keys) == 1 and not column.slot.many:
            # The empty cell is where a missing value is reported.
            _put(item, column.keys, Scalar("", place), place)
    return item


def _put(mapping: Entries, keys: tuple[str, ...], value: Node, place: Place) -> None:
    if len(keys) == 1:
        mapping.entries.append(Entry(Scalar(keys[0], place), value))
        return
    section = next((entry.value for entry in mapping.entries if entry.key.text == keys[0]), None)
    if not isinstance(section, Entries):
        section = Entries(place)
        mapping.entries.append(Entry(Scalar(keys[0], place), section))
    _put(section, keys[1:], value, place)

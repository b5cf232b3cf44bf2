"""The columns of a table of subsystems or of elements."""

from dataclasses import dataclass, replace
from functools import cache

from reportgen.description.models import Element, Model, Subsystem
from reportgen.description.nodes import PLAIN, Notation
from reportgen.description.slots import Slot, slots_of
from reportgen.description.tables import headers
from reportgen.description.tables.body import is_no_value
from reportgen.description.tables.grid import Row, Sheet
from reportgen.description.tables.names import ELEMENT_NAMES, LESSER_NAMES, SUBSYSTEM_NAMES
from reportgen.description.values.numbers import tidy
from reportgen.description.values.units import time_unit
from reportgen.language import Text

NAMES: dict[type[Model], dict[str, str]] = {Subsystem: SUBSYSTEM_NAMES, Element: ELEMENT_NAMES}


@dataclass(frozen=True)
class Column:
    """`keys` lead from the item to the value, as in `("life", "mean")`. `notation` is None for an unknown unit."""

    keys: tuple[str, ...]
    slot: Slot
    notation: Notation | None = PLAIN
    is_lesser: bool = False


@dataclass(frozen=True)
class Header:
    """The header's row, with the row of units below it if there is one."""

    rows: list[Row]
    columns: dict[int, Column]


def find_header(sheet: Sheet, model: type[Model]) -> Header | None:
    """The row that names the most fields."""
    head = sheet.head()
    found = [_columns(row, model) for row in head]
    best = max(range(len(head)), key=lambda index: len(found[index]), default=None)
    if best is None or len(found[best]) < min(2, len(head[best].cells)):
        return None
    header = Header([head[best]], found[best])
    return (_with_units(header, head[best + 1]) if best + 1 < len(head) else None) or header


def _columns(row: Row, model: type[Model]) -> dict[int, Column]:
    found = {number: column for number, cell in sorted(row.cells.items()) if (column := _column(cell.text, model))}
    taken = {column.keys[0] for column in found.values() if not column.is_lesser}
    kept = {}
    for number, column in found.items():
        # Beside a column of names, `Subsystem` holds the ids.
        if column.is_lesser and column.keys == ("name",) and "name" in taken:
            column = replace(column, keys=("id",), slot=slots_of(model)["id"])
        if not column.is_lesser or column.keys[0] not in taken:
            kept[number] = column
            taken.add(column.keys[0])
    return kept


@cache
def _fields(model: type[Model]) -> tuple[dict[str, str], dict[str, str]]:
    return headers.by_key(NAMES[model]), headers.by_key(LESSER_NAMES)


def _column(text: str, model: type[Model]) -> Column | None:
    proper, lesser = _fields(model)
    for key, tail in headers.splits(text):
        if field := proper.get(key) or lesser.get(key):
            keys = tuple(field.split("."))
            slot = slots_of(model)[keys[0]]
            column = Column(keys, slots_of(slot.type)[keys[1]] if keys[1:] else slot, is_lesser=key not in proper)
            if found := _with_tail(column, tail):
                return None if _is_capital_t(text, key, found) else found
    return None


def _is_capital_t(text: str, key: str, column: Column) -> bool:
    """`t` is the check time, but `T` in hours is commonly the MTBF."""
    in_minutes = column.notation is not None and time_unit(column.notation.unit) == "min"
    return key in ("t", "ti") and text.lstrip("$")[0].isupper() and not in_minutes


def _with_tail(column: Column, tail: str) -> Column | None:
    if not tail:
        return column
    if column.slot.measure:
        notation = headers.notation_of(tail, column.slot.measure.kind)
        return replace(column, notation=notation) if notation or headers.is_set_off(tail) else None
    if column.slot.type is Text and (language := headers.language_of(tail)):
        return replace(column, keys=(*column.keys, language))
    return column if headers.is_set_off(tail) else None


def _with_units(header: Header, below: Row) -> Header | None:
    """The header with the units that stand in a row of their own."""
    own = {number: cell.text for number, cell in below.cells.items() if cell.text != header.rows[0].text(number)}
    columns = dict(header.columns)
    for number, column in header.columns.items():
        if not is_no_value(own.get(number, "")):
            found = _with_tail(column, tidy(own[number][: headers.LONGEST_HEADER]))
            if found is None or found.notation is None or column.notation not in (PLAIN, found.notation):
                return None
            columns[number] = found
    has_units = any(column.notation and column.notation.unit for number, column in columns.items() if number in own)
    return Header([*header.rows, below], columns) if has_units else None

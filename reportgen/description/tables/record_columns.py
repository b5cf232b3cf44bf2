"""The header of a table of failure records."""

from dataclasses import dataclass, field
from fractions import Fraction

from reportgen.description.reading import shown
from reportgen.description.tables import headers
from reportgen.description.tables.body import starts_as_number
from reportgen.description.tables.grid import HEAD_ROWS, Row, Sheet
from reportgen.description.tables.names import RECORD_NAMES
from reportgen.description.values import units
from reportgen.description.values.numbers import tidy

_ROLES = headers.by_key(RECORD_NAMES)
_OTHER_UNITS = ("km", "км", "miles", "cycles", "kilocycles", "megacycles", "цикли", "циклів", "starts", "пусків")


@dataclass
class RecordHeader:
    """`row` is None when the numbers start at once. `roles` gives the columns of `failed`, `count` and the like."""

    row: Row | None
    below: list[Row]
    time: int
    roles: dict[str, list[int]] = field(default_factory=dict)


@dataclass(frozen=True)
class TimeUnit:
    """`typed` is the unit as the header has it, and `name` its name in `HOURS_IN` if it is one of time."""

    typed: str = ""
    name: str | None = None
    factor: Fraction | int = 1


def find_record_header(sheet: Sheet) -> RecordHeader | None:
    """Of the rows above the numbers, the last of those that name the most columns."""
    head = sheet.head()
    with_numbers = [index for index, row in enumerate(head) if _has_number(row)]
    if not with_numbers:
        return None
    # A title may hold a number too, such as the date of the export.
    named = [index for index, row in enumerate(head[: with_numbers[-1]]) if not _has_number(row)]
    known = [index for index in named if _roles(head[index]).keys() - {"label"}]
    above = [index for index in named if index < with_numbers[0]]
    if not (known or above):
        return RecordHeader(None, sheet.rows, min(head[with_numbers[0]].cells))
    index = max(known, key=lambda index: _known_columns(head[index])) if known else above[-1]
    row, below = head[index], sheet.rows[index + 1 :]
    roles = _roles(row)
    others = {number for role, numbers in roles.items() if role != "time" for number in numbers}
    candidates = (number for number in sorted(row.cells) if number not in others)
    time = next((n for n in candidates if any(starts_as_number(each.text(n)) for each in below[:HEAD_ROWS])), None)
    if time is None:
        return None
    # Ahead of the times `n` numbers the rows; after them it counts units.
    for number in roles.get("label", ()):
        if number > time and row.text(number).casefold() in ("n", "number") and "count" not in roles:
            roles["count"] = [number]
    return RecordHeader(row, below, time, roles)


def record_merit(sheet: Sheet) -> float:
    """More for each known column, and a little for each other one, unless that is the unit of `Time, h`."""
    header = find_record_header(sheet)
    if header is None:
        return 0
    if header.row is None:
        return 1 + min(len(header.below[0].cells), 9) / 100
    if sheet.separator == "," and _is_name_and_unit(header.row, header.below):
        return 0.5
    return 2 + _known_columns(header.row) + min(len(header.row.cells), 9) / 100


def _is_name_and_unit(row: Row, below: list[Row]) -> bool:
    name, unit = row.text(1), row.text(2)
    if row.width != 2 or _is_unit(name) or not _is_unit(unit):
        return False
    return _role(name) == "time" or all(each.width == 1 for each in below)


def _has_number(row: Row) -> bool:
    return any(starts_as_number(cell.text) for cell in row.cells.values())


def _known_columns(row: Row) -> int:
    return sum(map(len, _roles(row).values()))


def _roles(row: Row) -> dict[str, list[int]]:
    roles: dict[str, list[int]] = {}
    for number, cell in sorted(row.cells.items()):
        if role := _role(cell.text):
            roles.setdefault(role, []).append(number)
    return roles


def _role(text: str) -> str | None:
    for key, tail in headers.splits(text):
        role = _ROLES.get(key)
        if role and (not tail or (role != "time" and tail.startswith(("(", "[", ", ")))):
            return role
    unit = time_unit_of(text)
    return "time" if unit.name or unit.typed in _OTHER_UNITS else None


def unit_in_row(row: Row, column: int) -> TimeUnit | None:
    """The unit of the times, when the units stand in a row of their own."""
    return None if _has_number(row) else _known_unit(tidy(row.text(column)[: headers.LONGEST_HEADER]))


def _is_unit(text: str) -> bool:
    return _known_unit(tidy(text[: headers.LONGEST_HEADER])) is not None


def _known_unit(tail: str) -> TimeUnit | None:
    if (notation := headers.notation_of(tail, "hours")) and notation.unit:
        return TimeUnit(notation.unit, units.time_unit(notation.unit), notation.factor)
    return TimeUnit(headers.bare(tail)) if headers.bare(tail) in _OTHER_UNITS else None


def time_unit_of(header: str) -> TimeUnit:
    """From `hours`, `Time, h`, `time_h` or `Distance (km)`."""
    tails = [tail for _, tail in headers.splits(header) if tail]
    for tail in (tidy(header[: headers.LONGEST_HEADER]), *reversed(tails)):
        if unit := _known_unit(tail):
            return unit
        if headers.is_set_off(tail):
            return TimeUnit(shown(headers.bare(tail)))
    first_word = tidy(header[: headers.LONGEST_HEADER]).replace("_", " ").partition(" ")[0]
    return (_known_unit(first_word) if len(first_word) > 3 else None) or TimeUnit()

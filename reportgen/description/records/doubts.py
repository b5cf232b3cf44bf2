"""Columns that could change a fit but whose meaning is not settled. Each is refused with the lines that settle it."""

import math
import re
from collections.abc import Mapping, Sequence
from statistics import median

from reportgen.description.reading import Unreadable
from reportgen.description.records.states import is_mark, may_mark_running, state_in_words
from reportgen.description.tables.header_units import unit_called
from reportgen.description.tables.headers import speaks_of
from reportgen.description.tables.table import SheetColumn, SourceTable
from reportgen.language import Join, Msg

# What a column with each such name may hold, when the rest of the table has not settled it.
_MEANINGS = {
    "start": ("entry", "lower", "installed"),
    "end": ("time", "upper"),
    "lower": ("lower", "entry"),
    "upper": ("upper",),
    "failures": ("failures",),
    "survivors": ("survivors", "running_time"),
    "tr": (),
}
_COUNTS = {"failures", "survivors", "tested", "at_risk"}


def unsettled(
    table: SourceTable, column: SheetColumn, fields: Sequence[str], beside: Mapping[str, SheetColumn] | None = None
) -> Unreadable:
    lines = {name: table.choosing(**{**(beside or {}), name: column}) for name in fields}
    choices = [Msg("logs.if_it_holds", setting=line, meaning=Msg(f"logs.use_{name}")) for name, line in lines.items()]
    choices.append(Msg("logs.to_ignore", setting=table.ignoring(column)))
    return table.refusal("logs.unsettled", column, choices=Join(choices, "; "))


def unknown_headers(table: SourceTable, **guess: SheetColumn | None) -> Unreadable:
    """The error that lists the headers and gives the mapping to paste."""
    first = min(table.header.titles.cells)
    return table.refusal("tables.unknown_headers", first, seen=table.headers_seen, setting=table.choosing(**guess))


def refuse_second_time(table: SourceTable, columns: list[SheetColumn]) -> None:
    """A column that gives the same ages in another unit is no rival."""
    first, *others = columns
    for other in others:
        if other.header == first.header:
            raise _second_block(table, other)
        ratios = [one / two for one, two in zip(first.numbers, other.numbers, strict=True) if one > 0 and two > 0]
        if not ratios or max(ratios) > 1.02 * min(ratios):
            raise which_times(table, first, other)


def which_times(table: SourceTable, first: SheetColumn, other: SheetColumn) -> Unreadable:
    setting, second = (table.choosing(time=each) for each in (first, other))
    return table.refusal("tables.which_times", first, other=table.shown(other), setting=setting, second=second)


def refuse_unread(table: SourceTable, layout: Mapping[str, SheetColumn], unread: list[SheetColumn]) -> None:
    _refuse_lone_fields(table, layout)
    has_states = any(name in layout for name in ("failed", "censored", "failures", "running_time", "lower"))
    time = layout.get("time")
    for column in unread:
        is_numbers = column.content == "numbers"
        if time and not has_states and _is_cut_number(table, column):
            raise table.refusal("tables.comma_or_column", column)
        if time and is_numbers and not column.header and not has_states:
            raise _second_block(table, column)
        if len(column.values) > 1 and holds_units(column):
            raise table.refusal("logs.column_of_units", column, setting=table.ignoring(column))
        if not has_states and "mode" not in layout and "failure_date" not in layout:
            _refuse_marks(table, column)
        if is_numbers and column.role == "time" and "upper" in layout:
            bounds = {name: layout[name] for name in ("lower", "upper") if name in layout}
            raise unsettled(table, column, ["entry"], bounds)
        if is_numbers and column.role in _MEANINGS and any(map(math.isfinite, column.numbers)):
            raise unsettled(table, column, _MEANINGS[column.role])
        if column.role == "weight" and ("1" in column.values or "censored" in layout) and "count" not in layout:
            raise unsettled(table, column, ["count"])
        if is_numbers and column.role is None and not has_states and speaks_of(column.header, "failure"):
            raise unsettled(table, column, ["failures"])
        if is_numbers and column.role == "number" and len(column.values) < len(column.texts):
            raise unsettled(table, column, ["count", "id"])
        if is_numbers and column.role is None and layout.keys() & _COUNTS == {"failures"}:
            raise unsettled(table, column, ["survivors", "tested", "at_risk"])
        if time and is_numbers and column.role in (None, "c", "e"):
            if not has_states and _looks_like_wear(column, layout):
                raise table.refusal("logs.may_be_readings", column, setting=table.ignoring(column))
            if fields := [name for name in _by_content(column, time) if name not in layout]:
                raise unsettled(table, column, fields)


def holds_ids(column: SheetColumn) -> bool:
    """Whether its values read like `P-01`, under a header that does not make them models or batches."""
    is_coded = all(re.match(r"[^\W\d].*\d", text) for text in column.values)
    return column.content == "text" and is_coded and not speaks_of(column.header, "group")


def holds_units(column: SheetColumn) -> bool:
    return all(len(text) > 1 or text == "h" for text in column.values) and all(map(unit_called, column.values))


def _second_block(table: SourceTable, column: SheetColumn) -> Unreadable:
    return table.refusal("logs.second_block", column, column=str(column.number), setting=table.ignoring(column))


def _refuse_lone_fields(table: SourceTable, layout: Mapping[str, SheetColumn]) -> None:
    needs = {"upper": "lower", "survivors": "failures", "at_risk": "failures", "tested": "failures"}
    for name, needed in needs.items():
        if name in layout and needed not in layout:
            raise table.refusal("logs.needs_column", layout[name], field=name, needed=needed)
    for one, other in (("failed", "censored"), ("failed", "failures"), ("censored", "failures"), ("time", "upper")):
        if one in layout and other in layout:
            raise table.refusal("tables.column_twice", layout[other], key=one, first=layout[one].number)
    if "failures" in layout and "count" in layout:
        raise unsettled(table, layout["count"], ["tested", "at_risk", "survivors"])


def _is_cut_number(table: SourceTable, column: SheetColumn) -> bool:
    """Whether `Ресурс, кілометрів` over `5,5` may be one column."""
    is_pair = (
        table.sheet.separator == "," and table.header.titles.width == 2 and column.number == 2 and column.role is None
    )
    return is_pair and "".join(column.values).isdigit() and not set(column.values) <= {"0", "1"}


def refuse_marks(table: SourceTable, layout: Mapping[str, SheetColumn], unread: list[SheetColumn]) -> None:
    """In a log of dates with no column of states, every row is a failure, unless a column says otherwise."""
    for column in unread if not layout.keys() & {"failed", "censored", "mode"} else ():
        _refuse_marks(table, column)


def _refuse_marks(table: SourceTable, column: SheetColumn) -> None:
    """To ignore the column that marks failures would count every running unit as failed."""
    if column.role not in ("label", "id", "number") and all(map(is_mark, column.values)):
        settings = {name: table.choosing(**{name: column}) for name in ("failed", "censored")}
        raise table.refusal("tables.unnamed_marks", column, ignore=table.ignoring(column), **settings)
    if column.content == "text" and any(
        len(it) > 1 and (state_in_words(it) in ("failed", "running") or may_mark_running(it)) for it in column.values
    ):
        raise unsettled(table, column, ["mode"])


def _looks_like_wear(column: SheetColumn, layout: Mapping[str, SheetColumn]) -> bool:
    """Several readings of each unit, under a name for wear or at the same ages for all."""
    if "id" not in layout or 2 * len(layout["id"].values) > len(column.texts):
        return False
    return speaks_of(column.header, "wear") or 2 * len(layout["time"].values) <= len(column.texts)


def _by_content(column: SheetColumn, time: SheetColumn) -> list[str]:
    """The fields that numbers under an unknown header look like."""
    numbers, ages = column.numbers, time.numbers
    pairs = [(number, age) for number, age in zip(numbers, ages, strict=True) if math.isfinite(number)]
    if len(pairs) < 4:
        return []
    known = [number for number, _ in pairs]
    is_whole = all(number >= 1 and number.is_integer() for number in known)
    if is_whole and median(known) == 1 and max(known) > 2 and len(time.values) > 0.8 * len(ages):
        return ["count"]
    shares = [number / age for number, age in pairs if age > 0]
    if shares and min(shares) >= 0 and 0.5 < max(shares) <= 1 and len(set(known)) > 2 and 0 in known:
        return ["entry", "lower"]
    if shares and min(shares) >= 1 and median(shares) < 3 and len(pairs) < len(numbers):
        return ["upper"]
    return []

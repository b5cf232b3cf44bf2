"""Columns that could change a fit but whose meaning is not settled. Each is refused with the lines that settle it."""

import math
import re
from collections.abc import Mapping, Sequence
from itertools import pairwise
from statistics import median

from reportgen.description.reading import Unreadable, shown
from reportgen.description.records import names
from reportgen.description.records.states import is_mark, may_mark_running, state_in_words
from reportgen.description.records.summary_rows import rough_number
from reportgen.description.records.table import Column, Table
from reportgen.description.records.time_units import unit_called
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
WEAR = re.compile(
    r"wear|reading|value|increase|thick|depth|degrad|знос|зношен|износ|показ|значен|товщ|толщ", re.IGNORECASE
)


def unsettled(
    table: Table, column: Column, fields: Sequence[str], beside: Mapping[str, Column] | None = None
) -> Unreadable:
    choices = [
        Msg(
            "logs.if_it_holds",
            setting=table.setting((), **{**(beside or {}), name: column}),
            meaning=Msg(f"logs.use_{name}"),
        )
        for name in fields
    ]
    choices.append(Msg("logs.to_ignore", setting=table.setting([column])))
    message = Msg("logs.unsettled", text=shown(table.label(column)), choices=Join(choices, "; "))
    return Unreadable(message, table.place(column))


def refuse_second_time(table: Table, columns: list[Column]) -> None:
    """A column that gives the same ages in another unit is no rival."""
    first, *others = columns
    for other in others:
        if other.header == first.header:
            raise _second_block(table, other)
        ratios = [one / two for one, two in zip(_numbers(first), _numbers(other), strict=True) if one > 0 and two > 0]
        if not ratios or max(ratios) > 1.02 * min(ratios):
            setting = table.setting([other], time=first)
            message = Msg("tables.which_times", text=shown(first.header), other=shown(other.header), setting=setting)
            raise Unreadable(message, table.place(first))


def refuse_unread(table: Table, layout: Mapping[str, Column], unread: list[Column]) -> None:
    _refuse_lone_fields(table, layout)
    has_states = any(name in layout for name in ("failed", "censored", "failures", "running_time", "lower"))
    time = layout.get("time")
    for column in unread:
        is_numbers = column.content == "numbers"
        if time and not has_states and _is_cut_number(table, column):
            raise Unreadable(Msg("tables.comma_or_column", text=shown(column.header)), table.place(column))
        if time and is_numbers and not column.header and not has_states:
            raise _second_block(table, column)
        if len(column.values) > 1 and holds_units(column):
            message = Msg("logs.column_of_units", text=shown(column.header), setting=table.setting([column]))
            raise Unreadable(message, table.place(column))
        if not has_states and "mode" not in layout and "failure_date" not in layout:
            _refuse_marks(table, column)
        if is_numbers and column.role == "time" and "upper" in layout:
            bounds = {name: layout[name] for name in ("lower", "upper") if name in layout}
            raise unsettled(table, column, ["entry"], bounds)
        if is_numbers and column.role in _MEANINGS and any(map(math.isfinite, _numbers(column))):
            raise unsettled(table, column, _MEANINGS[column.role])
        if column.role == "weight" and ("1" in column.values or "censored" in layout) and "count" not in layout:
            raise unsettled(table, column, ["count"])
        if is_numbers and column.role is None and not has_states and names.speaks_of_failure(column.header):
            raise unsettled(table, column, ["failures"])
        if is_numbers and column.role == "number" and len(column.values) < len(column.texts):
            raise unsettled(table, column, ["count", "id"])
        if is_numbers and column.role is None and layout.keys() & _COUNTS == {"failures"}:
            raise unsettled(table, column, ["survivors", "tested", "at_risk"])
        if time and is_numbers and column.role in (None, "c", "e"):
            if not has_states and _looks_like_wear(column, layout):
                message = Msg("logs.may_be_readings", text=shown(column.header), setting=table.setting([column]))
                raise Unreadable(message, table.place(column))
            if fields := [name for name in _by_content(column, time) if name not in layout]:
                raise unsettled(table, column, fields)


def is_numbering(column: Column) -> bool:
    """Whether its whole numbers rise by one even step, as the numbers of rows or of serials do."""
    numbers = sorted(_numbers(column))
    steps = {later - earlier for earlier, later in pairwise(numbers)}
    return len(numbers) > 2 and len(steps) == 1 and min(steps) >= 1 and all(map(float.is_integer, numbers))


def holds_ids(column: Column) -> bool:
    """Whether its values read like `P-01`, under a header that does not make them models or batches."""
    is_coded = all(re.match(r"[^\W\d].*\d", text) for text in column.values)
    return column.content == "text" and is_coded and not names.names_a_group(column.header)


def holds_units(column: Column) -> bool:
    return all(len(text) > 1 or text == "h" for text in column.values) and all(map(unit_called, column.values))


def _second_block(table: Table, column: Column) -> Unreadable:
    message = Msg("logs.second_block", column=str(column.number), setting=table.setting([column]))
    return Unreadable(message, table.place(column))


def _refuse_lone_fields(table: Table, layout: Mapping[str, Column]) -> None:
    needs = {"upper": "lower", "survivors": "failures", "at_risk": "failures", "tested": "failures"}
    for name, needed in needs.items():
        if name in layout and needed not in layout:
            message = Msg("logs.needs_column", text=shown(layout[name].header), field=name, needed=needed)
            raise Unreadable(message, table.place(layout[name]))
    for one, other in (("failed", "censored"), ("failed", "failures"), ("censored", "failures"), ("time", "upper")):
        if one in layout and other in layout:
            message = Msg("tables.column_twice", key=one, first=layout[one].number)
            raise Unreadable(message, table.place(layout[other]))
    if "failures" in layout and "count" in layout:
        raise unsettled(table, layout["count"], ["tested", "at_risk", "survivors"])


def _is_cut_number(table: Table, column: Column) -> bool:
    """Whether `Ресурс, кілометрів` over `5,5` may be one column."""
    is_pair = table.sheet.separator == "," and table.head[0].width == 2 and column.number == 2 and column.role is None
    return is_pair and "".join(column.values).isdigit() and not set(column.values) <= {"0", "1"}


def _refuse_marks(table: Table, column: Column) -> None:
    """To ignore the column that marks failures would count every running unit as failed."""
    if column.role not in ("label", "id", "number") and all(map(is_mark, column.values)):
        settings = {name: table.setting((), **{name: column}) for name in ("failed", "censored")}
        message = Msg("tables.unnamed_marks", text=shown(column.header), ignore=table.setting([column]), **settings)
        raise Unreadable(message, table.place(column))
    if column.content == "text" and any(
        len(it) > 1 and (state_in_words(it) in ("failed", "running") or may_mark_running(it)) for it in column.values
    ):
        raise unsettled(table, column, ["mode"])


def _looks_like_wear(column: Column, layout: Mapping[str, Column]) -> bool:
    """Several readings of each unit, under a name for wear or at the same ages for all."""
    if "id" not in layout or 2 * len(layout["id"].values) > len(column.texts):
        return False
    return WEAR.search(column.header) is not None or 2 * len(layout["time"].values) <= len(column.texts)


def _by_content(column: Column, time: Column) -> list[str]:
    """The fields that numbers under an unknown header look like."""
    numbers, ages = _numbers(column), _numbers(time)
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


def _numbers(column: Column) -> list[float]:
    return list(map(rough_number, column.texts))

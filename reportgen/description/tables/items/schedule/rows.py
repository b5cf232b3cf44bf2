"""The rows of a schedule: when each is due, its labour, and the tasks that stand more than once."""

import math
from collections.abc import Iterable
from itertools import pairwise

from reportgen.description.models import Task
from reportgen.description.nodes import Notation, Scalar
from reportgen.description.reading import Unreadable, shown
from reportgen.description.tables.body import is_no_value
from reportgen.description.tables.grid import Cell
from reportgen.description.tables.headers import is_russian, speaks_of
from reportgen.description.tables.items.schedule import intervals
from reportgen.description.tables.items.schedule.columns import TimingColumn, mark_columns, unit_among
from reportgen.description.tables.items.schedule.intervals import CellLimit, read_timing, reads_as_timing
from reportgen.description.tables.items.structure.joining import computed
from reportgen.description.tables.items.table import Item, ItemTable, name_key
from reportgen.description.tables.vocabulary import pattern, terms
from reportgen.description.values.numbers import is_bare_number, tidy
from reportgen.description.values.units import from_russian
from reportgen.language import Msg
from reportgen.problems import Place

ColumnLimits = dict[Item, tuple[CellLimit, ...]]
_EXACT = Notation(decimal=".")


def settle_schedule(table: ItemTable, items: list[Item], timing: list[TimingColumn]) -> list[Item]:
    found = [(column.number, _read_column(table, column, items)) for column in timing]
    for item in items:
        _settle_timing(table, item, [(limit, at) for at, read in found for limit in read.get(item, ())])
        _settle_labour(table, item)
    if table.model is not Task:
        return items
    for task in items if table.has("service") else ():
        task.marks = [task.values.pop("service")] if "service" in task.values else []
    if not (timing or table.has("service", "per_year") or mark_columns(table)):
        items = _under_headings(table, items)
    _take_marks(table, [task for task in items if not task.marks and not task.values.keys() & intervals.KEYS])
    # Headings and footnotes are named among the rows that are not read.
    notes = {task.row.number for task in items if len(task.row.cells) == 1 and not task.marks}
    if len(notes) < len(items):
        items = [task for task in items if task.row.number not in notes]
        table.rows = [row for row in table.rows if row.number not in notes]
        table.all_rows = [row for row in table.all_rows if row.number not in notes]
    if table.has("subject"):
        _name_subjects(table, items)
    return _once_each(table, items)


def timing_values(limits: Iterable[tuple[CellLimit, Place]]) -> dict[str, Scalar]:
    """The keys of a description that say the same."""
    values: dict[str, Scalar] = {}
    for limit, place in limits:
        key = "every_operating" if limit.key == "every" and limit.meter != "calendar" else limit.key
        text = f"{values[key].text}; {limit.text}" if key in values else limit.text
        values[key] = Scalar(text, place, notation=_EXACT)
    return values


def _read_column(table: ItemTable, column: TimingColumn, items: list[Item]) -> ColumnLimits:
    """A cell that cannot be read leaves its fault in the item."""
    read: ColumnLimits = {}
    known: dict[tuple[Cell, str], tuple[CellLimit, ...]] = {}
    unknown: dict[int, dict[Item, str]] = {}
    for item in [item for item in items if not is_no_value(item.row.text(column.number))]:
        cell, unit = typed = item.row.cells[column.number], item.row.text(column.units_in)
        try:
            read[item] = known.get(typed) or known.setdefault(typed, _read_cell(table, column, cell, unit))
        except Unreadable as error:
            item.values[column.field] = Scalar(cell.text, table.place(column.number, item.row), fault=error.message)
        if read.get(item) == () and not (column.field == "months" and tidy(cell.text) in terms("all_year")):
            at = column.units_in if column.units_in and is_bare_number(cell.text[:30]) else column.number
            unknown.setdefault(at, {})[item] = item.row.text(at)
    for at, words in unknown.items():
        setting = table.explaining(table.label(at), dict.fromkeys(filter(None, words.values())))
        for item, text in words.items():
            fault = Msg("tables.not_timing", text=shown(text), setting=setting) if text else Msg("tables.empty_cell")
            item.values[column.field] = Scalar(text, table.place(at, item.row), fault=fault)
    hours = [limit.value for limits in known.values() for limit in limits if limit.meter == "h"]
    if hours and column.field == "every":
        if column.is_key and _are_calendar_hours(table, column, read, hours):
            return {item: _on_meter("h", "calendar", limits) for item, limits in read.items()}
        table.note("input_tables.operating_hours", header=table.shown(column.number))
    return read


def _read_cell(table: ItemTable, column: TimingColumn, cell: Cell, unit: str) -> tuple[CellLimit, ...]:
    text, is_stated = table.header.in_own_words(cell.text), column.is_key or table.is_chosen(column.number)
    if cell.fault:
        raise Unreadable(cell.fault)
    if column.field == "months" and not pattern("not_of_months").search(numbers := intervals.month_numbers(tidy(text))):
        return (CellLimit("months", "", numbers),)
    if is_bare_number(text[:30]):
        own = table.header.in_own_words(cell.unit or unit)
        text = f"{text} {unit_among(own) if own else column.unit}"
    elif pattern("one_year_or_hour").fullmatch(tidy(text)):
        text = _year_or_hour(table, text)
    is_single = column.field in ("first", "once")
    limits = read_timing(f"first {text}" if is_single else text, "." if cell.stored else table.decimal)
    if column.field == "when" and not limits and (is_stated or not intervals.has_amount(text)):
        return (CellLimit("when", "", cell.text),)
    if column.field == "every_operating" and is_stated and not limits[1:]:
        # Days of operation, as in a description.
        return _on_meter("calendar", "h", limits)
    return tuple(each._replace(key=column.field) if is_single and each.meter else each for each in limits)


def _on_meter(old: str, new: str, limits: tuple[CellLimit, ...]) -> tuple[CellLimit, ...]:
    return tuple(each._replace(meter=new) if each.meter == old else each for each in limits)


def _year_or_hour(table: ItemTable, text: str) -> str:
    """Only the language of the table tells, and work is seldom due every hour."""
    words = " ".join(cell.text.lower() for row in table.sheet.head() for cell in row.cells.values())
    if not (pattern("ukrainian").search(words) or is_russian(words)):
        raise Unreadable(Msg("tables.year_or_hour", text=shown(text)))
    return from_russian(text) if is_russian(words) else text


def _are_calendar_hours(table: ItemTable, column: TimingColumn, read: ColumnLimits, hours: list[float]) -> bool:
    """Under `every` they are, unless the cells show an hour meter: by their words, or by not making whole days."""
    is_worded = any(speaks_of(text, "operating_hours") for text in table.columns[column.number].values)
    if column.units_in or is_worded or any(limits[1:] for limits in read.values()):
        return False
    has_own = any(each.field == "every_operating" for each in table.header.fields.values())
    if has_own or all(each < 24 or each % 24 == 0 or each % 730 == 0 for each in hours):
        return True
    table.warn("tables.hours_under_every", column.number, setting=table.choosing(every_operating=column.number))
    return False


def _settle_timing(table: ItemTable, item: Item, found: list[tuple[CellLimit, int]]) -> None:
    keys = {limit.key for limit, _ in found}
    if "when" in keys and keys & {"every", "months", "once"}:
        table.warn("tables.event_left_out", next(at for limit, at in found if limit.key == "when"), item.row)
        found, keys = [(limit, at) for limit, at in found if limit.key != "when"], keys - {"when"}
    if "first" in keys and "every" not in keys and not (table.has("service") or "per_year" in item.values):
        found = [(limit._replace(key="once") if limit.key == "first" else limit, at) for limit, at in found]
    if "per_year" in item.values and "when" not in keys and not any(name.startswith("when") for name in item.values):
        times = table.number(item, "per_year") or 1
        stated = [each for each, _ in found if (each.key, each.meter) == ("every", "calendar")]
        if not (stated or "service" in item.values or "months" in keys):
            found.append((CellLimit("every", "calendar", f"{8760 / times:.15g} h"), table.find("per_year")))
        elif stated and not 0.65 < stated[0].value * times / 8760 < 1.1 and "months" not in keys:
            raise table.refusal("tables.times_differ", "per_year", item.row)
        del item.values["per_year"]
    seen: dict[tuple[str, str], tuple[CellLimit, int]] = {}
    for limit, at in found:
        first, _ = seen.setdefault((limit.key, limit.meter), (limit, at))
        if not math.isclose(first.value, limit.value, rel_tol=0.08) or (limit.key == "months" and first != limit):
            raise table.refusal("tables.two_intervals", at, item.row, first=shown(first.text), second=shown(limit.text))
    item.values = timing_values((limit, table.place(at, item.row)) for limit, at in seen.values()) | item.values
    if tolerance := item.values.get("tolerance"):
        tolerance.text = pattern("plus_minus").sub("", tolerance.text)


def _settle_labour(table: ItemTable, task: Item) -> None:
    """Labour is the time × the people, so it gives whichever of them is lacking."""
    if "labour" not in task.values or not (labour := table.number(task, "labour")):
        return
    time, people, cell = table.number(task, "time"), table.number(task, "people"), task.values["labour"]
    if not time:
        task.values["time"] = computed(table, "time", labour / (people or 1), cell)
        return
    people = people or max(round(labour / time), 1)
    if not math.isclose(time * people, labour, rel_tol=0.1):
        raise table.refusal("tables.labour_differs", "labour", task.row, time=table.shown("time"))
    task.values.setdefault("people", computed(table, "people", people, cell))


def _under_headings(table: ItemTable, rows: list[Item]) -> list[Item]:
    """Where nothing else says when, a row of one cell names the service or the interval of the rows below it."""
    has_more = any(len(each.row.cells) > 1 for each in rows)
    headings = [each for each in rows if len(each.row.cells) == 1 and (has_more or reads_as_timing(each.label))]
    if rows[0] not in headings:
        return rows
    table.note("input_tables.under_headings")
    for above, each in pairwise([rows[0], *rows]):
        heading = Scalar(each.label, table.place(min(each.row.cells), each.row))
        each.marks = [heading] if each in headings else above.marks
    return [each for each in rows if each not in headings]


def _take_marks(table: ItemTable, tasks: list[Item]) -> None:
    """A column of marks is headed by a service, an interval or a month."""
    for column in mark_columns(table) if tasks else ():
        is_month = intervals.month_numbers(tidy(column.header)).rstrip(".").isdigit() and not column.header.isdigit()
        use = "input_tables.as_month_mark" if is_month else "input_tables.as_service_marks"
        table.passed_over[column.number] = Msg(use)
        for task in tasks:
            if not is_no_value(mark := task.row.text(column.number)) and tidy(mark) not in terms("no_marks"):
                task.marks.append(Scalar(table.title(column), table.place(column)))


def _name_subjects(table: ItemTable, tasks: list[Item]) -> None:
    """`Engine oil` and `Change` make one name."""
    are_ids = not table.has("id") and len({task.text("subject") for task in tasks} - {""}) == len(tasks)
    for task in tasks:
        subject = task.values.pop("subject", None)
        task.values |= {"id": subject} if subject and are_ids else {}
        for name, value in task.values.items():
            if subject and name.partition(".")[0] == "name" and name_key(subject.text) not in name_key(value.text):
                value.text = f"{subject.text}: {value.text}"


def _once_each(table: ItemTable, tasks: list[Item]) -> list[Item]:
    """A checklist may be repeated under each service, and an export repeats it for each asset."""
    unread = [each for each in table.unread() if each.content != "dates"]
    assets = [each for each in unread if speaks_of(each.header, "asset") and each.values[1:]]
    telling = [each for each in unread if not (each.is_numbering or speaks_of(each.header, "bookkeeping"))]
    # With no dates it is no export, and its `Equipment` may be a pump and a fan of one machine.
    assets, telling = (assets, telling) if len(unread) < len(table.unread()) else ([], telling + assets)
    groups: dict[object, list[Item]] = {}
    for task in [task for task in tasks if task.marks or assets]:
        values = frozenset((name, name_key(value.text)) for name, value in task.values.items() if name != "id")
        others = (task.row.text(each.number) for each in telling)
        groups.setdefault((name_key(task.name or task.label), values, *others), []).append(task)

    def where(task: Item) -> tuple[str, ...]:
        return (*(mark.text for mark in task.marks), *(task.row.text(each.number) for each in assets))

    repeated = [group for group in groups.values() if len(set(map(where, group))) == len(group) > 1]
    # One pair of like rows with ids of their own is no repeated checklist.
    if table.has("id") and not (table.fields[table.find("id")].label or assets or repeated[1:]):
        repeated = [group for group in repeated if len({task.label for task in group}) == 1]
    for first, *repeats in repeated:
        first.marks = list({mark.text: mark for task in (first, *repeats) for mark in task.marks}.values())
        table.note("input_tables.repeated_tasks")
    if assets:
        table.warn("tables.several_assets", assets[0], setting=table.keeping(assets[0], assets[0].values[0]))
    later = {task for group in repeated for task in group[1:]}
    tasks = [task for task in tasks if task not in later]
    if table.has("id") and table.fields[table.find("id")].label and len({task.label for task in tasks}) < len(tasks):
        # The numbers start again under each service.
        for task in filter(lambda task: task.name, tasks):
            task.values["id"] = Scalar(task.name, table.place("id", task.row))
    return tasks

"""Logs with a date in each row and several rows for an asset, in which most numbers are no ages."""

from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import datetime
from itertools import pairwise
from statistics import median

from reportgen.description.reading import Unreadable
from reportgen.description.records.doubts import holds_ids
from reportgen.description.records.schema import date_role_of
from reportgen.description.tables.body import date_reader, rough_number
from reportgen.description.tables.grid import SheetRow
from reportgen.description.tables.headers import speaks_of
from reportgen.description.tables.selection import listed_texts
from reportgen.description.tables.source import BLANK
from reportgen.description.tables.table import SheetColumn, SourceTable
from reportgen.description.values.numbers import tidy
from reportgen.description.values.units import HOURS_IN

# Hours that are less than this share of the calendar between an asset's rows may be hours of work, or of a stop.
_LEAST_USE = 0.03
_LONGEST_JOB_H = 24
# So many readings seldom all rise by chance.
_FEWEST_RISES = 6


@dataclass(frozen=True)
class Timeline:
    """Each asset's rows with their dates, in order; with those that `where` leaves out."""

    asset: SheetColumn | None
    date: SheetColumn
    rows: dict[str, list[tuple[datetime, SheetRow]]]

    @property
    def gaps_h(self) -> list[float]:
        return [(b - a).total_seconds() / 3600 for rows in self.rows.values() for (a, _), (b, _) in pairwise(rows)]

    def is_meter(self, column: SheetColumn) -> bool:
        """Whether its numbers rise with the dates of each asset."""
        readings = [[rough_number(row.text(column.number)) for _, row in rows] for rows in self.rows.values()]
        steps = [(a, b) for each in readings for a, b in pairwise(each) if a < b or a > b]
        falls, is_named = sum(a > b for a, b in steps), speaks_of(column.header, "machine_meter")
        is_far_on = len(steps) > 2 and median(a for a, _ in steps) > 4 * median(b - a for a, b in steps)
        # With no assets, rows of different machines may rise with the dates too.
        fewest = 1 if is_far_on or (is_named and self.asset) else _FEWEST_RISES
        return len(steps) >= fewest and 10 * falls <= len(steps) and (is_named or len(readings) > 1)


def timeline_of(table: SourceTable) -> Timeline | None:
    """None for a table that dates the installation of each row's unit."""
    chosen = {name: table.columns[number] for name, number in table.selection.chosen.items()}
    free = [each for each in table.columns.values() if each.number not in table.selection.settled]
    dates = [each for each in free if each.content == "dates"]
    starts = [each for each in dates if date_role_of(each.header) == "installed"]
    named = [each for each in dates if date_role_of(each.header) == "failure_date"]
    date = chosen.get("failure_date") or next(iter(named or dates), None)
    is_fitted = "installed" in chosen or any(speaks_of(each.header, "fitting") for each in starts)
    if date is None or date.content != "dates" or is_fitted:
        return None
    ids = [each for each in table.columns.values() if each in free or each.number in table.selection.filters]
    ids = [each for each in ids if each.role == "id" or (not each.role and holds_ids(each))]
    ids = [each for each in ids if not speaks_of(each.header, "group") and each.values]
    ids.sort(key=lambda each: (len(each.values) == len(each.texts), speaks_of(each.header, "part"), each.role != "id"))
    asset = chosen.get("id") or next(iter(ids), None)
    read, name = date_reader(row.text(date.number) for row in table.all_rows), ""
    rows: dict[str, list[tuple[datetime, SheetRow]]] = {}
    for row in table.all_rows:
        name = tidy(row.text(asset.number)) or name if asset else ""
        with suppress(Unreadable):
            moment = read(row.text(date.number))
            rows.setdefault(name, []).append((moment, row))
    timeline = Timeline(asset, date, {name: sorted(each, key=lambda pair: pair[0]) for name, each in rows.items()})
    if starts and dates[1:] and "failure_date" not in chosen:
        _refuse_stops(table, timeline, starts[0], next(each for each in dates if each is not starts[0]))
        return None
    return timeline


def _refuse_stops(table: SourceTable, timeline: Timeline, start: SheetColumn, end: SheetColumn) -> None:
    """A start and an end that fill little of an asset's calendar are those of a stop, and not of a life."""
    read, spans = date_reader([*start.values, *end.values]), []
    for first, last in zip(start.texts, end.texts, strict=True):
        with suppress(Unreadable):
            spans.append((read(last) - read(first)).total_seconds() / 3600)
    if timeline.asset and timeline.gaps_h[2:] and spans and median(spans) < 0.2 * median(timeline.gaps_h):
        raise _ages_or_gaps(table, end, start, table.choosing(installed=start, removal_date=end))


def dated_layout(table: SourceTable, timeline: Timeline) -> dict[str, SheetColumn]:
    """The columns of a log whose only ages are the gaps between its dates; nothing for one with a column of ages."""
    chosen, gaps = table.selection.chosen, timeline.gaps_h
    free = [each for each in table.columns.values() if each.number not in table.selection.settled]
    numbers = [each for each in free if each.content in ("numbers", "years") and each is not timeline.asset]
    idle = [each for each in numbers if speaks_of(each.header, "no_life") or speaks_of(each.header, "hours_of_work")]
    for each in idle:
        table.columns[each.number] = replace(each, role="label")
    ages = [each for each in numbers if each not in idle and each.role not in ("id", "label", "count", "number")]
    ages = [each for each in ages if each.role or not each.is_numbering]
    ages = [each for each in ages if len(each.values) > 2 or not {*each.values} <= {"0", "1"}]
    ages = [each for each in ages if each.role or not any(other.role for other in ages)]
    if chosen.keys() & {"time", "upper", "inspected"} or not (gaps or ages or "failure_date" in chosen):
        return {}
    if ages and ("failure_date" not in chosen or "" in timeline.date.texts):
        _refuse_hours_of_work(table, timeline, ages[0])
        return {}
    rivals = [each for each in free if each.content == "dates" and each is not timeline.date]
    is_named = "failure_date" in chosen or date_role_of(timeline.date.header) == "failure_date"
    is_other = date_role_of(timeline.date.header) in ("entry", "inspected", "lower")
    if not is_named and (rivals or is_other or (free[1:] and not timeline.asset)):
        blanks, one = table.choosing(failure_date=None, id=timeline.asset), table.choosing(failure_date=timeline.date)
        raise table.refusal("logs.which_dates", timeline.date, setting=blanks, one=one)
    return {"failure_date": timeline.date} | ({"id": timeline.asset} if timeline.asset else {})


def _refuse_hours_of_work(table: SourceTable, timeline: Timeline, column: SheetColumn) -> None:
    """Under a header that does not say outright that it gives ages, the numbers must be able to."""
    if column.role not in ("time", None) or speaks_of(column.header, "surely_age"):
        return
    hours = median([each for each in column.numbers if each >= 0] or [0]) * HOURS_IN.get(column.unit.name or "h", 1)
    is_short = timeline.asset and hours < _LEAST_USE * median(timeline.gaps_h or [0])
    is_job = hours < _LONGEST_JOB_H and any(speaks_of(each.header, "work_order") for each in table.columns.values())
    if is_short or (is_job and column.unit.name) or (not column.role and timeline.is_meter(column)):
        raise _ages_or_gaps(table, column, timeline.date, table.choosing(time=column))


def _ages_or_gaps(table: SourceTable, column: SheetColumn, date: SheetColumn, ages: str) -> Unreadable:
    gaps = table.choosing(failure_date=date)
    return table.refusal("logs.ages_or_gaps", column, date=table.shown(date), ages=ages, gaps=gaps)


def refuse_several_parts(table: SourceTable, read: set[int]) -> None:
    """The time from a belt to a bearing is the life of neither."""
    for each in table.columns.values():
        is_unread = each.number not in {*read, *table.selection.settled}
        if is_unread and each.content == "text" and each.values[1:] and speaks_of(each.header, "part"):
            known, where = listed_texts(each.values), table.keeping(each, BLANK)
            raise table.refusal("logs.several_parts", each, known=known, where=where)


def last_rows(table: SourceTable, timeline: Timeline) -> dict[str, SheetRow]:
    """Up to an asset's last row, whichever part that is of, this one was not replaced again."""
    others = [at for at in table.selection.filters if not speaks_of(table.title(at), "part")]
    kept = {tuple(map(row.text, others)) for row in table.rows}
    rows = ((name, row) for name, each in timeline.rows.items() for _, row in each)
    return {name: row for name, row in rows if tuple(map(row.text, others)) in kept}

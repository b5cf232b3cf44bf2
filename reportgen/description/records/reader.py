"""From a table to failure records."""

from contextlib import suppress
from dataclasses import dataclass
from datetime import date

from reportgen.description.models import Records
from reportgen.description.reading import Unreadable, shown
from reportgen.description.records.ages import Ages, DatedAges
from reportgen.description.records.counted import with_survivors
from reportgen.description.records.layout import AGES, RecordLayout, layout_of
from reportgen.description.records.observations import Observation, RowReader
from reportgen.description.records.repeats import as_lives
from reportgen.description.records.states import may_mark_running
from reportgen.description.records.work_orders import Timeline, last_rows, refuse_several_parts, timeline_of
from reportgen.description.tables.grid import Cell
from reportgen.description.tables.selection import listed_texts
from reportgen.description.tables.table import SourceTable
from reportgen.description.values.numbers import tidy
from reportgen.language import Msg, Phrase

_AGE_FIELDS = ("time", "upper", "inspected", "lower", "running_time", "entry", "installed")
_DATE_FIELDS = ("installed", "failure_date", "removal_date", "inspected", "lower", "entry")


@dataclass(frozen=True)
class Options:
    """What the user says beside the table. `unit` is a name in `HOURS_IN`; `cumulative` is None when left open."""

    mode: str | None = None
    until: date | None = None
    cumulative: bool | None = None
    unit: str | None = None


def records_of(table: SourceTable, options: Options, in_hours: bool) -> Records | None:
    """In hours, or else in the table's own unit. None when a cell cannot be read, which is reported."""
    timeline, errors = timeline_of(table), table.reading.errors
    layout = layout_of(table, timeline)
    clock = _clock(table, layout, options, in_hours)
    reader = RowReader(table, layout, clock, options.until)
    _check_running_column(table, layout)
    ends = _ends_of_service(table, layout, timeline, clock, options)
    blank = {row.number for row in table.rows if reader.has_no_age(row)}
    seen = [each for row in table.rows if row.number not in blank for each in reader.read(row)]
    if table.reading.errors == errors:
        seen = with_survivors(table, layout, reader, seen) if "failures" in layout else seen
        seen = seen and as_lives(table, layout, seen, options.cumulative, ends)
    if table.reading.errors > errors:
        return None
    # No units, or units that have not run yet, say nothing about the life.
    idle = {each.row.number for each in seen} | blank
    seen = [each for each in seen if each.count and (each.failed or each.time > 0)]
    if not seen:
        raise table.refusal("tables.no_rows" if ends is None else "logs.no_gaps", 0, table.rows[0])
    records = _records(table.name, seen, clock.label, "mode" in layout)
    if options.mode is not None:
        records = records.only(_cause_called(options.mode, records))
        table.note("logs.note_mode", mode=records.mode or "")
    if isinstance(clock, DatedAges) or clock.is_in_days:
        table.reading.typed_in_days.add(table.path)
    _warn_of_blank_causes(table, layout, seen)
    table.finish(_uses(layout), () if "failures" in layout else idle - {each.row.number for each in seen})
    return records


def _ends_of_service(
    table: SourceTable, layout: RecordLayout, timeline: Timeline | None, clock: Ages | DatedAges, options: Options
) -> dict[str, float] | None:
    """For dates, or readings of the machine's meter: the last at which each asset is known to run. Else None."""
    if timeline is None or "installed" in layout:
        return None
    ends: dict[str, float] = {}
    if isinstance(clock, DatedAges):
        ends = dict.fromkeys(timeline.rows, clock.moment(Cell(options.until.isoformat()))) if options.until else {}
    elif "time" in layout and options.cumulative is not False and timeline.is_meter(time := layout["time"]):
        for name, row in last_rows(table, timeline).items():
            with suppress(Unreadable):
                ends[name] = clock.age(row.cells.get(time.number, Cell("")), time)
    else:
        return None
    refuse_several_parts(table, {column.number for column in layout.values()})
    return ends


def _clock(table: SourceTable, layout: RecordLayout, options: Options, in_hours: bool) -> Ages | DatedAges:
    ages = [layout[name] for name in _AGE_FIELDS if name in layout]
    is_dated = "installed" in layout and layout["installed"].content in ("dates", "years")
    if "installed" not in layout and layout.keys() & set(AGES) == {"failure_date"}:
        is_dated = layout["failure_date"].content == "dates"
    if is_dated and "time" not in layout and "upper" not in layout:
        if options.until:
            table.note("logs.note_until", until=options.until)
        return DatedAges((layout[name] for name in _DATE_FIELDS if name in layout), in_hours)
    if options.until:
        raise Unreadable(Msg("logs.until_without_dates"))
    if not any(name in layout for name in ("time", "upper", "inspected")):
        column = layout.get("failure_date") or layout["removal_date"]
        raise table.refusal("logs.needs_column", column, field="failure_date", needed="installed")
    return Ages(table, ages, in_hours, options.unit)


def _records(name: str, seen: list[Observation], unit: str | None, has_causes: bool) -> Records:
    times, lasts = tuple(each.time for each in seen), tuple(each.last for each in seen)
    entries = tuple(each.entry for each in seen)
    return Records.model_construct(
        name=name,
        times=times,
        failed=tuple(each.failed for each in seen),
        counts=tuple(each.count for each in seen),
        unit=unit,
        last_working=None if lasts == times else lasts,
        entries=entries if any(entries) else None,
        causes=tuple(each.cause for each in seen) if has_causes else None,
    )


def _cause_called(typed: str, records: Records) -> str:
    causes = list(filter(None, dict.fromkeys(records.causes or ())))
    if not causes:
        raise Unreadable(Msg("logs.no_causes", text=shown(typed)))
    for cause in causes:
        if tidy(cause) == tidy(shown(typed)):
            return cause
    raise Unreadable(Msg("logs.no_such_cause", text=shown(typed), known=listed_texts(causes)))


def _check_running_column(table: SourceTable, layout: RecordLayout) -> None:
    """Two columns of ages are two lists. A row with a name or a state is one unit, and can fill only one."""
    if not ({"running_time", "time"} <= layout.keys() and layout.keys() & {"id", "failed", "censored"}):
        return
    for row in table.rows:
        if all(layout[name].number in row.cells for name in ("running_time", "time")):
            table.error(Msg("logs.failed_and_running"), row, layout["running_time"])


def _warn_of_blank_causes(table: SourceTable, layout: RecordLayout, seen: list[Observation]) -> None:
    """With no column of states, a cause that is missing or that sounds like running could mean either."""
    states = {"failed", "censored", "failures", "failure_date", "removal_date", "lower"}
    if "mode" not in layout or layout.keys() & states:
        return
    column = layout["mode"]
    if blank := sum(not (each.failed or each.row.text(column.number)) for each in seen):
        table.warn("logs.blank_causes", column, rows=blank)
    has_running = any(not each.failed for each in seen)
    if doubtful := [text for text in column.values if may_mark_running(text) and not (has_running and len(text) == 1)]:
        table.warn("logs.letter_cause", column, text=shown(doubtful[0]))


def _uses(layout: RecordLayout) -> dict[int, Phrase]:
    uses: dict[int, Phrase] = {column.number: Msg(f"logs.use_{name}") for name, column in layout.items()}
    if "removal_date" in layout and not layout.keys() & {"failed", "censored", "mode", "failure_date"}:
        uses[layout["removal_date"].number] = Msg("logs.use_removal_as_failure")
    return uses

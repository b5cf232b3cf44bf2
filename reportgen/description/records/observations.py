"""What each row of a table says of its units."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date
from functools import partial

from reportgen.description.reading import Unreadable, shown
from reportgen.description.records.ages import Ages, DatedAges, count_in, read_cell
from reportgen.description.records.layout import AGES, RecordLayout
from reportgen.description.records.states import State, are_ticks, is_no_cause, marks_running, state_in_words, state_of
from reportgen.description.tables.body import DecimalSign, is_no_value
from reportgen.description.tables.grid import Cell, SheetRow
from reportgen.description.tables.headers import speaks_of
from reportgen.description.tables.table import SheetColumn, SourceTable
from reportgen.description.tables.vocabulary import pattern
from reportgen.description.values.numbers import tidy
from reportgen.language import Msg

_UNBOUNDED = re.compile(r"[-+]?(?:inf(?:inity)?|∞|nan|null|none|\*|\.)", re.IGNORECASE)


@dataclass(slots=True)
class Observation:
    """`count` units, last known to work at the age `last`, which had `failed` by the age `time` or were running."""

    row: SheetRow
    last: float
    time: float
    failed: bool
    count: int = 1
    entry: float = 0.0
    cause: str = ""


class RowReader:
    """A row with a cell that cannot be read gives nothing; the cell is reported."""

    def __init__(self, table: SourceTable, layout: RecordLayout, clock: Ages | DatedAges, until: date | None) -> None:
        self._table, self._layout, self._clock, self._until = table, layout, clock, until
        self._cell = partial(read_cell, table)
        self._decimal: DecimalSign = clock.decimal if isinstance(clock, Ages) else ""
        ages = [layout[name] for name in (*AGES, "lower", "running_time", "failures") if name in layout]
        self._is_undated = isinstance(clock, DatedAges) and "installed" not in layout
        self._sole_age = ages[0] if not ages[1:] and (self._is_undated or "time" in layout) else None
        self._unknown: dict[str, tuple[str, bool]] = {}
        self._causes: dict[str, str] = {}
        causes = layout["mode"].values if "mode" in layout else []
        marks = {name: layout[name] for name in ("failed", "censored") if name in layout}
        self._ticked = {name for name, column in marks.items() if _says_what_a_tick_is(column)}
        self._blank_is_running = not any(map(marks_running, causes))

    def read(self, row: SheetRow) -> list[Observation]:
        errors = self._table.reading.errors
        found = list(self._observations(row))
        if self._table.reading.errors == errors:
            for each in found:
                self._check(each)
        return found if self._table.reading.errors == errors else []

    def has_no_age(self, row: SheetRow) -> bool:
        """Whether it has nothing in the only column of ages, and so is left out."""
        return self._sole_age is not None and is_no_value(row.text(self._sole_age.number))

    def count(self, row: SheetRow, name: str, default: int = 0) -> int:
        if not self._is_filled(row, name):
            return default
        return self._cell(row, self._layout[name], partial(count_in, decimal=self._decimal)) or 0

    def _observations(self, row: SheetRow) -> Iterator[Observation]:
        count = self.count(row, "count", 1)
        if self._is_filled(row, "running_time"):
            age = self._age(row, "running_time")
            yield Observation(row, age, age, False, count)
        if "running_time" in self._layout and not self._is_filled(row, "time"):
            return
        last, time, failed = self._bounds(row, self._state(row))
        if self._is_filled(row, "installed") and isinstance(self._clock, Ages):
            # The ages are readings of a meter that did not stand at zero.
            at_first = self._age(row, "installed")
            last, time = last and last - at_first, time - at_first
        entry = max(self._age(row, "entry"), 0.0) if self._is_filled(row, "entry") else 0.0
        if "failures" in self._layout:
            count = self.count(row, "failures")
        yield Observation(row, last, time, failed, count, entry, self._cause(row) if failed else "")

    def _state(self, row: SheetRow) -> State | None:
        """None when only the ages can tell."""
        for name in ("failed", "censored"):
            if name in self._ticked:
                return "failed" if self._is_filled(row, name) == (name == "failed") else "running"
            if name in self._layout:
                return self._cell(row, self._layout[name], partial(self._state_in, name))
        if "failure_date" in self._layout and not self._is_undated:
            return "failed" if self._is_filled(row, "failure_date") else "running"
        if "mode" in self._layout and "failures" not in self._layout:
            cause = row.text(self._layout["mode"].number)
            if marks_running(cause) or (is_no_cause(cause) and (cause or self._blank_is_running)):
                return "running"
            self._cell(row, self._layout["mode"], lambda cell: cell.text)
        return None

    def _state_in(self, name: str, cell: Cell) -> State:
        """A replacement is a failure, unless the column has another word for failures."""
        column = self._layout[name]
        if state := state_of(cell.text, one_is_failure=name == "failed"):
            return state
        if name not in self._unknown:
            unknown = [text for text in column.values if not state_of(text, name == "failed")]
            has_failures = any(state_in_words(text) == "failed" for text in column.values)
            self._unknown[name] = self._table.explaining(self._table.label(column), unknown), has_failures
        setting, has_failures = self._unknown[name]
        if pattern("replacement").fullmatch(tidy(cell.text)) and not has_failures:
            return "failed"
        raise Unreadable(Msg("tables.not_mark", text=shown(cell.text), setting=setting))

    def _bounds(self, row: SheetRow, state: State | None) -> tuple[float, float, bool]:
        """The age at which it last worked, the age of the record, and whether it had failed by then."""
        lower, upper = self._typed_bounds(row, state)
        if state == "running":
            age = upper if lower == 0 or ("upper" not in self._layout and upper < math.inf) else lower
            return (age, age, False) if age < math.inf else (0.0, 0.0, False)
        if upper == math.inf:
            if state == "interval":
                self._error(Msg("logs.interval_needs_bounds"), row)
            return (lower, lower, False) if state is None else (0.0 if state == "left" else lower, lower, True)
        if state == "interval" and lower == upper and "lower" not in self._layout:
            self._error(Msg("logs.interval_needs_bounds"), row)
        is_left = lower == upper and (state == "left" or "inspected" in self._layout)
        return 0.0 if is_left else lower, upper, True

    def _typed_bounds(self, row: SheetRow, state: State | None) -> tuple[float, float]:
        names = [name for name in AGES if name in self._layout]
        if isinstance(self._clock, Ages):
            names = names[:1]
        elif state == "running" and "removal_date" in names:
            names = ["removal_date"]
        name = next((name for name in names if self._is_filled(row, name)), None)
        lower = self._age(row, "lower") if self._is_filled(row, "lower") else None
        if name is None and lower is not None:
            return lower, math.inf
        if name is None and isinstance(self._clock, DatedAges) and state in ("running", None):
            return self._age_at_end(row), math.inf
        if name and isinstance(self._clock, Ages) and (marked := self._marked(row, name)):
            return marked
        upper = self._age(row, name or names[0])
        if lower is None:
            return 0.0 if "upper" in self._layout and state != "failed" else upper, upper
        return lower, upper

    def _marked(self, row: SheetRow, name: str) -> tuple[float, float] | None:
        text = row.text(self._layout[name].number)
        if text.isdigit() or len(text) > 50 or not (match := pattern("marked_age").fullmatch(text.casefold())):
            return None
        age = self._age(row, name, match["after"] or match["before"] or match["low"])
        if match["high"]:
            return age, self._age(row, name, match["high"])
        return (0.0, age) if match["under"] else (age, math.inf)

    def _age(self, row: SheetRow, name: str, text: str | None = None) -> float:
        clock, column = self._clock, self._layout[name]
        if isinstance(clock, Ages):
            age = self._cell(row, column, lambda cell: clock.age(replace(cell, text=text) if text else cell, column))
            return math.nan if age is None else age
        day = self._cell(row, column, clock.day)
        if day and self._until and day > self._until:
            self._table.error(Msg("logs.after_until", until=self._until), row, column)
        if self._is_undated:
            return clock.moment(row.cells[column.number]) if day else math.nan
        return self._since_installation(row, day)

    def _age_at_end(self, row: SheetRow) -> float:
        if self._until is None:
            example = "until: 2025-01-01" if self._table.source.key else "--until 2025-01-01"
            raise Unreadable(Msg("logs.need_until", example=example), self._table.sheet.place(row.number))
        return self._since_installation(row, self._until)

    def _since_installation(self, row: SheetRow, day: date | None) -> float:
        assert isinstance(self._clock, DatedAges)
        installed = self._cell(row, self._layout["installed"], self._clock.day)
        return self._clock.age(installed, day) if installed and day else math.nan

    def _cause(self, row: SheetRow) -> str:
        """In the first spelling that the table has for it."""
        text = row.text(self._layout["mode"].number) if "mode" in self._layout else ""
        return "" if is_no_cause(text) else self._causes.setdefault(tidy(text).rstrip(".;"), shown(text))

    def _is_filled(self, row: SheetRow, name: str) -> bool:
        cell = row.cells.get(self._layout[name].number) if name in self._layout else None
        if cell is None or name == "count" or cell.text.isdigit():
            return cell is not None
        if name.endswith("_date") and marks_running(cell.text):
            return False
        return cell.fault is not None or not (is_no_value(cell.text) or _UNBOUNDED.fullmatch(cell.text))

    def _check(self, seen: Observation) -> None:
        if min(seen.last, seen.time) < 0:
            self._error(Msg("logs.before_installation"), seen.row)
        elif seen.last > seen.time:
            self._error(Msg("logs.bounds_reversed"), seen.row)
        elif seen.entry > seen.time:
            self._table.error(Msg("logs.entry_too_late"), seen.row, self._layout["entry"])
        elif seen.time == 0 and seen.failed and seen.count:
            self._error(Msg("tables.failed_at_zero"), seen.row)

    def _error(self, message: Msg, row: SheetRow) -> None:
        self._table.error(message, row, next(self._layout[name] for name in AGES if name in self._layout))


def _says_what_a_tick_is(column: SheetColumn) -> bool:
    return (column.role == "censored" or speaks_of(column.header, "failure")) and are_ticks(column.texts)

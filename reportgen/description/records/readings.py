"""From a table to readings of wear: a row for each reading, or a column for each unit."""

from collections.abc import Iterator
from functools import partial
from itertools import pairwise
from statistics import median

from reportgen.description.models import Readings, UnitReadings
from reportgen.description.models.base import Measure
from reportgen.description.nodes import PLAIN, Notation
from reportgen.description.reading import Unreadable, shown
from reportgen.description.records import doubts
from reportgen.description.records.ages import Ages, DatedAges, read_cell
from reportgen.description.tables.body import is_no_value
from reportgen.description.tables.grid import Cell, SheetRow
from reportgen.description.tables.headers import speaks_of
from reportgen.description.tables.table import SheetColumn, SourceTable
from reportgen.description.values.numbers import tidy
from reportgen.description.values.quantities import quantity
from reportgen.language import Msg, Phrase

FIELDS = ("time", "id", "value")
_READOUT = Measure("number", -1e18, 1e18)


def readings_of(table: SourceTable, stated_unit: str | None, in_hours: bool) -> Readings | None:
    """In hours, or else in the table's own unit. None when a cell cannot be read, which is reported."""
    time, unit, values = _columns(table)
    errors = table.reading.errors
    clock = DatedAges([time], in_hours) if time.content == "dates" else Ages(table, [time], in_hours, stated_unit)
    notation = Notation(decimal=table.decimal_sign([time.number, *(it.number for it in values)], ()))
    series: dict[str, dict[float, float]] = {}
    for name, row, column in _cells(table, unit, values):
        age = read_cell(table, row, time, partial(_age, clock, time))
        value = read_cell(table, row, column, partial(_value, notation))
        if age is not None and value is not None and series.setdefault(name, {}).setdefault(age, value) != value:
            table.error(Msg("logs.read_twice", name=name), row, time)
    if table.reading.errors > errors:
        return None
    if single := [name for name, points in series.items() if len(points) < 2]:
        if len(single) == len(series):
            raise Unreadable(Msg("logs.single_readings"), table.place(time))
        table.warn("logs.single_reading", unit or time, name=single[0], units=len(single))
    uses: dict[int, Phrase] = {column.number: Msg("logs.use_value") for column in values}
    uses |= {time.number: Msg("logs.use_reading_time")} | ({unit.number: Msg("logs.use_id")} if unit else {})
    kept = [_series(name, points, isinstance(clock, DatedAges)) for name, points in series.items() if len(points) > 1]
    paths = tuple(path for path in _paths(table, kept) if path.times[1:])
    if not paths:
        raise table.refusal("logs.single_readings", time)
    table.finish(uses)
    if isinstance(clock, DatedAges) or clock.is_in_days:
        table.reading.typed_in_days.add(table.path)
    return Readings(name=table.name, series=paths, unit=clock.label)


def _columns(table: SourceTable) -> tuple[SheetColumn, SheetColumn | None, list[SheetColumn]]:
    """Those of the times, of the units' names if there is one, and of the readings."""
    chosen = {name: table.columns[number] for name, number in table.selection.chosen.items()}
    free = [it for it in table.columns.values() if it.number not in table.selection.settled and it.values]
    times = [column for column in free if column.role == "time" and column.content in ("numbers", "years")]
    times = [chosen["time"]] if "time" in chosen else times or [it for it in free if it.content == "dates"]
    if not times:
        raise doubts.unknown_headers(table, time=None, id=None, value=None)
    doubts.refuse_second_time(table, times)
    time = times[0]
    free = [column for column in free if column not in times and column.content != "dates"]
    unit = chosen.get("id")
    if unit is None and len(time.values) < len(time.texts) + any(column.role == "id" for column in free):
        # It is the column in which each value stands on several rows, and at no time twice.
        named = [column for column in free if 2 * len(column.values) <= len(column.texts)]
        named.sort(key=lambda column: (column.role != "id", -len(set(zip(column.texts, time.texts, strict=True)))))
        unit = named[0] if named else None
    numbers = [it for it in free if it is not unit and it.content in ("numbers", "years") and it.role != "label"]
    if len(numbers) > 1:
        # A test's temperature or the limit stays the same; a mean of the units is no unit.
        numbers = [it for it in numbers if len(it.values) > 1 and not speaks_of(it.header, "mean_of_units")]
    named_as_wear = [column for column in numbers if speaks_of(column.header, "wear")]
    values = [chosen["value"]] if "value" in chosen else named_as_wear if unit and named_as_wear else numbers
    if not values or (len(values) > 1 and (unit or not _name_units(values))):
        raise doubts.unknown_headers(table, time=time, value=named_as_wear[0] if len(named_as_wear) == 1 else None)
    return time, unit, values


def _name_units(columns: list[SheetColumn]) -> bool:
    """Whether the headers differ only as `unit 1` and `unit 2`, or `A` and `B`, do; else they may be other things."""
    stems = {"".join(filter(str.isalpha, column.header)) for column in columns}
    return len({stem[:-1].casefold() for stem in stems}) == 1


def _cells(
    table: SourceTable, unit: SheetColumn | None, values: list[SheetColumn]
) -> Iterator[tuple[str, SheetRow, SheetColumn]]:
    """A row without a name belongs to the unit above it."""
    name = ""
    spellings: dict[str, str] = {}
    for row in table.rows:
        if unit and (typed := row.text(unit.number)):
            name = spellings.setdefault(tidy(typed), shown(typed.removesuffix(".0")))
        for column in values:
            cell = row.cells.get(column.number)
            if cell and (cell.fault or not is_no_value(cell.text)):
                yield name if unit else shown(table.label(column)), row, column


def _age(clock: Ages | DatedAges, column: SheetColumn, cell: Cell) -> float:
    if isinstance(clock, Ages):
        return clock.age(cell, column)
    day = clock.day(cell)
    return clock.age(day.min, day)


def _value(notation: Notation, cell: Cell) -> float:
    return readout(cell.text, Notation(decimal=".") if cell.stored else notation)


def readout(text: str, notation: Notation = PLAIN) -> float:
    """A reading or its limit. One in per cent is taken as the number that is shown."""
    return quantity(text.removesuffix("%").strip(), _READOUT, notation)


def _series(name: str, points: dict[float, float], is_dated: bool) -> UnitReadings:
    """With dates, a unit is taken to be new at its first reading."""
    ages = sorted(points)
    start = ages[0] if is_dated else 0
    return UnitReadings(id=name, times=tuple(age - start for age in ages), values=tuple(points[age] for age in ages))


def _paths(table: SourceTable, series: list[UnitReadings]) -> Iterator[UnitReadings]:
    """A reading that falls well back towards the new value, far beyond the scatter, starts a new path."""
    steps = [list(pairwise(zip(each.times, each.values, strict=True))) for each in series]
    rate = median((y - x) / (b - a) for own in steps for (a, x), (b, y) in own)
    if not rate:
        yield from series
        return
    scatter = 1.48 * median(abs(y - x - rate * (b - a)) for own in steps for (a, x), (b, y) in own)
    new = median(each.values[0] - rate * each.times[0] for each in series)
    farthest = max((value - new) / rate for each in series for value in each.values)
    for each, own in zip(series, steps, strict=True):
        # The index of each path's first reading, and the age at which its unit was new.
        starts = [(0, 0.0)]
        for index, ((a, x), (b, y)) in enumerate(own, 1):
            before, after = (x - new) / rate, (y - new) / rate
            if farthest / 3 < before and after < 0.7 * before and abs(y - x - rate * (b - a)) > 6 * scatter:
                starts.append((index, b - min(max(after, 0), b - a)))
                table.note("logs.note_replaced")
        for number, ((first, age), (end, _)) in enumerate(pairwise([*starts, (len(each.times), 0.0)]), 1):
            name, times = f"{each.id} ({number})" if first else each.id, [time - age for time in each.times[first:end]]
            yield UnitReadings(id=name, times=tuple(times), values=each.values[first:end])

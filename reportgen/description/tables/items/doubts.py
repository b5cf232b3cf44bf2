"""Unknown columns that may change the answer. The table is refused, with the line that settles it."""

import math
from collections.abc import Iterator
from contextlib import suppress
from itertools import groupby, permutations

from reportgen.description.models import Element, Material, Model, Part, Service, Subsystem, Task, TaskStep
from reportgen.description.reading import Unreadable
from reportgen.description.tables.body import is_no_value
from reportgen.description.tables.grid import HEAD_ROWS
from reportgen.description.tables.headers import WITH_UNITS, speaks_of
from reportgen.description.tables.items import content, quantities
from reportgen.description.tables.items.columns import unit_in
from reportgen.description.tables.items.fields import fields_of
from reportgen.description.tables.items.schedule.intervals import read_timing, reads_as_timing
from reportgen.description.tables.items.structure.step_limits import limits_in
from reportgen.description.tables.items.table import ItemTable
from reportgen.description.tables.source import BLANK, Chosen
from reportgen.description.tables.table import SheetColumn
from reportgen.description.tables.vocabulary import pattern
from reportgen.description.values import units
from reportgen.description.values.numbers import tidy

# The fields that words in an unknown header may point to. The first that fits counts.
_HINTED = ("mtbf", "failure_rate", "failures", "needed", "count", "ratio", "factor", "repair_time", "check_time")
_HINTED_AT_WORK: dict[type[Model], tuple[str, ...]] = {
    Service: ("first",),
    Task: ("people", "first", "quantity", "labour"),
    Material: ("cost",),
}


def unread_columns(table: ItemTable) -> list[int]:
    return [column.number for column in table.unread()]


def refuse_doubtful(table: ItemTable, is_timed: bool) -> None:
    """Raises for the first unread column that its header or its content shows to matter."""
    if table.model is TaskStep and not table.has("limits", "min", "max", "tolerance"):
        _refuse_unread_limits(table)
    if table.model in (Service, Task, TaskStep, Material):
        _refuse_unread_work(table, is_timed)
    if table.model not in (Subsystem, Part, Element):
        return
    quantities.refuse_counted_kinds(table)
    quantities.refuse_several_in_a_name(table)
    unread = unread_columns(table)
    for number in unread:
        quantities.refuse_unfitted(table, number)
        fields = (*_by_header(table, number), *_by_content(table, number, unread))
        field = next((field for field in fields if field in fields_of(table.model)), None)
        is_a_share = field == "failure_rate" and table.has(field) and speaks_of(table.title(number), "share_of_a_rate")
        if field and not is_a_share and not _says_nothing_new(table, number, field):
            raise doubt(table, number, field)


def _refuse_unread_work(table: ItemTable, is_timed: bool) -> None:
    """Where a table `is_timed` by intervals of its own, no column of numbers beside them is passed over."""
    # Tasks that are only numbered would be printed as 1, 2, 3.
    is_unnamed = table.model is Task and all(table.fields[at].label == "lesser id" for at in table.labels)
    needs_timing = table.model in (Service, Task) and not all(row.text(table.find("service")) for row in table.rows)
    for column in [each for each in table.unread() if not speaks_of(each.header, "bookkeeping")]:
        if column.content == "dates" or (column.is_numbering and column.number < max(table.labels, default=0)):
            continue
        is_words = column.content == "text"
        hinted = ("safety",) if is_words else _HINTED_AT_WORK.get(table.model, ())
        field = next((name for name in hinted if speaks_of(column.header, f"may_be_{name}")), None)
        is_timing = needs_timing and column.mostly(reads_as_timing)
        field = field or (_timing_key(column) if is_timing else "name" if is_unnamed and is_words else None)
        # To choose it for `every` would set the known column of intervals aside.
        if field in fields_of(table.model) and not (is_timed and field == "every"):
            if column.values != ["1"] or field not in ("people", "quantity"):
                raise doubt(table, column.number, field or "")
        elif is_timed and column.values and (is_timing or not is_words):
            raise table.refusal("tables.beside_interval", column, used=table.choosing(**{BLANK: column}))


def _timing_key(column: SheetColumn) -> str | None:
    """The one key that its cells would give. A time within a shift is more likely how long the work takes."""
    keys = set()
    with suppress(Unreadable):
        limits = (limit for text in column.values[:HEAD_ROWS] for limit in read_timing(text))
        keys = {"time" if limit.meter == "h" and limit.value <= 8 else limit.key for limit in limits}
    return keys.pop() if len(keys) == 1 else None


def _refuse_unread_limits(table: ItemTable) -> None:
    for number in unread_columns(table):
        texts = [text for text in table.columns[number].texts if not is_no_value(text)]
        if 2 * sum(bool(limits_in(text)) for text in texts) > len(texts):
            raise doubt(table, number, "limits")


def guesses(table: ItemTable, fields: list[str]) -> dict[str, Chosen | None]:
    """For each field the header of an unread column that may hold it, or None for the user to fill in."""
    free = unread_columns(table)
    found: dict[str, Chosen | None] = {}
    for field in fields:
        if fields_of(table.model)[field].measure:
            fitting = [number for number in free if field in _by_header(table, number)]
        else:
            # The first column of words is likely to name the rows.
            fitting = [number for number in free if field in ("id", "action") and table.numbers(number) is None]
        found[field] = _chosen(table, fitting[0], field) if fitting else None
        free = [number for number in free if number not in fitting[:1]]
    return found


def _by_header(table: ItemTable, number: int) -> Iterator[str]:
    title = tidy(table.header.in_own_words(table.header.titles.text(number))).replace("_", " ")
    is_numeric = table.numbers(number) is not None
    for field in _HINTED:
        is_idle = field == "count" and pattern("not_at_work").search(title)
        if is_numeric and not is_idle and pattern(f"may_be_{field}").search(title):
            yield field
    has_rate = table.has("failure_rate", "mtbf", "total_rate", "mode_rate", "failures")
    notation = unit_in(title, "rate")
    if is_numeric and notation and notation.unit and not has_rate:
        yield "failure_rate"


def _by_content(table: ItemTable, number: int, unread: list[int]) -> Iterator[str]:
    texts = list(map(tidy, table.columns[number].values))
    last_words = {text.lstrip("0123456789.,e- ") for text in texts}
    numbers = table.numbers(number)
    if numbers and last_words <= units.PIECES and not pattern("not_at_work").search(tidy(table.title(number))):
        yield "count"
    if numbers and last_words <= units.NAMED_RATES.keys():
        yield "failure_rate"
    if quantities.stands_as_quantity(table, number) and not pattern("not_at_work").search(tidy(table.title(number))):
        yield "count"
    if _names_other_rows(table, number):
        yield "parent"
    rates = table.numbers("failure_rate")
    if not (numbers and rates) or len(set(numbers)) < 2:
        return
    if not table.has("count") and all(number is None or number.is_integer() for number in numbers):
        others = filter(None, (table.numbers(other) for other in unread if other != number))
        if any(content.is_product(other, rates, numbers) for other in others):
            yield "count"
        if not table.has("indenture", "parent") and _are_levels(numbers, rates):
            yield "indenture"
    if not table.has("ratio") and _are_ratios(table, numbers, rates):
        yield "ratio"


def _names_other_rows(table: ItemTable, number: int) -> bool:
    """Whether it holds only other rows' names, and some row's rate is the sum of those that name it."""
    rates = table.numbers("failure_rate")
    if rates is None or table.has("parent", "indenture", "subsystem"):
        return False
    below: dict[str, float] = {}
    for row, rate in zip(table.rows, rates, strict=True):
        if not is_no_value(row.text(number)):
            below[row.text(number)] = below.get(row.text(number), 0) + (rate or 0)
    labels = table.labels
    own = {row.text(at): rate for row, rate in zip(table.rows, rates, strict=True) for at in labels}
    if not below or not below.keys() <= own.keys():
        return False
    return all(own[name] is None or math.isclose(own[name] or 0, rate, rel_tol=0.02) for name, rate in below.items())


def _are_levels(levels: list[float | None], rates: list[float | None]) -> bool:
    """Whether each row at the first row's level has the sum of the rows one level below it."""
    top = levels[0] or 0
    families: list[list[float]] = []
    for level, rate in zip(levels, rates, strict=True):
        if level is None or level < top:
            return False
        if level == top:
            families.append([rate or 0])
        elif level == top + 1:
            families[-1].append(rate or 0)
    with_children = [family for family in families if len(family) > 1]
    adds_up = all(math.isclose(family[0], sum(family[1:]), rel_tol=0.01) for family in with_children)
    return adds_up and any(len(family) > 2 for family in with_children)


def _are_ratios(table: ItemTable, numbers: list[float | None], rates: list[float | None]) -> bool:
    """Whether it adds up to one, or a hundred, over each run of rows with the same name and rate."""
    names = table.columns[max(table.labels, key=lambda at: table.fields[at].key == "name")].texts
    rows = zip(names, rates, numbers, strict=True)
    runs = [[number or 0 for _, _, number in run] for _, run in groupby(rows, key=lambda row: row[:2])]
    several = [run for run in runs if len(run) > 1]
    return any(several and all(math.isclose(sum(run), full, rel_tol=0.025) for run in several) for full in (1, 100))


def _says_nothing_new(table: ItemTable, number: int, field: str) -> bool:
    """A column of ones, of shares of the whole, or of a product of columns that are read."""
    numbers = table.numbers(number)
    if numbers is None:
        return False
    if field in ("count", "factor", "needed") and set(numbers) <= {1, None}:
        return True
    if field not in ("failure_rate", "mtbf", "ratio"):
        return False
    read = table.numeric
    columns = list(filter(None, (table.numbers(at) for at in read)))
    is_product = any(content.is_product(numbers, *pair) for pair in permutations(columns, 2))
    return is_product or content.is_share_of_all(table, number)


def _chosen(table: ItemTable, number: int, field: str) -> Chosen:
    """With a blank for the unit, where the field needs one and neither the header nor the cells show it."""
    measure = fields_of(table.model)[field].measure
    kind, title = measure.kind if measure else "", table.header.in_own_words(table.title(number))
    has_unit = unit_in(title, kind) or any(row.text(number)[-1:].isalpha() for row in table.rows)
    return Chosen(table.label(number), BLANK if kind in WITH_UNITS and not has_unit else "")


def doubt(table: ItemTable, number: int, field: str) -> Unreadable:
    """The refusal of a column that may give this field."""
    key = "tables.may_be_the_same" if table.has(field) else "tables.may_matter"
    used = table.choosing(**{field: _chosen(table, number, field)})
    return table.refusal(key, number, other=table.shown(field), key=field, used=used)

"""Which column holds what, by its header and its content. A column whose meaning stays in doubt is refused."""

import re
from dataclasses import replace

from reportgen.description.records import doubts
from reportgen.description.records.schema import date_role_of, speaks_of_age
from reportgen.description.records.states import is_mark, one_is_failure_by, state_in_words
from reportgen.description.records.work_orders import Timeline, dated_layout
from reportgen.description.tables.headers import speaks_of, words_of
from reportgen.description.tables.table import SheetColumn, SourceTable
from reportgen.description.tables.vocabulary import pattern

# By field, as in `schema.FIELDS`.
RecordLayout = dict[str, SheetColumn]

AGES = ("time", "upper", "inspected", "failure_date", "removal_date")
_AS_NAMED = ("count", "entry", "lower", "upper", "running_time", "at_risk", "tested")


def layout_of(table: SourceTable, timeline: Timeline | None) -> RecordLayout:
    """The user's own choices first; then the marks, the counts and the ages, each in the light of those before."""
    dated = dated_layout(table, timeline) if timeline else {}
    if not dated:
        _promote_only_age(table)
    layout = dated | {name: table.columns[number] for name, number in table.selection.chosen.items()}
    chooser = _Chooser(table, layout)
    chooser.marks()
    if dated:
        chooser.take("count", chooser.numbers("count"))
        doubts.refuse_marks(table, layout, chooser.free())
        return layout
    chooser.named_numbers()
    chooser.start_and_end()
    chooser.failures_and_survivors()
    chooser.dates()
    chooser.time()
    if timeline and timeline.asset and timeline.gaps_h and timeline.asset in chooser.free("id", None):
        layout.setdefault("id", timeline.asset)
    chooser.the_rest()
    doubts.refuse_unread(table, layout, chooser.free())
    return layout


def _promote_only_age(table: SourceTable) -> None:
    """`Running hours` or `Repair time` would be something else beside a column of ages; alone, it is that column."""
    if table.selection.chosen.keys() & {*AGES, "installed"}:
        return
    free = [column for number, column in table.columns.items() if number not in table.selection.settled]
    numbers = [column for column in free if _holds_numbers(column) and not all(map(is_mark, column.values))]
    rivals = [it for it in numbers if it.role in ("time", "end", "upper", "failed", "failures", None)]
    rivals = [column for column in rivals if column.role or not column.is_numbering]
    ages = [column for column in numbers if column.role != "id" and speaks_of_age(column.header)]
    # Hours of downtime are no ages, but the times of repairs may be fitted for their own sake.
    is_dated, is_alone = any(it.content == "dates" for it in free), len(free) == 1 and not table.source.key
    ages = [it for it in ages if it.role != "label" or is_alone or not (is_dated or speaks_of(it.header, "never_age"))]
    has_dates = any(it.content == "dates" and date_role_of(it.header) == "installed" for it in free)
    keep_their_roles = ("end", "upper", *(("label", "start", "entry") if has_dates else ()))
    if len(ages) == 1 and rivals in ([], ages) and ages[0].role not in keep_their_roles:
        table.columns[ages[0].number] = replace(ages[0], role="time")


class _Chooser:
    def __init__(self, table: SourceTable, layout: RecordLayout) -> None:
        self.table, self.layout = table, layout
        self.by_user = set(layout)
        self.headers = {column.header.casefold() for column in table.columns.values()}
        self.is_surpyval = bool(self.headers & {"x", "xl"})
        self.roles = {column.role for column in table.columns.values()}

    def free(self, *roles: str | None) -> list[SheetColumn]:
        """The columns with a value that are not yet spoken for; those with these roles, if any are given."""
        taken = {column.number for column in self.layout.values()} | self.table.selection.ignored
        columns = (column for number, column in self.table.columns.items() if number not in taken)
        filters = self.table.selection.filters
        return [it for it in columns if it.role in roles or (not roles and it.values and it.number not in filters)]

    def numbers(self, *roles: str | None) -> list[SheetColumn]:
        return [column for column in self.free(*roles) if _holds_numbers(column)]

    def has(self, *fields: str) -> bool:
        return any(name in self.layout for name in fields)

    def take(self, name: str, columns: list[SheetColumn]) -> None:
        """The user's choice of a field sets its rivals aside; otherwise there must be only one."""
        if name in self.by_user or not columns:
            return
        first, *others = [*([self.layout[name]] if name in self.layout else []), *columns]
        if others:
            raise self.table.refusal("tables.column_twice", others[0], key=name, first=first.number)
        self.layout[name] = first

    def marks(self) -> None:
        """The column of states, unless its numbers count units or are ages."""
        self.take("mode", [column for column in self.free("mode") if column.values and column.content != "dates"])
        if self.has("failed", "censored", "failures"):
            return
        if self._failures_are_counted():
            return
        found = self.free("status", "failed", "failures", "censored", "censor")
        found = [it for it in found if it.content not in ("dates", "years") and not (it.values[3:] and it.is_numbering)]
        # Single letters say this only in the layouts of SurPyval and of lifelines.
        found += self.free("c") if self.is_surpyval else []
        found += self.free("e") if "t" in self.headers else []
        found += [column for column in self.free("working") if column.mostly(is_mark) and not found]
        if len(found) > 1:
            found = [column for column in found if column.mostly(is_mark)] or found
        if not found:
            found = [column for column in self.free(None, "label", "c", "e") if _holds_states(column)]
        if not found:
            return
        legend = one_is_failure_by(found[0].header)
        is_reversed = found[0].role in ("censored", "censor", "c", "working") if legend is None else not legend
        self.take("censored" if is_reversed else "failed", found)
        if legend is None and found[0].role == "censor" and not all(map(state_in_words, found[0].values)):
            self.table.warn("logs.censor_codes", found[0], setting=self.table.choosing(failed=found[0]))

    def named_numbers(self) -> None:
        for name in _AS_NAMED:
            # The upper bounds of running units alone may all be empty.
            found = self.free(name) if name == "upper" and self.has("lower") else self.numbers(name)
            if name == "lower" and not (self.has("upper") or self.free("upper")):
                found = [column for column in found if speaks_of(column.header, "only_a_bound")]
            if name != "upper" or self.has("lower"):
                self.take(name, [column for column in found if column.content != "dates"])

    def start_and_end(self) -> None:
        """With a state, `start` beside `stop` or an age at the start is late entry. Adjoining intervals are bounds."""
        starts, ends = self.numbers("start"), self.numbers("end")
        if len(starts) == 1 and speaks_of(starts[0].header, "meter") and not self.has("installed"):
            self.layout["installed"] = starts[0]
            return
        if len(starts) != 1 or len(ends) != 1 or self.has(*AGES):
            return
        is_entry = re.search(r"stop|exit", ends[0].header.casefold()) or "age" in starts[0].header.casefold()
        if self.has("failed", "censored") and is_entry:
            self.layout.update(entry=starts[0], time=ends[0])
        elif len(starts[0].texts) > 2 and starts[0].texts[1:] == ends[0].texts[:-1]:
            self.layout.update(lower=starts[0], upper=ends[0])

    def failures_and_survivors(self) -> None:
        """Beside a column of ages they count units; without one they are the ages."""
        if self.has("failed", "censored"):
            return
        failures, survivors = self.numbers("failures", "failed"), self.numbers("survivors", "censored")
        others = self.numbers("time", "end") + [it for it in self.numbers(None) if not it.is_numbering]
        if self.has(*AGES) or others:
            self.take("failures", failures)
            if self.has("failures"):
                self.take("survivors", survivors)
        else:
            self.take("time", failures)
            self.take("running_time", survivors)

    def dates(self) -> None:
        found: dict[str | None, list[SheetColumn]] = {}
        for column in self.free():
            if column.content == "dates" or _holds_calendar_years(column):
                found.setdefault(date_role_of(column.header), []).append(column)
        if self.has("time", "upper") or self.numbers("time"):
            # Beside the ages, the only news in dates is that a unit without one has not failed.
            if not self.has("failed", "censored", "mode", "failures", "running_time"):
                self.take("failure_date", [it for it in found.get("failure_date", ()) if "" in it.texts])
            return
        self.take("installed", found.pop("installed", []))
        if self.has("installed"):
            for name, columns in found.items():
                if name:
                    self.take(name, columns)
            if not self.has(*AGES) and self.has("failed", "censored", "mode"):
                self.take("removal_date", found.get(None, []))
            if not self.has(*AGES):
                self.take("failure_date", [it for it in self.free("status", "time", None) if not it.values][:1])

    def time(self) -> None:
        has_dates = self.has("installed") and self.layout["installed"].content in ("dates", "years")
        if self.has("time", "upper", "inspected") or (has_dates and self.has(*AGES)):
            return
        found = self.numbers("time", "end") or [it for it in self.free("time") if it.content == "text"]
        if not found:
            found = [it for it in self.numbers(None) if it.content != "years" or not it.header]
            found = [column for column in found if not all(map(is_mark, column.values))] or found
            found = [column for column in found if not column.is_numbering] or found
            if len(found) != 1:
                error = doubts.which_times(self.table, *found[:2]) if found else None
                raise error or doubts.unknown_headers(self.table, time=None)
        # One known word is little against an unknown header that ends in the same unit.
        unit = words_of(found[0].header).split()[1:][-1:]
        if unit and not speaks_of(found[0].header, "surely_age"):
            found += [it for it in self.numbers(None) if it not in found and words_of(it.header).split()[-1:] == unit]
        doubts.refuse_second_time(self.table, found)
        is_inspection = any(speaks_of(it.header, "inspection") for it in (found[0], *self._states_and_counts()))
        is_inspection = (is_inspection and bool(self._states_and_counts())) or self.has("tested")
        self.layout["inspected" if is_inspection and not self.has("lower") else "time"] = found[0]

    def the_rest(self) -> None:
        first_age = min(self.layout[name].number for name in AGES if name in self.layout)
        if not self.has("count", "failures"):
            # Ahead of the ages `n` numbers the rows; after them it counts units.
            self.take("count", [it for it in self.numbers("number") if it.number > first_age or self.is_surpyval])
        if not self.has("id"):
            ids = [it for it in self.free("id") if it.values and not speaks_of(it.header, "group")]
            ids = [column for column in ids if not doubts.holds_units(column)]
            ids += [column for column in self.free(None) if doubts.holds_ids(column)]
            # Of a serial number and a position, it is the one that repeats that tells of repairs.
            self.take("id", sorted(ids, key=lambda column: not 1 < len(column.values) < len(column.texts))[:1])

    def _failures_are_counted(self) -> bool:
        """Whether a column such as `failed` holds counts or ages. One stray 2 among ones and zeros is a slip."""
        failures = self.numbers("failures", "failed")
        if failures and self.roles & {"survivors", "at_risk", "tested", "running_time"}:
            return True
        survivors = self.numbers("censored")
        if failures and survivors:
            return not all(is_mark(text) for column in (*failures, *survivors) for text in column.values)
        has_many = [column for column in failures if not all(map(is_mark, column.values))]
        return any(column.role == "failures" or not column.mostly(is_mark) for column in has_many)

    def _states_and_counts(self) -> list[SheetColumn]:
        return [self.layout[name] for name in ("failed", "censored", "failures") if name in self.layout]


def _holds_numbers(column: SheetColumn) -> bool:
    return column.content in ("numbers", "years") and not _holds_calendar_years(column)


def _holds_calendar_years(column: SheetColumn) -> bool:
    """Ages in hours may fall between 1900 and 2100 too, so the header must allow it."""
    if column.content != "years":
        return False
    if column.unit.is_known:
        return column.unit.name == "year"
    return column.role in ("start", "label") or pattern("calendar_year").search(column.header.casefold()) is not None


def _holds_states(column: SheetColumn) -> bool:
    """Single letters could be anything, such as left and right, unless they are the usual F with S or C."""
    letters = {text.casefold() for text in column.values}
    has_words = any(len(text) > 1 for text in column.values) and not letters <= {"left", "right"}
    return all(map(state_in_words, column.values)) and (has_words or letters in ({"f", "s"}, {"f", "c"}))

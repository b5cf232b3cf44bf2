"""What is said of a table that was read: warnings of what was left out, and the record of each column."""

import re

from reportgen.description.models import Element, Part, Subsystem
from reportgen.description.reading import shown
from reportgen.description.spelling import nearest
from reportgen.description.tables import headers
from reportgen.description.tables.body import name_ignored, summed_columns
from reportgen.description.tables.items.columns import Column
from reportgen.description.tables.items.doubts import guesses, unread_columns
from reportgen.description.tables.items.fields import FACTORS, NAMES, USUAL_FIELDS
from reportgen.description.tables.items.table import Item, Table
from reportgen.description.tables.selection import headers_seen
from reportgen.description.tables.source import Chosen
from reportgen.description.tables.uses import record_use
from reportgen.description.values import units
from reportgen.language import FALLBACK, LANGUAGES, Join, Msg, Num, Phrase
from reportgen.language.catalogue import shipped_messages
from reportgen.language.units import HOURS, MINUTES, PER_HOUR
from reportgen.problems import Problem

_GIVES_THE_RATE = ("failure_rate", "mtbf", "failures", "total_rate", "mode_rate", "mode_mtbf", "life.mean")


def remark_on(table: Table, items: list[Item]) -> None:
    """Warns of what was left out, and records how each column was read."""
    reading, titles = table.reading, table.header.titles
    spoken_of = {*table.columns, *table.passed_over, *table.selection.settled}
    name_ignored(reading, table.path, table.sheet, [titles, *table.header.rows], table.all_rows, spoken_of)
    _suggest_spellings(table)
    if len(items) == len(table.rows):
        _warn_of_total(table)
    _warn_of_russian_years(table)
    _keep_advice(table)
    uses = {number: _use(column) for number, column in table.columns.items()}
    if table.has("count") and table.has("failure_rate", "mtbf", "total_rate") and "count" not in NAMES[table.model]:
        table.notes.insert(0, Msg("input_tables.total_used" if table.has("total_rate") else "input_tables.quantity"))
    record_use(
        reading, table.path, table.name, titles, table.rows, table.selection, table.passed_over | uses, table.notes
    )


def _suggest_spellings(table: Table) -> None:
    taken = {column.field for column in table.columns.values()} | {column.key for column in table.columns.values()}
    names = NAMES[table.model]
    free = [name for field in names if field not in taken for name in (field, *names[field].split("; "))]
    for number in sorted(table.header.titles.cells.keys() - table.header.columns.keys() - table.selection.settled):
        if meant := nearest(table.title(number).partition(",")[0], free, 0.85):
            table.warn(Msg("tables.near_header", text=table.shown(number), meant=meant), table.place(number))


def _warn_of_total(table: Table) -> None:
    numeric = [number for number, column in table.columns.items() if column.slot.measure]
    labels = [number for number, column in table.columns.items() if column.key in ("id", "name")]
    if labels and table.model in (Subsystem, Part, Element) and summed_columns(table.rows, numeric) > 1:
        last = table.rows[-1]
        table.warn(Msg("tables.maybe_total", text=shown(last.text(labels[-1]))), table.place(labels[-1], last))


def _warn_of_russian_years(table: Table) -> None:
    """Under a header like `λ, 1/год` only the other headers say that it is Russian's year and not Ukrainian's hour."""
    for number, column in table.columns.items() if table.header.is_russian else ():
        title = table.title(number)
        is_stated = column.field in table.selection.units
        if re.search(r"\bгод\b", title.casefold()) and not (headers.is_russian(title) or is_stated):
            setting = table.source.setting({column.field: Chosen(title, "/h" if "rate" in column.field else "h")})
            table.warn(Msg("tables.russian_year", text=table.shown(number), setting=setting), table.place(number))


def _keep_advice(table: Table) -> None:
    """Should a calculation lack a field that has no column, an unread one may hold it."""
    lacking = [field for field in USUAL_FIELDS[table.model] if field != "id" and not table.has(field)]
    if table.has(*_GIVES_THE_RATE):
        lacking = [field for field in lacking if field != "failure_rate"]
    if lacking and unread_columns(table):
        message = Msg(
            "tables.no_column_for",
            keys=Join(f"`{field}`" for field in lacking),
            seen=headers_seen(table.header.titles),
            setting=table.source.setting(guesses(table, lacking)),
        )
        keys = frozenset(field.partition(".")[0] for field in lacking)
        table.reading.advice.append((keys, Problem("error", message, table.path, table.place(1))))


def _use(column: Column) -> Phrase:
    """The field in words, with the unit or the language that the column was read in."""
    field, _, language = column.field.rpartition(".")
    if language not in LANGUAGES:
        field, language = column.field, ""
    use = Join(map(_in_words, ("factor" if field in FACTORS else field).split(".")), ": ")
    remark = language or _unit(column)
    return Msg("input_tables.remarked", use=use, remark=remark) if remark else use


def _in_words(key: str) -> Phrase:
    """A key that the catalogue has no words for stands as it is typed."""
    return Msg(f"input_tables.as_{key}") if f"as_{key}" in shipped_messages(FALLBACK, "input_tables") else key


def _unit(column: Column) -> Phrase | None:
    """In the document's own words, so that a reviewer sees what a header's unit was taken for."""
    notation, measure = column.notation, column.slot.measure
    if notation is None or measure is None or not (notation.unit or notation.factor != 1):
        return None
    if measure.kind == "rate" and (per_hour := units.rate_unit(notation.unit)):
        return Msg("input_tables.one_is", value=Num(float(per_hour * notation.factor), PER_HOUR))
    if name := units.time_unit(notation.unit):
        hours = (units.CALENDAR_HOURS_IN if measure.calendar else units.HOURS_IN)[name] * notation.factor
        worth = Num(float(60 * hours), MINUTES) if hours < 1 else Num(float(hours), HOURS)
        return Msg("input_tables.one_is", value=worth)
    return Msg("input_tables.one_is", value=Num(float(notation.factor), notation.unit or None))

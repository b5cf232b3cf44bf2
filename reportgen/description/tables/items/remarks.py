"""What is said of a table that was read: warnings of what was left out, and the record of each column."""

import re

from reportgen.description.models import Subsystem
from reportgen.description.reading import shown
from reportgen.description.spelling import nearest
from reportgen.description.tables import headers
from reportgen.description.tables.items.columns import WITH_RATES
from reportgen.description.tables.items.doubts import guesses, unread_columns
from reportgen.description.tables.items.fields import FACTORS, KINDS
from reportgen.description.tables.items.table import Item, ItemTable
from reportgen.description.tables.schema import ColumnField
from reportgen.description.tables.source import BLANK, Chosen
from reportgen.description.tables.totals import summed_columns
from reportgen.description.tables.vocabulary import names
from reportgen.description.values import units
from reportgen.language import FALLBACK, LANGUAGES, Join, Msg, Num, Phrase
from reportgen.language.catalogue import shipped_messages
from reportgen.language.units import HOURS, MINUTES, PER_HOUR
from reportgen.problems import Problem

_GIVES_THE_RATE = ("failure_rate", "mtbf", "failures", "total_rate", "mode_rate", "mode_mtbf", "life.mean")


def remark_on(table: ItemTable, items: list[Item]) -> None:
    """Warns of what was left out, and records how each column was read."""
    if len(items) == len(table.rows):
        _warn_of_total(table)
    _warn_of_russian_years(table)
    _keep_advice(table)
    uses = {number: _use(column) for number, column in table.fields.items()}
    if table.has("count") and table.has("failure_rate", "mtbf", "total_rate") and table.model is Subsystem:
        table.notes.insert(0, Msg("input_tables.total_used" if table.has("total_rate") else "input_tables.quantity"))
    table.finish(uses)
    _suggest_spellings(table)


def _suggest_spellings(table: ItemTable) -> None:
    taken = {column.field for column in table.fields.values()} | {column.key for column in table.fields.values()}
    known = names(KINDS[table.model][0])
    free = [name for field in known if field not in taken for name in (field, *known[field])]
    for number in sorted(table.header.titles.cells.keys() - table.header.fields.keys() - table.selection.settled):
        if meant := nearest(table.title(number).partition(",")[0], free, 0.85):
            table.warn("tables.near_header", number, meant=meant)


def _warn_of_total(table: ItemTable) -> None:
    if table.labels and table.model in WITH_RATES and summed_columns(table.rows, table.numeric) > 1:
        last, number = table.rows[-1], table.labels[-1]
        table.warn("tables.maybe_total", number, last, text=shown(last.text(number)))


def _warn_of_russian_years(table: ItemTable) -> None:
    """Under a header like `λ, 1/год` only the other headers say that it is Russian's year and not Ukrainian's hour."""
    for number, column in table.fields.items() if table.header.is_russian else ():
        title = table.title(number)
        is_stated = column.field in table.selection.units
        if re.search(r"\bгод\b", title.casefold()) and not (headers.is_russian(title) or is_stated):
            setting = table.choosing(**{column.field: Chosen(table.label(number), BLANK)})
            table.warn("tables.russian_year", number, setting=setting)


def _keep_advice(table: ItemTable) -> None:
    """Should a calculation lack a field that has no column, an unread one may hold it."""
    lacking = [field for field in KINDS[table.model][1] if field not in ("id", "every") and not table.has(field)]
    if table.has(*_GIVES_THE_RATE):
        lacking = [field for field in lacking if field != "failure_rate"]
    if lacking and unread_columns(table):
        named, setting = Join(f"`{field}`" for field in lacking), table.choosing(**guesses(table, lacking))
        message = Msg("tables.no_column_for", keys=named, seen=table.headers_seen, setting=setting)
        keys = frozenset(field.partition(".")[0] for field in lacking)
        table.reading.advice.append((keys, Problem("error", message, table.path, table.place(1))))


def _use(column: ColumnField) -> Phrase:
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


def _unit(column: ColumnField) -> Phrase | None:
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

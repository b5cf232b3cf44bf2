"""The schema of a service log, and the values of each of its columns."""

import math
import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from datetime import datetime, timedelta
from functools import lru_cache, partial
from typing import Any

from reportgen.description.models.base import Measure
from reportgen.description.nodes import Notation, Scalar
from reportgen.description.reading import Unreadable, shown
from reportgen.description.tables import body, headers
from reportgen.description.tables.grid import SheetRow
from reportgen.description.tables.header_units import header_unit
from reportgen.description.tables.long_tables import CodedColumn
from reportgen.description.tables.schema import ColumnField, TableSchema
from reportgen.description.tables.source import BLANK
from reportgen.description.tables.table import SourceTable
from reportgen.description.tables.vocabulary import meanings, names
from reportgen.description.values import words
from reportgen.description.values.meters import meter_of
from reportgen.description.values.numbers import leading_number, tidy
from reportgen.description.values.quantities import quantity
from reportgen.description.values.units import time_unit
from reportgen.language import Join, Msg

METERS = ("hours", "km", "mi", "starts", "cycles")
# With what stands for an empty cell. A date is held as seconds.
EMPTY: dict[str, Any] = {
    **{"asset": "", "date": -(2**63)},
    **dict.fromkeys(METERS, math.nan),
    **{"event": "", "item": "", "position": 0, "value": math.nan, "result": "", "by": "", "note": "", "revision": ""},
}
_MEASURES = {"position": Measure("whole", 1, 10**9), "value": Measure("number", -1e18, 1e18)}
_ON_A_METER = Measure("number", 1e-9, 1e12, zero=True)
# In no doubt under either decimal sign, so most cells are spared the exact arithmetic.
_PLAIN = re.compile(r"[0-9]{1,11}(?:[.,](?:[0-9]{1,2}|[0-9]{4,20}))?")
_WITH_POINT = re.compile(r"[0-9]{1,11}(?:\.[0-9]{1,20})?")
# The apostrophe that keeps a spreadsheet from taking a text for a formula or a number.
_KEPT_AS_TEXT = re.compile(r"^'(?=[-+=@'\t\n0-9])|^=\"(?=[^\"]*\"$)(.*)\"")
_EPOCH, _SECOND = datetime(1970, 1, 1), timedelta(seconds=1)
_SAMPLE = 300


class LogSchema(TableSchema):
    name, fields = "service_log", tuple(EMPTY)

    def field_of(self, header: str) -> ColumnField | None:
        return _field_of(header)

    def possible_headers(self, head: list[SheetRow]) -> list[SheetRow]:
        return [row for row in head if not any(body.starts_as_number(cell.text) for cell in row.cells.values())]


@lru_cache(maxsize=1024)
def _field_of(header: str) -> ColumnField | None:
    for key, tail in headers.splits(header):
        field, lesser = headers.by_key("service_log").get(key), headers.by_key("service_log_lesser").get(key)
        meter = _meter(headers.bare(tail))
        if field in ("odometer", *METERS) and (meter or not tail):
            return ColumnField(meter or field) if field in ("odometer", "hours", meter or field) else None
        if (field or lesser) and field not in METERS and (not tail or headers.is_set_off(tail)):
            return ColumnField(field or lesser or "", label="" if field else "lesser")
    return None


def _meter(unit: str) -> str | None:
    return "hours" if time_unit(unit) == "h" else meter_of(unit)


def settle_fields(table: SourceTable, columns: dict[int, CodedColumn]) -> None:
    """The user's choice comes first, then a field's own names. A column that may be a meter is not passed over."""
    known, table.fields = table.fields, {at: ColumnField(name) for name, at in table.selection.chosen.items()}
    filled = {at for at, column in columns.items() if any(map(str.strip, column.texts))}
    for at, column in sorted(known.items(), key=lambda pair: (pair[0] not in filled, pair[1].label)):
        if at in table.fields or at in table.selection.ignored or column.field == "odometer":
            continue
        if not (first := table.find(column.field)):
            table.fields[at] = column
        elif at in filled and column == table.fields[first] and not table.is_chosen(first) and column.field != "note":
            raise table.doubled(column.field, first, at)
    for at in sorted(filled - table.fields.keys() - table.selection.settled):
        title, unit = table.title(at), header_unit(table.title(at))
        is_meter = headers.speaks_of(title, "may_be_meter") and not headers.speaks_of(title, "no_life")
        if is_meter and any(map(body.starts_as_number, columns[at].texts)):
            meter = _meter(unit.typed) or BLANK
            raise table.refusal("tables.may_matter", at, key=meter, used=table.choosing(**{meter: at}))
    if lacking := [name for name in ("asset", "date", "event") if not table.has(name)]:
        blank = {lacking[0]: Scalar(BLANK, table.place(0))}
        constant = replace(table.source, constants={**table.source.constants, **blank}).setting()
        setting = table.choosing(**dict.fromkeys(lacking))
        seen, keys = table.headers_seen, Join(f"`{name}`" for name in lacking)
        raise table.refusal("logs.no_column", 1, keys=keys, seen=seen, setting=setting, constant=constant)


def values_of(table: SourceTable, columns: dict[int, CodedColumn], number: int) -> tuple[list[Any], dict[int, Msg]]:
    """The value of each distinct text of the column, and why those that have none cannot be read."""
    name, column = table.fields[number].field, columns[number]
    if name in (*METERS, "value") and (numbers := _plain_numbers(table, number, column.texts)):
        return numbers, {}
    texts = column.texts if name in ("by", "note") else [text.strip() for text in column.texts]
    if own := {tidy(word): meaning for word, meaning in table.selection.meanings.get(number, {}).items()}:
        texts = [own.get(tidy(text), text) for text in texts]
    read, empty = _reader(table, columns, name, texts), EMPTY[name]
    is_text = name in ("asset", "item", "by", "note")
    values, faults = [empty] * len(texts), {}
    for index, text in enumerate(texts):
        cell = column.cells[index] if column.cells else None
        try:
            if cell and cell.fault and not (cell.is_date and name in ("date", "note")):
                raise Unreadable(cell.fault)
            if cell and cell.stored and empty is math.nan:
                values[index] = read(text if "e" in text or "%" in text else f"{text}e0")
            elif text and (is_text or text[0].isdigit() or not body.is_no_value(text)):
                values[index] = read(text)
        except Unreadable as error:
            faults[index] = error.message
    return values, faults


def _plain_numbers(table: SourceTable, number: int, texts: list[str]) -> list[float] | None:
    """At once, for the usual column between commas: a meter has nearly as many distinct texts as rows."""
    if table.sheet.separator != "," or number in table.selection.meanings or re.search("[^0-9.]", "".join(texts)):
        return None
    with suppress(ValueError):
        numbers = [float(text or "nan") for text in texts]
        return None if max(map(len, texts), default=0) > 11 else numbers
    return None


def _reader(table: SourceTable, columns: dict[int, CodedColumn], name: str, texts: list[str]) -> Callable[[str], Any]:
    if name == "date":
        moment = body.date_reader(texts)
        return lambda text: (moment(text) - _EPOCH) // _SECOND
    if name in ("event", "result"):
        unknown = [text for text in texts if not body.is_no_value(text) and tidy(text) not in meanings(f"{name}s")]
        return partial(_word, name, table.explaining(name, unknown) if unknown else "")
    if name in (*METERS, *_MEASURES):
        numeric = [columns[at] for at, each in table.fields.items() if each.field in (*METERS, "value")]
        typed = ([c.text for c in each.cells if not c.stored] if each.cells else each.texts for each in numeric)
        signs = body.decimal_signs(text for texts in typed for text in texts[:_SAMPLE])
        decimal = body.decimal_of(table.sheet, signs, len(columns))
        return partial(_number, name, Notation(decimal=decimal), _PLAIN if decimal == "," else _WITH_POINT)
    check = words.identifier if name in ("asset", "item") else str
    return lambda text: check(_KEPT_AS_TEXT.sub(r"\1", text) if table.sheet.separator and text[0] in "'=" else text)


def _word(name: str, setting: str, text: str) -> str:
    if meaning := meanings(f"{name}s").get(tidy(text)):
        return meaning
    raise Unreadable(Msg("tables.unknown_word", text=shown(text), known=Join(names(f"{name}s")), setting=setting))


def _number(name: str, notation: Notation, plain: re.Pattern[str], text: str) -> float:
    if name != "position" and plain.fullmatch(text):
        return float(text.replace(",", "."))
    _, unit = leading_number(typed := tidy(text[:100]), notation.decimal) or (0, "")
    number = typed.removesuffix(unit) if unit and (_meter(unit) == name or (unit, name) == ("%", "value")) else text
    return quantity(number, _MEASURES.get(name, _ON_A_METER), notation)

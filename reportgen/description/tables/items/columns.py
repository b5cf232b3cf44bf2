"""The schema of a table of equipment or of work: the field that each header names, with its language or its unit."""

import re
from dataclasses import replace
from functools import cache, lru_cache

from reportgen.description.models import Element, Model, Part, Service, Subsystem, Task
from reportgen.description.nodes import PLAIN, Notation
from reportgen.description.tables import headers
from reportgen.description.tables.body import is_no_value
from reportgen.description.tables.grid import Sheet, SheetRow
from reportgen.description.tables.items.fields import KINDS, fields_of
from reportgen.description.tables.items.schedule.columns import timing_field, unit_among, with_marks
from reportgen.description.tables.items.schedule.intervals import KEYS
from reportgen.description.tables.schema import ColumnField, Header, TableSchema
from reportgen.description.tables.vocabulary import names, pattern
from reportgen.description.values import units
from reportgen.description.values.numbers import tidy
from reportgen.language import LANGUAGES, Text

WITH_RATES = (Subsystem, Part, Element)
_EMPTY_REMARK = re.compile(r"[(\[][ ,]*[)\]]|(?<=[(\[])[ ,]+|[ ,]+(?=[)\],]|$)|^[ ,]+")


class ItemSchema(TableSchema):
    """For a table with a row for each item of one of the description's lists."""

    def __init__(self, model: type[Model]) -> None:
        self.model, self.name, slots = model, KINDS[model][0], fields_of(model)
        translated = [f"{name}_{code}" for name, slot in slots.items() if slot.type is Text for code in LANGUAGES]
        self.fields = [*slots, *(["numbering"] if "indenture" in slots else []), *translated]

    def field_of(self, header: str) -> ColumnField | None:
        return column_of(header, self.model)

    def completed(self, header: Header, below: list[SheetRow]) -> Header:
        header = (below and _with_units(header, below[0])) or header
        below = [row for row in below if row.number > header.rows[-1].number]
        return with_marks(header, below) if self.model is Task and header.fields else header

    def suits(self, header: Header) -> bool:
        names_tasks = self.model is Task and any(each.label == "own" for each in header.fields.values())
        return names_tasks or super().suits(header)

    def merit(self, sheet: Sheet, header: Header, named: int) -> float:
        # Any list has quantities, so they do not make it a table of subsystems.
        is_telling = any(each.kind and each.field not in ("count", "ratio") for each in header.fields.values())
        suits = named or is_telling or self.model not in WITH_RATES or (sheet.separator and len(header.fields) > 1)
        return super().merit(sheet, header if suits else replace(header, is_known=False), named)


def _with_units(header: Header, below: SheetRow) -> Header | None:
    """The header with the units that stand in a row of their own."""
    own = {number: cell.text for number, cell in below.cells.items() if cell.text != header.rows[-1].text(number)}
    columns = dict(header.fields)
    for number, column in header.fields.items():
        if column.field in KEYS and timing_field(own.get(number, "")) == ("every", "hint"):
            columns[number] = replace(column, notation=Notation(own[number]))
        elif not is_no_value(own.get(number, "")):
            found = with_tail(column, tidy(header.in_own_words(own[number][: headers.LONGEST_HEADER])))
            if found is None or found.notation is None or column.notation not in (PLAIN, found.notation):
                return None
            columns[number] = found
    if not any(column.notation and column.notation.unit for number, column in columns.items() if number in own):
        return None
    return replace(header, rows=[*header.rows, below], fields=columns)


@lru_cache(maxsize=4096)
def column_of(header: str, model: type[Model]) -> ColumnField | None:
    """None when the header names no field of the model."""
    if len(header) > headers.LONGEST_HEADER:
        return None
    if "labour" in fields_of(model) and (labour := pattern("labour").fullmatch(tidy(header))):
        return ColumnField("labour", fields_of(model)["labour"], Notation("min" if labour["minutes"] else "h"))
    if model is Task and (estimate := pattern("estimate").fullmatch(headers.words_of(header))):
        field, unit = ("time", "min") if estimate["minutes"] else ("labour", "h")
        return ColumnField(field, fields_of(model)[field], Notation(unit))
    if model in (Service, Task) and pattern("unit_of_interval").fullmatch(headers.words_of(header)):
        return None
    found = _named(header, model)
    if model in (Service, Task) and not (found and found.notation) and (timing := timing_field(header)):
        # Times a month are twelve times as many a year.
        per = units.CALENDAR_HOURS_IN.get(unit_among(header)) if timing[0] == "per_year" else None
        return ColumnField(timing[0], fields_of(model)[timing[0]], Notation("", 8760 / per if per else 1), timing[1])
    if found and found.notation and not found.label:
        return found
    text = tidy(header).replace("_", " ")
    if found is None and "mode" in fields_of(model) and pattern("failure_mode").fullmatch(text):
        return ColumnField("mode", fields_of(model)["mode"])
    return _reworded(text, model) or found


def with_tail(column: ColumnField, tail: str) -> ColumnField | None:
    """The column with the unit or the language that follows its name; None when that is the rest of another name."""
    if not tail:
        return column
    if column.slot.measure:
        notation = headers.notation_of(tail, column.slot.measure.kind)
        return replace(column, notation=notation) if notation or headers.is_set_off(tail) else None
    if column.slot.type is Text and (language := headers.language_of(tail)):
        return replace(column, field=f"{column.field}.{language}")
    # `N·λ·π` is a product, and no number of a row.
    return column if headers.is_set_off(tail) and not (column.label and tail.startswith("*")) else None


def unit_in(header: str, kind: str) -> Notation | None:
    """The unit for this kind of number that ends a header of any name."""
    tails = [tail for _, tail in headers.splits(header) if tail]
    for tail in (tidy(header[: headers.LONGEST_HEADER]), *reversed(tails)):
        notation = headers.notation_of(tail, kind)
        if notation and notation != PLAIN:
            return notation
    # A sign of per cent may stand anywhere: `% operating time`.
    return headers.notation_of("%", kind) if "%" in header and kind in ("number", "probability") else None


@cache
def _known(model: type[Model]) -> tuple[dict[str, str], dict[str, str]]:
    """The fields, and the kinds of label, by the keys of their names."""
    kind = KINDS[model][0]
    own = {headers.header_key(field): field for field in fields_of(model) if field != "subsystem"}
    own |= headers.by_key(kind) | headers.by_key(f"{kind}_helpers")
    labels = {key: f"lesser {field}" for key, field in headers.by_key("lesser_labels").items()}
    own_words = dict.fromkeys(map(headers.header_key, names("items").get(kind, ())), "own")
    return own, headers.by_key("other_labels") | own_words | labels


def _named(header: str, model: type[Model]) -> ColumnField | None:
    own, labels = _known(model)
    fields = fields_of(model)
    for key, tail in headers.splits(header):
        if key in own:
            column = ColumnField(own[key], fields[own[key]])
        elif key in labels:
            field = "id" if labels[key].endswith("id") or "name" not in fields else "name"
            column = ColumnField(field, fields[field], label=labels[key])
        else:
            continue
        if found := _with_symbol(column, tail, model) or with_tail(column, tail):
            return None if _is_capital_t(header, key, found) else found
    return None


def _with_symbol(column: ColumnField, tail: str, model: type[Model]) -> ColumnField | None:
    """A name that its own symbol follows: `Інтенсивність відмов λ·10⁶, 1/год`, `Failure mode ratio (α)`."""
    own, _ = _known(model)
    if column.slot.measure is None or not tail:
        return None
    for key, rest in headers.splits(tail.lstrip(",([ ")):
        field = "count" if key == "n" else own.get(key)
        if field == column.field and (found := with_tail(column, rest)) and found.notation:
            return found
    return None


def _is_capital_t(header: str, key: str, column: ColumnField) -> bool:
    """`t` is the check time, but `T` in hours is commonly the MTBF."""
    in_minutes = column.notation is not None and units.time_unit(column.notation.unit) == "min"
    return key in ("t", "ti") and header.lstrip("$")[0].isupper() and not in_minutes


def _reworded(text: str, model: type[Model]) -> ColumnField | None:
    """A column of numbers under a longer header, as `Total FIT`, `Base failure rate` or `repair_hours`."""
    fields = fields_of(model)
    is_total = pattern("of_all_units").search(text) is not None
    for words in ("per_unit", "qualifier", "of_all_units"):
        text = pattern(words).sub("", text)
    plain = _EMPTY_REMARK.sub("", " ".join(text.split()))
    # One letter is a name only as it stands: `Part L` is no count of elements.
    if len(re.split(r"[ ,(]", plain)[0]) < 2 and not plain.startswith("λ"):
        return None
    for wording in (plain, _with_unit_last(plain), _as_rate(plain)):
        column = _named(wording, model) if wording else None
        if column is None or column.slot.measure is None or column.notation is None:
            continue
        if column.field == "failure_rate" and is_total and "total_rate" in fields:
            return replace(column, field="total_rate", slot=fields["total_rate"])
        if column.slot.measure.kind in ("rate", "hours", "minutes") or column.field == "count":
            return None if is_total and column.field not in ("count", "operating_time", "total_rate") else column
    return None


def _with_unit_last(text: str) -> str:
    """`mean years between failures` is the `mean time between failures, years`."""
    words = text.split()
    found = [word for word in words if len(word) > 2 and units.time_unit(word)]
    if len(found) != 1 or len(words) < 2:
        return ""
    return " ".join("time" if word == found[0] else word for word in words) + f", {found[0]}"


def _as_rate(text: str) -> str:
    """A header that is only the unit of a failure rate: `FIT`, `failures per million hours`."""
    text = text.removesuffix(" rate") if text.removesuffix(" rate") in units.NAMED_RATES else text
    if headers.bare(text) == "afr %":
        return "failure rate, %/year"
    if text.startswith("annual "):
        return f"{text.removeprefix('annual ')}, 1/year"
    # `FIT (1e-9/h)` explains its unit.
    name, _, remark = text.partition(" ")
    explained = headers.notation_of(remark, "rate") if remark else None
    if name in units.NAMED_RATES and explained and explained.unit:
        return f"failure rate {remark}"
    is_unit = headers.bare(text) in units.NAMED_RATES or pattern("counted_failures").match(text)
    return f"failure rate, {text}" if is_unit else ""

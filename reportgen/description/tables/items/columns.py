"""What one header of a table of equipment means: its field, and the language or the unit after the name."""

import re
from dataclasses import dataclass, replace
from functools import cache, lru_cache

from reportgen.description.models import Model
from reportgen.description.nodes import PLAIN, Notation
from reportgen.description.slots import Slot
from reportgen.description.tables import headers
from reportgen.description.tables.items.fields import HELPERS, ITEM_WORDS, NAMES, fields_of
from reportgen.description.tables.names import LESSER_NAMES, OTHER_LABELS
from reportgen.description.values import units
from reportgen.description.values.numbers import tidy
from reportgen.language import Text

# Words that say which rate, time or quantity is meant, and leave its kind as it is.
_QUALIFIER = re.compile(
    r"\b(?:per (?:unit|item|part|piece|system|assembly)|base|basic|generic|predicted|estimated|calculated|adjusted|"
    r"observed|field|unit|item|part|component|each|mean|average|avg|est|installed|used|fitted|"
    r"базов\w+|номінальн\w+|номинальн\w+|розрахунков\w+|расч[её]тн\w+|прогнозован\w+|прогнозируем\w+|"
    r"експлуатаційн\w+|эксплуатационн\w+|серед\w+|средн\w+|одного|одиниці|единицы|елемента|элемента|"
    r"(?:у|в) (?:виробі|изделии|блоці|блоке))\b\.?"
)
_TOTAL = re.compile(
    r"\b(?:total|extended|sum|сумарн\w+|суммарн\w+|загальн\w+|общ[аеи]\w+|[ву]сього|всего|групи|группы)\b"
)
_EMPTY_REMARK = re.compile(r"[(\[][ ,]*[)\]]|(?<=[(\[])[ ,]+|[ ,]+(?=[)\],]|$)|^[ ,]+")
_MODE = re.compile(
    r"(?:\w+ )?(?:failure modes?|вид[иы]? (?:\w+ )?(?:відмов|отказ)\w*)"
    r"(?: description| name| ?(?:/|and|&|та|і|и) ?[\w ]+)?"
)
_LABOUR = re.compile(
    r"(?:[\w. ]+[,(] ?)?(?:man|person|work|labou?r|люд|чел)\.?[ *-]?"
    r"(?:h|hrs?|hours?|год|ч|час|(?P<minutes>min\w*|хв|мин))\.?\)?"
)
_PER_UNIT = re.compile(r" ?/ ?(?:unit|item|part|piece|sys|system|assy|assembly)\b")
_COUNTED_FAILURES = re.compile(r"(?:failures|відмов|отказов)(?= ?(?:/|per |на |за |в |у ))")


@dataclass(frozen=True)
class Column:
    """`field` is as in `life.mean` or `name.en`. `notation` is None for an unknown unit.

    A column that can only serve to name the rows, if nothing better does, has a `label`: a key of `OTHER_LABELS`, or
    `lesser id` or `lesser name`.
    """

    field: str
    slot: Slot
    notation: Notation | None = PLAIN
    label: str = ""

    @property
    def key(self) -> str:
        """The field without its language or its part: `name` for `name.en`."""
        return self.field.partition(".")[0]


@lru_cache(maxsize=4096)
def column_of(header: str, model: type[Model]) -> Column | None:
    """None when the header names no field of the model."""
    if len(header) > headers.LONGEST_HEADER:
        return None
    if "labour" in fields_of(model) and (labour := _LABOUR.fullmatch(tidy(header))):
        return Column("labour", fields_of(model)["labour"], Notation("min" if labour["minutes"] else "h"))
    found = _named(header, model)
    if found and found.notation and not found.label:
        return found
    text = tidy(header).replace("_", " ")
    if found is None and "mode" in fields_of(model) and _MODE.fullmatch(text):
        return Column("mode", fields_of(model)["mode"])
    return _reworded(text, model) or found


def with_tail(column: Column, tail: str) -> Column | None:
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


def says_total(header: str) -> bool:
    """Whether a word like `total` or `сумарна` stands in it."""
    return _TOTAL.search(tidy(header)) is not None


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
    own = {headers.header_key(field): field for field in fields_of(model)}
    own |= headers.by_key(NAMES[model]) | headers.by_key(HELPERS.get(model, {}))
    if "subsystem" not in NAMES[model] | HELPERS.get(model, {}):
        own.pop(headers.header_key("subsystem"), None)
    labels = {key: f"lesser {field}" for key, field in headers.by_key(LESSER_NAMES).items()}
    own_words = dict.fromkeys(map(headers.header_key, ITEM_WORDS.get(model, ())), "item")
    return own, headers.by_key(OTHER_LABELS) | own_words | labels


def _named(header: str, model: type[Model]) -> Column | None:
    own, labels = _known(model)
    fields = fields_of(model)
    for key, tail in headers.splits(header):
        if key in own:
            column = Column(own[key], fields[own[key]])
        elif key in labels:
            field = "id" if labels[key].endswith("id") or "name" not in fields else "name"
            column = Column(field, fields[field], label=labels[key])
        else:
            continue
        if found := _with_symbol(column, tail, model) or with_tail(column, tail):
            return None if _is_capital_t(header, key, found) else found
    return None


def _with_symbol(column: Column, tail: str, model: type[Model]) -> Column | None:
    """A name that its own symbol follows: `Інтенсивність відмов λ·10⁶, 1/год`, `Failure mode ratio (α)`."""
    own, _ = _known(model)
    if column.slot.measure is None or not tail:
        return None
    for key, rest in headers.splits(tail.lstrip(",([ ")):
        field = "count" if key == "n" else own.get(key)
        if field == column.field and (found := with_tail(column, rest)) and found.notation:
            return found
    return None


def _is_capital_t(header: str, key: str, column: Column) -> bool:
    """`t` is the check time, but `T` in hours is commonly the MTBF."""
    in_minutes = column.notation is not None and units.time_unit(column.notation.unit) == "min"
    return key in ("t", "ti") and header.lstrip("$")[0].isupper() and not in_minutes


def _reworded(text: str, model: type[Model]) -> Column | None:
    """A column of numbers under a longer header, as `Total FIT`, `Base failure rate` or `repair_hours`."""
    fields = fields_of(model)
    is_total = says_total(text)
    plain = _EMPTY_REMARK.sub("", " ".join(_TOTAL.sub("", _QUALIFIER.sub("", _PER_UNIT.sub("", text))).split()))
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
    is_unit = headers.bare(text) in units.NAMED_RATES or _COUNTED_FAILURES.match(text)
    return f"failure rate, {text}" if is_unit else ""

"""A column's header: the field that it names, and the language or the unit that follows the name."""

import re
from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from functools import cache
from itertools import islice

from reportgen.description.nodes import Notation
from reportgen.description.spelling import skeleton
from reportgen.description.tables.grid import Cell
from reportgen.description.tables.vocabulary import names, pattern
from reportgen.description.values import units
from reportgen.description.values.numbers import POWER_OF_TEN, tidy
from reportgen.description.values.usage import AMOUNT_PER_TIME
from reportgen.language.languages import CODE_BY_NAME

LONGEST_HEADER = 120
_TEX = re.compile(r"\\(?:text|mathrm)|[{}$]")
_BREAK = re.compile(r"[,(\[ _/*.]")
_NOT_IN_A_KEY = re.compile(r"[_'`.()/]")
_SHORT_POWER = re.compile(r"(?:^|(?<=[ *x]))e(?=-[0-9])")
# To a computer `10E6` is ten million, and to most who type it a million.
_DOUBTFUL_POWER = re.compile(r"(?<![0-9.])10e[+-]?[0-9]")
_CAMEL = re.compile(r"(?<=[a-z])(?=[A-Z])")
_LARGEST_POWER = 30
_MOST_BREAKS = 10
# The kinds of number that mean nothing without a unit.
WITH_UNITS = ("minutes", "hours", "rate")


def header_key(text: str) -> str:
    """The same for `Check time`, `check_time` and `checktime`, and for a symbol in either alphabet."""
    return _NOT_IN_A_KEY.sub("", skeleton(tidy(text).replace("ймовірн", "імовірн")))


@cache
def by_key(section: str) -> dict[str, str]:
    """The fields of a section of the vocabulary, by the keys of their own and their other names."""
    return {header_key(name): field for field, others in names(section).items() for name in (field, *others)}


def splits(header: str) -> Iterator[tuple[str, str]]:
    """Each way to read a header as a name's key and what follows it, the longest name first."""
    if len(header) <= LONGEST_HEADER:
        if header.count("$") > 1:
            header = _TEX.sub("", header.replace(r"\cdot", "*").replace(r"\lambda", "λ"))
        text = tidy(header).rstrip(":* ")
        yield header_key(text), ""
        for match in reversed(list(islice(_BREAK.finditer(text), _MOST_BREAKS))):
            if match.start() and text[match.start() - 1] not in ", ":
                yield header_key(text[: match.start()]), text[match.start() :].strip()


def words_of(header: str) -> str:
    """In small letters with blanks between them, however they were joined: `kmLimit`, `lead_time (d)`."""
    return " ".join(re.sub(r"[_.,()\[\]?:]", " ", tidy(_CAMEL.sub(" ", header[:LONGEST_HEADER]))).split())


def speaks_of(header: str, topic: str) -> bool:
    """Whether the vocabulary's pattern of this name is found among its words."""
    return pattern(topic).search(words_of(header)) is not None


def is_russian(text: str) -> bool:
    """By letters and words that Ukrainian lacks, and by the lack of its own letters."""
    small = text.casefold()
    return pattern("russian").search(small) is not None and pattern("ukrainian").search(small) is None


def is_set_off(tail: str) -> bool:
    """Whether it can only be a remark on the name before it, and not the rest of another name."""
    return tail.startswith((",", "(", "[", "*"))


def bare(tail: str) -> str:
    """What follows a name, without its commas and brackets."""
    return " ".join(re.sub(r"[,()\[\]_]", " ", tail).split()).removeprefix("in ")


def language_of(tail: str) -> str | None:
    """The code of the language that follows a name, as in `name_en` or `Назва (англ.)`."""
    return CODE_BY_NAME.get(bare(tail).strip(". "))


def notation_of(tail: str, kind: str) -> Notation | None:
    """None when it is no unit for this kind of number."""
    unit, factor = _SHORT_POWER.sub("1e", bare(tail)), Fraction(1)
    if _DOUBTFUL_POWER.search(unit):
        return None
    if _is_unit(unit, kind):
        return Notation(unit)
    if power := POWER_OF_TEN.match(unit) or _power_at_end(unit):
        exponent = int(next(filter(None, power.groups())))
        # `T·10³` means thousands to some and thousandths to others. A rate is small, so there it can mean only one.
        if abs(exponent) > _LARGEST_POWER or (kind != "rate" and tail.startswith("*")):
            return None
        factor = Fraction(10) ** (-abs(exponent) if kind == "rate" else exponent)
        unit = (unit[: power.start()] + unit[power.end() :]).strip("* ")
    thousands, unit = units.multiplier(unit)
    return Notation(unit, factor * thousands) if _is_unit(unit, kind) else None


def cell_notation(cell: Cell, column: Notation, kind: str) -> Notation:
    """The column's notation, as a workbook's stored number and the unit in its number format change it."""
    if not cell.stored:
        return column
    own = notation_of(tidy(cell.unit), kind) if cell.unit else None
    if own and own.factor != 1:
        return Notation(own.unit or column.unit, own.factor, ".")
    if own and own.unit and kind in (*WITH_UNITS, "probability") and not _is_same_unit(own.unit, column.unit, kind):
        return Notation(own.unit, 1, ".")
    return replace(column, decimal=".")


def _is_same_unit(first: str, second: str, kind: str) -> bool:
    if kind == "rate":
        return units.rate_unit(first) == units.rate_unit(second)
    return (units.time_unit(first) or first) == (units.time_unit(second) or second)


def _power_at_end(unit: str) -> re.Match[str] | None:
    found = POWER_OF_TEN.search(unit)
    return found if found and found.end() == len(unit) else None


def _is_unit(unit: str, kind: str) -> bool:
    match kind:
        case _ if not unit:
            return True
        case "minutes" | "hours":
            return units.time_unit(unit) is not None
        case "rate":
            return units.rate_unit(unit) is not None
        case "money":
            return units.currency(unit) is not None
        case "usage" if AMOUNT_PER_TIME.fullmatch(unit):
            return True
        case "whole":
            return unit in units.PIECES
    return unit == "%"

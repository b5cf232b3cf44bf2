"""When work is due, as one cell says it: `6-monthly`, `first 50 h, then every 250 h or 1 year`, `May-Sep`."""

import re
from collections.abc import Iterator
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from reportgen.description.reading import Unreadable
from reportgen.description.tables.vocabulary import clues, meanings, pattern
from reportgen.description.values import units
from reportgen.description.values.meters import meter_of
from reportgen.description.values.numbers import leading_number, tidy

KEYS = ("every", "every_operating", "first", "once", "months", "when")
_WORD = re.compile(r"[^\W\d]+")
_UNIT = re.compile(r"[ -]*(?:([^\W\d]+)[ -]?)?([^\W\d]*)\.? ?")
_THOUSANDS = re.compile(r"(?<![0-9.,])[1-9][0-9]{0,2}(?:,[0-9]{3})+(?= ?(?:h|km|mi|cycles|starts))")


class CellLimit(NamedTuple):
    """`key` is `every`, `first`, `once`, `months` or `when`. Hours are on the `meter` `h` until a column settles it."""

    key: str
    meter: str
    text: str
    value: float = 0


@lru_cache(maxsize=1024)
def read_timing(typed: str, decimal: str = "") -> tuple[CellLimit, ...]:
    """Empty if any part of it is not understood. A number that can be read in two ways raises `Unreadable`."""
    text = tidy(typed[:200].replace("\n", "; ").replace("(s)", "s"))
    text = _THOUSANDS.sub(lambda match: match[0].replace(",", ""), text)
    for name, new in (("russian_year", " year "), ("operating_hours", " h "), ("only_once", " only ")):
        text = pattern(name).sub(new, text)
    text, months = _without_months(text)
    text = _WORD.sub(lambda word: meanings("counts").get(word[0], word[0]), text)
    found = [CellLimit("months", "", months)] if months else []
    clauses = pattern("between_clauses").split(text)
    for clause, following in zip(clauses, [*clauses[1:], ""], strict=True):
        is_first = pattern("at_first").search(clause) or pattern("then").match(following.strip())
        key = "once" if "only" in text and not months else "first" if is_first else "every"
        if key == "every" and pattern("once_or_every").match(clause.strip()) and has_amount(clause):
            return ()
        for piece in pattern("between_limits").split(clause):
            plain = " ".join(pattern("beside_a_limit").sub(" ", piece).split()).strip(" .:")
            if not (own := list(_limits(key, plain, decimal))) and plain:
                if not is_event(piece):
                    return ()
                own = [CellLimit("when", "", typed)]
            found += own
    return () if months and found[-1].key == "when" else tuple(found)


def is_event(text: str) -> bool:
    """A text with a number or a unit in it never is."""
    return pattern("event").match(text.strip()) is not None and not has_amount(text)


def has_amount(text: str) -> bool:
    return any(map(str.isdigit, text)) or any(len(word) > 1 and unit_of(word) for word in _WORD.findall(tidy(text)))


def unit_of(word: str) -> tuple[Fraction, str] | None:
    """So many of a unit of time or of a meter: `quarterly` is 3 and `month`."""
    if period := meanings("periods").get(word):
        return Fraction(period.split()[0]), period.split()[1]
    unit = units.time_unit(word) or meter_of(word)
    return (Fraction(1), unit) if unit else None


def month_numbers(text: str) -> str:
    """With each name of a month as its number."""
    for number, [name] in clues("months"):
        text = name.sub(number, text)
    return text


def _without_months(text: str) -> tuple[str, str]:
    spans = [match.span() for _, [name] in clues("months") for match in name.finditer(text)]
    start, end = (min(spans)[0], max(spans)[1]) if spans else (0, 0)
    months = re.sub(" ?/ ?| и | & ", ", ", month_numbers(text[start:end]).replace(".", ""))
    return f"{pattern('ahead_of_months').sub('', text[:start])}; {text[end:]}" if spans else text, months


def _limits(key: str, text: str, decimal: str) -> Iterator[CellLimit]:
    """Amounts side by side are limits of their own, but for `1 h 30 min` and `1 year 6 month`."""
    found: list[tuple[CellLimit, Fraction]] = []
    while text:
        times, rest = leading_number(text, decimal) or (Fraction(1), text)
        per = pattern("times_per").match(rest)
        number, rest = leading_number(rest[per.end() :], decimal) or (None, rest[per.end() :]) if per else (times, rest)
        factor, rest = (1000, rest[2:]) if rest.startswith("k ") else units.multiplier(rest)
        words = _UNIT.match(rest)
        assert words is not None
        joined = unit_of(f"{words[1]} {words[2]}")
        size, unit = joined or unit_of(words[1] or "") or (Fraction(0), "")
        text, is_bare = rest[words.end() if joined else words.end(1) :].lstrip(". "), rest == text
        amount = (1 if number is None else number) * size * factor
        hours = units.CALENDAR_HOURS_IN.get(unit, Fraction(0))
        if amount <= 0 or times <= 0 or (not hours and (is_bare or per)) or (is_bare and len(words[1]) < 3):
            return
        limit = CellLimit(key, "calendar" if hours > 1 else "h" if hours else unit, f"{float(amount):.15g} {unit}")
        value = float(amount * (hours or 1) / (times if per else 1))
        if per and times != 1:
            limit = limit._replace(text=f"{value:.15g} h")
        if found and found[-1][0].meter == limit.meter and 0 < hours < found[-1][1]:
            before, _ = found.pop()
            limit, value = limit._replace(text=f"{before.text} {limit.text}"), before.value + value
        found.append((limit._replace(value=value), hours))
    yield from (limit for limit, _ in found)


def reads_as_timing(text: str) -> bool:
    """Whether it gives an interval or months, as the header of a column of marks may."""
    try:
        return any(limit.key != "when" for limit in read_timing(text))
    except Unreadable:
        return True

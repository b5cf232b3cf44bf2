"""Dates that can be read in only one way."""

import re
from datetime import date

from reportgen.description import limits
from reportgen.description.reading import Unreadable, shown
from reportgen.description.values.numbers import tidy
from reportgen.language import Msg

_MONTH_NAMES = (
    "january січня січень",
    "february лютого лютий",
    "march березня березень",
    "april квітня квітень",
    "may травня травень",
    "june червня червень",
    "july липня липень",
    "august серпня серпень",
    "september вересня вересень",
    "october жовтня жовтень",
    "november листопада",
    "december грудня грудень",
)
_YEAR, _MONTH, _DAY = "(?P<year>[0-9]{4})", "(?P<month>[0-9]{1,2})", "(?P<day>[0-9]{1,2})"
_NAME, _ORDINAL = r"(?P<month>[^\W\d]{3,})\.?", "(?:st|nd|rd|th|-го)?"
_TAIL = r"(?: ?(?:р\.?|року)|[t ][0-9]{1,2}:[0-9]{2}(?::[0-9]{2}(?:\.[0-9]+)?)? ?(?:z|[+-][0-9:]{2,5})?)?"
_FORMS = tuple(
    re.compile(form + _TAIL)
    for form in (
        rf"{_YEAR}[-./]{_MONTH}[-./]{_DAY}",
        rf"{_DAY}\. ?{_MONTH}\. ?{_YEAR}",
        rf"[«\"]?{_DAY}[»\"]?{_ORDINAL}[ -]{_NAME},?[ -]{_YEAR}",
        rf"{_NAME} {_DAY}{_ORDINAL},? {_YEAR}",
    )
)
_EITHER_ORDER = re.compile(r"[0-9]{1,2}[/-][0-9]{1,2}[/-][0-9]{2,4}")
_YEARS = range(1900, 2200)


def read_date(typed: str) -> date:
    text = tidy(typed[: limits.NUMBER_LENGTH])
    if _EITHER_ORDER.fullmatch(text):
        raise Unreadable(Msg("values.date_order", text=shown(typed)))
    match = next(filter(None, (form.fullmatch(text) for form in _FORMS)), None)
    month = month_of(match["month"]) if match else None
    if match is None or month is None or int(match["year"]) not in _YEARS:
        raise Unreadable(Msg("values.not_date", text=shown(typed)))
    try:
        return date(int(match["year"]), month, int(match["day"]))
    except ValueError:
        raise Unreadable(Msg("values.no_such_date", text=shown(typed))) from None


def month_of(text: str) -> int | None:
    """From its number, or the start of its name."""
    if text.isascii() and text.isdigit():
        return int(text)
    numbered = enumerate(_MONTH_NAMES, 1)
    return next((number for number, names in numbered if any(name.startswith(text) for name in names.split())), None)

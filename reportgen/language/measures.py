"""A number and its unit in a user's own words, which a line must not part."""

import re

from reportgen.language.numbers import NO_BREAK_SPACE

# Only known units are bound, since the text is otherwise printed as typed.
_PREFIXED = (
    "[pnµμumcdhkMGT]?(?:Hz|Pa|Wh?|VA?|Ah?|Ω|Ω|[Oo]hms?|Nm?|bar|bit|[FHJKLlgms])"
    "|(?:мк|[пнмсдгкМГТ])?(?:Гц|Па|Вт|ВА?|А|Ом|Гн|Дж|Нм?|бар|біт|[ФКлгмс])"
)
_PLAIN = (
    "h|min|sec|(?:second|minute|hour|day|week|month|year|litre|liter)s?|rpm|psi|ppm|dB[a-zA-Z]?|pcs?"
    "|год|хв|сек|(?:секунд|хвилин|годин)[аиу]?|діб|доб[аиу]|об|атм|дБ[а-яА-Я]{0,2}|шт|грн"
)
_BEFORE_UNIT = re.compile(rf"(?<=\d) (?=[%°]|(?:{_PREFIXED}|{_PLAIN})(?![\w’'-]))")


def with_units_bound(text: str) -> str:
    return _BEFORE_UNIT.sub(NO_BREAK_SPACE, text)

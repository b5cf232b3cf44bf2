"""Texts, ids, choices and yes-or-no answers."""

import re

from reportgen.description import limits
from reportgen.description.reading import Unreadable, shown
from reportgen.description.spelling import advice, as_key
from reportgen.language import Msg

YES = frozenset(("true", "yes", "y", "on", "1", "+", "так", "да", "істина", "истина", "x", "х", "✓", "✔"))
NO = frozenset(("false", "no", "n", "off", "0", "-", "ні", "нет", "хибність", "ложь"))
_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_INVISIBLE = re.compile("[\u00ad\u200b-\u200f\u2060]")
_SYNONYMS = {
    "вейбулла": "weibull",
    "вейбулл": "weibull",
    "вейбула": "weibull",
    "експоненційний": "exponential",
    "експоненціальний": "exponential",
    "экспоненциальный": "exponential",
    "exp": "exponential",
    "дн": "dn",
    "дм": "dm",
    "авто": "auto",
}


def words(typed: str, most: int = limits.TEXT_LENGTH) -> str:
    """The text without the spaces around it. Raises if it is too long or holds a control character."""
    if len(typed) > most:
        raise Unreadable(Msg("limits.text_length", limit=most))
    if control := _CONTROL.search(typed):
        raise Unreadable(Msg("values.control", code=f"U+{ord(control[0]):04X}"))
    return typed.strip()


def identifier(typed: str) -> str:
    """Ids that look the same are the same: unseen characters go, and any run of spaces is one space."""
    text = " ".join(_INVISIBLE.sub("", words(typed, limits.ID_LENGTH)).split())
    if not text:
        raise Unreadable(Msg("reading.empty"))
    return text


def choice(typed: str, choices: tuple[str, ...]) -> str:
    """The one of the `choices` that is meant, in any letter case."""
    key = as_key(typed)
    key = _SYNONYMS.get(key, key)
    if key not in choices:
        raise Unreadable(Msg("values.not_choice", text=shown(typed), advice=advice(typed, choices)))
    return key


def yes_or_no(typed: str) -> bool:
    word = typed.strip().casefold()
    if word not in YES | NO:
        raise Unreadable(Msg("values.not_flag", text=shown(typed)))
    return word in YES

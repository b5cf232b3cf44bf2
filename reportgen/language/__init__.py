"""Phrases in no language yet, and the catalogues that put them into one."""

from reportgen.language.catalogue import Language, in_every_language
from reportgen.language.languages import FALLBACK, LANGUAGES, MAIN_LANGUAGES
from reportgen.language.phrases import Join, Link, Msg, Num, Phrase, Ref, Strong, Symbol, Text, given, percent

__all__ = [
    "FALLBACK",
    "LANGUAGES",
    "MAIN_LANGUAGES",
    "Join",
    "Language",
    "Link",
    "Msg",
    "Num",
    "Phrase",
    "Ref",
    "Strong",
    "Symbol",
    "Text",
    "given",
    "in_every_language",
    "percent",
]

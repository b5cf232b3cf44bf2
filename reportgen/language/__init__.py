"""Phrases in no language yet, and the catalogues that put them into one."""

from reportgen.language.catalogue import LANGUAGES, Language
from reportgen.language.phrases import Join, Link, Msg, Num, Phrase, Ref, Strong, Symbol, Text, given, percent

__all__ = [
    "LANGUAGES",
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
    "percent",
]

"""Runs of styled text: what a phrase becomes in one language, before it is HTML or plain text."""

import re
from collections.abc import Iterable, Iterator
from typing import Literal, NamedTuple

_RAISED = str.maketrans("0123456789−-+", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻⁺")
_SCRIPT = re.compile(r"([_^])(?:\{([^}]*)\}|(.))")
_LATIN_WORD = re.compile(r"([A-Za-z]+)")


class Span(NamedTuple):
    text: str
    italic: bool = False
    script: Literal["", "sub", "sup"] = ""
    strong: bool = False
    link: str = ""
    # For a reference such as Б.1 or a unit such as UAH/h, which the rules of line breaking would part.
    unbroken: bool = False


def symbol_spans(name: str) -> Iterator[Span]:
    """`T_k` and the like. Single Latin letters are italic; words such as `ln` and `max`, and Greek, are upright."""
    position = 0
    for match in _SCRIPT.finditer(name):
        yield from _letters(name[position : match.start()], "")
        yield from _letters(match[3] or match[2], "sub" if match[1] == "_" else "sup")
        position = match.end()
    yield from _letters(name[position:], "")


def _letters(text: str, script: Literal["", "sub", "sup"]) -> Iterator[Span]:
    for piece in filter(None, _LATIN_WORD.split(text)):
        yield Span(piece, len(piece) == 1 and piece.isascii() and piece.isalpha(), script)


def plain_text(spans: Iterable[Span]) -> str:
    pieces = []
    previous = ""
    for span in spans:
        if not span.script:
            pieces.append(span.text)
        elif span.script == "sup" and set(raised := span.text.translate(_RAISED)) <= set("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺"):
            pieces.append(raised)
        else:
            mark = {"sub": "_", "sup": "^"}[span.script]
            pieces.append((mark if span.script != previous else "") + span.text)
        previous = span.script
    return "".join(pieces)

"""Standard output and error on consoles that lack some of our characters."""

import codecs
import io
import re
import sys
import unicodedata
from typing import TextIO

from reportgen.cli.runners import without_commands

_HANDLER = "reportgen.nearest"
# Code page 866, the Ukrainian console of Windows, has no і or ґ; none of the old code pages has the signs.
_NEAREST = {
    **dict(zip("іІґҐ", "iIгГ", strict=True)),
    **dict.fromkeys("–—−‑", "-"),
    **dict.fromkeys("«»“”„", '"'),
    **dict.fromkeys("’ʼ‘", "'"),
    **{"·": "*", "×": "x", "≤": "<=", "≥": ">=", "≈": "~", "±": "+/-", "→": "->", "…": "...", "№": "No.", "₴": "UAH"},
}
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺"
_POWER = re.compile(f"[{_RAISED}]+")
_LOWERED = str.maketrans(_RAISED, "0123456789-+")
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029]")


def tolerate_any_encoding() -> None:
    """Make both streams print the nearest sign in place of one that they lack."""
    codecs.register_error(_HANDLER, _replace)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors=_HANDLER)


def is_utf8(stream: TextIO) -> bool:
    return codecs.lookup(stream.encoding or "utf-8").name == "utf-8"


def printable(text: str, stream: TextIO) -> str:
    """One line, as the stream will show it, that commands neither a terminal nor a CI runner."""
    text = _CONTROL.sub(" ", text)
    if not is_utf8(stream):
        # Some code pages hold ² but not ⁻, and 10-² would read as a difference.
        text = _POWER.sub(lambda power: "^" + power[0].translate(_LOWERED), text)
        text = text.encode(stream.encoding, _HANDLER).decode(stream.encoding)
    return without_commands(text)


def write_utf8(text: str) -> None:
    """For output that is a file's content: the same bytes on every system."""
    sys.stdout.flush()
    sys.stdout.buffer.write(text.encode(errors="backslashreplace"))
    sys.stdout.buffer.flush()


def _replace(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    letter = error.object[error.start]
    nearest = _NEAREST.get(letter) or unicodedata.normalize("NFKC", letter)
    name = unicodedata.name(letter, "")
    if name.startswith("GREEK"):
        nearest = name.split()[-1].lower()
    # A single-byte code page calls itself "charmap" here; those that lack ґ have г.
    if not (nearest.isascii() or (letter in "ґҐ" and _has_cyrillic())):
        nearest = letter.encode("ascii", "backslashreplace").decode()
    return nearest, error.start + 1


def _has_cyrillic() -> bool:
    return all("г".encode(stream.encoding or "ascii", "ignore") for stream in (sys.stdout, sys.stderr))

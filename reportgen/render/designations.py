"""Part numbers and the like, which the rules of line breaking would part at a dot, a hyphen or a slash."""

import re
from collections.abc import Iterator

from reportgen.render.fonts import text_width

# A longer word is broken rather than allowed to squeeze a table's other columns.
LONGEST_WORD_EMS = 11
_JOINED = re.compile(r"\b\w++(?:[./-]\w++)+")
_DIGIT, _LETTER = re.compile(r"\d"), re.compile(r"[^\W\d]")


def designations(text: str) -> Iterator[re.Match[str]]:
    """Those short enough for a column to make room for them, even in brackets."""
    for match in _JOINED.finditer(text) if _DIGIT.search(text) else ():
        word = match[0]
        if _DIGIT.search(word) and _LETTER.search(word) and text_width(f"({word})", bold=True) <= LONGEST_WORD_EMS:
            yield match

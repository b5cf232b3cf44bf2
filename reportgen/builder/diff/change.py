"""One row of the comparison."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TypeVar

from reportgen.language import Msg, Num, Phrase
from reportgen.language.numbers import rounded
from reportgen.language.phrases import INPUT_DIGITS

ABSENT = "—"
_MOST_SHOWN = 20
Item = TypeVar("Item")


@dataclass(frozen=True)
class Difference:
    subject: Phrase
    old: Phrase
    new: Phrase
    remark: Msg | None = None


def told_apart(old: Num, new: Num) -> tuple[Num, Num] | None:
    """With as many digits as it takes to show the difference; None when there is none but a float's rounding."""
    for digits in range(min(old.digits, INPUT_DIGITS), INPUT_DIGITS + 1):
        old, new = replace(old, digits=digits), replace(new, digits=digits)
        if rounded(old) != rounded(new):
            return old, new
    return None


def excerpts(old: Sequence[Item], new: Sequence[Item]) -> tuple[list[Item | str], list[Item | str]]:
    """Long lists are cut to the stretch where they begin to differ."""
    pairs = enumerate(zip(old, new, strict=False))
    first = next((position for position, (was, now) in pairs if was != now), min(len(old), len(new)))
    start = 0 if first < _MOST_SHOWN else first - 1
    end = start + _MOST_SHOWN

    def cut(items: Sequence[Item]) -> list[Item | str]:
        return [*(["…"] if start else []), *items[start:end], *(["…"] if len(items) > end else [])]

    return cut(old), cut(new)

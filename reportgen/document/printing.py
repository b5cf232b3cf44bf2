"""How names, lists and columns of numbers are printed."""

import math
from collections.abc import Iterable, Sequence
from itertools import accumulate, groupby
from typing import Literal

from reportgen.description.models import Subsystem
from reportgen.document.blocks import Column
from reportgen.language import Join, Msg, Num, Phrase, Text

NO_VALUE = "–"
# Tables give failure rates per million hours, as reliability handbooks do.
RATE_SCALE = 1e6
_MOST_DECIMALS = 7
_WIDEST_RATIO = 1000


def fewest_decimals(values: Sequence[float], most: int) -> int:
    """The fewest that show every value exactly, up to `most`."""
    exact = (places for places in range(most) if all(math.isclose(round(each, places), each) for each in values))
    return next(exact, most)


def aligned(values: Iterable[float | None], digits: int, scale: float = 1) -> list[Phrase]:
    """A column with one number of decimals: enough for `digits` in its smallest value, or fewer if all are exact."""
    scaled = [None if value is None else scale * value for value in values]
    sizes = [value for value in scaled if value] or [1]
    places = fewest_decimals(sizes, max(0, digits - 1 - math.floor(math.log10(min(sizes)))))
    alike = places <= _MOST_DECIMALS and max(sizes) <= _WIDEST_RATIO * min(sizes)
    return [NO_VALUE if value is None else Num(value, None, digits, places if alike else None) for value in scaled]


def with_decimals(value: float, decimals: int) -> Phrase:
    """A row of a table that adds up, as "< 0.01" where these decimals would hide it."""
    least = 10.0**-decimals
    return Num(value, decimals=decimals) if value >= least / 2 else Join(["<", Num(least, decimals=decimals)], "\u00a0")


def label(subsystem: Subsystem) -> Phrase:
    """A bare number beside a column of ranks would be taken for one."""
    unnamed = subsystem.name == Text.same(subsystem.id) and subsystem.id.isdigit()
    return Msg("sequence.unnamed", id=subsystem.id) if unnamed else subsystem.name


def name_length(subsystem: Subsystem) -> int:
    return subsystem.name.longest


def sentences(*parts: Phrase | None) -> Phrase:
    return Join((part for part in parts if part is not None), " ")


def columns(titles: Iterable[Phrase], align: Literal["center", "right"] = "right") -> list[Column]:
    return [Column(title, align) for title in titles]


def yes_or_no(answer: bool) -> Msg:
    return Msg("sequence.yes" if answer else "sequence.no")


def few_names(names: Sequence[Text], room: int = 70) -> Phrase:
    """As many as fit in `room` characters, and the count of the others."""
    lengths = accumulate(name.longest + 2 for name in names)
    shown = [name for name, length in zip(names, lengths, strict=True) if length <= room]
    if not shown:
        return Msg("sequence.unlisted_names", count=len(names))
    more = len(names) - len(shown)
    return Msg("sequence.more_names", names=Join(shown), more=more) if more else Join(shown)


def rank_ranges(ranks: Iterable[int]) -> Phrase:
    """Such as "1–4, 7, 8"."""
    parts: list[Phrase] = []
    for _, pairs in groupby(enumerate(sorted(ranks)), key=lambda pair: pair[1] - pair[0]):
        run = [rank for _, rank in pairs]
        parts += run if len(run) < 3 else [Join((run[0], run[-1]), "–")]
    return Join(parts)

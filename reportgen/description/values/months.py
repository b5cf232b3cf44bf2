"""The months of a season: `10`, `May-Sep`, `листопад – лютий`."""

import re

from reportgen.description.reading import Unreadable, shown
from reportgen.description.values.dates import month_of
from reportgen.description.values.numbers import tidy
from reportgen.language import Msg

_BETWEEN = re.compile(r" ?[,;] ?| (?:and|і|й|та) ")
_RANGE = re.compile(r"(?:from |з |із )?(\w+)\.?(?:(?: ?- ?| (?:to|до|по) )(\w+)\.?)?")


def read_months(typed: str) -> tuple[int, ...]:
    """From 1 to 12, in order. A range may run over the new year."""
    months: set[int] = set()
    for piece in _BETWEEN.split(tidy(typed)):
        match = _RANGE.fullmatch(piece)
        first, last = (_month(match[1]), _month(match[2] or match[1])) if match else (None, None)
        if first is None or last is None:
            raise Unreadable(Msg("services.not_month", text=shown(typed)))
        months.update((first - 1 + step) % 12 + 1 for step in range((last - first) % 12 + 1))
    return tuple(sorted(months))


def _month(word: str) -> int | None:
    month = month_of(word) if (len(word) < 3) == word.isdigit() else None
    return month if month and month <= 12 else None

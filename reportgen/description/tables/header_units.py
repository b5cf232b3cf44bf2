"""The unit of an age or an interval, as a header gives it: one of time, of distance or of cycles."""

from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

from reportgen.description.reading import shown
from reportgen.description.tables import headers
from reportgen.description.tables.vocabulary import terms
from reportgen.description.values import units
from reportgen.description.values.numbers import tidy

# A shorter word of a header, such as `d` or `min`, is more often something else.
_SHORTEST_UNIT_WORD = 4


@dataclass(frozen=True)
class HeaderUnit:
    """`typed` is the unit as the header has it, and `name` its name in `HOURS_IN` if it is one of time."""

    typed: str = ""
    name: str | None = None
    factor: Fraction | int = 1

    @property
    def is_known(self) -> bool:
        return self.name is not None or self.typed in terms("units_of_use")


@lru_cache(maxsize=1024)
def unit_called(text: str) -> HeaderUnit | None:
    """When the whole text is a unit of time, of distance or of cycles."""
    text = tidy(text[: headers.LONGEST_HEADER])
    notation = headers.notation_of(text, "hours")
    if notation and notation.unit:
        return HeaderUnit(notation.unit, units.time_unit(notation.unit), notation.factor)
    factor, rest = units.multiplier(headers.bare(text))
    return HeaderUnit(rest, None, factor) if rest in terms("units_of_use") else None


@lru_cache(maxsize=1024)
def header_unit(header: str) -> HeaderUnit:
    """From `hours`, `Time, h`, `time_h`, `Distance (km)` or `Hours at failure`."""
    tails = [tail for _, tail in headers.splits(header) if tail]
    for tail in (header, *reversed(tails)):
        if unit := unit_called(tail):
            return unit
        if tail is not header and headers.is_set_off(tail):
            return HeaderUnit(shown(headers.bare(tail)))
    words = tidy(header[: headers.LONGEST_HEADER]).replace("_", " ").split()
    called = (unit_called(word) for word in words if len(word) >= _SHORTEST_UNIT_WORD and word != "second")
    return next(filter(None, called), HeaderUnit())

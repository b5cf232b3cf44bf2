"""The rates of the tree, with no maintenance. A rate is per operating hour, and None where none is given."""

from dataclasses import dataclass

from reportgen.description.models import Life


@dataclass(frozen=True)
class PartRate:
    """`rate_per_h` is of all the part's units. `calendar_life` is of one: exponential for a part given by a rate."""

    subsystem: str
    unit_rate_per_h: float | None
    rate_per_h: float | None
    calendar_life: Life | None


@dataclass(frozen=True)
class TreeResult:
    """`parts` are in the order of the file, and hold a subsystem's remainder only if something is left over."""

    usage: float
    lists_parts: bool
    parts: dict[str, PartRate]
    subsystems: dict[str, float | None]
    rate_per_h: float | None
    # Between failures of any part, in calendar hours.
    mtbf_h: float | None

"""What was taken from the log, as results.json holds it. Dates are in ISO form."""

from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class WatchedAsset:
    first_date: str
    last_date: str
    operating_h: float
    rows: int


@dataclass(frozen=True)
class Expected:
    """The failures that the stated rate or life gives, their 95 % range, and those `seen` over the same stretches."""

    failures: float
    low: int
    high: int
    seen: int
    agrees: bool


@dataclass(frozen=True)
class LoggedPart:
    """`replacements` are of units that still worked. `operating_h` is summed over the units."""

    failures: int
    replacements: int
    operating_h: float
    readings: int
    # A `rate`, a life fitted to `failures` or to `readings`, or nothing: the stated life is only `compared`.
    use: Literal["rate", "failures", "readings", "compared", "none"]
    expected: Expected | None = None
    # For a life: the meter of its ages, the hours in one unit of that, and the stretches of unknown age left out.
    clock: str | None = None
    hours_per_unit: float = 1
    left_out: int = 0


@dataclass(frozen=True)
class LogResult:
    rows: int
    repeats: int
    outdated: int
    first_date: str
    last_date: str
    operating_h: float
    assets: dict[str, WatchedAsset]
    parts: dict[str, LoggedPart]

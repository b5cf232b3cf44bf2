"""What every model shares. A field's type says which unit its value is held in, and what the reader lets through."""

from dataclasses import dataclass
from typing import Annotated, ClassVar, Literal

from pydantic import BaseModel, ConfigDict

from reportgen.description import limits


@dataclass(frozen=True)
class Measure:
    """A number from `low` to `high`, or exactly zero if `zero`. The bounds keep every calculation finite."""

    kind: Literal["minutes", "hours", "rate", "probability", "usage", "money", "number", "whole"]
    low: float
    high: float
    zero: bool = False
    # A month is a twelfth of a year, not 30 days.
    calendar: bool = False


@dataclass(frozen=True)
class Many:
    """The length of a list."""

    most: int = limits.LIST_ITEMS
    least: int = 0


_NEARLY_ONE = 1 - 1e-12

Minutes = Annotated[float, Measure("minutes", 1e-6, 1e9)]
MinutesOrZero = Annotated[float, Measure("minutes", 1e-6, 1e9, zero=True)]
Hours = Annotated[float, Measure("hours", 1e-9, 1e12)]
Wait = Annotated[float, Measure("hours", 1e-9, 1e12, zero=True)]
Period = Annotated[float, Measure("hours", 0.01, 1e7, calendar=True)]
Usage = Annotated[float, Measure("usage", 1e-6, 1)]
PerHour = Annotated[float, Measure("rate", 1e-15, 1e6, zero=True)]
Probability = Annotated[float, Measure("probability", 1e-12, 1, zero=True)]
PositiveProbability = Annotated[float, Measure("probability", 1e-12, 1)]
# Neither impossible nor certain.
OpenProbability = Annotated[float, Measure("probability", 1e-12, _NEARLY_ONE)]
ProbabilityBelowOne = Annotated[float, Measure("probability", 1e-12, _NEARLY_ONE, zero=True)]
Money = Annotated[float, Measure("money", 1e-9, 1e15, zero=True)]
Weight = Annotated[float, Measure("number", 1e-15, 1e15, zero=True)]
# What an instrument shows, in the user's own unit.
Readout = Annotated[float, Measure("number", -1e18, 1e18)]
Count = Annotated[int, Measure("whole", 1, 10**9)]
CountOrZero = Annotated[int, Measure("whole", 0, 10**9)]


class Model(BaseModel):
    # The reader checks the fields itself, so pydantic's validators are built only if something asks for them.
    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)

    # The key alone, or `true`, asks for the model with its defaults.
    is_switch: ClassVar[bool] = False
    # One value typed in place of the mapping is this field's.
    shorthand: ClassVar[str] = ""
    # A list may be typed as one mapping, from each item's `shorthand` field to this one.
    keyed: ClassVar[str] = ""

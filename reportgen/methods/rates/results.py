"""The rates of the tree, with no maintenance. A rate is per operating hour, and None where none is given."""

import math
from dataclasses import dataclass
from typing import Literal

from reportgen.description.models import Life
from reportgen.methods.estimate import Estimate

# With no more failures than this, a rate is thin evidence.
FEW_FAILURES = 2


@dataclass(frozen=True)
class ObservedRate:
    """The rate of one unit from `failures` seen in an operating time, with the χ² quantiles of its interval.

    With a `prior` the records are weighed against `prior_per_h`, and `weighted_per_h` is then kept within the interval.
    """

    rate_per_h: Estimate
    confidence: float
    chi_square_low: float
    chi_square_high: float
    failures: int
    prior: Literal["stated", "median"] | None
    prior_per_h: float | None
    weighted_per_h: float | None

    @property
    def is_thin(self) -> bool:
        return self.failures <= FEW_FAILURES

    @property
    def shape(self) -> float:
        """Of the rate's gamma law: the failures seen, and ln 2 more for a prior or for a record without any."""
        return self.failures + (math.log(2) if self.prior or not self.failures else 0)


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
    # The rates that come from failures seen: of subsystems, and of the parts that they list.
    observed_subsystems: dict[str, ObservedRate]
    observed_parts: dict[str, ObservedRate]

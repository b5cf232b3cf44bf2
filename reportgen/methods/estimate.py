"""A figure that is known only within an interval."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Estimate:
    """None stands where there is no finite figure: an MTBF with no failure seen has only `low`."""

    value: float | None
    low: float | None
    high: float | None

"""Rates are per calendar hour. A figure is None when the description lacks the section that it corrects."""

from dataclasses import dataclass


@dataclass(frozen=True)
class RemainingPart:
    """All the units of a part. The search and the diagnosis are means over the `charts` that list it."""

    rate_per_h: float
    is_planned: bool
    charts: int
    search_time_min: float
    repair_time_min: float
    correct_diagnosis: float


@dataclass(frozen=True)
class Remaining:
    """The checks and the charts, weighted by the failures that the ordered policy does not prevent."""

    parts: dict[str, RemainingPart]
    coverage: float | None
    uncovered_share: float | None
    search_time_min: float | None
    restore_time_min: float | None


@dataclass(frozen=True)
class WithStock:
    """The availability when a repair waits for a part that is out of stock. `parts` holds that of each group."""

    value: float
    with_services: float
    parts: dict[str, float]


@dataclass(frozen=True)
class WithRenewals:
    """The availability with everything counted. `services_per_h` are of one unit of each part that stops the work."""

    value: float
    hours_per_year: float
    services_per_h: dict[str, float]


@dataclass(frozen=True)
class CombinedResult:
    remaining: Remaining | None
    with_stock: WithStock | None
    with_renewals: WithRenewals | None

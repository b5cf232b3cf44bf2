"""Times are calendar hours. A figure is None when a hidden part is never checked, or when nothing ever fails."""

from dataclasses import dataclass

from reportgen.methods.downtime import FaultSearchTime
from reportgen.methods.estimate import Estimate
from reportgen.methods.unit_failures import Basis


@dataclass(frozen=True)
class PartAvailability:
    """All the units of a part. `checked_by` is the service at some or all of which its hidden failures are found."""

    availability: float | None
    outages_per_h: float | None
    basis: Basis
    mtbf_h: float | None
    downtime_h: float
    checked_by: str | None
    check_interval_h: float | None
    # Of the equipment's downtime.
    downtime_share: float | None


@dataclass(frozen=True)
class WaysToMeet:
    """What would meet the requirement: either change alone, or else nothing, as `at_best` then shows."""

    delay_h: float | None
    check_interval_h: float | None
    # With no delay, and every failure seen at once.
    at_best: float


@dataclass(frozen=True)
class AvailabilityResult:
    value: float | None
    met: bool | None
    outage_mtbf_h: float | None
    failure_mtbf_h: float | None
    downtime_h_per_year: float | None
    with_services: float | None
    with_fit_uncertainty: Estimate | None
    parts: dict[str, PartAvailability]
    search: FaultSearchTime
    # The share of the calendar that services with `shutdown` take.
    shutdown_share: float
    # The parts that cost the most downtime, worst first.
    worst: tuple[str, ...]
    unchecked: tuple[str, ...]
    ways_to_meet: WaysToMeet | None
    # The parts that are taken to fail seldom only because they are new.
    young: tuple[str, ...]
    # The thin records whose upper bound, each alone, would miss a requirement that is met.
    in_doubt: tuple[str, ...]

"""Times are calendar hours. A figure is None when a hidden part is never checked, or when nothing ever fails."""

from dataclasses import dataclass
from typing import Literal

from reportgen.forecast.searches import FaultSearch
from reportgen.methods.estimate import Estimate
from reportgen.methods.units.unit import Basis


@dataclass(frozen=True)
class PartAvailability:
    """All the units of a part. `unplanned` is the share of the time in which it does its job, and `met` judges that."""

    unplanned: float | None
    met: bool | None
    failures_per_year: float
    basis: Basis
    # Of one unit.
    mtbf_h: float | None
    # The longest time between the checks that find a hidden failure.
    check_interval_h: float | None
    # As in `forecast.released`.
    availability: float | None
    downtime_h: float
    downtime_share: float | None


@dataclass(frozen=True)
class Downtime:
    """Hours a year, by cause. The first three are unplanned."""

    repairs: float
    undetected: float
    spares: float
    services: float
    replacements: float

    @property
    def unplanned_h(self) -> float:
        return self.repairs + self.undetected + self.spares

    @property
    def total_h(self) -> float:
        return self.unplanned_h + self.services + self.replacements


@dataclass(frozen=True)
class ReplacementStop:
    """Scheduled work that replaces a part with no spare unit, as often as it falls outside any shutdown."""

    kind: str
    id: str
    per_year: float
    time_min: float

    @property
    def hours(self) -> float:
        return self.per_year * self.time_min / 60


@dataclass(frozen=True)
class WaysToMeet:
    """What would meet the requirement: any one change alone, or else nothing, as `at_best` then shows."""

    delay_h: float | None
    check_interval_h: float | None
    with_spares_at_hand: bool
    # With no delay, every spare at hand, and every failure seen at once.
    at_best: float


@dataclass(frozen=True)
class AvailabilityResult:
    """`met` judges `unplanned` or `total`, as `basis` says."""

    unplanned: float | None
    total: float | None
    basis: Literal["unplanned", "total"]
    met: bool | None
    downtime: Downtime | None
    on_demand: float | None
    # The 95 % range of the judged figure that the fitted lives leave.
    range: Estimate | None
    # The mean time for which the equipment works between two outages.
    mean_up_time_h: float | None
    failures_per_year: float
    failure_mtbf_h: float | None
    parts: dict[str, PartAvailability]
    replacement_stops: tuple[ReplacementStop, ...]
    # The parts that cost the most unplanned downtime, worst first.
    worst: tuple[str, ...]
    unchecked: tuple[str, ...]
    ways_to_meet: WaysToMeet | None
    # The parts that are taken to fail seldom only because they are new.
    young: tuple[str, ...]
    # The thin records whose upper bound, each alone, would miss a requirement that is met.
    in_doubt: tuple[str, ...]
    # As in `forecast.released`.
    value: float | None
    outage_mtbf_h: float | None
    downtime_h_per_year: float | None
    with_services: float | None
    with_fit_uncertainty: Estimate | None
    search: FaultSearch

    @property
    def judged(self) -> float | None:
        return self.total if self.basis == "total" else self.unplanned

"""The programme as results.json holds it. Intervals are in calendar hours."""

from dataclasses import dataclass
from typing import Literal

from reportgen.language import Text

Kind = Literal["check", "task", "inspection", "renewal", "renewal_by_age"]


@dataclass(frozen=True)
class Operation:
    """A subsystem's check, a task, or what the policy orders for a part: an inspection or a renewal.

    It is done at each `every`-th time that `service` is due, or with no service at its own `interval_h`.
    `asked_h` is the interval or age that was asked for, and None for the routine work of a service.
    """

    kind: Kind
    id: str
    service: str | None
    every: int
    interval_h: float
    asked_h: float | None
    # For a renewal by age, the units renewed in a year.
    per_year: float
    # None when the description gives no time. An inspection that is part of a subsystem's check has 0.
    time_min: float | None
    people: int = 1
    trade: Text | None = None
    # The longer service whose routine check of the subsystem takes the place of some of these.
    shared_with: str | None = None
    # For a renewal by age, whose time is that of one unit: how many can fall due at once.
    units: int = 1

    @property
    def is_routine(self) -> bool:
        """It is part of every such service and of the longer ones, and counts in their time."""
        return self.asked_h is None

    @property
    def labour_h(self) -> float:
        return (self.time_min or 0) * self.people / 60


@dataclass(frozen=True)
class Trade:
    """`trade` is None for the work that names none."""

    trade: Text | None
    people: int
    labour_h: float


@dataclass(frozen=True)
class ServiceResult:
    """`per_year` counts the times that it is done under its own name; `people` is the most that work at once."""

    interval_h: float
    due_per_year: float
    per_year: float
    checks: tuple[str, ...]
    tasks: tuple[str, ...]
    time_min: float
    labour_h: float
    people: int
    trades: tuple[Trade, ...]
    # The services whose preparation and close-up it uses: itself, or a shorter one when it states none.
    preparation_of: str
    close_up_of: str
    steps_time_min: float
    # The operations that have no time. With any, the time and the labour are lower bounds.
    untimed: tuple[str, ...]
    # When all the work that has an interval of its own falls on this service too.
    longest_time_min: float
    # For how long the equipment is out of use: the whole time, or that of a shorter service with `shutdown`.
    shutdown_min: float
    met: bool | None


@dataclass(frozen=True)
class MaterialResult:
    per_year: float
    cost_per_year: float | None


@dataclass(frozen=True)
class Programme:
    """`services` go from the shortest interval to the longest; `trades` hold a year's labour."""

    services: dict[str, ServiceResult]
    operations: tuple[Operation, ...]
    labour_h_per_year: float
    trades: tuple[Trade, ...]
    shutdown_h_per_year: float
    materials: dict[str, MaterialResult]
    # Of those that have a price.
    materials_cost_per_year: float | None
    unscheduled: tuple[str, ...]
    # By subsystem, the time between its checks.
    check_intervals_h: dict[str, float]

    def work_at(self, service: str) -> list[Operation]:
        """All that is or may be due at this service: its own work and that of the shorter ones."""
        ids = list(self.services)
        included = ids[: ids.index(service) + 1]
        return [each for each in self.operations if each.service in included]

    @property
    def is_timed(self) -> bool:
        return all(each.time_min is not None for each in self.operations)

"""The programme as results.json holds it. Intervals are in calendar hours."""

from dataclasses import dataclass
from typing import Literal

from reportgen.description.equipment.order import WorkKey
from reportgen.description.models.steps import State
from reportgen.language import Text
from reportgen.methods.cycles import Cycle, merged

Kind = Literal["check", "task", "inspection", "renewal", "renewal_by_age"]


@dataclass(frozen=True)
class Operation:
    """A subsystem's check, a task, or what the policy orders for a part: an inspection or a renewal.

    It is done at each `every`-th time that `service` is due, or with no service at its own `interval_h`.
    `asked_h` is the interval or age that was asked for, and None for the routine work of a service. Work that is
    done once, in named months or on an event has neither interval.
    """

    kind: Kind
    id: str
    service: str | None
    every: int
    interval_h: float | None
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
    # When it is done in the long run. None for a renewal by age, and for work that has no dates.
    cycle: Cycle | None = None
    # When it is done on new equipment, if it is no routine work and no more frequent than monthly.
    first_year_h: tuple[float, ...] = ()
    state: State | None = None
    # The service whose precautions it keeps wherever it falls.
    home: str | None = None
    # The tasks that take its place at only some of the visits on whose sheet it stands, and how often a year they do.
    skipped_for: tuple[str, ...] = ()
    skipped_per_year: float = 0

    @property
    def key(self) -> WorkKey:
        return self.kind, self.id

    @property
    def is_routine(self) -> bool:
        """It is part of every such service and of those that include it, and counts in their time."""
        return self.service is not None and self.asked_h is None

    @property
    def labour_h(self) -> float:
        return (self.time_min or 0) * self.people / 60


@dataclass(frozen=True)
class StagePlace:
    """The steps from `start` to `stop` of a service's `preparation` or `close_up`, `before` that place in the work.

    With `only_for`, they are needed only when one of those operations is due. `stops`: they bring a shutdown with them.
    """

    field: Literal["preparation", "close_up"]
    of: str
    start: int
    stop: int
    before: int
    time_min: float
    only_for: tuple[WorkKey, ...] = ()
    stops: bool = False


@dataclass(frozen=True)
class Allowance:
    """What a year takes beyond its services: the precautions of occasional work, less superseded work."""

    reason: Literal["precautions", "shutdown", "superseded"]
    of: WorkKey
    per_year: float
    labour_min: float
    stopped_min: float
    trade: Text | None


@dataclass(frozen=True)
class Trade:
    """`trade` is None for the work that names none."""

    trade: Text | None
    people: int
    labour_h: float


@dataclass(frozen=True)
class ServiceResult:
    """`per_year` counts the times that it is done under its own name; `people` is the most that work at once."""

    interval_h: float | None
    due_per_year: float
    per_year: float
    # The services whose work it does, of which it is the last.
    includes: tuple[str, ...]
    # It is not counted again from a longer service, which takes the place of its nearest visit.
    keeps_rhythm: bool
    # When its work falls due in the long run, under its own name or a longer service's.
    cycle: Cycle | None
    # Its visits on new equipment, unless it is more frequent than monthly.
    first_year_h: tuple[float, ...]
    checks: tuple[str, ...]
    tasks: tuple[str, ...]
    time_min: float
    labour_h: float
    people: int
    trades: tuple[Trade, ...]
    # All that is or may be due at it, in the order of work, by the places in `Programme.operations`.
    work: tuple[int, ...]
    stages: tuple[StagePlace, ...]
    steps_time_min: float
    # The operations that have no time. With any, the time and the labour are lower bounds.
    untimed: tuple[str, ...]
    # When all the work that has an interval of its own falls on this service too.
    longest_time_min: float
    # For how long the equipment is out of use: the whole time, or that of a shorter service with `shutdown`.
    shutdown_min: float
    shutdown_of: tuple[str, ...]
    # The part of that for which it is stopped only for work that has come from another service.
    isolated_min: float
    met: bool | None

    def stops_for(self, work: Operation) -> bool:
        """Whether its own occasional work stops the equipment. A shorter service's shutdown is over by then."""
        is_borrowed = work.state == "isolated" and any(stage.of != self.includes[-1] for stage in self.stages)
        is_guarded = is_borrowed or work.home not in (None, work.service)
        return self.includes[-1] in self.shutdown_of or bool(self.shutdown_min and is_guarded)


@dataclass(frozen=True)
class MaterialResult:
    per_year: float
    cost_per_year: float | None


@dataclass(frozen=True)
class Programme:
    """`services` are in the order of `Services`; `trades` hold a year's labour."""

    services: dict[str, ServiceResult]
    operations: tuple[Operation, ...]
    labour_h_per_year: float
    trades: tuple[Trade, ...]
    shutdown_h_per_year: float
    materials: dict[str, MaterialResult]
    # Of those that have a price.
    materials_cost_per_year: float | None
    unscheduled: tuple[str, ...]
    # By subsystem, the longest time between its checks.
    check_intervals_h: dict[str, float]
    allowances: tuple[Allowance, ...]

    def work_at(self, service: str) -> list[Operation]:
        """All that is or may be due at this service: its own work and that of those which it includes."""
        return [self.operations[place] for place in self.services[service].work]

    def check_cycle(self, subsystem: str) -> Cycle | None:
        """When the subsystem is checked, for whatever reason."""
        return merged(each.cycle for each in self.operations if (each.kind, each.id) == ("check", subsystem))

    def usual_checks(self) -> dict[str, Operation]:
        """By subsystem, the most frequent of its checks."""
        return {each.id: each for each in reversed(self.operations) if each.kind == "check"}

    def done_at(self, service: str) -> list[str]:
        """The services at which this one's work is done."""
        return [id for id, each in self.services.items() if service in each.includes]

    @property
    def is_one_chain(self) -> bool:
        """Each service includes all those before it."""
        return all(len(each.includes) == place for place, each in enumerate(self.services.values(), 1))

    @property
    def is_timed(self) -> bool:
        return all(each.time_min is not None for each in self.operations)

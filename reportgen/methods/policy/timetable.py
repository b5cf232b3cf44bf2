"""The services of the programme, which are the occasions on which the policy's work is really done."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Self

from reportgen.description.models import Description
from reportgen.methods.cycles import Cycle
from reportgen.methods.policy.ordered import Occasion
from reportgen.methods.policy.plans import whole_periods
from reportgen.methods.services import Services
from reportgen.methods.thresholds import at_most


@dataclass(frozen=True)
class Timetable:
    """The interval of each service, by id. Without any, work is done whenever it falls due."""

    services: Mapping[str, float] = field(default_factory=dict)
    # The real times of those that do not fall at equal gaps.
    uneven: Mapping[str, Cycle] = field(default_factory=dict)
    # By part that wears, when tasks replace it, whatever the policy.
    replacements: Mapping[str, Cycle] = field(default_factory=dict, kw_only=True)
    # Those to which no search may move the work, since they lack its precautions.
    barred: tuple[str, ...] = ()

    @classmethod
    def of(cls, description: Description, services: Services | None, named: str | None = None) -> Self:
        """The periodic services; and ahead of them one of a season, if it is `named` for the inspections."""
        periodic = {each.id for each in description.services if each.is_periodic}
        intervals, uneven = {}, {}
        plans = services.services.items() if services else ()
        for id, plan in sorted(plans, key=lambda pair: pair[0] in periodic):
            if plan.cycle and (plan.interval_h if id in periodic else id == named):
                intervals[id] = plan.interval_h or max(plan.cycle.gaps_h)
                if plan.cycle != Cycle.regular(intervals[id]):
                    uneven[id] = plan.cycle
        return cls(intervals, uneven)

    @property
    def shortest_h(self) -> float:
        """The time between services of any kind that a search may use; zero when there are none."""
        return min(self.open_intervals_h, default=0.0)

    @property
    def open_intervals_h(self) -> set[float]:
        return {interval for interval in self.services.values() if self.is_open(interval)}

    def is_open(self, period_h: float) -> bool:
        """Whether a search may put work at that period. Between the services there are no precautions either."""
        occasion = self.occasion(period_h) if self.barred else None
        return not self.barred or (occasion is not None and occasion.service not in self.barred)

    def occasion(self, period_h: float) -> Occasion | None:
        """Every m-th time of the longest service that is due as often or more, m rounded down."""
        often_enough = [id for id, interval in self.services.items() if whole_periods(period_h, interval)]
        if not often_enough:
            return None
        service = max(often_enough, key=self.services.__getitem__)
        return self._at(service, whole_periods(period_h, self.services[service]))

    def for_task(self, period_h: float, tolerance: float) -> Occasion | None:
        """As `occasion`, but never later than the tolerance allows, and a little late if that is nearer the period."""
        latest = period_h * (1 + tolerance)
        found: list[Occasion] = []
        for id in sorted(self.services, key=lambda id: -self.services[id]):
            times = whole_periods(period_h, self.services[id])
            tried = [self._at(id, every) for every in (times, times + 1, times - 1) if every > 0]
            found += (each for each in tried if at_most(max(each.every * each.service_h, each.longest_gap_h), latest))
            if times and found:
                break
        return min(found, key=lambda each: abs(each.every * each.service_h - period_h), default=None)

    def _at(self, service: str, every: int) -> Occasion:
        cycle = self.uneven.get(service)
        return Occasion(service, self.services[service], every, cycle.every(every) if cycle else None)

    def visits(self, period_h: float) -> Cycle | None:
        """The times of work of that period, where they are not at equal gaps."""
        occasion = self.occasion(period_h) if self.uneven else None
        return occasion.visits if occasion else None

    def real_period(self, period_h: float) -> float:
        """The period at which work that is due so often will be done."""
        occasion = self.occasion(period_h)
        return occasion.every * occasion.service_h if occasion else period_h

    def real_ages(self, ages_h: Iterable[float]) -> list[float]:
        """A unit is renewed at the last service before its age, so only whole numbers of services differ."""
        if not self.shortest_h:
            return list(ages_h)
        return sorted({max(1, whole_periods(age, self.shortest_h)) * self.shortest_h for age in ages_h})

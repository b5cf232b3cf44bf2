"""The services of the programme, which are the occasions on which the policy's work is really done."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from reportgen.methods.policy.ordered import Occasion
from reportgen.methods.policy.plans import whole_periods


@dataclass(frozen=True)
class Timetable:
    """The interval of each service, by id. Without any, work is done whenever it falls due."""

    services: Mapping[str, float] = field(default_factory=dict)

    @property
    def shortest_h(self) -> float:
        """The time between services of any kind; zero when there are none."""
        return min(self.services.values(), default=0.0)

    def occasion(self, period_h: float) -> Occasion | None:
        """As for a task: every m-th time of the longest service that is due as often or more, m rounded down."""
        often_enough = [id for id, interval in self.services.items() if whole_periods(period_h, interval)]
        if not often_enough:
            return None
        service = max(often_enough, key=self.services.__getitem__)
        return Occasion(service, self.services[service], whole_periods(period_h, self.services[service]))

    def real_period(self, period_h: float) -> float:
        """The period at which work that is due so often will be done."""
        occasion = self.occasion(period_h)
        return occasion.every * occasion.service_h if occasion else period_h

    def real_ages(self, ages_h: Iterable[float]) -> list[float]:
        """A unit is renewed at the last service before its age, so only whole numbers of services differ."""
        if not self.services:
            return list(ages_h)
        return sorted({max(1, whole_periods(age, self.shortest_h)) * self.shortest_h for age in ages_h})

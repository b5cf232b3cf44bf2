"""What is to be simulated, laid out before anything runs: the given plan, and the candidates of a search."""

from dataclasses import dataclass, field
from functools import cached_property

from reportgen.description.models import Policy
from reportgen.methods.cycles import Cycle
from reportgen.methods.policy import ranges
from reportgen.methods.policy.outcome import Strategy
from reportgen.methods.policy.plans import (
    PolicyCandidate,
    PolicyItem,
    ReplacementRule,
    current_plan,
    idle_plan,
    whole_periods,
)
from reportgen.methods.policy.timetable import Timetable


@dataclass(frozen=True)
class Candidates:
    """One strategy's choices. The elements share one of the `settings`, and under it each has its own `rules`."""

    strategy: Strategy
    # The interval or calendar period, or a single None where nothing is shared.
    settings: tuple[float | None, ...]
    rules: dict[PolicyItem, list[list[ReplacementRule]]]

    def visits(self, setting: float) -> Cycle | None:
        """Under this setting, the times that are not at equal gaps."""
        place = self.settings.index(setting)
        return next((rule.visits for each in self.rules.values() for rule in each[place]), None)


@dataclass(frozen=True)
class PolicyStudy:
    """Each piece is made when it is first asked for, so that a search past the limits is refused unmade."""

    policy: Policy
    timetable: Timetable = field(default_factory=Timetable)

    @cached_property
    def items(self) -> list[PolicyItem]:
        return [PolicyItem.of(element, self.timetable.replacements.get(element.id)) for element in self.policy.elements]

    @cached_property
    def current(self) -> PolicyCandidate:
        """The given policy, as it will really be done."""
        interval = self.policy.interval and self.timetable.real_period(self.policy.interval)
        visits = self.timetable.visits(interval) if interval else None
        return current_plan(self.policy.model_copy(update={"interval": interval}), self.items, visits)

    @cached_property
    def idle(self) -> PolicyCandidate:
        return idle_plan(self.policy)

    @cached_property
    def intervals(self) -> tuple[float, ...]:
        """The inspection intervals that a search chooses among: those of the services, if there are any."""
        if not self.timetable.services:
            return ranges.intervals(self.policy, self.items)
        horizon, of_services = self.policy.horizon, sorted(self.timetable.open_intervals_h)
        return tuple(time for time in of_services if 0 < whole_periods(horizon, time) <= ranges.MOST_INSPECTIONS)

    @cached_property
    def free_intervals(self) -> tuple[float, ...]:
        """With services, the intervals that are tried only to show what keeping to the services costs."""
        return ranges.intervals(self.policy, self.items) if self.timetable.services else ()

    @cached_property
    def ages(self) -> dict[PolicyItem, list[float]]:
        """The ages that a search tries, for each item that it may service."""
        return {item: ranges.ages(item, self.policy.horizon) for item in self.items if item.is_candidate}

    @cached_property
    def periods(self) -> tuple[float, ...]:
        """The calendar periods that a search tries."""
        wanted = set(self.timetable.services.values()).union(*self.ages.values())
        periods = sorted({self.timetable.real_period(period) for period in wanted if self.timetable.is_open(period)})
        return tuple(period for period in periods if whole_periods(self.policy.horizon, period))

    @cached_property
    def searches(self) -> list[Candidates]:
        """For each strategy that has anything to try."""
        if self.policy.optimize is None or not self.ages:
            return []
        schedules = [self._by_calendar(), self._by_age()]
        return [*schedules, self._by_condition(self.intervals, self.timetable)] if self.intervals else schedules

    @cached_property
    def free_search(self) -> Candidates | None:
        return self._by_condition(self.free_intervals, Timetable()) if self.searches and self.free_intervals else None

    def _by_calendar(self) -> Candidates:
        visits = {period: self.timetable.visits(period) for period in self.periods}
        rules = {
            item: [
                [ReplacementRule("calendar", period, visits=visits[period])]
                if period >= self.timetable.real_period(ages[0])
                else []
                for period in self.periods
            ]
            for item, ages in self.ages.items()
        }
        return Candidates("calendar", self.periods, rules)

    def _by_age(self) -> Candidates:
        shortest = self.timetable.shortest_h
        visits = self.timetable.visits(shortest)
        rules = {
            item: [[ReplacementRule.at_age(age, shortest, visits) for age in self.timetable.real_ages(ages)]]
            for item, ages in self.ages.items()
        }
        return Candidates("age", (None,), rules)

    def _by_condition(self, intervals: tuple[float, ...], timetable: Timetable) -> Candidates:
        def at(item: PolicyItem, interval: float) -> list[ReplacementRule]:
            levels, visits = ranges.levels(self.policy, item), timetable.visits(interval)
            return [ReplacementRule(self.policy.degradation, interval, level, visits=visits) for level in levels]

        rules = {item: [at(item, interval) for interval in intervals] for item in self.ages}
        return Candidates("condition", intervals, rules)

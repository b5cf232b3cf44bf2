"""One step of the renewal process under each kind of rule: every unit goes to its next event.

Time is counted in a rule's own periods, which makes the instants of inspection whole numbers, free of rounding.
Where the calendar puts them at uneven gaps, they are looked up.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Self, TypeAlias

import numpy as np
from numpy.typing import NDArray

from reportgen.methods.cycles import SAME, Cycle
from reportgen.methods.distributions import DN, Distribution, Floats, inverse_gaussian
from reportgen.methods.policy.clock import clock_of
from reportgen.methods.policy.plans import ReplacementRule, whole_periods

Flags: TypeAlias = NDArray[np.bool_]
Indices: TypeAlias = NDArray[np.intp]

# Stands for a zero distance, which would be divided by.
_TINY = 1e-12
# A time that was set to an uneven visit is that visit, whatever its last digits.
_ROUNDING = 1e-12


@dataclass
class SimulatedUnits:
    """The cells that are still running, by rule and unit. The first four arrays are single columns."""

    per_hour: Floats
    level: Floats
    age_in_periods: Floats
    end: Floats
    time: Floats
    # Random wear only: the wear, the instant of the last renewal, and how long the path has run since then.
    path: Floats | None
    # What the last step drew: the lives, or the random wear at the inspection.
    drawn: Floats | None = None
    # For each rule whose visits are not at equal gaps: those of one cycle, with a neighbour at each end.
    visits: Sequence[Floats | None] = ()

    @classmethod
    def new(cls, rules: Sequence[ReplacementRule], horizon_h: float, units: int) -> Self:
        periods = [horizon_h if rule.kind == "none" else rule.service_h or rule.period_h for rule in rules]
        ages = [math.ceil(round(rule.period_h / rule.service_h, 6)) if rule.service_h else 1 for rule in rules]
        ends = [max(horizon_h / period, whole_periods(horizon_h, period)) for period in periods]
        ends = [end * (1 + SAME) if rule.visits else end for rule, end in zip(rules, ends, strict=True)]
        return cls(
            visits=[_marks(rule.visits, period) for rule, period in zip(rules, periods, strict=True)],
            per_hour=1 / _column(periods),
            level=_column([rule.level for rule in rules]),
            age_in_periods=_column(ages),
            end=_column(ends),
            time=np.zeros((len(rules), units)),
            path=np.zeros((3, len(rules), units)) if rules[0].kind == "wiener" else None,
        )

    def keep(self, rows: Indices, columns: Indices) -> None:
        self.per_hour, self.level = self.per_hour[rows], self.level[rows]
        self.age_in_periods, self.end = self.age_in_periods[rows], self.end[rows]
        self.visits = [self.visits[row] for row in rows]
        self.time = self.time.take(rows, 0).take(columns, 1)
        if self.path is not None:
            self.path = self.path.take(rows, 1).take(columns, 2)

    def lives(self, law: Distribution, rng: np.random.Generator) -> Floats:
        self.drawn = law.draw(rng, self.time.shape[1])
        return self.drawn * self.per_hour

    def next_visit(self, time: Floats) -> Floats:
        """The first after these times."""
        following = np.floor(time)
        following += 1
        return self._on_uneven(following, time, 0)

    def last_visit(self, time: Floats) -> Floats:
        """The last that is not after these times."""
        return self._on_uneven(np.floor(time), time, -1)

    def _on_uneven(self, found: Floats, time: Floats, step: int) -> Floats:
        for row, marks in enumerate(self.visits):
            if marks is not None:
                length = marks[-1] - marks[1]
                turns, rest = np.divmod(time[row] * (1 + _ROUNDING), length)
                found[row] = turns * length + marks[np.searchsorted(marks[:-1], rest, "right") + step]
        return found


def _marks(visits: Cycle | None, period_h: float) -> Floats | None:
    if visits is None:
        return None
    times = visits.times_h
    return np.array([time / period_h for time in (times[-1] - visits.length_h, *times, times[0] + visits.length_h)])


def _column(values: Sequence[float]) -> Floats:
    return np.array(values, float)[:, None]


# Says where the event is a failure and where a service.
Step: TypeAlias = Callable[[SimulatedUnits, Distribution, np.random.Generator], tuple[Flags | bool, Flags | None]]


def _run_to_failure(units: SimulatedUnits, law: Distribution, rng: np.random.Generator) -> tuple[bool, None]:
    units.time += units.lives(law, rng)
    return True, None


def _by_age(units: SimulatedUnits, law: Distribution, rng: np.random.Generator) -> tuple[Flags, Flags]:
    return _first_of(units, units.lives(law, rng), units.time + 1)


def _by_age_at_service(units: SimulatedUnits, law: Distribution, rng: np.random.Generator) -> tuple[Flags, Flags]:
    """At the last service before the unit passes its age."""
    due = np.maximum(units.last_visit(units.time + units.age_in_periods), units.next_visit(units.time))
    return _first_of(units, units.lives(law, rng), due)


def _by_calendar(units: SimulatedUnits, law: Distribution, rng: np.random.Generator) -> tuple[Flags, Flags]:
    return _first_of(units, units.lives(law, rng), units.next_visit(units.time))


def _by_linear_wear(units: SimulatedUnits, law: Distribution, rng: np.random.Generator) -> tuple[Flags, Flags]:
    """Wear reaches the level at that share of the life, and the first inspection from then on finds it."""
    lives = units.lives(law, rng)
    due = lives * units.level
    due += units.time
    return _first_of(units, lives, units.next_visit(due))


def _first_of(units: SimulatedUnits, lives: Floats, due: Floats) -> tuple[Flags, Flags]:
    """A failure at the instant of a service comes first."""
    lives += units.time
    failed = lives <= due
    np.minimum(lives, due, out=units.time)
    return failed, ~failed


def _by_random_wear(units: SimulatedUnits, law: Distribution, rng: np.random.Generator) -> tuple[Flags, Flags]:
    """Wear is s + cv·W(s) after the path has run for s. It is simulated exactly, with no time steps.

    Nothing can happen before wear first reaches the level, so jump to that instant. Then draw the wear at the next
    inspection, and whether and when the path to it crossed the limit. Wear that has fallen back goes on from there.
    """
    assert units.path is not None
    wear, renewed, elapsed = units.path
    size = units.time.shape[1]
    to_level = np.maximum(units.level - wear, _TINY)
    rise = inverse_gaussian(rng, law.cv**2 / to_level, size)
    rise *= to_level
    if isinstance(law, DN):
        mean = law.mean * units.per_hour
        at_level = units.time + rise * mean
        inspection = units.next_visit(at_level)
        wait = (inspection - at_level) / mean
    else:
        clock = clock_of(law)
        elapsed += rise
        inspection = units.next_visit(np.maximum(renewed + clock.age(elapsed) * units.per_hour, units.time))
        wait = np.maximum(clock.path_time((inspection - renewed) / units.per_hour) - elapsed, _TINY)
        elapsed += wait

    growth, failed, since_failure = _beyond_level(np.maximum(1 - units.level, _TINY), wait, law.cv, rng)
    crossed = np.flatnonzero(failed)
    per_hour = units.per_hour.take(crossed // size)
    if isinstance(law, DN):
        inspection.reshape(-1)[crossed] -= since_failure * law.mean * per_hour
    else:
        age = clock.age(elapsed.take(crossed) - since_failure)
        inspection.reshape(-1)[crossed] = renewed.take(crossed) + age * per_hour
    units.time = inspection
    units.drawn = units.level + growth

    serviced = (growth >= 0) & ~failed
    goes_on = ~(failed | serviced)
    np.multiply(units.drawn, goes_on, out=wear)
    if not isinstance(law, DN):
        elapsed *= goes_on
        renewed[:] = np.where(goes_on, renewed, inspection)
    return failed, serviced


def _beyond_level(margin: Floats, wait: Floats, cv: float, rng: np.random.Generator) -> tuple[Floats, Flags, Floats]:
    """The growth of wear in `wait`; whether it passed `margin` meanwhile; and if so, how long before the end."""
    size = wait.shape[1]
    variance = wait * cv**2
    growth = wait + np.sqrt(variance) * rng.standard_normal(size)
    margin_after = margin - growth
    # A Brownian bridge crosses with probability exp(−2·before·after/variance), and surely when it ends past the limit.
    failed = 2 * margin * margin_after <= variance * rng.standard_exponential(size)
    crossed = np.flatnonzero(failed)
    before = margin.take(crossed // size)
    after = np.maximum(np.abs(margin_after.take(crossed)), _TINY)
    # The time before the crossing, divided by the time after it, is inverse Gaussian with mean before/after.
    odds = before * inverse_gaussian(rng, variance.take(crossed) / (before * after), crossed.size)
    return growth, failed, wait.take(crossed) * after / (after + odds)


def step_of(rule: ReplacementRule, replaced: Cycle | None) -> Step:
    """With `replaced`, a unit whose next event lies at or past one of those times is new then instead."""
    step = STEPS[rule.kind]
    if replaced is None:
        return step
    marks = np.array([*replaced.times_h, replaced.times_h[0] + replaced.length_h])

    def until_replaced(
        units: SimulatedUnits, law: Distribution, rng: np.random.Generator
    ) -> tuple[Flags, Flags | None]:
        turns, rest = np.divmod(units.time / units.per_hour * (1 + SAME), replaced.length_h)
        due = (turns * replaced.length_h + marks[np.searchsorted(marks[:-1], rest, "right")]) * units.per_hour
        # One that falls on a visit must not come out a rounding before it.
        due = np.where(np.abs(due - np.round(due)) < SAME * due, np.round(due), due)
        failed, serviced = step(units, law, rng)
        is_before = units.time < due * (1 - SAME)
        units.time = np.where(is_before, units.time, due)
        if units.path is not None:
            units.path *= is_before
            units.path[1] += due * ~is_before
        return is_before & failed, None if serviced is None else is_before & serviced

    return until_replaced


STEPS: dict[str, Step] = {
    "none": _run_to_failure,
    "age": _by_age,
    "age_at_service": _by_age_at_service,
    "calendar": _by_calendar,
    "linear": _by_linear_wear,
    "wiener": _by_random_wear,
}

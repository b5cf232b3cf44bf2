"""The decisions that one results.json holds, each under its title."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TypeAlias

from reportgen.builder.diff import saved
from reportgen.builder.diff.noise import Simulated
from reportgen.language import Msg, Num, Phrase, Text, given, percent, units

_SCHEDULES = {"calendar": Msg("diff.calendar"), "age": Msg("diff.age")}
_SEARCHES = {"independent": Msg("diff.independent"), "joint": Msg("diff.joint"), "zone": Msg("diff.zone")}


@dataclass(frozen=True)
class Ids:
    ids: tuple[str, ...]


@dataclass(frozen=True)
class Chosen:
    """A setting that was picked by comparing simulated costs."""

    phrase: Phrase


Value: TypeAlias = Phrase | Ids | Chosen | Simulated
Decisions: TypeAlias = Iterator[tuple[Msg, Value | None]]


def decisions_of(results: saved.Saved) -> Decisions:
    currency = results.currency
    if results.sequence:
        yield from _sequence(results.sequence)
    if results.crew:
        yield from _crew(results.crew.recommended, currency)
    if results.isolation:
        yield from _isolation(results.isolation)
    for element, fits in results.lives.items():
        yield Msg("diff.best_law", element=element), fits.best
    if results.policy:
        yield from _policy(results.policy, currency)
    if results.fleet:
        yield from _fleet(results.fleet)


def _yes_or_no(answer: bool) -> Msg:
    return Msg("diff.yes") if answer else Msg("diff.no")


def _sequence(sequence: saved.Sequence) -> Decisions:
    stop = sequence.stop
    yield Msg("diff.order"), Ids(sequence.order)
    yield Msg("diff.stop_count"), stop.count
    yield Msg("diff.checked"), Ids(tuple(sorted(sequence.order[: stop.count])))
    yield Msg("diff.stop_time"), Num(stop.time_min, units.MINUTES)
    yield Msg("diff.coverage"), percent(stop.coverage)
    yield Msg("diff.criteria_met"), _yes_or_no(stop.met)
    yield Msg("diff.time_to_fault"), Num(sequence.mean_time_to_fault_min, units.MINUTES)
    yield Msg("diff.shortest"), Ids(tuple(sorted(sequence.shortest.subsystems)))
    yield Msg("diff.shortest_time"), Num(sequence.shortest.time_min, units.MINUTES)


def _crew(option: saved.CrewOption | None, currency: Text | None) -> Decisions:
    if option is None:
        yield Msg("diff.crew"), Msg("diff.no_crew")
        return
    yield Msg("diff.crew"), Msg("diff.crew_choice", search=_SEARCHES[option.kind], size=option.size)
    yield Msg("diff.restore_time"), Num(option.restore_time_min, units.MINUTES)
    yield Msg("diff.labour"), Num(option.labour_h, units.PERSON_HOURS)
    yield Msg("diff.restore_cost"), None if option.cost is None else Num(option.cost, units.money(currency))


def _isolation(isolation: saved.Isolation) -> Decisions:
    yield Msg("diff.isolation_checks"), Ids(tuple(step.check for step in isolation.steps))
    yield Msg("diff.isolation_time"), Num(isolation.mean_time_min, units.MINUTES)
    yield Msg("diff.ambiguous"), Ids(tuple(sorted(" / ".join(sorted(group)) for group in isolation.ambiguous)))


def _policy(policy: saved.Policy, currency: Text | None) -> Decisions:
    if best := policy.recommended:
        interval = Msg("diff.no_service") if best.interval_h is None else given(best.interval_h, units.HOURS)
        yield Msg("diff.interval"), Chosen(interval)
        for element, level in best.levels.items():
            yield Msg("diff.level", element=element), Chosen(Msg("diff.no_service") if level is None else given(level))
    if policy.search:
        yield Msg("diff.better_schedule"), Chosen(_SCHEDULES.get(policy.search.better_schedule or "", Msg("diff.none")))
        if schedule := (policy.strategies or {}).get(policy.search.better_schedule or ""):
            yield from _schedule(schedule)
    for case, figures in (
        (Msg("diff.recommended"), best),
        (Msg("diff.current"), policy.current),
        (Msg("diff.no_maintenance"), policy.no_maintenance),
    ):
        if figures:
            yield Msg("diff.mtbf", case=case), Simulated(figures.mtbf_h, units.HOURS)
            yield Msg("diff.cost", case=case), Simulated(figures.cost_per_h, units.money_per_hour(currency))


def _schedule(schedule: saved.Schedule) -> Decisions:
    if schedule.interval_h is not None:
        yield Msg("diff.period"), Chosen(given(schedule.interval_h, units.HOURS))
    for element, age in schedule.ages_h.items():
        if age is not None:
            yield Msg("diff.service_age", element=element), Chosen(given(age, units.HOURS))


def _fleet(fleet: saved.Fleet) -> Decisions:
    if fleet.plan:
        yield Msg("diff.plan"), Msg("diff.plan_choice", sample=fleet.plan.sample, accept=fleet.plan.accept)
    if fleet.acceptance_probability is not None:
        yield Msg("diff.acceptance"), Num(fleet.acceptance_probability)
    if fleet.timeliness:
        hours = (fleet.timeliness.working_interval_h, fleet.interval_h)
        working, longest = (Msg("diff.no_limit") if value is None else Num(value, units.HOURS) for value in hours)
        yield Msg("diff.fleet_interval"), working
        yield Msg("diff.longest_interval"), longest
    if fleet.completeness is not None:
        yield Msg("diff.completeness"), percent(fleet.completeness)
    if bound := fleet.upper_bound:
        yield Msg("diff.upper_bound"), bound.faulty_units
        yield Msg("diff.accepted"), None if bound.accepted is None else _yes_or_no(bound.accepted)

"""What `diff` reads of the saved result, and the decisions in it."""

from pydantic import Field

from reportgen.language import Msg, Text, given, units
from reportgen.methods.decisions import ChosenValue, Decisions, SavedModel, Simulated
from reportgen.methods.estimate import Estimate
from reportgen.methods.policy.ordered import Occasion

_SCHEDULES = {"calendar": Msg("diff.calendar"), "age": Msg("diff.age")}


class SavedPerformance(SavedModel):
    mtbf_h: Estimate
    cost_per_h: Estimate


class SavedRecommended(SavedPerformance):
    interval_h: float | None
    levels: dict[str, float | None]


class SavedStrategy(SavedPerformance):
    interval_h: float | None
    ages_h: dict[str, float | None] = Field(default_factory=dict)


class SavedSearch(SavedModel):
    better_schedule: str | None = None


class SavedOrders(SavedModel):
    occasion: Occasion | None = None


class SavedPolicy(SavedModel):
    ordered: SavedOrders | None = None
    current: SavedPerformance | None
    no_maintenance: SavedPerformance
    recommended: SavedRecommended | None = None
    strategies: dict[str, SavedStrategy] | None = None
    search: SavedSearch | None = None


def decisions(policy: SavedPolicy, currency: Text | None) -> Decisions:
    if policy.ordered and (occasion := policy.ordered.occasion):
        when = (
            occasion.service
            if occasion.every == 1
            else Msg("policy.one_in", service=occasion.service, every=occasion.every)
        )
        yield Msg("policy.diff_service"), ChosenValue(when) if policy.search else when
    if best := policy.recommended:
        interval = Msg("diff.no_service") if best.interval_h is None else given(best.interval_h, units.HOURS)
        yield Msg("diff.interval"), ChosenValue(interval)
        for element, level in best.levels.items():
            yield (
                Msg("diff.level", element=element),
                ChosenValue(Msg("diff.no_service") if level is None else given(level)),
            )
    if policy.search:
        yield (
            Msg("diff.better_schedule"),
            ChosenValue(_SCHEDULES.get(policy.search.better_schedule or "", Msg("diff.none"))),
        )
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


def _schedule(schedule: SavedStrategy) -> Decisions:
    if schedule.interval_h is not None:
        yield Msg("diff.period"), ChosenValue(given(schedule.interval_h, units.HOURS))
    for element, age in schedule.ages_h.items():
        if age is not None:
            yield Msg("diff.service_age", element=element), ChosenValue(given(age, units.HOURS))

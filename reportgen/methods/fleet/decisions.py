"""What `diff` reads of the saved result, and the decisions in it."""

from reportgen.language import Msg, Num, Text, percent, units
from reportgen.methods.decisions import Decisions, SavedModel, yes_or_no


class SavedSamplingPlan(SavedModel):
    sample: int
    accept: int


class SavedTimeliness(SavedModel):
    working_interval_h: float | None


class SavedUpperBound(SavedModel):
    faulty_units: int
    accepted: bool | None


class SavedFleet(SavedModel):
    acceptance_probability: float | None
    interval_h: float | None
    completeness: float | None
    plan: SavedSamplingPlan | None
    timeliness: SavedTimeliness | None = None
    upper_bound: SavedUpperBound | None = None


def decisions(fleet: SavedFleet, currency: Text | None) -> Decisions:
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
        yield Msg("diff.accepted"), None if bound.accepted is None else yes_or_no(bound.accepted)

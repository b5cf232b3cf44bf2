"""How the fleet's figures were worked out."""

from collections.abc import Iterator

from reportgen.description.models import Fleet
from reportgen.document.blocks import Block, Paragraph, Section, Step
from reportgen.document.expressions import Expr, Var, Worked, apply
from reportgen.document.fleet.figures import availability_figure
from reportgen.document.fleet.risks import risk_blocks
from reportgen.document.fleet.sampling_steps import bound_steps, confidence_steps, plan_steps, size_of, typed
from reportgen.document.part import basis, cite
from reportgen.language import Msg, Num, Ref, given
from reportgen.language.units import HOURS, PER_HOUR
from reportgen.methods.fleet import FleetResult
from reportgen.methods.fleet.timeliness import timetable_step


def appendix(fleet: Fleet, result: FleetResult) -> Section:
    parts = [
        Section("fleet-a-risks", Msg("fleet.risks_caption"), list(risk_blocks(fleet, result))),
        Section("fleet-a-confidence", Msg("fleet_steps.title_confidence"), list(confidence_steps(fleet, result))),
        Section("fleet-a-plan", Msg("fleet_steps.title_plan"), list(plan_steps(fleet, result))),
        Section("fleet-a-bound", Msg("fleet_steps.title_bound"), list(bound_steps(fleet, result))),
        Section("fleet-a-timeliness", Msg("fleet_steps.title_timeliness"), list(_timeliness(fleet, result))),
        Section("fleet-a-completeness", Msg("fleet.title_coverage"), list(_completeness(fleet, result))),
    ]
    return Section(
        "fleet-appendix", Msg("fleet_steps.title"), [*(part for part in parts if part.blocks), _basis(result)]
    )


def _timeliness(fleet: Fleet, result: FleetResult) -> Iterator[Block]:
    timing = result.timeliness
    if not (timing and fleet.mtbf and fleet.restore_time) or fleet.required_availability is None:
        return
    mtbf = typed("T_0", fleet.mtbf, Msg("fleet_steps.mtbf"), "mtbf")
    restore_time = typed("T_r", fleet.restore_time, Msg("fleet_steps.restore_time"), "restore_time")
    lam = Var("λ", timing.failure_rate_per_h, Msg("fleet_steps.failure_rate"), Worked("fleet-failure-rate"))
    mu = Var("μ", timing.restore_rate_per_h, Msg("fleet_steps.restore_rate"), Worked("fleet-restore-rate"))
    a = Var("a", timing.steady_unavailability, Msg("fleet_steps.unavailability"), Worked("fleet-unavailability"))
    yield Step("fleet-failure-rate", Msg("fleet_steps.failure_rate_lead"), "λ", 1 / mtbf, Num(lam.value, PER_HOUR))
    yield Step(
        "fleet-restore-rate", Msg("fleet_steps.restore_rate_lead"), "μ", 1 / restore_time, Num(mu.value, PER_HOUR)
    )
    yield Step("fleet-unavailability", Msg("fleet_steps.unavailability_lead"), "a", lam / (lam + mu), Num(a.value))
    yield Step("fleet-steady", Msg("fleet_steps.steady_lead"), "A_{min}", 1 - a, Num(timing.steady_availability))
    figure = availability_figure(timing, fleet.required_availability)
    yield Paragraph(Msg("fleet.availability_lead", figure=Ref(figure.key)))
    yield figure
    working, reached = timing.working_interval_h, timing.availability_at_working_interval
    if result.interval_h is None or working is None or reached is None:
        yield Paragraph(Msg("fleet_steps.no_limit", required=given(fleet.required_availability)))
        return
    required = typed("P", fleet.required_availability, Msg("fleet_steps.required"), "required_availability")
    interval = -(apply("ln", 1 - (1 - required) / a) / (lam + mu))
    yield Step("fleet-interval", Msg("fleet_steps.interval_lead"), "T_k", interval, Num(result.interval_h, HOURS))
    rounded = Var("T_w", working, Msg("fleet_steps.working"), _rounded_down(result.interval_h))
    availability = 1 - a * (1 - apply("exp", -((lam + mu) * rounded)))
    yield Step("fleet-reached", Msg("fleet_steps.reached_lead"), "A", availability, Num(reached))


def _rounded_down(hours: float) -> Expr:
    """The rule of `round_down`, as a formula."""
    exact = Var("T_k", hours, source=Worked("fleet-interval"))
    step = timetable_step(hours)
    return apply("floor", exact / step) * step


def _completeness(fleet: Fleet, result: FleetResult) -> Iterator[Block]:
    if result.completeness is not None and fleet.monitored is not None:
        share = typed("N_k", fleet.monitored, Msg("fleet_steps.monitored"), "monitored") / size_of(fleet)
        yield Step("fleet-completeness", Msg("fleet_steps.completeness_lead"), "H", share, Num(result.completeness))


def _basis(result: FleetResult) -> Section:
    sampled = bool(result.characteristics or result.plan_search or result.upper_bound)
    assumptions = [
        (sampled, Msg("fleet_steps.assume_random")),
        (sampled, Msg("fleet_steps.assume_no_error")),
        (result.timeliness, Msg("fleet_steps.assume_exponential")),
        (result.timeliness, Msg("fleet_steps.assume_series")),
        (result.completeness is not None, Msg("fleet_steps.assume_equal")),
    ]
    departures = [
        (result.confidence, Msg("fleet_steps.departs_accept")),
        (result.plan_search or result.upper_bound, Msg("fleet_steps.departs_plan")),
        (result.timeliness, Msg("fleet_steps.departs_terms")),
    ]
    return basis(
        "fleet-basis",
        [text for applies, text in assumptions if applies],
        Msg("fleet_steps.source", paper=cite("donchak")),
        [text for applies, text in departures if applies],
    )

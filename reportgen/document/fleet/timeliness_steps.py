"""The appendix's steps for how long a report on the fleet stays true."""

from collections.abc import Iterator

from reportgen.description.models import Description, Fleet
from reportgen.document.blocks import Block, Paragraph, Step
from reportgen.document.expressions import Input, StepRef, Var, apply
from reportgen.document.fleet.figures import availability_figure
from reportgen.document.fleet.sampling_steps import size_of, typed
from reportgen.forecast.availability.results import AvailabilityResult
from reportgen.language import Msg, Num, Ref, given
from reportgen.language.units import HOURS
from reportgen.methods.fleet import FleetResult
from reportgen.methods.fleet.results import Timeliness


def time_steps(description: Description, timing: Timeliness, availability: AvailabilityResult | None) -> Iterator[Step]:
    """The fleet's MTBF and time to restore, where they are not used as typed."""
    fleet = description.fleet
    assert fleet is not None
    mtbf = Num(timing.mtbf_h, HOURS)
    if fleet.mtbf and fleet.mtbf != timing.mtbf_h:
        usage = Var("k_u", description.equipment.usage or 1, Msg("tree_legend.usage"), Input(("equipment", "usage")))
        operating = typed("T_{op}", fleet.mtbf, Msg("fleet_steps.operating_mtbf"), "mtbf")
        yield Step("fleet-mtbf", Msg("fleet_steps.calendar_lead"), "T_0", operating / usage, mtbf)
    if not (availability and availability.unplanned and availability.mean_up_time_h):
        return
    outages = Var(
        "T_{out}", availability.mean_up_time_h, Msg("fleet_steps.outage_mtbf"), StepRef("availability-outages")
    )
    if fleet.mtbf is None:
        lead = Msg("fleet_steps.mtbf_lead", formula=Ref("availability-outages"))
        yield Step("fleet-mtbf", lead, "T_0", outages / size_of(fleet), mtbf)
    if fleet.restore_time is None:
        value = Var("A_1", availability.unplanned, Msg("fleet_steps.unit_availability"), StepRef("availability-value"))
        lead = Msg("fleet_steps.restore_time_lead", formula=Ref("availability-value"))
        yield Step("fleet-restore-time", lead, "T_r", outages * (1 - value) / value, Num(timing.restore_time_h, HOURS))


def timeliness_steps(fleet: Fleet, result: FleetResult, is_study: bool) -> Iterator[Block]:
    timing = result.timeliness
    if timing is None or fleet.required_availability is None:
        return
    mtbf_source = Input(("fleet", "mtbf")) if fleet.mtbf == timing.mtbf_h else StepRef("fleet-mtbf")
    restore_source = Input(("fleet", "restore_time")) if fleet.restore_time else StepRef("fleet-restore-time")
    mtbf = Var("T_0", timing.mtbf_h, Msg("fleet_steps.mtbf"), mtbf_source)
    restore_time = Var("T_r", timing.restore_time_h, Msg("fleet_steps.restore_time"), restore_source)
    lam = Var("λ", timing.failure_rate_per_h, Msg("fleet_steps.failure_rate"), 1 / mtbf)
    mu = Var("μ", timing.restore_rate_per_h, Msg("fleet_steps.restore_rate"), 1 / restore_time)
    a = Var("a", timing.steady_unavailability, Msg("fleet_steps.unavailability"), StepRef("fleet-unavailability"))
    formula = restore_time / (mtbf + restore_time)
    yield Step("fleet-unavailability", Msg("fleet_steps.unavailability_lead"), "a", formula, Num(a.value))
    if is_study or result.interval_h is None:
        yield Step("fleet-steady", Msg("fleet_steps.steady_lead"), "A_{min}", 1 - a, Num(timing.steady_availability))
    if result.interval_h is None:
        yield Paragraph(Msg("fleet_steps.no_limit", required=given(fleet.required_availability)))
    else:
        required = typed("P", fleet.required_availability, Msg("fleet_steps.required"), "required_availability")
        interval = -(apply("ln", 1 - (1 - required) / a) / (lam + mu))
        yield Step("fleet-interval", Msg("fleet_steps.interval_lead"), "T_k", interval, Num(result.interval_h, HOURS))
    if is_study:
        yield availability_figure(timing, fleet.required_availability)

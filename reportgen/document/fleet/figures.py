"""The operating characteristic, and availability after a check."""

from reportgen.description.models import Fleet
from reportgen.document.blocks import Figure
from reportgen.document.fleet.phrases import given_percent
from reportgen.document.plots import Axis, Curve, LinePlot, Mark
from reportgen.language import Msg, given
from reportgen.language.units import duration
from reportgen.methods.fleet import FleetResult
from reportgen.methods.fleet.results import Timeliness


def characteristic_figure(fleet: Fleet, result: FleetResult) -> Figure:
    curves = [
        Curve(
            Msg("fleet.sample_label" if position else "fleet.sample_taken", sample=curve.sample, accept=curve.accept),
            [100 * share for share in curve.faulty_shares],
            curve.acceptance_probabilities,
        )
        for position, curve in enumerate(result.characteristics)
    ]
    marks = []
    assert fleet.size is not None
    if fleet.plan and result.plan and (search := result.plan_search):
        marks = [
            Mark(Msg("fleet.mark_good", units=search.good_units), x=100 * search.good_units / fleet.size),
            Mark(Msg("fleet.mark_bad", units=search.bad_units), x=100 * search.bad_units / fleet.size),
        ]
    elif result.confidence and fleet.faulty_share is not None:
        exact = result.confidence.hypergeometric
        label = Msg("fleet.mark_share", share=given_percent(fleet.faulty_share))
        marks = [Mark(label, 100 * exact.faulty_units / fleet.size, exact.probability)]
    plot = LinePlot(Axis(Msg("fleet.axis_share"), low=0), Axis(Msg("fleet.axis_acceptance"), 0, 1), curves, marks)
    return Figure("fleet-characteristic", Msg("fleet.characteristic_caption"), plot, Msg("fleet.characteristic_alt"))


def availability_figure(timing: Timeliness, required: float) -> Figure:
    marks = [Mark(Msg("fleet.mark_required", required=given(required)), y=required)]
    if timing.working_interval_h is not None:
        label = Msg("fleet.mark_interval", interval=duration(timing.working_interval_h))
        marks.append(Mark(label, timing.working_interval_h, timing.availability_at_working_interval))
    curve = Curve(Msg("fleet.axis_availability"), timing.times_h, timing.availability)
    plot = LinePlot(Axis(Msg("fleet.axis_time"), low=0), Axis(Msg("fleet.axis_availability"), high=1), [curve], marks)
    alternative = Msg("fleet.availability_alt" if timing.limited else "fleet.availability_alt_no_limit")
    return Figure("fleet-availability", Msg("fleet.availability_caption"), plot, alternative)

"""How the fleet's figures were worked out."""

from collections.abc import Iterator

from reportgen.description.models import Description, Fleet
from reportgen.document.blocks import Block, Section, Step
from reportgen.document.content import basis, cite
from reportgen.document.fleet.figures import characteristic_figure
from reportgen.document.fleet.risks import risk_blocks
from reportgen.document.fleet.sampling_steps import sampling_steps, size_of, typed
from reportgen.document.fleet.timeliness_steps import time_steps, timeliness_steps
from reportgen.document.study import is_study
from reportgen.forecast.availability.results import AvailabilityResult
from reportgen.language import Msg, Num
from reportgen.methods.fleet import FleetResult


def appendix(description: Description, result: FleetResult, availability: AvailabilityResult | None) -> Section:
    fleet = description.fleet
    assert fleet is not None
    in_full = is_study(description, "fleet")
    sample = [*(risk_blocks(fleet.plan, result) if fleet.plan else ()), *sampling_steps(fleet, result, in_full)]
    sample += [characteristic_figure(fleet, result)] if in_full and result.characteristics else []
    times = time_steps(description, result.timeliness, availability) if result.timeliness else ()
    monitoring = [*times, *timeliness_steps(fleet, result, in_full), *_completeness(fleet, result)]
    parts = [
        Section("fleet-a-sample", Msg("fleet_steps.title_sample"), sample),
        Section("fleet-a-monitoring", Msg("fleet_steps.title_monitoring"), monitoring),
        _basis(result, in_full),
    ]
    return Section("fleet-appendix", Msg("fleet_steps.title"), [part for part in parts if part.blocks])


def _completeness(fleet: Fleet, result: FleetResult) -> Iterator[Block]:
    if result.completeness is not None and fleet.monitored is not None:
        share = typed("N_k", fleet.monitored, Msg("fleet_steps.monitored"), "monitored") / size_of(fleet)
        yield Step("fleet-completeness", Msg("fleet_steps.completeness_lead"), "H", share, Num(result.completeness))


def _basis(result: FleetResult, in_full: bool) -> Section:
    sampled = bool(result.characteristics or result.plan_search or result.upper_bound)
    assumptions = [
        (sampled, Msg("fleet_steps.assume_random")),
        (sampled, Msg("fleet_steps.assume_no_error")),
        (result.timeliness, Msg("fleet_steps.assume_exponential")),
        (result.timeliness, Msg("fleet_steps.assume_series")),
        (result.completeness is not None, Msg("fleet_steps.assume_equal")),
    ]
    departures = [
        (result.confidence or result.plan_search, Msg("fleet_steps.departs_accept")),
        (result.plan_search or result.upper_bound, Msg("fleet_steps.departs_plan")),
        (result.timeliness, Msg("fleet_steps.departs_terms")),
    ]
    return basis(
        "fleet-basis",
        [text for applies, text in assumptions if applies],
        Msg("fleet_steps.source", paper=cite("donchak")),
        [text for applies, text in departures if applies and in_full],
    )

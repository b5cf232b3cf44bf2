"""How the fleet's figures were worked out."""

from collections.abc import Iterator

from reportgen.description.models import Description, Fleet
from reportgen.document.blocks import Block, Section, Step
from reportgen.document.content import basis, cite
from reportgen.document.fleet.risks import risk_blocks
from reportgen.document.fleet.sampling_steps import bound_steps, confidence_steps, plan_steps, size_of, typed
from reportgen.document.fleet.timeliness_steps import time_steps, timeliness_steps
from reportgen.forecast.availability.results import AvailabilityResult
from reportgen.language import Msg, Num
from reportgen.methods.fleet import FleetResult


def appendix(description: Description, result: FleetResult, availability: AvailabilityResult | None) -> Section:
    fleet = description.fleet
    assert fleet is not None
    times = time_steps(description, result.timeliness, availability) if result.timeliness else ()
    parts = [
        Section("fleet-a-risks", Msg("fleet.risks_caption"), list(risk_blocks(fleet, result))),
        Section("fleet-a-confidence", Msg("fleet_steps.title_confidence"), list(confidence_steps(fleet, result))),
        Section("fleet-a-plan", Msg("fleet_steps.title_plan"), list(plan_steps(fleet, result))),
        Section("fleet-a-bound", Msg("fleet_steps.title_bound"), list(bound_steps(fleet, result))),
        Section("fleet-a-timeliness", Msg("fleet_steps.title_timeliness"), [*times, *timeliness_steps(fleet, result)]),
        Section("fleet-a-completeness", Msg("fleet.title_coverage"), list(_completeness(fleet, result))),
    ]
    return Section(
        "fleet-appendix", Msg("fleet_steps.title"), [*(part for part in parts if part.blocks), _basis(result)]
    )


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

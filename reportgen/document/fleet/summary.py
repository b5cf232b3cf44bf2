"""The fleet's headlines, its inputs and its table for the terminal."""

from collections.abc import Iterator

from reportgen.description.models import Fleet
from reportgen.document.blocks import Column, Row, Section, Table
from reportgen.document.content import Headline
from reportgen.document.fleet.phrases import bound_statement, chance_to_pass, given_percent, is_unproven, sample_order
from reportgen.document.tables import quantities_table
from reportgen.language import Join, Link, Msg, Num, Phrase, given, percent
from reportgen.language.units import HOURS, PIECES, duration
from reportgen.methods.fleet import FleetResult, sample_to_take
from reportgen.methods.fleet.results import UpperBound


def headlines(fleet: Fleet, result: FleetResult, is_study: bool) -> Iterator[Headline]:
    """Among other decisions the fleet has one line: what to do, and no figure that calls for nothing."""
    sample, reports = _sample(fleet, result), list(_reports(result))
    coverage: list[Phrase] = []
    if result.completeness is not None:
        coverage = [Msg("fleet.completeness_short", share=Link("fleet-completeness", percent(result.completeness)))]
    if is_study:
        lines = {"fleet.question_sample": sample, "fleet.question_checks": [*reports, *coverage]}
    else:
        is_quiet = result.upper_bound is None or (result.upper_bound.accepted and not is_unproven(result))
        lines = {"fleet.question": [*(sample[:1] if is_quiet else sample), *reports[:1]] or coverage}
    return (Headline(Msg(key), Join(said, " "), is_for_site=True) for key, said in lines.items() if said)


def _reports(result: FleetResult) -> Iterator[Phrase]:
    if (timing := result.timeliness) is None:
        return
    if timing.working_interval_h is None:
        yield Link("fleet-steady", Msg("fleet.no_limit_short"))
    else:
        yield Msg("fleet.interval_order", interval=Link("fleet-interval", duration(timing.working_interval_h)))
        yield Msg("fleet.no_maintenance_interval")


def _sample(fleet: Fleet, result: FleetResult) -> list[Phrase]:
    """The order; then the outcome of the last sample, or else what a sample that passes leaves open."""
    said: list[Phrase] = []
    taken, bound = sample_to_take(fleet, result.plan, result.plan_search), result.upper_bound
    if fleet.size and taken:
        said.append(sample_order(fleet.size, *taken, source_of_sample(result)))
    elif result.plan_search:
        said.append(Link("fleet", Msg("fleet.no_plan_order")))
    if bound and bound.accepted and not is_unproven(result):
        return [*said, _passed(bound, fleet)]
    if bound and bound.accepted:
        return [*said, Link("fleet-bound", Msg("fleet.passed_unproven", sample=bound.sample))]
    if bound:
        return [*said, bound_statement(bound)]
    return [*said, *chance_to_pass(fleet, result, taken)] if taken else said


def _passed(bound: UpperBound, fleet: Fleet) -> Phrase:
    share = Link("fleet-bound", percent(bound.faulty_share))
    if bound.sample == fleet.size:
        return Msg("fleet.last_whole", share=share)
    return Msg("fleet.last_passed", share=share, confidence=given_percent(bound.confidence))


def source_of_sample(result: FleetResult) -> str:
    """The key of the block that justifies the sample to take."""
    return "fleet-risks" if result.plan else "fleet-acceptance" if result.confidence else "fleet-inputs-table"


def inputs(fleet: Fleet) -> Section:
    values: list[tuple[Msg, str, float | None, Phrase | None]] = [
        (Msg("fleet_inputs.size"), "N", fleet.size, PIECES),
        (Msg("fleet_inputs.monitored"), "N_k", fleet.monitored, PIECES),
        (Msg("fleet_inputs.mtbf"), "T_0", fleet.mtbf, HOURS),
        (Msg("fleet_inputs.restore_time"), "T_r", fleet.restore_time, HOURS),
        (Msg("fleet_inputs.required_availability"), "P", fleet.required_availability, None),
        (Msg("fleet_inputs.sample"), "n", fleet.sample, PIECES),
        (Msg("fleet_inputs.accept"), "c", fleet.accept, PIECES),
        (Msg("fleet_inputs.faulty_share"), "q", fleet.faulty_share, None),
        (Msg("fleet_inputs.found_faulty"), "x", fleet.found_faulty, PIECES),
        (Msg("fleet_inputs.confidence"), "γ", None if fleet.found_faulty is None else fleet.confidence, None),
    ]
    lines = [(name, symbol, given(value, unit)) for name, symbol, value, unit in values if value is not None]
    table = quantities_table("fleet-inputs-table", Msg("fleet_inputs.caption"), lines)
    return Section("fleet-inputs", Msg("fleet.title"), [table])


def terminal(result: FleetResult) -> list[Table]:
    rows = [Row(cells) for cells in _figures(result)]
    columns = [Column(Msg("fleet_inputs.quantity"), "left"), Column(Msg("fleet_inputs.value"))]
    return [Table("fleet-terminal", Msg("fleet.title"), columns, rows)] if rows else []


def _figures(result: FleetResult) -> Iterator[tuple[Phrase, Phrase]]:
    if confidence := result.confidence:
        yield Msg("fleet.row_acceptance"), Num(confidence.hypergeometric.probability)
        yield Msg("fleet.row_binomial"), Num(confidence.binomial.probability)
    if plan := result.plan:
        yield Msg("fleet.row_plan"), Msg("fleet.sample_label", sample=plan.sample, accept=plan.accept)
        yield Msg("fleet.column_false_alarm"), percent(plan.false_alarm_risk)
        yield Msg("fleet.column_miss"), percent(plan.miss_risk)
    elif result.plan_search:
        yield Msg("fleet.row_plan"), Msg("fleet.none_exists")
    if result.upper_bound:
        yield Msg("fleet.row_bound"), Num(result.upper_bound.faulty_units, PIECES)
    if result.timeliness:
        yield (
            Msg("fleet.row_interval"),
            Msg("fleet.unlimited") if result.interval_h is None else Num(result.interval_h, HOURS),
        )
    if result.completeness is not None:
        yield Msg("fleet.row_completeness"), percent(result.completeness)

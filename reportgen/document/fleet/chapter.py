"""What to do about the fleet."""

from collections.abc import Iterator

from reportgen.description.models import Fleet, SamplingRisks
from reportgen.document.blocks import Block, Column, Notice, Paragraph, Row, Section, Table
from reportgen.document.fleet.figures import availability_figure, characteristic_figure
from reportgen.document.fleet.phrases import bound_statement, given_percent, sample_order
from reportgen.document.fleet.summary import source_of_sample
from reportgen.language import Join, Link, Msg, Num, Phrase, Ref, given, percent
from reportgen.language.units import HOURS, duration
from reportgen.methods.fleet import FleetResult, sample_to_take
from reportgen.methods.fleet.assessment import no_plan_reason
from reportgen.methods.fleet.results import Plan, PlanSearch


def chapter(fleet: Fleet, result: FleetResult) -> Section:
    parts = [
        Section("fleet-sampling", Msg("fleet.title_sampling"), list(_sampling(fleet, result))),
        Section("fleet-outcome", Msg("fleet.title_outcome"), list(_outcome(result))),
        Section("fleet-timing", Msg("fleet.title_timing"), list(_timing(fleet, result))),
        Section("fleet-coverage", Msg("fleet.title_coverage"), list(_coverage(fleet, result))),
    ]
    parts = [part for part in parts if part.blocks]
    lead = Paragraph(Msg("fleet.lead", appendix=Ref("fleet-appendix")))
    return Section("fleet", Msg("fleet.title"), [lead, *(parts[0].blocks if len(parts) == 1 else parts)])


def _sampling(fleet: Fleet, result: FleetResult) -> Iterator[Block]:
    taken, search = sample_to_take(fleet, result.plan, result.plan_search), result.plan_search
    if search and result.plan is None:
        yield Notice("unmet", no_plan_reason(fleet, search))
    if not (taken and fleet.size):
        return
    yield Notice("decision", sample_order(fleet.size, *taken, source_of_sample(fleet, result)))
    yield Paragraph(Msg("fleet.how_to_sample" if taken[0] < fleet.size else "fleet.how_to_check_all"))
    if fleet.plan and result.plan and search:
        yield from _risks(fleet.plan, result.plan, search)
    if result.confidence and fleet.faulty_share is not None:
        exact = result.confidence.hypergeometric
        yield Paragraph(
            Msg(
                "fleet.acceptance",
                share=given_percent(fleet.faulty_share),
                faulty=exact.faulty_units,
                sample=exact.sample,
                accept=exact.accept,
                probability=Link("fleet-acceptance", percent(exact.probability)),
            )
        )
    figure = characteristic_figure(fleet, result)
    yield Paragraph(Msg("fleet.characteristic_lead", figure=Ref(figure.key)))
    yield figure


def _risks(risks: SamplingRisks, plan: Plan, search: PlanSearch) -> Iterator[Block]:
    own = search.given
    if own is None or own == plan:
        choice = Msg("fleet.plan_is_smallest")
    elif own.meets_risks:
        choice = Msg("fleet.given_suffices", sample=plan.sample, accept=plan.accept)
    else:
        choice = Msg("fleet.given_fails", sample=own.sample, accept=own.accept)
    meaning = Msg(
        "fleet.risks_lead",
        good=given_percent(risks.good_share),
        good_units=search.good_units,
        bad=given_percent(risks.bad_share),
        bad_units=search.bad_units,
    )
    yield Paragraph(Join([meaning, choice, Msg("fleet.risks_table", table=Ref("fleet-risks"))], " "))
    taken = own if own and own.meets_risks else plan
    named = [(Msg("fleet.row_plan"), plan), *([(Msg("fleet.row_given"), own)] if own and own != plan else [])]
    limits = [given_percent(risks.false_alarm_risk), given_percent(risks.miss_risk)]
    rows = [Row([name, *plan_cells(one)], "chosen" if one == taken else "") for name, one in named]
    yield Table(
        "fleet-risks",
        Msg("fleet.risks_caption"),
        [Column(Msg("fleet.column_plan"), "left"), *PLAN_COLUMNS],
        [*rows, Row([Msg("fleet.row_allowed"), "–", "–", *limits, "–"])],
    )


PLAN_COLUMNS = (
    Column(Msg("fleet.column_sample")),
    Column(Msg("fleet.column_accept")),
    Column(Msg("fleet.column_false_alarm")),
    Column(Msg("fleet.column_miss")),
    Column(Msg("fleet.column_meets"), "center"),
)


def plan_cells(plan: Plan) -> list[Phrase]:
    meets = Msg("fleet.meets" if plan.meets_risks else "fleet.fails")
    return [plan.sample, plan.accept, percent(plan.false_alarm_risk), percent(plan.miss_risk), meets]


def _outcome(result: FleetResult) -> Iterator[Block]:
    bound, search = result.upper_bound, result.plan_search
    if bound is None:
        return
    statement = bound_statement(bound)
    if bound.accept is None:
        yield Notice("decision", statement)
    elif not bound.accepted:
        yield Notice("unmet", Join([statement, Msg("fleet.verdict_rejected", accept=bound.accept)], " "))
    elif search and search.given and not search.given.meets_risks:
        yield Notice("decision", Join([statement, Msg("fleet.verdict_unproven")], " "))
    else:
        yield Notice("decision", Join([statement, Msg("fleet.verdict_accepted")], " "))


def _timing(fleet: Fleet, result: FleetResult) -> Iterator[Block]:
    timing = result.timeliness
    if timing is None or fleet.required_availability is None:
        return
    required = given(fleet.required_availability)
    steady = Link("fleet-steady", Num(timing.steady_availability))
    if result.interval_h is None or timing.working_interval_h is None:
        yield Notice("decision", Msg("fleet.no_limit", steady=steady, required=required))
        detail = []
    else:
        yield Notice("decision", Msg("fleet.interval_order", interval=duration(timing.working_interval_h)))
        exact = Link("fleet-interval", Num(result.interval_h, HOURS))
        detail = [Msg("fleet.interval_reason", required=required, exact=exact)]
    figure = availability_figure(timing, fleet.required_availability)
    yield Paragraph(Join([Msg("fleet.availability_lead", figure=Ref(figure.key)), *detail], " "))
    yield figure


def _coverage(fleet: Fleet, result: FleetResult) -> Iterator[Block]:
    if result.completeness is None or fleet.size is None or fleet.monitored is None:
        return
    share = Link("fleet-completeness", percent(result.completeness))
    covered = Msg("fleet.completeness", monitored=fleet.monitored, size=fleet.size, share=share)
    rest = fleet.size - fleet.monitored
    order = Msg("fleet.unmonitored", rest=rest) if rest else Msg("fleet.all_monitored")
    yield Notice("decision", Join([covered, order], " "))

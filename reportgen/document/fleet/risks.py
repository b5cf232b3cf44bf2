"""Appendix: why this sample is taken, by its risks and its operating characteristic."""

from collections.abc import Iterator

from reportgen.description.models import Fleet, SamplingRisks
from reportgen.document.blocks import Block, Column, Paragraph, Row, Table
from reportgen.document.fleet.figures import characteristic_figure
from reportgen.document.fleet.phrases import given_percent
from reportgen.language import Join, Msg, Phrase, Ref, percent
from reportgen.methods.fleet import FleetResult
from reportgen.methods.fleet.results import PlanSearch, SamplingPlan


def risk_blocks(fleet: Fleet, result: FleetResult) -> Iterator[Block]:
    if fleet.plan and result.plan and result.plan_search:
        yield from _risks(fleet.plan, result.plan, result.plan_search)
    if result.characteristics:
        figure = characteristic_figure(fleet, result)
        yield Paragraph(Msg("fleet.characteristic_lead", figure=Ref(figure.key)))
        yield figure


def _risks(risks: SamplingRisks, plan: SamplingPlan, search: PlanSearch) -> Iterator[Block]:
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


def plan_cells(plan: SamplingPlan) -> list[Phrase]:
    meets = Msg("fleet.meets" if plan.meets_risks else "fleet.fails")
    return [plan.sample, plan.accept, percent(plan.false_alarm_risk), percent(plan.miss_risk), meets]

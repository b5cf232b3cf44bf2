"""Appendix: why this sample is taken."""

from collections.abc import Iterator

from reportgen.description.models import SamplingRisks
from reportgen.document.blocks import Block, Column, Paragraph, Row, Table
from reportgen.document.fleet.phrases import given_percent
from reportgen.document.printing import yes_or_no
from reportgen.language import Join, Msg, percent
from reportgen.methods.fleet import FleetResult
from reportgen.methods.fleet.assessment import plan_to_use


def risk_blocks(risks: SamplingRisks, result: FleetResult) -> Iterator[Block]:
    search, smallest, used = result.plan_search, result.plan, plan_to_use(result)
    if not (search and smallest):
        return
    limits = Msg(
        "fleet.risk_limits",
        good=given_percent(risks.good_share),
        good_units=search.good_units,
        bad=given_percent(risks.bad_share),
        bad_units=search.bad_units,
        alpha=given_percent(risks.false_alarm_risk),
        beta=given_percent(risks.miss_risk),
    )
    own = search.given if search.given != smallest else None
    choice = Msg("fleet.plan_is_smallest" if used == smallest else "fleet.given_stands")
    yield Paragraph(Join([limits, choice], " "))
    plans = [(Msg("fleet.row_smaller"), each) for each in search.candidates if used == smallest and each != smallest]
    plans += [(Msg("fleet.row_plan"), smallest), *([(Msg("fleet.row_given"), own)] if own else [])]
    rows = [
        Row(
            [
                name,
                it.sample,
                it.accept,
                percent(it.false_alarm_risk),
                percent(it.miss_risk),
                yes_or_no(it.meets_risks),
            ],
            "chosen" if it == used else "",
        )
        for name, it in plans
    ]
    columns = [
        Column(Msg("fleet.column_plan"), "left"),
        *(Column(Msg(f"fleet.column_{name}")) for name in ("sample", "accept", "false_alarm", "miss")),
        Column(Msg("fleet.column_meets"), "center"),
    ]
    yield Table("fleet-risks", Msg("fleet.risks_caption"), columns, rows)

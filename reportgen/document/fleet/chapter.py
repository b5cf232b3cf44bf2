"""What to do about the fleet."""

from collections.abc import Iterator

from reportgen.description.models import Fleet
from reportgen.document.blocks import Block, Notice, Paragraph, Section
from reportgen.document.fleet.phrases import bound_statement, chance_to_pass, given_percent, is_unproven, sample_order
from reportgen.document.fleet.summary import source_of_sample
from reportgen.language import Join, Link, Msg, Num, Phrase, given, percent
from reportgen.language.units import duration
from reportgen.methods.fleet import FleetResult, sample_to_take
from reportgen.methods.fleet.assessment import no_plan_reason, plan_to_use


def chapter(fleet: Fleet, result: FleetResult) -> Section:
    blocks = [*_sampling(fleet, result), *_outcome(result), *_monitoring(fleet, result)]
    return Section("fleet", Msg("fleet.title"), blocks)


def _sampling(fleet: Fleet, result: FleetResult) -> Iterator[Block]:
    taken, search = sample_to_take(fleet, result.plan, result.plan_search), result.plan_search
    if search and result.plan is None:
        yield Notice("unmet", no_plan_reason(fleet, search))
    if not (taken and fleet.size):
        return
    yield Notice("decision", sample_order(fleet.size, *taken, source_of_sample(result)))
    said: list[Phrase] = [Msg("fleet.how_to_sample" if taken[0] < fleet.size else "fleet.how_to_check_all")]
    if search and search.given and not search.given.meets_risks:
        said.append(Msg("fleet.given_fails", sample=search.given.sample, accept=search.given.accept))
    if fleet.plan and (plan := plan_to_use(result)):
        alpha, beta = (
            Link("fleet-false-alarm", percent(plan.false_alarm_risk)),
            Link("fleet-miss", percent(plan.miss_risk)),
        )
        good, bad = given_percent(fleet.plan.good_share), given_percent(fleet.plan.bad_share)
        said.append(Msg("fleet.risks_are", good=good, alpha=alpha, bad=bad, beta=beta))
    else:
        said += chance_to_pass(fleet, result, taken)
    yield Paragraph(Join(said, " "))


def _outcome(result: FleetResult) -> Iterator[Block]:
    bound = result.upper_bound
    if bound is None:
        return
    said = [bound_statement(bound)]
    if bound.accept is not None and not bound.accepted:
        yield Notice("unmet", Join([*said, Msg("fleet.verdict_rejected", accept=bound.accept)], " "))
        return
    if bound.accepted:
        said.append(Msg("fleet.verdict_unproven" if is_unproven(result) else "fleet.verdict_accepted"))
    yield Notice("decision", Join(said, " "))


def _monitoring(fleet: Fleet, result: FleetResult) -> Iterator[Block]:
    said: list[Phrase] = []
    if (timing := result.timeliness) and fleet.required_availability is not None:
        required = given(fleet.required_availability)
        if timing.working_interval_h is None:
            steady = Link("fleet-steady", Num(timing.steady_availability))
            yield Notice("decision", Msg("fleet.no_limit", steady=steady, required=required))
        else:
            interval = Link("fleet-interval", duration(timing.working_interval_h))
            yield Notice("decision", Msg("fleet.interval_order", interval=interval))
            said.append(Msg("fleet.report_holds", required=required))
    if result.completeness is not None and fleet.size is not None and fleet.monitored is not None:
        share, rest = Link("fleet-completeness", percent(result.completeness)), fleet.size - fleet.monitored
        said.append(Msg("fleet.completeness", monitored=fleet.monitored, size=fleet.size, share=share))
        said += [Msg("fleet.unmonitored", rest=rest)] if rest else []
    if said:
        yield Paragraph(Join(said, " "))

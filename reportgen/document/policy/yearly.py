"""A year's services and renewals of parts, whose cost the schedule's labour and materials do not hold."""

from collections.abc import Iterator

from reportgen.description.equipment.clocks import HOURS_A_YEAR
from reportgen.document.blocks import Block
from reportgen.document.policy.estimates import services_cost
from reportgen.document.policy.variables import SIMULATED, step, var, worked
from reportgen.document.policy.view import PolicyView
from reportgen.language import Link, Msg, Num, Phrase


def _applies(view: PolicyView) -> bool:
    return bool(view.results.programme and view.results.policy and view.ordered.totals.services)


def _count(view: PolicyView) -> Num:
    return Num(HOURS_A_YEAR * view.ordered.totals.services / view.ordered.totals.time_h, digits=2)


def _cost(view: PolicyView) -> Num:
    return Num(HOURS_A_YEAR * view.ordered.totals.services_cost / view.ordered.totals.time_h, view.money, 3)


def renewals_a_year(view: PolicyView) -> Phrase | None:
    if not _applies(view):
        return None
    count = Link(worked("yearly_services").key, _count(view))
    if not view.ordered.totals.services_cost:
        return Msg("policy_parts.yearly", count=count)
    return Msg("policy_parts.yearly_priced", count=count, cost=Link(worked("yearly_cost").key, _cost(view)))


def steps(view: PolicyView) -> Iterator[Block]:
    if not _applies(view):
        return
    totals = view.ordered.totals
    time = var("T_Σ", totals.time_h, "total_time", worked("time"))
    services = var("S", totals.services, "all_services", SIMULATED)
    yield step("yearly_services", "N_y", HOURS_A_YEAR * services / time, _count(view))
    if totals.services_cost:
        cost = services_cost(view)
        yield step("yearly_cost", "C_y", HOURS_A_YEAR * cost / time, _cost(view))

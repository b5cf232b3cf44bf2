"""The policy as it is simulated: its own elements or the parts of the tree, with every time in calendar hours."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any

from reportgen.description.equipment import Clocks, EquipmentTree, TreePart
from reportgen.description.equipment.precautions import Precautions
from reportgen.description.models import Element, Life, Policy
from reportgen.language import Msg
from reportgen.methods.cycles import Cycle
from reportgen.methods.lives.elements import fitted_life
from reportgen.methods.policy.parts_on_calendar import PartsOnCalendar
from reportgen.methods.policy.plans import whole_periods
from reportgen.methods.policy.timetable import Timetable
from reportgen.methods.results import Inputs, Results
from reportgen.methods.upkeep import PartSchedule
from reportgen.problems import InputError, Problem

# A policy's month is 720 h and a service's 730 h, so two intervals that read alike differ by up to this share.
_MONTHS_DIFFER = 0.015


@dataclass(frozen=True)
class Setup:
    """`policy` has an element for each of the `parts` that can fail. Their lives and losses there are as typed."""

    policy: Policy
    parts: Mapping[str, TreePart]
    of_parts: bool
    timetable: Timetable
    # By redundant part, the share of its failures that stop the equipment, and so cause the `failure_loss`.
    outage_shares: Mapping[str, float]
    # For those that are inspected, the loss that a failure would cause on average if they were not.
    idle_losses: Mapping[str, float]

    def is_fitted(self, id: str) -> bool:
        life = self.parts[id].life
        return life is not None and life.is_fitted

    def placed(self, problem: Problem) -> Problem:
        """The problem with the field that an element was really typed in."""
        match problem.field:
            case ("policy", "elements", int(position), *rest):
                part = self.parts[self.policy.elements[position].id]
                return replace(problem, field=(*part.path, *rest) if part.life else part.path)
        return problem


def setup_of(inputs: Inputs | Results) -> Setup:
    policy, clocks = inputs.description.policy, Clocks.of(inputs.description)
    assert policy is not None
    timetable = Timetable.of(inputs.description, inputs.services, policy.service)
    maintained = EquipmentTree(inputs.description).maintained
    # A rate of zero leaves nothing to simulate.
    lives = {id: life for id, part in maintained.parts.items() if (life := _calendar_life(part, inputs, clocks))}
    parts = {id: maintained.parts[id] for id in lives}
    if not parts:
        raise InputError([Problem("error", Msg("policy_parts.nothing_fails"), ("policy",))])
    horizon_h, interval_h = clocks.calendar(("policy", "horizon"), policy.horizon), _interval(policy, clocks, timetable)
    on_calendar = PartsOnCalendar(inputs, parts, lives)
    timetable = replace(timetable, replacements=on_calendar.replacements)
    stated = PartSchedule(
        inspections=_visits(interval_h, horizon_h, timetable), degradation=policy.degradation, horizon_h=horizon_h
    )
    unserviced = dict(on_calendar.unserviced_shares())
    shares = unserviced | dict(on_calendar.shares_under(stated, policy.optimize is not None))
    inspected = (id for id in shares if parts[id].level and stated.inspections and not policy.optimize)
    idle_losses = {id: parts[id].failure_loss * unserviced.get(id, 1) for id in inspected}
    changes: dict[str, Any] = {
        "elements": tuple(_element(part, lives[id], shares.get(id, 1)) for id, part in parts.items()),
        "horizon": horizon_h,
        "interval": interval_h,
    }
    if search := policy.optimize:
        timetable = replace(timetable, barred=_barred(inputs, parts.values(), timetable))
        path = ("policy", "optimize")
        intervals = tuple(clocks.calendar((*path, "intervals", n), time) for n, time in enumerate(search.intervals))
        min_mtbf = search.min_mtbf and clocks.calendar((*path, "min_mtbf"), search.min_mtbf)
        changes["optimize"] = search.model_copy(update={"intervals": intervals, "min_mtbf": min_mtbf})
    return Setup(policy.model_copy(update=changes), parts, not maintained.is_own, timetable, shares, idle_losses)


def _barred(inputs: Inputs | Results, parts: Iterable[TreePart], timetable: Timetable) -> tuple[str, ...]:
    """The services that lack the precautions of some check which the search might move there."""
    description = inputs.description
    if not inputs.services or not description.policy:
        return ()
    tree, precautions, checked = EquipmentTree(description), Precautions(description), inputs.services.to_check()
    moved = [
        tree.subsystems[id] for id in tree.with_prerequisites(it.subsystem for it in parts if it.level and it.subsystem)
    ]
    # To name the service for the inspections is to allow them there, unless a subsystem names its own.
    named = description.policy.service
    homes = [(each, each.service or named or next(iter(checked.get(each.id, ())), None)) for each in moved]
    return tuple(id for id in timetable.services if not all(precautions.may_move(*each, id) for each in homes))


def _interval(policy: Policy, clocks: Clocks, timetable: Timetable) -> float | None:
    if policy.service:
        return timetable.services[policy.service]
    if policy.interval is None:
        return None
    interval = clocks.calendar(("policy", "interval"), policy.interval)
    if clocks.is_calendar(("policy", "interval")):
        for service_h in sorted(timetable.services.values(), reverse=True):
            nearest = round(interval / service_h) * service_h
            if abs(nearest / interval - 1) < _MONTHS_DIFFER:
                return nearest
    return interval


def _visits(interval_h: float | None, horizon_h: float, timetable: Timetable) -> Cycle | None:
    """The stated inspections as they will really be done."""
    real_h = interval_h and timetable.real_period(interval_h)
    return timetable.visits(real_h) or Cycle.regular(real_h) if real_h and whole_periods(horizon_h, real_h) else None


def _calendar_life(part: TreePart, inputs: Inputs | Results, clocks: Clocks) -> Life | None:
    if part.life:
        return clocks.calendar_life((*part.path, "life"), fitted_life(part.life, inputs.lives.get(part.id)))
    rate = inputs.tree.parts.get(part.id) if inputs.tree else None
    return rate.calendar_life if rate else None


def _element(part: TreePart, life: Life, outage_share: float) -> Element:
    fields: dict[str, Any] = {name: getattr(part, name) for name in Element.model_fields}
    fields |= {"life": life, "failure_loss": part.failure_loss * outage_share}
    return Element.model_construct(**fields)

"""The policy as it is simulated: its own elements or the parts of the tree, with every time in calendar hours."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

from reportgen.description.equipment import Clocks, EquipmentTree, TreePart
from reportgen.description.equipment.precautions import Precautions
from reportgen.description.models import Element, Life, Policy
from reportgen.language import Msg
from reportgen.methods.cycles import Cycle
from reportgen.methods.distributions import law_of
from reportgen.methods.lives.elements import fitted_life
from reportgen.methods.outages import FailurePattern, outage_share
from reportgen.methods.policy.timetable import Timetable
from reportgen.methods.results import Inputs, Results
from reportgen.methods.upkeep import PartSchedule, gaps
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
    shares = dict(_outage_shares(inputs, parts, lives))
    if not maintained.is_own:
        timetable = replace(timetable, replacements=dict(_replacements(inputs, parts, lives)))
    if not parts:
        raise InputError([Problem("error", Msg("policy_parts.nothing_fails"), ("policy",))])
    changes: dict[str, Any] = {
        "elements": tuple(_element(part, lives[id], shares.get(id, 1)) for id, part in parts.items()),
        "horizon": clocks.calendar(("policy", "horizon"), policy.horizon),
        "interval": _interval(policy, clocks, timetable),
    }
    if search := policy.optimize:
        timetable = replace(timetable, barred=_barred(inputs, parts.values(), timetable))
        path = ("policy", "optimize")
        intervals = tuple(clocks.calendar((*path, "intervals", n), time) for n, time in enumerate(search.intervals))
        min_mtbf = search.min_mtbf and clocks.calendar((*path, "min_mtbf"), search.min_mtbf)
        changes["optimize"] = search.model_copy(update={"intervals": intervals, "min_mtbf": min_mtbf})
    return Setup(policy.model_copy(update=changes), parts, not maintained.is_own, timetable, shares)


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


def _calendar_life(part: TreePart, inputs: Inputs | Results, clocks: Clocks) -> Life | None:
    if part.life:
        return clocks.calendar_life((*part.path, "life"), fitted_life(part.life, inputs.lives.get(part.id)))
    rate = inputs.tree.parts.get(part.id) if inputs.tree else None
    return rate.calendar_life if rate else None


def _element(part: TreePart, life: Life, outage_share: float) -> Element:
    fields: dict[str, Any] = {name: getattr(part, name) for name in Element.model_fields}
    fields |= {"life": life, "failure_loss": part.failure_loss * outage_share}
    return Element.model_construct(**fields)


def _outage_shares(
    inputs: Inputs | Results, parts: Mapping[str, TreePart], lives: Mapping[str, Life]
) -> Iterator[tuple[str, float]]:
    """From the unserviced life. A spare unit whose failure no check would find spares the equipment nothing."""
    services, asked = inputs.services, inputs.description.availability
    checked = services.check_cycles() if services else {}
    for id, part in parts.items():
        cycle = checked.get(part.subsystem or "") if part.hidden else None
        if part.needed < part.count and part.failure_loss and (cycle or part.shows != "at_check"):
            pattern = FailurePattern(part.shows, law_of(lives[id]).mean, gaps(PartSchedule(cycle).dated().looks_h))
            restore_h = (asked.delay if asked and part.shows != "at_check" else 0) + (part.repair_time or 0) / 60
            yield id, outage_share(pattern, part.count, part.needed, restore_h)


def _replacements(
    inputs: Inputs | Results, parts: Mapping[str, TreePart], lives: Mapping[str, Life]
) -> Iterator[tuple[str, Cycle]]:
    """When tasks replace each part. That changes nothing for a constant rate."""
    description = inputs.description
    if not any(task.replaces for task in description.tasks):
        return
    from reportgen.methods.programme import calculate
    from reportgen.methods.units.schedules import PartSchedules

    schedules = PartSchedules(description, calculate(description, inputs.services, (), None).operations)
    for id, part in parts.items():
        if lives[id].distribution != "exponential" and (cycle := schedules.without_policy(part).replacements):
            yield id, cycle

"""The policy as it is simulated: its own elements or the parts of the tree, with every time in calendar hours."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from reportgen.description.equipment import Clocks, EquipmentTree, TreePart
from reportgen.description.models import Element, Life, Policy
from reportgen.language import Msg
from reportgen.methods.distributions import law_of
from reportgen.methods.downtime import search_of
from reportgen.methods.lives.elements import fitted_life
from reportgen.methods.policy.timetable import Timetable
from reportgen.methods.redundancy import outage_share
from reportgen.methods.results import Inputs, Results
from reportgen.problems import FieldPath, InputError, Problem

# A policy's month is 720 h and a service's 730 h, so two intervals that read alike differ by up to this share.
_MONTHS_DIFFER = 0.015


@dataclass(frozen=True)
class LifeSource:
    """Where an element comes from. `life` and `failure_loss` are as typed; a part given by a rate has no life."""

    path: FieldPath
    life: Life | None
    failure_loss: float
    # False for a subsystem or its remainder, which cannot be given costs.
    has_fields: bool = True
    # The share of a redundant unit's failures that stop the equipment, and so cause the `failure_loss`.
    outage_share: float | None = None


@dataclass(frozen=True)
class Setup:
    policy: Policy
    sources: Mapping[str, LifeSource]
    of_parts: bool = False
    timetable: Timetable = field(default_factory=Timetable)

    def is_fitted(self, id: str) -> bool:
        life = self.sources[id].life
        return life is not None and life.is_fitted

    def placed(self, problem: Problem) -> Problem:
        """The problem with the field that an element was really typed in."""
        match problem.field:
            case ("policy", "elements", int(position), *rest):
                source = self.sources[self.policy.elements[position].id]
                return replace(problem, field=(*source.path, *rest) if source.life else source.path)
        return problem


def setup_of(inputs: Inputs | Results) -> Setup:
    policy, clocks = inputs.description.policy, Clocks.of(inputs.description)
    assert policy is not None
    services = inputs.services.services if inputs.services else {}
    timetable = Timetable({id: plan.interval_h for id, plan in services.items()})
    pairs = list(_own_elements(policy, inputs, clocks) if policy.elements else _parts(inputs))
    if not pairs:
        raise InputError([Problem("error", Msg("policy_parts.nothing_fails"), ("policy",))])
    changes: dict[str, Any] = {
        "elements": tuple(element for element, _ in pairs),
        "horizon": clocks.calendar(("policy", "horizon"), policy.horizon),
        "interval": _interval(policy, clocks, timetable),
    }
    if search := policy.optimize:
        path = ("policy", "optimize")
        intervals = tuple(clocks.calendar((*path, "intervals", n), time) for n, time in enumerate(search.intervals))
        min_mtbf = search.min_mtbf and clocks.calendar((*path, "min_mtbf"), search.min_mtbf)
        changes["optimize"] = search.model_copy(update={"intervals": intervals, "min_mtbf": min_mtbf})
    sources = {element.id: source for element, source in pairs}
    return Setup(policy.model_copy(update=changes), sources, not policy.elements, timetable)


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


def _own_elements(policy: Policy, inputs: Inputs | Results, clocks: Clocks) -> Iterator[tuple[Element, LifeSource]]:
    for position, element in enumerate(policy.elements):
        path = ("policy", "elements", position)
        life = clocks.calendar_life((*path, "life"), fitted_life(element.life, inputs.lives.get(element.id)))
        yield element.model_copy(update={"life": life}), LifeSource(path, element.life, element.failure_loss)


def _parts(inputs: Inputs | Results) -> Iterator[tuple[Element, LifeSource]]:
    assert inputs.tree is not None
    parts = EquipmentTree(inputs.description).parts
    services = inputs.services
    checked_every = (
        {id: services.services[by].interval_h for id, by in services.first_to_check().items()} if services else {}
    )
    for id, rate in inputs.tree.parts.items():
        part, life = parts[id], rate.calendar_life
        # A rate of zero leaves nothing to simulate.
        if life is None:
            continue
        share = _outage_share(inputs, part, life, checked_every.get(part.subsystem))
        fields: dict[str, Any] = {name: getattr(part, name) for name in Element.model_fields}
        fields["life"] = life
        if share is not None:
            fields["failure_loss"] *= share
        yield (
            Element.model_construct(**fields),
            LifeSource(part.path, part.life, part.failure_loss, part.kind == "listed", share),
        )


def _outage_share(inputs: Inputs | Results, part: TreePart, life: Life, checked_every_h: float | None) -> float | None:
    """From the unserviced life. A spare unit whose failure no check would find spares the equipment nothing."""
    if part.needed == part.count or not part.failure_loss or (part.hidden and checked_every_h is None):
        return None
    delay_h = inputs.description.availability.delay if inputs.description.availability else 0
    downtime_h = search_of(inputs.isolation, inputs.crew).downtime_h(delay_h, part.repair_time or 0)
    return outage_share(
        part.count, part.needed, law_of(life).mean, downtime_h, checked_every_h if part.hidden else None
    )

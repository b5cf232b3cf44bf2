"""Every part of the equipment under the programme and the policy."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache

from reportgen.description.equipment import Clocks, EquipmentTree, TreePart
from reportgen.methods.distributions import Distribution, law_of, stretched
from reportgen.methods.policy.ordered import AdoptedPolicy
from reportgen.methods.programme import Operation, work_without_services
from reportgen.methods.results import Inputs, Results
from reportgen.methods.services.plan import order_of_checks
from reportgen.methods.standby import Standby
from reportgen.methods.units.schedules import PartSchedules
from reportgen.methods.units.unit import EventRates, Unit, UnitPlan, unit_of

_SEED = 1
_DRAWS_SOLVED = 40
# With fewer failures than this in all its runs, a simulated rate is less sure than the numerical solution.
_FEW_SIMULATED = 1000
# Within the horizon a young part fails less often than this share of its rate in the long run.
_YOUNG = 2 / 3
# A part that hardly ever calls anyone out keeps its place on a chart, with this share of its rate.
LEAST_WEIGHT = 1e-3


@dataclass(frozen=True)
class Units:
    """By id, the parts that can fail."""

    plans: dict[str, UnitPlan]
    parts: dict[str, Unit]
    # For a fitted life, equally likely rates. One index is one draw for all the parts.
    draws: dict[str, tuple[EventRates, ...]]
    # The weights on the charts, per operating hour, of the parts whose call-outs the plan changes.
    weights: dict[str, float]
    # The parts that fail seldom only because the policy's horizon ends before they wear out.
    young: tuple[str, ...]
    operations: tuple[Operation, ...]


def adopted_for_parts(inputs: Inputs | Results) -> AdoptedPolicy | None:
    """A policy that lists its own elements says nothing of the parts, even of one that has the same id."""
    policy = inputs.description.policy
    return inputs.policy.ordered if inputs.policy and policy and not policy.elements else None


def calculate(inputs: Inputs) -> Units:
    assert inputs.tree is not None
    description, policy = inputs.description, adopted_for_parts(inputs)
    tree, clocks = EquipmentTree(description), Clocks.of(description)
    if inputs.programme:
        operations = inputs.programme.operations
    else:
        operations = work_without_services(description, order_of_checks(description, inputs.sequence), policy)
    schedules, plans = PartSchedules(description, operations), {}
    for id, rate in inputs.tree.parts.items():
        if rate.calendar_life is None:
            continue
        part = tree.parts[id]
        plan = UnitPlan(
            part, law_of(rate.calendar_life), schedules.without_policy(part), _standby(inputs, clocks, part)
        )
        if inputs.policy and policy and part.life:
            horizon_h = inputs.policy.horizon_h
            schedule = schedules.under(policy, horizon_h, part)
            plan = replace(plan, schedule=schedule, simulated=_simulated(policy, horizon_h, part))
        plans[id] = plan
    units = {id: unit_of(plan) for id, plan in plans.items()}
    fitted = (plan for plan in plans.values() if plan.part.life and plan.part.life.is_fitted)
    draws = {plan.part.id: _draws(inputs, clocks, plan) for plan in fitted}
    has_charts = description.isolation and not description.isolation.faults
    weights = dict(_weights(plans, units, clocks.usage)) if has_charts and (operations or policy) else {}
    return Units(plans, units, draws, weights, tuple(_young(inputs, plans)), operations)


def _standby(inputs: Inputs, clocks: Clocks, part: TreePart) -> Standby | None:
    if not inputs.description.equipment.standby or clocks.usage == 1:
        return None
    period_h = 1 / clocks.paces["starts"]
    return Standby(period_h * clocks.usage, period_h, clocks.ages_at_rest(part.path))


def _simulated(policy: AdoptedPolicy, horizon_h: float, part: TreePart) -> EventRates | None:
    """None leaves the rates to be solved."""
    unit, seen = policy.units[part.id], policy.elements[part.id].total_failures
    services = 0.0 if policy.strategy == "calendar" else unit.services_per_h + unit.renewals_per_h
    if seen >= _FEW_SIMULATED or not unit.wears_out:
        return EventRates(1 / unit.mtbf_h, services)
    if policy.check:
        return EventRates(policy.check.elements[part.id].failures / (part.count * horizon_h), services)
    return EventRates(1 / unit.mtbf_h, services) if policy.strategy == "age" and not policy.occasion else None


def _draws(inputs: Inputs, clocks: Clocks, plan: UnitPlan) -> tuple[EventRates, ...]:
    from reportgen.methods.lives import draw_laws

    part, policy = plan.part, adopted_for_parts(inputs)
    assert part.life is not None
    if policy and policy.with_fit_uncertainty:
        drawn = policy.with_fit_uncertainty.elements[part.id]
        return tuple(map(EventRates, drawn.failures_per_h, drawn.services_per_h))

    @cache
    def rates(law: Distribution) -> EventRates:
        life = stretched(law, clocks.calendar((*part.path, "life"), 1.0))
        is_replaced = plan.schedule.replacements is not None
        return EventRates(1 / (unit_of(replace(plan, life=life)).mtbf_h if is_replaced else life.mean), 0.0)

    distinct = _DRAWS_SOLVED if plan.schedule.replacements else None
    return tuple(map(rates, draw_laws(part.life, inputs.lives[part.id], _SEED, distinct=distinct)))


def _weights(plans: dict[str, UnitPlan], units: dict[str, Unit], usage: float) -> Iterator[tuple[str, float]]:
    for id, unit in units.items():
        rate = 1 / plans[id].life.mean
        if abs(unit.call_outs_per_h / rate - 1) > 1e-9:
            yield id, plans[id].part.count * max(unit.call_outs_per_h, LEAST_WEIGHT * rate) / usage


def _young(inputs: Inputs, plans: dict[str, UnitPlan]) -> Iterator[str]:
    if not (inputs.policy and adopted_for_parts(inputs)):
        return
    for id, model in inputs.policy.elements.items():
        in_the_long_run = plans[id].part.count * inputs.policy.horizon_h / model.mean_h
        is_few = inputs.policy.no_maintenance.elements[id].failures < _YOUNG * in_the_long_run
        replaced = plans[id].schedule.replacements
        if model.wears_out and is_few and not (replaced and replaced.count(inputs.policy.horizon_h)):
            yield id

"""How often one unit of each part fails and is replaced, under the ordered policy if that covers the parts."""

from dataclasses import dataclass
from typing import Literal

from reportgen.description.equipment import Clocks, EquipmentTree, TreePart
from reportgen.methods.lives import draw_laws
from reportgen.methods.policy.ordered import AdoptedPolicy
from reportgen.methods.results import Inputs

# `bound`: the simulation saw no failure, so the MTBF is its lower bound.
Basis = Literal["life", "policy", "bound"]
_SEED = 1
# Within the horizon a young part fails less often than this share of its rate in the long run.
_YOUNG = 2 / 3


@dataclass(frozen=True)
class UnitFailures:
    """Per calendar hour. `services_per_h` are on condition.

    For a fitted life, `draws` holds equally likely pairs of the two rates; one index is one draw for all parts.
    """

    basis: Basis
    failures_per_h: float
    services_per_h: float = 0
    draws: tuple[tuple[float, float], ...] = ()


def ordered_for_parts(inputs: Inputs) -> AdoptedPolicy | None:
    """A policy that lists its own elements says nothing of the parts, even of one that has the same id."""
    policy = inputs.description.policy
    return inputs.policy.ordered if inputs.policy and policy and not policy.elements else None


def unit_failures(inputs: Inputs, tree: EquipmentTree) -> dict[str, UnitFailures]:
    """By part. The section must need `lives`, `tree` and `policy`."""
    assert inputs.tree is not None
    ordered, clocks = ordered_for_parts(inputs), Clocks.of(inputs.description)
    found = {}
    for id, rate in inputs.tree.parts.items():
        part = tree.parts[id]
        if ordered and part.life and id in ordered.units:
            found[id] = _under_policy(id, ordered)
        else:
            failures = (rate.unit_rate_per_h or 0) * clocks.usage
            found[id] = UnitFailures("life", failures, draws=_draws(part, inputs, clocks))
    return found


def young_parts(inputs: Inputs) -> tuple[str, ...]:
    """The parts whose rates under the policy are low because its horizon ends before they wear out."""
    if not (inputs.policy and ordered_for_parts(inputs)):
        return ()
    policy, parts, young = inputs.policy, EquipmentTree(inputs.description).parts, []
    for id, model in policy.elements.items():
        in_the_long_run = parts[id].count * policy.horizon_h / model.mean_h
        if model.wears_out and policy.no_maintenance.elements[id].failures < _YOUNG * in_the_long_run:
            young.append(id)
    return tuple(young)


def _under_policy(id: str, ordered: AdoptedPolicy) -> UnitFailures:
    unit, uncertain = ordered.units[id], ordered.with_fit_uncertainty
    drawn = uncertain and uncertain.elements.get(id)
    draws = tuple(zip(drawn.failures_per_h, drawn.services_per_h, strict=True)) if drawn else ()
    if ordered.strategy != "condition":
        draws = tuple((failures, 0.0) for failures, _ in draws)
    return UnitFailures("bound" if unit.is_lower_bound else "policy", 1 / unit.mtbf_h, unit.services_per_h, draws)


def _draws(part: TreePart, inputs: Inputs, clocks: Clocks) -> tuple[tuple[float, float], ...]:
    if not (part.life and part.life.is_fitted):
        return ()
    laws = draw_laws(part.life, inputs.lives[part.id], _SEED)
    return tuple((1 / clocks.calendar((*part.path, "life"), law.mean), 0.0) for law in laws)

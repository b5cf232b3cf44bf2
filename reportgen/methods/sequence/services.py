"""The checks that a service needs for criteria of its own, and their order when there is no sequence."""

from dataclasses import dataclass

import numpy as np

from reportgen.description.equipment import Clocks
from reportgen.description.models import Description, Stop
from reportgen.methods.rates import TreeResult
from reportgen.methods.sequence import plans
from reportgen.methods.sequence.calculation import settings
from reportgen.methods.sequence.choice import SelectionRule
from reportgen.methods.sequence.inputs import read_inputs
from reportgen.methods.sequence.precedence import read_precedence, turns
from reportgen.methods.sequence.ranking import exponents
from reportgen.methods.sequence.results import Basis, Criterion, Doubt, StopPoint
from reportgen.methods.sequence.stopping import basis_of, in_operating_hours
from reportgen.methods.sequence.thin import doubt
from reportgen.problems import FieldPath


@dataclass(frozen=True)
class OwnStop:
    """`checks` are in order, with the mandatory ones and every prerequisite. The rest is as in `SequenceResult`."""

    checks: tuple[str, ...]
    stop: StopPoint
    criteria: tuple[Criterion, ...]
    basis: Basis
    reliability_over_h: float
    doubt: Doubt | None


def checks_for(description: Description, tree: TreeResult, stop: Stop, path: FieldPath) -> OwnStop:
    """The sequence's method, stopped by the criteria at `path`. With `shortest`, the shortest set for those."""
    sequence, inputs = settings(description), read_inputs(description, tree)
    stop = in_operating_hours(stop, path, Clocks.of(description))
    ids = [subsystem.id for subsystem in description.subsystems]
    rule = SelectionRule(sequence.method, exponents(sequence.method, sequence.weights))
    order, count = rule.choose(inputs, stop)
    plan = plans.plan(ids, inputs, stop, order, count)
    return OwnStop(
        checks=plan.order[:count],
        stop=plan.stop,
        criteria=plans.criteria(inputs, stop, order, plan.stop),
        basis=basis_of(inputs, stop),
        reliability_over_h=plans.reliability_hours(stop),
        doubt=doubt(ids, inputs, rule, stop, np.argsort(order) < count),
    )


def listed_order(description: Description) -> tuple[str, ...]:
    """The order of the file, with each check's prerequisites moved ahead of it. It needs no rates and no times."""
    ids, precedence = [each.id for each in description.subsystems], read_precedence(description.subsystems)
    if precedence is None:
        return tuple(ids)
    alike = np.ones((1, len(ids)))
    turn = turns(precedence, alike, alike, np.zeros(alike.shape, dtype=np.intp))[0]
    return tuple(ids[position] for position in np.argsort(turn, kind="stable"))

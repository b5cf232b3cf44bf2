"""What becomes of the stop when a rate that rests on very few failures is far too high."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np

from reportgen.description.models import Stop
from reportgen.methods.rates.evidence import RateEvidence
from reportgen.methods.sequence.arrays import Flags, Floats
from reportgen.methods.sequence.choice import SelectionRule
from reportgen.methods.sequence.inputs import SequenceInputs
from reportgen.methods.sequence.results import Doubt
from reportgen.methods.sequence.stopping import holds, needs

# Of more thin rates, only the largest are lowered one by one; all are lowered together in any case.
MOST_LOWERED_ALONE = 10
# What is left of a rate whose lower bound is zero, so that the rates still have shares.
_TRACE = 1e-12


def rates_at_bound(inputs: SequenceInputs, records: Iterable[RateEvidence], upper: bool = False) -> Floats:
    """The subsystems' rates with these observed ones at an end of their intervals."""
    rates = inputs.values["failures"].copy()
    for each in records:
        rate = each.observed.rate_per_h
        bound = rate.high if upper else rate.low
        rates[each.position] += each.units * ((bound or 0) - (rate.value or 0))
    return np.maximum(rates, _TRACE * inputs.values["failures"])


def doubt(ids: Sequence[str], inputs: SequenceInputs, rule: SelectionRule, stop: Stop, checked: Flags) -> Doubt | None:
    """Finds the stop again with each thin rate at its lower bound, and with all of them there.

    One early failure gives a high rate, which by itself meets the criteria and so cancels the other checks.
    """
    thin = [each for each in inputs.evidence if each.observed.is_thin and checked[each.position]]
    if not thin or checked.all():
        return None
    thin.sort(key=lambda each: -each.units * (each.observed.rate_per_h.value or 0))
    extra, causes = np.zeros_like(checked), np.zeros_like(checked)
    for records in [[each] for each in thin[:MOST_LOWERED_ALONE]] + ([thin] if len(thin) > 1 else []):
        lowered = replace(inputs, values={**inputs.values, "failures": rates_at_bound(inputs, records)})
        if needs(lowered, stop) and holds(lowered, stop, checked):
            continue
        order, count = rule.choose(lowered, stop)
        more = np.isin(np.arange(len(ids)), order[:count]) & ~checked
        if (more & ~extra).any() or (len(records) == 1 and more.any()):
            causes[[each.position for each in records]] = True
        extra |= more
    if not extra.any():
        return None
    order, _ = rule.choose(inputs, stop)
    return Doubt(tuple(ids[at] for at in order if causes[at]), tuple(ids[at] for at in order if extra[at]))

"""An order with its running totals and its stopping point."""

import math
from collections.abc import Sequence
from typing import Literal

import numpy as np

from reportgen.description.models import Stop
from reportgen.methods.sequence.arrays import Ints
from reportgen.methods.sequence.inputs import SequenceInputs
from reportgen.methods.sequence.results import CheckOrder, Criterion, Progress, StopPoint, Unchecked
from reportgen.methods.sequence.stopping import covered_amounts, first_count, most_time, needs, running

# R(n) is given over a month, as in the papers, unless a criterion names a time.
_DEFAULT_HOURS = 720.0


def reliability_hours(stop: Stop) -> float:
    return stop.reliability.over if stop.reliability else _DEFAULT_HOURS


def plan(ids: Sequence[str], inputs: SequenceInputs, stop: Stop, order: Ints, count: int) -> CheckOrder:
    """Whether the first `count` checks meet the criteria is judged here afresh, whoever chose them.

    The mean time to a single fault is Σ p_i·(time elapsed at the end of check i), over the whole order.
    """
    progress = _progress(inputs, stop, order)
    firsts = [int(first_count(need, order)) for need in needs(inputs, stop)]
    met = all(first <= count for first in firsts)
    reason: Literal["criteria", "time_limit", "all"] = "time_limit" if count < len(order) else "all"
    if firsts and met:
        reason = "criteria"
    point = StopPoint(
        **vars(progress[count]), met=met, reason=reason, within_time_limit=progress[count].time_min <= most_time(stop)
    )
    failures = inputs.values["failures"]
    elapsed = np.array([state.time_min for state in progress[1:]])
    mean_time = math.fsum(failures[order] * elapsed) / math.fsum(failures) if inputs.has_shares else None
    return CheckOrder(tuple(ids[position] for position in order), tuple(progress[1:]), point, mean_time)


def _progress(inputs: SequenceInputs, stop: Stop, order: Ints) -> list[Progress]:
    """The states after 0, 1 … all checks."""
    absent = [None] * (len(order) + 1)
    times = running(inputs.values["check_time"], order).tolist()
    rates = running(inputs.values["failures"], order).tolist() if inputs.has_rates else absent
    elements = absent if inputs.elements is None else running(inputs.elements, order).tolist()
    covered = running(covered_amounts(inputs, stop), order).tolist()
    hours = reliability_hours(stop)
    return [
        Progress(
            count=count,
            time_min=time,
            coverage=covered[count] / covered[-1],
            coverage_failures=None if rate is None else rate / rates[-1],
            coverage_elements=None if checked is None else checked / elements[-1],
            elements=None if checked is None else round(checked),
            failure_rate_per_h=rate,
            mtbf_h=1 / rate if rate else None,
            reliability=None if rate is None else math.exp(-hours * rate),
        )
        for count, (time, rate, checked) in enumerate(zip(times, rates, elements, strict=True))
    ]


def criteria(inputs: SequenceInputs, stop: Stop, order: Ints, point: StopPoint) -> tuple[Criterion, ...]:
    values = {"coverage": point.coverage, "mtbf": point.mtbf_h, "reliability": point.reliability}
    firsts = ((need, int(first_count(need, order))) for need in needs(inputs, stop))
    return tuple(
        Criterion(
            need.name, need.target, values[need.name], first <= point.count, first if first <= len(order) else None
        )
        for need, first in firsts
    )


def unchecked(ids: Sequence[str], inputs: SequenceInputs, rest: Ints) -> Unchecked | None:
    if not rest.size:
        return None
    failures, elements = inputs.values["failures"], inputs.elements
    return Unchecked(
        count=len(rest),
        failure_share=float(failures[rest].sum() / failures.sum()) if inputs.has_rates else None,
        element_share=None if elements is None else float(elements[rest].sum() / elements.sum()),
        weakest=ids[rest[np.argmax(failures[rest])]],
    )

"""What the policy's figures leave open, and would mislead without."""

import math
from collections.abc import Iterator

from reportgen.description.models import Element
from reportgen.document.policy.phrases import figure, names
from reportgen.document.policy.view import PolicyView
from reportgen.language import Join, Msg, Num, Phrase, percent
from reportgen.language.units import HOURS

# An MTBF this many times the long-run one owes most of its size to the equipment being new.
_NEW_EQUIPMENT = 1.5
_DOMINANT_SHARE = 0.7
_HARDLY_ANY_SERVICES = 0.05


def hardly_wearing(view: PolicyView) -> list[Element]:
    """The serviced elements whose gain rests on the wear model alone."""
    inspected = view.serviced(view.ordered) if view.ordered.strategy == "condition" else []
    return [element for element in inspected if view.result.elements[element.id].hardly_wears]


def serviced_without_parts(view: PolicyView) -> list[Element]:
    return [element for element in view.serviced(view.ordered) if not element.replace_probability]


def long_run_mtbf(view: PolicyView) -> float | None:
    """1/Σ(count/mean) without maintenance, when the MTBF over the horizon is far above it."""
    rate = math.fsum(element.count / view.result.elements[element.id].mean_h for element in view.policy.elements)
    within_horizon = view.result.no_maintenance.mtbf_h
    return 1 / rate if (within_horizon.value or within_horizon.low or 0) * rate > _NEW_EQUIPMENT else None


def _unpriced(view: PolicyView) -> list[Element]:
    return [element for element in view.policy.elements if not view.result.elements[element.id].cost_per_failure]


def unpriced_share(view: PolicyView) -> float:
    """Of the failures under the adopted plan."""
    failures = math.fsum(view.ordered.elements[element.id].failures for element in _unpriced(view))
    return failures / (view.ordered.failures.value or math.inf)


def notes(view: PolicyView) -> Iterator[Phrase]:
    """Those that could change what the reader does."""
    ordered, result = view.ordered, view.result
    if doubtful := hardly_wearing(view):
        yield Msg("policy.gain_in_doubt", names=names(doubtful))
    yield from _other_wear(view)
    if ordered.strategy == "condition" and (ordered.services.high or 0) < _HARDLY_ANY_SERVICES:
        yield Msg("policy.idle_inspections")
    elif result.search is None and (ordered.cost_per_h.low or 0) > (result.no_maintenance.cost_per_h.high or 0):
        yield Msg("policy.dearer_than_idle")


def scope(view: PolicyView) -> Iterator[Phrase]:
    """What the MTBF and the cost cover."""
    tree, elements = view.results.tree, view.policy.elements
    if not view.setup.of_parts and tree and tree.mtbf_h:
        yield Msg("policy.subsystems_total", mtbf=figure(tree.mtbf_h, HOURS))
    if long_run := long_run_mtbf(view):
        yield Msg("policy.while_new", horizon=view.period(view.policy.horizon), mtbf=figure(long_run, HOURS))
    if view.gives_cost and (unpriced := _unpriced(view)):
        yield Msg("policy.unpriced", names=names(unpriced))
    if view.gives_cost and view.results.programme:
        yield Msg("policy_parts.schedule_apart")
    worst = max(elements, key=lambda element: view.ordered.elements[element.id].failures)
    share = view.ordered.elements[worst.id].failures / (view.ordered.failures.value or math.inf)
    if view.ordered.serviced and worst.id not in view.ordered.serviced and share >= _DOMINANT_SHARE:
        yield Msg("policy.dominant", name=worst.name, share=percent(share, 2))


def _other_wear(view: PolicyView) -> Iterator[Phrase]:
    ordered, other = view.ordered, view.result.ordered_other_wear
    if other and other.mtbf_h.high is not None and other.mtbf_h.high < (ordered.mtbf_h.low or 0):
        own, others = (Num(each.failures_of_serviced, digits=3) for each in (ordered, other))
        sentences = [
            Msg(f"policy.worse_if_{other.degradation}", mtbf=view.mtbf(other)),
            Msg("policy.serviced_failures", own=own, other=others),
        ]
        if view.min_mtbf and ordered.meets_min_mtbf and not other.meets_min_mtbf:
            sentences.append(Msg("policy.then_unmet", required=view.hours(view.min_mtbf)))
        yield Join(sentences, " ")

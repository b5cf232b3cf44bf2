"""Figures and thresholds as the policy's pages print them, and as other chapters quote them."""

import math
from collections.abc import Sequence

from reportgen.description.models import Element
from reportgen.language import Join, Msg, Num, Phrase, given
from reportgen.language.numbers import MOST_DIGITS, NO_BREAK_SPACE
from reportgen.methods.estimate import Estimate
from reportgen.methods.policy import PolicyOutcome

_MOST_NAMED = 5


def figure(value: float, unit: Phrase | None = None) -> Num:
    """Four digits with their trailing zeros, so that a value and its bounds read alike."""
    if not 1e-3 <= value < 1e3:
        return Num(value, unit)
    return Num(value, unit, decimals=3 - math.floor(math.log10(value)))


def bounds(estimate: Estimate) -> Phrase:
    if estimate.high is None:
        return Msg("policy.at_least", bound=figure(estimate.low or 0))
    return Join([figure(estimate.low or 0), figure(estimate.high)], "–")


def span(estimate: Estimate, unit: Phrase | None = None) -> Phrase:
    """A range that rests on few records, to three digits."""
    low = float(f"{estimate.low or 0:.3g}")
    if estimate.high is None:
        return Msg("policy.at_least", bound=Num(low, unit, 3))
    return Msg("policy.span", low=Num(low, digits=3), high=Num(float(f"{estimate.high:.3g}"), unit, 3))


def reading(value: float, unit: Phrase | None = None) -> Num:
    return Num(value, unit, MOST_DIGITS)


def threshold(element: Element, outcome: PolicyOutcome) -> Phrase:
    """What the technician compares a measurement with; the wear itself where no parameter is named."""
    parameter = element.parameter
    if parameter is None:
        return Join([">", given(100 * (outcome.levels[element.id] or 0), "%")], NO_BREAK_SPACE)
    sign = ">" if parameter.limit > parameter.nominal else "<"
    return Join([sign, reading(outcome.readings[element.id], parameter.unit)], NO_BREAK_SPACE)


def measured(element: Element) -> Phrase:
    """What is measured at an inspection."""
    if element.parameter is None:
        return Msg("policy.wear")
    return element.parameter.name or Msg("policy.column_parameter")


def names(elements: Sequence[Element]) -> Phrase:
    """The first few, in quotation marks."""
    listed = Join(Msg("policy.quoted", name=element.name) for element in elements[:_MOST_NAMED])
    rest = len(elements) - _MOST_NAMED
    return Msg("policy.and_more", names=listed, count=rest) if rest > 0 else listed

"""The policy and its result as the pages need them: the cases to show, and the phrases that several pages share."""

import math
from dataclasses import dataclass
from functools import cached_property

from reportgen.description.models import Element, Policy
from reportgen.document.expressions import Expr, Found, Input, Var
from reportgen.document.policy.variables import var
from reportgen.language import Join, Link, Msg, Num, Phrase, Text, given
from reportgen.language.numbers import MOST_DIGITS, NO_BREAK_SPACE
from reportgen.language.units import DAYS, HOURS, MONTHS, YEARS, money, money_per_hour
from reportgen.methods.estimate import Estimate
from reportgen.methods.policy import Outcome, PolicyResult
from reportgen.methods.policy.outcome import Degradation, Strategy

WEAR: dict[Degradation, Msg] = {"linear": Msg("policy.wear_linear"), "wiener": Msg("policy.wear_wiener")}
STRATEGIES: dict[Strategy, Msg] = {
    "none": Msg("policy.strategy_none"),
    "calendar": Msg("policy.strategy_calendar"),
    "age": Msg("policy.strategy_age"),
    "condition": Msg("policy.strategy_condition"),
}
_CALENDAR_UNITS = ((8760, YEARS), (720, MONTHS), (24, DAYS))


@dataclass(frozen=True)
class Case:
    label: Phrase
    outcome: Outcome


@dataclass(frozen=True)
class View:
    policy: Policy
    result: PolicyResult
    currency: Text | None

    @property
    def ordered(self) -> Outcome:
        return self.result.ordered

    @property
    def money(self) -> Phrase:
        return money(self.currency)

    @property
    def per_hour(self) -> Phrase:
        return money_per_hour(self.currency)

    @property
    def min_mtbf(self) -> float | None:
        return self.policy.optimize.min_mtbf if self.policy.optimize else None

    @cached_property
    def has_costs(self) -> bool:
        events = (model.cost_per_failure + model.cost_per_service for model in self.result.elements.values())
        return any(events) or any(case.outcome.totals.cost for case in self.all_cases)

    def serviced(self, outcome: Outcome) -> list[Element]:
        ids = set(outcome.serviced)
        return [element for element in self.policy.elements if element.id in ids]

    @cached_property
    def _positions(self) -> dict[str, int]:
        return {element.id: position for position, element in enumerate(self.policy.elements)}

    def field(self, element: Element, *path: str) -> Input | Expr:
        """Where a value of the element was typed."""
        return Input(("policy", "elements", self._positions[element.id], *path))

    @property
    def horizon(self) -> Var:
        return var("T_e", self.policy.horizon, "horizon", Input(("policy", "horizon")))

    @property
    def interval(self) -> Var:
        """Of the ordered inspections."""
        source = Found("search") if self.result.search else Input(("policy", "interval"))
        return var("T_k", self.ordered.interval_h, "interval", source)

    @property
    def histories(self) -> Var:
        source = Found("simulation") if self.policy.precision else Input(("policy", "iterations"))
        return var("N", self.ordered.histories, "histories", source)

    @cached_property
    def cases(self) -> list[Case]:
        """The ordered policy, and what it is measured against."""
        result, ordered = self.result, self.ordered
        idle = Case(STRATEGIES["none"], result.no_maintenance)
        first = [idle] if ordered.strategy == "none" else []
        adopted = _with_other_wear(Msg("policy.case_ordered"), ordered, result.ordered_other_wear)
        stated = _with_other_wear(Msg("policy.case_given"), result.current, result.current_other_wear)
        serviced = [case for case in (*adopted, *stated) if case.outcome.strategy != "none"]
        return _distinct([*first, *serviced, idle])

    @cached_property
    def all_cases(self) -> list[Case]:
        """Every policy that was estimated, each once."""
        strategies = [Case(STRATEGIES[name], outcome) for name, outcome in (self.result.strategies or {}).items()]
        if self.result.recommended:
            best, other = self.result.recommended, self.result.recommended_other_wear
            strategies += _with_other_wear(STRATEGIES["condition"], best, other)
        return _distinct([*self.cases, *strategies])

    def key_of(self, outcome: Outcome) -> str:
        """Of its row among the simulation's totals."""
        return f"policy-run-{[case.outcome for case in self.all_cases].index(outcome) + 1}"

    def mtbf(self, outcome: Outcome, unit: Phrase | None = HOURS) -> Phrase:
        key = "policy-mtbf" if outcome == self.ordered else self.key_of(outcome)
        estimate = outcome.mtbf_h
        if estimate.value is None:
            return Msg("policy.at_least", bound=Link(key, figure(estimate.low or 0, unit)))
        return Link(key, figure(estimate.value, unit))

    def cost(self, outcome: Outcome, unit: Phrase | None = None) -> Phrase:
        key = "policy-cost" if outcome == self.ordered else self.key_of(outcome)
        return Link(key, figure(outcome.cost_per_h.value or 0, unit))


def _with_other_wear(label: Phrase, outcome: Outcome, other: Outcome | None) -> list[Case]:
    if other is None:
        return [Case(label, outcome)]
    return [Case(Join([label, WEAR[each.degradation]]), each) for each in (outcome, other)]


def _distinct(cases: list[Case]) -> list[Case]:
    outcomes = [case.outcome for case in cases]
    return [case for position, case in enumerate(cases) if outcomes.index(case.outcome) == position]


def figure(value: float, unit: Phrase | None = None) -> Num:
    """Four digits with their trailing zeros, so that a value and its bounds read alike."""
    if not 1e-3 <= value < 1e3:
        return Num(value, unit)
    return Num(value, unit, decimals=3 - math.floor(math.log10(value)))


def bounds(estimate: Estimate) -> Phrase:
    if estimate.high is None:
        return Msg("policy.at_least", bound=figure(estimate.low or 0))
    return Join([figure(estimate.low or 0), figure(estimate.high)], "–")


def period(hours: float, key: str | None = None) -> Phrase:
    """In hours, and beside them in the largest calendar unit that they make a whole number of."""
    exact: Phrase = Link(key, given(hours, HOURS)) if key else given(hours, HOURS)
    for length, unit in _CALENDAR_UNITS:
        if hours % length == 0:
            return Msg("policy.period", hours=exact, calendar=Num(hours // length, unit))
    return exact


def reading(value: float, unit: Phrase | None = None) -> Num:
    return Num(value, unit, MOST_DIGITS)


def threshold(element: Element, outcome: Outcome) -> Phrase:
    """What the technician compares a measurement with; the wear itself where no parameter is named."""
    parameter = element.parameter
    if parameter is None:
        return Join(["≥", given(100 * (outcome.levels[element.id] or 0), "%")], NO_BREAK_SPACE)
    sign = "≥" if parameter.limit > parameter.nominal else "≤"
    return Join([sign, reading(outcome.readings[element.id], parameter.unit)], NO_BREAK_SPACE)

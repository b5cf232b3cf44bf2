"""The elements in the simulation's terms, and the rules by which they are renewed."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Literal, Self

from reportgen.description.models import Element, Policy
from reportgen.methods.cycles import Cycle
from reportgen.methods.distributions import Distribution, Exponential, Weibull, law_of
from reportgen.methods.policy.outcome import Degradation, ElementModel, Strategy
from reportgen.methods.thresholds import TOLERANCE


@dataclass(frozen=True)
class ReplacementRule:
    """When a working unit is renewed. `period_h` is the age, the calendar period or the inspection interval."""

    kind: Literal["none", "calendar", "age", "age_at_service", "linear", "wiener"] = "none"
    period_h: float = math.inf
    level: float = 0.0
    # For `age_at_service`: the time between the services, of which the age is a multiple.
    service_h: float = 0.0
    # The times of the inspections, the calendar renewals or those services, where they are not at equal gaps.
    visits: Cycle | None = None

    @classmethod
    def at_age(cls, age_h: float, service_h: float, visits: Cycle | None = None) -> Self:
        """With services every `service_h`, at the last of them before the unit passes that age."""
        return cls("age_at_service" if service_h else "age", age_h, service_h=service_h, visits=visits)

    def visits_within(self, horizon_h: float) -> int:
        return self.visits.count(horizon_h) if self.visits else whole_periods(horizon_h, self.period_h)


NO_SERVICE = ReplacementRule()
_STRATEGIES: dict[str, Strategy] = {
    "none": "none",
    "calendar": "calendar",
    "age": "age",
    "age_at_service": "age",
    "linear": "condition",
    "wiener": "condition",
}


@dataclass(frozen=True)
class PolicyItem:
    """`count` independent units of one element."""

    id: str
    count: int
    law: Distribution
    level: float | None
    cost_per_failure: float
    cost_per_service: float
    replace_probability: float
    # The readings of a new unit and of a failed one.
    span: tuple[float, float] | None
    # When tasks make every unit new.
    replaced: Cycle | None = None

    @classmethod
    def of(cls, element: Element, replaced: Cycle | None = None) -> Self:
        """A failure costs C₀ + C_r + C_l and a service C_m + p·(C₀ + C_r): Protsenko's costs, with the loss added."""
        renewal = element.part_cost + element.replacement_cost
        return cls(
            element.id,
            element.count,
            law_of(element.life),
            element.level,
            float(renewal + element.failure_loss),
            float(element.service_cost + element.replace_probability * renewal),
            element.replace_probability,
            (element.parameter.nominal, element.parameter.limit) if element.parameter else None,
            replaced,
        )

    @property
    def wears_out(self) -> bool:
        """False when a used unit is at least as good as a new one, so that no service can help."""
        return not (isinstance(self.law, Exponential) or (isinstance(self.law, Weibull) and self.law.shape <= 1))

    @property
    def is_candidate(self) -> bool:
        """Whether the search may service it."""
        return self.level is not None and self.wears_out

    def reading(self, level: float) -> float | None:
        """nominal + level·(limit − nominal), in decimals, so that half way from 0.3 to −0.3 is exactly 0."""
        if self.span is None:
            return None
        nominal, limit, share = (Decimal(repr(number)) for number in (*self.span, level))
        return float(nominal + share * (limit - nominal))

    def model(self) -> ElementModel:
        law = self.law
        scale, shape = (law.scale, law.shape) if isinstance(law, Weibull) else (None, None)
        return ElementModel(
            law.name, law.mean, law.cv, scale, shape, self.wears_out, self.cost_per_failure, self.cost_per_service
        )


@dataclass(frozen=True)
class PolicyCandidate:
    """A rule for each item, all of one strategy."""

    rules: tuple[ReplacementRule, ...]
    degradation: Degradation

    @property
    def _service(self) -> ReplacementRule:
        return next((rule for rule in self.rules if rule != NO_SERVICE), NO_SERVICE)

    @property
    def strategy(self) -> Strategy:
        return _STRATEGIES[self._service.kind]

    @property
    def interval_h(self) -> float | None:
        return self._service.period_h if self.strategy in ("calendar", "condition") else None

    def inspections(self, horizon_h: float) -> int:
        return self._service.visits_within(horizon_h) if self.strategy == "condition" else 0

    def under_other_wear(self) -> Self | None:
        """None when the plan has no inspections, so that the wear model makes no difference."""
        if self.strategy != "condition":
            return None
        other: Degradation = "wiener" if self.degradation == "linear" else "linear"
        rules = tuple(rule if rule == NO_SERVICE else replace(rule, kind=other) for rule in self.rules)
        return replace(self, rules=rules, degradation=other)


def idle_plan(policy: Policy) -> PolicyCandidate:
    """No maintenance: every unit runs until it fails."""
    return PolicyCandidate((NO_SERVICE,) * len(policy.elements), policy.degradation)


def current_plan(policy: Policy, items: Sequence[PolicyItem], visits: Cycle | None = None) -> PolicyCandidate:
    """The description's own interval and levels."""
    if policy.interval is None or not whole_periods(policy.horizon, policy.interval):
        return idle_plan(policy)
    rules = (
        NO_SERVICE
        if item.level is None
        else ReplacementRule(policy.degradation, policy.interval, item.level, visits=visits)
        for item in items
    )
    return PolicyCandidate(tuple(rules), policy.degradation)


def whole_periods(horizon_h: float, period_h: float) -> int:
    """A period that ends with the horizon counts, whatever the rounding of their ratio."""
    return math.floor(horizon_h / period_h * (1 + TOLERANCE))

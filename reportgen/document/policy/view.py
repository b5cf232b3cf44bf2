"""The policy and its result as the pages need them: the cases to show, and the phrases that several pages share."""

from dataclasses import dataclass
from functools import cached_property

from reportgen.description.models import Element, Policy
from reportgen.document.policy.phrases import figure
from reportgen.document.scope import prints_costs
from reportgen.document.study import is_study
from reportgen.language import Join, Link, Msg, Num, Phrase, given
from reportgen.language.units import DAYS, HOURS, MONTHS, YEARS, calendar_hours, money, money_per_hour
from reportgen.methods.policy import AdoptedPolicy, PolicyOutcome, PolicyResult
from reportgen.methods.policy.outcome import Degradation, Strategy
from reportgen.methods.policy.setup import Setup, setup_of
from reportgen.methods.results import Results

WEAR: dict[Degradation, Msg] = {"linear": Msg("policy.wear_linear"), "wiener": Msg("policy.wear_wiener")}
STRATEGIES: dict[Strategy, Msg] = {
    "none": Msg("policy.strategy_none"),
    "calendar": Msg("policy.strategy_calendar"),
    "age": Msg("policy.strategy_age"),
    "condition": Msg("policy.strategy_condition"),
}
# A service's month is 730 h, and any other 720 h.
_CALENDAR_UNITS = ((8760, YEARS), (720, MONTHS), (730, MONTHS), (24, DAYS))
_CONVERTED_DIGITS = 5


@dataclass(frozen=True)
class Case:
    label: Phrase
    outcome: PolicyOutcome


@dataclass(frozen=True)
class PolicyView:
    results: Results

    @cached_property
    def setup(self) -> Setup:
        return setup_of(self.results)

    @property
    def policy(self) -> Policy:
        """As it was simulated."""
        return self.setup.policy

    @property
    def result(self) -> PolicyResult:
        assert self.results.policy
        return self.results.policy

    @property
    def ordered(self) -> AdoptedPolicy:
        return self.result.ordered

    @property
    def usage(self) -> float:
        return self.results.description.equipment.usage or 1

    @property
    def hours_unit(self) -> Msg:
        return calendar_hours(self.usage)

    @cached_property
    def is_study(self) -> bool:
        return is_study(self.results.description, "policy")

    @property
    def gives_cost(self) -> bool:
        """In the body. Beside the cost of a year, the policy's own only compares strategies in the appendix."""
        return self.has_costs and not (self.setup.of_parts and prints_costs(self.results))

    @property
    def gives_stock(self) -> bool:
        """A `spares` section sets the stock itself."""
        return self.results.description.spares is None

    @property
    def money(self) -> Phrase:
        return money(self.results.description.currency)

    @property
    def per_hour(self) -> Phrase:
        return money_per_hour(self.results.description.currency)

    @property
    def min_mtbf(self) -> float | None:
        return self.policy.optimize.min_mtbf if self.policy.optimize else None

    @cached_property
    def has_costs(self) -> bool:
        events = (model.cost_per_failure + model.cost_per_service for model in self.result.elements.values())
        return any(events) or any(case.outcome.totals.cost for case in self.all_cases)

    @property
    def has_failure_costs(self) -> bool:
        return any(model.cost_per_failure for model in self.result.elements.values())

    def serviced(self, outcome: PolicyOutcome) -> list[Element]:
        ids = set(outcome.serviced)
        return [element for element in self.policy.elements if element.id in ids]

    def hours(self, value: float, unit: Phrase | None = HOURS) -> Num:
        """With every digit that was typed, unless it is converted from operating time."""
        return given(value, unit) if self.usage == 1 else Num(value, unit, _CONVERTED_DIGITS)

    def period(self, hours: float, key: str | None = None) -> Phrase:
        """In hours, and beside them in the largest calendar unit that they fill, and in operating time."""
        exact: Phrase = Link(key, self.hours(hours)) if key else self.hours(hours)
        filled = [Num(hours // length, unit) for length, unit in _CALENDAR_UNITS if hours % length == 0]
        beside: list[Phrase] = [*filled[:1]]
        if self.usage != 1:
            beside.append(Msg("policy.of_operation", hours=Num(hours * self.usage, HOURS)))
        return Msg("policy.period", hours=exact, calendar=Join(beside, "; ")) if beside else exact

    def service_name(self, id: str) -> Phrase:
        return next(service.name for service in self.results.description.services if service.id == id)

    @cached_property
    def all_cases(self) -> list[Case]:
        """The adopted plan, and what it is measured against, each once."""
        result, ordered = self.result, self.ordered
        idle = Case(STRATEGIES["none"], result.no_maintenance)
        adopted = _with_other_wear(Msg("policy.case_ordered"), ordered, result.ordered_other_wear)
        other_wear = result.current_other_wear if self.is_study else None
        stated = _with_other_wear(Msg("policy.case_given"), result.current, other_wear)
        cases = [case for case in (*adopted, *stated) if case.outcome.strategy != "none"]
        cases += [Case(STRATEGIES[name], outcome) for name, outcome in (result.strategies or {}).items()]
        if result.search and (free := result.search.free_interval):
            cases.append(Case(Msg("policy.case_free"), free))
        return _distinct([idle, *cases] if ordered.strategy == "none" else [*cases, idle])

    def key_of(self, outcome: PolicyOutcome) -> str:
        """Of its row in the table of cases."""
        return f"policy-run-{[case.outcome for case in self.all_cases].index(outcome) + 1}"

    def mtbf(self, outcome: PolicyOutcome, unit: Phrase | None = HOURS) -> Phrase:
        key = "policy-mtbf" if outcome == self.ordered else self.key_of(outcome)
        estimate = outcome.mtbf_h
        if estimate.value is None:
            return Msg("policy.at_least", bound=Link(key, figure(estimate.low or 0, unit)))
        return Link(key, figure(estimate.value, unit))

    def cost(self, outcome: PolicyOutcome, unit: Phrase | None = None) -> Phrase:
        key = "policy-cost" if outcome == self.ordered and self.gives_cost else self.key_of(outcome)
        return Link(key, figure(outcome.cost_per_h.value or 0, unit))


def _with_other_wear(label: Phrase, outcome: PolicyOutcome, other: PolicyOutcome | None) -> list[Case]:
    if other is None:
        return [Case(label, outcome)]
    return [Case(Join([label, WEAR[each.degradation]]), each) for each in (outcome, other)]


def _distinct(cases: list[Case]) -> list[Case]:
    outcomes = [case.outcome for case in cases]
    return [case for position, case in enumerate(cases) if outcomes.index(case.outcome) == position]

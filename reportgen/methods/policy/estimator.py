"""The outcome of a plan. Elements do not interact, so their means and variances add, and plans share their runs."""

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from reportgen.description.models import Policy
from reportgen.methods.estimate import Estimate
from reportgen.methods.policy import intervals
from reportgen.methods.policy.histories import checkpoints, cross_check_histories
from reportgen.methods.policy.outcome import ElementOutcome, PolicyOutcome, PolicyTotals
from reportgen.methods.policy.plans import NO_SERVICE, PolicyCandidate, PolicyItem, ReplacementRule
from reportgen.methods.policy.sampling import Sampler, Tally
from reportgen.methods.thresholds import at_least


@dataclass(frozen=True)
class _Sample:
    tally: Tally
    # How many histories used each number of parts.
    parts: Counter[int]


class _Run:
    """One element under one rule, continued as far as some plan needs it."""

    def __init__(self, sampler: Sampler, item: PolicyItem, rule: ReplacementRule) -> None:
        self._sampler, self._item, self._rule = sampler, item, rule
        self._lives, self._replacements = sampler.stream(item, "estimate"), sampler.stream(item, "parts")
        self._samples = {0: _Sample(Tally.empty(1), Counter())}

    def after(self, histories: int) -> _Sample:
        if histories not in self._samples:
            item, done = self._item, max(self._samples)
            tally, parts = self._samples[done].tally, self._samples[done].parts.copy()
            chunks = self._sampler.chunks(item, [self._rule], histories - done, item.count, self._lives)
            for failures, services in chunks:
                tally += Tally.of(failures, services)
                used = failures.astype(np.int64)
                if item.replace_probability and self._rule != NO_SERVICE:
                    used += self._replacements.binomial(services.astype(np.int64), item.replace_probability)
                numbers, frequencies = np.unique(used, return_counts=True)
                parts.update(dict(zip(numbers.tolist(), frequencies.tolist(), strict=True)))
            self._samples[histories] = _Sample(tally, parts)
        return self._samples[histories]


class Estimator:
    """Estimates plans, and keeps each element's histories for the next plan that treats it alike."""

    def __init__(self, policy: Policy, items: Sequence[PolicyItem], sampler: Sampler) -> None:
        self.policy, self.items, self.sampler = policy, items, sampler
        self._runs: dict[tuple[PolicyItem, ReplacementRule], _Run] = {}

    def with_losses(self, losses: Mapping[str, float]) -> "Estimator":
        """With another `failure_loss` for these elements. It shares the histories of the rest."""
        items = [
            PolicyItem.of(element.model_copy(update={"failure_loss": losses[item.id]}), item.replaced)
            if item.id in losses
            else item
            for element, item in zip(self.policy.elements, self.items, strict=True)
        ]
        other = Estimator(self.policy, items, self.sampler)
        other._runs = self._runs
        return other

    def outcome(self, plan: PolicyCandidate) -> PolicyOutcome:
        """MTBF = total time / total failures and cost per hour = total cost / total time, after Protsenko."""
        return self._until(plan, self.policy.iterations)

    def under_other_wear(self, plan: PolicyCandidate) -> PolicyOutcome | None:
        """The same plan with the other wear model, if that makes a difference."""
        other = plan.under_other_wear()
        return self._until(other, cross_check_histories(self.policy)) if other else None

    def _until(self, plan: PolicyCandidate, most: int) -> PolicyOutcome:
        for histories in checkpoints(self.policy):
            outcome = self._outcome(plan, histories)
            if outcome.stopped_by == "precision" or histories >= most:
                break
        return outcome

    def tally(self, item: PolicyItem, rule: ReplacementRule, histories: int) -> Tally:
        """`histories` are those of an outcome in which the item had this rule."""
        return self._sample(item, rule, histories).tally

    def _sample(self, item: PolicyItem, rule: ReplacementRule, histories: int) -> _Sample:
        if (item, rule) not in self._runs:
            self._runs[item, rule] = _Run(self.sampler, item, rule)
        return self._runs[item, rule].after(histories)

    def _outcome(self, plan: PolicyCandidate, histories: int) -> PolicyOutcome:
        policy = self.policy
        rules = dict(zip(self.items, plan.rules, strict=True))
        samples = {item: self._sample(item, rule, histories) for item, rule in rules.items()}
        elements = {item.id: _element(item, sample, policy.spares_confidence) for item, sample in samples.items()}
        totals = self._totals(plan, samples, list(elements.values()), histories)
        failures = intervals.count_estimate(totals.failures / histories, totals.failures_error, histories)
        services = intervals.count_estimate(totals.services / histories, totals.services_error, histories)
        spent = totals.cost / histories
        cost = intervals.cost_estimate(spent, totals.cost_error, totals.dearest_event, histories, policy.horizon)
        mtbf = intervals.mtbf_estimate(failures, policy.horizon)
        widths = [width for width in map(intervals.relative_half_width, (mtbf, cost)) if width is not None]
        precision = max(widths) if len(widths) == 2 else None
        precise = precision is not None and policy.precision is not None and precision <= policy.precision
        min_mtbf = policy.optimize.min_mtbf if policy.optimize else None
        strategy = plan.strategy
        serviced = {item.id: rule for item, rule in rules.items() if rule != NO_SERVICE}
        nothing: dict[str, float | None] = dict.fromkeys(item.id for item in rules)
        readings = {item.id: item.reading(rule.level) for item, rule in rules.items() if rule.level}
        return PolicyOutcome(
            strategy=strategy,
            degradation=plan.degradation,
            interval_h=plan.interval_h,
            levels=nothing | {id: rule.level for id, rule in serviced.items() if strategy == "condition"},
            readings={id: reading for id, reading in readings.items() if reading is not None},
            ages_h=nothing | {id: rule.period_h for id, rule in serviced.items() if strategy == "age"},
            serviced=tuple(serviced),
            inspections=plan.inspections(policy.horizon),
            mtbf_h=mtbf,
            cost_per_h=cost,
            failures=failures,
            services=services if serviced else Estimate(0.0, 0.0, 0.0),
            histories=histories,
            stopped_by="precision" if precise else "iterations",
            precision=precision,
            meets_min_mtbf=None if min_mtbf is None else at_least(mtbf.value or mtbf.low or 0, min_mtbf),
            totals=totals,
            elements=elements,
        )

    def _totals(
        self,
        plan: PolicyCandidate,
        samples: dict[PolicyItem, _Sample],
        elements: Sequence[ElementOutcome],
        histories: int,
    ) -> PolicyTotals:
        def error(weights: Sequence[tuple[float, float]]) -> float:
            pairs = zip(samples.values(), weights, strict=True)
            return math.sqrt(math.fsum(sample.tally.squared_error(*weight)[0] for sample, weight in pairs))

        failures_cost = math.fsum(element.total_failures_cost for element in elements)
        services_cost = math.fsum(element.total_services_cost for element in elements)
        inspections_cost = float(histories * plan.inspections(self.policy.horizon) * self.policy.inspection_cost)
        return PolicyTotals(
            time_h=histories * self.policy.horizon,
            failures=sum(element.total_failures for element in elements),
            services=sum(element.total_services for element in elements),
            failures_cost=failures_cost,
            services_cost=services_cost,
            inspections_cost=inspections_cost,
            cost=failures_cost + services_cost + inspections_cost,
            dearest_event=dearest_event(self.items, plan),
            student_quantile=intervals.student_quantile(histories),
            rare_event_shift=intervals.rare_event_shift(histories),
            failures_error=error([(1, 0)] * len(samples)),
            services_error=error([(0, 1)] * len(samples)),
            cost_error=error([(item.cost_per_failure, item.cost_per_service) for item in samples]),
        )


def dearest_event(items: Sequence[PolicyItem], plan: PolicyCandidate) -> float:
    """The cost of the dearest failure or service that can occur under the plan."""
    return max(
        max(item.cost_per_failure, 0.0 if rule == NO_SERVICE else item.cost_per_service)
        for item, rule in zip(items, plan.rules, strict=True)
    )


def _element(item: PolicyItem, sample: _Sample, confidence: float) -> ElementOutcome:
    histories, failures, services = (round(total) for total in sample.tally.sums[:3, 0])
    covered = 0
    for spares in sorted(sample.parts):
        covered += sample.parts[spares]
        if at_least(covered, confidence * histories):
            break
    return ElementOutcome(
        total_failures=failures,
        total_services=services,
        total_failures_cost=failures * item.cost_per_failure,
        total_services_cost=services * item.cost_per_service,
        failures=failures / histories,
        services=services / histories,
        parts=(failures + item.replace_probability * services) / histories,
        spares=spares,
        histories_covered=covered,
        spares_probability=covered / histories,
    )

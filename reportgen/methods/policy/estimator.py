"""The outcome of a plan. Elements do not interact, so their means and variances add, and plans share their runs."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from reportgen.description.models import Policy
from reportgen.methods.estimate import Estimate
from reportgen.methods.policy import intervals
from reportgen.methods.policy.plans import NO_SERVICE, Item, Plan, Rule
from reportgen.methods.policy.result import ElementOutcome, Outcome, Totals
from reportgen.methods.policy.sampling import Sampler, Tally
from reportgen.methods.thresholds import at_least

_FIRST_CHECKPOINT = 200


def checkpoints(policy: Policy) -> list[int]:
    """The numbers of histories at which the precision is tested. They are fixed, so the draws do not depend on it."""
    points: list[int] = []
    histories = _FIRST_CHECKPOINT
    while policy.precision is not None and histories < policy.iterations:
        points.append(histories)
        histories += max(_FIRST_CHECKPOINT, histories // 200 * 100)
    return [*points, policy.iterations]


@dataclass(frozen=True)
class _Sample:
    tally: Tally
    # How many histories used each number of parts.
    parts: Counter[int]


class _Run:
    """One element under one rule, continued as far as some plan needs it."""

    def __init__(self, sampler: Sampler, item: Item, rule: Rule) -> None:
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
    def __init__(self, policy: Policy, items: Sequence[Item], sampler: Sampler) -> None:
        self.policy, self.items, self.sampler = policy, items, sampler
        self._runs: dict[tuple[Item, Rule], _Run] = {}

    def outcome(self, plan: Plan) -> Outcome:
        for histories in checkpoints(self.policy):
            outcome = self._outcome(plan, histories)
            if outcome.stopped_by == "precision":
                break
        return outcome

    def tally(self, item: Item, rule: Rule, histories: int) -> Tally:
        """`histories` are those of an outcome in which the item had this rule."""
        return self._sample(item, rule, histories).tally

    def _sample(self, item: Item, rule: Rule, histories: int) -> _Sample:
        if (item, rule) not in self._runs:
            self._runs[item, rule] = _Run(self.sampler, item, rule)
        return self._runs[item, rule].after(histories)

    def _outcome(self, plan: Plan, histories: int) -> Outcome:
        policy = self.policy
        rules = dict(zip(self.items, plan.rules, strict=True))
        samples = {item: self._sample(item, rule, histories) for item, rule in rules.items()}
        totals = self._totals(plan, samples, histories)
        failures = intervals.count_estimate(totals.failures / histories, totals.failures_error or 0, histories)
        services = intervals.count_estimate(totals.services / histories, totals.services_error or 0, histories)
        spent = (totals.failures_cost + totals.services_cost + totals.inspections_cost) / histories
        cost = intervals.cost_estimate(spent, totals.cost_error or 0, totals.dearest_event, histories, policy.horizon)
        mtbf = intervals.mtbf_estimate(failures, policy.horizon)
        widths = [width for width in map(intervals.relative_half_width, (mtbf, cost)) if width is not None]
        precision = max(widths) if len(widths) == 2 else None
        precise = precision is not None and policy.precision is not None and precision <= policy.precision
        min_mtbf = policy.optimize.min_mtbf if policy.optimize else None
        strategy = plan.strategy
        serviced = {item.id: rule for item, rule in rules.items() if rule != NO_SERVICE}
        nothing: dict[str, float | None] = dict.fromkeys(item.id for item in rules)
        return Outcome(
            strategy=strategy,
            degradation=plan.degradation,
            interval_h=plan.interval_h,
            levels=nothing | {id: rule.level for id, rule in serviced.items() if strategy == "condition"},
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
            elements={item.id: _element(sample, policy.spares_confidence) for item, sample in samples.items()},
        )

    def _totals(self, plan: Plan, samples: dict[Item, _Sample], histories: int) -> Totals:
        def error(weights: Sequence[tuple[float, float]]) -> float | None:
            pairs = zip(samples.values(), weights, strict=True)
            variance = math.fsum(sample.tally.squared_error(*weight)[0] for sample, weight in pairs)
            return math.sqrt(variance) if histories > 1 else None

        failures = {item: round(sample.tally.sums[1, 0]) for item, sample in samples.items()}
        services = {item: round(sample.tally.sums[2, 0]) for item, sample in samples.items()}
        return Totals(
            time_h=histories * self.policy.horizon,
            failures=sum(failures.values()),
            services=sum(services.values()),
            failures_cost=math.fsum(item.cost_per_failure * count for item, count in failures.items()),
            services_cost=math.fsum(item.cost_per_service * count for item, count in services.items()),
            inspections_cost=float(histories * plan.inspections(self.policy.horizon) * self.policy.inspection_cost),
            dearest_event=dearest_event(self.items, plan),
            student_quantile=intervals.student_quantile(histories),
            failures_error=error([(1, 0)] * len(samples)),
            services_error=error([(0, 1)] * len(samples)),
            cost_error=error([(item.cost_per_failure, item.cost_per_service) for item in samples]),
        )


def dearest_event(items: Sequence[Item], plan: Plan) -> float:
    return max(
        max(item.cost_per_failure, 0.0 if rule == NO_SERVICE else item.cost_per_service)
        for item, rule in zip(items, plan.rules, strict=True)
    )


def _element(sample: _Sample, confidence: float) -> ElementOutcome:
    histories, failures, services = (round(total) for total in sample.tally.sums[:3, 0])
    covered = 0
    for spares in sorted(sample.parts):
        covered += sample.parts[spares]
        if at_least(covered, confidence * histories):
            break
    parts = sum(number * frequency for number, frequency in sample.parts.items()) / histories
    return ElementOutcome(
        failures, services, failures / histories, services / histories, parts, spares, covered, covered / histories
    )

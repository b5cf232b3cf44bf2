"""The smallest sample that tells a good fleet from a bad one at two stated risks."""

from bisect import bisect_left
from dataclasses import dataclass

from reportgen.description.models import SamplingRisks
from reportgen.language import Msg
from reportgen.methods.fleet.results import SamplingPlan
from reportgen.methods.fleet.sampling import SampleCounts, hypergeometric
from reportgen.methods.thresholds import at_most
from reportgen.problems import InputError, Problem

MOST_ROUNDS = 3000
CANDIDATES_KEPT = 6


@dataclass(frozen=True)
class Planner:
    size: int
    good_units: int
    bad_units: int
    risks: SamplingRisks

    def judge(self, sample: int, accept: int) -> SamplingPlan:
        false_alarm, miss = self._good(sample).above(accept), self._bad(sample).up_to(accept)
        meets = at_most(false_alarm, self.risks.false_alarm_risk) and at_most(miss, self.risks.miss_risk)
        return SamplingPlan(sample, accept, false_alarm, miss, meets)

    def smallest(self) -> SamplingPlan:
        """Needs `good_units` below `bad_units`; checking every unit then meets both risks, so a plan exists.

        Meeting both risks is not monotone in the sample, so it cannot be bisected. But no larger sample can do with a
        smaller acceptance number, and no larger acceptance number with a smaller sample: raising each in turn to its
        least value skips no plan.
        """
        sample = 1 + bisect_left(range(1, self.size), True, key=self._could_suffice)
        for _ in range(MOST_ROUNDS):
            accept = self._least_accept(self._good(sample))
            needed = self._least_sample(accept, sample)
            if needed == sample:
                return self.judge(sample, accept)
            sample = needed
        raise InputError([Problem("error", Msg("fleet.error_plan_work", limit=MOST_ROUNDS), ("fleet", "plan"))])

    def candidates(self, plan: SamplingPlan) -> tuple[SamplingPlan, ...]:
        accepts = range(max(0, plan.accept + 1 - CANDIDATES_KEPT), plan.accept + 1)
        return tuple(self.judge(self._least_sample(accept, 1), accept) for accept in accepts)

    def _good(self, sample: int) -> SampleCounts:
        return hypergeometric(self.size, self.good_units, sample)

    def _bad(self, sample: int) -> SampleCounts:
        return hypergeometric(self.size, self.bad_units, sample)

    def _least_accept(self, good: SampleCounts) -> int:
        allowed = self.risks.false_alarm_risk
        return bisect_left(range(good.most), True, key=lambda accept: at_most(good.above(accept), allowed))

    def _least_sample(self, accept: int, start: int) -> int:
        def enough(sample: int) -> bool:
            return at_most(self._bad(sample).up_to(accept), self.risks.miss_risk)

        reach = 1
        while start + reach < self.size and not enough(start + reach):
            reach *= 2
        return start + bisect_left(range(start, min(start + reach, self.size)), True, key=enough)

    def _could_suffice(self, sample: int) -> bool:
        """Whether the best rule that may toss a coin meets both risks. No plan beats it (Neyman–Pearson), and it
        only improves with the sample, so bisecting on it gives a close start from below."""
        good, bad = self._good(sample), self._bad(sample)
        accept = self._least_accept(good)
        spare, edge = self.risks.false_alarm_risk - good.above(accept), good.exactly(accept)
        rejected_at_edge = min(1.0, max(spare, 0) / edge + 1e-6) if edge else 1.0
        return at_most(bad.up_to(accept - 1) + (1 - rejected_at_edge) * bad.exactly(accept), self.risks.miss_risk)

"""How much work a simulation is, known before it runs. The unit is the drawing of one life."""

import math
from collections.abc import Callable, Sequence

import numpy as np

from reportgen.methods.distributions import DN, Distribution, Weibull
from reportgen.methods.policy.clock import clock_of
from reportgen.methods.policy.plans import NO_SERVICE, PolicyItem, ReplacementRule

# Cells in one array: few enough to stay in the processor's cache, whatever the number of histories.
CELLS = 8192
SHARED_CELLS = 65_536
# A step over fewer cells than this costs as much as over this many.
_CALL_OVERHEAD = 1000
# What a further rule on the same draws costs, and what a step of random wear does, against a life.
_SHARED = 0.3
_WIENER = 3
WIENER_ON_A_CLOCK = 7
# Comparing rules needs about this many lives in a history; more units of a numerous element add nothing.
_LIVES_TO_COMPARE = 20
_LEAST_SHARE = 1e-12


class EffortCounter:
    """Turns work done into the share that a progress bar shows."""

    def __init__(self, planned: float, progress: Callable[[float], None] | None) -> None:
        self._planned, self._progress, self._done = planned, progress, 0.0

    def advance(self, work: float) -> None:
        self._done += work
        if self._progress:
            self._progress(min(self._done / self._planned, 0.99))

    def finish(self) -> None:
        if self._progress:
            self._progress(1.0)


def renewals(law: Distribution, rule: ReplacementRule, horizon_h: float) -> float:
    """An upper estimate of the mean number of lives that one unit goes through."""
    if rule == NO_SERVICE:
        return _lives_within(law, horizon_h)
    # Renewing at the end of every period, or whenever wear reaches the level, can only add to them.
    every_period = (horizon_h / rule.period_h + 1) * _lives_within(law, rule.period_h)
    if not rule.level:
        return every_period
    share = rule.level
    if rule.kind == "wiener" and not isinstance(law, DN):
        # On a changed clock, wear usually reaches the level at another share of the life.
        at_level = float(clock_of(law).age(np.array(rule.level))) / law.mean
        share = min(share, max(at_level, _LEAST_SHARE))
    return min(every_period, _lives_within(law, horizon_h / share))


def work(law: Distribution, rules: Sequence[ReplacementRule], horizon_h: float, units: int, batches: int = 1) -> float:
    """Of simulating so many units, in so many batches, under each of the rules, which are of one kind."""
    lives = [renewals(law, rule, horizon_h) for rule in rules]
    cells = units * (max(lives) + _SHARED * (sum(lives) - max(lives)))
    calls = batches + units * len(rules) // (CELLS if len(rules) == 1 else SHARED_CELLS)
    steps = cells + calls * max(lives) * _CALL_OVERHEAD
    if rules[0].kind != "wiener":
        return steps
    return steps * (_WIENER if isinstance(law, DN) else WIENER_ON_A_CLOCK)


def units_to_compare(item: PolicyItem, horizon_h: float) -> int:
    """How many of an element's units are simulated when rules are compared."""
    return min(item.count, math.ceil(_LIVES_TO_COMPARE / renewals(item.law, NO_SERVICE, horizon_h)))


def _lives_within(law: Distribution, time_h: float) -> float:
    """Lorden's bound on the renewal function, or a closer one where a long tail makes that useless."""
    means = time_h / law.mean
    if isinstance(law, DN):
        return 1 + means + law.cv * min(law.cv, math.sqrt(means))
    bound = 1 + means + min(law.cv**2, 1e300)
    if isinstance(law, Weibull) and law.shape < 1:
        # However the time is cut into equal spans, each life that outlasts a span gets past one of them.
        spans = np.geomspace(1, 1e12, 40)
        with np.errstate(over="ignore"):
            return min(bound, float(np.min(spans * np.exp(-law.log_sf(time_h / spans)))))
    return bound

"""The ordered plan under each distribution that the fitted lives leave possible."""

import math
from collections import Counter
from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from reportgen.description.equipment import Clocks
from reportgen.methods.distributions import Distribution, Floats, stretched
from reportgen.methods.estimate import Estimate
from reportgen.methods.lives import DRAWS, draw_laws, spread
from reportgen.methods.policy.mixed_stock import mixed_stock, parts_variance
from reportgen.methods.policy.ordered import AdoptedPolicy, ElementDraws, FitUncertainty
from reportgen.methods.policy.orders import unit_counts
from reportgen.methods.policy.plans import PolicyItem
from reportgen.methods.policy.result import PolicyResult
from reportgen.methods.policy.setup import Setup
from reportgen.methods.policy.study import PolicyStudy
from reportgen.methods.results import Inputs

# Many fitted lives share about this many solutions: their errors average out in the totals.
_SOLUTIONS = 2000
_DISTINCT_DRAWS = (DRAWS, 100, 40, 20)
# Over more lives and more inspections than this, the counts grow in proportion to the time.
_STEADY_AFTER = 100
# So that every draw has a finite MTBF.
_FEWEST_FAILURES = 1e-9


@dataclass(frozen=True)
class _Drawn:
    """For each draw, the counts of one unit over the horizon. `credited` has no gain for a life without wear-out."""

    laws: tuple[Distribution, ...]
    failures: Floats
    services: Floats
    credited: Floats


def with_uncertainty(inputs: Inputs, setup: Setup, result: PolicyResult) -> PolicyResult:
    """Fills `ordered.with_fit_uncertainty`, and raises the ordered spares of fitted lives to those of the mixture."""
    ordered, horizon_h = result.ordered, result.horizon_h
    items = [item for item in PolicyStudy(setup.policy, setup.timetable).items if setup.is_fitted(item.id)]
    if not items:
        return result
    distinct = next((count for count in _DISTINCT_DRAWS if count * len(items) <= _SOLUTIONS), _DISTINCT_DRAWS[-1])
    others = [own for id, own in ordered.elements.items() if not setup.is_fitted(id)]
    failures = np.full(DRAWS, math.fsum(own.failures for own in others))
    cost = np.full(DRAWS, math.fsum(own.total_failures_cost + own.total_services_cost for own in others))
    cost = (cost + ordered.totals.inspections_cost) / ordered.histories
    outcomes, elements = dict(ordered.elements), {}
    for item in items:
        drawn = _drawn(item, _calendar_laws(inputs, setup, item.id, distinct), ordered, horizon_h)
        failures += item.count * drawn.failures
        cost += item.count * (drawn.failures * item.cost_per_failure + drawn.services * item.cost_per_service)
        elements[item.id] = _summary(item, drawn, ordered, horizon_h)
        stock, probability = _stock(item, drawn, outcomes[item.id].spares, setup.policy.spares_confidence)
        outcomes[item.id] = replace(
            outcomes[item.id], spares=stock, histories_covered=None, spares_probability=probability
        )
    uncertainty = FitUncertainty(
        mtbf_h=_around(ordered.mtbf_h, horizon_h / failures),
        cost_per_h=_around(ordered.cost_per_h, cost / horizon_h),
        draws=DRAWS,
        distinct_draws=distinct,
        elements=elements,
    )
    return replace(result, ordered=replace(ordered, elements=outcomes, with_fit_uncertainty=uncertainty))


def drawn_from(setup: Setup) -> str:
    """A text that changes with the observations behind the draws, but not with the names of their files."""
    lives = (part.life for part in setup.parts.values() if part.life and part.life.is_fitted)
    return "".join(life.model_dump_json(exclude={"records": {"name"}, "readings": {"name"}}) for life in lives)


def _calendar_laws(inputs: Inputs, setup: Setup, id: str, distinct: int) -> tuple[Distribution, ...]:
    part = setup.parts[id]
    assert part.life is not None
    factor = Clocks.of(inputs.description).calendar((*part.path, "life"), 1.0)
    return tuple(
        stretched(law, factor) for law in draw_laws(part.life, inputs.lives[id], setup.policy.seed, distinct=distinct)
    )


def _drawn(item: PolicyItem, laws: tuple[Distribution, ...], ordered: AdoptedPolicy, horizon_h: float) -> _Drawn:
    idle = replace(ordered, serviced=(), ages_h={item.id: None})

    @cache
    def counts(law: Distribution) -> tuple[float, float, float]:
        solved_h = min(horizon_h, _STEADY_AFTER * max(law.mean, ordered.interval_h or 0))
        failures, services = unit_counts(law, ordered, item.id, solved_h, item.replaced)
        is_credited = item.id not in ordered.serviced or replace(item, law=law).wears_out
        credited = failures if is_credited else unit_counts(law, idle, item.id, solved_h, item.replaced)[0]
        return failures * horizon_h / solved_h, services * horizon_h / solved_h, credited * horizon_h / solved_h

    failures, services, credited = np.array([counts(law) for law in laws]).T
    return _Drawn(laws, np.maximum(failures, _FEWEST_FAILURES), services, np.maximum(credited, _FEWEST_FAILURES))


def _summary(item: PolicyItem, drawn: _Drawn, ordered: AdoptedPolicy, horizon_h: float) -> ElementDraws:
    own, kinds = ordered.elements[item.id], Counter(law.name for law in drawn.laws)
    random_services = drawn.services if ordered.strategy == "condition" else np.zeros(DRAWS)
    return ElementDraws(
        distributions={name: count / DRAWS for name, count in sorted(kinds.items(), key=lambda it: (-it[1], it[0]))},
        mean_h=spread(item.law.mean, (law.mean for law in drawn.laws)),
        failures=spread(own.failures, (item.count * drawn.failures).tolist()),
        spares_if_exact=own.spares,
        failures_per_h=_rounded(drawn.credited / horizon_h),
        services_per_h=_rounded(random_services / horizon_h),
    )


def _stock(item: PolicyItem, drawn: _Drawn, least: int, confidence: float) -> tuple[int, float]:
    parts = drawn.failures + item.replace_probability * drawn.services
    variances = parts_variance(parts, drawn.failures + drawn.services, np.array([law.cv for law in drawn.laws]))
    return mixed_stock(item.count * parts, item.count * variances, confidence, least)


def _around(simulated: Estimate, values: Floats) -> Estimate:
    """The range of the draws, and never less than the simulation's own interval."""
    drawn = spread(simulated.value, values.tolist())
    high = None if drawn.high is None or simulated.high is None else max(drawn.high, simulated.high)
    return Estimate(simulated.value, min(drawn.low or 0.0, simulated.low or 0.0), high)


def _rounded(values: Floats) -> tuple[float, ...]:
    """To the digits that mean anything, which keeps results.json short."""
    return tuple(float(f"{value:.4g}") for value in values.tolist())

"""Whether a change's saving outlasts the doubt in the lives that it rests on."""

from functools import cache

from reportgen.description.equipment import Clocks
from reportgen.methods.distributions import Distribution, stretched
from reportgen.methods.lives import draw_laws
from reportgen.optimizer.changes import PlanEdit
from reportgen.optimizer.options import OptionTable

_SEED = 1
_DRAWS = 20
# The share of the draws in which a saving may turn into a loss.
_MOST_LOSING = 0.1


class Evidence:
    def __init__(self, table: OptionTable) -> None:
        self._table, self._results = table, table.freedom.results
        self._lives = cache(self._other_lives)

    def is_thin(self, step: PlanEdit) -> bool:
        return any(map(self._lives, step.cares))

    def is_in_doubt(self, step: PlanEdit) -> bool:
        """Whether some part's life may well be such that the change loses money."""
        for id, (was, now) in step.cares.items():
            table, yields, lives = self._table, self._table.yields[id], self._lives(id)
            others = (
                step.change.saving_per_year - table.of_yield(yields.of(was)).cost + table.of_yield(yields.of(now)).cost
            )
            costs = ([table.of_yield(yields.with_life(care, life)).cost for care in (was, now)] for life in lives)
            if sum(others + old < new for old, new in costs) > _MOST_LOSING * len(lives):
                return True
        return False

    def _other_lives(self, id: str) -> list[Distribution]:
        """Draws of a fitted life; or for a rate from few failures, the two ends of its interval."""
        results, plan = self._results, self._table.freedom.forecast.plans[id]
        part, rates = plan.part, results.tree
        assert rates is not None
        if part.life and part.life.is_fitted:
            hours = Clocks.of(results.description).calendar((*part.path, "life"), 1.0)
            return [stretched(law, hours) for law in draw_laws(part.life, results.lives[id], _SEED, _DRAWS)]
        seen = rates.observed_parts.get(id) if part.kind == "listed" else rates.observed_subsystems.get(part.subsystem)
        if seen is None or not seen.is_thin or seen.prior == "stated":
            return []
        rate = seen.rate_per_h
        best = rate.value or 0
        return [stretched(plan.life, best / max(end or 0, best / 100)) for end in (rate.low, rate.high)]

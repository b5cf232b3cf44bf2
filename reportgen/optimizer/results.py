"""A proposal. The field names of its plans and changes are the keys of `optimize --json`."""

from dataclasses import dataclass
from typing import Literal, Self

from reportgen.description.equipment.clocks import HOURS_A_YEAR
from reportgen.forecast.requirements import Requirement
from reportgen.methods.results import Results
from reportgen.optimizer.edits import Edits
from reportgen.problems import Problem

ChangeKind = Literal["interval", "check", "inspection", "replacement", "level", "stock"]


@dataclass(frozen=True)
class PlanFigures:
    """Of one asset. `coverage` is, by service, the share of the failures that its checks cover."""

    cost_per_year: float
    downtime_h_per_year: float | None
    met: bool
    requirements: tuple[Requirement, ...]
    coverage: dict[str, float]

    @classmethod
    def of(cls, results: Results) -> Self:
        total = results.availability.total if results.availability else None
        return cls(
            yearly_cost(results),
            None if total is None else HOURS_A_YEAR * (1 - total),
            all(each.met for each in results.requirements),
            results.requirements,
            _coverage(results),
        )


def yearly_cost(results: Results) -> float:
    assert results.costs is not None
    return results.costs.per_year


def _coverage(results: Results) -> dict[str, float]:
    rates = dict(results.tree.subsystems) if results.tree else {}
    if results.sequence:
        rates = {id: each.failure_share for id, each in results.sequence.subsystems.items()}
    whole = sum(rate or 0 for rate in rates.values())
    services = results.programme.services if results.programme and whole else {}
    return {id: sum(rates[check] or 0 for check in each.checks) / whole for id, each in services.items()}


@dataclass(frozen=True)
class ProposedChange:
    """One difference between the plans, for the subsystem, part or service `id`. A change that costs saves below zero.

    `was` and `now` are a service's id, an interval in calendar hours, a wear threshold or a stock; None is none.
    The savings are taken in the order of the changes, so that they add up.
    """

    kind: ChangeKind
    id: str
    was: str | float | None
    now: str | float | None
    saving_per_year: float
    downtime_saved_h_per_year: float
    # It rests on a fitted life, or on a rate from two failures or fewer.
    thin_evidence: bool = False


@dataclass(frozen=True)
class Proposal:
    """No plan among those tried that meets the requirements costs less than `lower_bound`.

    That is None when no plan meets them: `after` is then the nearest, and `problems` say what binds.
    """

    before: PlanFigures
    after: PlanFigures
    lower_bound: float | None
    changes: tuple[ProposedChange, ...]
    problems: tuple[Problem, ...]
    # The proposed plan, calculated in full; and how its description differs.
    results: Results
    edits: Edits

    @property
    def gap(self) -> float | None:
        """The share of the proposed cost by which it may exceed the least."""
        cost = self.after.cost_per_year
        return None if self.lower_bound is None else (1 - self.lower_bound / cost if cost else 0.0)

"""The results of the sections, each as an attribute that bears the section's name."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from reportgen.description.models import Description
from reportgen.problems import Problem
from reportgen.sections import IN_DOCUMENT_ORDER

if TYPE_CHECKING:
    from reportgen.forecast.availability.results import AvailabilityResult
    from reportgen.forecast.costs.calculation import CostsResult
    from reportgen.forecast.parts import Forecast
    from reportgen.forecast.requirements import Requirement
    from reportgen.forecast.spares.calculation import SparesResult
    from reportgen.methods.crew import CrewResult
    from reportgen.methods.fleet import FleetResult
    from reportgen.methods.isolation import IsolationResult
    from reportgen.methods.lives import Fitted
    from reportgen.methods.log.results import LogResult
    from reportgen.methods.policy import PolicyResult
    from reportgen.methods.programme import Programme
    from reportgen.methods.rates import TreeResult
    from reportgen.methods.sequence import SequenceResult
    from reportgen.methods.services import Services
    from reportgen.methods.units.calculation import Units
    from reportgen.plan import Plan
    from reportgen.revision.baseline import Revision

# Called with the share of the work that is done.
Progress = Callable[[float], None]


class _Types:
    """For type checkers alone: a section that is not named here has the type `Any`."""

    lives: Mapping[str, Fitted]
    log: LogResult | None
    tree: TreeResult | None
    services: Services | None
    sequence: SequenceResult | None
    isolation: IsolationResult | None
    crew: CrewResult | None
    policy: PolicyResult | None
    programme: Programme | None
    plan: Plan
    availability: AvailabilityResult | None
    spares: SparesResult | None
    units: Units | None
    forecast: Forecast | None
    costs: CostsResult | None
    fleet: FleetResult | None


@dataclass(frozen=True)
class _BySection(_Types):
    description: Description
    by_section: Mapping[str, Any]

    def __getattr__(self, name: str) -> Any:
        # Unpickling asks for attributes before there are any.
        found = vars(self).get("by_section", {})
        if name not in found:
            raise AttributeError(f"{type(self).__name__} has no {name!r}; its sections are {list(found)}")
        return found[name]

    @property
    def call_outs(self) -> Mapping[str, float]:
        """The weights on the charts that the plan changes."""
        return self.units.weights if self.units else {}

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self.by_section]


@dataclass(frozen=True)
class Inputs(_BySection):
    """What a method is given: the description, and the results of just those sections that it needs."""

    progress: Progress | None = None


@dataclass(frozen=True)
class Results(_BySection):
    """A section's results are None when the description lacks it. `problems` are warnings and unmet requirements."""

    problems: tuple[Problem, ...] = ()
    requirements: tuple[Requirement, ...] = ()
    # Remarks on defaults, which are no problems of the description.
    notes: tuple[Problem, ...] = ()
    # With `document.baseline`.
    revision: Revision | None = None

    @property
    def saved_sections(self) -> dict[str, Any]:
        """Those that results.json holds."""
        return {it.name: found for it in IN_DOCUMENT_ORDER if it.is_saved and (found := self.by_section[it.name])}

"""Every calculation that a description asks for."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from reportgen.description.models import Description
from reportgen.methods import crew, fleet, isolation, lives, policy, sequence
from reportgen.problems import InputError, Problem

# Called with the share of the work that is done.
Progress = Callable[[float], None]


@dataclass(frozen=True)
class Results:
    """A section's results are None when the description lacks it. `problems` are warnings and unmet requirements."""

    description: Description
    sequence: "sequence.SequenceResult | None" = None
    crew: "crew.CrewResult | None" = None
    isolation: "isolation.IsolationResult | None" = None
    lives: "Mapping[str, lives.LifeFits]" = field(default_factory=dict)
    policy: "policy.PolicyResult | None" = None
    fleet: "fleet.FleetResult | None" = None
    problems: tuple[Problem, ...] = ()


def calculate(
    description: Description, progress: Progress | None = None, known_policy: "policy.PolicyResult | None" = None
) -> Results:
    """`known_policy` spares the simulation when its numeric inputs are those of an earlier run."""
    try:
        return _calculate(description, progress, known_policy)
    except InputError as error:
        raise InputError(map(description.origin.locate, error.problems)) from None


def _calculate(
    description: Description, progress: Progress | None, known_policy: "policy.PolicyResult | None"
) -> Results:
    found = list(description.origin.warnings)
    sequence_result = crew_result = isolation_result = policy_result = fleet_result = None
    fits = lives.calculate(description) if description.policy else {}
    fitted_policy = description.policy and lives.with_fitted_lives(description.policy, fits)
    if fitted_policy:
        # Work that is past a limit is refused before any time is spent on the other sections.
        policy.check_limits(fitted_policy)
    if description.sequence:
        sequence_result = sequence.calculate(description)
        found += sequence.findings(description, sequence_result)
    if description.crew:
        crew_result = crew.calculate(description)
        found += crew.findings(description, crew_result)
    if description.isolation:
        isolation_result = isolation.calculate(description)
        found += isolation.findings(description, isolation_result)
    if fitted_policy:
        found += lives.findings(description, fits)
        policy_result = known_policy or policy.calculate(fitted_policy, progress)
        found += policy.findings(description, policy_result)
    if description.fleet:
        fleet_result = fleet.calculate(description)
        found += fleet.findings(description, fleet_result)
    problems = tuple(map(description.origin.locate, found))
    return Results(
        description, sequence_result, crew_result, isolation_result, fits, policy_result, fleet_result, problems
    )

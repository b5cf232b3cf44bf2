"""What `diff` reads of the saved result, and the decisions in it."""

from reportgen.language import Msg, Num, Text, units
from reportgen.methods.decisions import Decisions, Ids, SavedModel


class StepOutcome(SavedModel):
    step: int | None
    faults: frozenset[str] = frozenset()


class IsolationStep(SavedModel):
    check: str
    passed: StepOutcome
    failed: StepOutcome


class Isolation(SavedModel):
    mean_time_min: float
    ambiguous: tuple[tuple[str, ...], ...]
    steps: tuple[IsolationStep, ...]


def decisions(isolation: Isolation, currency: Text | None) -> Decisions:
    yield Msg("diff.isolation_checks"), Ids(tuple(step.check for step in isolation.steps), isolation.steps)
    yield Msg("diff.isolation_time"), Num(isolation.mean_time_min, units.MINUTES)
    yield Msg("diff.ambiguous"), Ids(tuple(sorted(" / ".join(sorted(group)) for group in isolation.ambiguous)))

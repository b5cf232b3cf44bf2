"""What `diff` reads of the saved result, and the decisions in it."""

from pydantic import Field

from reportgen.language import Msg, Num, Text, percent, units
from reportgen.methods.decisions import Decisions, Ids, SavedModel


class StepOutcome(SavedModel):
    step: int | None
    faults: frozenset[str] = frozenset()


class IsolationStep(SavedModel):
    check: str
    passed: StepOutcome
    failed: StepOutcome


class Chart(SavedModel):
    mean_time_min: float
    ambiguous: tuple[tuple[str, ...], ...]
    steps: tuple[IsolationStep, ...]

    def checks(self) -> Ids:
        return Ids(tuple(step.check for step in self.steps), self.steps)


class Uncovered(SavedModel):
    parts: tuple[str, ...] = ()
    share: float = 0


class Isolation(Chart):
    symptoms: dict[str, Chart] = Field(default_factory=dict)
    uncovered: Uncovered = Uncovered()


def decisions(isolation: Isolation, currency: Text | None) -> Decisions:
    if not isolation.symptoms:
        yield Msg("diff.isolation_checks"), isolation.checks()
    for id, chart in isolation.symptoms.items():
        yield Msg("isolation.diff_checks", symptom=id), chart.checks()
    yield Msg("diff.isolation_time"), Num(isolation.mean_time_min, units.MINUTES)
    yield Msg("diff.ambiguous"), Ids(tuple(sorted(" / ".join(sorted(group)) for group in isolation.ambiguous)))
    if isolation.uncovered.parts:
        yield Msg("isolation.diff_uncovered"), Ids(tuple(sorted(isolation.uncovered.parts)))
        yield Msg("isolation.diff_uncovered_share"), percent(isolation.uncovered.share)

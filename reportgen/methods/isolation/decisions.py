"""What `diff` reads of the saved result, and the decisions in it."""

from pydantic import Field

from reportgen.language import Msg, Num, Text, percent, units
from reportgen.methods.decisions import Decisions, Ids, SavedModel


class SavedStepOutcome(SavedModel):
    step: int | None
    faults: frozenset[str] = frozenset()


class SavedIsolationStep(SavedModel):
    check: str
    passed: SavedStepOutcome
    failed: SavedStepOutcome


class SavedChart(SavedModel):
    mean_time_min: float
    ambiguous: tuple[tuple[str, ...], ...]
    steps: tuple[SavedIsolationStep, ...]

    def checks(self) -> Ids:
        return Ids(tuple(step.check for step in self.steps), self.steps)


class SavedUncovered(SavedModel):
    parts: tuple[str, ...] = ()
    share: float = 0


class SavedIsolation(SavedChart):
    symptoms: dict[str, SavedChart] = Field(default_factory=dict)
    uncovered: SavedUncovered = SavedUncovered()


def decisions(isolation: SavedIsolation, currency: Text | None) -> Decisions:
    if not isolation.symptoms:
        yield Msg("diff.isolation_checks"), isolation.checks()
    for id, chart in isolation.symptoms.items():
        yield Msg("isolation.diff_checks", symptom=id), chart.checks()
    yield Msg("diff.isolation_time"), Num(isolation.mean_time_min, units.MINUTES)
    yield Msg("diff.ambiguous"), Ids(tuple(sorted(" / ".join(sorted(group)) for group in isolation.ambiguous)))
    if isolation.uncovered.parts:
        yield Msg("isolation.diff_uncovered"), Ids(tuple(sorted(isolation.uncovered.parts)))
        yield Msg("isolation.diff_uncovered_share"), percent(isolation.uncovered.share)

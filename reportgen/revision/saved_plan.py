"""The plan as results.json holds it. A step or a job keeps its further keys, which are compared as they are."""

from typing import Any

from pydantic import ConfigDict

from reportgen.language import Text
from reportgen.methods.decisions import SavedModel


class _Open(SavedModel):
    model_config = ConfigDict(frozen=True, extra="allow")

    @property
    def others(self) -> dict[str, Any]:
        return self.model_extra or {}


class SavedPart(SavedModel):
    id: str
    name: Text


class SavedThreshold(SavedModel):
    level: float
    reading: float | None = None
    remedy: str = ""


class SavedStep(_Open):
    key: tuple[str | int, ...]
    kind: str
    id: str | None = None
    action: Text | None = None
    part: SavedPart | None = None
    threshold: SavedThreshold | None = None


class SavedSchedule(SavedModel):
    service: str | None
    every: int
    interval_h: float | None


class SavedOperation(SavedModel):
    kind: str
    id: str
    number: int

    @property
    def key(self) -> tuple[str, str]:
        return self.kind, self.id


class SavedJob(SavedOperation, _Open):
    name: Text
    schedule: SavedSchedule | None
    steps: tuple[SavedStep, ...]


class SavedStage(SavedModel):
    of: str
    steps: tuple[SavedStep, ...]


class SavedVisit(SavedModel):
    id: str
    name: Text | None
    operations: tuple[SavedOperation, ...]
    stages: tuple[SavedStage, ...] = ()
    planned: int | None = None


class SavedEnding(SavedModel):
    faults: frozenset[str]


class SavedBranch(SavedModel):
    failed: tuple[str, ...]
    step: int | None
    ending: SavedEnding | None


class SavedFaultStep(SavedModel):
    checks: tuple[str, ...]
    branches: tuple[SavedBranch, ...]


class SavedFaultCheck(SavedModel):
    name: Text
    steps: tuple[SavedStep, ...] = ()


class SavedProcedure(SavedModel):
    symptom: str | None
    name: Text | None
    checks: dict[str, SavedFaultCheck]
    steps: tuple[SavedFaultStep, ...]
    rounds: tuple[SavedFaultStep, ...] = ()


class SavedTroubleshooting(SavedModel):
    procedures: tuple[SavedProcedure, ...]


class SavedPlan(SavedModel):
    jobs: tuple[SavedJob, ...]
    services: dict[str, SavedVisit]
    other_visits: tuple[SavedVisit, ...] = ()
    inspection: SavedSchedule | None = None
    troubleshooting: SavedTroubleshooting | None = None

    @property
    def procedures(self) -> dict[str | None, SavedProcedure]:
        return {each.symptom: each for each in self.troubleshooting.procedures} if self.troubleshooting else {}

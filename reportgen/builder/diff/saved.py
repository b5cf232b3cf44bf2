"""The part of results.json that is compared. Keys that it does not know are passed over, so later files open too."""

import json
import math
from pathlib import Path
from typing import Literal

from pydantic import AliasPath, BaseModel, ConfigDict, Field, JsonValue, ValidationError

from reportgen.language import Msg, Text
from reportgen.methods.estimate import Estimate
from reportgen.problems import InputError, Place, Problem

_MOST_MB = 200


class _Model(BaseModel):
    model_config = ConfigDict(frozen=True)


class Equipment(_Model):
    id: str
    name: Text


class Provenance(_Model):
    version: str


class SavedWarning(_Model):
    severity: Literal["warning", "unmet"]
    code: str
    field: str
    text: Text


class Stop(_Model):
    count: int
    time_min: float
    coverage: float
    met: bool


class Shortest(_Model):
    subsystems: tuple[str, ...]
    time_min: float


class Sequence(_Model):
    order: tuple[str, ...]
    stop: Stop
    mean_time_to_fault_min: float
    shortest: Shortest


class CrewOption(_Model):
    kind: Literal["independent", "joint", "zone"]
    size: int
    restore_time_min: float
    labour_h: float
    cost: float | None


class Crew(_Model):
    recommended: CrewOption | None


class StepOutcome(_Model):
    step: int | None
    faults: frozenset[str] = frozenset()


class IsolationStep(_Model):
    check: str
    passed: StepOutcome
    failed: StepOutcome


class Isolation(_Model):
    mean_time_min: float
    ambiguous: tuple[tuple[str, ...], ...]
    steps: tuple[IsolationStep, ...]


class Performance(_Model):
    mtbf_h: Estimate
    cost_per_h: Estimate


class Recommended(Performance):
    interval_h: float | None
    levels: dict[str, float | None]


class Schedule(Performance):
    interval_h: float | None
    ages_h: dict[str, float | None] = {}


class Search(_Model):
    better_schedule: str | None = None


class Policy(_Model):
    current: Performance | None
    no_maintenance: Performance
    recommended: Recommended | None = None
    strategies: dict[str, Schedule] | None = None
    search: Search | None = None


class LifeFits(_Model):
    best: str | None


class Plan(_Model):
    sample: int
    accept: int


class Timeliness(_Model):
    working_interval_h: float | None


class UpperBound(_Model):
    faulty_units: int
    accepted: bool | None


class Fleet(_Model):
    acceptance_probability: float | None
    interval_h: float | None
    completeness: float | None
    plan: Plan | None
    timeliness: Timeliness | None = None
    upper_bound: UpperBound | None = None


class Saved(_Model):
    format: Literal[1]
    provenance: Provenance
    equipment: Equipment
    warnings: tuple[SavedWarning, ...]
    inputs: dict[str, JsonValue]
    sequence: Sequence | None = None
    crew: Crew | None = None
    isolation: Isolation | None = None
    lives: dict[str, LifeFits] = {}
    policy: Policy | None = None
    fleet: Fleet | None = None
    currency: Text | None = Field(None, validation_alias=AliasPath("inputs", "currency"))


def read_saved(path: Path) -> Saved:
    place = Place(str(path))
    try:
        if path.stat().st_size > _MOST_MB * 2**20:
            raise InputError([Problem("error", Msg("diff.too_large", limit=_MOST_MB), place=place)])
        # json.loads also reads the UTF-16 that PowerShell makes of redirected output.
        return Saved.model_validate(json.loads(path.read_bytes(), parse_float=_finite, parse_constant=_finite))
    except OSError as error:
        problem = Problem("error", Msg("build.cannot_read", reason=error.strerror or str(error)), place=place)
    except ValidationError as error:
        problem = Problem("error", Msg("diff.not_results"), error.errors()[0]["loc"][:8], place)
    except json.JSONDecodeError as error:
        problem = Problem("error", Msg("diff.not_json"), place=Place(str(path), error.lineno, error.colno))
    except (ValueError, RecursionError):
        problem = Problem("error", Msg("diff.not_json"), place=place)
    raise InputError([problem])


def _finite(digits: str) -> float:
    if not math.isfinite(number := float(digits)):
        raise ValueError(digits)
    return number

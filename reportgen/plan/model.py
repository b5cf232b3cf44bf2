"""The plan: the visits, and the jobs that are done at them."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

from reportgen.description.models import SafetyNote
from reportgen.description.models.services import MaterialUse
from reportgen.description.models.steps import State
from reportgen.language import Text
from reportgen.methods.programme import Operation
from reportgen.plan.faults import Troubleshooting
from reportgen.plan.steps import Stage, WorkStep


@dataclass(frozen=True)
class Job:
    """One operation: a subsystem's check, a task, or what the policy does to a part. `number` is its one number.

    `schedule` says when it is done, and is None for a check that nothing schedules.
    """

    kind: str
    id: str
    number: int
    name: Text
    schedule: Operation | None
    time_min: float | None
    steps: tuple[WorkStep, ...]
    # Where they differ, the steps at a visit at which wear is not judged.
    steps_without_thresholds: tuple[WorkStep, ...] | None = None
    # It has more to say than its name.
    has_card: bool = True
    subsystem: str | None = None
    # The subsystems whose checks must have passed.
    after: tuple[str, ...] = ()
    people: int = 1
    trade: Text | None = None
    safety: tuple[SafetyNote, ...] = ()
    # Those that it needs as a whole; its steps may name others.
    own_instruments: tuple[str, ...] = ()
    tools: tuple[str, ...] = ()
    materials: tuple[MaterialUse, ...] = ()
    state: State | None = None
    # The numbers of the tasks that take its place at some of the visits on whose sheet it stands.
    skipped_for: tuple[int, ...] = ()
    # Those of the tasks whose place it takes.
    supersedes: tuple[int, ...] = ()

    @property
    def instruments(self) -> list[str]:
        named = (step.instrument for step in self.steps if step.instrument)
        return list(dict.fromkeys([*self.own_instruments, *named]))

    @property
    def is_occasional(self) -> bool:
        """Not done at every one of the visits on whose sheet it stands."""
        return self.schedule is not None and self.schedule.every > 1

    @property
    def inspects(self) -> bool:
        return any(step.threshold for step in self.steps)


@dataclass(frozen=True)
class VisitJob:
    """A job's place in a visit. It has a `schedule` where that is not the job's usual one."""

    id: str
    kind: str
    number: int
    state: State | None = None
    schedule: Operation | None = None


@dataclass(frozen=True)
class DueLimit:
    """A visit is due after `every` on this clock: `calendar` hours, a unit's `age`, or a meter in its own unit."""

    clock: str
    every: float


@dataclass(frozen=True)
class Visit:
    """One occasion of work, and so one checklist: a service, the work due apart from any, or the bare checks.

    It falls due at the first of its `limits`, which at the stated usage is every `interval_h`. The fields
    from `first` to `tolerance` are the description's keys of those names.
    """

    kind: Literal["service", "apart", "checks"]
    id: str
    name: Text | None
    limits: tuple[DueLimit, ...]
    interval_h: float | None
    operations: tuple[VisitJob, ...]
    stages: tuple[Stage, ...] = ()
    safety: tuple[SafetyNote, ...] = ()
    # Whether wear is judged against the thresholds.
    inspects: bool = True
    # Of the bare checks, how many stand above the stopping line.
    planned: int | None = None
    first: tuple[DueLimit, ...] = ()
    once: tuple[DueLimit, ...] = ()
    months: tuple[int, ...] = ()
    when: Text | None = None
    tolerance: float = 0
    # The other services whose work it does.
    includes: tuple[str, ...] = ()


@dataclass(frozen=True)
class Plan:
    """All that people are to do. `jobs` are in the order of their numbers; `inspection` says when wear is judged."""

    jobs: tuple[Job, ...]
    services: dict[str, Visit]
    other_visits: tuple[Visit, ...]
    inspection: Operation | None
    troubleshooting: Troubleshooting | None
    # The stages around any repair, if some steps are marked as isolating.
    for_repairs: tuple[Stage, ...] = ()

    @property
    def visits(self) -> list[Visit]:
        return [*self.services.values(), *self.other_visits]

    def job(self, kind: str, id: str) -> Job:
        return self._jobs[kind, id]

    @cached_property
    def _jobs(self) -> dict[tuple[str, str], Job]:
        return {(job.kind, job.id): job for job in self.jobs}

    def jobs_at(self, visit: Visit) -> list[Job]:
        """In their order, as they are done there."""
        found = []
        for entry in visit.operations:
            job = self.jobs[entry.number - 1]
            steps = job.steps if visit.inspects else job.steps_without_thresholds or job.steps
            found.append(replace(job, steps=steps, schedule=entry.schedule or job.schedule))
        return found

    def work_at(self, visit: Visit) -> Iterator[Job | Stage]:
        """Everything on the visit's checklist, from top to bottom."""
        for place, job in enumerate([*self.jobs_at(visit), None]):
            yield from (stage for stage in visit.stages if stage.before == place)
            if job:
                yield job

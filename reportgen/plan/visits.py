"""The occasions of work, each with its jobs in the order in which they are done."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from reportgen.description.models import Description
from reportgen.description.models.meters import Amount
from reportgen.description.models.timing import Scheduled
from reportgen.methods.programme import Operation, Programme
from reportgen.methods.sequence import SequenceResult
from reportgen.plan.completion import StepMaker
from reportgen.plan.model import DueLimit, Job, Stage, StageKind, Visit, VisitJob


def _timed(visit: Visit, work: Scheduled) -> Visit:
    def on_clocks(amounts: Sequence[Amount]) -> tuple[DueLimit, ...]:
        return tuple(DueLimit(each.meter, each.value) for each in amounts)

    limits, first, once = map(on_clocks, (work.limits, work.first, work.once))
    return replace(
        visit, limits=limits, first=first, once=once, months=work.months, when=work.when, tolerance=work.tolerance
    )


class VisitMaker:
    def __init__(self, description: Description, jobs: Sequence[Job], steps: StepMaker) -> None:
        self._description = description
        self._jobs = {(job.kind, job.id): job for job in jobs}
        self._steps = steps
        self._services = {service.id: service for service in description.services}

    def services(self, programme: Programme) -> Iterator[Visit]:
        for id, result in programme.services.items():
            service, work = self._services[id], programme.work_at(id)
            entries = self._entries(work)
            stages = [
                self._stage("preparation", result.preparation_of, 0),
                self._stage("close_up", result.close_up_of, len(entries)),
            ]
            # A service includes the work of the shorter ones, and so their dangers.
            safety = dict.fromkeys(note for each in result.includes for note in self._services[each].safety)
            visit = Visit(
                "service",
                id,
                service.name,
                (),
                result.interval_h,
                entries,
                tuple(stage for stage in stages if stage.steps),
                tuple(safety),
                _inspects(work),
                includes=result.includes[:-1],
            )
            yield _timed(visit, service)

    def bare_checks(self, sequence: SequenceResult | None) -> Iterator[Visit]:
        """Without services, the checks in their order, with the stopping line if they are ranked."""
        checks = [job for job in self._jobs.values() if job.kind == "check"]
        if not self._services and (sequence or any(job.has_card for job in checks)):
            entries = tuple(VisitJob(job.id, job.kind, job.number) for job in checks)
            yield Visit("checks", "checks", None, (), None, entries, planned=sequence.stop.count if sequence else None)

    def apart(self, operations: Sequence[Operation]) -> Iterator[Visit]:
        """The work that falls on no service, a visit for each timing."""
        tasks = {task.id: task for task in self._description.tasks}
        groups: dict[Visit, list[Operation]] = {}
        alone = (each for each in operations if not each.service)
        for each in sorted(alone, key=lambda each: each.interval_h or math.inf):
            own = DueLimit("age" if each.kind == "renewal_by_age" else "calendar", each.interval_h or 0)
            empty = Visit("apart", "", None, (own,), each.interval_h, ())
            groups.setdefault(_timed(empty, tasks[each.id]) if each.kind == "task" else empty, []).append(each)
        for empty, work in groups.items():
            id = min(f"{each.kind}-{each.id}" for each in work)
            yield replace(empty, id=id, operations=self._entries(work), inspects=_inspects(work))

    def _entries(self, work: Sequence[Operation]) -> tuple[VisitJob, ...]:
        # Of a subsystem's two checks the routine one is the later, and the one kept.
        once = {key: each for each in work if (key := (each.kind, each.id)) in self._jobs}
        found = ((self._jobs[key], each) for key, each in once.items())
        return tuple(VisitJob(job.id, job.kind, job.number, None if it == job.schedule else it) for job, it in found)

    def _stage(self, kind: StageKind, of: str, before: int) -> Stage:
        return Stage(
            kind, of, before, self._steps.of_steps((kind.replace("_", "-"),), getattr(self._services[of], kind))
        )


def _inspects(work: Sequence[Operation]) -> bool:
    return any(each.kind == "inspection" for each in work)

"""The occasions of work, each with its jobs in the order in which they are done."""

from collections.abc import Iterator, Sequence

from reportgen.description.models import Description, Service, Task
from reportgen.methods.programme import Operation, Programme
from reportgen.methods.sequence import SequenceResult
from reportgen.plan.completion import StepMaker
from reportgen.plan.model import DueLimit, Job, Stage, StageKind, Visit, VisitJob


def limits_of(work: Service | Task) -> tuple[DueLimit, ...]:
    stated = (("calendar", work.every), ("h", work.every_operating))
    return tuple(DueLimit(clock, every) for clock, every in stated if every is not None)


class VisitMaker:
    def __init__(self, description: Description, jobs: Sequence[Job], steps: StepMaker) -> None:
        self._description = description
        self._jobs = {(job.kind, job.id): job for job in jobs}
        self._steps = steps
        self._services = {service.id: service for service in description.services}

    def services(self, programme: Programme) -> Iterator[Visit]:
        ids = list(programme.services)
        for place, (id, result) in enumerate(programme.services.items()):
            service, work = self._services[id], programme.work_at(id)
            entries = self._entries(work)
            stages = [
                self._stage("preparation", result.preparation_of, 0),
                self._stage("close_up", result.close_up_of, len(entries)),
            ]
            # A service includes the work of the shorter ones, and so their dangers.
            safety = dict.fromkeys(note for each in ids[: place + 1] for note in self._services[each].safety)
            yield Visit(
                "service",
                id,
                service.name,
                limits_of(service),
                result.interval_h,
                entries,
                tuple(stage for stage in stages if stage.steps),
                tuple(safety),
                _inspects(work),
            )

    def bare_checks(self, sequence: SequenceResult | None) -> Iterator[Visit]:
        """Without services, the checks in their order, with the stopping line if they are ranked."""
        checks = [job for job in self._jobs.values() if job.kind == "check"]
        if not self._services and (sequence or any(job.has_card for job in checks)):
            entries = tuple(VisitJob(job.id, job.kind, job.number) for job in checks)
            yield Visit("checks", "checks", None, (), None, entries, planned=sequence.stop.count if sequence else None)

    def apart(self, operations: Sequence[Operation]) -> Iterator[Visit]:
        """The work that falls on no service, a visit for each interval."""
        tasks = {task.id: task for task in self._description.tasks}
        groups: dict[tuple[DueLimit, ...], list[Operation]] = {}
        for each in sorted((each for each in operations if not each.service), key=lambda each: each.interval_h):
            own = DueLimit("age" if each.kind == "renewal_by_age" else "calendar", each.interval_h)
            groups.setdefault(limits_of(tasks[each.id]) if each.kind == "task" else (own,), []).append(each)
        for limits, work in groups.items():
            id = min(f"{each.kind}-{each.id}" for each in work)
            yield Visit("apart", id, None, limits, work[0].interval_h, self._entries(work), inspects=_inspects(work))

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

"""The occasions of work, each with its jobs in the order in which they are done."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from reportgen.description.models import Description
from reportgen.description.models.meters import Amount
from reportgen.description.models.timing import Scheduled
from reportgen.methods.programme import Operation, Programme
from reportgen.methods.programme.allowances import apart_from_services
from reportgen.methods.programme.order import WorkOrder
from reportgen.methods.programme.results import StagePlace
from reportgen.plan.model import DueLimit, Job, Visit, VisitJob
from reportgen.plan.stages import StageMaker
from reportgen.plan.steps import Stage

if TYPE_CHECKING:
    from reportgen.methods.sequence import SequenceResult


def _timed(visit: Visit, work: Scheduled) -> Visit:
    def on_clocks(amounts: Sequence[Amount]) -> tuple[DueLimit, ...]:
        return tuple(DueLimit(each.meter, each.value) for each in amounts)

    limits, first, once = map(on_clocks, (work.limits, work.first, work.once))
    return replace(
        visit, limits=limits, first=first, once=once, months=work.months, when=work.when, tolerance=work.tolerance
    )


class VisitMaker:
    def __init__(self, description: Description, jobs: Sequence[Job], stages: StageMaker) -> None:
        self._description = description
        self._jobs = {(job.kind, job.id): job for job in jobs}
        self._stages = stages
        self._services = {service.id: service for service in description.services}

    def services(self, programme: Programme) -> Iterator[Visit]:
        for id, result in programme.services.items():
            service, work = self._services[id], programme.work_at(id)
            # A service includes the work of the shorter ones, and so their dangers.
            safety = dict.fromkeys(note for each in result.includes for note in self._services[each].safety)
            visit = Visit(
                "service",
                id,
                service.name,
                (),
                result.interval_h,
                self._entries(work),
                tuple(self._placed(result.stages, work)),
                tuple(safety),
                _inspects(work),
                includes=result.includes[:-1],
            )
            yield _timed(visit, service)

    def bare_checks(self, sequence: SequenceResult | None) -> Iterator[Visit]:
        """Without services, the checks in their order, with the stopping line if they are ranked."""
        checks = [job for job in self._jobs.values() if job.kind == "check"]
        if not self._services and (sequence or any(job.has_card for job in checks)):
            entries = tuple(VisitJob(job.id, job.kind, job.number, job.state) for job in checks)
            yield Visit("checks", "checks", None, (), None, entries, planned=sequence.stop.count if sequence else None)

    def apart(self, operations: Sequence[Operation]) -> Iterator[Visit]:
        """The work that falls on no service, a visit for each timing."""
        tasks = {task.id: task for task in self._description.tasks}
        order = WorkOrder(self._description)
        for group in apart_from_services(self._description, operations):
            first, arranged = group[0], order.arrange(None, group)
            own = DueLimit("age" if first.kind == "renewal_by_age" else "calendar", first.interval_h or 0)
            id = min(f"{each.kind}-{each.id}" for each in group)
            entries, stages = self._entries(arranged.work), tuple(self._placed(arranged.stages, arranged.work))
            visit = Visit("apart", id, None, (own,), first.interval_h, entries, stages, inspects=_inspects(group))
            yield _timed(visit, tasks[first.id]) if first.kind == "task" else visit

    def _entries(self, work: Sequence[Operation]) -> tuple[VisitJob, ...]:
        # Of a subsystem's two checks the routine one is the later, and the one kept.
        once = {key: each for each in work if (key := (each.kind, each.id)) in self._jobs}
        found = ((self._jobs[key], each) for key, each in once.items())
        return tuple(
            VisitJob(job.id, job.kind, job.number, job.state, None if it == job.schedule else it) for job, it in found
        )

    def _placed(self, stages: Sequence[StagePlace], work: Sequence[Operation]) -> Iterator[Stage]:
        for each in stages:
            before = len({it.key for it in work[: each.before] if it.key in self._jobs})
            follows = any(it.key in self._jobs for it in work[each.before :])
            changes_state = bool(before) if each.field == "preparation" else follows
            stage = self._stages.stage(each.field, each.of, each.start, each.stop, before, changes_state=changes_state)
            yield replace(stage, only_for=tuple(self._jobs[key].number for key in each.only_for if key in self._jobs))


def _inspects(work: Sequence[Operation]) -> bool:
    return any(each.kind == "inspection" for each in work)

"""The work that has dates of its own, each with when it was last done on every asset."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from reportgen.description.equipment import EquipmentTree
from reportgen.description.equipment.order import WorkNames
from reportgen.description.log.fleet_log import FleetLog
from reportgen.description.log.tracks import Floats
from reportgen.description.models.meters import Meter
from reportgen.description.models.timing import Scheduled
from reportgen.language import Text
from reportgen.methods.log.history import RUNNING, ServiceHistory
from reportgen.methods.programme import Operation, work_without_services
from reportgen.methods.results import Results
from reportgen.plan import Job
from reportgen.upcoming.dates import track_of
from reportgen.upcoming.model import DueKind


@dataclass(frozen=True)
class DatedWork:
    """`last_day` is NaN on an asset where it was never done. It is also done at the services that it is `within`."""

    kind: DueKind
    id: str
    name: Text
    timing: Scheduled
    last_day: Floats
    last_meters: dict[Meter, Floats]
    within: Sequence[str]
    # All that one visit for it holds.
    jobs: Sequence[Job]
    labour_h: float

    @property
    def materials(self) -> dict[str, float]:
        used: dict[str, float] = defaultdict(float)
        for use in (use for job in self.jobs for use in job.materials):
            used[use.id] += use.quantity
        return used


def dated_work(results: Results, history: ServiceHistory) -> list[DatedWork]:
    found = [*_services(results, history), *_tasks(results, history), *_of_policy(results, history)]
    return [each for each in found if each.timing.limits or each.timing.once or each.timing.months]


def _last_done(rows: pd.DataFrame, timing: Scheduled, log: FleetLog) -> tuple[Floats, dict[Meter, Floats]]:
    rows = rows.iloc[np.argsort(rows["day"].to_numpy(), kind="stable")].drop_duplicates("asset", keep="last")

    def by_asset(values: Floats, otherwise: float) -> Floats:
        spread = np.full(len(log.start), otherwise, float)
        spread[rows["asset"].to_numpy()] = values
        return spread

    meters = {track_of(each.meter) for each in (*timing.limits, *timing.first, *timing.once)} - {"calendar"}
    return by_asset(rows["day"].to_numpy(), np.nan), {meter: by_asset(log.reading(rows, meter), 0) for meter in meters}


def _labour_h(operations: Sequence[Operation | None]) -> float:
    return sum(each.labour_h for each in operations if each)


def _services(results: Results, history: ServiceHistory) -> Iterator[DatedWork]:
    for service in results.description.services:
        assert results.programme
        jobs = results.plan.jobs_at(results.plan.services[service.id])
        jobs = [job for job in jobs if not job.is_occasional and job.kind != "renewal_by_age"]
        further = _labour_h([job.schedule for job in jobs if job.schedule and not job.schedule.is_routine])
        longer = [id for id in results.programme.done_at(service.id) if id != service.id]
        last = _last_done(history.service_done(service.id), service, history.log)
        labour = results.programme.services[service.id].labour_h + further
        yield DatedWork("service", service.id, service.name, service, *last, longer, jobs, labour)


def _tasks(results: Results, history: ServiceHistory) -> Iterator[DatedWork]:
    """A service's routine task has dates of its own only once it was skipped. One that supersedes it counts too."""
    services = {each.id: each for each in results.description.services}
    superseders = WorkNames(results.description).superseders()
    for task in results.description.tasks:
        if not task.service or history.was_skipped(task.id):
            timing, job = services[task.service] if task.service else task, results.plan.job("task", task.id)
            ids = [task.id, *superseders.get(task.id, ())]
            last = _last_done(pd.concat(map(history.task_done, ids)), timing, history.log)
            within = [service for id in ids for service in history.carriers(id)]
            yield DatedWork("task", task.id, task.name, timing, *last, within, [job], _labour_h([job.schedule]))


def _of_policy(results: Results, history: ServiceHistory) -> Iterator[DatedWork]:
    """The inspections and scheduled replacements that are not simply a part of some service."""
    log, parts = history.log, EquipmentTree(results.description).maintained.parts
    jobs = {(job.kind, job.id): job for job in results.plan.jobs}
    policy = results.policy.ordered if results.policy else None
    operations = (
        results.programme.operations if results.programme else work_without_services(results.description, (), policy)
    )
    for each in operations:
        is_by_age = each.kind == "renewal_by_age"
        if each.kind in ("check", "task") or (each.service and each.every == 1 and not is_by_age):
            continue
        part = parts[each.id]
        if each.kind == "inspection":
            rows = log.events(part.id, "reading")
        elif is_by_age and history.are_told_apart(part):
            rows = _oldest_units(history.stretches(part, "calendar"), log)
        else:
            rows = pd.concat([log.events(part.id, "replacement"), history.renewals(part.id)])
        timing = Scheduled.model_construct(
            id=part.id, name=part.name, every=each.asked_h if is_by_age else each.interval_h
        )
        job = jobs.get((each.kind, part.id)) or jobs["check", part.subsystem]
        kind: DueKind = "inspection" if each.kind == "inspection" else "replacement"
        last = _last_done(rows, timing, log)
        yield DatedWork(kind, part.id, part.name, timing, *last, (), [job], (job.time_min or 0) * job.people / 60)


def _oldest_units(stretches: pd.DataFrame, log: FleetLog) -> pd.DataFrame:
    """The day on which each asset's oldest unit was fitted, unless it has been there from the start of the log."""
    fitted = stretches[stretches["outcome"] == RUNNING].groupby("asset", as_index=False)["first_day"].min()
    return fitted.rename(columns={"first_day": "day"})[fitted["first_day"] > log.start[fitted["asset"]]]

"""The tasks that replace parts, typed or new, and the times that are tried for each."""

from collections.abc import Iterator
from dataclasses import dataclass

from reportgen.description.equipment import TreePart
from reportgen.description.equipment.clocks import HOURS_A_YEAR
from reportgen.description.models import Task
from reportgen.language import Msg, in_every_language
from reportgen.optimizer.freedom import Freedom
from reportgen.optimizer.settings import TaskTime
from reportgen.optimizer.work import WorkProbe

# Intervals are tried between these shares of the mean life, each at least this much longer than the one before.
_SHARES_OF_A_LIFE = (0.1, 1.3)
_STEP = 1.08
_ROUND_HOURS = (1, 1.1, 1.2, 1.35, 1.5, 1.65, 1.8, 2, 2.2, 2.5, 2.75, 3, 3.3, 3.6, 4, 4.4, 4.8, 5.3, 6, 6.6, 7.2, 8, 9)
_ROUND_MULTIPLES = (1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 16, 18, 20, 22, 25, 28, 30, 35, 40, 45, 50, 60, 70, 80, 90)


@dataclass(frozen=True)
class Replacing:
    """A task with the times at which it may be done, the present one first. None is never."""

    task: Task
    times: tuple[TaskTime | None, ...]
    is_new: bool


def replacing_tasks(freedom: Freedom, probe: WorkProbe) -> Iterator[Replacing]:
    operations = freedom.results.programme.operations if freedom.results.programme else ()
    planned = {each.id: each for each in operations if each.kind == "task"}
    for task in freedom.description.tasks:
        if task.replaces and freedom.moves_task(task):
            now, longest_h = planned[task.id], planned[task.id].interval_h or 0
            times = [
                (when, hours)
                for when, hours in _times(freedom, probe, task, now.service, longest_h)
                if hours != longest_h
            ]
            others = [when for when, hours in times if task.fixed is False or hours < longest_h]
            never = [None] * (task.fixed is False and freedom.keeps_fixed_services(now.service, None))
            yield Replacing(task, (TaskTime(now.service, now.asked_h), *others, *never), False)
    taken = {*(task.id for task in freedom.description.tasks), *freedom.tree.subsystems}
    for part in filter(freedom.takes_new_task, freedom.tree.parts.values()):
        task = _new_task(freedom, part, taken)
        yield Replacing(task, (None, *(when for when, _ in _times(freedom, probe, task))), True)


def _new_task(freedom: Freedom, part: TreePart, taken: set[str]) -> Task:
    """It takes the repair time for each unit, and its subsystem's precautions. A later search may drop it."""
    id, subsystem = f"replace-{part.id}", freedom.tree.subsystems[part.subsystem]
    while id in taken:
        id += "-new"
    taken.add(id)
    fields = {
        "subsystem": part.subsystem,
        "time": (part.repair_time or 0) * part.count or None,
        "people": part.repair_people if part.repair_people > 1 else None,
        "trade": subsystem.trade,
        "state": "isolated" if freedom.can_isolate else None,
        "safety": subsystem.safety or None,
        "replaces": (part.id,),
        "fixed": False,
    }
    task = Task(id=id, name=in_every_language(Msg("optimize.task_name", name=part.name)))
    return task.model_copy(update={key: value for key, value in fields.items() if value is not None})


def _times(
    freedom: Freedom, probe: WorkProbe, task: Task, was: str | None = None, now_h: float = 0
) -> Iterator[tuple[TaskTime, float]]:
    """With the real interval of each, rising."""
    plans = [plan for id in task.replaces if (plan := freedom.forecast.plans.get(id))]
    lives = [plan.life.mean for plan in plans]
    low, high = _SHARES_OF_A_LIFE[0] * min(lives), _SHARES_OF_A_LIFE[1] * max(lives)
    high = min(high, plans[0].schedule.horizon_h or high)
    last_h = 0.0
    for asked_h in _round_intervals(freedom, low, high):
        found = probe.hour(TaskTime(None, asked_h), task.trade, task.tolerance).operation
        at, hours = found.service, found.interval_h or 0
        is_routine = at is not None and found.every == 1
        is_allowed = at is None or (at in freedom.chain and freedom.is_safe(task, was, at))
        if is_allowed and freedom.keeps_fixed_services(was, at) and (is_routine or hours >= _STEP * last_h):
            if hours != last_h:
                # A logged service stands for its routine tasks, so a new one would seem to have been done all along.
                yield TaskTime(at, None if is_routine and not freedom.description.log else hours), hours
            last_h = hours


def _round_intervals(freedom: Freedom, low_h: float, high_h: float) -> list[float]:
    """Multiples of the services, so that the work needs no visit of its own; without any, round numbers of hours."""
    if not freedom.chain:
        hours = (round(digits * 10**power, 2) for power in range(7) for digits in _ROUND_HOURS)
        return [each for each in hours if low_h <= each <= min(high_h, 1000 * HOURS_A_YEAR)]
    steps = [freedom.services[id].interval_h or 0 for id in freedom.chain]
    multiples = {step * times for step in steps for times in _ROUND_MULTIPLES}
    return sorted(
        {*(each for each in multiples if low_h <= each <= high_h), *(each for each in steps if each <= high_h)}
    )

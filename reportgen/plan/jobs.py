"""Each check, task and piece of the policy's work, numbered, with all that doing it needs."""

from collections.abc import Sequence
from dataclasses import replace

from reportgen.description.equipment import EquipmentTree
from reportgen.description.equipment.order import WorkNames
from reportgen.description.models import Description, Subsystem
from reportgen.methods.policy import AdoptedPolicy
from reportgen.methods.programme import Operation
from reportgen.methods.programme.operations import time_of
from reportgen.plan.completion import StepMaker, plan_part
from reportgen.plan.model import Job
from reportgen.plan.steps import StepKind, WorkStep


class JobMaker:
    def __init__(self, description: Description, tree: EquipmentTree, policy: AdoptedPolicy | None) -> None:
        self._tree = tree
        self._tasks = {task.id: task for task in description.tasks}
        self._superseders = WorkNames(description).superseders()
        self._plain = StepMaker(tree)
        self._inspecting = StepMaker(tree, policy)

    def jobs(self, order: Sequence[str], operations: Sequence[Operation]) -> tuple[Job, ...]:
        """Every subsystem's check in its `order`, so that its number is its rank; then the rest."""
        scheduled = {each.id: each for each in reversed(operations) if each.kind == "check"}
        jobs = [self._check(rank, self._tree.subsystems[id], scheduled.get(id)) for rank, id in enumerate(order, 1)]
        for each in operations:
            if each.kind == "task":
                jobs.append(self._task(len(jobs) + 1, each))
            elif each.kind != "check" and not self._is_in_a_check(each):
                jobs.append(self._of_policy(len(jobs) + 1, each))
        numbers = {job.id: job.number for job in jobs if job.kind == "task"}
        for id, superseders in self._superseders.items():
            job = jobs[numbers[id] - 1]
            assert job.schedule
            jobs[job.number - 1] = replace(job, skipped_for=tuple(numbers[each] for each in job.schedule.skipped_for))
            for place in (numbers[each] - 1 for each in superseders):
                jobs[place] = replace(jobs[place], supersedes=(*jobs[place].supersedes, job.number))
        return tuple(jobs)

    def _is_in_a_check(self, operation: Operation) -> bool:
        return operation.kind == "inspection" and operation.id in self._tree.maintained.in_equipment

    def _check(self, number: int, subsystem: Subsystem, schedule: Operation | None) -> Job:
        steps = self._inspecting.of_check(subsystem)
        says_more = len(steps) > 1 or steps[0].kind != "whole_check"
        return Job(
            "check",
            subsystem.id,
            number,
            subsystem.name,
            schedule,
            time_of(subsystem.check_time, subsystem.steps),
            steps,
            self._plain.of_check(subsystem) if any(step.threshold for step in steps) else None,
            has_card=bool(says_more or subsystem.safety or (subsystem.picture and subsystem.picture.data)),
            subsystem=subsystem.id,
            after=tuple(dict.fromkeys(subsystem.after)),
            people=subsystem.people,
            state=subsystem.state,
            trade=subsystem.trade,
            tools=subsystem.tools,
            safety=subsystem.safety,
            own_instruments=subsystem.instruments,
        )

    def _task(self, number: int, schedule: Operation) -> Job:
        task = self._tasks[schedule.id]
        owner = ("task-step", task.id)
        steps = self._inspecting.of_steps(owner, task.steps) or (
            WorkStep((*owner, "no", 1), "whole_task", action=task.name),
        )
        return Job(
            "task",
            task.id,
            number,
            task.name,
            schedule,
            schedule.time_min,
            steps,
            self._plain.of_steps(owner, task.steps) if any(step.threshold for step in steps) else None,
            has_card=bool(task.steps or task.safety),
            subsystem=task.subsystem,
            people=task.people,
            state=task.state,
            trade=task.trade,
            safety=task.safety,
            tools=task.tools,
            materials=task.materials,
        )

    def _of_policy(self, number: int, schedule: Operation) -> Job:
        part = self._tree.maintained.parts[schedule.id]
        if schedule.kind == "inspection":
            step = self._inspecting.of_inspection(("inspection",), part.id)
        else:
            kind: StepKind = "renewal_by_age" if schedule.service else "renewal_at_age"
            kind, age = ("renewal", None) if schedule.kind == "renewal" else (kind, schedule.asked_h)
            step = WorkStep(("renewal", part.id), kind, part=plan_part(part), readings=part.count, age_h=age)
            step = replace(step, remedy=part.remedy)
        job = Job(schedule.kind, part.id, number, part.name, schedule, schedule.time_min, (step,))
        subsystem = self._tree.subsystems.get(part.subsystem)
        safety = subsystem.safety if subsystem else ()
        return replace(job, people=schedule.people, state=schedule.state, safety=safety)

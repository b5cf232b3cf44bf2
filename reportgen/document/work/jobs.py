"""Each check, task and piece of the policy's work, with all that doing it needs."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from reportgen.description.equipment import EquipmentTree, TreePart
from reportgen.description.models import Picture, SafetyNote, Service, Subsystem
from reportgen.description.models.services import MaterialUse
from reportgen.document.blocks import key_of
from reportgen.document.sequence.printing import label
from reportgen.document.work.lines import Line, Lines, numbered_name
from reportgen.document.work.periods import span
from reportgen.language import Msg, Phrase
from reportgen.methods.programme import Operation, work_without_services
from reportgen.methods.programme.operations import time_of
from reportgen.methods.results import Results
from reportgen.methods.services.plan import order_of_checks


@dataclass(frozen=True)
class Job:
    """`operation` says when it is done, and is None for a check that nothing schedules."""

    kind: str
    id: str
    name: Phrase
    lines: Sequence[Line]
    operation: Operation | None
    time_min: float | None
    # It has more to say than its name, and so a task card.
    is_detailed: bool = True
    safety: Sequence[SafetyNote] = ()
    own_instruments: Sequence[str] = ()
    tools: Sequence[str] = ()
    materials: Sequence[MaterialUse] = ()
    picture: Picture | None = None

    @property
    def instruments(self) -> list[str]:
        named = (line.instrument for line in self.lines if line.instrument)
        return list(dict.fromkeys([*self.own_instruments, *named]))


class Work:
    def __init__(self, results: Results) -> None:
        self.results = results
        self.description = description = results.description
        self.tree = EquipmentTree(description)
        self.order = order_of_checks(description, results.sequence)
        ordered = results.policy.ordered if results.policy else None
        programme = results.programme
        self.operations = programme.operations if programme else work_without_services(description, self.order, ordered)
        self.services: dict[str, Service] = {each.id: each for each in description.services}
        self.tasks = {each.id: each for each in description.tasks}
        self.materials = {each.id: each for each in description.materials}
        self.tools = {each.id: each for each in description.tools}
        self.instruments = {each.id: each for each in description.instruments}
        self.plain_lines = Lines(description, self.tree, ordered, thresholds=False)
        self._inspecting_lines = Lines(description, self.tree, ordered, thresholds=True)

    @cached_property
    def jobs(self) -> list[Job]:
        """All of them: every subsystem's check in its order, then the rest. A job's number is its place here."""
        scheduled = {each.id: each for each in reversed(self.operations) if each.kind == "check"}
        checks = [self._check(self.tree.subsystems[id], scheduled.get(id), self._inspecting_lines) for id in self.order]
        others = (each for each in self.operations if each.kind != "check" and not self._is_in_a_check(each))
        return [*checks, *(self._job(each, self._inspecting_lines) for each in others)]

    @cached_property
    def _numbers(self) -> dict[tuple[str, str], int]:
        return {(job.kind, job.id): number for number, job in enumerate(self.jobs, 1)}

    def number(self, job: Job) -> int:
        return self._numbers[job.kind, job.id]

    def card_key(self, job: Job) -> str:
        return f"card-{self.number(job)}" if job.kind == "check" else key_of("card", job.kind, job.id)

    @cached_property
    def inspection(self) -> Operation | None:
        """When the policy inspects: all its inspections fall together."""
        return next((each for each in self.operations if each.kind == "inspection"), None)

    def jobs_of(self, operations: Sequence[Operation]) -> list[Job]:
        """What is done on one occasion. Thresholds stand only where the policy inspects."""
        inspects = any(each.kind == "inspection" for each in operations)
        lines = self._inspecting_lines if inspects else self.plain_lines
        # Of a subsystem's two checks the routine one is the later, and the one kept.
        once = {(each.kind, each.id): each for each in operations if not self._is_in_a_check(each)}
        return [self._job(each, lines) for each in once.values()]

    def jobs_at(self, service: str) -> list[Job]:
        assert self.results.programme is not None
        return self.jobs_of(self.results.programme.work_at(service))

    def steps_of(self, service: str, field: str) -> list[Line]:
        """A service's `preparation` or `close_up`."""
        assert self.results.programme is not None
        owner = self.services[getattr(self.results.programme.services[service], f"{field}_of")]
        return self.plain_lines.of_steps((field.replace("_", "-"),), getattr(owner, field))

    def safety_at(self, service: str) -> list[SafetyNote]:
        """A service includes the work of the shorter ones, and so their dangers."""
        assert self.results.programme is not None
        ids = list(self.results.programme.services)
        return list(dict.fromkeys(note for id in ids[: ids.index(service) + 1] for note in self.services[id].safety))

    def _is_in_a_check(self, operation: Operation) -> bool:
        return operation.kind == "inspection" and isinstance(self.plain_lines.elements[operation.id], TreePart)

    def _job(self, operation: Operation, lines: Lines) -> Job:
        if operation.kind == "check":
            return self._check(self.tree.subsystems[operation.id], operation, lines)
        if operation.kind == "task":
            return self._task(operation, lines)
        element = lines.elements[operation.id]
        name = Msg(f"cards.job_{operation.kind}", name=element.name)
        job = Job(operation.kind, operation.id, name, (), operation, operation.time_min)
        if operation.kind == "inspection":
            return replace(job, lines=[lines.of_inspection(("inspection",), operation.id)])
        unit = numbered_name(element)
        if operation.kind == "renewal":
            action = Msg("cards.renew", name=unit, count=element.count)
        else:
            key = "cards.renew_by_age" if operation.service else "cards.renew_at_age"
            action = Msg(key, name=unit, age=span(operation.asked_h or 0))
        return replace(job, lines=[Line(("renewal", operation.id), action, readings=element.count)])

    def _check(self, subsystem: Subsystem, operation: Operation | None, lines: Lines) -> Job:
        steps = lines.of_check(subsystem)
        picture = subsystem.picture if subsystem.picture and subsystem.picture.data else None
        says_more = len(steps) > 1 or steps[0].action != Msg("cards.whole_check")
        return Job(
            "check",
            subsystem.id,
            label(subsystem),
            steps,
            operation,
            time_of(subsystem.check_time, subsystem.steps),
            is_detailed=bool(says_more or subsystem.safety or picture),
            safety=subsystem.safety,
            own_instruments=subsystem.instruments,
            picture=picture,
        )

    def _task(self, operation: Operation, lines: Lines) -> Job:
        task = self.tasks[operation.id]
        owner = ("task-step", task.id)
        return Job(
            "task",
            task.id,
            task.name,
            lines.of_steps(owner, task.steps) or [Line((*owner, "no", 1), task.name)],
            operation,
            operation.time_min,
            is_detailed=bool(task.steps or task.safety or task.materials or task.tools),
            safety=task.safety,
            tools=task.tools,
            materials=task.materials,
        )


def all_of(lists: Iterable[Iterable[str]]) -> list[str]:
    """The ids of several lists, each once."""
    return list(dict.fromkeys(id for ids in lists for id in ids))

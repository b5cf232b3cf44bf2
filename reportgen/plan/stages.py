"""The steps of preparation and close-up, each with one number on every sheet."""

from typing import Literal

from reportgen.description.equipment.precautions import Guard, Precautions
from reportgen.description.models import Description, TaskStep
from reportgen.plan.completion import StepMaker
from reportgen.plan.steps import Stage

Field = Literal["preparation", "close_up"]


class StageMaker:
    def __init__(self, description: Description, steps: StepMaker) -> None:
        self._services = {service.id: service for service in description.services}
        self._steps = steps
        self._precautions = Precautions(description)
        self._homes = [each.service for each in description.subsystems] or [None]
        self._numbers: dict[tuple[str, str], list[int]] = {}
        for field in ("preparation", "close_up"):
            # A step that several services have is one step. The longest list goes first, so that its numbers rise.
            known: dict[tuple[TaskStep, int], int] = {}
            for service in sorted(description.services, key=lambda each: -len(getattr(each, field))):
                own = getattr(service, field)
                keys = [(step, own[:place].count(step)) for place, step in enumerate(own)]
                self._numbers[service.id, field] = [known.setdefault(key, len(known) + 1) for key in keys]

    def stage(self, field: Field, of: str, start: int, stop: int, before: int, *, changes_state: bool) -> Stage:
        steps = self._steps.of_steps((field.replace("_", "-"),), getattr(self._services[of], field))[start:stop]
        kind = ("isolation" if field == "preparation" else "restoration") if changes_state else field
        return Stage(kind, of, before, steps, start, tuple(self._numbers[of, field][start:stop]))

    def around_a_repair(self) -> tuple[Stage, ...]:
        """What is done first; how to make the equipment safe; how to make it ready to run again; what is done last."""
        guards = dict.fromkeys(filter(None, (self._precautions.needed("isolated", id, None) for id in self._homes)))
        by_kind = zip(*map(self._split, guards), strict=True)
        return tuple({(it.kind, it.numbers): it for kind in by_kind for it in kind if it.steps}.values())

    def _split(self, guard: Guard) -> tuple[Stage, ...]:
        opened, closed = guard.isolation_from, guard.restoration_to
        return (
            self.stage("preparation", guard.opens, 0, opened, 0, changes_state=False),
            self.stage("preparation", guard.opens, opened, len(guard.preparation), 0, changes_state=True),
            self.stage("close_up", guard.closes, 0, closed, 0, changes_state=True),
            self.stage("close_up", guard.closes, closed, len(guard.close_up), 0, changes_state=False),
        )

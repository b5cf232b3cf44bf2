"""The steps of preparation and close-up, each with one number on every sheet."""

from itertools import accumulate
from typing import Literal

from reportgen.description.equipment.precautions import Guard
from reportgen.description.models import Description
from reportgen.plan.completion import StepMaker
from reportgen.plan.steps import Stage

Field = Literal["preparation", "close_up"]


class StageMaker:
    def __init__(self, description: Description, steps: StepMaker) -> None:
        self._services = {service.id: service for service in description.services}
        self._steps = steps
        self._numbers: dict[tuple[str, str], int] = {}
        for field in ("preparation", "close_up"):
            numbers = accumulate((len(getattr(each, field)) for each in description.services), initial=1)
            self._numbers |= {(id, field): number for id, number in zip(self._services, numbers, strict=False)}

    def stage(self, field: Field, of: str, start: int, stop: int, before: int, *, changes_state: bool) -> Stage:
        steps = self._steps.of_steps((field.replace("_", "-"),), getattr(self._services[of], field))[start:stop]
        kind = ("isolation" if field == "preparation" else "restoration") if changes_state else field
        return Stage(kind, of, before, steps, start, self._numbers[of, field] + start)

    def around_a_repair(self, guard: Guard) -> tuple[Stage, Stage]:
        """How to make the equipment safe, and how to make it ready to run again."""
        return (
            self.stage("preparation", guard.opens, guard.isolation_from, len(guard.preparation), 0, changes_state=True),
            self.stage("close_up", guard.closes, 0, guard.restoration_to, 0, changes_state=True),
        )

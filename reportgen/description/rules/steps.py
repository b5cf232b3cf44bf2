"""The rules for steps, wherever they stand."""

from collections.abc import Sequence

from reportgen.description.models import Description, TaskStep
from reportgen.description.reading import LoadContext
from reportgen.description.rules.ids import check_reference, check_unique
from reportgen.language import Msg, given
from reportgen.problems import FieldPath


class StepRules:
    def __init__(self, reading: LoadContext, description: Description) -> None:
        self._reading = reading
        self._instruments = dict.fromkeys(each.id for each in description.instruments)
        self._parts = dict.fromkeys(part.id for each in description.subsystems for part in each.parts or [each])

    def check_all(self, path: FieldPath, steps: Sequence[TaskStep]) -> None:
        check_unique(self._reading, path, (step.id or "" for step in steps))
        for index, step in enumerate(steps):
            self.check((*path, index), step)

    def check(self, path: FieldPath, step: TaskStep) -> None:
        _check_readings(self._reading, path, step)
        for key, among in (("isolates", "preparation"), ("restores", "close_up")):
            if getattr(step, key) and path[-2] != among:
                self._reading.reject_once((*path, key), Msg("work.only_in", key=key, among=among))
        if step.instrument:
            check_reference(self._reading, (*path, "instrument"), step.instrument, self._instruments, ("instruments",))
        if step.part:
            check_reference(self._reading, (*path, "part"), step.part, self._parts, ("subsystems", "parts"))


def _check_readings(reading: LoadContext, path: FieldPath, step: TaskStep) -> None:
    if step.min is not None and step.max is not None and step.min > step.max:
        reading.reject_once((*path, "min"), Msg("rules.above", value=given(step.min), key="max", limit=given(step.max)))
    elif step.nominal is not None and (
        (step.min is not None and step.nominal < step.min) or (step.max is not None and step.nominal > step.max)
    ):
        reading.reject_once((*path, "nominal"), Msg("rules.nominal_outside", value=given(step.nominal)))

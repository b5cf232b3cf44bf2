"""The rules for subsystems and their steps, whatever is calculated from them."""

from reportgen.description.models import Description, Subsystem, TaskStep
from reportgen.description.reading import Reading
from reportgen.description.rules.ids import check_reference, check_unique
from reportgen.language import Join, Msg, given
from reportgen.problems import FieldPath

RATE_FIELDS = ("failure_rate", "mtbf", "failures")


def check_subsystems(reading: Reading, description: Description) -> None:
    check_unique(reading, ("instruments",), (each.id for each in description.instruments))
    check_unique(reading, ("subsystems",), (each.id for each in description.subsystems))
    instruments = dict.fromkeys(each.id for each in description.instruments)
    for index, subsystem in enumerate(description.subsystems):
        path = ("subsystems", index)
        _check_rate(reading, path, subsystem)
        for place, name in enumerate(subsystem.instruments):
            check_reference(reading, (*path, "instruments", place), name, instruments, ("instruments",))
        for place, step in enumerate(subsystem.steps):
            _check_readings(reading, (*path, "steps", place), step)
            if step.instrument:
                here = (*path, "steps", place, "instrument")
                check_reference(reading, here, step.instrument, instruments, ("instruments",))


def _check_rate(reading: Reading, path: FieldPath, subsystem: Subsystem) -> None:
    ways = [name for name in RATE_FIELDS if getattr(subsystem, name) is not None]
    if len(ways) > 1:
        reading.reject_once((*path, ways[1]), Msg("rules.one_of", keys=Join(ways)))
    for name, other in (("failures", "operating_time"), ("operating_time", "failures")):
        if getattr(subsystem, name) is not None and not reading.given(path, subsystem, other):
            reading.reject_once((*path, name), Msg("rules.needs", keys=other))


def _check_readings(reading: Reading, path: FieldPath, step: TaskStep) -> None:
    if step.min is not None and step.max is not None and step.min > step.max:
        reading.reject_once((*path, "min"), Msg("rules.above", value=given(step.min), key="max", limit=given(step.max)))
    elif step.nominal is not None and (
        (step.min is not None and step.nominal < step.min) or (step.max is not None and step.nominal > step.max)
    ):
        reading.reject_once((*path, "nominal"), Msg("rules.nominal_outside", value=given(step.nominal)))

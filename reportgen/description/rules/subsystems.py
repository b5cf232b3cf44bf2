"""The rules for subsystems and their steps, whatever is calculated from them."""

from reportgen.description.models import Description, Part, Subsystem
from reportgen.description.reading import Reading
from reportgen.description.rules.ids import check_reference, check_unique
from reportgen.description.rules.steps import StepRules
from reportgen.language import Join, Msg
from reportgen.problems import FieldPath

RATE_FIELDS = ("failure_rate", "mtbf", "failures")


def check_subsystems(reading: Reading, description: Description) -> None:
    check_unique(reading, ("instruments",), (each.id for each in description.instruments))
    check_unique(reading, ("subsystems",), (each.id for each in description.subsystems))
    instruments = dict.fromkeys(each.id for each in description.instruments)
    steps = StepRules(reading, description)
    for index, subsystem in enumerate(description.subsystems):
        path = ("subsystems", index)
        check_rate(reading, path, subsystem)
        for place, name in enumerate(subsystem.instruments):
            check_reference(reading, (*path, "instruments", place), name, instruments, ("instruments",))
        steps.check_all((*path, "steps"), subsystem.steps)


def check_rate(reading: Reading, path: FieldPath, subsystem: Subsystem | Part) -> None:
    ways = [name for name in RATE_FIELDS if getattr(subsystem, name) is not None]
    if len(ways) > 1:
        reading.reject_once((*path, ways[1]), Msg("rules.one_of", keys=Join(ways)))
    for name, other in (("failures", "operating_time"), ("operating_time", "failures")):
        if getattr(subsystem, name) is not None and not reading.given(path, subsystem, other):
            reading.reject_once((*path, name), Msg("rules.needs", keys=other))

"""The rules for subsystems and their steps, whatever is calculated from them."""

from reportgen.description.models import Description, Part, Subsystem
from reportgen.description.reading import LoadContext
from reportgen.description.rules.ids import check_reference, check_unique
from reportgen.description.rules.steps import StepRules
from reportgen.language import Join, Msg
from reportgen.problems import FieldPath


def check_subsystems(reading: LoadContext, description: Description) -> None:
    check_unique(reading, ("instruments",), (each.id for each in description.instruments))
    check_unique(reading, ("subsystems",), (each.id for each in description.subsystems))
    instruments = dict.fromkeys(each.id for each in description.instruments)
    tools = dict.fromkeys(each.id for each in description.tools)
    steps = StepRules(reading, description)
    for index, subsystem in enumerate(description.subsystems):
        path = ("subsystems", index)
        check_rate(reading, path, subsystem)
        for place, name in enumerate(subsystem.instruments):
            check_reference(reading, (*path, "instruments", place), name, instruments, ("instruments",))
        for place, name in enumerate(subsystem.tools):
            check_reference(reading, (*path, "tools", place), name, tools, ("tools",))
        steps.check_all((*path, "steps"), subsystem.steps)


def check_rate(reading: LoadContext, path: FieldPath, subsystem: Subsystem | Part) -> None:
    """A rate is stated in one way at most. Failures seen may stand beside it, or in its place."""
    if subsystem.failure_rate is not None and subsystem.mtbf is not None:
        reading.reject_once((*path, "mtbf"), Msg("rules.one_of", keys=Join(("failure_rate", "mtbf"))))
    if subsystem.failure_rate == 0 and subsystem.failures is not None:
        reading.reject_once((*path, "failure_rate"), Msg("tree.zero_prior"))
    for name, other in (("failures", "operating_time"), ("operating_time", "failures")):
        if getattr(subsystem, name) is not None and not reading.given(path, subsystem, other):
            reading.reject_once((*path, name), Msg("rules.needs", keys=other))

"""The rules for services, tasks, materials and tools, and for what refers to them."""

from reportgen.description.equipment import Clocks
from reportgen.description.models import Description, Service, Stop, Task
from reportgen.description.reading import LoadContext
from reportgen.description.rules.ids import check_reference, check_unique
from reportgen.description.rules.steps import StepRules
from reportgen.description.rules.timing import check_inclusions, check_timing, timing_keys
from reportgen.language import Join, Msg
from reportgen.problems import FieldPath


def check_schedule(reading: LoadContext, description: Description) -> None:
    known: dict[str, dict[str, None]] = {}
    for name in ("services", "tasks", "materials", "tools"):
        ids = [each.id for each in getattr(description, name)]
        check_unique(reading, (name,), ids)
        known[name] = dict.fromkeys(ids)
    known["subsystems"] = dict.fromkeys(each.id for each in description.subsystems)

    def refer(path: FieldPath, id: str | None, among: str) -> None:
        if id:
            check_reference(reading, path, id, known[among], (among,))

    steps, clocks = StepRules(reading, description), Clocks.of(description)
    for index, subsystem in enumerate(description.subsystems):
        refer(("subsystems", index, "service"), subsystem.service, "services")
    for index, service in enumerate(description.services):
        _check_service(reading, ("services", index), service, description)
        check_timing(reading, ("services", index), service, clocks)
        for place, id in enumerate(service.includes or ()):
            refer(("services", index, "includes", place), id, "services")
        steps.check_all(("services", index, "preparation"), service.preparation)
        steps.check_all(("services", index, "close_up"), service.close_up)
    if not reading.errors:
        check_inclusions(reading, description, clocks)
    for index, task in enumerate(description.tasks):
        path = ("tasks", index)
        _check_task(reading, path, task)
        check_timing(reading, path, task, clocks)
        steps.check_all((*path, "steps"), task.steps)
        refer((*path, "service"), task.service, "services")
        refer((*path, "subsystem"), task.subsystem, "subsystems")
        for place, tool in enumerate(task.tools):
            refer((*path, "tools", place), tool, "tools")
        check_unique(reading, (*path, "materials"), (use.id for use in task.materials))
        for place, use in enumerate(task.materials):
            refer((*path, "materials", place, "id"), use.id, "materials")


def _check_service(reading: LoadContext, path: FieldPath, service: Service, description: Description) -> None:
    if not timing_keys(reading, path, service):
        reading.reject_once((*path, "every"), Msg("services.needs_interval"))
    if service.checks is None:
        return
    criteria = [name for name in Stop.model_fields if name in service.checks.model_fields_set]
    if service.checks.scope and criteria:
        reading.reject_once((*path, "checks"), Msg("rules.one_of", keys=Join(("scope", criteria[0]))))
    elif (criteria or service.checks.scope == "planned") and not reading.given((), description, "sequence"):
        reading.reject_once((*path, "checks"), Msg("rules.needs", keys="sequence"))


def _check_task(reading: LoadContext, path: FieldPath, task: Task) -> None:
    ways = [*reading.given(path, task, "service"), *timing_keys(reading, path, task)]
    if not ways:
        reading.reject_once((*path, "service"), Msg("services.task_needs_service"))
    elif ways[0] == "service" and len(ways) > 1:
        reading.reject_once((*path, ways[1]), Msg("rules.one_of", keys=Join(ways[:2])))

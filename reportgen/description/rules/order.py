"""The rules for the order of work: `state`, `before`, `after` and `supersedes`."""

from collections.abc import Mapping
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise

from reportgen.description.equipment.order import WorkKey, WorkNames
from reportgen.description.models import Description
from reportgen.description.reading import LoadContext, position, shown
from reportgen.description.rules.ids import check_reference
from reportgen.language import Join, Msg
from reportgen.problems import FieldPath

_MOST_OF_A_CIRCLE_SHOWN = 8


def check_order(reading: LoadContext, description: Description) -> None:
    names = WorkNames(description)
    superseding: dict[tuple[WorkKey, WorkKey], FieldPath] = {}
    for index, task in enumerate(description.tasks):
        for key in ("before", "after", "supersedes"):
            for place, name in enumerate(getattr(task, key)):
                path, meant = ("tasks", index, key, place), names.meant_by(name)
                if not meant:
                    known = names.known["task"] | ({} if key == "supersedes" else names.known["check"])
                    check_reference(reading, path, name, known, ("tasks",))
                elif key == "supersedes" and meant[0][0] == "task":
                    superseding[("task", task.id), meant[0]] = path
                elif key == "supersedes":
                    reading.reject_once(path, Msg("work.check_superseded", id=shown(name)))
                elif len(meant) > 1:
                    reading.reject_once(path, Msg("work.task_or_check", id=shown(name), name=name))
    if not reading.errors:
        _check_no_circle(reading, {(each.first, each.then): each.path for each in names.precedences()}, "work.circle")
        _check_no_circle(reading, superseding, "work.circle_superseding")
    _check_isolation(reading, description)


def _check_no_circle(reading: LoadContext, links: Mapping[tuple[WorkKey, WorkKey], FieldPath], message: str) -> None:
    sorter: TopologicalSorter[WorkKey] = TopologicalSorter()
    for first, then in links:
        sorter.add(then, first)
    try:
        sorter.prepare()
    except CycleError as error:
        circle = list(pairwise(error.args[1]))
        named = [f"{shown(a[1])} → {shown(b[1])} ({position(reading.places[links[a, b]])})" for a, b in circle]
        named[_MOST_OF_A_CIRCLE_SHOWN:] = ["…"] * (len(named) > _MOST_OF_A_CIRCLE_SHOWN)
        reading.reject_once(links[circle[0]], Msg(message, circle=Join(named, "; ")))


def _check_isolation(reading: LoadContext, description: Description) -> None:
    steps = (step for service in description.services for step in service.preparation)
    if any(step.isolates for step in steps) or any(path[0] == "services" for path in reading.rejected):
        return
    for among in ("subsystems", "tasks"):
        for index, each in enumerate(getattr(description, among)):
            if each.state == "isolated":
                reading.reject_once((among, index, "state"), Msg("work.nothing_isolates"))

"""From the marks of a table's tasks to their services, which are known only when the description's own are."""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from graphlib import CycleError

from reportgen.description.equipment.clocks import Clocks, paces_of
from reportgen.description.equipment.services import inclusions
from reportgen.description.models import Equipment, Service
from reportgen.description.nodes import ListNode, MappingNode, Node, Scalar
from reportgen.description.reading import LoadContext, Unreadable, shown
from reportgen.description.tables.headers import header_key
from reportgen.description.tables.items.fields import ServiceMarks
from reportgen.description.tables.items.schedule.intervals import CellLimit, read_timing
from reportgen.description.tables.items.schedule.rows import timing_values
from reportgen.language import Msg
from reportgen.problems import FieldPath


def with_services(
    reading: LoadContext, tasks: ListNode, path: FieldPath, services: Sequence[Service], equipment: Equipment | None
) -> ListNode:
    """A task belongs to the marked service that the others include. Under unrelated ones it stands once for each."""
    ids = {header_key(name): each.id for each in services for name in (each.name.uk, each.name.en, each.id) if name}
    included: dict[str, tuple[str, ...]] = {each.id: (each.id,) for each in services}
    # Services that are at fault are reported by their own rules.
    with suppress(CycleError, KeyError):
        if equipment and not reading.errors:
            included = inclusions(services, Clocks(1, (), paces_of(equipment)))
    marked = [_marks(task, ids, included) for task in tasks.items]
    named = [{mark.text for mark in marks} for marks in marked]
    marks_each = any(own.intersection(included.get(id, ())[:-1]) for own in named for id in own)
    items: list[Node] = []
    for task, marks in zip(tasks.items, marked, strict=True):
        if not (isinstance(task, MappingNode) and isinstance(task.get("service"), ServiceMarks)):
            items.append(task)
            continue
        own = {mark.text: mark for mark in marks if mark.text in included}
        roots = [mark for id, mark in own.items() if not own.keys() & included[id][:-1]]
        ways = [{"service": mark} for mark in roots] + _own_timing([mark for mark in marks if mark.text not in own])
        task = task.without("service", *(["every"] if marks and not _listed(task) else []))
        for index, way in enumerate(ways or [{}]):
            copy, id = task, task.get("id")
            if index and isinstance(id, Scalar):
                copy = copy.replacing("name", task.get("name") or id)
                copy = copy.replacing("id", replace(id, text=f"{id.text} ({next(iter(way.values())).text})"))
            for key, value in way.items():
                copy = copy.replacing(key, value)
            items.append(copy)
        lacking = [(mark, id) for mark in roots for id in included if mark.text in included[id] and id not in own]
        if lacking and marks_each:
            message = Msg("tables.unmarked_service", marked=shown(lacking[0][0].text), other=shown(lacking[0][1]))
            reading.warn(path, message, replace(lacking[0][0].place, line=task.place.line))
    return ListNode(tasks.place, items)


def _listed(task: MappingNode) -> list[Scalar]:
    marks = task.get("service")
    return [mark for mark in marks.items if isinstance(mark, Scalar)] if isinstance(marks, ServiceMarks) else []


def _marks(task: Node, ids: dict[str, str], known: dict[str, tuple[str, ...]]) -> list[Scalar]:
    """Each by the id of its service, if it has one. A column of intervals may name services too."""
    if not isinstance(task, MappingNode):
        return []
    every, found = task.get("every"), []
    unread = [replace(every, fault=None)] if isinstance(every, Scalar) and every.fault and task.get("service") else []
    for mark in _listed(task) or unread:
        texts = [mark.text] if header_key(mark.text) in ids else re.split(r" ?[,;/+\n] ?", mark.text)
        if all(header_key(text) in ids for text in texts):
            found += [replace(mark, text=text if text in known else ids[header_key(text)]) for text in texts]
        elif mark not in unread:
            found.append(mark)
    return found


def _own_timing(marks: list[Scalar]) -> list[dict[str, Scalar]]:
    """Marks that name no service may be intervals, of which the shortest counts, or months."""
    limits: list[CellLimit] = []
    for mark in marks:
        own: tuple[CellLimit, ...] = ()
        with suppress(Unreadable):
            own = () if mark.fault else read_timing(mark.text)
        if not own:
            return [{"service": mark}]
        limits += own
    is_periodic = any(limit.key == "every" for limit in limits)
    ways: dict[str, dict[tuple[str, str], CellLimit]] = {}
    for limit in sorted(limits, key=lambda limit: -limit.value):
        limit = limit._replace(key="once") if limit.key == "first" and not is_periodic else limit
        way = {"first": "every", "when": limit.text}.get(limit.key, limit.key)
        ways.setdefault(way, {})[limit.key, limit.meter or limit.text] = limit
    return [timing_values((limit, marks[0].place) for limit in way.values()) for way in ways.values()]

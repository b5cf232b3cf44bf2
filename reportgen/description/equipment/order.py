"""Which work must come before which, as `before` and `after` say."""

from collections.abc import Iterator
from typing import NamedTuple

from reportgen.description.models import Description
from reportgen.problems import FieldPath

# The kind of an operation and its id.
WorkKey = tuple[str, str]


class WorkLink(NamedTuple):
    """`first` comes before `then`. It was typed at `path`: on `first` if that `is_brought_forward`."""

    first: WorkKey
    then: WorkKey
    path: FieldPath
    is_brought_forward: bool = False


class WorkNames:
    def __init__(self, description: Description) -> None:
        self._description = description
        self.known = {
            "task": dict.fromkeys(each.id for each in description.tasks),
            "check": dict.fromkeys(each.id for each in description.subsystems),
        }

    def meant_by(self, name: str) -> list[WorkKey]:
        """A task and a check may share an id; `task:x` and `check:x` then tell them apart."""
        kind, _, id = name.partition(":")
        found = [(each, name) for each, ids in self.known.items() if name in ids]
        return found or [(kind, id.strip())] * (id.strip() in self.known.get(kind, ()))

    def precedences(self) -> Iterator[WorkLink]:
        for index, subsystem in enumerate(self._description.subsystems):
            for place, id in enumerate(subsystem.after):
                yield WorkLink(("check", id), ("check", subsystem.id), ("subsystems", index, "after", place))
        for index, task in enumerate(self._description.tasks):
            own = ("task", task.id)
            for place, name in enumerate(task.before):
                yield from (WorkLink(own, it, ("tasks", index, "before", place), True) for it in self.meant_by(name))
            for place, name in enumerate(task.after):
                yield from (WorkLink(it, own, ("tasks", index, "after", place)) for it in self.meant_by(name))

    def superseders(self) -> dict[str, list[str]]:
        """By task, those that take its place."""
        found: dict[str, list[str]] = {}
        for task in self._description.tasks:
            for kind, id in (key for name in task.supersedes for key in self.meant_by(name)):
                if kind == "task":
                    found.setdefault(id, []).append(task.id)
        return found

"""Which warnings a description's `accept` covers."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Any

from reportgen.description.models import AcceptedWarning, Description
from reportgen.description.reading import shown
from reportgen.language import Join, Msg
from reportgen.problems import Problem

# These arise only when pages are drawn, after the acceptances have been counted.
_OF_DRAWING = "render."


def with_acceptances(description: Description, problems: Iterable[Problem]) -> list[Problem]:
    """Each warning or unmet requirement that is accepted, with its reason."""

    def judged(problem: Problem) -> Problem:
        reasons = (each.reason for each in description.accept if _covers(description, each, problem))
        return replace(problem, accepted=next(reasons, None))

    return list(map(judged, problems) if description.accept else problems)


def idle_acceptances(description: Description, problems: Sequence[Problem]) -> Iterator[Problem]:
    """A note for each that covers none of the problems."""
    for index, each in enumerate(description.accept):
        if each.code.startswith(_OF_DRAWING) or any(_covers(description, each, problem) for problem in problems):
            continue
        alike = [problem for problem in problems if problem.code == each.code]
        ids = dict.fromkeys(id for problem in alike for id in _ids_of(description, problem))
        if alike and each.id:
            message = Msg("accept.other_item", code=each.code, id=shown(each.id), ids=Join(ids) if ids else "–")
        else:
            message = Msg("accept.idle", code=shown(each.code))
        yield description.origin.locate(Problem("note", message, ("accept", index)))


def _covers(description: Description, acceptance: AcceptedWarning, problem: Problem) -> bool:
    if problem.severity not in ("warning", "unmet") or problem.code != acceptance.code:
        return False
    return acceptance.id is None or acceptance.id in _ids_of(description, problem)


def _ids_of(description: Description, problem: Problem) -> Iterator[str]:
    """Of the items that hold its field, so that a part's warning is also its subsystem's; and of one that it names."""
    if name := dict(problem.message.args).get("name"):
        parts = (part for subsystem in description.subsystems for part in subsystem.parts)
        items: tuple[Any, ...] = (*description.subsystems, *parts, *description.services, *description.tasks)
        if len(named := {item.id for item in items if item.name == name}) == 1:
            yield from named
    value: object = description
    for step in problem.field:
        if isinstance(step, str):
            value = getattr(value, step, None)
        else:
            value = value[step] if isinstance(value, tuple) and step < len(value) else None
        if isinstance(id := getattr(value, "id", None), str):
            yield id

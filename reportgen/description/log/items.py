"""The names by which a log's `item` speaks of services, tasks, parts and steps."""

from collections.abc import Iterator, Sequence

from reportgen.description.equipment import EquipmentTree
from reportgen.description.equipment.tree import measures_wear, states_rate
from reportgen.description.models import Description, Subsystem, Task, TaskStep


def step_item(owner: str, id: str | None, place: int, stage: str = "") -> str:
    """Such as `drive.guard`. A step with no id goes by its place from 1: `drive.3`, or `to-1.preparation-2`."""
    return f"{owner}.{id or (f'{stage}-{place}' if stage else place)}"


def steps_by_item(description: Description) -> Iterator[tuple[str, TaskStep | None]]:
    """A check or a task that lists no steps is its own first step."""
    owners: list[Subsystem | Task] = [*description.subsystems, *description.tasks]
    lists: list[tuple[str, str, Sequence[TaskStep]]] = [(each.id, "", each.steps) for each in owners]
    for service in description.services:
        lists += [(service.id, "preparation", service.preparation), (service.id, "close_up", service.close_up)]
    for owner, stage, steps in lists:
        yield from ((step_item(owner, step.id, place, stage), step) for place, step in enumerate(steps, 1))
        if not steps and not stage:
            yield step_item(owner, None, 1), None


def items_by_event(description: Description) -> dict[str, dict[str, str | None]]:
    """For each event that needs an item, those that it may name, each with the part that the row then concerns."""
    tree = EquipmentTree(description)
    parts = tree.maintained.parts | tree.parts
    # A failure of a subsystem that states its own rate need not name a part.
    replaced: dict[str, str | None] = {id: id for id, each in tree.subsystems.items() if states_rate(each)}
    replaced |= {id: part.subsystem if part.kind == "other" else id for id, part in parts.items()}
    read: dict[str, str | None] = dict.fromkeys(tree.subsystems)
    for item, step in steps_by_item(description):
        part = parts.get(step.part) if step and step.part else None
        read[item] = part.id if step and part and measures_wear(step, part) else None
    read |= {id: id if part.parameter or part.level else None for id, part in parts.items()}
    return {
        "service": dict.fromkeys(each.id for each in description.services),
        "task": dict.fromkeys(each.id for each in description.tasks),
        "reading": read,
        "failure": replaced,
        "replacement": replaced,
    }

"""The top-level `parts` and `steps`, moved under the subsystems, tasks and services that they name."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from reportgen.description.keys import match_keys
from reportgen.description.models import Description, Model, Part, Service, Subsystem, Task, TaskStep
from reportgen.description.nodes import ListNode, MappingEntry, MappingNode, Node, Scalar
from reportgen.description.reading import LoadContext, Unreadable, shown
from reportgen.description.slots import slots_of
from reportgen.description.spelling import advice
from reportgen.description.tables.items.fields import OWNER_KEYS, ServiceMarks, is_table
from reportgen.description.values.numbers import tidy
from reportgen.language import Join, Msg
from reportgen.problems import FieldPath, Place

# Each top-level list, with its model and the keys that may name an owner; the first that is given counts.
_PLACED: dict[str, tuple[type[Model], tuple[str, ...]]] = {
    "parts": (Part, ("subsystem",)),
    "steps": (TaskStep, ("task", "preparation", "close_up", "subsystem")),
}
_OWNERS: dict[str, tuple[str, type[Model]]] = {
    "subsystem": ("subsystems", Subsystem),
    "task": ("tasks", Task),
    "preparation": ("services", Service),
    "close_up": ("services", Service),
}


@dataclass
class _Owners:
    """The items of `subsystems`, `tasks` or `services`. They are copies, since YAML's aliases share their nodes."""

    key: str
    items: ListNode
    is_open: bool
    by_name: dict[str, int] = field(default_factory=dict)
    added: dict[tuple[int, str], list[Node]] = field(default_factory=dict)


def read_items(
    reading: LoadContext, node: Node, model: type[Model], path: FieldPath, with_owners: bool = False
) -> ListNode:
    """A table as a list. `with_owners` keeps the `subsystem` or `task` that each row of a top-level list names."""
    # The readers take long to import, and many descriptions have no table.
    from reportgen.description.tables.items.reader import table_as_list

    return table_as_list(reading, node, model, path, with_owners)


def with_lists_placed(reading: LoadContext, root: MappingNode) -> MappingNode:
    """The description as if each part and step had been typed under its owner."""
    owners: dict[str, _Owners] = {}
    if any(map(root.get, _PLACED)):
        # A key that stands twice must be reported before it is moved.
        match_keys(reading, root, slots_of(Description), ())
    for key, (model, owner_keys) in _PLACED.items():
        given = root.get(key)
        if given is None:
            continue
        root = root.without(key)
        for index, item in enumerate(_listed(reading, given, model, key, with_owners=True)):
            try:
                name, owner_key = _owner_named(item, owner_keys)
                listed, owner = _OWNERS[owner_key]
                if listed not in owners:
                    owners[listed] = _owners(reading, root, owner_key, name.place)
                _place(reading, owners[listed], name, owner_key if owner is Service else key, item)
            except Unreadable as error:
                reading.error((key, index), error.message, error.place)
    for each in owners.values():
        root = root.replacing(each.key, _with_added(reading, each))
    return root


def with_marks_settled(reading: LoadContext, node: Node, path: FieldPath, read: Mapping[str, Any]) -> Node:
    """The `tasks`, with the services that their table marks. `read` is the rest of the description, so far."""
    if is_table(node, Task):
        node = ListNode(node.place, _listed(reading, node, Task, "tasks"))
    tasks = [each for each in node.items if isinstance(each, MappingNode)] if isinstance(node, ListNode) else []
    if not (isinstance(node, ListNode) and any(isinstance(task.get("service"), ServiceMarks) for task in tasks)):
        return node
    from reportgen.description.tables.items.schedule.services import with_services

    return with_services(reading, node, path, read.get("services", ()), read.get("equipment"))


def _listed(reading: LoadContext, node: Node, model: type[Model], key: str, with_owners: bool = False) -> list[Node]:
    if isinstance(node, Scalar) and not node.text.strip():
        return []
    if not is_table(node, model):
        return list(node.items) if isinstance(node, ListNode) else [node]
    try:
        return read_items(reading, node, model, (key,), with_owners).items
    except Unreadable as error:
        reading.reject((key,), error.message, error.place or node.place)
        # The subsystems' rates may have been in that table, so nothing can be said of what they lack.
        if model is Part:
            reading.rejected.add(("subsystems",))
        return []


def _owner_named(item: Node, keys: tuple[str, ...]) -> tuple[Scalar, str]:
    for key in keys:
        name = item.get(key) if isinstance(item, MappingNode) else None
        if isinstance(name, Scalar) and name.text.strip():
            return name, key
    usual = [key for key in reversed(keys) if _OWNERS[key][1] is not Service]
    raise Unreadable(Msg("tables.no_owner", keys=Join(f"`{key}`" for key in usual)), item.place)


def _owners(reading: LoadContext, root: MappingNode, owner_key: str, place: Place) -> _Owners:
    key, model = _OWNERS[owner_key]
    given = root.get(key)
    items = _listed(reading, given, model, key) if given else []
    # Without a list of them, the subsystems are those that the rows name.
    is_open = given is None and model is Subsystem
    owners = _Owners(key, ListNode(given.place if given else place, items), is_open)
    for field_name in ("id", "name"):
        for index, item in enumerate(items):
            named = item.get(field_name) if isinstance(item, MappingNode) else None
            versions = [entry.value for entry in named.entries] if isinstance(named, MappingNode) else [named]
            for version in versions:
                if isinstance(version, Scalar) and version.text:
                    owners.by_name.setdefault(_plain(version.text), index)
    return owners


def _plain(text: str) -> str:
    return " ".join(text.split())


def _place(reading: LoadContext, owners: _Owners, name: Scalar, key: str, item: Node) -> None:
    typed = _plain(name.text)
    if owners.is_open:
        # `PSU` and `psu.` in one table are one subsystem.
        typed = tidy(typed).rstrip(".")
    if typed not in owners.by_name and owners.is_open:
        owners.by_name[typed] = len(owners.items.items)
        owners.items.items.append(MappingNode(name.place, [MappingEntry(Scalar("id", name.place), name)]))
    if typed in owners.by_name and isinstance(item, MappingNode):
        owners.added.setdefault((owners.by_name[typed], key), []).append(item.without(*OWNER_KEYS))
    elif not reading.is_rejected((owners.key,)):
        hint = advice(typed, owners.by_name) if owners.by_name else Msg("rules.needs", keys=owners.key)
        raise Unreadable(Msg("tables.unknown_owner", text=shown(typed), key=owners.key, advice=hint), name.place)


def _with_added(reading: LoadContext, owners: _Owners) -> ListNode:
    """What an owner lists itself comes first."""
    items = owners.items.items
    for (index, key), added in owners.added.items():
        owner = items[index]
        if not isinstance(owner, MappingNode):
            continue
        own = owner.get(key)
        is_blank = isinstance(own, Scalar) and not own.text
        if own and not is_blank and is_table(own, Part if key == "parts" else TaskStep):
            reading.error((owners.key, index, key), Msg("tables.two_tables", key=key), own.place)
            continue
        listed = own.items if isinstance(own, ListNode) else [own] if isinstance(own, MappingNode) else []
        items[index] = owner.replacing(key, ListNode((own or added[0]).place, [*listed, *added]))
    return owners.items

"""One file of a family made ready to merge: its lists read from their tables, and its paths freed from its folder."""

import posixpath
from dataclasses import replace
from pathlib import PureWindowsPath

from reportgen.description.family.merging import id_of, is_blank
from reportgen.description.keys import key_meant
from reportgen.description.models import Baseline, Description, Model, Picture, Readings, Records
from reportgen.description.nodes import ListNode, MappingEntry, MappingNode, Node, Scalar
from reportgen.description.reading import LoadContext, Unreadable
from reportgen.description.slots import LogSlot, MatrixSlot, Slot, slots_of
from reportgen.description.tables.items.fields import is_table
from reportgen.description.tables.items.owners import read_items, with_lists_placed
from reportgen.problems import FieldPath

_NAMES_FILES = (Baseline, Picture, Records, Readings, LogSlot, MatrixSlot)
_OWNERS = ("subsystems", "tasks", "services")


def opened(reading: LoadContext, node: MappingNode, model: type[Model], path: FieldPath) -> MappingNode:
    """A copy whose paths lead from the description's folder, and not from `reading.folder`."""
    slots = slots_of(model)
    entries = []
    for entry in node.entries:
        slot = slots.get(key_meant(entry, slots))
        if slot and entry.value and not is_blank(entry.value):
            entry = replace(entry, value=_value(reading, entry.value, slot, (*path, slot.name)))
        entries.append(entry)
    return MappingNode(node.place, entries)


def _value(reading: LoadContext, node: Node, slot: Slot, path: FieldPath) -> Node:
    if slot.type in _NAMES_FILES:
        return _moved(node, reading.folder)
    if not slot.is_section:
        return node
    if slot.many:
        node = _rows(reading, node, slot, path)
    if isinstance(node, ListNode):
        items = (
            opened(reading, item, slot.type, (*path, index)) if isinstance(item, MappingNode) else item
            for index, item in enumerate(node.items)
        )
        return ListNode(node.place, list(items))
    return opened(reading, node, slot.type, path) if isinstance(node, MappingNode) else node


def _rows(reading: LoadContext, node: Node, slot: Slot, path: FieldPath) -> Node:
    if not is_table(node, slot.type):
        return node
    try:
        return read_items(reading, node, slot.type, path)
    except Unreadable as error:
        reading.reject(path, error.message, error.place or node.place)
        return ListNode(node.place)


def _moved(node: Node, folder: str) -> Node:
    """A path, a table with its options, or a list of these."""
    if isinstance(node, ListNode):
        return ListNode(node.place, [_moved(item, folder) for item in node.items])
    if isinstance(node, MappingNode):
        table = node.get("table")
        return node.replacing("table", _moved(table, folder)) if table else node
    typed = node.text.strip()
    return node if PureWindowsPath(typed).anchor else replace(node, text=posixpath.join(folder, typed))


def with_lists_under_owners(reading: LoadContext, root: MappingNode, earlier: MappingNode) -> MappingNode:
    """The top-level `parts` and `steps` of a file may name the subsystems, tasks and services of the earlier files."""
    if not (root.get("parts") or root.get("steps")):
        return root
    for key in _OWNERS:
        inherited, own = earlier.get(key), root.get(key)
        if not isinstance(inherited, ListNode) or _is_unset(root, key):
            continue
        own = _rows(reading, own, slots_of(Description)[key], (key,)) if own and not is_blank(own) else None
        if isinstance(own, ListNode) and not own.items:
            continue
        items = own.items if isinstance(own, ListNode) else [own] if own else []
        if all(ids := [id_of(item) for item in items]):
            labels = {id_of(item): _label(item) for item in inherited.items if isinstance(item, MappingNode)}
            named = [_with_label(item, labels.pop(id, [])) for id, item in zip(ids, items, strict=True)]
            others = [MappingNode(label[0].key.place, label) for label in labels.values() if label]
            root = root.replacing(key, ListNode((own or inherited).place, [*named, *others]))
    return with_lists_placed(reading, root)


def _is_unset(root: MappingNode, key: str) -> bool:
    unset = root.get("unset")
    items = unset.items if isinstance(unset, ListNode) else [unset]
    return any(isinstance(item, Scalar) and key in item.text.casefold() for item in items)


def _label(item: MappingNode) -> list[MappingEntry]:
    """What an owner is known by."""
    return [replace(entry, merged=True) for entry in item.entries if entry.key.text.casefold() in ("id", "name")]


def _with_label(item: Node, label: list[MappingEntry]) -> Node:
    keeps_name = isinstance(item, MappingNode) and item.get("unset") is None
    return replace(item, entries=[*item.entries, *label]) if keeps_name and isinstance(item, MappingNode) else item

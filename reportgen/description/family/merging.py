"""A later file laid over the earlier ones. The fields' types say what merges and what is replaced."""

from collections.abc import Collection, Iterable
from dataclasses import replace

from reportgen.description.keys import key_meant
from reportgen.description.lists import items_of
from reportgen.description.models import AcceptedWarning, Model, SafetyNote, TaskStep
from reportgen.description.nodes import ListNode, MappingEntry, MappingNode, Node, Scalar
from reportgen.description.reading import LoadContext, Unreadable, shown
from reportgen.description.slots import Slot, slots_of
from reportgen.description.spelling import advice, as_key
from reportgen.description.values import words
from reportgen.language import LANGUAGES, Msg, Text
from reportgen.problems import FieldPath

# Nobody may lose a safety note, or be warned again, because another file adds one.
_ACCUMULATE = (SafetyNote, AcceptedWarning)
_POSITIONS = ("before", "after")
_KEYS = Slot("unset", str, "")


def merged(
    reading: LoadContext, base: MappingNode, over: MappingNode, model: type[Model], path: FieldPath
) -> MappingNode:
    """Unknown and doubled keys are passed on, for the reader to report."""
    slots = slots_of(model)
    kept = list(base.entries)
    for name in items_of(unset, _KEYS) if (unset := over.get("unset")) else ():
        kept = _without_unset(reading, kept, name, slots, path)
    earlier = _by_key(kept, slots)
    own = _by_key(over.entries, slots)
    entries = []
    for entry in over.without("unset").entries:
        key = key_meant(entry, slots)
        was = earlier[key].value if key in earlier else None
        if entry is own[key] and key in slots and (value := entry.value) is not None:
            if was is not None and is_blank(value):
                entry = earlier[key]
            else:
                entry = replace(entry, value=_value(reading, was, value, slots[key], (*path, key)))
        entries.append(entry)
    return MappingNode(over.place, [*(entry for entry in kept if key_meant(entry, slots) not in own), *entries])


def is_blank(node: Node) -> bool:
    """Such as an empty cell of a table, which changes nothing."""
    return isinstance(node, Scalar) and not node.fault and not node.text.strip()


def id_of(item: Node | None) -> str | None:
    name = item.get("id") if isinstance(item, MappingNode) else item
    try:
        return words.identifier(name.text) if isinstance(name, Scalar) else None
    except Unreadable:
        return None


def _by_key(entries: Iterable[MappingEntry], known: Collection[str]) -> dict[str, MappingEntry]:
    """A mapping's own keys win over those that came through `<<`."""
    found: dict[str, MappingEntry] = {}
    for entry in sorted(entries, key=lambda entry: entry.merged):
        found.setdefault(key_meant(entry, known), entry)
    return found


def _without_unset(
    reading: LoadContext, entries: list[MappingEntry], name: Node, known: Collection[str], path: FieldPath
) -> list[MappingEntry]:
    typed = name.text if isinstance(name, Scalar) else "…"
    given = [key for key, entry in _by_key(entries, known).items() if key != "id" and entry.value]
    key = key_meant(MappingEntry(Scalar(typed, name.place), None), known)
    if key not in given:
        hint = advice(typed, given) if given else ""
        reading.error((*path, "unset"), Msg("family.unset_missing", key=shown(typed), advice=hint), name.place)
        return entries
    return [entry for entry in entries if key_meant(entry, known) != key]


def _value(reading: LoadContext, base: Node | None, over: Node, slot: Slot, path: FieldPath) -> Node:
    if slot.is_section and slot.many and not is_blank(over):
        return _list(reading, base, over, slot, path)
    if slot.is_section and isinstance(over, MappingNode):
        return merged(
            reading, base if isinstance(base, MappingNode) else MappingNode(over.place), over, slot.type, path
        )
    if slot.is_switch and isinstance(base, MappingNode) and isinstance(over, Scalar):
        return base if over.text.casefold() in words.YES else over
    if slot.type is Text and isinstance(base, MappingNode) and isinstance(over, MappingNode):
        own = _by_key(over.entries, LANGUAGES)
        others = (entry for entry in base.entries if key_meant(entry, LANGUAGES) not in own)
        return MappingNode(over.place, [*others, *over.entries])
    return over


def _list(reading: LoadContext, base: Node | None, over: Node, slot: Slot, path: FieldPath) -> Node:
    earlier = [] if base is None or is_blank(base) else items_of(base, slot)
    later = items_of(over, slot)
    if slot.type in _ACCUMULATE:
        if earlier and not later:
            reading.warn(path, Msg("family.accumulates", key=slot.name), over.place)
        said = set(map(_content, earlier))
        return ListNode(over.place, [*earlier, *(item for item in later if _content(item) not in said)])
    if slot.type.shorthand == "id":
        later = [_named_by(item) if isinstance(item, Scalar) else item for item in later]
    has_ids = "id" in slots_of(slot.type) and all(_id_in(item) for item in (*earlier, *later))
    items = _Items(reading, slot, path, earlier if later and has_ids else [], is_replaced=bool(earlier) and not has_ids)
    for item in later:
        items.take(item)
    return ListNode(over.place, items.in_order)


def _id_in(item: Node) -> str | None:
    return id_of(item) if isinstance(item, MappingNode) else None


def _named_by(id: Scalar) -> MappingNode:
    return MappingNode(id.place, [MappingEntry(Scalar("id", id.place), id)])


def _content(node: Node | None) -> object:
    if isinstance(node, MappingNode):
        return frozenset((as_key(entry.key.text), _content(entry.value)) for entry in node.entries)
    return tuple(map(_content, node.items)) if isinstance(node, ListNode) else node and node.text.strip()


class _Items:
    """A list while the items of a later file are put into it. A removed or moved item leaves `None` in its place."""

    def __init__(
        self, reading: LoadContext, slot: Slot, path: FieldPath, earlier: list[Node], is_replaced: bool
    ) -> None:
        self._reading, self._slot, self._path, self._is_replaced = reading, slot, path, is_replaced
        self._items: list[Node | None] = list(earlier)
        # An id that a file has twice is taken once, so the reader finds it twice and says so.
        self._untouched = {_id_in(item): index for index, item in enumerate(earlier)}
        self._last_after: dict[str, str | None] = {}

    @property
    def in_order(self) -> list[Node]:
        return [item for item in self._items if item is not None]

    def take(self, item: Node) -> None:
        if not isinstance(item, MappingNode):
            self._items.append(item)
            return
        id = id_of(item)
        index = self._untouched.pop(id, None)
        try:
            if self._is_removed(item):
                if index is None:
                    raise self._not_there(item.get("id") or item)
                self._items[index] = None
                return
            base = None if index is None else self._items[index]
            positions = _POSITIONS if issubclass(self._slot.type, TaskStep) else ()
            own = item.without("remove", *positions)
            path = (*self._path, len(self._items) if index is None else index)
            base = base if isinstance(base, MappingNode) else MappingNode(item.place)
            whole = merged(self._reading, base, own, self._slot.type, path)
            if index is None:
                index = len(self._items)
                self._items.append(whole)
            self._items[index] = whole
            self._move(index, [(key, anchor) for key in positions if (anchor := item.get(key))])
        except Unreadable as error:
            self._reading.error(self._path, error.message, error.place or item.place)

    def _is_removed(self, item: MappingNode) -> bool:
        answer = item.get("remove")
        if answer is None or not words.yes_or_no(answer.text if isinstance(answer, Scalar) else "…"):
            return False
        if others := [entry for entry in item.without("id", "remove").entries if not entry.merged]:
            raise Unreadable(Msg("family.removed_and_changed", key=shown(others[0].key.text)), others[0].key.place)
        return True

    def _move(self, index: int, positions: list[tuple[str, Node]]) -> None:
        if not positions:
            return
        (key, anchor), *others = positions
        if others:
            raise Unreadable(Msg("family.before_and_after"), others[0][1].place)
        item, name = self._items[index], id_of(anchor)
        ids = [None if each is None or each is item else _id_in(each) for each in self._items]
        if name is None or name not in ids:
            raise self._not_there(anchor)
        # Steps that follow the same one keep the order in which they were typed.
        last = self._last_after.get(name) if key == "after" else None
        place = ids.index(last if last and last in ids else name) + (key == "after")
        if key == "after":
            self._last_after[name] = id_of(item)
        self._items[index] = None
        self._items.insert(place, item)
        self._untouched = {id: at + (at >= place) for id, at in self._untouched.items()}

    def _not_there(self, name: Node) -> Unreadable:
        typed = shown(name.text) if isinstance(name, Scalar) else "…"
        if self._is_replaced:
            return Unreadable(Msg("family.list_replaced", id=typed, key=self._slot.name), name.place)
        known = [id for item in self.in_order if (id := _id_in(item)) and id != typed]
        hint = advice(typed, known) if known else ""
        return Unreadable(Msg("family.not_there", id=typed, key=self._slot.name, advice=hint), name.place)

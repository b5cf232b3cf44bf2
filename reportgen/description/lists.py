"""Lists in which a comma may part the items or be a decimal sign."""

import re
from collections.abc import Iterator
from dataclasses import replace

from reportgen.description.nodes import ListNode, MappingEntry, MappingNode, Node, Scalar
from reportgen.description.reading import Unreadable, shown
from reportgen.description.slots import Slot
from reportgen.language import Msg

_WHOLE = re.compile(r"[+-]?[0-9][0-9\s]*")
_FRACTION = re.compile(r"([0-9]+)(?![0-9.])\s*(.*)")


def items_of(node: Node, slot: Slot) -> list[Node]:
    """One value stands for a list of one, and `a, b` without brackets for a list of two."""
    if isinstance(node, ListNode):
        return _rejoin(node.items) if slot.type is float else node.items
    if isinstance(node, MappingNode) and slot.is_section and slot.type.keyed:
        return [_pair(entry, slot.type.shorthand, slot.type.keyed) for entry in node.entries]
    if isinstance(node, Scalar) and not slot.is_section and node.fault is None:
        pieces = re.split(r"[,;\n]" if slot.type is str else r";|,\s", node.text)
        return [replace(node, text=piece.strip()) for piece in pieces if piece.strip()]
    return [node]


def cut_sentences(items: list[Node]) -> Iterator[tuple[int, Scalar]]:
    """The start of each sentence that its commas have cut into items, as in `[Stay clear, or stop it.]`.

    It is known by a capital letter at the start, and a full stop only in a later item that begins in lower case.
    """
    start: tuple[int, Scalar] | None = None
    for index, item in enumerate(items):
        if not (isinstance(item, Scalar) and item.bare):
            start = None
            continue
        ends = item.text.endswith((".", "!"))
        if item.text[:1].isupper():
            start = None if ends else (index, item)
        elif start and ends:
            if item.place.line == start[1].place.line:
                yield start
            start = None


def _pair(entry: MappingEntry, key: str, value: str) -> Node:
    """`oil: 9` as `{id: oil, quantity: 9}`. A key with no colon, as in `{oil: 0,5}`, is left to be reported."""
    place = entry.key.place
    if entry.value is None:
        return MappingNode(place, [entry, MappingEntry(Scalar(key, place), entry.key)])
    return MappingNode(
        place, [MappingEntry(Scalar(key, place), entry.key), MappingEntry(Scalar(value, place), entry.value)]
    )


def _rejoin(items: list[Node]) -> list[Node]:
    """`[0,5, 0,7]` is two numbers and so is `[200,150]`; `[200,50]` may be one or two."""
    spaced = any(isinstance(item, Scalar) and not item.after_tight_comma for item in items[1:])
    joined: list[Node] = []
    for item in items:
        before = joined[-1] if joined else None
        if not (isinstance(item, Scalar) and item.after_tight_comma and isinstance(before, Scalar)):
            joined.append(item)
            continue
        after = _FRACTION.fullmatch(item.text)
        if not (after and before.bare and _WHOLE.fullmatch(before.text)):
            joined.append(item)
        elif before.text == "0" or (after[2] and len(after[1]) < 3 and (spaced or len(items) == 2)):
            joined[-1] = replace(before, text=f"{before.text},{item.text}")
        elif not spaced and not after[2] and min(len(before.text), len(after[1].lstrip("0"))) >= 3:
            joined.append(item)
        else:
            message = Msg("reading.comma_in_list", before=shown(before.text), after=shown(item.text))
            raise Unreadable(message, before.place)
    return joined

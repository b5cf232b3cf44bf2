"""A table of faults against checks, as the `faults` and `checks` that say the same in YAML."""

from collections.abc import Iterable
from dataclasses import dataclass

from reportgen.description.keys import match_keys
from reportgen.description.models import Isolation, Subsystem
from reportgen.description.nodes import ListNode, MappingEntry, MappingNode, Node, Scalar
from reportgen.description.reading import LoadContext, Unreadable, shown
from reportgen.description.slots import slots_of
from reportgen.description.spelling import advice
from reportgen.description.tables.items.reader import put
from reportgen.description.tables.items.table import Item
from reportgen.description.tables.matrix.reader import Matrix, read_matrix
from reportgen.description.tables.source import source_of
from reportgen.language import Msg
from reportgen.problems import FieldPath


@dataclass(frozen=True)
class _Listed:
    """The `faults` or `checks` that stand beside the matrix, by id."""

    node: Node
    items: dict[str, MappingNode]


def with_matrix_listed(
    reading: LoadContext, isolation: MappingNode, path: FieldPath, subsystems: Iterable[Subsystem]
) -> MappingNode:
    """Faults that are all among the `subsystems` and their parts, and have no weights, take their rates from there."""
    given = isolation.get("matrix")
    if given is None:
        return isolation
    # A key that stands twice must be reported before it is moved.
    match_keys(reading, isolation, slots_of(Isolation), path)
    here, isolation = (*path, "matrix"), isolation.without("matrix")
    try:
        matrix = read_matrix(reading, source_of(reading, given, here), here)
        faults = _listed(isolation.get("faults"))
        parts = {id for each in subsystems for id in (each.id, *(part.id for part in each.parts))}
        are_parts = all(fault.label in parts and fault.values.keys() <= {"id", "name"} for fault in matrix.faults)
        if faults or not are_parts:
            isolation = isolation.replacing("faults", _merged(matrix, matrix.faults, faults, "faults"))
        return isolation.replacing("checks", _merged(matrix, matrix.checks, _listed(isolation.get("checks")), "checks"))
    except Unreadable as error:
        reading.error(here, error.message, error.place or given.place)
        reading.rejected.update((path, (*path, "faults"), (*path, "checks")))
        return isolation


def _listed(node: Node | None) -> _Listed | None:
    if node is None:
        return None
    items = {}
    for item in node.items if isinstance(node, ListNode) else [node]:
        name = item.get("id") if isinstance(item, MappingNode) else None
        if not (isinstance(item, MappingNode) and isinstance(name, Scalar)) or name.text in items:
            raise Unreadable(Msg("tables.beside_matrix"), item.place)
        items[name.text] = item
    return _Listed(node, items)


def _merged(matrix: Matrix, lines: list[Item], listed: _Listed | None, key: str) -> ListNode:
    """An item of the list adds to the matrix's line with its id, such as a `test` or a `remedy`."""
    own = dict(listed.items) if listed else {}
    ids = [line.label for line in lines]
    for name, item in own.items():
        if name not in ids and not (key == "checks" and item.get("detects")):
            message = Msg("tables.not_in_matrix", text=shown(name), advice=advice(name, ids))
            raise Unreadable(message, item.place)
    items: list[Node] = []
    for line in lines:
        node = MappingNode(line.values["id"].place)
        for field, value in line.values.items():
            put(node, field.split("."), value)
        if key == "checks":
            detected = [fault.values["id"] for fault in matrix.faults if (fault, line) in matrix.marks]
            node.entries.append(MappingEntry(Scalar("detects", node.place), ListNode(node.place, list(detected))))
        if line.label in own:
            node.entries += own.pop(line.label).without("id").entries
        items.append(node)
    return ListNode(listed.node.place if listed else items[0].place, [*items, *own.values()])

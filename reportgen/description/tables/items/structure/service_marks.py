"""Tasks against services, with a column of marks for each service, as a maintenance manual prints them."""

from itertools import pairwise

from reportgen.description.nodes import Scalar
from reportgen.description.tables.body import is_no_value
from reportgen.description.tables.items.doubts import unread_columns
from reportgen.description.tables.items.table import Item, Table
from reportgen.language import Msg

_MARKS = frozenset("+xх×✓✔√●•*")


def take_service_marks(table: Table, items: list[Item]) -> None:
    """Services nest, so a task belongs to the shortest one that marks it. The header is the service's id."""
    if table.has("service", "every", "every_operating"):
        return
    marked: dict[int, set[Item]] = {}
    for number in unread_columns(table):
        filled = {item for item in items if not is_no_value(item.row.text(number))}
        if all(item.row.text(number).casefold() in _MARKS for item in filled):
            marked[number] = filled
            table.passed_over[number] = Msg("input_tables.as_service_marks")
    # The shortest comes first, unless the marks thin out to the right.
    neighbours = list(pairwise(marked.values()))
    thins_out = all(left >= right for left, right in neighbours) and any(left > right for left, right in neighbours)
    for number in reversed(marked) if thins_out else marked:
        for item in marked[number]:
            item.values.setdefault("service", Scalar(table.title(number), table.place(number)))

"""What the look of the rows says, put into their cells: ditto marks, and names set in by dots, columns or headings."""

import re
from dataclasses import replace
from itertools import count, pairwise, takewhile

from reportgen.description.tables.body import starts_as_number
from reportgen.description.tables.items.table import ItemTable
from reportgen.description.tables.vocabulary import pattern
from reportgen.language import Msg

# Dots, dashes and the branches of a drawn tree.
_LEADER = re.compile(r"(?:[.…·•│├└─|>]|[-–—](?=[-–— ])|(?<=[-–—])[-–—]|\s)+(?=\w)")


def repeat_dittos(table: ItemTable) -> None:
    """`-//-` or `те ж` is the cell above it."""
    ditto = pattern("ditto")
    for above, row in pairwise(table.rows):
        for number, cell in row.cells.items():
            if number in above.cells and ditto.fullmatch(cell.text.casefold()):
                row.cells[number] = replace(above.cells[number])


def settle_indents(table: ItemTable) -> None:
    """Afterwards a name that is set in, in whichever way, has an `indent` and stands in one column."""
    labels = table.labels
    for number in labels:
        _take_leaders(table, number)
    for number in labels:
        if _take_stairs(table, number, labels):
            return
    if labels and table.has("count") and not table.has("check_time", "parent", "indenture", "subsystem", "mode"):
        _take_headings(table, labels)


def _take_headings(table: ItemTable, labels: list[int]) -> None:
    """In a parts count that opens with a heading and has several, the rows under each are its parts."""
    names = [number for number in labels if table.fields[number].key == "name"] or labels
    headings = [
        row
        for row, after in pairwise(table.rows)
        if len(row.cells) == 1 and min(row.cells) <= names[0] and len(after.cells) > 2
    ]
    is_placed = any(row.cells[names[0]].indent > 1 for row in table.rows if names[0] in row.cells)
    is_grouped = any(table.fields[number].label in ("group", "lesser name") for number in names) and len(names) > 1
    if len(headings) < 2 or headings[0] is not table.rows[0] or is_placed or is_grouped:
        return
    for row in table.rows:
        if names[0] in row.cells:
            row.cells[names[0]] = replace(row.cells[names[0]], indent=2)
    for row in headings:
        row.cells = {names[0]: replace(row.cells[min(row.cells)], indent=0)}


def _take_leaders(table: ItemTable, number: int) -> None:
    rows = [row for row in table.rows if number in row.cells]
    leaders = [None if starts_as_number(row.text(number)) else _LEADER.match(row.text(number)) for row in rows]
    # Beside a column of names, they may be a part of the id.
    if table.fields[number].field == "id" and not table.fields[number].label and table.has("name"):
        return
    if len({leader[0] if leader else "" for leader in leaders}) < 2:
        return
    for row, leader in zip(rows, leaders, strict=True):
        cell = row.cells[number]
        if leader:
            row.cells[number] = replace(cell, text=cell.text[leader.end() :], indent=cell.indent + 2 * leader.end())
        elif cell.indent == 1:
            row.cells[number] = replace(cell, indent=0)


def _take_stairs(table: ItemTable, first: int, labels: list[int]) -> bool:
    """Three or more columns of names, or one with headless ones after it, of which each row fills just one."""
    width = max(max(row.cells) for row in table.rows)

    def is_step(number: int) -> bool:
        is_label = number in labels and table.fields[number].label != ""
        is_free = number <= width and number not in table.selection.settled
        return is_free and (is_label or not table.header.titles.text(number))

    steps = [first, *takewhile(is_step, count(first + 1))]
    named = [number for number in labels if is_step(number)]
    if len(named) > 2 and first in table.rows[0].cells:
        # Named columns may stand in any order, but a level is first used after the one above it.
        used_in_turn = (number for row in table.rows for number in named if number in row.cells)
        steps = list(dict.fromkeys((first, *used_in_turn, *steps)))
    filled = [[number for number in steps if number in row.cells] for row in table.rows]
    used = {number for numbers in filled for number in numbers}
    is_staircase = filled[0] == [first] and all(len(numbers) <= 1 for numbers in filled)
    # Two named columns are a subsystem and its parts, which the table can say for itself.
    if not is_staircase or len(used) < (3 if used <= set(labels) else 2):
        return False
    for row, numbers in zip(table.rows, filled, strict=True):
        for number in numbers:
            row.cells[first] = replace(row.cells.pop(number), indent=2 * steps.index(number))
    for number in steps[1:]:
        table.fields.pop(number, None)
        table.passed_over[number] = Msg("input_tables.set_in", column=str(first))
    return True

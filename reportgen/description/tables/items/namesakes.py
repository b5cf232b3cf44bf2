"""Columns that bear a field's name but may hold something else. They are named among those that are not read.

A table that was written before its kind had such a field must still open, and give what it gave.
"""

import re
from collections.abc import Iterable

from reportgen.description.models import Subsystem
from reportgen.description.spelling import as_key, nearest
from reportgen.description.tables import headers
from reportgen.description.tables.items.fields import KINDS, SAFETY_LEVELS
from reportgen.description.tables.items.table import ItemTable
from reportgen.description.tables.table import SheetColumn
from reportgen.description.tables.vocabulary import names, terms
from reportgen.description.values import words
from reportgen.description.values.numbers import tidy

_OF_NUMBERS = ("factor", "ratio", "needed", "part_cost", "replacement_cost", "failure_loss")
_MOST_COMPARED = 20


def drop_namesakes(table: ItemTable) -> None:
    unclear = names("unclear_keys").get(KINDS[table.model][0], ())
    for number, column in list(table.fields.items()):
        cells = table.columns[number]
        has_fault = any(row.cells[number].fault for row in table.rows if number in row.cells)
        if has_fault or table.is_chosen(number) or not cells.values:
            continue
        answers = [text.casefold() in words.YES | words.NO for text in cells.values]
        if column.key in SAFETY_LEVELS:
            # A limit for an alarm, or a flag.
            is_other = all(answers) or (cells.content == "numbers" and all(len(text) < 12 for text in cells.values))
        elif headers.header_key(cells.header) in map(headers.header_key, terms("one_material")):
            is_other = column.field == "materials" and ("materials",) not in table.reading.places
        elif column.field in unclear and headers.header_key(column.field) in dict(headers.splits(cells.header)):
            is_other = not _is_key(table, column.field, cells, answers)
        else:
            is_other = table.model is Subsystem and _is_something_else(table, column.field, cells.values, answers)
        if is_other:
            del table.fields[number]


def _is_key(table: ItemTable, field: str, cells: SheetColumn, answers: list[bool]) -> bool:
    """A word like `State` is the key when the cells leave no doubt, and most are when spelled just as the key."""
    slot, is_spelled = table.fields[cells.number].slot, cells.header.startswith(field)
    if slot.choices:
        return (any if is_spelled else all)(as_key(text) in slot.choices for text in cells.values)
    if slot.type is bool:
        return any(answers) if is_spelled else all(answers) and field == "critical"
    if field in ("required", "tolerance"):
        in_percent = "%" in cells.header or all("%" in text for text in cells.values)
        return in_percent or all(0 < each < 1 for each in table.numbers(cells) or [1] if each is not None)
    if field in ("before", "after", "supersedes", "includes"):
        return _names_a_row(table, cells.values) or (is_spelled and field != "includes")
    return is_spelled and field != "stock" and (field != "tools" or ("tools",) in table.reading.places)


def _is_something_else(table: ItemTable, field: str, texts: list[str], answers: list[bool]) -> bool:
    has_digits = any(re.search("[0-9]", text) for text in texts)
    match field:
        case "count":
            # Other words may be numbers spelled out.
            return all(answers) and not has_digits
        case "hidden":
            return not any(answers)
        case "after":
            return not _names_a_row(table, texts)
        case "parent":
            items = table.items()
            are_subsystems = len({item.label for item in items if "check_time" in item.values}) == len(items)
            return are_subsystems and not _names_a_row(table, texts)
    return field in _OF_NUMBERS and not has_digits


def _names_a_row(table: ItemTable, texts: Iterable[str]) -> bool:
    """A name with a slip in it counts, so that the slip is reported."""
    labels = [number for number, column in table.header.fields.items() if column.key in ("id", "name")]
    known = {tidy(row.text(at)) for row in table.all_rows for at in (*labels, *table.selection.chosen.values())} - {""}
    typed = list({tidy(piece): None for text in texts for piece in (text, *re.split("[,;\n]", text)) if piece.strip()})
    return not known.isdisjoint(typed) or any(nearest(text, known, 0.75) for text in typed[:_MOST_COMPARED])

"""Columns of a table of subsystems that bear a field's name but hold something else.

The first release read none of these fields from a table, so such a table must still open.
"""

import re
from collections.abc import Iterable

from reportgen.description.models import Subsystem
from reportgen.description.spelling import nearest
from reportgen.description.tables.body import is_no_value
from reportgen.description.tables.items.table import ItemTable
from reportgen.description.values import words
from reportgen.description.values.numbers import tidy

_OF_NUMBERS = ("factor", "ratio", "needed", "part_cost", "replacement_cost", "failure_loss")
_MOST_COMPARED = 20


def drop_namesakes(table: ItemTable) -> None:
    """They are then named among the columns that are not read."""
    if table.model is not Subsystem:
        return
    for number, column in list(table.fields.items()):
        texts = [row.text(number) for row in table.rows if not is_no_value(row.text(number))]
        has_fault = any(row.cells[number].fault for row in table.rows if number in row.cells)
        if texts and not (table.is_chosen(number) or has_fault) and _is_something_else(table, column.field, texts):
            del table.fields[number]


def _is_something_else(table: ItemTable, field: str, texts: list[str]) -> bool:
    answers = [text.casefold() in words.YES | words.NO for text in texts]
    has_digits = any(re.search("[0-9]", text) for text in texts)
    match field:
        case "count":
            # Other words may be numbers spelled out.
            return all(answers) and not has_digits
        case "hidden":
            return not any(answers)
        case "after":
            return not _names_a_row(table, (piece for text in texts for piece in re.split("[,;\n]", text)))
        case "parent":
            return _are_checked_alone(table) and not _names_a_row(table, texts)
    return field in _OF_NUMBERS and not has_digits


def _are_checked_alone(table: ItemTable) -> bool:
    """Whether each row has an id and a check time of its own, as a subsystem does."""
    items = table.items()
    return all("check_time" in item.values for item in items) and len({item.label for item in items}) == len(items)


def _names_a_row(table: ItemTable, texts: Iterable[str]) -> bool:
    """A name with a slip in it counts, so that the slip is reported."""
    labels = [number for number, column in table.header.fields.items() if column.key in ("id", "name")]
    labels += table.selection.chosen.values()
    known = {tidy(row.text(number)) for row in table.all_rows for number in labels} - {""}
    typed = list(dict.fromkeys(filter(None, map(tidy, texts))))
    return not known.isdisjoint(typed) or any(nearest(text, known, 0.75) for text in typed[:_MOST_COMPARED])

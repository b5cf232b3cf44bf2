"""Tasks and services as a maintenance manual prints them: marks under each service, `monthly`, man-hours."""

import math
import re
from dataclasses import replace
from itertools import pairwise

from reportgen.description.nodes import PLAIN, Scalar
from reportgen.description.tables.body import is_no_value
from reportgen.description.tables.items.doubts import unread_columns
from reportgen.description.tables.items.structure.joining import computed
from reportgen.description.tables.items.table import Item, ItemTable
from reportgen.description.values import units
from reportgen.description.values.numbers import tidy
from reportgen.language import Msg

_MARKS = frozenset("+xх×✓✔√●•*")
_PERIODS = {
    "1 d": "daily щодня щоденно ежедневно",
    "1 week": "weekly щотижня щотижнево еженедельно",
    "1 month": "monthly щомісяця щомісячно ежемесячно",
    "3 month": "quarterly щокварталу щоквартально ежеквартально",
    "6 month": "half-yearly semi-annual semi-annually semiannual semiannually щопівроку",
    "1 year": "annual annually yearly щороку щорічно ежегодно",
}
_PERIOD_OF = {word: period for period, words in _PERIODS.items() for word in words.split()}
_OR = re.compile(r" (?:or|або|чи|или) | ?/ ?(?=[0-9])")


def take_service_marks(table: ItemTable, items: list[Item]) -> None:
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


def is_called_every(table: ItemTable, number: int) -> bool:
    """Whether the user gave the column the field's own name, and so its meaning."""
    return tidy(table.title(number)).startswith("every") or number in table.selection.chosen.values()


def settle_interval(table: ItemTable, item: Item) -> None:
    """From `monthly` or `250 h or 6 months`. Under a header like `Interval`, hours are those of operation."""
    cell = item.values.get("every")
    if cell is None or cell.fault:
        return
    found: dict[str, Scalar] = {}
    for text in _OR.split(tidy(cell.text)):
        is_in_hours = units.time_unit(text.lstrip("0123456789., ")) == "h"
        field = "every_operating" if is_in_hours and not is_called_every(table, table.find("every")) else "every"
        if field in found or (field != "every" and field in item.values):
            return
        period = _PERIOD_OF.get(text)
        found[field] = replace(cell, text=period, notation=PLAIN) if period else replace(cell, text=text)
    if "every_operating" in found:
        table.note("input_tables.operating_hours", header=table.shown("every"))
    del item.values["every"]
    item.values |= found


def settle_labour(table: ItemTable, task: Item) -> None:
    """Labour is the time × the people, so it gives whichever of them is lacking."""
    labour, time, people = (table.number(task, name) for name in ("labour", "time", "people"))
    if not labour:
        return
    cell = task.values["labour"]
    if not time:
        task.values["time"] = computed(table, "time", labour / (people or 1), cell)
        return
    people = people or max(round(labour / time), 1)
    if not math.isclose(time * people, labour, rel_tol=0.1):
        raise table.refusal("tables.labour_differs", "labour", task.row, time=table.shown("time"))
    task.values.setdefault("people", computed(table, "people", people, cell))

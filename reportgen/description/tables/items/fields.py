"""The lists that may be given as tables, and the fields that a column of each can be read as."""

from collections.abc import Iterator
from functools import cache
from pathlib import Path

from reportgen.description import models
from reportgen.description.models import Element, Model, Part, Subsystem
from reportgen.description.models.base import Measure
from reportgen.description.nodes import ListNode, Node, Scalar
from reportgen.description.slots import Slot, TableOption, slots_of
from reportgen.description.tables.grid import TABLE_SUFFIXES
from reportgen.description.tables.source import names_table, split_sheet
from reportgen.description.tables.vocabulary import names
from reportgen.language import Text

# Each kind's section of the vocabulary, and the fields that a mapping to paste begins with.
KINDS: dict[type[Model], tuple[str, tuple[str, ...]]] = {
    Subsystem: ("subsystems", ("id", "failure_rate", "check_time")),
    Part: ("parts", ("id", "failure_rate")),
    Element: ("elements", ("id", "life.distribution", "life.mean")),
    models.TaskStep: ("steps", ("action",)),
    models.Service: ("services", ("id", "every")),
    models.Task: ("tasks", ("id", "time")),
    models.Material: ("materials", ("id",)),
    models.Tool: ("tools", ("id",)),
    models.Instrument: ("instruments", ("id",)),
    models.Asset: ("assets", ("id", "in_service")),
}
# A step of a service names it under `preparation` or `close_up`.
OWNER_KEYS = ("subsystem", "task", "preparation", "close_up")
FACTORS = ("factor", *(f"factor_{number}" for number in range(2, 10)))
# Each is a column of safety notes, with their level.
SAFETY_LEVELS = {"danger": "warning", "warning": "warning", "caution": "caution"}
QUANTITY = Measure("whole", 0, 10**9)
_RATE = Measure("rate", 1e-15, 1e6, zero=True)
_OF_RATES = {
    "count": QUANTITY,
    "total_rate": _RATE,
    "mode_rate": _RATE,
    "mode_mtbf": Measure("hours", 1e-9, 1e12),
    **dict.fromkeys(FACTORS, Measure("number", 1e-9, 1e9, zero=True)),
    "ratio": Measure("number", 1e-12, 100, zero=True),
}
_HELPER_MEASURES = _OF_RATES | {
    "labour": Measure("minutes", 1e-6, 1e9),
    "quantity": Measure("number", 1e-9, 1e9, zero=True),
    "total_cost": Measure("money", 1e-9, 1e15, zero=True),
}


class ServiceMarks(ListNode):
    """A task's `service` as its table gives it, until the services are known."""


def is_table(node: Node, model: object) -> bool:
    """Whether a list of this model is given as a table."""
    if not isinstance(node, Scalar):
        return model in KINDS and names_table(node)
    # A sentence under `steps` is a slip, and not the name of a file.
    has_suffix = Path(split_sheet(node.text)[0]).suffix.lower() in (*TABLE_SUFFIXES, ".txt")
    return model in (Subsystem, Element) or (model in KINDS and has_suffix)


@cache
def fields_of(model: type[Model]) -> dict[str, Slot]:
    """By name, with a dot for a field within a section, as in `life.mean`. Helpers say how rows are put together."""
    fields = dict(_single_values(model, ""))
    # In a table the column that names the rows is always `id`.
    fields.pop("asset", None)
    helpers = [*names(f"{KINDS[model][0]}_helpers"), *([*_OF_RATES, "subsystem"] if model in (Subsystem, Part) else ())]
    for name in [name for name in helpers if name not in fields]:
        if model is Subsystem and name in slots_of(Part) and name not in _OF_RATES:
            fields[name] = slots_of(Part)[name]
        else:
            fields[name] = Slot(name, Text if name in SAFETY_LEVELS else str, "", measure=_HELPER_MEASURES.get(name))
    return fields


def _single_values(model: type[Model], prefix: str) -> Iterator[tuple[str, Slot]]:
    for name, slot in slots_of(model).items():
        if slot.type is TableOption or (slot.type in KINDS and slot.many):
            continue
        if not slot.is_section or slot.type.shorthand:
            yield prefix + name, slot
        if slot.is_section and not prefix and not slot.type.keyed:
            yield from _single_values(slot.type, f"{name}.")

"""The fields that a column of each kind of table can be read as."""

from collections.abc import Iterator
from functools import cache

from reportgen.description.models import (
    Element,
    Instrument,
    Material,
    Model,
    Part,
    Service,
    Subsystem,
    Task,
    TaskStep,
    Tool,
)
from reportgen.description.models.base import Measure
from reportgen.description.slots import Slot, TableOption, slots_of
from reportgen.description.tables import names

NAMES: dict[type[Model], dict[str, str]] = {
    Subsystem: names.SUBSYSTEM_NAMES,
    Part: names.PART_NAMES,
    Element: names.ELEMENT_NAMES,
    TaskStep: names.STEP_NAMES,
    Service: names.SERVICE_NAMES,
    Task: names.TASK_NAMES,
    Material: names.MATERIAL_NAMES,
    Tool: names.TOOL_NAMES,
    Instrument: names.INSTRUMENT_NAMES,
}
HELPERS: dict[type[Model], dict[str, str]] = {
    Subsystem: names.SUBSYSTEM_HELPERS,
    Part: names.PART_HELPERS,
    TaskStep: names.STEP_HELPERS,
    Task: names.TASK_HELPERS,
}
# The sheet that is read when a workbook has several that would do.
SHEET_NAMES: dict[type[Model], tuple[str, ...]] = {
    Subsystem: ("subsystems", "підсистеми", "подсистемы"),
    Part: ("parts", "складові частини", "составные части"),
    Element: ("elements", "елементи", "элементы"),
    TaskStep: ("steps", "операції", "операции"),
    Service: ("services", "види то", "виды то"),
    Task: ("tasks", "роботи", "работы"),
    Material: ("materials", "матеріали", "материалы"),
    Tool: ("tools", "інструмент", "инструмент"),
    Instrument: ("instruments", "прилади", "приборы"),
}
# What the column that names the items may be called in this kind of table alone.
ITEM_WORDS: dict[type[Model], tuple[str, ...]] = {
    Service: ("service", "вид то", "вид обслуговування", "вид обслуживания"),
    Task: ("task", "робота", "работа"),
    Material: ("material", "матеріал", "материал"),
    Tool: ("tool", "інструмент", "инструмент"),
    Instrument: ("instrument", "прилад", "прибор"),
}
# What a mapping to paste begins with, when the headers are not known.
USUAL_FIELDS: dict[type[Model], tuple[str, ...]] = dict.fromkeys(NAMES, ("id",)) | {
    Subsystem: ("id", "failure_rate", "check_time"),
    Part: ("id", "failure_rate"),
    Element: ("id", "life.distribution", "life.mean"),
    TaskStep: ("action",),
    Service: ("id", "every"),
    Task: ("id", "time"),
}
FACTORS = ("factor", *(f"factor_{number}" for number in range(2, 10)))
QUANTITY = Measure("whole", 0, 10**9)
_RATE = Measure("rate", 1e-15, 1e6, zero=True)
_HELPER_MEASURES = {
    "count": QUANTITY,
    "total_rate": _RATE,
    "mode_rate": _RATE,
    "mode_mtbf": Measure("hours", 1e-9, 1e12),
    **dict.fromkeys(FACTORS, Measure("number", 1e-9, 1e9, zero=True)),
    "ratio": Measure("number", 1e-12, 100, zero=True),
}


@cache
def fields_of(model: type[Model]) -> dict[str, Slot]:
    """By name, with a dot for a field within a section, as in `life.mean`."""
    fields = dict(_single_values(model, ""))
    helpers = [*HELPERS.get(model, {}), *(_HELPER_MEASURES if model in (Subsystem, Part) else ())]
    for name in [name for name in helpers if name not in fields]:
        is_of_parts = name in slots_of(Part) and name not in _HELPER_MEASURES
        fields[name] = slots_of(Part)[name] if is_of_parts else Slot(name, str, "", measure=_HELPER_MEASURES.get(name))
    if model is Task:
        fields["labour"] = Slot("labour", str, "", measure=fields["time"].measure)
    if model is Subsystem:
        fields["subsystem"] = Slot("subsystem", str, "")
    return fields


def _single_values(model: type[Model], prefix: str) -> Iterator[tuple[str, Slot]]:
    for name, slot in slots_of(model).items():
        if slot.type is TableOption or (slot.type in NAMES and slot.many):
            continue
        if not slot.is_section or slot.type.shorthand:
            yield prefix + name, slot
        if slot.is_section and not prefix and not slot.type.keyed:
            yield from _single_values(slot.type, f"{name}.")

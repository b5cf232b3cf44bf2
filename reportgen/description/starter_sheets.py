"""The lists of a description, as YAML gives them with every value as text, laid out as tables."""

import re
from collections.abc import Iterator
from typing import Any

from reportgen.description.models import Instrument, Material, Model, Part, Service, Subsystem, Task, TaskStep, Tool
from reportgen.description.tables.items.fields import fields_of
from reportgen.language import LANGUAGES

Rows = list[list[str | float | None]]
SHEETS: dict[str, type[Model]] = {
    "subsystems": Subsystem,
    "parts": Part,
    "steps": TaskStep,
    "services": Service,
    "tasks": Task,
    "materials": Material,
    "tools": Tool,
    "instruments": Instrument,
}
_OWNER_KEYS = {"subsystems": "subsystem", "tasks": "task"}
_OF_A_SERVICE = ("preparation", "close_up")
_NUMBER_AND_UNIT = re.compile(r"(-?[0-9]+(?:\.[0-9]+)?(?:e-?[0-9]+)?) ?(.*)")


def flat_lists(description: dict[str, Any]) -> dict[str, list[dict[str, Any]]]:
    """Each list that is not empty. Parts and steps leave their owners, and name them."""
    lists: dict[str, list[dict[str, Any]]] = {key: [] for key in SHEETS}
    nested_keys = ("parts", "steps", *_OF_A_SERVICE)
    for key in SHEETS:
        for item in description.get(key, ()):
            lists[key].append({name: value for name, value in item.items() if name not in nested_keys})
            for nested in ("parts", "steps"):
                lists[nested] += [{_OWNER_KEYS[key]: item["id"], **each} for each in item.get(nested, ())]
            for stage in _OF_A_SERVICE:
                lists["steps"] += [{stage: item["id"], **each} for each in item.get(stage, ())]
    return {key: items for key, items in lists.items() if items}


def rows_of(key: str, items: list[dict[str, Any]]) -> Rows:
    """The header, and a row for each item. A unit that a whole column shares goes into its header."""
    fields = fields_of(SHEETS[key])
    cells = [dict(_cells(item, "")) for item in items]
    order = [*_OWNER_KEYS.values(), *_OF_A_SERVICE, *fields] if key in ("parts", "steps") else list(fields)
    names = dict.fromkeys(name for row in cells for name in row)
    columns = []
    for field, language in sorted(names, key=lambda name: order.index(name[0])):
        if not language and (field, LANGUAGES[0]) in names:
            continue
        # A text that is the same in every language stands in the column of each.
        texts = [row.get((field, language), row.get((field, ""))) for row in cells]
        header = f"{field}_{language}" if language else field
        columns.append(_numbers(header, texts) if fields[field].measure else [header, *texts])
    return [list(row) for row in zip(*columns, strict=True)]


def _cells(item: dict[str, Any], prefix: str) -> Iterator[tuple[tuple[str, str], str]]:
    """Each value by its field and its language."""
    for name, value in item.items():
        field = prefix + name
        if name == "safety":
            # A row has room for one note.
            [note] = value
            yield from _cells({"text": note} if isinstance(note, str) else note, f"{field}.")
        elif isinstance(value, list):
            yield (field, ""), ", ".join(value)
        elif name == "materials":
            yield (field, ""), "; ".join(f"{material}: {quantity}" for material, quantity in value.items())
        elif isinstance(value, dict) and value.keys() <= set(LANGUAGES):
            yield from (((field, language), text) for language, text in value.items())
        elif isinstance(value, dict):
            yield from _cells(value, f"{field}.")
        else:
            yield (field, ""), value


def _numbers(header: str, texts: list[str | None]) -> list[str | float | None]:
    """The column as plain numbers, if they all have one unit."""
    matches = [_NUMBER_AND_UNIT.fullmatch(text) if text else None for text in texts]
    units = {match[2] if match else None for match, text in zip(matches, texts, strict=True) if text}
    if len(units) > 1 or None in units:
        return [header, *texts]
    unit = re.sub("^/", "1/", units.pop() or "")
    numbers = [match and (int(match[1]) if match[1].isdigit() else float(match[1])) for match in matches]
    return [f"{header}, {unit}" if unit else header, *numbers]

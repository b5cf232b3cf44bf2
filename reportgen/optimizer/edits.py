"""Changes to a description: made to it in memory, or written as a file that extends it."""

import math
from collections.abc import Mapping
from typing import Any, TypeVar

import yaml

from reportgen.description.equipment.clocks import HOURS_A_MONTH, HOURS_A_YEAR
from reportgen.description.models import Description, Model, SafetyNote, Task
from reportgen.description.models.services import ServiceChecks
from reportgen.language import LANGUAGES, Text

# By the keys and ids that lead to an item, its new values: None unsets one. An item that maps to None is removed.
Edits = Mapping[tuple[str, ...], Mapping[str, Any] | None]
Edited = TypeVar("Edited", bound=Model)
_PERIODS = (("year", HOURS_A_YEAR), ("month", HOURS_A_MONTH), ("week", 168), ("d", 24))


def edited(description: Description, edits: Edits) -> Description:
    """What the file of `as_yaml` reads as."""
    below: dict[tuple[str, ...], dict[str, None]] = {}
    for path in edits:
        for length in range(len(path)):
            below.setdefault(path[:length], {})[path[length]] = None

    def item(model: Edited, path: tuple[str, ...]) -> Edited:
        fields = type(model).model_fields
        own = {key: fields[key].default if new is None else new for key, new in (edits.get(path) or {}).items()}
        return model.model_copy(
            update=own | {key: field(getattr(model, key), (*path, key)) for key in below.get(path, ())}
        )

    def field(value: Any, path: tuple[str, ...]) -> Any:
        if not isinstance(value, tuple):
            return item(value, path)
        named, listed = below[path], {each.id: each for each in value}
        listed |= {id: Task(id=id, name=Text.same(id)) for id in named if id not in listed}
        kept = (each for id, each in listed.items() if edits.get((*path, id), {}) is not None)
        return tuple(item(each, (*path, each.id)) if each.id in named else each for each in kept)

    return item(description, ()).model_copy(update={"proposal": True})


def as_yaml(edits: Edits, extends: str) -> str:
    content: dict[str, Any] = {"extends": extends, "proposal": True}
    items: dict[tuple[str, ...], dict[str, Any]] = {(): content, ("policy",): {}}

    def item(path: tuple[str, ...]) -> dict[str, Any]:
        if path not in items:
            items[path] = {"id": path[-1]}
            item(path[:-2]).setdefault(path[-2], []).append(items[path])
        return items[path]

    for path, values in edits.items():
        if values is None:
            item(path)["remove"] = True
            continue
        unset = [key for key, value in values.items() if value is None]
        typed = {key: _typed(key, value) for key, value in values.items() if value is not None}
        item(path).update({"unset": unset} if unset else {}, **typed)
    if policy := items["policy",]:
        content["policy"] = policy
    return yaml.safe_dump(
        content, sort_keys=False, allow_unicode=True, default_flow_style=None if edits else False, width=120
    )


def _typed(key: str, value: Any) -> Any:
    if key == "every":
        whole = (f"{round(value / hours)} {unit}" for unit, hours in _PERIODS if _is_whole(value / hours))
        return next(whole, f"{value:.10g} h")
    if key in ("time", "every_operating"):
        return f"{value:.10g} {'min' if key == 'time' else 'h'}"
    if isinstance(value, Text):
        return dict(zip(LANGUAGES, value.versions, strict=True))
    if isinstance(value, ServiceChecks):
        return value.scope
    if isinstance(value, SafetyNote):
        return {"level": value.level, "text": _typed("text", value.text)}
    return [_typed("", each) for each in value] if isinstance(value, tuple) else value


def _is_whole(count: float) -> bool:
    return math.isclose(count, round(count))

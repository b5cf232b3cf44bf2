"""Saved keys, ids and values in the words of the document."""

import re
from collections.abc import Iterator
from contextlib import suppress
from datetime import date
from itertools import pairwise
from typing import Any

from reportgen.description.equipment.clocks import HOURS_A_YEAR
from reportgen.description.models import Description, MaterialUse, Model, SafetyNote, TaskStep, WearParameter
from reportgen.description.slots import Slot, slots_of
from reportgen.language import FALLBACK, Join, Msg, Phrase, Strong, Text, given, periods, units
from reportgen.language.catalogue import shipped_messages
from reportgen.language.languages import ATTRIBUTES
from reportgen.language.phrases import INPUT_DIGITS
from reportgen.revision.change import ABSENT, excerpts
from reportgen.revision.inputs import Holder
from reportgen.revision.pairing import Content, is_text, title_of
from reportgen.revision.saved import Saved

_UNITS: dict[str, Phrase] = {"minutes": units.MINUTES, "hours": units.HOURS, "rate": units.PER_HOUR}
_WORK, _FAULTS = ("tasks", "subsystems"), ("faults", "parts", "subsystems")
# The lists whose ids a key holds, the likeliest first.
REFERS_TO = {
    **dict.fromkeys(("service", "includes"), ("services",)),
    **dict.fromkeys(("instrument", "instruments"), ("instruments",)),
    **dict.fromkeys(("before", "after", "supersedes"), _WORK),
    **dict.fromkeys(("part", "replaces", "element"), ("parts", "elements", "subsystems")),
    **dict.fromkeys(("faults", "detects", "chain"), _FAULTS),
    "subsystem": ("subsystems",),
    "tools": ("tools",),
    "symptom": ("symptoms",),
}
_ANY = ("subsystems", "parts", "elements", "checks", "faults", "tasks", "services", "materials", "symptoms")
_CLOCK = re.compile(r"(\w+?)(?:_\d+)?_clock")
_LONGEST_TITLE = 70


def text_of(saved: Content) -> Text:
    return Text(*(saved.get(name, "") for name in ATTRIBUTES.values()))


def label(model: type[Model] | None, key: str) -> Phrase:
    """The workbook names the numbers. A key of a later release stands as it is."""
    if clock := _CLOCK.fullmatch(key):
        return Msg("changes.clock", field=label(model, clock[1]))
    for name in (f"{model.__name__.lower() if model else ''}_{key}", key, f"group_{key}"):
        if name in shipped_messages(FALLBACK, "change_fields"):
            return Msg(f"change_fields.{name}")
        if name in shipped_messages(FALLBACK, "workbook_inputs"):
            return Msg(f"workbook_inputs.{name}")
    return key


def span(hours: float) -> Phrase:
    return periods.span(hours, INPUT_DIGITS)


def step_title(number: int | None, action: Any) -> Phrase:
    words = Text(*map(_cut, text_of(action).versions)) if is_text(action) else None
    if number is None:
        return Msg("change_fields.test")
    return Msg("changes.step_named", number=number, action=words) if words else Msg("changes.step", number=number)


def _cut(words: str) -> str:
    return (
        words.rstrip(".")
        if len(words) <= _LONGEST_TITLE
        else words[:_LONGEST_TITLE].rsplit(" ", 1)[0].rstrip(",.;:") + "…"
    )


class Wording:
    """Of one side of a comparison. What only the `other` side has is called as that one calls it."""

    def __init__(self, side: Saved, other: Saved) -> None:
        self._currency = side.currency
        self._items = dict([*_listed(other.inputs), *_listed(side.inputs)])

    def name(self, id: str, *lists: str) -> Phrase:
        kind, _, own = id.partition(":")
        places = [(key, id) for key in lists or _ANY] + [({"task": "tasks", "check": "subsystems"}.get(kind, ""), own)]
        names = (self._items.get(place, {}).get("name") for place in places)
        return next((text_of(name) for name in names if is_text(name)), id)

    def referred(self, key: str, id: str, model: type[Model] | None = None) -> Phrase:
        lists = REFERS_TO.get(key, ())
        return self.name(id, *(lists[::-1] if lists is _WORK and model and model.__name__ == "Subsystem" else lists))

    def item(self, holders: tuple[Holder, ...]) -> Phrase:
        """The way to a field, such as: Cooling. Step 2 “Measure the flow”."""
        titles: list[Phrase] = []
        for outer, holder in pairwise(holders):
            is_named = holder.number and holder.key not in ("preparation", "close_up", "changes", "accept")
            if not is_named and holder.model is not SafetyNote and holder.key != "document":
                titles.append(label(outer.model, holder.key))
            if holder.model is TaskStep and holder.number:
                titles.append(step_title(holder.number, holder.content.get("action")))
            elif holder.number and holder.model is not SafetyNote:
                titles.append(self.title(holder.model, holder.content))
        return Join(titles, ". ") if titles else ""

    def title(self, model: type[Model] | None, item: Content) -> Phrase:
        if model is MaterialUse:
            return self.name(str(item.get("id")), "materials")
        return self._plain(title_of(item) or item.get("id") or item)

    def value(self, model: type[Model] | None, key: str, value: Any, around: Content) -> Phrase:
        """`around` is the mapping that holds the value, and may give its unit."""
        slot = slots_of(model).get(key) if model else None
        match value:
            case list() if value:
                shown = excerpts(value, [])[0]
                return Join((each if each == "…" else self.value(model, key, each, around) for each in shown), "; ")
            case dict() if slot and slot.is_section:
                return self.whole(slot.type, value)
            case int() | float() if not isinstance(value, bool):
                return self._number(model, slot, key, value, around)
            case str() if key in REFERS_TO:
                return self.referred(key, value, model)
            case str() if slot and slot.type is date:
                with suppress(ValueError):
                    return date.fromisoformat(value)
            case str() if (not slot or slot.choices) and f"is_{value}" in shipped_messages(FALLBACK, "change_fields"):
                return Msg(f"change_fields.is_{value}")
        return self._plain(value)

    def whole(self, model: type[Model], item: Content) -> Phrase:
        """An item that is added or removed: its title, and whatever it has that is no default."""
        slots, title = slots_of(model), title_of(item)
        if model is SafetyNote:
            return Join([self.value(model, "level", item.get("level"), item), self._plain(title)], ". ")
        lines = [self.title(model, item)] if title or "id" in item else []
        for key, value in item.items():
            default = slots[key].default if key in slots else None
            is_said = key == "id" or (key == "unit" and item.keys() & {"min", "max", "nominal"})
            if key in slots and slots[key].type is TaskStep and isinstance(value, list):
                heading = [] if key == "steps" else [label(model, key)]
                for number, step in enumerate(value, 1):
                    said = [*heading, Msg("changes.step", number=number)]
                    lines.append(Join([Strong(Join(said, ". ")), self.value(model, key, step, item)], ". "))
            elif not is_said and value is not title and value not in ([], default) and not _CLOCK.fullmatch(key):
                lines.append(Join([label(model, key), self.value(model, key, value, item)], ": "))
        return Join(lines, "\n") if lines else Msg("diff.yes")

    def _number(self, model: type[Model] | None, slot: Slot | None, key: str, value: float, around: Content) -> Phrase:
        measure = slot.measure if slot else None
        kind = measure.kind if measure else ""
        if key == "months" and value in range(1, 13):
            return Msg(f"months.name_{int(value)}")
        if (measure and measure.calendar) or (not slot and key.endswith("_h")):
            return span(value)
        if kind == "usage":
            return Msg("changes.a_year", amount=given(value * HOURS_A_YEAR, units.HOURS))
        if kind == "money":
            return given(value, (units.money_per_hour if key == "hourly_rates" else units.money)(self._currency))
        if key == "tolerance":
            return given(100 * value, "%")
        if model is MaterialUse:
            around = self._items.get(("materials", str(around.get("id"))), {})
        unit = around.get("unit") if model in (TaskStep, WearParameter, MaterialUse) else None
        return given(value, _UNITS.get(kind) or (text_of(unit) if is_text(unit) else None))

    def _plain(self, value: Any) -> Phrase:
        match value:
            case None:
                return ABSENT
            case bool():
                return Msg("diff.yes") if value else Msg("diff.no")
            case int() | float():
                return given(value)
            case list():
                return Join(map(self._plain, excerpts(value, [])[0]), "; ") if value else Msg("diff.none")
            case {"value": int() | float() as amount, "meter": str(meter)}:
                return _amount(amount, meter)
            case {"name": str(name)}:
                return name
            case {"times": list(times)} | {"units": list(times)}:
                return Msg("diff.item_count", count=len(times))
            case dict() if is_text(value):
                return text_of(value)
            case dict():
                return Join(
                    (Join([label(None, key), self._plain(each)], ": ") for key, each in value.items() if each), "; "
                )
        return str(value)


def _amount(value: float, meter: str) -> Phrase:
    if meter == "calendar":
        return span(value)
    if meter == "h":
        return Msg("periods.of_operation", time=given(value, units.HOURS))
    is_known = f"unit_{meter}" in shipped_messages(FALLBACK, "periods")
    return given(value, Msg(f"periods.unit_{meter}") if is_known else meter)


def _listed(content: Content, model: type[Model] = Description) -> Iterator[tuple[tuple[str, str], Content]]:
    """Every item that has an id, under its list's key and that id."""
    for key, slot in slots_of(model).items():
        value = content.get(key) if slot.is_section and slot.type not in (TaskStep, MaterialUse) else None
        for item in value if isinstance(value, list) else [value]:
            if isinstance(item, dict):
                yield (key, str(item.get("id"))), item
                yield from _listed(item, slot.type)

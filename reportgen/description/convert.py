"""Nodes to models, each value by the field that it belongs to.

A value that cannot be read is reported and replaced by a stand-in, so that the rules between fields can still run and
every problem is found in one pass. A number's stand-in is NaN, for which no comparison holds. They never leave `load`.
"""

import math
from datetime import date
from functools import cache
from typing import Any, TypeVar, cast

from reportgen.description import limits
from reportgen.description.files import read_named, relative_name
from reportgen.description.keys import match_keys
from reportgen.description.lists import cut_sentences, items_of
from reportgen.description.metered import read_metered
from reportgen.description.models import (
    Baseline,
    Costs,
    Description,
    Isolation,
    Life,
    Model,
    Picture,
    Readings,
    Records,
    Task,
)
from reportgen.description.nodes import ListNode, MappingEntry, MappingNode, Node, Scalar
from reportgen.description.pictures import read_picture
from reportgen.description.reading import LoadContext, Unreadable, shown
from reportgen.description.slots import RECORD_OPTIONS, TABLE_OPTIONS, LogSlot, Slot, TableOption, slots_of
from reportgen.description.tables.items.fields import is_table
from reportgen.description.tables.items.owners import read_items, with_lists_placed, with_marks_settled
from reportgen.description.values import words
from reportgen.description.values.dates import read_date
from reportgen.description.values.quantities import currency_of, is_in_days, quantity
from reportgen.language import LANGUAGES, Join, Msg, Text
from reportgen.language.languages import FACTS
from reportgen.problems import FieldPath

M = TypeVar("M", bound=Model)

_NULLS = ("~", "null", "Null", "NULL")
_NULL_IS_TEXT = ("id", "name", "instrument", "detects")


def convert(reading: LoadContext, node: Node, model: type[M], path: FieldPath = ()) -> M:
    """The model that a mapping describes. `path` leads to it from the top of the description."""
    slots = slots_of(model)
    if model.shorthand and (isinstance(node, Scalar) or _is_translated(node)):
        node = MappingNode(node.place, [MappingEntry(Scalar(model.shorthand, node.place), node)])
    if not isinstance(node, MappingNode):
        reading.reject(path, Msg("reading.not_mapping", keys=Join(list(slots)[:4])), node.place)
        return _stand_in_model(model)
    if issubclass(model, Description):
        node = with_lists_placed(reading, node)
    given: dict[str, Node] = {}
    for name, value in match_keys(reading, node, slots, path).items():
        if isinstance(value, Scalar) and slots[name].is_switch:
            answer = value.text.casefold()
            if _is_blank(value, slots[name]):
                reading.left_blank.add((*path, name))
                given[name] = MappingNode(value.place)
            elif answer in words.YES:
                given[name] = MappingNode(value.place)
            elif answer not in words.NO:
                given[name] = value
        elif _is_blank(value, slots[name]):
            _warn_if_cut_off(reading, value, slots[name].type, (*path, name))
        else:
            given[name] = value
    if model is Costs and isinstance(given.get("labour"), MappingNode) and "trades" not in given:
        given["trades"] = given.pop("labour")
        reading.places[(*path, "trades")] = given["trades"].place
    values: dict[str, Any] = {}
    order = sorted(given, key=lambda name: slots[name].type is Isolation)
    # A matrix may speak of the parts, and a table of tasks of the services, so each is read after them.
    if "tasks" in order:
        order.insert(max(order.index(name) for name in {"tasks", "services", "equipment"} & {*order}) + 1, "tasks")
        order.remove("tasks")
    for name in order:
        value = with_marks_settled(reading, given[name], (name,), values) if slots[name].type is Task else given[name]
        if slots[name].type is Isolation and isinstance(value, MappingNode) and value.get("matrix"):
            from reportgen.description.tables.matrix.lists import with_matrix_listed

            value = with_matrix_listed(reading, value, (*path, name), values.get("subsystems", ()))
        if slots[name].is_metered:
            values |= read_metered(reading, value, slots[name], (*path, name))
        else:
            values[name] = _field(reading, value, slots[name], (*path, name))
    for name, slot in slots.items():
        if slot.required and name not in values:
            reading.reject_once((*path, name), Msg("reading.required", key=name, example=_example(slot)))
            values[name] = _stand_in(slot)
    if "id" in values and "name" in slots:
        values.setdefault("name", Text.same(values["id"]))
    if model is Life:
        _complete_life(reading, values, path)
    return cast(M, _with_defaults(model).model_copy(update=values))


@cache
def _with_defaults(model: type[Model]) -> Model:
    """To copy this is far quicker than to look up each default again for every row of a table."""
    required: dict[str, Any] = {name: None for name, field in model.model_fields.items() if field.is_required()}
    return model.model_construct(set(), **required)


def _is_translated(node: Node) -> bool:
    return isinstance(node, MappingNode) and {entry.key.text in LANGUAGES for entry in node.entries} == {True}


def _is_blank(node: Node, slot: Slot) -> bool:
    if not isinstance(node, Scalar) or node.fault:
        return False
    return not node.text.strip() or (node.bare and node.text in _NULLS and slot.name not in _NULL_IS_TEXT)


def _field(reading: LoadContext, node: Node, slot: Slot, path: FieldPath) -> Any:
    if slot.many is None:
        return _value(reading, node, slot, path)
    try:
        if is_table(node, slot.type):
            node = read_items(reading, node, slot.type, path)
        items = items_of(node, slot)
        if len(items) > slot.many.most:
            raise Unreadable(Msg("limits.items", count=len(items), limit=slot.many.most))
        if len(items) < slot.many.least:
            raise Unreadable(Msg("reading.empty_list"))
    except Unreadable as error:
        reading.reject(path, error.message, error.place)
        return ()
    reading.places.update(((*path, index), item.place) for index, item in enumerate(items))
    if slot.is_section:
        for index, start in cut_sentences(items):
            reading.warn((*path, index), Msg("reading.comma_in_brackets", text=shown(start.text)), start.place)
    return tuple(_value(reading, item, slot, (*path, index)) for index, item in enumerate(items))


def _value(reading: LoadContext, node: Node, slot: Slot, path: FieldPath) -> Any:
    if slot.is_section:
        return convert(reading, node, slot.type, path)
    # A table is opened later, when all that stands beside its path is known.
    if slot.type in (Records, Readings, LogSlot, TableOption):
        return node
    try:
        if slot.type is Text:
            return _text(reading, node, path)
        return _scalar(reading, _single(reading, node, slot.type, path), slot, path)
    except Unreadable as error:
        reading.reject(path, error.message, error.place)
        return _stand_in_value(slot)


def _single(reading: LoadContext, node: Node, kind: type, path: FieldPath) -> Scalar:
    if not isinstance(node, Scalar):
        raise Unreadable(Msg("reading.list_for_value" if isinstance(node, ListNode) else "reading.keys_for_value"))
    if node.fault:
        raise Unreadable(node.fault, node.place)
    _warn_if_cut_off(reading, node, kind, path)
    return node


def _warn_if_cut_off(reading: LoadContext, node: Node, kind: type, path: FieldPath) -> None:
    if isinstance(node, Scalar) and node.cut_off and kind in (Text, str):
        reading.warn(path, Msg("reading.comment", comment=shown(node.cut_off)), node.place)


def _scalar(reading: LoadContext, node: Scalar, slot: Slot, path: FieldPath) -> Any:
    if slot.measure:
        number = quantity(node.text, slot.measure, node.notation)
        if slot.measure.kind == "money" and (currency := currency_of(node.text, node.notation)):
            reading.currencies[path] = currency
        if slot.measure.kind in ("hours", "rate") and is_in_days(node.text, node.notation):
            reading.typed_in_days.add(path)
        return number
    if slot.choices:
        return words.choice(node.text, slot.choices)
    if slot.type is bool:
        return words.yes_or_no(node.text)
    if slot.type is date:
        return read_date(node.text)
    if slot.type is Baseline:
        name = relative_name(reading, words.words(node.text))
        return Baseline(name=name, data=read_named(reading, name, limits.BASELINE_BYTES))
    if slot.type is Picture:
        return read_picture(reading, words.words(node.text), path)
    return words.identifier(node.text)


def _text(reading: LoadContext, node: Node, path: FieldPath) -> Text:
    if not isinstance(node, MappingNode):
        return Text.same(words.words(_single(reading, node, Text, path).text))
    errors = reading.errors
    typed = match_keys(reading, node, LANGUAGES, path)
    found = {code: words.words(_single(reading, value, Text, (*path, code)).text) for code, value in typed.items()}
    if reading.errors == errors:
        if not any(found.values()):
            raise Unreadable(Msg("reading.empty"))
        for language in FACTS.values():
            if language.missing_text and not found.get(language.code):
                reading.warn(path, Msg(language.missing_text))
    return Text(*(found.get(code, "") for code in LANGUAGES))


def _complete_life(reading: LoadContext, values: dict[str, Any], path: FieldPath) -> None:
    if values.keys() & {"records", "readings", *RECORD_OPTIONS, *TABLE_OPTIONS}:
        from reportgen.description.records.life import read_observations

        read_observations(reading, values, path)
    if "log" in values:
        values.setdefault("distribution", "auto")
    if "distribution" not in values:
        slot = slots_of(Life)["distribution"]
        reading.reject_once((*path, slot.name), Msg("reading.required", key=slot.name, example=_example(slot)))
        values[slot.name] = "auto"


def _example(slot: Slot) -> str:
    examples = {"minutes": "15 min", "hours": "1000 h", "probability": "0.95"}
    return " | ".join(slot.choices) or examples.get(slot.measure.kind if slot.measure else "", "…")


def _stand_in(slot: Slot) -> Any:
    return () if slot.many else _stand_in_value(slot)


def _stand_in_value(slot: Slot) -> Any:
    if slot.is_section:
        return _stand_in_model(slot.type)
    return math.nan if slot.measure else {Text: Text.same(""), str: ""}.get(slot.type)


def _stand_in_model(model: type[M]) -> M:
    slots = slots_of(model)
    required = (name for name, field in model.model_fields.items() if field.is_required())
    return cast(M, model.model_construct(**{name: _stand_in(slots[name]) for name in required}))

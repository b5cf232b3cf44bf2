"""The JSON Schema of a description as it is typed, for editors."""

from typing import Any

from reportgen.description.models import Description, Model, Readings, Records, TaskStep
from reportgen.description.models.description import CALCULATIONS
from reportgen.description.models.meters import Amount
from reportgen.description.slots import TABLE_OPTIONS, LogSlot, MatrixSlot, Slot, TableOption, slots_of
from reportgen.description.tables.items.fields import KINDS
from reportgen.language import LANGUAGES, Text

Schema = dict[str, Any]
# An editor types `010` and `no` by YAML's rules before it validates them.
_WORDS: Schema = {"type": ["string", "number", "boolean"]}
_EXAMPLES = {"minutes": ["15 min", "1 h 30 min"], "hours": ["3000 h", "20 year"], "rate": ["4e-6 /h", "4000 FIT"]}
_WORDS_OR_LIST: Schema = {"anyOf": [_WORDS, {"type": "array", "items": _WORDS}]}
_COLUMN: Schema = {
    "type": "object",
    "properties": {"column": _WORDS, "unit": _WORDS},
    "required": ["column"],
    "additionalProperties": False,
}
_OPTIONS: dict[str, Schema] = {
    "columns": {"type": "object", "additionalProperties": {"anyOf": [_WORDS, _COLUMN]}},
    "where": {"type": "object", "additionalProperties": _WORDS_OR_LIST},
    "ignore": _WORDS_OR_LIST,
    "values": {"type": "object", "additionalProperties": {"type": "object"}},
    "set": {"type": "object", "additionalProperties": _WORDS},
}
_OF_FAMILIES: Schema = {
    "^unset$": {"description": "Keys that an earlier file gave, and that are dropped.", **_WORDS_OR_LIST},
    "^remove$": {"description": "Takes away an item that an earlier file gave.", "type": ["boolean", "string"]},
}
_POSITION: Schema = {"^(before|after)$": {"description": "The id of the step that it goes next to.", **_WORDS}}


def json_schema() -> Schema:
    definitions: dict[str, Schema] = {}
    translated = {"type": "object", "properties": dict.fromkeys(LANGUAGES, _WORDS), "additionalProperties": False}
    definitions["Text"] = {"anyOf": [_WORDS, translated | {"minProperties": 1}]}
    top = _mapping(Description, definitions)
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "reportgen description, format 1",
        **top,
        "patternProperties": top["patternProperties"] | {r"^(x-|\.)": {"description": "A place for anchors."}},
        # A file that extends others may leave out whatever they give.
        "if": {"required": ["extends"]},
        "else": _complete(Description) | {"anyOf": [{"required": [name]} for name in CALCULATIONS]},
        "$defs": definitions,
    }


def _mapping(model: type[Model], definitions: dict[str, Schema]) -> Schema:
    slots = slots_of(model)
    return {
        "type": "object",
        "properties": {name: _field(slot, definitions) for name, slot in slots.items()},
        "patternProperties": _OF_FAMILIES | (_POSITION if issubclass(model, TaskStep) else {}),
        "required": _required(model) if model.shorthand else [],
        "additionalProperties": False,
    }


def _required(model: type[Model]) -> list[str]:
    return [name for name, slot in slots_of(model).items() if slot.required]


def _complete(model: type[Model]) -> Schema:
    """The keys that a description must have when it stands alone, at every depth."""
    inner = {
        name: {"items": _complete(slot.type)} if slot.many else _complete(slot.type)
        for name, slot in slots_of(model).items()
        if slot.is_section and not slot.type.shorthand
    }
    return {"required": _required(model), "properties": inner}


def _field(slot: Slot, definitions: dict[str, Schema]) -> Schema:
    schema = _value(slot, definitions)
    if slot.is_metered:
        schema = {"anyOf": [schema, {"type": "array", "items": schema}]}
    elif slot.many:
        listed = {"type": "array", "items": schema, "minItems": slot.many.least, "maxItems": slot.many.most}
        if issubclass(slot.type, tuple(KINDS)):
            schema = {"anyOf": [listed, schema, _table(definitions)]}
        elif slot.is_section and slot.type.keyed:
            schema = {"anyOf": [listed, {"type": "object", "additionalProperties": _WORDS}, _WORDS]}
        else:
            schema = {"anyOf": [listed, schema]}
    elif slot.name == "labour":
        schema = {"anyOf": [schema, {"type": "object", "additionalProperties": schema}]}
    elif slot.is_switch:
        schema = {"anyOf": [schema, {"type": ["null", "boolean"]}]}
    has_default = isinstance(slot.default, int | float | str) and slot.name != "method"
    return {"description": slot.description, **schema, **({"default": slot.default} if has_default else {})}


def _table(definitions: dict[str, Schema]) -> Schema:
    path = {"type": "string", "description": "A CSV, TSV, XLSX, XLS or ODS file; `#Sheet` may follow its name."}
    options = {name: _field(slot, definitions) for name, slot in TABLE_OPTIONS.items()}
    mapping = {"type": "object", "properties": {"table": path, **options}, "required": ["table"]}
    definitions["Table"] = {"anyOf": [path, mapping | {"additionalProperties": False}]}
    return {"$ref": "#/$defs/Table"}


def _value(slot: Slot, definitions: dict[str, Schema]) -> Schema:
    if slot.is_section or slot.type is Text:
        name = slot.type.__name__
        if name not in definitions:
            definitions[name] = _mapping(slot.type, definitions)
        reference = {"$ref": f"#/$defs/{name}"}
        if slot.is_section and slot.type.shorthand:
            return {"anyOf": [reference, _value(slots_of(slot.type)[slot.type.shorthand], definitions)]}
        return reference
    if slot.type is TableOption:
        return _OPTIONS[slot.name]
    if slot.type in (Records, Readings, MatrixSlot):
        return _table(definitions)
    if slot.type is LogSlot:
        return {"anyOf": [_table(definitions), {"type": "array", "items": _table(definitions)}]}
    if slot.type is Amount:
        return {"type": "string", "pattern": "[0-9]", "examples": ["50 h", "1000 km", "1 month"]}
    if slot.choices:
        return {"enum": list(slot.choices)}
    if slot.type is bool:
        return {"type": ["boolean", "string"]}
    if slot.measure is None:
        return _WORDS
    if slot.measure.kind in _EXAMPLES:
        return {"type": "string", "pattern": "[0-9]", "examples": _EXAMPLES[slot.measure.kind]}
    # As text it may be `85 %` or `10 000`.
    return {
        "type": ["integer" if slot.measure.kind == "whole" else "number", "string"],
        "pattern": "[0-9]",
        "minimum": 0 if slot.measure.zero else slot.measure.low,
        "maximum": slot.measure.high,
    }

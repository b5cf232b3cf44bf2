"""The keys that the JSON Schema has, and those of them that a description uses."""

from functools import cache

from reportgen.description.schema import json_schema

# These repeat the keys of a part and of a step, which count wherever they stand.
_SAME_AS = {"PlacedPart": "Part", "PlacedStep": "TaskStep"}


@cache
def _schema():
    return json_schema()


def _mappings(schema, name):
    """Each alternative that is a mapping with named keys, and the name of its definition."""
    if reference := schema.get("$ref"):
        name = reference.rpartition("/")[2]
        yield from _mappings(_schema()["$defs"][name], name)
    if "properties" in schema:
        yield _SAME_AS.get(name, name), schema["properties"]
    for inner in (*schema.get("anyOf", ()), *([schema["items"]] if "items" in schema else ())):
        yield from _mappings(inner, name)


def schema_keys():
    """Such as `Task.people`."""
    definitions = {"Description": _schema(), **_schema()["$defs"]}
    return {
        f"{owner}.{key}"
        for name, schema in definitions.items()
        for owner, properties in _mappings(schema, name)
        for key in properties
        # A language that is added is a key of every text.
        if owner != "Text"
    }


def used_keys(value, schema=None, name="Description"):
    if isinstance(value, list):
        return {key for item in value for key in used_keys(item, schema, name)}
    found = set()
    for owner, properties in _mappings(schema or _schema(), name) if isinstance(value, dict) else ():
        if value.keys() <= properties.keys():
            for key, inner in value.items():
                found |= {f"{owner}.{key}", *used_keys(inner, properties[key], f"{owner}.{key}")}
    return found

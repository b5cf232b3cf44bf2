"""The inputs that differ. Items with ids are paired by id, so that adding one does not shift the rest."""

from collections.abc import Iterator, Mapping, Sequence

from pydantic import JsonValue

from reportgen.builder.diff.change import ABSENT, Difference, excerpts
from reportgen.description.inputs import with_later_defaults
from reportgen.language import LANGUAGES, Join, Msg, Phrase, Text, given, units

_UNITS = {
    **dict.fromkeys(("check_time", "repair_time", "time", "time_limit", "max_restore_time"), units.MINUTES),
    **dict.fromkeys(("mtbf", "min_mtbf", "over", "operating_time", "restore_time"), units.HOURS),
    **dict.fromkeys(("horizon", "interval", "intervals", "mean", "scale", "times"), units.HOURS),
    **dict.fromkeys(("every", "every_operating", "delay", "lead_time"), units.HOURS),
    "max_time": units.MINUTES,
    "failure_rate": units.PER_HOUR,
}


def input_changes(old: Mapping[str, JsonValue], new: Mapping[str, JsonValue]) -> list[Difference]:
    return list(_changes("", with_later_defaults(old), with_later_defaults(new)))


def _changes(path: str, old: JsonValue, new: JsonValue) -> Iterator[Difference]:
    if old == new or (_is_empty(old) and _is_empty(new)):
        return
    if isinstance(old, dict) and isinstance(new, dict) and not (_is_one_text(old) and _is_one_text(new)):
        for name in new | old:
            yield from _changes(f"{path}.{name}" if path else name, old.get(name), new.get(name))
    elif (before := _items(old)) is not None and (after := _items(new)) is not None:
        for key in after | before:
            yield from _changes(f"{path}[{key}]", before.get(key), after.get(key))
        was, now = [key for key in before if key in after], [key for key in after if key in before]
        if was != now:
            yield Difference(Msg("diff.listed_order", field=path), *_differing("", list(was), list(now)))
    elif isinstance(old, list) and isinstance(new, list):
        yield Difference(path, *_differing(path, old, new))
    else:
        yield Difference(path, _shown(path, old), _shown(path, new))


def _is_empty(value: JsonValue) -> bool:
    return value is None or value == []


def _is_text(value: dict[str, JsonValue]) -> bool:
    return bool(value) and all(code in LANGUAGES and isinstance(words, str) for code, words in value.items())


def _is_one_text(value: dict[str, JsonValue]) -> bool:
    return _is_text(value) and len(set(value.values())) == 1


def _items(value: JsonValue) -> dict[str, JsonValue] | None:
    """A list of mappings, by id or else by position."""
    if value is None:
        return {}
    if not isinstance(value, list):
        return None
    items = [item for item in value if isinstance(item, dict)]
    return {str(item.get("id", k)): item for k, item in enumerate(items)} if len(items) == len(value) else None


def _differing(path: str, old: list[JsonValue], new: list[JsonValue]) -> tuple[Phrase, Phrase]:
    was, now = excerpts(old, new)
    return _listed(path, was), _listed(path, now)


def _listed(path: str, values: Sequence[JsonValue]) -> Phrase:
    return Join((_shown(path, value) for value in values), "; ") if values else ABSENT


def _shown(path: str, value: JsonValue) -> Phrase:
    match value:
        case None | []:
            return ABSENT
        case bool():
            return Msg("diff.yes") if value else Msg("diff.no")
        case int() | float():
            unit = _UNITS.get(path.rpartition(".")[2])
            return given(value, unit) if unit or isinstance(value, float) else str(value)
        case str():
            return value
        case list():
            return _listed(path, excerpts(value, [])[0])
    if _is_text(value):
        return Text(**{code: str(words) for code, words in value.items()})
    fields = [(name, item) for name, item in value.items() if not _is_empty(item)]
    return Join((Join((name, _brief(name, item)), ": ") for name, item in fields if name != "id"), "; ")


def _brief(name: str, value: JsonValue) -> Phrase:
    """A field of an item that was added or removed whole."""
    if items := _items(value):
        return Msg("diff.item_count", count=len(items))
    is_group = isinstance(value, dict) and not _is_text(value)
    return Join(("{", _shown(name, value), "}"), "") if is_group else _shown(name, value)

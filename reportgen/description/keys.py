"""The keys of a mapping, matched to the fields that they name."""

import re
from collections.abc import Collection

from reportgen.description.nodes import MappingEntry, MappingNode, Node, Scalar
from reportgen.description.reading import LoadContext, position, shown
from reportgen.description.spelling import advice, as_key, nearest
from reportgen.language import Msg
from reportgen.language.languages import CODE_BY_NAME
from reportgen.problems import FieldPath

_NO_SPACE = re.compile(r"([A-Za-z_]+):\S")
_SYNONYMS = {"organisation": "organization", "optimise": "optimize", "minimise": "minimize"} | CODE_BY_NAME


def match_keys(reading: LoadContext, node: MappingNode, known: Collection[str], path: FieldPath) -> dict[str, Node]:
    """Reports keys that are unknown or doubled, and notes the place of each that is known."""
    found: dict[str, MappingEntry] = {}
    # A mapping's own keys win over merged ones, and an earlier merge over a later one.
    for entry in sorted(node.entries, key=lambda entry: entry.merged):
        key = key_meant(entry, known)
        if entry.value is None:
            _report_stray(reading, entry.key, known, path)
        elif key not in known:
            _report_unknown(reading, entry, known, path)
        elif key not in found:
            found[key] = entry
            reading.places[(*path, key)] = (entry.value if isinstance(entry.value, Scalar) else entry.key).place
        elif not entry.merged:
            reading.error((*path, key), Msg("reading.key_twice", first=position(found[key].key.place)), entry.key.place)
    return {key: entry.value for key, entry in found.items() if entry.value is not None}


def key_meant(entry: MappingEntry, known: Collection[str]) -> str:
    """In the spelling of the model, if it is known."""
    key = entry.key.text if entry.key.text in known else as_key(entry.key.text)
    return _SYNONYMS.get(key, key)


def _report_stray(reading: LoadContext, key: Scalar, known: Collection[str], path: FieldPath) -> None:
    if (tight := _NO_SPACE.match(key.text)) and as_key(tight[1]) in known:
        reading.reject((*path, as_key(tight[1])), Msg("yaml.space_after_colon"), key.place)
    else:
        reading.error(path, Msg("reading.comma_in_braces", text=shown(key.text)), key.place)


def _report_unknown(reading: LoadContext, entry: MappingEntry, known: Collection[str], path: FieldPath) -> None:
    typed = entry.key.text
    # A top-level key of the user's own may hold the anchors that the rest refers to.
    if not path and (typed.startswith(("x-", ".")) or (entry.defines_anchor and not nearest(typed, known, 0.8))):
        return
    if as_key(typed) in ("remove", "unset"):
        reading.error((*path, as_key(typed)), Msg("family.nothing_extended", key=as_key(typed)), entry.key.place)
        return
    if meant := nearest(typed, known):
        reading.rejected.add((*path, meant))
    message = Msg("reading.unknown_key", key=shown(typed), advice=advice(typed, known))
    reading.error((*path, shown(typed)), message, entry.key.place)

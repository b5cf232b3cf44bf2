"""The words that tables use, in English, Ukrainian and Russian. They stand in the TOML files of this folder.

`patterns` are regular expressions over text in small letters; the lines of a list are alternatives, and `{name}` is
another pattern. `terms` are whole texts with `;` between them. A section of `names` lists the headers of each field in
the same way; `@section.field` stands for another field's headers, and `with` takes in whole sections.
"""

import re
import tomllib
from functools import cache
from pathlib import Path
from typing import Any


@cache
def _entries(kind: str) -> dict[str, Any]:
    files = sorted(Path(__file__).parent.glob("*.toml"))
    return {name: entry for file in files for name, entry in _parsed(file).get(kind, {}).items()}


@cache
def _parsed(file: Path) -> dict[str, Any]:
    return tomllib.loads(file.read_text(encoding="utf-8"))


def _compiled(entry: str | list[str]) -> re.Pattern[str]:
    text = entry if isinstance(entry, str) else "|".join(entry)
    return re.compile(re.sub(r"\{([a-z_]+)\}", lambda match: f"(?:{pattern(match[1]).pattern})", text))


def _split(entry: str) -> tuple[str, ...]:
    return tuple(filter(None, map(str.strip, entry.split(";"))))


@cache
def pattern(name: str) -> re.Pattern[str]:
    return _compiled(_entries("patterns")[name])


@cache
def terms(name: str) -> frozenset[str]:
    return frozenset(_split(_entries("terms")[name]))


@cache
def clues(name: str) -> list[tuple[str, list[re.Pattern[str]]]]:
    """Meanings in the order in which they are tried, each with the patterns that must all be found."""
    return [(meaning, list(map(_compiled, entries))) for meaning, *entries in _entries("clues")[name]]


@cache
def names(section: str) -> dict[str, tuple[str, ...]]:
    """Each field's other names. Empty for a section that does not exist."""
    found: dict[str, tuple[str, ...]] = {}
    for field, entry in _entries("names").get(section, {}).items():
        if field == "with":
            found |= {name: others for each in _split(entry) for name, others in names(each).items()}
        else:
            found[field] = _resolved(entry)
    return found


def _resolved(entry: str) -> tuple[str, ...]:
    found: list[str] = []
    for name in _split(entry):
        section, _, field = name[1:].partition(".")
        found += _resolved(_entries("names")[section][field]) if name.startswith("@") else [name]
    return tuple(found)


@cache
def meanings(section: str) -> dict[str, str]:
    """What each name of a section stands for, by the name in small letters."""
    return {name.casefold(): field for field, others in names(section).items() for name in (field, *others)}

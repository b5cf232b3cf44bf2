"""What a `--templates` folder written for an earlier release could name.

Each record holds what a release added or changed, and is never edited. They tell an override that reportgen has
outgrown, which gets a note, from a mistake, which is an error.
"""

import json
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

_RECORDS = ("released.json", "released_second.json")


@dataclass
class Released:
    """All that the releases offered to templates.

    `names` are variables, `attributes` are by class, and `messages` are each key's arguments, oldest first.
    """

    files: set[str] = field(default_factory=set)
    names: set[str] = field(default_factory=set)
    attributes: dict[str, set[str]] = field(default_factory=dict)
    messages: dict[str, list[set[str]]] = field(default_factory=dict)


@cache
def release() -> Released:
    found = Released()
    for file in _RECORDS:
        record = json.loads(Path(__file__).with_name(file).read_bytes())
        found.files.update(record["templates"])
        found.names.update(record["names"])
        for kind, names in record["attributes"].items():
            found.attributes.setdefault(kind, set()).update(names.split())
        for topic, messages in record["messages"].items():
            found.files.update(f"messages/{code}/{topic}.yaml" for code in record["languages"])
            for name, arguments in messages.items():
                found.messages.setdefault(f"{topic}.{name}", []).append(set(arguments.split()))
    return found

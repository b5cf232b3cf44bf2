"""What a `--templates` folder written for the first release could name.

released.json is a record of that release and never changes. It tells an override that reportgen has outgrown, which
gets a note, from a mistake, which is an error.
"""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path


@dataclass(frozen=True)
class Release:
    """`names` are the templates' variables, `attributes` are by class, and `messages` are the arguments by key."""

    files: frozenset[str]
    names: frozenset[str]
    attributes: Mapping[str, frozenset[str]]
    messages: Mapping[str, frozenset[str]]


@cache
def release() -> Release:
    record = json.loads(Path(__file__).with_suffix(".json").read_bytes())
    topics = record["messages"]
    catalogues = (f"messages/{code}/{topic}.yaml" for code in record["languages"] for topic in topics)
    return Release(
        files=frozenset((*record["templates"], *catalogues)),
        names=frozenset(record["names"]),
        attributes={kind: frozenset(names.split()) for kind, names in record["attributes"].items()},
        messages={
            f"{topic}.{name}": frozenset(arguments.split())
            for topic, messages in topics.items()
            for name, arguments in messages.items()
        },
    )

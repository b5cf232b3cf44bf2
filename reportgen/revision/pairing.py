"""Which item of a new list is which of the old."""

import json
import math
from collections import defaultdict, deque
from collections.abc import Callable, Hashable, Sequence
from difflib import SequenceMatcher
from typing import Any, TypeGuard

from reportgen.language.languages import ATTRIBUTES

Content = dict[str, Any]
_LEAST_LIKENESS = 0.6
_MOST_COMPARED = 2500
# The field by which a reader knows an item.
_TITLES = ("action", "text", "name", "asset", "revision", "code")


def is_text(value: object) -> TypeGuard[Content]:
    return (
        isinstance(value, dict)
        and any(code in value for code in ATTRIBUTES.values())
        and all(isinstance(words, str) for words in value.values())
    )


def is_same(old: Any, new: Any) -> bool:
    """But for a float's rounding, and for a language that only one of two texts has."""
    if old == new:
        return True
    if isinstance(old, int | float) and isinstance(new, int | float):
        return math.isclose(old, new, rel_tol=1e-12)
    return is_text(old) and is_text(new) and all(old[code] == new[code] for code in old.keys() & new.keys())


def title_of(item: Content) -> Any:
    return next((item[key] for key in _TITLES if item.get(key)), None)


def paired(old: Sequence[Content], new: Sequence[Content]) -> list[tuple[int | None, int | None]]:
    """Positions in the two lists, in the new one's order and with the removed items last.

    By id; then those that are alike in all else, in their title, and in most of their title's letters.
    """
    partners: dict[int, int] = {}

    def unpaired() -> tuple[list[int], list[int]]:
        taken = set(partners.values())
        return [at for at in range(len(old)) if at not in taken], [at for at in range(len(new)) if at not in partners]

    keys: tuple[Callable[[Content], Hashable], ...] = (_id, _all_but_id, _title)
    for key in keys:
        waiting: dict[Hashable, deque[int]] = defaultdict(deque)
        before, after = unpaired()
        for was in before:
            waiting[key(old[was])].append(was)
        for now in after:
            if (found := key(new[now])) is not None and waiting[found]:
                partners[now] = waiting[found].popleft()
    before, after = unpaired()
    if len(before) * len(after) <= _MOST_COMPARED:
        alike = sorted((-_likeness(old[was], new[now]), now, was) for was in before for now in after)
        for likeness, now, was in alike:
            if -likeness >= _LEAST_LIKENESS and now not in partners and was not in partners.values():
                partners[now] = was
    return [*((partners.get(now), now) for now in range(len(new))), *((was, None) for was in unpaired()[0])]


def _id(item: Content) -> Hashable:
    return None if item.get("id") is None else str(item["id"])


def _all_but_id(item: Content) -> Hashable:
    return json.dumps(item | {"id": None, "key": None}, sort_keys=True) if title_of(item) or not _id(item) else None


def _title(item: Content) -> Hashable:
    return json.dumps(title, sort_keys=True) if (title := title_of(item)) else None


def _likeness(old: Content, new: Content) -> float:
    """Items that both have ids, and other ones, are different things however alike their names."""
    was, now = title_of(old), title_of(new)
    if (_id(old) and _id(new)) or not (is_text(was) and is_text(now)):
        return 0
    return max(
        (SequenceMatcher(None, was[code][:300], now[code][:300]).ratio() for code in was if code in now), default=0
    )

"""One row of the comparison."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal, TypeVar, get_args

from reportgen.language import Num, Phrase, Text
from reportgen.language.numbers import rounded
from reportgen.language.phrases import INPUT_DIGITS

# In the order in which an approver reads them.
Group = Literal["safety", "limits", "intervals", "steps", "parts", "figures", "data", "document"]
GROUPS: tuple[Group, ...] = get_args(Group)
# A change in these is a change in what people are told to do.
OF_WORK = GROUPS[: GROUPS.index("figures")]
ABSENT = "—"
_MOST_SHOWN = 20
Item = TypeVar("Item")


@dataclass(frozen=True)
class ChangedPlace:
    """Where a change shows in the new plan.

    The `ids` of a step are its key, and of a `stage` step the service's id and then its key. A job has its kind and
    id, a service its id. A `note` and `words` are found by their `text`, and so is an `action` whose row has no key.
    """

    kind: Literal["step", "stage", "job", "service", "faults", "safety", "note", "words", "action"]
    ids: tuple[str | int, ...] = ()
    text: Text | None = None


@dataclass(frozen=True)
class Difference:
    """`what` of the `item` has changed. `operations` are the numbers of the cards that it touches."""

    group: Group
    item: Phrase
    what: Phrase
    old: Phrase
    new: Phrase
    remark: Phrase = ""
    operations: tuple[int, ...] = ()
    marks: tuple[ChangedPlace, ...] = ()


def told_apart(old: Num, new: Num) -> tuple[Num, Num] | None:
    """With as many digits as it takes to show the difference; None when there is none but a float's rounding."""
    for digits in range(min(old.digits, INPUT_DIGITS), INPUT_DIGITS + 1):
        old, new = replace(old, digits=digits), replace(new, digits=digits)
        if rounded(old) != rounded(new):
            return old, new
    return None


def excerpts(old: Sequence[Item], new: Sequence[Item]) -> tuple[list[Item | str], list[Item | str]]:
    """Long lists are cut to the stretch where they begin to differ."""
    pairs = enumerate(zip(old, new, strict=False))
    first = next((position for position, (was, now) in pairs if was != now), min(len(old), len(new)))
    start = 0 if first < _MOST_SHOWN else first - 1
    end = start + _MOST_SHOWN

    def cut(items: Sequence[Item]) -> list[Item | str]:
        return [*(["…"] if start else []), *items[start:end], *(["…"] if len(items) > end else [])]

    return cut(old), cut(new)

"""The warnings that one side of a comparison has and the other lacks."""

import re

from reportgen.description.models import Description
from reportgen.description.slots import slots_of
from reportgen.language import Join, Msg, Phrase
from reportgen.revision.inputs import Holder
from reportgen.revision.saved import Saved, SavedWarning
from reportgen.revision.wording import Wording

_STEP = re.compile(r"(\w+)(?:\[(\d{1,9})\])?")


def warnings_only_in(one: Saved, other: Saved) -> list[Phrase]:
    """A warning is the same one when it is of the same kind about the same field, whatever its numbers."""
    wording, known = Wording(one, other), {_subject(other, warning) for warning in other.warnings}
    return [
        Join(filter(None, (Msg(f"severity.{each.severity}"), wording.item(_holders(one, each)), each.text)), ": ")
        for each in one.warnings
        if _subject(one, each) not in known
    ]


def _subject(saved: Saved, warning: SavedWarning) -> object:
    """By ids, since an item that is put in moves the others along their list."""
    items = tuple(each.id if "id" in each.content else each.number for each in _holders(saved, warning))
    return warning.code, re.sub(r"\[\d+\]", "", warning.field), items


def _holders(saved: Saved, warning: SavedWarning) -> tuple[Holder, ...]:
    holders = [Holder("", Description, None, saved.inputs)]
    for key, index in _STEP.findall(warning.field):
        slot, value = slots_of(holders[-1].model).get(key), holders[-1].content.get(key)
        if index and isinstance(value, list) and int(index) < len(value):
            value = value[int(index)]
        if not (slot and slot.is_section and isinstance(value, dict)):
            break
        holders.append(Holder(key, slot.type, None, value, int(index) + 1 if index else None))
    return tuple(holders)

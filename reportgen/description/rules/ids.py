"""Ids: unique, known where they are referred to, and safe where they name a folder."""

import re
from collections.abc import Collection, Iterable

from reportgen.description import limits
from reportgen.description.reading import LoadContext, position, shown
from reportgen.description.spelling import advice, looks_alike, skeleton
from reportgen.language import Msg
from reportgen.problems import FieldPath

_NOT_IN_A_FILE_NAME = re.compile(r'[/\\:*?"<>|]|^\.|\.$')
_WINDOWS_DEVICE = re.compile(r"(?:con|prn|aux|nul|(?:com|lpt)[0-9¹²³]) *(?:\..*)?", re.IGNORECASE)
# Finding the nearest spelling is slow, so a flood of errors goes without it.
_MOST_COMPARISONS = 5000


def equipment_id_fault(text: str) -> Msg | None:
    """The same ids are refused on every system, so that a description builds anywhere."""
    if _NOT_IN_A_FILE_NAME.search(text) or not text.isprintable():
        return Msg("rules.unsafe_id", id=shown(text))
    if _WINDOWS_DEVICE.fullmatch(text):
        return Msg("rules.device_id", id=shown(text))
    if len(text.encode()) > 2 * limits.EQUIPMENT_ID_LENGTH or len(text) > limits.EQUIPMENT_ID_LENGTH:
        return Msg("limits.text_length", limit=limits.EQUIPMENT_ID_LENGTH)
    return None


def check_equipment_id(reading: LoadContext, text: str) -> None:
    if fault := equipment_id_fault(text):
        reading.reject_once(("equipment", "id"), fault)


def check_unique(reading: LoadContext, path: FieldPath, ids: Iterable[str]) -> None:
    first: dict[str, FieldPath] = {}
    by_skeleton: dict[str, str] = {}
    for index, text in enumerate(ids):
        here = (*path, index, "id")
        if not text:
            continue
        alike = by_skeleton.setdefault(skeleton(text), text)
        if first.setdefault(text, here) != here:
            reading.error(here, Msg("rules.id_twice", id=shown(text), first=position(reading.places[first[text]])))
        elif looks_alike(text, alike):
            reading.warn(here, Msg("rules.ids_alike", id=shown(text), first=position(reading.places[first[alike]])))


def check_reference(reading: LoadContext, path: FieldPath, text: str, known: Collection[str], among: FieldPath) -> None:
    """`known` holds the empty id when one of them could not be read, and that may be the one meant."""
    if text in known or "" in known or reading.is_rejected(among):
        return
    is_affordable = reading.errors * len(known) < _MOST_COMPARISONS
    hint = advice(text, known) if known and is_affordable else Msg("rules.declare_it")
    reading.reject_once(path, Msg("rules.unknown_id", id=shown(text), among=str(among[-1]), advice=hint))

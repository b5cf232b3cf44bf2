"""The edits between two descriptions. The walk follows the models, so a new key needs nothing here."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any, Literal

from reportgen.description.models import Description, Model, Picture
from reportgen.description.slots import Slot, slots_of
from reportgen.revision.pairing import Content, is_same, paired
from reportgen.revision.saved import Saved


@dataclass(frozen=True)
class Holder:
    """A section or an item on the way to an edit, as it was and is. An item has a `number`, its place from 1."""

    key: str
    model: type[Model]
    old: Content | None
    new: Content | None
    number: int | None = None

    @property
    def content(self) -> Content:
        return self.new or self.old or {}

    @property
    def id(self) -> str:
        return str(self.content.get("id"))


@dataclass(frozen=True)
class Edit:
    """Of the last holder: the `value` of a field, the `order` of a list, or the `whole` of it added or removed."""

    holders: tuple[Holder, ...]
    kind: Literal["value", "order", "whole"]
    field: str
    old: Any
    new: Any

    @property
    def holder(self) -> Holder:
        return self.holders[-1]

    def within(self, *keys: str) -> Holder | None:
        """The innermost holder that stands under one of these keys."""
        return next((each for each in reversed(self.holders) if each.key in keys), None)


def edits(old: Saved, new: Saved) -> list[Edit]:
    top = Holder("", Description, old.inputs, new.inputs)
    return list(_Walk(old.provenance.checksums, new.provenance.checksums).mapping((top,)))


@dataclass(frozen=True)
class _Walk:
    """Has the checksums of each side's files, by name."""

    old_files: Mapping[str, str | None]
    new_files: Mapping[str, str | None]

    def mapping(self, holders: tuple[Holder, ...]) -> Iterator[Edit]:
        holder = holders[-1]
        if holder.old is None or holder.new is None:
            yield Edit(holders, "whole", holder.key, holder.old, holder.new)
            return
        slots = slots_of(holder.model)
        for key in holder.new | holder.old:
            slot = slots.get(key)
            old, new = (_or_default(side.get(key), slot) for side in (holder.old, holder.new))
            edit = Edit(holders, "value", key, old, new)
            if slot and slot.is_section and _are_lists_of_items(old, new):
                yield from self._items(edit, slot.type)
            elif slot and slot.is_section and all(side is None or isinstance(side, dict) for side in (old, new)):
                if old or new or old != new:
                    yield from self.mapping((*holders, Holder(key, slot.type, old, new)))
            elif slot and slot.type is Picture and isinstance(old, dict) and isinstance(new, dict):
                if self.old_files.get(str(old.get("name"))) != self.new_files.get(str(new.get("name"))):
                    yield edit
            elif not is_same(old, new):
                yield edit

    def _items(self, edit: Edit, model: type[Model]) -> Iterator[Edit]:
        old, new = edit.old or [], edit.new or []
        pairs = paired(old, new)
        for was, now in pairs:
            before, after = (None if at is None else side[at] for side, at in ((old, was), (new, now)))
            number = 1 + (now if now is not None else was or 0)
            yield from self.mapping((*edit.holders, Holder(edit.field, model, before, after, number)))
        kept = [(was, now) for was, now in pairs if was is not None and now is not None]
        if kept != sorted(kept):
            before, after = ([new[now] for _, now in order] for order in (sorted(kept), kept))
            yield replace(edit, kind="order", old=before, new=after)


def _or_default(value: Any, slot: Slot | None) -> Any:
    """The release that saved a file may not have had the key. An empty list is nothing, unless that is no default."""
    default = slot.default if slot else ()
    if value is None and isinstance(default, int | float | str):
        return default
    if value is None and isinstance(default, Model):
        return {}
    return None if value == [] and default == () else value


def _are_lists_of_items(*sides: Any) -> bool:
    lists = [side for side in sides if side is not None]
    return all(isinstance(side, list) and all(isinstance(item, dict) for item in side) for side in lists)

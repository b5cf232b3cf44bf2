"""The fields that take one value or several: amounts on meters, and months."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from reportgen.description.lists import items_of
from reportgen.description.models.meters import Amount
from reportgen.description.nodes import Node, Scalar
from reportgen.description.reading import LoadContext, Unreadable, position, shown
from reportgen.description.slots import Slot
from reportgen.description.values.meters import OR, read_amount, read_usage
from reportgen.description.values.months import read_months
from reportgen.language import Msg
from reportgen.problems import FieldPath


def read_metered(context: LoadContext, node: Node, slot: Slot, path: FieldPath) -> dict[str, Any]:
    """The model's fields that this key fills. `path` leads to the key."""
    try:
        if slot.is_months:
            return {slot.name: tuple(sorted({n for item in _scalars(node, slot) for n in _months(item)}))}
        amounts = _amounts(node, slot)
    except Unreadable as error:
        context.reject(path, error.message, error.place)
        return {slot.name: math.nan if slot.others else ()}
    if not slot.others:
        return {slot.name: amounts}
    hours = next((each.value for each in amounts if each.meter == "h"), None)
    return {slot.name: hours, slot.others: tuple(each for each in amounts if each.meter != "h")}


def _scalars(node: Node, slot: Slot) -> Iterator[Scalar]:
    for item in items_of(node, slot):
        if not isinstance(item, Scalar):
            raise Unreadable(Msg("reading.keys_for_value"), item.place)
        if item.fault:
            raise Unreadable(item.fault, item.place)
        yield from (replace(item, text=piece) for piece in OR.split(item.text))


def _months(item: Scalar) -> tuple[int, ...]:
    try:
        return read_months(item.text)
    except Unreadable as error:
        raise Unreadable(error.message, item.place) from None


def _amounts(node: Node, slot: Slot) -> tuple[Amount, ...]:
    found: dict[str, tuple[Amount, Scalar]] = {}
    for item in _scalars(node, replace(slot, type=float)):
        try:
            if slot.measure and slot.measure.kind == "usage":
                amount = read_usage(item.text, slot.measure, item.notation)
            else:
                amount = read_amount(item.text, slot.measure, item.notation)
        except Unreadable as error:
            raise Unreadable(error.message, item.place) from None
        if (first := found.setdefault(amount.meter, (amount, item))[1]) is not item:
            message = Msg("services.meter_twice", text=shown(item.text), first=position(first.place))
            raise Unreadable(message, item.place)
    return tuple(amount for amount, _ in found.values())

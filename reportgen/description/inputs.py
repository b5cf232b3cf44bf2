"""A description as plain data, for results.json."""

from collections.abc import Mapping
from typing import Any

from reportgen.description.models import Description, Model
from reportgen.description.slots import slots_of
from reportgen.problems import field_name


def inputs_of(description: Description) -> dict[str, Any]:
    """Every value in its field's fixed unit, defaults included. A picture is given by its name."""
    inputs = description.model_dump(mode="json", exclude_none=True)
    if description.equipment.usage:
        # The hours alone no longer say which clock a time is on.
        inputs["typed_in_days"] = sorted(map(field_name, description.origin.typed_in_days))
    return inputs


def with_later_defaults(inputs: Mapping[str, Any], model: type[Model] = Description) -> dict[str, Any]:
    """Saved inputs, with the default of each field that the release which saved them did not have."""
    filled = dict(inputs)
    for name, slot in slots_of(model).items():
        value = inputs.get(name)
        if value is None and isinstance(slot.default, int | float | str):
            filled[name] = slot.default
        elif slot.is_section and isinstance(value, dict):
            filled[name] = with_later_defaults(value, slot.type)
        elif slot.is_section and isinstance(value, list):
            filled[name] = [with_later_defaults(item, slot.type) if isinstance(item, dict) else item for item in value]
    return filled

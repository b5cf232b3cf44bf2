"""A description as plain data, for results.json."""

from typing import Any

from reportgen.description.models import Description
from reportgen.problems import FieldPath, field_name

_ON_ONE_CLOCK = ("every", "every_operating", "operating_time", "delay", "lead_time", "restore_time")


def inputs_of(description: Description) -> dict[str, Any]:
    """Every value in its field's fixed unit, defaults included. A picture is given by its name."""
    inputs = description.model_dump(mode="json", exclude_none=True)
    if description.equipment.usage not in (None, 1):
        for path in sorted(description.origin.typed_in_days, key=field_name):
            _mark_calendar(inputs, path)
    return inputs


def _mark_calendar(inputs: Any, path: FieldPath) -> None:
    """The hours alone do not say which clock a time is on, so `mean_clock` stands beside `mean`."""
    last = max(place for place, step in enumerate(path) if isinstance(step, str))
    if path[last] in _ON_ONE_CLOCK:
        return
    for step in path[:last]:
        inputs = inputs[step]
    inputs["_".join(map(str, (*path[last:], "clock")))] = "calendar"

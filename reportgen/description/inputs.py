"""A description as plain data, for results.json."""

from typing import Any

from reportgen.description.models import Description


def inputs_of(description: Description) -> dict[str, Any]:
    """Every value in its field's fixed unit, defaults included. A picture is given by its name."""
    return description.model_dump(mode="json", exclude_none=True)

"""The rules for `spares`."""

from reportgen.description.models import Description
from reportgen.description.reading import Reading
from reportgen.description.rules.parts import require_of_parts


def check(reading: Reading, description: Description) -> None:
    require_of_parts(reading, description, "spares")

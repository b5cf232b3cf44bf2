"""The rules for `spares`."""

from reportgen.description.models import Description
from reportgen.description.reading import LoadContext
from reportgen.description.rules.parts import require_of_parts


def check(reading: LoadContext, description: Description) -> None:
    require_of_parts(reading, description, "spares")

"""The part as the list of sections asks for it."""

from reportgen.document import crew
from reportgen.document.part import Part
from reportgen.methods.results import Results


def part(results: Results) -> Part:
    assert results.crew
    return crew.part(results.description, results.crew)

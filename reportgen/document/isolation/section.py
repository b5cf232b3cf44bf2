"""The part as the list of sections asks for it."""

from reportgen.document import isolation
from reportgen.document.part import Part
from reportgen.methods.results import Results


def part(results: Results) -> Part:
    assert results.isolation
    return isolation.part(results.description, results.isolation)

"""The part as the list of sections asks for it."""

from reportgen.document import fleet
from reportgen.document.part import Part
from reportgen.methods.results import Results


def part(results: Results) -> Part:
    assert results.fleet
    return fleet.part(results.description, results.fleet, results.availability)

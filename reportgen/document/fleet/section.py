"""The part as the list of sections asks for it."""

from reportgen.document import fleet
from reportgen.document.content import SectionContent
from reportgen.methods.results import Results


def part(results: Results) -> SectionContent:
    assert results.fleet
    return fleet.part(results.description, results.fleet, results.availability)

"""The part as the list of sections asks for it."""

from reportgen.document import sequence
from reportgen.document.content import SectionContent
from reportgen.methods.results import Results


def part(results: Results) -> SectionContent:
    assert results.sequence
    first_to_check = results.services.first_to_check() if results.services and results.description.services else None
    remaining = results.combined.remaining if results.combined else None
    coverage = remaining.coverage if remaining else None
    return sequence.part(results.description, results.sequence, results.tree, first_to_check, coverage)

"""The part as the list of sections asks for it."""

from reportgen.document import sequence
from reportgen.document.content import SectionContent
from reportgen.methods.results import Results


def part(results: Results) -> SectionContent:
    assert results.sequence
    scheduled = results.programme.usual_checks() if results.programme and results.description.services else ()
    return sequence.part(results.description, results.sequence, results.tree, scheduled)

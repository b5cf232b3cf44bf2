"""The part as the list of sections asks for it."""

from reportgen.document import lives
from reportgen.document.content import SectionContent
from reportgen.methods.results import Results


def part(results: Results) -> SectionContent:
    assert results.lives
    return lives.part(results.description, results.lives)

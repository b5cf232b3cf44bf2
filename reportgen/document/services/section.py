"""The part as the list of sections asks for it."""

from reportgen.document.content import SectionContent
from reportgen.methods.results import Results


def part(results: Results) -> SectionContent:
    return SectionContent()

"""The sections' own contents. `calc` prints these without loading the rest of the document."""

from reportgen.document.content import SectionContent
from reportgen.methods.results import Results
from reportgen.sections import IN_DOCUMENT_ORDER


def parts(results: Results) -> list[SectionContent]:
    """What each section adds, in the document's order."""
    asked = (section for section in IN_DOCUMENT_ORDER if section.is_printed and results.by_section[section.name])
    return [section.module("document.{}.section").part(results) for section in asked]

"""The part as the list of sections asks for it."""

from reportgen.document.availability.appendix import appendix, inputs
from reportgen.document.availability.chapter import chapter, headlines
from reportgen.document.availability.formulas import AvailabilityFormulas
from reportgen.document.availability.tables import groups_table
from reportgen.document.content import SectionContent
from reportgen.methods.results import Results


def part(results: Results) -> SectionContent:
    working = AvailabilityFormulas(results)
    return SectionContent(
        headlines=list(headlines(working)),
        chapters=[chapter(working)],
        inputs=[inputs(working)],
        appendices=[appendix(working)],
        terminal=[groups_table(working)] if working.rows else [],
    )

"""The part as the list of sections asks for it."""

from reportgen.document.availability.appendix import appendix, inputs
from reportgen.document.availability.chapter import chapter, headlines
from reportgen.document.availability.formulas import Working
from reportgen.document.availability.tables import groups_table
from reportgen.document.part import Part
from reportgen.methods.results import Results


def part(results: Results) -> Part:
    working = Working(results)
    return Part(
        headlines=list(headlines(working)),
        chapters=[chapter(working)],
        inputs=[inputs(working)],
        appendices=[appendix(working)],
        terminal=[groups_table(working)] if working.rows else [],
    )

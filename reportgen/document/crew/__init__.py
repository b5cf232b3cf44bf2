"""The crew chapter, its inputs, its appendix and its sensitivity."""

from reportgen.description.models import Description
from reportgen.document.crew.appendix import appendix
from reportgen.document.crew.chapter import chapter, crew_line, headlines
from reportgen.document.crew.inputs import inputs
from reportgen.document.crew.options import options_table
from reportgen.document.crew.sensitivity import sensitivity
from reportgen.document.part import Part
from reportgen.methods.crew import CrewResult

__all__ = ["crew_line", "part"]


def part(description: Description, result: CrewResult) -> Part:
    return Part(
        headlines=headlines(description, result),
        chapters=[chapter(description, result)],
        inputs=[inputs(description)],
        appendices=[appendix(description, result)],
        sensitivity=sensitivity(description, result),
        terminal=[options_table(description, result)],
    )

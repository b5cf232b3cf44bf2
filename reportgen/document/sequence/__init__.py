"""The check sequence in the document."""

from reportgen.description.models import Description
from reportgen.document.part import Part
from reportgen.document.sequence import decisions
from reportgen.document.sequence.appendix import appendix
from reportgen.document.sequence.chapter import chapter, ranked_table
from reportgen.document.sequence.comparison import comparison_table
from reportgen.document.sequence.inputs import inputs
from reportgen.document.sequence.sensitivity import sensitivity
from reportgen.document.sequence.view import View
from reportgen.language import Phrase
from reportgen.methods.sequence import SequenceResult

__all__ = ["part", "stop_line"]


def part(description: Description, result: SequenceResult) -> Part:
    view = View(description, result)
    return Part(
        headlines=decisions.headlines(view),
        chapters=[chapter(view)],
        inputs=[inputs(view)],
        appendices=[appendix(view)],
        sensitivity=[sensitivity(view)],
        terminal=[ranked_table(view), comparison_table(view)],
    )


def stop_line(description: Description, result: SequenceResult) -> Phrase:
    """The short text of the stopping line, with no `Ref` or `Link`."""
    return decisions.stop_line(View(description, result))

"""The part as the list of sections asks for it."""

from reportgen.document.isolation.appendix import appendix
from reportgen.document.isolation.chapter import chapter
from reportgen.document.isolation.inputs import inputs
from reportgen.document.isolation.summary import headline, terminal_tables
from reportgen.document.isolation.view import View
from reportgen.document.part import Part
from reportgen.methods.results import Results


def part(results: Results) -> Part:
    view = View(results)
    return Part(
        headlines=[headline(view)],
        chapters=[chapter(view)],
        inputs=[inputs(view)],
        appendices=[appendix(view)],
        terminal=terminal_tables(view),
    )

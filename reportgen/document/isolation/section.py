"""The part as the list of sections asks for it."""

from reportgen.document.content import SectionContent
from reportgen.document.isolation.appendix import appendix
from reportgen.document.isolation.inputs import inputs
from reportgen.document.isolation.summary import headline, terminal_tables
from reportgen.document.isolation.view import IsolationView
from reportgen.methods.results import Results


def part(results: Results) -> SectionContent:
    view = IsolationView(results)
    return SectionContent(
        headlines=[headline(view)],
        inputs=inputs(view),
        appendices=[appendix(view)],
        terminal=terminal_tables(view),
    )

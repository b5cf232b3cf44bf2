"""The part as the list of sections asks for it."""

from reportgen.document.content import SectionContent
from reportgen.document.policy import tables
from reportgen.document.policy.appendix import appendix
from reportgen.document.policy.chapter import chapter
from reportgen.document.policy.headlines import headlines
from reportgen.document.policy.inputs import inputs
from reportgen.document.policy.view import PolicyView
from reportgen.methods.results import Results


def part(results: Results) -> SectionContent:
    view = PolicyView(results)
    terminal = [tables.orders(view), tables.outcomes(view)]
    if view.gives_stock:
        terminal.append(tables.spares(view))
    return SectionContent(
        headlines=headlines(view),
        chapters=[chapter(view)],
        inputs=[inputs(view)],
        appendices=[appendix(view)],
        terminal=[table for table in terminal if table],
    )

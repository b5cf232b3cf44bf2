"""The fault isolation chapter, its inputs and its appendix."""

from reportgen.description.models import Description
from reportgen.document.isolation.appendix import appendix
from reportgen.document.isolation.chapter import chapter, headline, terminal_tables
from reportgen.document.isolation.chart import Chart
from reportgen.document.isolation.inputs import inputs
from reportgen.document.part import Part
from reportgen.methods.isolation import IsolationResult
from reportgen.methods.isolation.problem import isolation_of


def part(description: Description, result: IsolationResult) -> Part:
    chart = Chart(isolation_of(description), result)
    return Part(
        headlines=[headline(chart)],
        chapters=[chapter(chart, with_crew=bool(description.crew and description.crew.specialists > 1))],
        inputs=[inputs(chart)],
        appendices=[appendix(chart)],
        terminal=terminal_tables(chart),
    )

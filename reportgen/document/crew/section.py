"""The part as the list of sections asks for it."""

from reportgen.document.content import SectionContent
from reportgen.document.crew.appendix import appendix
from reportgen.document.crew.chapter import headline
from reportgen.document.crew.inputs import inputs
from reportgen.document.crew.options import options_table
from reportgen.methods.results import Results


def part(results: Results) -> SectionContent:
    """Who comes, and how they search, stands in the fault chapter of the plan."""
    description, result = results.description, results.crew
    assert result
    return SectionContent(
        headlines=[headline(description, result)],
        inputs=[inputs(description, result)],
        appendices=[appendix(results)],
        terminal=[options_table(description, result)],
    )

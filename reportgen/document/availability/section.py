"""The part as the list of sections asks for it."""

from reportgen.document.availability.appendix import appendix
from reportgen.document.availability.chapter import chapter, downtime_table, headlines
from reportgen.document.availability.formulas import group_rows
from reportgen.document.content import SectionContent
from reportgen.methods.results import Results


def part(results: Results) -> SectionContent:
    result, rows = results.availability, group_rows(results)
    assert result is not None
    table = downtime_table(result.downtime) if result.downtime else None
    return SectionContent(
        headlines=list(headlines(results, result)),
        chapters=[chapter(results, result, rows)],
        appendices=[appendix(results, result, rows)],
        terminal=[table] if table else [],
    )

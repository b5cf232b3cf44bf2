"""The part as the list of sections asks for it."""

from reportgen.document.content import SectionContent
from reportgen.document.programme import schedule, summary
from reportgen.document.programme.appendix import appendix
from reportgen.document.programme.inputs import inputs
from reportgen.document.work import Work
from reportgen.methods.results import Results


def part(results: Results) -> SectionContent:
    work, programme = Work(results), results.programme
    assert programme is not None
    chapters = [schedule.chapter(work, programme)]
    terminal = [schedule.operations_table(work, programme)]
    if programme.services:
        terminal.insert(0, schedule.services_table(work, programme))
    return SectionContent(
        headlines=summary.headlines(work, programme),
        chapters=chapters,
        inputs=[inputs(work)],
        appendices=[appendix(work, programme)],
        terminal=[table for table in terminal if table.rows],
    )

"""What the plan adds to the document: the task cards and the fault chapter."""

from reportgen.document.content import Headline, SectionContent
from reportgen.document.plan import task_cards
from reportgen.document.work import Work
from reportgen.language import Msg
from reportgen.methods.results import Results


def part(results: Results) -> SectionContent:
    work, description = Work(results), results.description
    unscheduled = description.subsystems and not description.services
    headlines = [Headline(Msg("programme.question"), Msg("programme.no_services"))] if unscheduled else []
    chapters = task_cards.chapters(work)
    if results.isolation or results.crew:
        from reportgen.document.plan import troubleshooting

        chapters += troubleshooting.chapters(work)
    return SectionContent(headlines, chapters)

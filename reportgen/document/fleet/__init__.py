"""The fleet assessment: which sample to take, what it showed, how often to check, and how much is monitored."""

from reportgen.description.models import Description
from reportgen.document.content import SectionContent
from reportgen.document.fleet.appendix import appendix
from reportgen.document.fleet.chapter import chapter
from reportgen.document.fleet.summary import headlines, inputs, terminal
from reportgen.document.study import is_study
from reportgen.forecast.availability.results import AvailabilityResult
from reportgen.methods.fleet import FleetResult


def part(
    description: Description, result: FleetResult, availability: AvailabilityResult | None = None
) -> SectionContent:
    fleet = description.fleet
    assert fleet is not None
    lines = list(headlines(fleet, result, is_study(description, "fleet")))
    if not lines:
        # The one question asked has no answer, and a warning says why.
        return SectionContent()
    return SectionContent(
        headlines=lines,
        chapters=[chapter(fleet, result)],
        inputs=[inputs(fleet)],
        appendices=[appendix(description, result, availability)],
        terminal=terminal(result),
    )

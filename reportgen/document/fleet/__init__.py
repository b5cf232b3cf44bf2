"""The fleet assessment: which sample to take, what it showed, how often to check, and how much is monitored."""

from reportgen.description.models import Description
from reportgen.document.fleet.appendix import appendix
from reportgen.document.fleet.chapter import chapter
from reportgen.document.fleet.summary import headlines, inputs, terminal
from reportgen.document.part import Part
from reportgen.methods.fleet import FleetResult


def part(description: Description, result: FleetResult) -> Part:
    fleet = description.fleet
    assert fleet is not None
    return Part(
        headlines=list(headlines(fleet, result)),
        chapters=[chapter(fleet, result)],
        inputs=[inputs(fleet)],
        appendices=[appendix(fleet, result)],
        terminal=terminal(result),
    )

"""The maintenance policy: when to inspect, when to service, what that gives, and which spares it takes."""

from reportgen.description.models import Description
from reportgen.document.part import Part
from reportgen.document.policy import tables
from reportgen.document.policy.appendix import appendix
from reportgen.document.policy.chapter import chapter
from reportgen.document.policy.headlines import headlines
from reportgen.document.policy.inputs import inputs
from reportgen.document.policy.view import View
from reportgen.methods.policy import PolicyResult


def part(description: Description, result: PolicyResult) -> Part:
    assert description.policy is not None
    view = View(description.policy, result, description.currency)
    terminal = (tables.orders(view), tables.outcomes(view), tables.strategies(view), tables.spares(view))
    return Part(
        headlines=headlines(view),
        chapters=[chapter(view)],
        inputs=[inputs(view)],
        appendices=[appendix(view)],
        terminal=[table for table in terminal if table],
    )

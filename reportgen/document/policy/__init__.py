"""The maintenance policy: when to inspect, when to service, what that gives, and which spares it takes."""

from reportgen.description.models import Description
from reportgen.document.part import Part
from reportgen.methods.policy import PolicyResult


def part(description: Description, result: PolicyResult) -> Part:
    return Part()

"""The method as the list of sections runs it."""

from reportgen.methods.fleet import calculate, findings
from reportgen.methods.fleet.decisions import SavedFleet, decisions
from reportgen.methods.method import Method

METHOD = Method(
    calculate=lambda inputs: calculate(inputs.description, inputs.availability),
    findings=lambda inputs, result: findings(inputs.description, result),
    saved=SavedFleet,
    decisions=decisions,
)

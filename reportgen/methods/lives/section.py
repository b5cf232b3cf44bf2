"""The method as the list of sections runs it."""

from reportgen.methods.lives import calculate, findings
from reportgen.methods.lives.decisions import SavedFits, decisions
from reportgen.methods.method import Method

METHOD = Method(
    calculate=lambda inputs: calculate(inputs.description),
    findings=lambda inputs, result: findings(inputs.description, result),
    saved=dict[str, SavedFits],
    decisions=decisions,
)

"""The size of the repair crew and its kind of search."""

from reportgen.methods.crew.calculation import calculate
from reportgen.methods.crew.findings import findings
from reportgen.methods.crew.results import CrewResult

__all__ = ["CrewResult", "calculate", "findings"]

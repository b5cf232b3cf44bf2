"""The availability of the whole equipment, with its redundant groups and hidden failures."""

from reportgen.methods.availability.calculation import calculate
from reportgen.methods.availability.findings import findings
from reportgen.methods.availability.results import AvailabilityResult

__all__ = ["AvailabilityResult", "calculate", "findings"]

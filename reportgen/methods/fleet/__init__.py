"""Fleet assessment: confidence, timeliness and completeness (Donchak 2013), sampling plans and the upper bound."""

from reportgen.methods.fleet.assessment import calculate, findings, sample_to_take
from reportgen.methods.fleet.results import FleetResult

__all__ = ["FleetResult", "calculate", "findings", "sample_to_take"]

"""The fault isolation tree of least mean time."""

from reportgen.methods.isolation.calculation import calculate
from reportgen.methods.isolation.findings import findings
from reportgen.methods.isolation.results import IsolationResult

__all__ = ["IsolationResult", "calculate", "findings"]

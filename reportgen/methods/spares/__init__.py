"""The stock of each part that meets its random demand within the lead time."""

from reportgen.methods.spares.calculation import calculate, findings
from reportgen.methods.spares.results import SparesResult

__all__ = ["SparesResult", "calculate", "findings"]

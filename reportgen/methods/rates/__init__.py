"""The failure rate of every part, of every subsystem and of the whole equipment."""

from reportgen.methods.rates.rates import calculate
from reportgen.methods.rates.results import PartRate, TreeResult

__all__ = ["PartRate", "TreeResult", "calculate"]

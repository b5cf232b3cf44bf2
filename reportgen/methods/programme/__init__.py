"""The maintenance programme: what is done at each service, and what a year of it takes."""

from reportgen.methods.programme.calculation import calculate
from reportgen.methods.programme.results import Operation, Programme, ServiceResult

__all__ = ["Operation", "Programme", "ServiceResult", "calculate"]

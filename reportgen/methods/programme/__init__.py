"""The maintenance programme: what is done at each service, and what a year of it takes."""

from reportgen.methods.programme.calculation import calculate, work_without_services
from reportgen.methods.programme.results import Operation, Programme, ServiceResult

__all__ = ["Operation", "Programme", "ServiceResult", "calculate", "work_without_services"]

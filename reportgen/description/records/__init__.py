"""Failure records and readings of wear, from the tables that people keep."""

from reportgen.description.records.life import read_readings, read_records
from reportgen.description.records.reader import Options

__all__ = ["Options", "read_readings", "read_records"]

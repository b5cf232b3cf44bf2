"""Maintenance instructions from equipment descriptions."""

__version__ = "0.1.0"

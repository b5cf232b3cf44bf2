"""YAML and tables in; frozen models in fixed units out."""

from typing import Any

from reportgen.description.inputs import inputs_of
from reportgen.description.loading import load
from reportgen.description.schema import json_schema
from reportgen.description.starters import starter, starter_table

__all__ = ["inputs_of", "json_schema", "load", "starter", "starter_table"]


def __getattr__(name: str) -> Any:
    """`read_records` is imported when it is wanted, since the readers of tables take long to import."""
    if name != "read_records":
        raise AttributeError(name)
    from reportgen.description.records import read_records

    return read_records

"""YAML and tables in; frozen models in fixed units out."""

from reportgen.description.inputs import inputs_of
from reportgen.description.loading import load
from reportgen.description.records import read_records
from reportgen.description.schema import json_schema
from reportgen.description.starters import starter, starter_table

__all__ = ["inputs_of", "json_schema", "load", "read_records", "starter", "starter_table"]

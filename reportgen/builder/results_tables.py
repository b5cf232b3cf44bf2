"""The lists of results.json as pandas tables, for a reviewer's own sums."""

from collections.abc import Mapping
from typing import Any

import pandas as pd

from reportgen.methods.method import ResultTable, method_of
from reportgen.sections import IN_DOCUMENT_ORDER


def as_tables(content: Mapping[str, Any]) -> dict[str, pd.DataFrame]:
    """By name, the tables of every section that the content of a results.json has."""
    return {
        name: _frame(table)
        for section in IN_DOCUMENT_ORDER
        if section.name in content
        for name, table in method_of(section).tables(content[section.name]).items()
    }


def _frame(table: ResultTable) -> pd.DataFrame:
    flat = pd.json_normalize(list(table.rows), max_level=1)
    return flat.reindex(columns=[*table.index, *table.columns]).set_index(list(table.index))

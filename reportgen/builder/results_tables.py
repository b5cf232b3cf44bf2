"""The lists of results.json as pandas tables, for a reviewer's own sums."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

import pandas as pd

_SUBSYSTEM = ("rank", "index", "preference", "failure_share", "time_min", "coverage", "checked")
_CREW_OPTION = (
    *("checks", "correct_diagnosis", "restore_time_min", "labour_h", "cost", "deviation", "deviation_max"),
    *("feasible", "recommended"),
)
_STEP = ("check", "time_min", "probability", "passed.step", "passed.faults", "failed.step", "failed.faults")
_ESTIMATES = tuple(
    f"{name}.{end}" for name in ("mtbf_h", "cost_per_h", "failures", "services") for end in ("value", "low", "high")
)
_ELEMENT = ("level", "failures", "services", "spares")


def as_tables(content: Mapping[str, Any]) -> dict[str, pd.DataFrame]:
    """The columns are listed here, so that a new key of results.json does not move them."""
    tables = {}
    if sequence := content.get("sequence"):
        tables["subsystems"] = _table(_subsystems(sequence), ["id"], _SUBSYSTEM)
    if crew := content.get("crew"):
        options = (option | {"recommended": option == crew["recommended"]} for option in crew["options"])
        tables["crew_options"] = _table(options, ["kind", "size"], _CREW_OPTION)
    if isolation := content.get("isolation"):
        tables["isolation_steps"] = _table(isolation["steps"], ["number"], _STEP)
    if policy := content.get("policy"):
        cases = {name: policy[name] for name in ("current", "no_maintenance", "recommended") if policy[name]}
        cases |= policy["strategies"] or {}
        outcomes = (outcome | {"policy": name} for name, outcome in cases.items())
        tables["policies"] = _table(outcomes, ["policy"], ("interval_h", *_ESTIMATES))
        tables["policy_elements"] = _table(_elements(cases), ["policy", "id"], _ELEMENT)
    return tables


def _table(rows: Iterable[dict[str, Any]], index: list[str], columns: Sequence[str]) -> pd.DataFrame:
    return pd.json_normalize(list(rows), max_level=1).reindex(columns=[*index, *columns]).set_index(index)


def _subsystems(sequence: Mapping[str, Any]) -> Iterator[dict[str, Any]]:
    for name, progress in zip(sequence["order"], sequence["progress"], strict=True):
        checked = progress["count"] <= sequence["stop"]["count"]
        yield progress | sequence["subsystems"][name] | {"id": name, "checked": checked}


def _elements(cases: Mapping[str, Any]) -> Iterator[dict[str, Any]]:
    for case, outcome in cases.items():
        for name, element in outcome["elements"].items():
            yield element | {"policy": case, "id": name, "level": outcome["levels"][name]}

"""The method as the list of sections runs it."""

import sys
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from reportgen.methods.method import Method, ResultTable, Reuse
from reportgen.methods.results import Inputs
from reportgen.methods.sequence import SequenceResult, calculate, findings
from reportgen.methods.sequence.calculation import settings
from reportgen.methods.sequence.decisions import SavedSequence, decisions
from reportgen.methods.sequence.detectable import notes
from reportgen.methods.sequence.inputs import read_inputs
from reportgen.methods.sequence.precedence import read_precedence

_COLUMNS = ("rank", "index", "preference", "failure_share", "time_min", "coverage", "checked")
# For each unit of `Precedence.work`: the sensitivity study orders the checks at least a hundred times.
_SECONDS_A_UNIT_OF_WORK = 3e-6


def _expected_seconds(inputs: Inputs) -> float:
    """Only long chains of prerequisites make this method slow."""
    precedence = read_precedence(inputs.description.subsystems)
    return precedence.work * _SECONDS_A_UNIT_OF_WORK if precedence else 0


def _numbers(inputs: Inputs) -> str:
    """All that `calculate` reads."""
    description = inputs.description
    assert inputs.tree
    ids = [subsystem.id for subsystem in description.subsystems]
    read = read_inputs(description, inputs.tree)
    with np.printoptions(threshold=sys.maxsize, floatmode="unique"):
        return repr((ids, read, inputs.tree, settings(description), description.sensitivity))


def _tables(sequence: Mapping[str, Any]) -> dict[str, ResultTable]:
    return {"subsystems": ResultTable(_subsystems(sequence), ["id"], _COLUMNS)}


def _subsystems(sequence: Mapping[str, Any]) -> Iterator[dict[str, Any]]:
    for name, progress in zip(sequence["order"], sequence["progress"], strict=True):
        checked = progress["count"] <= sequence["stop"]["count"]
        yield progress | sequence["subsystems"][name] | {"id": name, "checked": checked}


METHOD = Method(
    calculate=lambda inputs: calculate(inputs.description, inputs.tree),
    findings=lambda inputs, result: [*findings(inputs.description, result), *notes(inputs.description, result)],
    saved=SavedSequence,
    decisions=decisions,
    tables=_tables,
    expected_seconds=_expected_seconds,
    reuse=Reuse(_numbers, SequenceResult),
)

"""The subsystems' inputs as arrays, in the order of the file."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from reportgen.description.models import Description, Instrument, Subsystem
from reportgen.methods.sequence.observed import observed_rate
from reportgen.methods.sequence.arrays import Flags, Floats
from reportgen.methods.sequence.precedence import Precedence, read_precedence
from reportgen.methods.sequence.results import Factor, ObservedRate

FIELDS: dict[Factor, str] = {
    "failures": "failure_rate",
    "check_time": "check_time",
    "repair_time": "repair_time",
    "cost": "instrument_cost",
    "metrology": "instrument_reliability",
    "importance": "importance",
    "error": "error_probability",
}


@dataclass(frozen=True)
class Inputs:
    """`values` has the factors that every subsystem has, unless all are zero.

    Without rates, `failures` holds the element counts. In the sensitivity an array has a row for each trial.
    """

    values: Mapping[Factor, Floats]
    has_rates: bool
    elements: Floats | None
    # With their prerequisites.
    mandatory: Flags
    precedence: Precedence | None
    observed: tuple[ObservedRate | None, ...]


def read_inputs(description: Description) -> Inputs:
    subsystems = description.subsystems
    instruments = {instrument.id: instrument for instrument in description.instruments}
    observed = tuple(
        observed_rate(each.failures, each.operating_time) if each.failures is not None and each.operating_time else None
        for each in subsystems
    )
    rows = [_row(each, seen, instruments) for each, seen in zip(subsystems, observed, strict=True)]
    columns = {factor: [row[factor] for row in rows] for factor in FIELDS}
    elements: list[float | None] = [each.elements for each in subsystems]
    has_rates = None not in columns["failures"]
    if not has_rates:
        columns["failures"] = elements
    values = {factor: array for factor, column in columns.items() if (array := _array(column)) is not None}
    mandatory = np.array([each.mandatory for each in subsystems])
    if precedence := read_precedence(subsystems):
        mandatory = precedence.with_prerequisites(mandatory)
    return Inputs(values, has_rates, _array(elements), mandatory, precedence, observed)


def _row(
    subsystem: Subsystem, observed: ObservedRate | None, instruments: Mapping[str, Instrument]
) -> dict[Factor, float | None]:
    rate = subsystem.failure_rate
    if subsystem.mtbf:
        rate = 1 / subsystem.mtbf
    elif observed:
        rate = observed.rate_per_h.value
    used = [instruments[name] for name in dict.fromkeys(subsystem.instruments)]
    costs = [each.cost for each in used if each.cost is not None]
    reliabilities = [each.reliability for each in used if each.reliability is not None]
    cost, reliability = subsystem.instrument_cost, subsystem.instrument_reliability
    if cost is None and 0 < len(costs) == len(used):
        cost = sum(costs)
    if reliability is None and 0 < len(reliabilities) == len(used):
        reliability = math.prod(reliabilities)
    return {
        "failures": rate,
        "check_time": subsystem.check_time,
        "repair_time": subsystem.repair_time,
        "cost": cost,
        "metrology": reliability,
        "importance": subsystem.importance,
        "error": subsystem.error_probability,
    }


def _array(column: Sequence[float | None]) -> Floats | None:
    return np.array(column, dtype=float) if None not in column and any(column) else None

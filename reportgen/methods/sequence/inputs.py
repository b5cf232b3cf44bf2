"""The subsystems' inputs as arrays, in the order of the file."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from reportgen.description.models import Description, Instrument, Subsystem
from reportgen.methods.rates import TreeResult
from reportgen.methods.rates.evidence import RateEvidence, evidence
from reportgen.methods.sequence.arrays import Flags, Floats
from reportgen.methods.sequence.detectable import detectable_parts, detectable_rates, is_for_detectable
from reportgen.methods.sequence.precedence import Precedence, read_precedence
from reportgen.methods.sequence.results import Factor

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
class SequenceInputs:
    """`values` has the factors that every subsystem has, unless all are zero.

    Without rates, `failures` holds the element counts, and without those too, ones. In the sensitivity an array has a
    row for each trial.
    """

    values: Mapping[Factor, Floats]
    has_rates: bool
    elements: Floats | None
    # With their prerequisites.
    mandatory: Flags
    precedence: Precedence | None
    # The records behind the rates that come from failures seen.
    evidence: tuple[RateEvidence, ...]

    @property
    def has_shares(self) -> bool:
        """Whether anything tells how the failures are shared among the subsystems."""
        return self.has_rates or self.elements is not None


def read_inputs(description: Description, tree: TreeResult) -> SequenceInputs:
    subsystems = description.subsystems
    instruments = {instrument.id: instrument for instrument in description.instruments}
    rates = detectable_rates(description, tree) if is_for_detectable(description) else tree.subsystems
    rows = [_row(each, rates[each.id], instruments) for each in subsystems]
    columns = {factor: [row[factor] for row in rows] for factor in FIELDS}
    elements: list[float | None] = [each.elements for each in subsystems]
    has_rates = None not in columns["failures"]
    if not has_rates:
        columns["failures"] = [1] * len(subsystems) if None in elements else elements
    values = {factor: array for factor, column in columns.items() if (array := _array(column)) is not None}
    mandatory = np.array([each.mandatory for each in subsystems])
    if precedence := read_precedence(subsystems):
        mandatory = precedence.with_prerequisites(mandatory)
    records = tuple(each for each in _evidence(description, tree) if each.units and has_rates)
    return SequenceInputs(values, has_rates, _array(elements), mandatory, precedence, records)


def _evidence(description: Description, tree: TreeResult) -> Iterator[RateEvidence]:
    """With `rates: detectable`, the records of the parts that count."""
    if not is_for_detectable(description):
        return evidence(description, tree)
    units = {
        part.path: part.count
        for parts in detectable_parts(description).values()
        for part in parts
        if part.kind != "other"
    }
    return (replace(each, units=units.get(each.path, 0)) for each in evidence(description, tree))


def _row(subsystem: Subsystem, rate: float | None, instruments: Mapping[str, Instrument]) -> dict[Factor, float | None]:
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

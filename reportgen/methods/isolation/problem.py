"""From the description's faults and checks to a table of groups."""

import math
from dataclasses import dataclass

import numpy as np

from reportgen.description.models import Description, Fault, Isolation
from reportgen.methods.isolation.results import IdleCheck
from reportgen.methods.isolation.table import Table


@dataclass(frozen=True)
class Posed:
    """The table with every check, and the ids behind its rows and columns. A group lists its likeliest fault first."""

    table: Table
    groups: tuple[tuple[str, ...], ...]
    checks: tuple[str, ...]
    weights: dict[str, float]
    total_weight: float


def isolation_of(description: Description) -> Isolation:
    if description.isolation is None:
        raise ValueError("the description has no isolation section")
    return description.isolation


def pose(isolation: Isolation) -> Posed:
    weights = {fault.id: _weight(fault) for fault in isolation.faults}
    total = math.fsum(weights.values())
    if isolation.checks:
        times = {check.id: check.time for check in isolation.checks}
        detected = [set(check.detects) for check in isolation.checks]
        rows = [tuple(fault in faults for faults in detected) for fault in weights]
    else:
        times = {fault.id: fault.check_time or 0.0 for fault in isolation.faults[:-1]}
        rows = [tuple(unit <= output for output in range(len(times))) for unit in range(len(weights))]
    alike: dict[tuple[bool, ...], list[str]] = {}
    for fault, row in zip(weights, rows, strict=True):
        alike.setdefault(row, []).append(fault)
    groups = tuple(tuple(sorted(group, key=lambda fault: -weights[fault])) for group in alike.values())
    probabilities = [math.fsum(weights[fault] for fault in group) / total for group in groups]
    table = Table(np.array(list(alike), bool), np.array(probabilities), np.array(list(times.values()), float))
    return Posed(table, groups, tuple(times), weights, total)


def useless_checks(posed: Posed) -> dict[int, IdleCheck]:
    """By position, the checks that no tree gains from."""
    table = posed.table
    useless = {}
    fastest: dict[int, str] = {}
    for check in np.argsort(table.times, kind="stable").tolist():
        name, mask = posed.checks[check], table.masks[check]
        division = min(mask, table.everything ^ mask)
        if division == 0:
            useless[check] = IdleCheck(name, "detects_all" if mask else "detects_none")
        elif fastest.setdefault(division, name) != name:
            useless[check] = IdleCheck(name, "duplicate", fastest[division])
    return useless


def _weight(fault: Fault) -> float:
    return next((weight for weight in (fault.weight, fault.failure_rate) if weight is not None), 1.0)

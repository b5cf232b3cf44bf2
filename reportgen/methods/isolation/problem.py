"""One chart's problem in numbers: its faults in groups that no check separates, and its checks."""

import math
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

import numpy as np

from reportgen.methods.isolation.results import IdleCheck
from reportgen.methods.isolation.table import DependencyTable, Suspects

# Checks, as the bits of an integer.
Made = int
Kind = Literal["chain", "table", "tree"]


class Probe(NamedTuple):
    """A check that fails for the faults in `detects`, and can be made only after the checks in `after`.

    `within` is the check of its subsystem, when it is the check of a part. It takes `people`, and may need the
    equipment `is_isolated`.
    """

    id: str
    time: float
    detects: Sequence[str]
    after: Sequence[str] = ()
    within: str | None = None
    people: int = 1
    is_isolated: bool = False


@dataclass(frozen=True)
class Posed:
    """Checks and groups go by position. A group lists its likeliest fault first."""

    kind: Kind
    weights: Mapping[str, float]
    total_weight: float
    groups: tuple[tuple[str, ...], ...]
    probabilities: tuple[float, ...]
    checks: tuple[str, ...]
    times: tuple[float, ...]
    # For each check: the groups that fail it, as a set and as a list; its direct prerequisites; its subsystem's check.
    masks: tuple[Suspects, ...]
    detected: tuple[tuple[int, ...], ...]
    needs: tuple[tuple[int, ...], ...]
    within: tuple[int | None, ...]
    # How many charts the description has.
    charts: int
    people: tuple[int, ...]
    isolated: tuple[bool, ...]

    def allowance(self, budget: int) -> int:
        """The charts share each budget of work, so that many take no longer than one that is large."""
        return budget // self.charts

    @property
    def everything(self) -> Suspects:
        return (1 << len(self.groups)) - 1

    @cached_property
    def table(self) -> DependencyTable:
        fails = np.zeros((len(self.groups), len(self.checks)), bool)
        for check, groups in enumerate(self.detected):
            fails[list(groups), check] = True
        return DependencyTable(fails, np.array(self.probabilities), np.array(self.times, float))

    def divides(self, check: int, suspects: Suspects) -> bool:
        return 0 < suspects & self.masks[check] < suspects

    @cached_property
    def any_can_share(self) -> bool:
        """Each check takes one person, and all need the same state."""
        return set(self.people) <= {1} and len(set(self.isolated)) <= 1

    def can_share(self, checks: Collection[int], people: int) -> bool:
        """Whether so many people can make these checks at once. The equipment is in one state at a time."""
        if len(checks) == 1 or self.any_can_share:
            return len(checks) <= people
        return sum(self.people[it] for it in checks) <= people and len({self.isolated[it] for it in checks}) == 1

    def undone(self, check: int, made: Made) -> Iterator[int]:
        """The check's direct prerequisites that have not been made."""
        return (first for first in self.needs[check] if not made >> first & 1)

    def first_due(self, check: int, made: Made) -> int:
        """The check itself, or else the prerequisite with which to begin."""
        while (first := next(self.undone(check, made), None)) is not None:
            check = first
        return check


def pose(kind: Kind, weights: Mapping[str, float], probes: Sequence[Probe], charts: int = 1) -> Posed:
    """Faults that all weigh nothing are taken as equally likely."""
    if not any(weights.values()):
        weights = dict.fromkeys(weights, 1.0)
    total = math.fsum(weights.values())
    failed: dict[str, dict[int, None]] = {fault: {} for fault in weights}
    for check, probe in enumerate(probes):
        for fault in probe.detects:
            failed[fault][check] = None
    alike: dict[tuple[int, ...], list[str]] = {}
    for fault, checks in failed.items():
        alike.setdefault(tuple(checks), []).append(fault)
    detected: list[list[int]] = [[] for _ in probes]
    for group, row in enumerate(alike):
        for check in row:
            detected[check].append(group)
    groups = tuple(tuple(sorted(group, key=lambda fault: -weights[fault])) for group in alike.values())
    positions = {probe.id: check for check, probe in enumerate(probes)}
    return Posed(
        kind=kind,
        weights=weights,
        total_weight=total,
        groups=groups,
        probabilities=tuple(math.fsum(weights[fault] for fault in group) / total for group in groups),
        checks=tuple(positions),
        times=tuple(probe.time for probe in probes),
        masks=tuple(sum(1 << group for group in each) for each in detected),
        detected=tuple(map(tuple, detected)),
        needs=tuple(tuple(positions[first] for first in probe.after) for probe in probes),
        within=tuple(positions.get(probe.within or "") for probe in probes),
        charts=charts,
        people=tuple(probe.people for probe in probes),
        isolated=tuple(probe.is_isolated for probe in probes),
    )


def useless_checks(posed: Posed) -> dict[int, IdleCheck]:
    """By position, the checks that no tree gains from, prerequisites apart."""
    useless = {}
    fastest: dict[int, str] = {}
    for check in sorted(range(len(posed.checks)), key=posed.times.__getitem__):
        name, mask = posed.checks[check], posed.masks[check]
        division = min(mask, posed.everything ^ mask)
        if division == 0:
            useless[check] = IdleCheck(name, "detects_all" if mask else "detects_none")
        elif fastest.setdefault(division, name) != name:
            useless[check] = IdleCheck(name, "duplicate", fastest[division])
    return useless

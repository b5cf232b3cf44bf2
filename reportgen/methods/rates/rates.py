"""A part's rate is count / mean life, and a subsystem's is the sum over its parts."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from reportgen.description.equipment import Clocks, EquipmentTree, TreePart
from reportgen.description.equipment.tree import RATE_FIELDS
from reportgen.description.models import Description, Life, Part, Subsystem
from reportgen.description.reading import position
from reportgen.language import Msg, Num
from reportgen.language.units import PER_HOUR
from reportgen.methods.distributions import law_of
from reportgen.methods.lives import Fitted
from reportgen.methods.lives.elements import fitted_life
from reportgen.methods.rates.observed import observed_rate, usual_rate
from reportgen.methods.rates.results import ObservedRate, PartRate, TreeResult
from reportgen.methods.thresholds import at_least, at_most
from reportgen.problems import FieldPath, InputError, Problem

# Rounded figures in a parts list may add up to this much more than their subsystem's.
_ROUNDING = 1.01


def calculate(description: Description, fits: Mapping[str, Fitted]) -> TreeResult:
    """Raises when a subsystem's parts fail more often than it does."""
    tree, clocks = EquipmentTree(description), Clocks.of(description)
    plain = _Rates(description, tree, fits, None, None)
    plain_parts, plain_subsystems = unweighted(tree)
    usual_unit = usual_rate(plain.part(tree.parts[id]).unit_rate_per_h for id in plain_parts)
    usual_subsystem = usual_rate(plain.subsystem(id)[0] for id in plain_subsystems)

    rates = _Rates(description, tree, fits, usual_unit, usual_subsystem)
    parts: dict[str, PartRate] = {}
    subsystems: dict[str, float | None] = {}
    for id in tree.subsystems:
        subsystems[id], own = rates.subsystem(id)
        parts |= own
    if rates.errors:
        raise InputError(rates.errors)
    rate = _sum(subsystems.values())
    return TreeResult(
        usage=clocks.usage,
        lists_parts=tree.lists_parts,
        parts=parts,
        subsystems=subsystems,
        rate_per_h=rate,
        mtbf_h=1 / (rate * clocks.usage) if rate else None,
        observed_subsystems={id: rates.seen[path] for id, path in tree.paths.items() if path in rates.seen},
        observed_parts={
            id: rates.seen[part.path]
            for id, part in tree.parts.items()
            if part.kind == "listed" and part.path in rates.seen
        },
    )


def unweighted(tree: EquipmentTree) -> tuple[list[str], list[str]]:
    """The parts and the subsystems whose rates owe nothing to a prior. Their medians stand in for a missing one."""

    def is_weighted(item: Subsystem | Part) -> bool:
        return item.failures is not None and (not item.failures or bool(item.failure_rate or item.mtbf))

    parts = [id for id, part in tree.parts.items() if part.kind != "other" and not is_weighted(part)]
    subsystems = [
        id for id, each in tree.subsystems.items() if not is_weighted(each) and not any(map(is_weighted, each.parts))
    ]
    return parts, subsystems


def stated_rate(item: Subsystem | Part, path: FieldPath, clocks: Clocks) -> float | None:
    """Per operating hour: λ or 1/MTBF, whatever failures were seen."""
    if item.failure_rate is not None:
        return clocks.operating_rate((*path, "failure_rate"), item.failure_rate)
    if item.mtbf is not None:
        return 1 / clocks.operating((*path, "mtbf"), item.mtbf)
    return None


@dataclass
class _Rates:
    """Where no failure was seen and no rate is stated, the usual rate of a unit or of a subsystem is the prior."""

    description: Description
    tree: EquipmentTree
    fits: Mapping[str, Fitted]
    usual_unit: float | None
    usual_subsystem: float | None
    seen: dict[FieldPath, ObservedRate] = field(default_factory=dict)
    errors: list[Problem] = field(default_factory=list)

    @cached_property
    def clocks(self) -> Clocks:
        return Clocks.of(self.description)

    def subsystem(self, id: str) -> tuple[float | None, dict[str, PartRate]]:
        """Its rate and its parts, the remainder among them."""
        subsystem, path = self.tree.subsystems[id], self.tree.paths[id]
        parts = {part.id: self.part(part) for part in self.tree.parts_of[id] if part.kind != "other"}
        total = _sum(part.rate_per_h for part in parts.values())
        own = self._own(subsystem, path, self.usual_subsystem)
        if own is None:
            return total, parts
        known = math.fsum(part.rate_per_h or 0 for part in parts.values())
        # A rate that was guessed for want of failures contradicts the parts only as far as the records do.
        seen = self.seen.get(path)
        most = own
        if seen and not seen.failures and seen.prior != "stated":
            most = seen.rate_per_h.high or own
        # A new row of a log, which weighs on both sides, is no mistake of the description.
        if not (at_most(known, most * _ROUNDING) or (seen and self.description.log)):
            self.errors.append(_exceeded(self.description, subsystem, path, known, most))
        elif total is not None and not at_least(total, own):
            parts[f"{id}.other"] = _constant(id, own - total, 1, self.clocks)
        return max(own, known), parts

    def part(self, part: TreePart) -> PartRate:
        if part.life is None:
            usual = self.usual_subsystem if part.kind == "whole" else self.usual_unit
            return _constant(part.subsystem, self._own(part, part.path, usual), part.count, self.clocks)
        life = self.clocks.calendar_life((*part.path, "life"), fitted_life(part.life, self.fits.get(part.id)))
        rate = 1 / (law_of(life).mean * self.clocks.usage)
        return PartRate(part.subsystem, rate, part.count * rate, life)

    def _own(self, item: Subsystem | Part, path: FieldPath, usual: float | None) -> float | None:
        stated = stated_rate(item, path, self.clocks)
        if item.failures is None or item.operating_time is None:
            return stated
        self.seen[path] = observed_rate(item.failures, item.operating_time, stated, usual)
        return self.seen[path].rate_per_h.value


def _constant(subsystem: str, rate: float | None, count: int, clocks: Clocks) -> PartRate:
    life = Life(distribution="exponential", mean=1 / (rate * clocks.usage)) if rate else None
    return PartRate(subsystem, rate, None if rate is None else count * rate, life)


def _sum(rates: Iterable[float | None]) -> float | None:
    listed = list(rates)
    return None if None in listed else math.fsum(rate or 0 for rate in listed)


def _exceeded(description: Description, subsystem: Subsystem, path: FieldPath, parts: float, own: float) -> Problem:
    key = next(name for name in RATE_FIELDS if getattr(subsystem, name) is not None)
    place = description.origin.places.get((*path, key))
    message = Msg(
        "tree.parts_exceed",
        parts=Num(parts, PER_HOUR),
        own=Num(own, PER_HOUR),
        key=key,
        place=position(place) if place else subsystem.id,
    )
    return Problem("error", message, (*path, "parts"))

"""A part's rate is count / mean life, and a subsystem's is the sum over its parts."""

import math
from collections.abc import Iterable, Mapping

from reportgen.description.equipment import Clocks, Tree, TreePart
from reportgen.description.equipment.tree import RATE_FIELDS
from reportgen.description.models import Description, Life, Part, Subsystem
from reportgen.description.reading import position
from reportgen.language import Msg, Num
from reportgen.language.units import PER_HOUR
from reportgen.methods.laws import law_of
from reportgen.methods.lives import LifeFits
from reportgen.methods.lives.elements import fitted_life
from reportgen.methods.thresholds import at_least, at_most
from reportgen.methods.tree.results import PartRate, TreeResult
from reportgen.problems import FieldPath, InputError, Problem

# Rounded figures in a parts list may add up to this much more than their subsystem's.
_ROUNDING = 1.01


def calculate(description: Description, fits: Mapping[str, LifeFits]) -> TreeResult:
    """Raises when a subsystem's parts fail more often than it does."""
    tree, clocks = Tree(description), Clocks.of(description)
    parts: dict[str, PartRate] = {}
    subsystems: dict[str, float | None] = {}
    errors = []
    for id, subsystem in tree.subsystems.items():
        own = {part.id: _part(part, clocks, fits) for part in tree.parts_of[id] if part.kind != "other"}
        stated = stated_rate(subsystem, tree.paths[id], clocks)
        known = math.fsum(part.rate_per_h or 0 for part in own.values())
        total = _sum(part.rate_per_h for part in own.values())
        if stated is not None and not at_most(known, stated * _ROUNDING):
            errors.append(_exceeded(description, subsystem, tree.paths[id], known, stated))
        elif stated is not None and total is not None and not at_least(total, stated):
            own[f"{id}.other"] = _constant(id, stated - total, 1, clocks)
        parts |= own
        subsystems[id] = total if stated is None else max(stated, known)
    if errors:
        raise InputError(errors)
    rate = _sum(subsystems.values())
    mtbf = 1 / (rate * clocks.usage) if rate else None
    return TreeResult(clocks.usage, tree.lists_parts, parts, subsystems, rate, mtbf)


def stated_rate(item: Subsystem | Part, path: FieldPath, clocks: Clocks) -> float | None:
    """Per operating hour: λ, 1/MTBF, or r/θ for r failures in θ hours (ln 2/θ when none was seen)."""
    if item.failure_rate is not None:
        return clocks.operating_rate((*path, "failure_rate"), item.failure_rate)
    if item.mtbf is not None:
        return 1 / clocks.operating((*path, "mtbf"), item.mtbf)
    if item.failures is not None and item.operating_time is not None:
        return (item.failures or math.log(2)) / item.operating_time
    return None


def _part(part: TreePart, clocks: Clocks, fits: Mapping[str, LifeFits]) -> PartRate:
    if part.life is None:
        return _constant(part.subsystem, stated_rate(part, part.path, clocks), part.count, clocks)
    life = clocks.calendar_life((*part.path, "life"), fitted_life(part.life, fits.get(part.id)))
    rate = 1 / (law_of(life).mean * clocks.usage)
    return PartRate(part.subsystem, rate, part.count * rate, life)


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

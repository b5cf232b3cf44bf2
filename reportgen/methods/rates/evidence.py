"""The rates that come from failures seen, and what a reader should know of them."""

from collections.abc import Iterator
from dataclasses import astuple, dataclass

from reportgen.description.models import Description, Part, Subsystem
from reportgen.language import Msg, Num
from reportgen.language.units import PER_HOUR
from reportgen.methods.rates.results import ObservedRate, TreeResult
from reportgen.methods.thresholds import at_least, at_most
from reportgen.problems import FieldPath, Problem


@dataclass(frozen=True)
class RateEvidence:
    """The records of a subsystem or a part. `units` times its rate is in the rate of the subsystem at `position`."""

    item: Subsystem | Part
    path: FieldPath
    position: int
    units: int
    observed: ObservedRate


def evidence(description: Description, tree: TreeResult) -> Iterator[RateEvidence]:
    """In the order of the file."""
    for position, subsystem in enumerate(description.subsystems):
        path = ("subsystems", position)
        if observed := tree.observed_subsystems.get(subsystem.id):
            yield RateEvidence(subsystem, path, position, 1, observed)
        # A subsystem's own rate stands whatever its parts' are.
        is_sum = not observed and subsystem.failure_rate is None and subsystem.mtbf is None
        for place, part in enumerate(subsystem.parts):
            if seen := tree.observed_parts.get(part.id):
                yield RateEvidence(part, (*path, "parts", place), position, part.count if is_sum else 0, seen)


def findings(description: Description, tree: TreeResult) -> Iterator[Problem]:
    for each in evidence(description, tree):
        seen, stated = each.observed, each.observed.prior_per_h or 0
        value, low, high = (figure or 0 for figure in astuple(seen.rate_per_h))
        if seen.prior == "stated" and not (at_least(stated, low) and at_most(stated, high)):
            message = Msg(
                "tree.conflict",
                name=each.item.name,
                stated=Num(stated, PER_HOUR, 3),
                low=Num(low, digits=3),
                high=Num(high, PER_HOUR, 3),
                used=Num(value, PER_HOUR, 3),
            )
            yield Problem("warning", message, (*each.path, "mtbf" if each.item.mtbf else "failure_rate"))
        elif not seen.failures and not seen.prior:
            yield Problem("warning", Msg("tree.no_prior", name=each.item.name), (*each.path, "failures"))

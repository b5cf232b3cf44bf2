"""The failures that a check can find or forestall: those of parts that are hidden, dormant or inspected for wear."""

import math
from collections.abc import Iterator

from reportgen.description.equipment import Clocks, EquipmentTree, TreePart
from reportgen.description.models import Description
from reportgen.language import Join, Msg
from reportgen.methods.rates import TreeResult
from reportgen.methods.sequence.results import SequenceResult
from reportgen.problems import InputError, Problem

_MOST_NAMED = 5


def is_for_detectable(description: Description) -> bool:
    return description.sequence is not None and description.sequence.rates == "detectable"


def detectable_parts(description: Description) -> dict[str, list[TreePart]]:
    """By subsystem. Nothing tells how one without `parts` fails, so it counts whole."""
    tree, clocks = EquipmentTree(description), Clocks.of(description)
    inspected = tree.maintained.in_equipment

    def counts(part: TreePart) -> bool:
        is_dormant = description.equipment.standby and clocks.ages_at_rest(part.path)
        return bool(part.kind == "whole" or part.hidden or is_dormant or (part.level and part.id in inspected))

    return {id: list(filter(counts, parts)) for id, parts in tree.parts_of.items()}


def detectable_rates(description: Description, tree: TreeResult) -> dict[str, float | None]:
    """By subsystem, and None where its own rate is not known."""
    rates = {
        id: None
        if tree.subsystems[id] is None
        else math.fsum(tree.parts[it.id].rate_per_h or 0 for it in parts if it.id in tree.parts)
        for id, parts in detectable_parts(description).items()
    }
    if None not in rates.values() and not any(rates.values()):
        raise InputError([Problem("error", Msg("sequence_problems.nothing_detectable"), ("sequence", "rates"))])
    return rates


def notes(description: Description, result: SequenceResult) -> Iterator[Problem]:
    """When the planned checks are spent where they cannot help, and leave out a subsystem where they could."""
    if description.sequence is None or "rates" in description.sequence.model_fields_set or not result.unchecked:
        return
    tree, found = EquipmentTree(description), detectable_parts(description)
    above, below = (
        [tree.subsystems[id] for id in ids]
        for ids in (result.order[: result.stop.count], result.order[result.stop.count :])
    )
    needed = tree.with_prerequisites(each.id for each in above if each.mandatory or found[each.id])
    idle = [each.name for each in above if each.id not in needed]
    missed = [each.name for each in below if each.parts and found[each.id] and not each.service]
    if idle and missed:
        names = {"idle": Join(idle[:_MOST_NAMED]), "missed": Join(missed[:_MOST_NAMED])}
        yield Problem("note", Msg("sequence_problems.ask_detectable", **names), ("sequence",))

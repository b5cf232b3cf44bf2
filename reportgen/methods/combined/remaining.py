"""The checks and charts are chosen before the policy, which then prevents the very failures that they weigh most."""

import math
from collections import defaultdict
from collections.abc import Callable
from statistics import fmean

from reportgen.description.equipment import EquipmentTree
from reportgen.methods.combined.results import Remaining, RemainingPart
from reportgen.methods.crew.options import LEAST_CORRECT_DIAGNOSIS
from reportgen.methods.results import Inputs
from reportgen.methods.unit_failures import ordered_for_parts, unit_failures


def remaining(inputs: Inputs) -> Remaining | None:
    """None unless the policy services a part, and there is a stopping point or a chart of the parts."""
    ordered, sequence, crew = ordered_for_parts(inputs), inputs.sequence, inputs.description.crew
    stops_short, searches = bool(sequence and sequence.unchecked), _searches(inputs)
    if not (ordered and ordered.serviced and (stops_short or searches)):
        return None
    tree, parts = EquipmentTree(inputs.description), {}
    planned = set(sequence.order[: sequence.stop.count]) if sequence else set()
    for id, unit in unit_failures(inputs, tree).items():
        part, found = tree.parts[id], searches.get(id, [(0.0, 1.0)])
        repair = part.repair_time if part.repair_time is not None else crew and crew.repair_time
        times, chances = zip(*found, strict=True)
        charts = len(searches.get(id, ()))
        rate = part.count * unit.failures_per_h
        parts[id] = RemainingPart(rate, part.subsystem in planned, charts, fmean(times), repair or 0, fmean(chances))

    def weighted(weight: Callable[[RemainingPart], float]) -> float:
        return math.fsum(part.rate_per_h * weight(part) for part in parts.values())

    rate, charted = weighted(lambda part: 1), weighted(lambda part: part.charts)
    if not rate:
        return None
    search = weighted(lambda part: part.charts * part.search_time_min)
    repair = weighted(lambda part: part.charts * part.repair_time_min)
    correct = weighted(lambda part: part.charts * part.correct_diagnosis)
    is_timed = bool(crew and crew.elements is None and crew.damage is None and charted)
    return Remaining(
        parts,
        coverage=weighted(lambda part: part.is_planned) / rate if stops_short else None,
        uncovered_share=weighted(lambda part: not part.charts) / rate if searches else None,
        search_time_min=search / charted if charted else None,
        # T = (mean search time + mean repair time)/P, in which the common divisor cancels.
        restore_time_min=(search + repair) / correct
        if is_timed and correct >= LEAST_CORRECT_DIAGNOSIS * charted
        else None,
    )


def _searches(inputs: Inputs) -> dict[str, list[tuple[float, float]]]:
    """By part, the search time and the probability of a correct diagnosis on each printed chart that lists it."""
    isolation, crew = inputs.description.isolation, inputs.description.crew
    found = defaultdict(list)
    if inputs.isolation is None or (isolation and isolation.faults):
        return {}
    if crew and inputs.crew and inputs.crew.charts:
        for timed in (fault for chart in inputs.crew.charts for fault in chart.faults):
            found[timed.id].append((timed.time_min, crew.check_confidence**timed.readings))
    else:
        for path in (fault for chart in inputs.isolation.charts for fault in chart.faults):
            found[path.id].append((path.time_min, 1.0))
    return dict(found)

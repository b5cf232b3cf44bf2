"""How long it takes to find each part's failure by the printed procedure."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import accumulate
from statistics import fmean
from typing import TYPE_CHECKING

from reportgen.description.equipment import EquipmentTree
from reportgen.methods.results import Inputs

if TYPE_CHECKING:
    from reportgen.methods.crew import CrewResult
    from reportgen.methods.isolation import IsolationResult


@dataclass(frozen=True)
class FaultSearch:
    """The time to find a fault, with the test before replacement, and the probability of naming the right part."""

    time_min: float = 0
    correct_diagnosis: float = 1
    people: int = 1

    def restore_h(self, delay_h: float, repair_time_min: float) -> float:
        """D = delay + (search + repair)/P: a wrong diagnosis has the work done again."""
        return delay_h + (self.time_min + repair_time_min) / 60 / self.correct_diagnosis


def mean_search(isolation: IsolationResult | None, crew: CrewResult | None) -> FaultSearch:
    """Over all the faults. Without a chart no time is counted for the search."""
    if isolation is None:
        return FaultSearch()
    if crew and crew.one_fault:
        return FaultSearch(crew.one_fault.search_time_min, crew.one_fault.correct_diagnosis)
    return FaultSearch(isolation.mean_time_min)


def paths_on_charts(inputs: Inputs) -> dict[str, list[tuple[float, float, int]]]:
    """By part, for each chart that lists it: the minutes of the chart's steps and of the tests, and the readings."""
    found = defaultdict(list)
    if inputs.crew and inputs.crew.charts:
        for timed in (fault for chart in inputs.crew.charts for fault in chart.faults):
            found[timed.id].append((timed.time_min, timed.test_time_min, timed.readings))
    elif inputs.isolation:
        for path in (fault for chart in inputs.isolation.charts for fault in chart.faults):
            found[path.id].append((path.time_min, path.test_time_min, path.checks))
    return dict(found)


def searches(inputs: Inputs, tree: EquipmentTree, ids: Iterable[str]) -> dict[str, FaultSearch]:
    """Each part's own path through its charts. One that no chart lists is sought down the checks in their order."""
    if inputs.isolation is None or tree.faults.is_own:
        return dict.fromkeys(ids, mean_search(inputs.isolation, inputs.crew))
    from reportgen.methods.crew.options import LEAST_CORRECT_DIAGNOSIS

    confidence = inputs.description.crew.check_confidence if inputs.description.crew else 1.0
    people = inputs.crew.shown.size if inputs.crew and inputs.crew.charts and inputs.crew.shown else 1
    checks = [job for job in inputs.plan.jobs if job.kind == "check"]
    elapsed = accumulate(job.time_min or 0 for job in checks)
    down_the_checks = {job.id: (time, place) for place, (job, time) in enumerate(zip(checks, elapsed, strict=True), 1)}
    on_charts, found = paths_on_charts(inputs), {}
    for id in ids:
        part = tree.parts[id]
        time, readings = down_the_checks.get(part.subsystem, (0.0, 0))
        own_test = (part.check_time or 0) * (part.kind == "listed")
        paths = on_charts.get(id) or [(time, own_test, readings)]
        correct = max(fmean(confidence**readings for _, _, readings in paths), LEAST_CORRECT_DIAGNOSIS)
        found[id] = FaultSearch(
            fmean(time + test for time, test, _ in paths), correct, people if id in on_charts else 1
        )
    return found

"""The crew's inputs with nothing left out: its own, or those of the faults on the isolation charts."""

from collections.abc import Sequence
from statistics import fmean

from reportgen.description.equipment import EquipmentTree
from reportgen.description.models import Crew, Description
from reportgen.methods.isolation.catalogue import Catalogue, Scope
from reportgen.methods.isolation.results import IsolationResult
from reportgen.problems import FieldPath


class RepairJob(Crew):
    """The paper's L equal elements, with their t and t_y. No crew may be smaller than `least_size`."""

    elements: int
    check_time: float
    repair_time: float
    least_size: int = 1


def crew_of(description: Description) -> Crew:
    if description.crew is None:
        raise ValueError("the description has no crew section")
    return description.crew


def repair_times(crew: Crew, catalogue: Catalogue) -> dict[str, tuple[float, FieldPath]]:
    """Each fault's repair time, and the field that gives it: its own, its subsystem's or else the crew's."""
    times = {}
    for id in catalogue.faults:
        fault = catalogue.tree.faults.parts[id]
        own = fault.repair_time
        times[id] = (crew.repair_time or 0.0, ("crew", "repair_time")) if own is None else (own, fault.repair_time_path)
    return times


def least_size(description: Description, isolation: IsolationResult | None, scopes: Sequence[Scope]) -> int:
    """A crew sets out before it knows the fault, so it has the people for any repair or check on its way."""
    tree = EquipmentTree(description)
    people = [part.repair_people for part in (tree.faults.parts or tree.parts).values()]
    for scope, chart in zip(scopes, isolation.charts if isolation else (), strict=False):
        people += (scope.measurements[step.check].people for step in chart.steps)
    return max(people, default=1)


def job_of(crew: Crew) -> RepairJob:
    """For a crew that lists its own `elements`."""
    return RepairJob.model_construct(**vars(crew))


def job_on_charts(crew: Crew, catalogue: Catalogue, scopes: list[Scope]) -> RepairJob:
    """As many elements as the charts have faults, with the plain means of their times."""
    faults = dict.fromkeys(fault for scope in scopes for fault in scope.posed.weights)
    repairs = repair_times(crew, catalogue)
    checks = check_times(catalogue, scopes)
    means = {
        "elements": len(faults),
        "check_time": crew.check_time or fmean([time for time, _ in checks] or [0.0]),
        "repair_time": fmean(repairs[fault][0] for fault in faults),
    }
    return job_of(crew.model_copy(update=means))


def check_times(catalogue: Catalogue, scopes: list[Scope]) -> list[tuple[float, FieldPath]]:
    """The time of each part's check, or else of its subsystem's; with the section's own checks, of each of those."""
    offered = {each.time_path: each.time for scope in scopes for each in scope.measurements.values()}
    if catalogue.isolation.checks or not catalogue.of_parts:
        return [(time, path) for path, time in offered.items()]
    tree, times = catalogue.tree, []
    for id in dict.fromkeys(fault for scope in scopes for fault in scope.posed.weights):
        part = tree.parts[id]
        if part.check_time:
            times.append((part.check_time, (*part.path, "check_time")))
        elif time := tree.subsystems[part.subsystem].check_time:
            times.append((time, (*tree.paths[part.subsystem], "check_time")))
    return times

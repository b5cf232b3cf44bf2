"""How long one failure keeps a unit out of use."""

from dataclasses import dataclass

from reportgen.methods.crew import CrewResult
from reportgen.methods.isolation import IsolationResult


@dataclass(frozen=True)
class FaultSearchTime:
    """The mean time to find a fault by the printed procedure, and the probability that it names the right part."""

    time_min: float = 0
    correct_diagnosis: float = 1

    def downtime_h(self, delay_h: float, repair_time_min: float) -> float:
        """D = delay + (search + repair)/P: a wrong diagnosis has the work done again."""
        return delay_h + (self.time_min + repair_time_min) / 60 / self.correct_diagnosis


def search_of(isolation: IsolationResult | None, crew: CrewResult | None) -> FaultSearchTime:
    """Without a chart no time is counted for the search."""
    if isolation is None:
        return FaultSearchTime()
    if crew and crew.one_fault:
        return FaultSearchTime(crew.one_fault.search_time_min, crew.one_fault.correct_diagnosis)
    return FaultSearchTime(isolation.mean_time_min)

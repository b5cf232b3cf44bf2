"""The crew timed on the equipment's own fault isolation charts."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import accumulate

from reportgen.methods.crew.chart_results import ChartRound, ChartTiming, CrewChart, FaultTiming, RoundBranch
from reportgen.methods.crew.job import RepairJob
from reportgen.methods.crew.options import LEAST_CORRECT_DIAGNOSIS, evaluate, has_several_defects, priced
from reportgen.methods.crew.results import CrewChoice, InapplicableOption, Option
from reportgen.methods.isolation import IsolationResult
from reportgen.methods.isolation.catalogue import Scope
from reportgen.methods.isolation.chart import outcome_of, search_of
from reportgen.methods.isolation.joint import joint_searches
from reportgen.methods.isolation.pretests import pretests
from reportgen.methods.isolation.search import IsolationSearch


@dataclass(frozen=True)
class _Level:
    """The faults of one chart that take the same number of readings."""

    readings: int
    probability: float
    distance_sum: int
    distance_max: int


class _Timed:
    """One crew on one chart."""

    def __init__(self, scope: Scope, search: IsolationSearch, optimal: bool, repairs: Mapping[str, float]) -> None:
        self.symptom = scope.symptom.id if scope.symptom else None
        self.search, self.optimal = search, optimal
        posed = scope.posed
        self.is_chain = posed.kind == "chain"
        distances = _distances(search) if self.is_chain else {}
        tests, shares = pretests(scope, search), {id: it / posed.total_weight for id, it in posed.weights.items()}
        self.faults = tuple(
            FaultTiming(id, shares[id], end.elapsed, end.readings, last, distances.get(id), *tests[id])
            for id, last, end in search.ends()
        )
        self.search_time = math.fsum(each.probability * (each.time_min + each.test_time_min) for each in self.faults)
        self.repair_time = math.fsum(fault.probability * repairs[fault.id] for fault in self.faults)
        self.rounds = math.fsum(search.reached)
        alike = defaultdict(list)
        for fault in self.faults:
            alike[fault.readings].append(fault)
        self._levels = [
            _Level(
                readings,
                math.fsum(fault.probability for fault in faults),
                sum(fault.distance or 0 for fault in faults),
                max(fault.distance or 0 for fault in faults),
            )
            for readings, faults in alike.items()
        ]

    def timing(self, share: float, confidence: float) -> ChartTiming:
        """P = Σ q_i·p^r_i. On a chain, a fault's deviation is its distance times (1 − p)·p^(r_i − 1)."""
        correct = math.fsum(level.probability * confidence**level.readings for level in self._levels)
        mean = largest = None
        if self.is_chain:
            one_wrong = {each: (1 - confidence) * confidence ** max(0, each.readings - 1) for each in self._levels}
            mean = math.fsum(level.distance_sum * chance for level, chance in one_wrong.items()) / len(self.faults)
            largest = max(level.distance_max * chance for level, chance in one_wrong.items())
        return ChartTiming(
            self.symptom, share, self.search_time, self.repair_time, correct, mean, largest, self.optimal
        )


class Charts:
    """Every size of crew on every chart. One specialist follows the isolation steps; more make rounds."""

    def __init__(
        self, job: RepairJob, scopes: Sequence[Scope], result: IsolationResult, repairs: Mapping[str, float]
    ) -> None:
        self._job = job
        self._shares = [chart.share for chart in result.charts]
        self._by_size: dict[int, list[_Timed]] = defaultdict(list)
        self.trial_time = 0.0
        for scope, chart in zip(scopes, result.charts, strict=True):
            alone = search_of(scope.posed, chart.steps)
            searches = [(alone, chart.optimal), *joint_searches(alone, job.specialists)]
            for size, (search, optimal) in enumerate(searches, 1):
                self._by_size[size].append(_Timed(scope, search, optimal, repairs))
            self.trial_time += chart.share * _trial_time(scope, repairs)

    def evaluate(self, job: RepairJob, choice: CrewChoice, detailed: bool = False) -> Option | InapplicableOption:
        """T = (mean search time + mean repair time)/P, each of the three weighted over the symptoms.

        A `job` whose mean times differ from the description's scales all the checks or all the repairs, which leaves
        the best charts the same. Several defects go by the paper's formulas.
        """
        if has_several_defects(job, choice):
            return evaluate(job, choice, detailed)
        timed = list(zip(self._shares, self._by_size[choice.size], strict=True))
        charts = tuple(each.timing(share, job.check_confidence) for share, each in timed)
        correct = math.fsum(chart.share * chart.correct_diagnosis for chart in charts)
        if correct < LEAST_CORRECT_DIAGNOSIS:
            return InapplicableOption(choice.kind, choice.size, "no_diagnosis")
        search = math.fsum(chart.share * chart.search_time_min for chart in charts)
        repair = math.fsum(chart.share * chart.repair_time_min for chart in charts)
        search *= job.check_time / self._job.check_time if self._job.check_time else 1
        repair *= job.repair_time / self._job.repair_time if self._job.repair_time else 1
        rounds = math.fsum(share * each.rounds for share, each in timed)
        return Option(
            **priced(
                job,
                choice,
                (search + repair) / correct,
                max((chart.deviation for chart in charts if chart.deviation is not None), default=None),
                max((chart.deviation_max for chart in charts if chart.deviation_max is not None), default=None),
            ),
            checks=rounds,
            elapsed_checks=rounds,
            correct_diagnosis=correct,
            search_time_min=search,
            repair_time_min=repair,
            charts=charts,
        )

    def followed(self, size: int) -> tuple[CrewChart, ...]:
        """What a crew of this size does. One specialist has no rounds: the steps are those of the isolation section."""
        return tuple(
            CrewChart(each.symptom, each.optimal, tuple(rounds_of(each.search)) if size > 1 else (), each.faults)
            for each in self._by_size[size]
        )


def rounds_of(search: IsolationSearch) -> Iterator[ChartRound]:
    posed = search.posed
    for number, node in enumerate(search.nodes, 1):
        branches = (
            RoundBranch(tuple(posed.checks[check] for check in branch.failed), outcome_of(posed, branch))
            for branch in node.branches
        )
        yield ChartRound(number, tuple(posed.checks[check] for check in node.checks), node.time, tuple(branches))


def _trial_time(scope: Scope, repairs: Mapping[str, float]) -> float:
    """The mean time lost on the wrong members of a group, which are tested, or else replaced, in turn."""
    posed, lost = scope.posed, 0.0

    def tried(fault: str) -> float:
        return sum(time for time, _ in scope.tests[fault].times) if fault in scope.tests else repairs[fault]

    for group in posed.groups:
        before = accumulate(map(tried, group[:-1]), initial=0.0)
        lost += sum(posed.weights[fault] * time for fault, time in zip(group, before, strict=True))
    return lost / posed.total_weight


def _distances(search: IsolationSearch) -> dict[str, int]:
    """For each fault of a chain, the sum over its path of how far the nearest group of each neighbouring branch is."""
    groups = search.posed.groups
    distances = [0] * len(groups)
    for node in search.nodes:
        # The groups stand in signal order, so a set's lowest bit is its first unit.
        sets = sorted((branch.suspects for branch in node.branches if branch.suspects), key=lambda each: each & -each)
        members = [search.posed.table.members(each).tolist() for each in sets]
        for place, own in enumerate(members):
            nearest = [
                *(members[place - 1][-1:] if place else ()),
                *(each[0] for each in members[place + 1 : place + 2]),
            ]
            for group in own:
                distances[group] += sum(abs(group - other) for other in nearest)
    return {fault: distance for group, distance in zip(groups, distances, strict=True) for fault in group}

"""The faults and checks of each chart: the section's own, or the parts and checks of the equipment's tree."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from reportgen.description.equipment import Clocks, EquipmentTree, TreePart
from reportgen.description.models import Description, Isolation, Symptom, TaskStep
from reportgen.description.models.steps import State
from reportgen.language import Text
from reportgen.methods.isolation.problem import Kind, Posed, Probe, pose
from reportgen.methods.rates import TreeResult
from reportgen.problems import FieldPath

# Minutes, each with the field that gives them.
Times = tuple[tuple[float, FieldPath], ...]
# More of a task card's steps than these are no quick test of one part.
_MOST_STEPS_IN_A_TEST = 2


@dataclass(frozen=True)
class Measurement:
    """What a check is to the technician. `of` says whose name it bears; `time_path` leads to its time."""

    of: Literal["check", "fault", "part", "subsystem"]
    name: Text
    time: float
    time_path: FieldPath
    steps: tuple[TaskStep, ...]
    # The id of the fault, part or subsystem that it checks.
    subject: str = ""
    at_output: bool = False
    state: State | None = None
    people: int = 1

    def reads(self, fault: str) -> bool:
        """Whether its failure shows that this very item is faulty, and is no inference from the others."""
        return (self.of != "check" and self.subject == fault) or any(step.part == fault for step in self.steps)


@dataclass(frozen=True)
class OwnTest:
    """What shows whether one part works. `places` are its steps among its subsystem's, unless it has a `test`."""

    places: tuple[int, ...]
    times: Times


@dataclass(frozen=True)
class Scope:
    """One chart. It has no `symptom` when the description lists none."""

    symptom: Symptom | None
    posed: Posed
    measurements: dict[str, Measurement]
    # Of the faults that have one.
    tests: dict[str, OwnTest]
    # Of the symptom's own steps.
    first_times: Times

    def test_times(self, fault: str, is_tested: bool) -> Times:
        """What a search takes beyond the chart's steps."""
        return (*self.first_times, *(self.tests[fault].times if is_tested else ()))


def isolation_of(description: Description) -> Isolation:
    if description.isolation is None:
        raise ValueError("the description has no isolation section")
    return description.isolation


class Catalogue:
    """`faults` are the section's own, or else the parts: a part weighs its rate times its count.

    `call_outs` are the weights in place of those, of the parts whose call-outs the plan changes.
    """

    def __init__(
        self, description: Description, rates: TreeResult | None, call_outs: Mapping[str, float] | None = None
    ) -> None:
        self.isolation = isolation_of(description)
        self.tree = EquipmentTree(description)
        self.of_parts = not self.tree.faults.is_own
        if self.of_parts:
            self.weights = {id: part.rate_per_h or 0.0 for id, part in rates.parts.items()} if rates else {}
            self.weights |= call_outs or {}
        else:
            clocks = Clocks.of(description)
            self.weights = {id: _weight(fault, clocks) for id, fault in self.tree.faults.parts.items()}
        self.faults = {id: self.tree.faults.parts[id] for id in self.weights}
        self.paths = {id: fault.path for id, fault in self.faults.items()}
        self._places = {id: place for place, id in enumerate(self.faults)}

    def scopes(self) -> list[Scope]:
        return [self._scope(index, symptom) for index, symptom in enumerate(self.isolation.symptoms or [None])]

    def terms_of(self, id: str) -> tuple[State | None, int]:
        """The state and the people for a part's test: those of its subsystem's check."""
        subsystem = self.tree.subsystems.get(self.faults[id].subsystem)
        if subsystem is None:
            return None, 1
        # A test that is no part of that check may need another state, but isolation is never dropped.
        is_in_check = id == subsystem.id or not subsystem.steps or any(step.part == id for step in subsystem.steps)
        return subsystem.state if is_in_check or subsystem.state == "isolated" else None, subsystem.people

    def test_of(self, id: str) -> OwnTest | None:
        """The part's `test`, or else the few steps of its subsystem's card that read it."""
        fault = self.faults[id]
        subsystem = self.tree.subsystems.get(fault.subsystem)
        card = subsystem.steps if subsystem and not fault.test else ()
        places = tuple(place for place, step in enumerate(card) if fault.kind == "whole" or step.part == id)
        if not fault.test and not 0 < len(places) <= _MOST_STEPS_IN_A_TEST:
            return None
        times = [(fault.check_time, (*fault.path, "check_time"))]
        if not fault.check_time:
            times = [(card[place].time, (*fault.path[:2], "steps", place, "time")) for place in places]
            times += [(fault.test.time, (*fault.path, "test", "time"))] if fault.test else []
        return OwnTest(places, _stated(times))

    def named(self, ids: Iterable[str]) -> list[str]:
        """The faults that these ids stand for, each once."""
        if self.of_parts:
            ids = (part.id for id in ids for part in self.tree.parts_named(id))
        return [id for id in dict.fromkeys(ids) if id in self.faults]

    def _scope(self, index: int, symptom: Symptom | None) -> Scope:
        faults = self.named(symptom.chain or symptom.faults) if symptom else list(self.faults)
        kind: Kind = "chain"
        if not (symptom and symptom.chain):
            faults.sort(key=self._places.__getitem__)
            kind = "table" if self.isolation.checks else "tree" if self.of_parts else "chain"
        if kind == "table":
            checks = list(self._listed_checks(faults))
        elif self.of_parts:
            checks = self._checks_of_tree(faults, in_chain=kind == "chain")
        else:
            checks = list(self._outputs(faults))
        weights = {id: self.weights[id] for id in faults}
        probes = [probe._replace(people=it.people, is_isolated=it.state == "isolated") for probe, it in checks]
        posed = pose(kind, weights, probes, len(self.isolation.symptoms) or 1)
        tests = {id: test for id in faults if (test := self.test_of(id))}
        steps = enumerate(symptom.steps if symptom else ())
        first = _stated((step.time, ("isolation", "symptoms", index, "steps", place, "time")) for place, step in steps)
        return Scope(symptom, posed, {probe.id: measurement for probe, measurement in checks}, tests, first)

    def _listed_checks(self, faults: Sequence[str]) -> Iterator[tuple[Probe, Measurement]]:
        suspected = set(faults)
        for index, check in enumerate(self.isolation.checks):
            detected = [id for id in self.named(check.detects) if id in suspected]
            path = ("isolation", "checks", index, "time")
            measurement = Measurement("check", check.name, check.time, path, (check.test,) if check.test else ())
            yield Probe(check.id, check.time, detected), measurement

    def _outputs(self, chain: Sequence[str]) -> Iterator[tuple[Probe, Measurement]]:
        for place, id in enumerate(chain[:-1], 1):
            measurement = self._own_check(id, at_output=True)
            yield Probe(id, measurement.time, chain[:place]), measurement

    def _own_check(self, id: str, at_output: bool) -> Measurement:
        fault = self.faults[id]
        path, steps = (*self.paths[id], "check_time"), (fault.test,) if fault.test else ()
        time = fault.check_time or 0.0
        return Measurement(
            "part" if self.of_parts else "fault", fault.name, time, path, steps, id, at_output, *self.terms_of(id)
        )

    def _checks_of_tree(self, faults: Sequence[str], in_chain: bool) -> list[tuple[Probe, Measurement]]:
        """Each subsystem's check, then those of its parts. In a chain they are at the outputs, in signal order."""
        tree, places = self.tree, {id: place for place, id in enumerate(faults)}
        members: dict[str, list[str]] = {}
        for id in faults:
            members.setdefault(tree.parts[id].subsystem, []).append(id)
        awaited = tree.with_prerequisites(first for id in members for first in tree.subsystems[id].after)
        outside = sorted(awaited - members.keys(), key=tree.paths.__getitem__)
        checks = []
        for id in [*members, *outside]:
            subsystem, own = tree.subsystems[id], members.get(id, [])
            checked = [part for part in own if tree.parts[part].kind == "listed" and tree.parts[part].check_time]
            # A chain that holds the whole subsystem has the subsystem's check at the output of its last part.
            closes = in_chain and len(own) == len(self.named([id])) and bool(own)
            is_wanted = not in_chain or (closes and own[-1] not in (*checked, faults[-1]))
            if subsystem.check_time and (is_wanted or id in awaited):
                detected = faults[: places[own[-1]] + 1] if closes else own
                path = (*tree.paths[id], "check_time")
                time, steps = subsystem.check_time, subsystem.steps
                measurement = Measurement(
                    "subsystem", subsystem.name, time, path, steps, id, closes, subsystem.state, subsystem.people
                )
                checks.append((Probe(id, measurement.time, detected, subsystem.after), measurement))
            for part in checked:
                if not in_chain or part != faults[-1]:
                    measurement = self._own_check(part, at_output=in_chain)
                    detected = faults[: places[part] + 1] if in_chain else [part]
                    # A subsystem's sole part may share its id.
                    name = f"{part}.part" if part == id and subsystem.check_time else part
                    within = id if subsystem.check_time else None
                    checks.append((Probe(name, measurement.time, detected, subsystem.after, within), measurement))
        return sorted(checks, key=lambda check: len(check[0].detects)) if in_chain else checks


def _stated(times: Iterable[tuple[float | None, FieldPath]]) -> Times:
    return tuple((time, path) for time, path in times if time)


def _weight(fault: TreePart, clocks: Clocks) -> float:
    if fault.failure_rate is not None:
        return clocks.operating_rate((*fault.path, "failure_rate"), fault.failure_rate)
    return 1.0 if fault.weight is None else fault.weight

"""The fault procedures, from the charts and the crew's rounds."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Literal, TypeVar

from reportgen.description.models import SafetyNote
from reportgen.methods.crew.chart_results import ChartRound, CrewChart, RoundBranch
from reportgen.methods.crew.procedure import chain_units
from reportgen.methods.isolation.catalogue import Catalogue, Measurement, Scope
from reportgen.methods.isolation.results import ChartResult
from reportgen.methods.results import Inputs
from reportgen.plan.completion import StepMaker
from reportgen.plan.faults import (
    Ending,
    FailedCheck,
    FailedReading,
    FaultBranch,
    FaultCheck,
    FaultProcedure,
    FaultStep,
    Remedy,
    Troubleshooting,
)
from reportgen.plan.steps import WorkStep

Item = TypeVar("Item")


def troubleshooting(inputs: Inputs) -> Troubleshooting:
    result, crew = inputs.isolation, inputs.crew
    assert result
    catalogue = Catalogue(inputs.description, inputs.tree, inputs.call_outs)
    maker = _ProcedureMaker(catalogue, StepMaker(catalogue.tree))
    timed: Sequence[CrewChart | None] = (crew.charts if crew else ()) or [None] * len(result.charts)
    procedures = tuple(map(maker.procedure, catalogue.scopes(), result.charts, timed))
    by_elements: Literal["instead", "beside"] | None = None
    if crew and crew.procedure and not crew.follows_chain:
        by_elements = "instead" if chain_units(inputs.description) else "beside"
    several = bool(crew and crew.charts and crew.defects > 1)
    return Troubleshooting(procedures, maker.remedies, by_elements, several)


class _ProcedureMaker:
    def __init__(self, catalogue: Catalogue, steps: StepMaker) -> None:
        self._catalogue, self._steps = catalogue, steps
        self._cards = {id: steps.of_steps(("step", id), each.steps) for id, each in catalogue.tree.subsystems.items()}
        self.remedies = {id: self._remedy(id) for id in catalogue.faults}

    def _remedy(self, id: str) -> Remedy:
        fault = self._catalogue.faults[id]
        action = fault.remedy or (fault.test.on_deviation if fault.test else None)
        test = self._steps.of_steps(("fault", id), [fault.test] if fault.test else [])
        safety = fault.test.safety if fault.test else ()
        remedy = Remedy(
            "repair",
            fault.name,
            fault.subsystem or None,
            action,
            fault.part_number,
            1,
            1,
            test,
            bool(fault.check_time),
            safety,
            fault.repair_people,
        )
        if not fault.subsystem:
            return remedy
        subsystem = self._catalogue.tree.subsystems[fault.subsystem]
        own = [step for step in subsystem.steps if fault.kind == "whole" or step.part == id]
        if fault.test:
            test = (self._steps.of_test(("fault",), fault),)
        elif found := self._catalogue.test_of(id):
            test = tuple(self._cards[subsystem.id][place] for place in found.places)
        if fault.kind != "whole":
            remedy = replace(remedy, kind="replace" if fault.kind == "listed" else "other_parts")
        elif any(step.on_deviation for step in subsystem.steps):
            remedy = replace(remedy, kind="by_card")
        safety = _once([*subsystem.safety, *(note for step in own for note in step.safety), *safety])
        state, _ = self._catalogue.terms_of(id)
        return replace(remedy, state=state, count=fault.count, needed=fault.needed, test=test, safety=safety)

    def procedure(self, scope: Scope, chart: ChartResult, crew: CrewChart | None) -> FaultProcedure:
        checks = {id: self._check(id, measurement) for id, measurement in scope.measurements.items()}
        faults = {fault.id: fault.probability for fault in chart.faults}
        id, name = (scope.symptom.id, scope.symptom.name) if scope.symptom else (None, None)
        found = FaultProcedure(id, name, faults, chart.ambiguous, checks, (), ())
        alone = (
            ChartRound(
                it.number, (it.check,), it.time_min, (RoundBranch((it.check,), it.failed), RoundBranch((), it.passed))
            )
            for it in chart.steps
        )
        steps, rounds = (tuple(self._walk(scope, found, each)) for each in (alone, crew.rounds if crew else ()))
        first = self._steps.of_steps(("symptom", id or ""), scope.symptom.steps if scope.symptom else ())
        return self._with_needs(replace(found, steps=steps, rounds=rounds, first_steps=first))

    def _with_needs(self, procedure: FaultProcedure) -> FaultProcedure:
        subsystems = self._catalogue.tree.subsystems
        rounds = [[procedure.checks[id] for id in step.checks] for step in procedure.rounds or procedure.steps]
        tests = (step for id in procedure.faults for step in self.remedies[id].test)
        instruments = Counter(_once(filter(None, (step.instrument for step in (*procedure.first_steps, *tests)))))
        for checks in rounds:
            # Checks that are made at once cannot share an instrument.
            instruments |= Counter(id for check in checks for id in self._instruments(check))
        opened = [check.subject for checks in rounds for check in checks if check.of == "subsystem"]
        opened += filter(None, (self.remedies[fault].subsystem for fault in procedure.faults))
        tools = _once(tool for id in opened for tool in subsystems[id].tools)
        return replace(procedure, instruments=dict(instruments), tools=tools)

    def _instruments(self, check: FaultCheck) -> tuple[str, ...]:
        own = self._catalogue.tree.subsystems[check.subject].instruments if check.of == "subsystem" else ()
        return _once([*own, *filter(None, (step.instrument for step in check.steps))])

    def _check(self, id: str, measurement: Measurement) -> FaultCheck:
        tree, of, subject = self._catalogue.tree, measurement.of, measurement.subject
        safety: tuple[SafetyNote, ...] = ()
        if of == "subsystem":
            steps, safety = self._cards[subject], tree.subsystems[subject].safety
        elif of == "part":
            steps, safety = self.remedies[subject].test if measurement.steps else (), self.remedies[subject].safety
        else:
            steps = self._steps.of_steps(("check", id), measurement.steps)
        safety = _once([*safety, *(note for step in steps for note in step.safety)])
        units = tree.parts[subject].count if of == "part" else 1
        return FaultCheck(
            of,
            subject,
            measurement.name,
            measurement.at_output,
            units,
            steps,
            safety,
            measurement.state,
            measurement.people,
        )

    def _walk(self, scope: Scope, procedure: FaultProcedure, rounds: Iterable[ChartRound]) -> Iterator[FaultStep]:
        """A step stands before those that it leads to, so the last failure on the way to it is known."""
        last_failed: dict[int, FailedCheck | None] = {1: None}
        for step in rounds:
            branches = []
            for branch in step.branches:
                failed, outcome = last_failed[step.number], branch.outcome
                if branch.failed:
                    failed = FailedCheck(branch.failed[-1], step.number, step.checks.index(branch.failed[-1]) + 1)
                if outcome.step is not None:
                    last_failed[outcome.step] = failed
                ending = None if outcome.step else self._ending(scope, procedure, outcome.faults, failed)
                branches.append(FaultBranch(branch.failed, outcome.step, ending))
            yield FaultStep(step.number, step.checks, step.time_min, tuple(branches))

    def _ending(
        self, scope: Scope, procedure: FaultProcedure, faults: tuple[str, ...], failed: FailedCheck | None
    ) -> Ending:
        if failed is None:
            return Ending(faults, None)
        check = procedure.checks[failed.check]
        fault = faults[0] if len(faults) == 1 else None
        read = [step.part.id if step.part else None for step in check.steps]
        is_measured = fault is not None and scope.measurements[failed.check].reads(fault)
        if check.of != "subsystem":
            return Ending(faults, failed, is_measured)
        # A part that a reading names has its remedy under that reading.
        others = (id for id in self._catalogue.named([check.subject]) if id not in procedure.faults and id not in read)
        ending = Ending(faults, failed, is_measured, tuple(others))
        readings = tuple(_readings(procedure, check.steps, faults))
        if not any(each.has_remedy for each in readings):
            return ending
        of_fault = [each.has_remedy and read[each.number - 1] == fault for each in readings]
        is_settled = not faults or (fault is not None and (any(of_fault) or not all(it.has_remedy for it in readings)))
        return replace(
            ending, readings=readings, is_certain=fault == check.subject or all(of_fault), is_settled=is_settled
        )


def _readings(procedure: FaultProcedure, steps: Sequence[WorkStep], faults: Sequence[str]) -> Iterator[FailedReading]:
    for number, step in enumerate(steps, 1):
        if step.part and step.part.id in procedure.faults and step.part.id not in faults:
            # Another check has cleared this part.
            yield FailedReading(number, False)
        elif step.remedy or step.part or step.has_requirement:
            yield FailedReading(number, bool(step.remedy or step.part))


def _once(items: Iterable[Item]) -> tuple[Item, ...]:
    return tuple(dict.fromkeys(items))

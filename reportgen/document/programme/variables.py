"""The programme's quantities as variables, each traced to the description or to an earlier cell."""

import math
from collections.abc import Iterable, Sequence
from typing import Literal

from reportgen.description.equipment.clocks import HOURS_A_YEAR
from reportgen.description.models import TaskStep
from reportgen.document.blocks import key_of
from reportgen.document.expressions import (
    MOST_TERMS_SHOWN,
    Const,
    Expr,
    Input,
    NumericalValue,
    StepRef,
    Var,
    evaluate,
    total,
)
from reportgen.document.work import Work
from reportgen.document.work.interval_formula import interval_formula
from reportgen.language import Msg, Phrase
from reportgen.methods.cycles import Cycle
from reportgen.methods.programme import Operation, Programme
from reportgen.problems import FieldPath


def meaning(name: str) -> Phrase:
    return Msg(f"programme_legend.{name}")


def summed(symbol: str, name: str, terms: Iterable[Expr]) -> Var:
    """A sum that prints as one number."""
    terms = tuple(terms)
    value = math.fsum(evaluate(term, float) for term in terms)
    return Var(symbol, value, meaning(name), total(Const(0), terms) if terms else Const(0))


def series(general: Expr, terms: Sequence[Expr], symbol: str, name: str) -> Expr:
    """A sum term by term, or as one number when there are too many."""
    return total(general, terms) if 0 < len(terms) <= MOST_TERMS_SHOWN else summed(symbol, name, terms)


class Variables:
    def __init__(self, work: Work, programme: Programme) -> None:
        self._work, self._programme = work, programme
        description = work.description
        self._paths: dict[tuple[str, str], FieldPath] = {
            (name, each.id): (name, index)
            for name in ("services", "tasks", "materials", "subsystems")
            for index, each in enumerate(getattr(description, name))
        }

    def path(self, among: str, id: str) -> FieldPath:
        return self._paths[among, id]

    def interval_formula(self, among: Literal["services", "tasks"], id: str) -> Expr | None:
        return interval_formula(self._work.description, among, int(self.path(among, id)[1]))

    def times_due(self, cycle: Cycle, interval: Var | None) -> Expr:
        """V = 8760/T; or, where the gaps are not all T, the times in a cycle of the calendar over its length."""
        if interval is not None and cycle == Cycle.regular(interval.value):
            return HOURS_A_YEAR / interval
        times = Var("n_c", len(cycle.times_h), meaning("cycle_times"), NumericalValue("numerically"))
        return HOURS_A_YEAR * times / Var("T_Σ", cycle.length_h, meaning("cycle_length"), NumericalValue("numerically"))

    def events(self, among: str, id: str, per_year: float) -> Var:
        return Var("V_e", per_year, meaning("events"), Input((*self.path(among, id), "per_year")))

    def is_counted(self, service: str) -> bool:
        """It has a row in the table of intervals."""
        stated = self._work.services[service]
        recurs = self._programme.services[service].interval_h or (stated.months and not stated.limits)
        return bool(recurs or stated.per_year)

    def of_service(self, symbol: str, name: str, id: str, legend: str | None = None) -> Var:
        """A cell of the services' tables."""
        fields = {"interval": "interval_h", "due": "due_per_year", "done": "per_year", "time": "time_min"}
        value = getattr(self._programme.services[id], fields.get(name, "labour_h"))
        return Var(symbol, value, meaning(legend or name), StepRef(key_of(f"programme-{name}", id)))

    def asked(self, operation: Operation) -> Var:
        source: Expr | NumericalValue = NumericalValue("search")
        if operation.kind == "task":
            source = self.interval_formula("tasks", operation.id) or source
        return Var("T_a", operation.asked_h or 0, meaning("asked"), source)

    def per_year(self, operation: Operation, symbol: str = "V_j") -> Var:
        if operation.service and operation.is_routine:
            id = operation.service
            is_due = math.isclose(operation.per_year, self._programme.services[id].due_per_year)
            if is_due and self.is_counted(id) and not self._work.services[id].when:
                return self.of_service(symbol, "due", id, "times")
            at = (each for each in self._programme.done_at(id) if operation in self._programme.work_at(each))
            terms: list[Expr] = [self.of_service("N", "done", each) for each in filter(self.is_counted, at)]
            if operation.skipped_per_year:
                terms.append(Var("V_x", -operation.skipped_per_year, source=NumericalValue("numerically")))
            return summed(symbol, "times", terms)
        if not operation.per_year:
            return Var(symbol, 0, meaning("times"), Const(0))
        key = key_of("programme-times", operation.kind, operation.id)
        return Var(symbol, operation.per_year, meaning("times"), StepRef(key))

    def time(self, operation: Operation) -> Var:
        return Var("t_j", operation.time_min or 0, meaning("operation_time"), self._time_source(operation))

    def _time_source(self, operation: Operation) -> Input | Expr:
        if not operation.time_min:
            return Const(0)
        if operation.kind in ("check", "task"):
            is_task = operation.kind == "task"
            path = self.path("tasks" if is_task else "subsystems", operation.id)
            owner = self._work.tasks[operation.id] if is_task else self._work.tree.subsystems[operation.id]
            field = "time" if is_task else "check_time"
            if getattr(owner, field) is not None:
                return Input((*path, field))
            return total(Const(0), _step_times((*path, "steps"), owner.steps))
        part = self._work.tree.parts[operation.id]
        unit = Var("t", part.repair_time or 0, source=Input(part.repair_time_path))
        return unit * round(operation.time_min / unit.value)

    def people(self, operation: Operation) -> Var:
        source: Input | Expr = Const(operation.people)
        if operation.kind in ("task", "check"):
            source = Input((*self.path("tasks" if operation.kind == "task" else "subsystems", operation.id), "people"))
        return Var("n_j", operation.people, meaning("people"), source)

    def steps_time(self, id: str) -> Var:
        terms = []
        for stage in (stage for stage in self._programme.services[id].stages if not stage.only_for):
            steps = getattr(self._work.services[stage.of], stage.field)[: stage.stop]
            terms += _step_times((*self.path("services", stage.of), stage.field), steps, stage.start)
        return summed("t_p", "steps_time", terms)


def _step_times(path: FieldPath, steps: Sequence[TaskStep], start: int = 0) -> list[Expr]:
    timed = ((index, step.time) for index, step in enumerate(steps) if step.time and index >= start)
    return [Var("t", time, source=Input((*path, index, "time"))) for index, time in timed]

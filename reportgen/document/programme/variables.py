"""The programme's quantities as variables, each traced to the description or to an earlier cell."""

import math
from collections.abc import Iterable, Sequence

from reportgen.description.models import Service, Task, TaskStep
from reportgen.document.blocks import key_of
from reportgen.document.expressions import (
    MOST_TERMS_SHOWN,
    Const,
    Expr,
    Input,
    NumericalValue,
    StepRef,
    Var,
    apply,
    evaluate,
    total,
)
from reportgen.document.work import Work
from reportgen.language import Msg, Phrase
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

    def interval_formula(self, among: str, work: Service | Task) -> Expr:
        """T = min(T_c, T_o/u)."""
        path, usage = self.path(among, work.id), self._work.description.equipment.usage
        ways: list[Expr] = []
        if work.every is not None:
            ways.append(Var("T_c", work.every, meaning("every"), Input((*path, "every"))))
        if work.every_operating is not None:
            hours = Var("T_o", work.every_operating, meaning("every_operating"), Input((*path, "every_operating")))
            ways.append(hours / Var("u", usage, meaning("usage"), Input(("equipment", "usage"))) if usage else hours)
        return apply("min", *ways) if len(ways) > 1 else ways[0]

    def of_service(self, symbol: str, name: str, id: str, legend: str | None = None) -> Var:
        """A cell of the services' tables."""
        fields = {"interval": "interval_h", "due": "due_per_year", "done": "per_year", "time": "time_min"}
        value = getattr(self._programme.services[id], fields.get(name, "labour_h"))
        return Var(symbol, value, meaning(legend or name), StepRef(key_of(f"programme-{name}", id)))

    def asked(self, operation: Operation) -> Var:
        source: Expr | NumericalValue = NumericalValue("search")
        if operation.kind == "task":
            source = self.interval_formula("tasks", self._work.tasks[operation.id])
        return Var("T_a", operation.asked_h or 0, meaning("asked"), source)

    def per_year(self, operation: Operation, symbol: str = "V_j") -> Var:
        if operation.is_routine:
            return self.of_service(symbol, "due", operation.service or "", "times")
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
        is_task = operation.kind == "task"
        source = Input((*self.path("tasks", operation.id), "people")) if is_task else Const(1)
        return Var("n_j", operation.people, meaning("people"), source)

    def steps_time(self, id: str) -> Var:
        result, terms = self._programme.services[id], []
        for field, owner in (("preparation", result.preparation_of), ("close_up", result.close_up_of)):
            terms += _step_times((*self.path("services", owner), field), getattr(self._work.services[owner], field))
        return summed("t_p", "steps_time", terms)


def _step_times(path: FieldPath, steps: Sequence[TaskStep]) -> list[Expr]:
    return [Var("t", step.time, source=Input((*path, index, "time"))) for index, step in enumerate(steps) if step.time]

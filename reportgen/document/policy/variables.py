"""The variables of the policy's formulas, each with the place that its value comes from."""

from reportgen.description.equipment import Clocks
from reportgen.description.models import Element
from reportgen.document.blocks import Step
from reportgen.document.expressions import Const, Expr, Input, NumericalValue, StepRef, Var
from reportgen.document.policy.view import PolicyView
from reportgen.document.work.interval_formula import interval_formula
from reportgen.language import Msg, Num, Phrase
from reportgen.problems import FieldPath

SIMULATED = NumericalValue("simulation")


def var(symbol: str, value: float | None, meaning: str, source: Input | StepRef | NumericalValue | Expr) -> Var:
    return Var(symbol, value or 0, Msg(f"policy_legend.{meaning}"), source)


def symbol_only(symbol: str, meaning: str) -> Var:
    """For a formula that is printed without numbers."""
    return Var(symbol, 0, Msg(f"policy_legend.{meaning}"))


def step(name: str, symbol: str, formula: Expr, result: Num | None, /, **args: Phrase) -> Step:
    return Step(worked(name).key, Msg(f"policy_steps.lead_{name}", **args), symbol, formula, result)


def worked(name: str) -> StepRef:
    """The result of the `step` of this name."""
    return StepRef(f"policy-{name.replace('_', '-')}")


def typed(view: PolicyView, element: Element, *path: str) -> Input | Expr:
    """Where a value of the element was typed. A subsystem's own costs are all zero."""
    part = view.setup.parts[element.id]
    return Const(0) if part.kind in ("whole", "other") else Input((*part.path, *path))


def horizon(view: PolicyView) -> Var:
    return var(
        "T_e", view.policy.horizon, "horizon", _in_calendar_hours(view, ("policy", "horizon"), view.policy.horizon)
    )


def histories(view: PolicyView) -> Var:
    source = SIMULATED if view.policy.precision else Input(("policy", "iterations"))
    return var("N", view.ordered.histories, "histories", source)


def interval(view: PolicyView) -> Var:
    """Of the ordered inspections."""
    hours, occasion = view.ordered.interval_h or 0, view.ordered.occasion
    if view.result.search:
        return var("T_k", hours, "interval", NumericalValue("search"))
    if occasion is None:
        return var("T_k", hours, "interval", _in_calendar_hours(view, ("policy", "interval"), hours))
    description = view.results.description
    place = [service.id for service in description.services].index(occasion.service)
    source = interval_formula(description, "services", place) or NumericalValue("numerically")
    return var("T_k", hours, "interval", Var("", occasion.service_h, source=source) * occasion.every)


def _in_calendar_hours(view: PolicyView, path: FieldPath, hours: float) -> Input | Expr:
    return Input(path) if Clocks.of(view.results.description).is_calendar(path) else _from_operating(view, path, hours)


def _from_operating(view: PolicyView, path: FieldPath, calendar_h: float) -> Input | Expr:
    if view.usage == 1:
        return Input(path)
    usage = Var("", view.usage, source=Input(("equipment", "usage")))
    return Var("", calendar_h * view.usage, source=Input(path)) / usage

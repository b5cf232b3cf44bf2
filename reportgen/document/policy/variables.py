"""The variables of the policy's formulas, each with the place that its value comes from."""

from reportgen.document.blocks import Step
from reportgen.document.expressions import Expr, Found, Input, Var, Worked
from reportgen.language import Msg, Num, Phrase

SIMULATED = Found("simulation")


def var(symbol: str, value: float | None, meaning: str, source: Input | Worked | Found | Expr) -> Var:
    return Var(symbol, value or 0, Msg(f"policy_legend.{meaning}"), source)


def symbol_only(symbol: str, meaning: str) -> Var:
    """For a formula that is printed without numbers."""
    return Var(symbol, 0, Msg(f"policy_legend.{meaning}"))


def step(name: str, symbol: str, formula: Expr, result: Num | None, /, **args: Phrase) -> Step:
    return Step(worked(name).key, Msg(f"policy_steps.lead_{name}", **args), symbol, formula, result)


def worked(name: str) -> Worked:
    """The result of the `step` of this name."""
    return Worked(f"policy-{name.replace('_', '-')}")

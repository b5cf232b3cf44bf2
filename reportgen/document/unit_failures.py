"""The figures of one unit that the appendices on availability and on spares both start from."""

from reportgen.description.equipment import TreePart
from reportgen.description.equipment.clocks import HOURS_A_YEAR
from reportgen.document.expressions import Expr, NumericalValue
from reportgen.document.rates.formulas import RateFormulas
from reportgen.language import Msg, Num, Phrase
from reportgen.language.units import DAYS, YEARS
from reportgen.methods.results import Results
from reportgen.methods.unit_failures import Basis


def failures_source(rates: RateFormulas, part: TreePart, basis: Basis) -> Expr | NumericalValue:
    """Where a unit's failures per calendar hour come from."""
    if basis != "life":
        return NumericalValue("simulation")
    return rates.unit(part.id) * rates.usage if rates.result.usage < 1 else rates.unit(part.id)


def horizon(results: Results) -> Num:
    """The policy's, in calendar time."""
    assert results.policy is not None
    hours = results.policy.horizon_h
    return Num(hours / HOURS_A_YEAR, YEARS, 3) if hours >= HOURS_A_YEAR else Num(hours / 24, DAYS, 3)


def assumptions(results: Results, bases: set[Basis]) -> list[Phrase]:
    policy = results.description.policy
    said: list[Phrase] = [Msg("availability_steps.assume_calendar")] if results.description.equipment.usage else []
    if bases - {"life"}:
        said.append(Msg("availability_steps.assume_policy"))
    elif policy and policy.elements:
        said.append(Msg("availability_steps.assume_policy_apart"))
    else:
        said.append(Msg("availability_steps.assume_no_service"))
    if "bound" in bases:
        said.append(Msg("availability_steps.assume_bound"))
    return said

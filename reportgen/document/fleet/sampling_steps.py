"""The appendix's steps for the risks of the plan, the given sample and the upper bound."""

import sys
from collections.abc import Callable, Iterator

from reportgen.description.models import Fleet
from reportgen.document.blocks import Block, Paragraph, Step
from reportgen.document.expressions import (
    Apply,
    Const,
    Expr,
    Input,
    NumericalValue,
    Var,
    apply,
    evaluate,
    total,
)
from reportgen.language import Msg, Num
from reportgen.methods.fleet import FleetResult
from reportgen.methods.fleet.assessment import plan_to_use
from reportgen.methods.fleet.results import Acceptance
from reportgen.methods.fleet.sampling import exact_acceptance

# Past these, a term's factors leave the range of any calculator, and its formula stands in symbols alone.
_LARGEST_WORKED_SAMPLE = 1000
_SMALLEST_WORKED_TERM = 1e-6
_TERM = "fleet-term"

# The formula of the probability that a sample holds a given count of faulty units.
_Law = Callable[[Expr], Expr]


def typed(symbol: str, value: float, meaning: Msg, *field: str) -> Var:
    """A field under `fleet` in the description."""
    return Var(symbol, value, meaning, Input(("fleet", *field)))


def size_of(fleet: Fleet) -> Var:
    assert fleet.size is not None
    return typed("N", fleet.size, Msg("fleet_steps.size"), "size")


def sampling_steps(fleet: Fleet, result: FleetResult, is_study: bool) -> Iterator[Block]:
    """Every sum has the same kind of term, so only the first is worked."""
    is_first = True
    for block in (*_plan(fleet, result), *_given(fleet, result, is_study), *_bound(fleet, result)):
        is_term = isinstance(block, Step) and block.key == _TERM
        if is_first or not is_term:
            yield block
        is_first = is_first and not is_term


def _plan(fleet: Fleet, result: FleetResult) -> Iterator[Block]:
    risks, search, plan = fleet.plan, result.plan_search, plan_to_use(result)
    if not (risks and search and fleet.size):
        return
    if plan is None:
        yield Paragraph(Msg("fleet_steps.no_plan"))
        return
    source = NumericalValue("search") if plan == result.plan else Input(("fleet", "sample"))
    n = Var("n", plan.sample, Msg("fleet_steps.sample"), source)
    good = _faulty(fleet, search.good_units, risks.good_share, "plan", "good_share")
    bad = _faulty(fleet, search.bad_units, risks.bad_share, "plan", "bad_share")
    of_good, of_bad = (
        exact_acceptance(fleet.size, units, plan.sample, plan.accept) for units in (search.good_units, search.bad_units)
    )
    yield _exact_term(of_bad, _hypergeometric(fleet, n, bad))
    lead = Msg("fleet_steps.miss_lead", sample=plan.sample, accept=plan.accept)
    yield Step("fleet-miss", lead, "β", _sum(of_bad, _hypergeometric(fleet, n, bad)), Num(plan.miss_risk))
    lead = Msg("fleet_steps.alarm_lead", units=search.good_units)
    # One minus a sum cannot show a risk that is lost in the sum's last digits.
    shown = Num(plan.false_alarm_risk) if plan.false_alarm_risk > _SMALLEST_WORKED_TERM else None
    yield Step("fleet-false-alarm", lead, "α", 1 - _sum(of_good, _hypergeometric(fleet, n, good)), shown)


def _given(fleet: Fleet, result: FleetResult, is_study: bool) -> Iterator[Block]:
    if result.confidence is None or fleet.faulty_share is None:
        return
    exact, binomial = result.confidence.hypergeometric, result.confidence.binomial
    n = typed("n", exact.sample, Msg("fleet_steps.sample"), "sample")
    law = _hypergeometric(fleet, n, _faulty(fleet, exact.faulty_units, fleet.faulty_share, "faulty_share"))
    yield _exact_term(exact, law)
    lead = Msg("fleet_steps.given_lead", sample=exact.sample, accept=exact.accept, units=exact.faulty_units)
    yield Step("fleet-acceptance", lead, "P_a", _sum(exact, law), Num(exact.probability))
    if not is_study:
        return
    q = typed("q", fleet.faulty_share, Msg("fleet_steps.faulty_share"), "faulty_share")

    def approximate(count: Expr) -> Expr:
        return apply("binomial", n, count) * q**count * (1 - q) ** (n - count)

    m, term = _largest_term(binomial)
    formula = approximate(m)
    yield Step("fleet-binomial-term", Msg("fleet_steps.binomial_term_lead", m=round(m.value)), "b_m", formula, term)
    summed = _sum(binomial, approximate, "b", meaning=Msg("fleet_steps.binomial_term"))
    yield Step("fleet-binomial", Msg("fleet_steps.binomial_lead"), "P_b", summed, Num(binomial.probability))
    yield Paragraph(Msg("fleet_steps.binomial_range", share=Num(result.confidence.sampled_share, digits=3)))


def _bound(fleet: Fleet, result: FleetResult) -> Iterator[Block]:
    if (bound := result.upper_bound) is None:
        return
    source = Input(("fleet", "sample")) if fleet.sample else NumericalValue("search")
    n = Var("n", bound.sample, Msg("fleet_steps.sample"), source)
    most = Var("D", bound.faulty_units, Msg("fleet_steps.faulty"), NumericalValue("search"))
    law, risk = _hypergeometric(fleet, n, most), Num(1 - bound.confidence, digits=8)
    yield _exact_term(bound.at_bound, law)
    lead = Msg("fleet_steps.bound_lead", found=bound.found_faulty, units=bound.faulty_units, risk=risk)
    yield Step("fleet-bound", lead, "P(D)", _sum(bound.at_bound, law, last="x"), Num(bound.at_bound.probability))
    if beyond := bound.beyond:
        lead = Msg("fleet_steps.beyond_lead", units=beyond.faulty_units, risk=risk)
        summed = _sum(beyond, _hypergeometric(fleet, n, most + 1), last="x")
        yield Step("fleet-beyond", lead, "P(D + 1)", summed, Num(beyond.probability))


def _faulty(fleet: Fleet, units: int, share: float, *field: str) -> Var:
    rounded = apply("floor", Var("", share, source=Input(("fleet", *field))) * size_of(fleet) + 0.5)
    return Var("D", units, Msg("fleet_steps.faulty"), rounded)


def _hypergeometric(fleet: Fleet, n: Var, faulty: Expr) -> _Law:
    size = size_of(fleet)
    return lambda m: apply("binomial", faulty, m) * apply("binomial", size - faulty, n - m) / apply("binomial", size, n)


def _largest_term(acceptance: Acceptance) -> tuple[Var, Num | None]:
    """The count and the value of the term to work in full."""
    term = max(acceptance.terms)
    count = acceptance.first_term + acceptance.terms.index(term)
    workable = acceptance.sample <= _LARGEST_WORKED_SAMPLE and term > _SMALLEST_WORKED_TERM
    return Var("m", count, Msg("fleet_steps.count"), Const(count)), Num(term) if workable else None


def _exact_term(acceptance: Acceptance, law: _Law) -> Step:
    m, term = _largest_term(acceptance)
    lead = Msg("fleet_steps.term_lead_worked", m=round(m.value)) if term else Msg("fleet_steps.term_lead")
    return Step(_TERM, lead, "p_m", law(m), term)


def _fits_floats(formula: Expr) -> bool:
    """Whether every intermediate value of the formula is within the range of a float."""
    if not isinstance(formula, Apply):
        return True
    return all(map(_fits_floats, formula.operands)) and abs(evaluate(formula, float)) <= sys.float_info.max


def _sum(acceptance: Acceptance, law: _Law, letter: str = "p", last: str = "c", meaning: Msg | None = None) -> Expr:
    def term(count: int, value: float) -> Var:
        # A spreadsheet has no binomial coefficient for an impossible count, nor for one past the range of a float.
        formula = law(Const(count))
        in_range = value > 0 and acceptance.sample <= _LARGEST_WORKED_SAMPLE and _fits_floats(formula)
        return Var("", value, source=formula if in_range else NumericalValue("numerically"))

    general = Var(f"{letter}_m", acceptance.terms[-1], meaning or Msg("fleet_steps.term"))
    terms = [term(count, value) for count, value in enumerate(acceptance.terms, acceptance.first_term)]
    shown = total(general, terms, f"m={acceptance.first_term}", last)
    if not acceptance.first_term:
        return shown
    return Var("S", acceptance.earlier_terms, Msg("fleet_steps.earlier_terms"), NumericalValue("numerically")) + shown

"""The appendix's steps for the given sample, the smallest plan and the upper bound."""

import sys
from collections.abc import Callable, Iterator

from reportgen.description.models import Fleet
from reportgen.document.blocks import Block, Paragraph, Row, Step, Table
from reportgen.document.expressions import (
    Apply,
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
from reportgen.document.fleet.risks import PLAN_COLUMNS, plan_cells
from reportgen.language import Msg, Num, Phrase, Ref, given
from reportgen.language.units import PIECES
from reportgen.methods.fleet import FleetResult
from reportgen.methods.fleet.results import Acceptance

# Past these, a term's factors leave the range of any calculator, and its formula stands in symbols alone.
_LARGEST_WORKED_SAMPLE = 1000
_SMALLEST_WORKED_TERM = 1e-6

# The formula of the probability that a sample holds a given count of faulty units.
_Law = Callable[[Expr], Expr]


def typed(symbol: str, value: float, meaning: Msg, *field: str) -> Var:
    """A field under `fleet` in the description."""
    return Var(symbol, value, meaning, Input(("fleet", *field)))


def size_of(fleet: Fleet) -> Var:
    assert fleet.size is not None
    return typed("N", fleet.size, Msg("fleet_steps.size"), "size")


def confidence_steps(fleet: Fleet, result: FleetResult) -> Iterator[Block]:
    if result.confidence is None or fleet.faulty_share is None:
        return
    exact, binomial = result.confidence.hypergeometric, result.confidence.binomial
    q = typed("q", fleet.faulty_share, Msg("fleet_steps.faulty_share"), "faulty_share")
    yield _units("fleet-faulty", Msg("fleet_steps.faulty_lead"), "D", q, fleet, exact.faulty_units)
    n = typed("n", exact.sample, Msg("fleet_steps.sample"), "sample")
    law = _hypergeometric(fleet, n, Var("D", exact.faulty_units, Msg("fleet_steps.faulty"), StepRef("fleet-faulty")))
    yield _exact_term("fleet-term", exact, law)
    yield Step(
        "fleet-acceptance",
        Msg("fleet_steps.acceptance_lead", accept=exact.accept),
        "P_a",
        _sum(exact, law),
        Num(exact.probability),
    )

    def approximate(count: Expr) -> Expr:
        return apply("binomial", n, count) * q**count * (1 - q) ** (n - count)

    m, term = _largest_term(binomial)
    formula = approximate(m)
    yield Step("fleet-binomial-term", Msg("fleet_steps.binomial_term_lead", m=round(m.value)), "b_m", formula, term)
    summed = _sum(binomial, approximate, "b", meaning=Msg("fleet_steps.binomial_term"))
    yield Step("fleet-binomial", Msg("fleet_steps.binomial_lead"), "P_b", summed, Num(binomial.probability))
    yield Paragraph(Msg("fleet_steps.binomial_range", share=Num(result.confidence.sampled_share, digits=3)))


def plan_steps(fleet: Fleet, result: FleetResult) -> Iterator[Block]:
    risks, search, plan = fleet.plan, result.plan_search, result.plan
    if not (risks and search):
        return
    good = typed("q_0", risks.good_share, Msg("fleet_steps.good_share"), "plan", "good_share")
    bad = typed("q_1", risks.bad_share, Msg("fleet_steps.bad_share"), "plan", "bad_share")
    yield _units("fleet-good-units", Msg("fleet_steps.good_lead"), "D_0", good, fleet, search.good_units)
    yield _units("fleet-bad-units", Msg("fleet_steps.bad_lead"), "D_1", bad, fleet, search.bad_units)
    if not (plan and search.good_fleet and search.bad_fleet):
        yield Paragraph(Msg("fleet_steps.no_plan"))
        return
    limits = {"alpha": given(risks.false_alarm_risk), "beta": given(risks.miss_risk)}
    yield Paragraph(Msg("fleet_steps.search", table=Ref("fleet-candidates"), **limits))
    rows = [Row(plan_cells(one), "chosen" if one == plan else "") for one in search.candidates]
    yield Table("fleet-candidates", Msg("fleet_steps.candidates_caption"), PLAN_COLUMNS, rows)
    n = Var("n", plan.sample, Msg("fleet_steps.sample"), NumericalValue("search"))
    good_law = _hypergeometric(fleet, n, Var("D_0", search.good_units, source=StepRef("fleet-good-units")))
    bad_units = Var("D_1", search.bad_units, Msg("fleet_steps.bad_units"), StepRef("fleet-bad-units"))
    bad_law = _hypergeometric(fleet, n, bad_units)
    yield _exact_term("fleet-plan-term", search.bad_fleet, bad_law)
    lead = Msg("fleet_steps.miss_lead", sample=plan.sample, accept=plan.accept)
    yield Step("fleet-miss", lead, "β", _sum(search.bad_fleet, bad_law), Num(plan.miss_risk))
    lead = Msg("fleet_steps.false_alarm_lead")
    # One minus a sum cannot show a risk that is lost in the sum's last digits.
    shown = Num(plan.false_alarm_risk) if plan.false_alarm_risk > _SMALLEST_WORKED_TERM else None
    yield Step("fleet-false-alarm", lead, "α", 1 - _sum(search.good_fleet, good_law), shown)


def bound_steps(fleet: Fleet, result: FleetResult) -> Iterator[Block]:
    bound = result.upper_bound
    if bound is None:
        return
    risk = Num(1 - bound.confidence, digits=8)
    yield Paragraph(Msg("fleet_steps.bound_rule", found=bound.found_faulty, sample=bound.sample, risk=risk))
    n = Var(
        "n",
        bound.sample,
        Msg("fleet_steps.sample"),
        Input(("fleet", "sample")) if fleet.sample else NumericalValue("search"),
    )
    most = Var("D_U", bound.faulty_units, Msg("fleet_steps.bound_units"), NumericalValue("search"))
    law = _hypergeometric(fleet, n, most)
    yield _exact_term("fleet-bound-term", bound.at_bound, law)
    lead = Msg("fleet_steps.at_bound_lead", units=bound.faulty_units, risk=risk)
    yield Step("fleet-bound", lead, "P(D_U)", _sum(bound.at_bound, law, last="x"), Num(bound.at_bound.probability))
    if beyond := bound.beyond:
        lead = Msg("fleet_steps.beyond_lead", units=beyond.faulty_units, risk=risk)
        summed = _sum(beyond, _hypergeometric(fleet, n, most + 1), last="x")
        yield Step("fleet-beyond", lead, "P(D_U + 1)", summed, Num(beyond.probability))
    yield Step(
        "fleet-bound-share", Msg("fleet_steps.bound_share_lead"), "q_U", most / size_of(fleet), Num(bound.faulty_share)
    )


def _units(key: str, lead: Phrase, symbol: str, share: Var, fleet: Fleet, units: int) -> Step:
    return Step(key, lead, symbol, apply("floor", share * size_of(fleet) + 0.5), Num(units, PIECES))


def _hypergeometric(fleet: Fleet, n: Var, faulty: Expr) -> _Law:
    size = size_of(fleet)
    return lambda m: apply("binomial", faulty, m) * apply("binomial", size - faulty, n - m) / apply("binomial", size, n)


def _largest_term(acceptance: Acceptance) -> tuple[Var, Num | None]:
    """The count and the value of the term to work in full."""
    term = max(acceptance.terms)
    count = acceptance.first_term + acceptance.terms.index(term)
    workable = acceptance.sample <= _LARGEST_WORKED_SAMPLE and term > _SMALLEST_WORKED_TERM
    return Var("m", count, Msg("fleet_steps.count"), Const(count)), Num(term) if workable else None


def _exact_term(key: str, acceptance: Acceptance, law: _Law) -> Step:
    m, term = _largest_term(acceptance)
    lead = Msg("fleet_steps.term_lead_worked", m=round(m.value)) if term else Msg("fleet_steps.term_lead")
    return Step(key, lead, "p_m", law(m), term)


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

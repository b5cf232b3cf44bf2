"""The appendix's steps for the given sample, the smallest plan and the upper bound."""

from collections.abc import Iterator

from reportgen.description.models import Fleet
from reportgen.document.blocks import Block, Paragraph, Row, Step, Table
from reportgen.document.expressions import Expr, Var, apply, total
from reportgen.document.fleet.chapter import PLAN_COLUMNS, plan_cells
from reportgen.language import Msg, Num, Phrase, Ref, given
from reportgen.language.units import PIECES
from reportgen.methods.fleet import FleetResult
from reportgen.methods.fleet.results import Acceptance

# Past these, a term's factors leave the range of any calculator, and its formula stands in symbols alone.
_LARGEST_WORKED_SAMPLE = 1000
_SMALLEST_WORKED_TERM = 1e-6


def size_of(fleet: Fleet) -> Var:
    assert fleet.size is not None
    return Var("N", fleet.size, Msg("fleet_steps.size"))


def confidence_steps(fleet: Fleet, result: FleetResult) -> Iterator[Block]:
    if result.confidence is None or fleet.faulty_share is None:
        return
    exact, binomial = result.confidence.hypergeometric, result.confidence.binomial
    q = Var("q", fleet.faulty_share, Msg("fleet_steps.faulty_share"))
    yield _units("fleet-faulty", Msg("fleet_steps.faulty_lead"), "D", q, fleet, exact.faulty_units)
    yield _exact_term("fleet-term", fleet, exact, "D")
    yield Step(
        "fleet-acceptance",
        Msg("fleet_steps.acceptance_lead", accept=exact.accept),
        "P_a",
        _sum(exact),
        Num(exact.probability),
    )
    n, m, term = _largest_term(binomial)
    formula = apply("binomial", n, m) * q**m * (1 - q) ** (n - m)
    yield Step("fleet-binomial-term", Msg("fleet_steps.binomial_term_lead", m=round(m.value)), "b_m", formula, term)
    summed = _sum(binomial, "b", meaning=Msg("fleet_steps.binomial_term"))
    yield Step("fleet-binomial", Msg("fleet_steps.binomial_lead"), "P_b", summed, Num(binomial.probability))
    yield Paragraph(Msg("fleet_steps.binomial_range", share=Num(result.confidence.sampled_share, digits=3)))


def plan_steps(fleet: Fleet, result: FleetResult) -> Iterator[Block]:
    risks, search, plan = fleet.plan, result.plan_search, result.plan
    if not (risks and search):
        return
    good = Var("q_0", risks.good_share, Msg("fleet_steps.good_share"))
    bad = Var("q_1", risks.bad_share, Msg("fleet_steps.bad_share"))
    yield _units("fleet-good-units", Msg("fleet_steps.good_lead"), "D_0", good, fleet, search.good_units)
    yield _units("fleet-bad-units", Msg("fleet_steps.bad_lead"), "D_1", bad, fleet, search.bad_units)
    if not (plan and search.good_fleet and search.bad_fleet):
        yield Paragraph(Msg("fleet_steps.no_plan"))
        return
    limits = {"alpha": given(risks.false_alarm_risk), "beta": given(risks.miss_risk)}
    yield Paragraph(Msg("fleet_steps.search", table=Ref("fleet-candidates"), **limits))
    rows = [Row(plan_cells(one), "chosen" if one == plan else "") for one in search.candidates]
    yield Table("fleet-candidates", Msg("fleet_steps.candidates_caption"), PLAN_COLUMNS, rows)
    yield _exact_term("fleet-plan-term", fleet, search.bad_fleet, "D_1")
    lead = Msg("fleet_steps.miss_lead", sample=plan.sample, accept=plan.accept)
    yield Step("fleet-miss", lead, "β", _sum(search.bad_fleet), Num(plan.miss_risk))
    lead = Msg("fleet_steps.false_alarm_lead")
    # One minus a sum cannot show a risk that is lost in the sum's last digits.
    shown = Num(plan.false_alarm_risk) if plan.false_alarm_risk > _SMALLEST_WORKED_TERM else None
    yield Step("fleet-false-alarm", lead, "α", 1 - _sum(search.good_fleet), shown)


def bound_steps(fleet: Fleet, result: FleetResult) -> Iterator[Block]:
    bound = result.upper_bound
    if bound is None:
        return
    risk = Num(1 - bound.confidence, digits=8)
    yield Paragraph(Msg("fleet_steps.bound_rule", found=bound.found_faulty, sample=bound.sample, risk=risk))
    yield _exact_term("fleet-bound-term", fleet, bound.at_bound, "D_U")
    lead = Msg("fleet_steps.at_bound_lead", units=bound.faulty_units, risk=risk)
    yield Step("fleet-bound", lead, "P(D_U)", _sum(bound.at_bound, last="x"), Num(bound.at_bound.probability))
    if beyond := bound.beyond:
        lead = Msg("fleet_steps.beyond_lead", units=beyond.faulty_units, risk=risk)
        yield Step("fleet-beyond", lead, "P(D_U + 1)", _sum(beyond, last="x"), Num(beyond.probability))
    most = Var("D_U", bound.faulty_units, _FAULTY["D_U"])
    yield Step(
        "fleet-bound-share", Msg("fleet_steps.bound_share_lead"), "q_U", most / size_of(fleet), Num(bound.faulty_share)
    )


_FAULTY = {"D": Msg("fleet_steps.faulty"), "D_1": Msg("fleet_steps.bad_units"), "D_U": Msg("fleet_steps.bound_units")}


def _units(key: str, lead: Phrase, symbol: str, share: Var, fleet: Fleet, units: int) -> Step:
    return Step(key, lead, symbol, apply("floor", share * size_of(fleet) + 0.5), Num(units, PIECES))


def _largest_term(acceptance: Acceptance) -> tuple[Var, Var, Num | None]:
    """The sample, the count, and the value of the term to work in full."""
    term = max(acceptance.terms)
    n = Var("n", acceptance.sample, Msg("fleet_steps.sample"))
    m = Var("m", acceptance.first_term + acceptance.terms.index(term), Msg("fleet_steps.count"))
    workable = acceptance.sample <= _LARGEST_WORKED_SAMPLE and term > _SMALLEST_WORKED_TERM
    return n, m, Num(term) if workable else None


def _exact_term(key: str, fleet: Fleet, acceptance: Acceptance, symbol: str) -> Step:
    n, m, term = _largest_term(acceptance)
    size, faulty = size_of(fleet), Var(symbol, acceptance.faulty_units, _FAULTY[symbol])
    formula = apply("binomial", faulty, m) * apply("binomial", size - faulty, n - m) / apply("binomial", size, n)
    lead = Msg("fleet_steps.term_lead_worked", m=round(m.value)) if term else Msg("fleet_steps.term_lead")
    return Step(key, lead, "p_m", formula, term)


def _sum(acceptance: Acceptance, letter: str = "p", last: str = "c", meaning: Msg | None = None) -> Expr:
    general = Var(f"{letter}_m", acceptance.terms[-1], meaning or Msg("fleet_steps.term"))
    shown = total(general, acceptance.terms, f"m={acceptance.first_term}", last)
    if not acceptance.first_term:
        return shown
    return Var("S", acceptance.earlier_terms, Msg("fleet_steps.earlier_terms")) + shown

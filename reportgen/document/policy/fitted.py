"""How the uncertainty of the fitted lives was carried into the ordered plan."""

from collections.abc import Iterator

from reportgen.document.blocks import Block, Column, Paragraph, Row, Table
from reportgen.document.lives.tables import LAW_LABELS
from reportgen.document.policy.tables import ELEMENT
from reportgen.document.policy.view import PolicyView
from reportgen.language import Join, Msg, Num, Phrase, Ref, given, percent
from reportgen.methods.estimate import Estimate
from reportgen.methods.lives import draws
from reportgen.methods.lives.results import CONFIDENCE
from reportgen.methods.policy.ordered import FitUncertainty

# A drawn mean beyond this many horizons says only that the records set no limit.
_FAR = 1e4


def uncertainty(view: PolicyView) -> Iterator[Block]:
    fitted = view.ordered.with_fit_uncertainty
    if fitted is None:
        return
    level = percent(CONFIDENCE)
    sentences = [Msg("lives_draws.method", appendix=Ref("lives"), draws=fitted.distinct_draws, level=level)]
    lives = [view.setup.parts[id].life for id in fitted.elements]
    if any(life and life.records for life in lives):
        sentences.append(
            Msg("lives_draws.prior", times=draws.MEAN_REACH, least=given(draws.LEAST_CV), most=given(draws.MOST_CV))
        )
    yield Paragraph(Join([*sentences, Msg("lives_draws.ranges_lead", table=Ref("policy-a-draws"))], " "))
    yield _ranges(view, fitted)
    whole: list[Phrase] = [Msg("policy_parts.whole_mtbf", level=level, span=_span(fitted.mtbf_h))]
    if view.has_costs:
        whole.append(Msg("policy_parts.whole_cost", unit=view.per_hour, span=_span(fitted.cost_per_h)))
    yield Paragraph(Join(whole, " "))
    if view.gives_stock:
        confidence = given(100 * view.policy.spares_confidence, "%")
        yield Paragraph(Msg("lives_draws.stock_lead", confidence=confidence, table=Ref("policy-a-mixed-stock")))
        yield _stocks(view, fitted)


def _ranges(view: PolicyView, fitted: FitUncertainty) -> Table:
    columns = [
        ELEMENT,
        Column(Msg("lives_draws.column_laws"), "left"),
        Column(Msg("lives_draws.column_mean")),
        Column(Msg("lives_draws.column_failures")),
    ]
    rows = []
    for element in view.policy.elements:
        if own := fitted.elements.get(element.id):
            laws = Join(Join([LAW_LABELS[law], percent(share, 2)], " ") for law, share in own.distributions.items())
            mean = _span(own.mean_h, _FAR * view.policy.horizon)
            rows.append(Row([element.name, laws, mean, _span(own.failures)]))
    return Table("policy-a-draws", Msg("lives_draws.ranges_caption", level=percent(CONFIDENCE)), columns, rows)


def _stocks(view: PolicyView, fitted: FitUncertainty) -> Table:
    columns = [ELEMENT, *(Column(Msg(f"lives_draws.column_{name}")) for name in ("exact", "stock", "covered"))]
    rows = []
    for element in view.policy.elements:
        if own := fitted.elements.get(element.id):
            stocked = view.ordered.elements[element.id]
            rows.append(
                Row([element.name, own.spares_if_exact, stocked.spares, Num(stocked.spares_probability, digits=3)])
            )
    return Table("policy-a-mixed-stock", Msg("lives_draws.stock_caption"), columns, rows)


def _span(estimate: Estimate, farthest: float = float("inf")) -> Phrase:
    low = Num(float(f"{min(estimate.low or 0, farthest):.3g}"), digits=3)
    if estimate.high is None or estimate.high > farthest:
        return Msg("lives_draws.over", low=low)
    return Msg("lives_steps.ages", start=low, end=Num(float(f"{estimate.high:.3g}"), digits=3))

"""How the uncertainty of the fitted lives was carried into the adopted plan."""

from collections.abc import Iterator

from reportgen.document.blocks import Block, Column, Paragraph, Row, Table
from reportgen.document.policy.phrases import span
from reportgen.document.policy.tables import ELEMENT
from reportgen.document.policy.view import PolicyView
from reportgen.language import Join, Msg, Num, Ref, given, percent
from reportgen.methods.lives import draws
from reportgen.methods.lives.results import CONFIDENCE
from reportgen.methods.policy.ordered import FitUncertainty


def uncertainty(view: PolicyView) -> Iterator[Block]:
    fitted = view.ordered.with_fit_uncertainty
    if fitted is None:
        return
    level = percent(CONFIDENCE)
    said = [Msg("lives_draws.method", appendix=Ref("lives"), draws=fitted.distinct_draws, level=level)]
    if any((life := view.setup.parts[id].life) and life.records for id in fitted.elements):
        said.append(
            Msg("lives_draws.prior", times=draws.MEAN_REACH, least=given(draws.LEAST_CV), most=given(draws.MOST_CV))
        )
    if view.gives_cost:
        said.append(Msg("lives_draws.cost_range", span=span(fitted.cost_per_h, view.per_hour)))
    yield Paragraph(Join(said, " "))
    if view.gives_stock:
        confidence = given(100 * view.policy.spares_confidence, "%")
        yield Paragraph(Msg("lives_draws.stock_lead", confidence=confidence, table=Ref("policy-a-mixed-stock")))
        yield _stocks(view, fitted)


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

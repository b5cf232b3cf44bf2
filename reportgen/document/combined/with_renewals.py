"""The availability with the stops for the renewals that inspections call for."""

from reportgen.description.equipment.clocks import HOURS_A_YEAR
from reportgen.document.availability.formulas import AvailabilityFormulas
from reportgen.document.blocks import Block, Paragraph, Section, Step
from reportgen.document.expressions import Const, NumericalValue, StepRef, Var, total
from reportgen.language import Msg, Num
from reportgen.language.units import HOURS
from reportgen.methods.availability.findings import shown
from reportgen.methods.combined.results import WithRenewals, WithStock
from reportgen.methods.results import Results


def section(results: Results, found: WithRenewals, with_stock: WithStock | None) -> Section:
    working = AvailabilityFormulas(results)
    terms = []
    for row in working.rows:
        if rate := found.services_per_h.get(row.part.id):
            terms.append(
                row.count * Var("ω_s", rate, Msg("combined.symbol_services"), NumericalValue("simulation")) * row.repair
            )
    yearly = Const(HOURS_A_YEAR) / 60 * total(terms[0], terms)
    hours = Var("H_r", found.hours_per_year, Msg("combined.symbol_renewal_hours"), StepRef("combined-renewal-hours"))
    before = _before(working, with_stock)
    formula = before * (1 - hours / HOURS_A_YEAR) if found.value else before * 0
    blocks: list[Block] = [
        Paragraph(Msg("combined.renewals_lead")),
        Step("combined-renewal-hours", Msg("combined.lead_renewal_hours"), "H_r", yearly, Num(hours.value, HOURS)),
        Step(
            "combined-renewals",
            Msg("combined.lead_renewals"),
            "A_r",
            formula,
            shown(found.value, working.asked.required),
        ),
    ]
    return Section("combined-stops", Msg("combined.renewals_title"), blocks)


def _before(working: AvailabilityFormulas, with_stock: WithStock | None) -> Var:
    """The last availability that was worked out."""
    has_services = bool(working.result.shutdown_share)
    if with_stock:
        value, section, symbol = with_stock.with_services, "combined", "A_{ws}" if has_services else "A_w"
    else:
        value, section, symbol = working.result.with_services or 0, "availability", "A_s" if has_services else "A"
    source = StepRef(f"{section}-{'services' if has_services else 'value'}")
    return Var(symbol, value, Msg("combined.symbol_before"), source)

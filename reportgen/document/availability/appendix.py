"""How the availability was worked out: one unit, each group, the whole equipment."""

from collections.abc import Iterator, Sequence

from reportgen.description.equipment.clocks import HOURS_A_YEAR
from reportgen.document.availability.formulas import (
    LEAST_DOWNTIME_H,
    AvailabilityFormulas,
    PartRow,
    all_groups,
    shutdown_hours,
    var,
)
from reportgen.document.availability.tables import downtime_figure, groups_table, units_table
from reportgen.document.blocks import Block, Items, Paragraph, Section, Step
from reportgen.document.content import basis
from reportgen.document.expressions import MOST_TERMS_SHOWN, Expr, StepRef, Var, evaluate, total
from reportgen.document.unit_failures import assumptions
from reportgen.language import Msg, Num, Phrase, Ref, given
from reportgen.language.units import HOURS, PER_HOUR
from reportgen.methods.availability.findings import shown

_MOST_SPARES_WORKED = 2


def inputs(working: AvailabilityFormulas) -> Section:
    asked = working.asked
    lines = [Msg("availability_steps.input_delay", time=given(asked.delay, HOURS))]
    if asked.required is not None:
        lines.append(Msg("availability_steps.input_required", required=given(asked.required)))
    return Section("availability-inputs", Msg("availability.title"), [Items(None, lines)])


def appendix(working: AvailabilityFormulas) -> Section:
    blocks: list[Block] = [Paragraph(Msg("availability.never_fails"))]
    if working.rows:
        blocks = [
            Section("availability-a-unit", Msg("availability_steps.title_unit"), list(_unit(working))),
            Section("availability-a-groups", Msg("availability_steps.title_groups"), list(_groups(working))),
            Section("availability-a-whole", Msg("availability_steps.title_whole"), list(_whole(working))),
        ]
    return Section("availability-appendix", Msg("availability_steps.title"), [*blocks, _basis(working)])


def _unit(working: AvailabilityFormulas) -> Iterator[Block]:
    row = max(working.rows, key=lambda each: each.figures.downtime_share or 0)
    lead = Msg("availability_steps.downtime_lead", name=row.part.name)
    yield Step("availability-downtime-step", lead, "D", row.downtime_formula, Num(row.downtime.value, HOURS))
    lead = Msg("availability_steps.unit_lead")
    yield Step("availability-unit-step", lead, "r", row.unit_formula, shown(row.unit.value))
    yield Paragraph(Msg("availability_steps.units_lead", table=Ref("availability-units")))
    yield units_table(working)


def _groups(working: AvailabilityFormulas) -> Iterator[Block]:
    """One group of each kind is worked in full."""
    examples: dict[tuple[bool, bool], PartRow] = {}
    for row in sorted(working.rows, key=lambda each: -(each.figures.downtime_share or 0)):
        if row.has_formulas and row.spare_units <= _MOST_SPARES_WORKED:
            examples.setdefault((row.part.hidden, bool(row.spare_units)), row)
    for _, row in sorted(examples.items()):
        yield from _group(row)
    yield Paragraph(Msg("availability_steps.groups_lead", table=Ref("availability-groups")))
    if any(row.figures.availability is not None and not row.has_formulas for row in working.rows):
        yield Paragraph(Msg("availability_steps.numerically"))
    yield groups_table(working)


def _group(row: PartRow) -> Iterator[Block]:
    part = row.part
    named: dict[str, Phrase] = {"name": part.name, "k": part.needed, "n": part.count}
    if row.interval:
        yield Paragraph(Msg("availability_steps.hidden_lead", name=part.name))
        for j, mean in row.mean_powers.items():
            lead = Msg("availability_steps.mean_power_lead", j=j)
            yield Step(row.key(f"mean-{j}"), lead, "m_j", row.mean_power_formula(j), shown(mean.value))
    lead = Msg("availability_steps.redundant_lead" if row.spare_units else "availability_steps.series_lead", **named)
    yield Step(row.key("group-step"), lead, "A_i", row.availability_formula, shown(row.availability.value))
    lead = Msg("availability_steps.outages_lead")
    yield Step(row.key("outages-step"), lead, "w_i", row.outages_formula, Num(row.outages.value, PER_HOUR))


def _sum(terms: Sequence[Expr], symbol: str, name: str) -> Expr:
    """Written out when it is short."""
    written = total(terms[0], terms, "i")
    return written if len(terms) <= MOST_TERMS_SHOWN // 2 else var(symbol, evaluate(written, float), name, written)


def _whole(working: AvailabilityFormulas) -> Iterator[Block]:
    result, rows = working.result, working.rows
    if result.failure_mtbf_h:
        formula = 1 / _sum([row.count / row.mtbf for row in rows], "Λ", "all_failures")
        lead = Msg("availability_steps.failures_lead")
        yield Step("availability-failures", lead, "T_f", formula, Num(result.failure_mtbf_h, HOURS))
    if result.value is None or result.downtime_h_per_year is None:
        yield Paragraph(Msg("availability.unknown"))
        return
    value = var("A", result.value, "value", StepRef("availability-value"))
    lead, formula = Msg("availability_steps.value_lead"), all_groups([row.availability for row in rows])
    yield Step("availability-value", lead, "A", formula, shown(result.value, working.asked.required))
    if result.downtime_h_per_year >= LEAST_DOWNTIME_H:
        lead, hours = Msg("availability_steps.year_lead"), Num(result.downtime_h_per_year, HOURS, 3)
        yield Step("availability-year", lead, "H", HOURS_A_YEAR * (1 - value), hours)
    if result.outage_mtbf_h:
        formula = 1 / _sum([row.outages / row.availability for row in rows], "W", "all_outages")
        lead = Msg("availability_steps.between_outages_lead")
        yield Step("availability-outages", lead, "T_o", formula, Num(result.outage_mtbf_h, HOURS))
    if result.shutdown_share:
        yield _with_services(working, value)
    if (fit := result.with_fit_uncertainty) and fit.low is not None and fit.high is not None:
        yield Paragraph(Msg("availability_steps.fit_range", low=shown(fit.low), high=shown(fit.high)))
    if len(result.worst) > 1:
        yield Paragraph(Msg("availability_steps.downtime_figure_lead", figure=Ref("availability-downtime")))
        yield downtime_figure(working)


def _with_services(working: AvailabilityFormulas, value: Var) -> Step:
    share = shutdown_hours(working) / HOURS_A_YEAR
    formula = value * (1 - share) if working.result.shutdown_share < 1 else value * 0
    result = shown(working.result.with_services or 0, working.asked.required)
    return Step("availability-services", Msg("availability_steps.services_lead"), "A_s", formula, result)


def _basis(working: AvailabilityFormulas) -> Section:
    results = working.results
    search = "chart" if results.isolation else "no_chart"
    said = [
        Msg("availability_steps.assume_independent"),
        *assumptions(results, {row.figures.basis for row in working.rows}),
        Msg(f"availability_steps.assume_{search}"),
        Msg("availability_steps.assume_spares"),
    ]
    if any(row.spare_units for row in working.rows):
        said.append(Msg("availability_steps.assume_redundant"))
    if any(row.part.hidden for row in working.rows):
        said.append(Msg("availability_steps.assume_hidden"))
    return basis("availability-basis", said, Msg("availability_steps.source"), [])

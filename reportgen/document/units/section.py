"""The part as the list of sections asks for it."""

from collections.abc import Iterator, Sequence

from reportgen.description.equipment import EquipmentTree
from reportgen.document.blocks import Block, Column, Paragraph, Section, Step, Table
from reportgen.document.content import Headline, SectionContent
from reportgen.document.expressions import Var, computed, evaluate
from reportgen.document.printing import few_names, sentences
from reportgen.document.scope import horizon, prints_units
from reportgen.document.units.formulas import SOLVED, UnitRow, summed, unit_rows, var
from reportgen.document.units.tables import parts_table
from reportgen.language import Link, Msg, Num, Phrase, Ref, Strong
from reportgen.language.units import HOURS, PER_HOUR, calendar_hours
from reportgen.methods.results import Results
from reportgen.methods.units.calculation import adopted_for_parts
from reportgen.methods.units.unit import wears_out


def part(results: Results) -> SectionContent:
    if not prints_units(results):
        return SectionContent()
    rows = list(unit_rows(results).values())
    blocks = [Paragraph(_lead(results, rows)), *_worked(results, rows), _table(results, rows)]
    headlines = []
    # A policy on the parts has a line of its own for this figure.
    if not adopted_for_parts(results) and all(
        each.has_rate for each in EquipmentTree(results.description).parts.values()
    ):
        formula = 1 / summed([row.count / row.mtbf for row in rows], "Λ", "all_failures")
        mtbf = Num(evaluate(formula, float), calendar_hours(results.description.equipment.usage), 3)
        blocks.append(Step("units-mtbf", Msg("unit_rates.mtbf_lead"), "T_f", formula, mtbf))
        answer = Msg(
            "unit_rates.mtbf_unserviced" if results.description.policy else "unit_rates.mtbf",
            time=Link("units-mtbf", Strong(mtbf)),
        )
        headlines.append(Headline(Msg("availability.question_mtbf"), answer))
    return SectionContent(headlines=headlines, appendices=[Section("units-appendix", Msg("unit_rates.title"), blocks)])


def _lead(results: Results, rows: Sequence[UnitRow]) -> Phrase:
    said: list[Phrase] = [Msg("unit_rates.lead", table=Ref("units-table"))]
    bases = {row.unit.basis for row in rows}
    if bases - {"life"}:
        said.append(Msg("unit_rates.solved"))
    if adopted_for_parts(results):
        said.append(Msg("unit_rates.from_new", horizon=horizon(results)))
    elif results.description.policy:
        said.append(Msg("unit_rates.policy_apart"))
    if futile := [row.part.name for row in rows if row.plan.schedule.replacements and not wears_out(row.plan.life)]:
        said.append(Msg("unit_rates.no_credit", names=few_names(futile, 200)))
    return sentences(*said)


def _worked(results: Results, rows: Sequence[UnitRow]) -> Iterator[Block]:
    """One part of each kind."""
    most_first = sorted(rows, key=lambda row: -row.failures.value)
    for row in [row for row in most_first if _is_simply_replaced(row)][:1]:
        assert row.plan.schedule.replacements is not None
        period = var("T_p", row.plan.schedule.replacements.length_h, "replaced_every", SOLVED)
        within = var("M", period.value / row.mtbf.value, "renewal_function", SOLVED)
        lead = Msg("unit_rates.replaced_lead", name=row.part.name)
        yield Step("units-replaced", lead, "U", period / within, Num(row.mtbf.value, HOURS))
    for row in [row for row in most_first if row.unit.unseen_h and not isinstance(row.unseen_formula, Var)][:1]:
        lead = Msg("unit_rates.unseen_lead", name=row.part.name)
        yield Step("units-unseen", lead, "t_u", row.unseen_formula, Num(row.unseen.value, HOURS))
    kinds: dict[bool, UnitRow] = {}
    for row in sorted(most_first, key=lambda each: each.check_interval is None):
        if not isinstance(row.failures_formula, Var):
            kinds.setdefault(row.part.hidden, row)
    for is_hidden, row in sorted(kinds.items()):
        lead = Msg("unit_rates.hidden_lead" if is_hidden else "unit_rates.failures_lead", name=row.part.name)
        yield Step(row.key("failures-step"), lead, "N_f", row.failures_formula, Num(row.failures.value))
    weights = results.units.weights if results.units and results.isolation else {}
    for row in [row for row in most_first if row.part.id in weights][:1]:
        lead = Msg("unit_rates.weight_lead", name=row.part.name)
        yield Step("units-weight", lead, "w_i", row.weight_formula, Num(weights[row.part.id], PER_HOUR))


def _is_simply_replaced(row: UnitRow) -> bool:
    schedule = row.plan.schedule
    is_regular = schedule.replacements is not None and len(schedule.replacements.times_h) == 1
    return is_regular and row.unit.basis == "solved" and not (schedule.horizon_h or row.part.hidden)


def _table(results: Results, rows: Sequence[UnitRow]) -> Table:
    def column(name: str) -> Column:
        return Column(Msg(f"unit_rates.column_{name}"))

    def count(row: UnitRow, name: str) -> Phrase:
        each: Var = getattr(row, name)
        return computed(row.key(name), Num(each.value, digits=3), each)

    def unless_like_failures(name: str) -> bool:
        return any(getattr(row, name).value != row.failures.value for row in rows)

    has_repairs = unless_like_failures("repairs")
    has_call_outs = bool(results.isolation) and unless_like_failures("call_outs")
    cells = {
        column("count"): lambda row: row.part.count,
        column("mtbf"): lambda row: computed(row.key("mtbf"), Num(row.mtbf.value), row.mtbf_formula),
        column("unseen"): lambda row: (
            computed(row.key("unseen"), Num(row.unseen.value), row.unseen_formula) if row.unit.unseen_h else None
        ),
        column("failures"): lambda row: computed(
            row.key("failures"), Num(row.failures.value, digits=3), row.failures_formula
        ),
        column("repairs"): lambda row: count(row, "repairs") if has_repairs else None,
        column("call_outs"): lambda row: count(row, "call_outs") if has_call_outs else None,
        column("services"): lambda row: count(row, "services") if row.services.value else None,
        column("renewals"): lambda row: count(row, "renewals") if row.renewals.value else None,
    }
    note = Msg("unit_rates.repairs_note") if has_repairs else None
    return parts_table("units-table", Msg("unit_rates.caption"), rows, cells, note)

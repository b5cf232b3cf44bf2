"""How the downtime was worked out: one failure, each group, the whole equipment."""

from collections.abc import Iterator, Sequence

from reportgen.document.availability.formulas import GroupRow
from reportgen.document.availability.tables import tables
from reportgen.document.availability.totals import steps
from reportgen.document.blocks import Block, Paragraph, Section, Step
from reportgen.document.content import basis
from reportgen.document.expressions import Const, evaluate
from reportgen.document.printing import sentences
from reportgen.document.units.formulas import var
from reportgen.forecast.availability.results import AvailabilityResult
from reportgen.language import Msg, Num, Phrase, Ref
from reportgen.language.units import HOURS
from reportgen.methods.results import Results

_MOST_TERMS_WORKED = 3


def appendix(results: Results, result: AvailabilityResult, rows: Sequence[GroupRow]) -> Section:
    blocks: list[Block] = []
    if rows:
        blocks.append(Section("availability-a-groups", Msg("availability_steps.title_groups"), list(_groups(rows))))
    whole = list(steps(results, result, result.downtime, rows)) if result.downtime else []
    whole = whole or [Paragraph(Msg("availability.unknown"))]
    blocks.append(Section("availability-a-whole", Msg("availability_steps.title_whole"), whole))
    return Section("availability-appendix", Msg("availability_steps.title"), [*blocks, _basis(results, rows)])


def _groups(rows: Sequence[GroupRow]) -> Iterator[Block]:
    """One group of each kind is worked in full."""
    worst_first = sorted(rows, key=lambda row: -row.share(2))
    row = max(worst_first, key=lambda each: bool(each.forecast.unit.call_out_share))
    lead = Msg("availability_steps.downtime_lead", name=row.part.name)
    yield Step("availability-downtime-step", lead, "D", row.restore_formula, Num(row.restore.value, HOURS))
    said = [Msg("availability_steps.stages", table=Ref("availability-groups"))]
    if any(row.part.hidden for row in rows):
        said.insert(0, Msg("availability_steps.found_at_check"))
    if any(row.forecast.unit.unseen_h for row in rows):
        said.append(Msg("availability_steps.with_unseen"))
    yield Paragraph(sentences(*said))
    examples: dict[tuple[str, bool], GroupRow] = {}
    for row in worst_first:
        terms = row.spare_units + 1 if row.kind == "hidden" else row.part.needed if row.spare_units else 1
        if not row.is_solved(1) and terms <= _MOST_TERMS_WORKED:
            examples.setdefault((row.kind, bool(row.spare_units)), row)
    for _, row in sorted(examples.items()):
        yield from _group(row)
    if any(row.is_solved(2) for row in rows):
        yield Paragraph(Msg("availability_steps.numerically"))
    yield from tables(rows)


def _group(row: GroupRow) -> Iterator[Block]:
    part = row.part
    named: dict[str, Phrase] = {"name": part.name, "k": part.needed, "n": part.count}
    if row.kind == "hidden" and row.spare_units:
        formula = row.mean_power_formula(var("j", part.needed, "working_units", Const(part.needed)), 1)
        lead = Msg("availability_steps.mean_power_lead", name=part.name, j=part.needed)
        yield Step(row.key("mean-step"), lead, "m_j", formula, Num(evaluate(formula, float), digits=6))
    lead = Msg(f"availability_steps.{row.kind}_{'redundant' if row.spare_units else 'series'}_lead", **named)
    yield Step(row.key("group-step"), lead, "H_1", row.hours_formula(1), Num(row.hours(1).value, HOURS, 3))
    if row.spare_units and not row.is_solved(2):
        lead = Msg("availability_steps.outages_lead")
        yield Step(row.key("outages-step"), lead, "N_o", row.outages_formula, Num(row.outages.value, digits=3))


def _basis(results: Results, rows: Sequence[GroupRow]) -> Section:
    applies = {
        "independent": True,
        "calendar": bool(results.description.equipment.usage),
        "own_path" if results.isolation else "no_chart": True,
        "redundant": any(row.spare_units for row in rows),
        "hidden": any(row.part.hidden for row in rows),
        "standby": bool(results.description.equipment.standby),
    }
    said = [Msg(f"availability_steps.assume_{name}") for name, does in applies.items() if does]
    return basis("availability-basis", said, Msg("availability_steps.source"), [])

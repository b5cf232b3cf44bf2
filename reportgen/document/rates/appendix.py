"""Appendix: from the rate of one unit to the rate and the MTBF of the whole equipment."""

import math
from collections.abc import Iterator, Sequence

from reportgen.description.equipment import TreePart
from reportgen.description.equipment.tree import states_rate
from reportgen.document.blocks import Block, Column, Items, Paragraph, Row, Section, Step, Table
from reportgen.document.expressions import Expr
from reportgen.document.printing import columns
from reportgen.document.rates.cells import rate_cell
from reportgen.document.rates.formulas import RateFormulas
from reportgen.document.rates.observed import observed_steps
from reportgen.document.sums import sum_step
from reportgen.language import Msg, Num, Phrase, Ref
from reportgen.language.units import HOURS, PER_HOUR
from reportgen.methods.distributions import law_of
from reportgen.methods.rates.evidence import RateEvidence

_TABLE = "tree-rates"


def appendix(formulas: RateFormulas, records: Sequence[RateEvidence]) -> Section:
    sums = [*_units(formulas), *_subsystems(formulas), Paragraph(Msg("tree_steps.table_intro", table=Ref(_TABLE)))]
    parts = [
        Section("tree-records", Msg("tree_steps.observed_title"), list(observed_steps(formulas, records))),
        Section("tree-sums", Msg("tree_steps.sums_title"), [*sums, _table(formulas), *_whole(formulas)]),
        Section("tree-basis", Msg("tree_steps.basis_title"), [_assumptions(formulas, records)], "small-print"),
    ]
    return Section("tree-appendix", Msg("tree_steps.title"), [part for part in parts if part.blocks])


def _units(formulas: RateFormulas) -> Iterator[Block]:
    """One worked example of each way from what was typed to a rate per operating hour."""
    kinds: dict[tuple[str, bool], TreePart] = {}
    for part in formulas.tree.parts.values():
        key = "life" if part.life else "mtbf" if part.mtbf else "failure_rate" if part.failure_rate else None
        if key and part.failures is None:
            kinds.setdefault((key, formulas.is_converted((*part.path, key))), part)
    kinds.pop(("failure_rate", False), None)
    for part in [part for part in formulas.tree.parts.values() if part.life and part.life.scale][:1]:
        mean, lead = formulas.mean_life(part), Msg("tree_steps.weibull_mean", name=part.name)
        assert isinstance(mean.source, Expr)
        yield Step("tree-weibull-mean", lead, mean.symbol, mean.source, Num(mean.value, HOURS))
    for number, ((_, converted), part) in enumerate(kinds.items(), 1):
        lead = Msg("tree_steps.unit_by_calendar" if converted else "tree_steps.unit", name=part.name)
        rate = Num(formulas.unit(part.id).value, PER_HOUR)
        yield Step(f"tree-unit-{number}", lead, "λ_j", formulas.unit_formula(part.id), rate)


def _subsystems(formulas: RateFormulas) -> Iterator[Block]:
    tree, result = formulas.tree, formulas.result
    rated = [tree.parts[id] for id, part in result.parts.items() if part.rate_per_h]
    for part in [part for part in rated if part.count > 1][:1]:
        formula, rate = formulas.count(part.id) * formulas.unit(part.id), Num(formulas.part(part.id).value, PER_HOUR)
        yield Step("tree-part", Msg("tree_steps.part", name=part.name), "Λ_j", formula, rate)
    summed = [each for id, each in tree.subsystems.items() if result.subsystems[id] and not states_rate(each)]
    for subsystem in [each for each in summed if len(each.parts) > 1][:1]:
        terms, rate = (
            [formulas.part(part.id) for part in subsystem.parts],
            Num(formulas.subsystem(subsystem.id).value, PER_HOUR),
        )
        lead = Msg("tree_steps.subsystem", name=subsystem.name)
        yield sum_step("tree-subsystem", lead, "z_i", terms, rate, _TABLE, limits=("j", ""))
    for part in [part for part in rated if part.kind == "other"][:1]:
        lead = Msg("tree_steps.remainder", name=tree.subsystems[part.subsystem].name)
        rate = Num(formulas.unit(part.id).value, PER_HOUR)
        yield Step("tree-remainder", lead, "Λ_0", formulas.unit_formula(part.id), rate)


def _table(formulas: RateFormulas) -> Table:
    tree, result = formulas.tree, formulas.result
    titles = [Msg("tree_steps.count_title"), Msg("tree_steps.unit_rate_title")] if result.lists_parts else []
    rows = []
    for number, (id, subsystem) in enumerate(tree.subsystems.items(), 1):
        rate = rate_cell(f"tree-rate-{number}", result.subsystems[id], formulas.subsystem(id))
        rows.append(Row([subsystem.name, *[""] * len(titles), rate], "chosen" if result.lists_parts else ""))
        for place, part in enumerate(tree.parts_of[id] if subsystem.parts else (), 1):
            if found := result.parts.get(part.id):
                key = f"tree-rate-{number}-{place}"
                unit = rate_cell(f"{key}-unit", found.unit_rate_per_h, formulas.unit(part.id))
                rows.append(
                    Row([part.name, part.count, unit, rate_cell(key, found.rate_per_h, formulas.part(part.id))])
                )
    name = Column(Msg("tree_steps.item_title" if result.lists_parts else "sequence.subsystem_title"), "left")
    heads = [name, *columns([*titles, Msg("tree_steps.rate_title")])]
    note = None if result.rate_per_h is not None else Msg("tree_steps.unknown_note")
    return Table(_TABLE, Msg("tree_steps.caption"), heads, rows, note)


def _whole(formulas: RateFormulas) -> Iterator[Block]:
    result = formulas.result
    if result.mtbf_h is None:
        return
    terms, rate = [formulas.subsystem(id) for id in result.subsystems], formulas.equipment
    yield sum_step("tree-total", Msg("tree_steps.total"), "Z", terms, Num(rate.value, PER_HOUR, 5), _TABLE)
    if result.usage < 1:
        lead, formula = Msg("tree_steps.calendar_mtbf"), 1 / (rate * formulas.usage)
    else:
        lead, formula = Msg("tree_steps.mtbf"), 1 / rate
    yield Step("tree-mtbf", lead, "T_0", formula, Num(result.mtbf_h, HOURS))
    lives = [each.calendar_life for each in result.parts.values() if each.calendar_life]
    # Over a time t a new unit fails about t/μ + (ν² − 1)/2 times.
    if spreads := [cv for life in lives if not math.isclose(cv := law_of(life).cv, 1)]:
        yield Paragraph(Msg("tree_steps.long_run_wear" if max(spreads) < 1 else "tree_steps.long_run"))


def _assumptions(formulas: RateFormulas, records: Sequence[RateEvidence]) -> Block:
    parts = formulas.tree.parts.values()
    said: list[Phrase] = [Msg("tree_steps.assume_all_count")]
    if any(part.life for part in parts):
        said.append(Msg("tree_steps.assume_long_run"))
    if formulas.result.usage < 1:
        said.append(Msg("tree_steps.assume_clocks"))
    if records:
        said.append(Msg("tree_steps.assume_fixed_time"))
    if any(each.observed.prior for each in records):
        said.append(Msg("tree_steps.assume_prior"))
    return Items(Msg("document.assumptions"), said)

"""What to keep in store, and what to order ahead of scheduled work."""

import math
from collections.abc import Iterator, Sequence

from reportgen.description.equipment import EquipmentTree
from reportgen.description.equipment.clocks import HOURS_A_YEAR
from reportgen.description.equipment.replacing import stands_for
from reportgen.description.models import Spares
from reportgen.document.blocks import Block, Column, Notice, Paragraph, Row, Section, Table, key_of
from reportgen.document.content import Headline
from reportgen.document.scope import horizon
from reportgen.document.work.phrases import PIECES
from reportgen.forecast.spares.calculation import SparesResult
from reportgen.language import Join, Link, Msg, Num, Phrase, Ref, Strong, given, percent
from reportgen.language.units import DAYS, HOURS
from reportgen.methods.results import Results
from reportgen.methods.units.unit import wears_out

_SHORTEST_IN_DAYS_H = 48
_FEW_FAILURES = 2
_MOST_NAMED = 5


def lead_time(asked: Spares) -> Num:
    hours = asked.lead_time
    return Num(hours / 24, DAYS) if hours >= _SHORTEST_IN_DAYS_H else Num(hours, HOURS)


def confidence(asked: Spares) -> Num:
    return given(100 * asked.confidence, "%")


def headline(results: Results, tree: EquipmentTree, asked: Spares, result: SparesResult) -> Headline:
    stocks = [part.stock for part in result.parts.values() if part.stock]
    quantity = Link("spares-stock", Strong(Num(sum(stocks), Msg("spares.parts"), 20)))
    said = [Msg("spares.headline", sets=result.sets, quantity=quantity, kinds=len(stocks), time=lead_time(asked))]
    if result.renewals:
        said.append(Msg("spares.renewals_apart"))
    units = results.units.parts if results.units else {}
    if any(
        unit.services_per_h + unit.renewals_per_h and not tree.parts[id].replace_probability
        for id, unit in units.items()
    ):
        said.append(Msg("policy.none_for_services"))
    if result.young and not results.availability:
        said.append(Msg("availability.while_new", horizon=horizon(results)))
    return Headline(Msg("spares.title"), Join(said, " "))


def stock_table(tree: EquipmentTree, result: SparesResult) -> Table:
    numbered = any(tree.parts[id].part_number for id in result.parts)
    has_stated = any(stock.is_stated for stock in result.parts.values())
    columns = [
        Column(Msg("availability.part"), "left", 3.4),
        *([Column(Msg("spares.part_number"), "left", 2.4)] if numbered else []),
        Column(Msg("spares.fitted"), width=1.2),
        Column(Msg("spares.per_year"), width=1.4),
        Column(Msg("spares.stock"), width=1.1),
        *([Column(Msg("spares.met_at_once"), width=1.6)] if has_stated else []),
    ]
    rows = []
    for id, stock in result.parts.items():
        part = tree.parts[id]
        number = [part.part_number or "–"] if numbered else []
        cells: list[Phrase] = [part.name, *number, part.count, Num(stock.per_year, digits=3), Strong(stock.stock)]
        cells += [percent(stock.fill_rate, decimals=1)] * has_stated
        rows.append(Row(cells, key=key_of("spare", id)))
    return Table("spares-stock", Msg("spares.stock_caption", sets=result.sets), columns, rows)


def chapter(results: Results, tree: EquipmentTree, asked: Spares, result: SparesResult, has_appendix: bool) -> Section:
    said = [Msg("spares.order", table=Ref("spares-stock"))]
    stated = [tree.parts[id].name for id, stock in result.parts.items() if stock.is_stated]
    if has_appendix and len(stated) < len(result.parts):
        key = "spares.effect_on_others" if stated else "spares.effect"
        said.append(Msg(key, time=lead_time(asked), share=confidence(asked), appendix=Ref("spares-appendix")))
    if stated:
        said.append(Msg("spares.stated", parts=_first_few(stated), time=lead_time(asked)))
    notes = (Notice("note", text) for text in _left_open(results, tree, result))
    blocks: list[Block] = [Paragraph(Join(said, " ")), *notes, stock_table(tree, result)]
    if rows := list(_planned(results, tree, result)):
        columns = [
            Column(Msg("spares.item"), "left", 3),
            Column(Msg("spares.part_number"), "left", 2.2),
            Column(Msg("spares.work"), "left", 3),
            Column(Msg("spares.for_one"), width=1.3),
            *([Column(Msg("spares.for_all", sets=result.sets), width=1.4)] if result.sets > 1 else []),
        ]
        blocks.append(Paragraph(Msg("spares.planned_lead", table=Ref("spares-planned"), time=lead_time(asked))))
        rows = [Row(row.cells[: len(columns)]) for row in rows]
        blocks.append(Table("spares-planned", Msg("spares.planned_caption"), columns, rows))
    return Section("spares", Msg("spares.title"), blocks)


def _planned(results: Results, tree: EquipmentTree, result: SparesResult) -> Iterator[Row]:
    for id, quantity in result.renewals.items():
        part = tree.parts[id]
        one = Num(part.count, PIECES) if result.sets > 1 else Num(quantity, PIECES)
        at_most = Msg("spares.up_to", quantity=one) if part.replace_probability < 1 and result.sets > 1 else one
        work = Msg("spares.renewal", section=Ref("policy"))
        yield Row([part.name, part.part_number or "–", work, at_most, Num(quantity, PIECES, 20)])
    materials = {material.id: material for material in results.description.materials}
    for task in results.description.tasks:
        for use in task.materials:
            material = materials[use.id]
            amounts = (given(use.quantity * sets, material.unit or PIECES) for sets in (1, result.sets))
            yield Row([material.name, material.part_number or "–", task.name, *amounts])
        for part in (tree.parts[id] for id in task.replaces):
            if not any(stands_for(materials[use.id], part) for use in task.materials):
                amounts = (given(part.count * sets, PIECES) for sets in (1, result.sets))
                yield Row([part.name, part.part_number or "–", task.name, *amounts])


def _left_open(results: Results, tree: EquipmentTree, result: SparesResult) -> Iterator[Phrase]:
    assert results.units and results.description.spares  # noqa: PT018
    plans = (plan for plan in results.units.plans.values() if not plan.schedule.replacements)
    if any(stock.peak_demand for stock in result.parts.values()):
        yield Msg("spares.for_one_age")
    elif result.sets > 1 and not results.description.spares.ages and any(wears_out(plan.life) for plan in plans):
        yield Msg("spares.wear_together")
    if result.young:
        later = [Join([tree.parts[id].name, _long_run_use(results, id, result.sets)], " – ") for id in result.young]
        yield Msg("spares.young", horizon=horizon(results), parts=_first_few(later))
    if result.unlisted_per_year:
        yield Msg("spares.unlisted", count=Num(result.unlisted_per_year, digits=2))
    seen = [tree.parts[id] for id in result.parts]
    if any((math.inf if part.failures is None else part.failures) <= _FEW_FAILURES for part in seen):
        yield Msg("spares.thin_rates")
    description = results.description
    if (description.isolation and description.isolation.faults) or (description.policy and description.policy.elements):
        yield Msg("spares.own_items")


def _long_run_use(results: Results, id: str, sets: int) -> Num:
    assert results.tree is not None
    per_hour = (results.tree.parts[id].rate_per_h or 0) * results.tree.usage
    return Num(per_hour * HOURS_A_YEAR * sets, PIECES, 2)


def _first_few(items: Sequence[Phrase]) -> Phrase:
    """One more is named rather than counted."""
    if len(items) <= _MOST_NAMED + 1:
        return Join(items, "; ")
    return Msg("availability.and_more", names=Join(items[:_MOST_NAMED], "; "), count=len(items) - _MOST_NAMED)

"""The cost of a year: its line of the summary, its chapter and its inputs."""

import math
from collections.abc import Iterator

from reportgen.description.equipment import EquipmentTree
from reportgen.description.models import Costs
from reportgen.document.blocks import Block, Column, Items, Notice, Paragraph, Row, Section, Table
from reportgen.document.content import Headline, SectionContent
from reportgen.document.costs.appendix import CostSteps
from reportgen.document.printing import few_names, sentences, with_decimals
from reportgen.document.scope import prints_costs
from reportgen.forecast.costs.calculation import CostsResult
from reportgen.language import Join, Link, Msg, Num, Phrase, Ref, Strong, given, percent
from reportgen.language.units import money
from reportgen.methods.results import Results
from reportgen.methods.units.calculation import adopted_for_parts

_PRICES = ("part_cost", "replacement_cost", "failure_loss")
_ROOM_FOR_NAMES = 300


def part(results: Results) -> SectionContent:
    result = results.costs
    if result is None or not prints_costs(results):
        return SectionContent()
    left_out = list(_left_out(results, result))
    notes = [Notice("note", sentences(*left_out))] if left_out else []
    if not result.per_year:
        chapter = Section("costs", Msg("costs.title"), [Paragraph(Msg("costs.nothing")), *notes])
        return SectionContent(headlines=[Headline(Msg("costs.title"), Msg("costs.nothing"))], chapters=[chapter])
    steps = CostSteps(results, result)
    table = _items_table(results, result, steps)
    see = Msg("costs.see", table=Ref(table.key), appendix=Ref("costs-appendix"))
    total = Link("costs-total", Strong(Num(result.per_year, money(results.description.currency), 3)))
    lead = sentences(Msg("costs.total_is", cost=total), _range(results, result), see)
    return SectionContent(
        headlines=[Headline(Msg("costs.title"), sentences(*_headline(results, result, steps)))],
        chapters=[Section("costs", Msg("costs.title"), [Paragraph(lead), table, *notes])],
        inputs=[Section("costs-inputs", Msg("costs.prices"), blocks)] if (blocks := list(_inputs(results))) else [],
        appendices=[steps.appendix()],
        terminal=[table],
    )


def _headline(results: Results, result: CostsResult, steps: CostSteps) -> Iterator[Phrase | None]:
    cost = Link("costs-total", Strong(Num(result.per_year, money(results.description.currency), 3)))
    most = max(steps.items, key=steps.items.__getitem__)
    if len(steps.items) > 1:
        share = percent(steps.items[most] / result.per_year, 2)
        yield Msg("costs.headline_mostly", cost=cost, item=Msg(f"costs.mostly_{most}"), share=share)
    else:
        yield Msg("costs.headline", cost=cost)
    yield _range(results, result)
    parts = EquipmentTree(results.description).parts
    # A subsystem's remainder can have no price, and the chapter says so.
    if any(id not in parts or parts[id].kind != "other" for id in result.unpriced):
        yield Msg("costs.incomplete")


def _range(results: Results, result: CostsResult) -> Phrase | None:
    fit = result.range
    if fit is None or fit.low is None or fit.high is None or fit.low == fit.high:
        return None
    return Msg("costs.range", low=Num(fit.low, digits=3), high=Num(fit.high, money(results.description.currency), 3))


def _items_table(results: Results, result: CostsResult, steps: CostSteps) -> Table:
    decimals = max(0, 2 - math.floor(math.log10(result.per_year)))
    rows = [
        Row([Msg(f"costs.item_{item}"), Link(steps.key(item), with_decimals(cost, decimals))])
        for item, cost in steps.items.items()
    ]
    if len(rows) > 1:
        rows.append(Row([Msg("availability.in_all"), Link("costs-total", Num(result.per_year, digits=3))], "chosen"))
    cost = Column(Msg("costs.column_cost", money=money(results.description.currency)), width=1.5)
    return Table("costs-items", Msg("costs.caption"), [Column(Msg("costs.column_item"), "left", 4), cost], rows)


def _left_out(results: Results, result: CostsResult) -> Iterator[Phrase]:
    description, tree = results.description, EquipmentTree(results.description)
    unpriced = [tree.parts[id] for id in result.unpriced_parts]
    names = [part.name for part in unpriced if part.kind != "other"]
    names += (each.name for each in description.materials if each.id in result.unpriced_materials)
    missing = [
        *[Msg("costs.unpriced_labour")] * (not result.is_labour_priced),
        *([few_names(names, _ROOM_FOR_NAMES)] if names else []),
    ]
    if any(part.kind == "other" for part in unpriced):
        missing.append(Msg("costs.unpriced_small_parts"))
    if missing:
        yield Msg("costs.unpriced", items=Join(missing, "; "))
    plans = results.forecast.plans.values() if results.forecast else ()
    free = [
        plan.part.name for plan in plans if plan.part.stops and plan.part.kind != "other" and not plan.part.failure_loss
    ]
    if free and not result.downtime:
        is_any_priced = any(plan.part.failure_loss for plan in plans)
        yield (
            Msg("costs.some_losses", parts=few_names(free, _ROOM_FOR_NAMES))
            if is_any_priced
            else Msg("costs.no_losses")
        )
    if description.policy and description.policy.elements:
        yield Msg("costs.without_elements")
    if (
        description.costs
        and description.costs.downtime
        and not (results.availability and results.availability.downtime)
    ):
        yield Msg("costs.without_downtime")
    if description.costs and description.costs.holding and not results.spares:
        yield Msg("costs.without_stock")


def _inputs(results: Results) -> Iterator[Block]:
    description = results.description
    prices, unit = description.costs or Costs(), money(description.currency)
    named = [
        it.trade
        for work in (description.services, description.tasks, description.subsystems)
        for it in work
        if it.trade
    ]
    trades = ((next(filter(rate.is_of, named), rate.trade), rate.cost) for rate in prices.trades)
    lines = [Msg("costs.input_trade", trade=trade, cost=given(cost, unit)) for trade, cost in trades]
    lines += (
        Msg(f"costs.input_{name}", cost=given(cost, unit))
        for name in ("labour", "downtime")
        if (cost := getattr(prices, name))
    )
    if prices.holding:
        lines.append(Msg("costs.input_holding", share=given(100 * prices.holding, "%")))
    lines += (
        Msg("costs.input_visit", name=it.name, cost=given(it.cost, unit)) for it in description.services if it.cost
    )
    if lines:
        yield Items(None, lines)
    parts = [each for each in EquipmentTree(description).parts.values() if any(getattr(each, name) for name in _PRICES)]
    # The policy's inputs have them.
    if parts and not adopted_for_parts(results):
        names = [name for name in _PRICES if any(getattr(each, name) for each in parts)]
        columns = [Column(Msg("availability.part"), "left"), *(Column(Msg(f"costs.column_{name}")) for name in names)]
        rows = [Row([each.name, *(given(getattr(each, name)) for name in names)]) for each in parts]
        yield Paragraph(Msg("costs.prices_lead", table=Ref("costs-prices")))
        yield Table("costs-prices", Msg("costs.prices_caption", money=unit), columns, rows)

"""The downtime of a year by cause, and what must be done for it to hold."""

import math
from collections.abc import Iterator, Sequence

from reportgen.description.equipment import EquipmentTree, TreePart
from reportgen.description.equipment.clocks import HOURS_A_YEAR
from reportgen.document.availability.formulas import GroupRow
from reportgen.document.availability.totals import CAUSES, cause_key, is_outage_mtbf_printed
from reportgen.document.blocks import Block, Column, Items, Notice, Paragraph, Row, Section, Table, key_of
from reportgen.document.content import Headline
from reportgen.document.expressions import computed
from reportgen.document.printing import NO_VALUE, sentences, with_decimals
from reportgen.document.scope import horizon
from reportgen.forecast.availability.findings import shown
from reportgen.forecast.availability.results import AvailabilityResult, Downtime
from reportgen.language import Join, Link, Msg, Num, Phrase, Ref, Strong, percent
from reportgen.language.units import HOURS, calendar_hours, duration
from reportgen.methods.results import Results

# The ratio of the downtimes at the two ends of a range.
_NARROW = 1.25
_MOST_DECIMALS = 6
_ASSUMED = {
    "availability.ask_when_lost": "availability.group_unnoticed",
    "availability.ask_standby": "availability.at_rest",
}


def headlines(results: Results, result: AvailabilityResult) -> Iterator[Headline]:
    """They give the one availability that is judged."""
    if result.downtime is None:
        yield Headline(Msg("availability.title"), Msg("availability.unknown"))
        return
    hours = Link("availability-year", Strong(Num(result.downtime.total_h, HOURS, 3)))
    said: list[Phrase] = [Msg("availability.downtime", hours=hours)]
    causes = [cause for cause in CAUSES if getattr(result.downtime, cause)]
    if len(causes) > 1:
        most = max(causes, key=lambda cause: getattr(result.downtime, cause))
        share = percent(getattr(result.downtime, most) / result.downtime.total_h, 2)
        said = [Msg("availability.downtime_mostly", hours=hours, cause=Msg(f"availability.mostly_{most}"), share=share)]
    value, *doubts = _judged(results, result, is_brief=True)
    whole, rest = sentences(*said, value, *doubts), sentences(*said, *doubts)
    yield Headline(Msg("availability.question_downtime"), whole, requirement="availability.required", rest=rest)
    if result.on_demand is not None and result.failure_mtbf_h and result.worst:
        yield Headline(Msg("availability.title_on_demand"), _on_demand(result))


def _has_stops(result: AvailabilityResult) -> bool:
    return result.downtime is not None and bool(result.downtime.services or result.downtime.replacements)


def _judged(results: Results, result: AvailabilityResult, is_brief: bool = False) -> Iterator[Phrase]:
    """`is_brief` leaves out a range that moves the downtime little."""
    required = results.description.availability.required if results.description.availability else None
    is_total = result.basis == "total" and _has_stops(result)
    value = Link(
        "availability-total" if is_total else "availability-value", Strong(shown(result.judged or 0, required))
    )
    yield Msg(
        "availability.is_total"
        if is_total
        else "availability.is_unplanned"
        if _has_stops(result)
        else "availability.is",
        value=value,
    )
    if (fit := result.range) and fit.low is not None and fit.high is not None:
        is_narrow = 1 - fit.low < _NARROW * (1 - fit.high) and not fit.low < (required or 0) <= fit.high
        if not (is_brief and is_narrow):
            yield Msg("availability.fit_range", low=shown(fit.low, required), high=shown(fit.high, required))
    if result.young:
        yield Msg("availability.while_new", horizon=horizon(results))


def _on_demand(result: AvailabilityResult) -> Phrase:
    return Msg("availability.on_demand", value=Link("availability-on-demand", Strong(shown(result.on_demand or 0))))


def chapter(results: Results, result: AvailabilityResult, rows: Sequence[GroupRow]) -> Section:
    said: list[Phrase] = [Msg("availability.unknown")]
    table = downtime_table(result.downtime) if result.downtime else None
    if result.downtime:
        said = [*_judged(results, result), *_further(results, result, rows)]
        said.append(
            Msg("availability.see_table", table=Ref(table.key), appendix=Ref("availability-appendix"))
            if table
            else Msg("availability.see", appendix=Ref("availability-appendix"))
        )
    blocks: list[Block] = [Paragraph(sentences(*said)), *filter(None, [table])]
    special = [
        part
        for part in EquipmentTree(results.description).parts.values()
        if part.id in result.parts and _is_special(part)
    ]
    blocks.append(Items(Msg("availability.orders"), list(_orders(results, special))))
    if special:
        blocks.append(_parts_table(results, result, special, rows))
    for problem in results.notes:
        if problem.code in _ASSUMED:
            blocks.append(Notice("note", Msg(_ASSUMED[problem.code], **dict(problem.message.args))))
    return Section("availability", Msg("availability.chapter"), blocks)


def _further(results: Results, result: AvailabilityResult, rows: Sequence[GroupRow]) -> Iterator[Phrase]:
    if result.on_demand is not None and result.worst:
        yield _on_demand(result)
    if result.mean_up_time_h and is_outage_mtbf_printed(results, rows):
        between = Num(result.mean_up_time_h, calendar_hours(results.description.equipment.usage), 3)
        yield Msg("availability.outages", time=Link("availability-outages", between))
    if len(result.worst) > 1:
        down = {row.part.id: row for row in rows if row.part.stops}
        whole = sum(row.share(2) for row in down.values())
        shares = (
            Msg("availability.share", name=down[id].part.name, share=percent(down[id].share(2) / whole, 2))
            for id in result.worst
        )
        yield Msg("availability.worst", parts=Join(shares))
    if results.description.services and not _has_stops(result):
        yield Msg("availability.without_services")


def downtime_table(downtime: Downtime) -> Table | None:
    """None when nothing ever stops the equipment."""
    decimals = max(0, 2 - math.floor(math.log10(downtime.total_h or 1)))

    def number(hours: float) -> Phrase:
        """With the decimals of the total."""
        if decimals >= _MOST_DECIMALS:
            return Num(hours, digits=2)
        return with_decimals(hours, decimals)

    order = ("repairs", "undetected", "spares", "services", "replacements")
    hours = {cause: getattr(downtime, cause) for cause in order if getattr(downtime, cause)}
    rows = [Row([Msg(f"availability.cause_{it}"), Link(cause_key(it), number(each))]) for it, each in hours.items()]
    if len(rows) > 1:
        rows.append(Row([Msg("availability.in_all"), Link("availability-year", number(downtime.total_h))], "chosen"))
    columns = [Column(Msg("availability.column_cause"), "left", 4), Column(Msg("availability.column_hours"), width=1.5)]
    return Table("availability-downtime", Msg("availability.downtime_caption"), columns, rows) if rows else None


def _is_special(part: TreePart) -> bool:
    return part.hidden or part.needed < part.count or not part.stops or part.required is not None


def _orders(results: Results, special: Sequence[TreePart]) -> Iterator[Phrase]:
    delay = results.description.availability.delay if results.description.availability else 0
    yield Msg("availability.start_within", time=duration(delay)) if delay else Msg("availability.start_at_once")
    yield Msg("availability.keep_stock", section=Ref("spares")) if results.spares else Msg("availability.keep_parts")
    if any(part.needed < part.count for part in special):
        yield Msg("availability.restore_reserve")
    if any(part.hidden for part in special):
        yield Msg("availability.find_failures", table=Ref("availability-reserves"))


def _parts_table(
    results: Results, result: AvailabilityResult, parts: Sequence[TreePart], rows: Sequence[GroupRow]
) -> Table:
    own = {row.part.id: row for row in rows if row.part.required or not row.part.stops}
    columns = [
        Column(Msg("availability.part"), "left", 3),
        Column(Msg("availability.must_work"), "center", 1.5),
        Column(Msg("availability.shows"), "left", 4),
        *([Column(Msg("availability.column_own"), width=1.7)] if own else []),
    ]

    def line(part: TreePart) -> Row:
        name = part.name if part.stops else Msg("availability.not_stopping", name=part.name)
        cells: list[Phrase] = [
            name,
            Msg("availability.k_of_n", k=part.needed, n=part.count),
            _shows(results, result, part),
        ]
        if row := own.get(part.id):
            value = shown(1 - row.share(2), part.required)
            cells.append(computed(key_of("availability", "own", part.id), value, 1 - row.hours(2) / HOURS_A_YEAR))
        return Row([*cells, NO_VALUE][: len(columns)])

    return Table("availability-reserves", Msg("availability.reserves"), columns, list(map(line, parts)))


def _shows(results: Results, result: AvailabilityResult, part: TreePart) -> Phrase:
    if not part.hidden:
        return Msg("availability.at_once")
    if part.id in result.unchecked:
        return Strong(Msg("availability.never_found"))
    if (longest_h := result.parts[part.id].check_interval_h) is None:
        return Msg("availability.only_when_lost" if part.shows == "when_lost" else "availability.at_a_check")
    when: Phrase = Msg(
        "availability.at_most_every", time=Num(longest_h, calendar_hours(results.description.equipment.usage))
    )
    for service in results.description.services:
        own = results.programme.services[service.id] if results.programme else None
        is_longest = own and own.cycle and math.isclose(max(own.cycle.gaps_h), longest_h, rel_tol=1e-6)
        if own and is_longest and part.subsystem in own.checks:
            when = Msg("availability.at_each", service=service.name)
    return Msg(f"availability.shows_{part.shows}", when=when)

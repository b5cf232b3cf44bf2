"""The availability on the summary page, and what must be done for it to hold."""

from collections.abc import Iterator

from reportgen.document.availability.formulas import LEAST_DOWNTIME_H, AvailabilityFormulas, PartRow
from reportgen.document.blocks import Block, Column, Items, Paragraph, Row, Section, Table
from reportgen.document.content import Headline
from reportgen.document.unit_failures import horizon
from reportgen.language import Join, Link, Msg, Num, Phrase, Ref, Strong, given, percent
from reportgen.language.units import HOURS, duration
from reportgen.methods.availability.findings import shown
from reportgen.methods.thresholds import at_least

# The ratio of the downtimes at the two ends of a range.
_NARROW = 1.25


def headlines(working: AvailabilityFormulas) -> Iterator[Headline]:
    result, policy = working.result, working.results.description.policy
    # A policy on the parts has a line of its own for this figure.
    if result.failure_mtbf_h and not (policy and not policy.elements):
        mtbf = Link("availability-failures", Strong(Num(result.failure_mtbf_h, HOURS)))
        key = "availability.failures_unserviced" if policy else "availability.failures"
        yield Headline(Msg("availability.question_mtbf"), Msg(key, time=mtbf))
    yield Headline(Msg("availability.title"), Join(_figures(working, brief=True), " "))


def _figures(working: AvailabilityFormulas, brief: bool = False) -> Iterator[Phrase]:
    """`brief` leaves out a range that moves the downtime little."""
    result, required = working.result, working.asked.required
    if result.value is None or result.downtime_h_per_year is None:
        yield Msg("availability.unknown")
        return
    if not working.rows:
        yield Msg("availability.never_fails")
        return
    value: Phrase = Link("availability-value", Strong(shown(result.value, required)))
    if required is not None:
        value = Msg("availability.with_required", value=value, required=given(required))
    hours: Phrase = Link("availability-year", Num(result.downtime_h_per_year, HOURS, 3))
    if result.downtime_h_per_year < LEAST_DOWNTIME_H:
        hours = Msg("availability.less_than", time=Num(LEAST_DOWNTIME_H, HOURS))
    yield Msg("availability.value", value=value, hours=hours)
    if (fit := result.with_fit_uncertainty) and fit.low is not None and fit.high is not None:
        is_narrow = 1 - fit.low < _NARROW * (1 - fit.high) and not fit.low < (required or 0) <= fit.high
        if not (brief and is_narrow):
            yield Msg("availability.fit_range", low=shown(fit.low, required), high=shown(fit.high, required))
    if result.shutdown_share:
        with_services = Link("availability-services", shown(result.with_services or 0, required))
        yield Msg("availability.with_services", value=with_services)
    elif working.services:
        yield Msg("availability.without_services")
    yield from _with_the_other_orders(working, brief)
    if result.outage_mtbf_h and any(row.spare_units for row in working.rows):
        between = Num(result.outage_mtbf_h, working.hours_unit)
        yield Msg("availability.outages", time=Link("availability-outages", between))
    if result.young:
        yield Msg("availability.while_new", horizon=horizon(working.results))


def _with_the_other_orders(working: AvailabilityFormulas, brief: bool) -> Iterator[Phrase]:
    """`brief` gives only the last figure, which counts everything."""
    combined, required = working.results.combined, working.asked.required
    stock, renewals = (combined.with_stock, combined.with_renewals) if combined else (None, None)

    def is_met(value: float | None) -> bool:
        return at_least(value or 0, required or 0)

    if stock and not (brief and renewals):
        has_services = 0 < working.result.shutdown_share < 1
        value = Link("combined-services" if has_services else "combined-value", shown(stock.with_services, required))
        yield Msg("availability.with_stock_too" if has_services else "availability.with_stock", value=value)
    if renewals:
        key = "availability.with_stock_and_renewals" if brief and stock else "availability.with_renewals"
        yield Msg(key, value=Link("combined-renewals", shown(renewals.value, required)))
    if not is_met(working.result.with_services):
        return
    if stock and not is_met(stock.with_services):
        yield Msg("availability.stock_too_small")
    elif renewals and not is_met(renewals.value):
        yield Msg("availability.unmet_with_renewals")


def chapter(working: AvailabilityFormulas) -> Section:
    result = working.result
    figures = [
        Msg("availability.lead"),
        *_figures(working),
        Msg("availability.see", appendix=Ref("availability-appendix")),
    ]
    blocks: list[Block] = [Paragraph(Join(figures, " "))]
    reserves = [row for row in working.rows if row.spare_units or row.part.hidden]
    delay = working.asked.delay
    orders: list[Phrase] = [
        Msg("availability.start_within", time=duration(delay)) if delay else Msg("availability.start_at_once"),
        Msg("availability.keep_stock", section=Ref("spares"))
        if working.results.spares
        else Msg("availability.keep_parts"),
    ]
    if any(row.spare_units for row in reserves):
        orders.append(Msg("availability.restore_reserve"))
    if reserves:
        orders.append(Msg("availability.find_failures", table=Ref("availability-reserves")))
    blocks.append(Items(Msg("availability.orders"), orders))
    if reserves:
        columns = [
            Column(Msg("availability.part"), "left", 3),
            Column(Msg("availability.must_work"), "center", 1.3),
            Column(Msg("availability.shows"), "left", 3),
        ]
        rows = []
        for row in reserves:
            needed = Msg("availability.k_of_n", k=row.part.needed, n=row.part.count)
            rows.append(Row([row.part.name, needed, _shows(working, row)]))
        blocks.append(Table("availability-reserves", Msg("availability.reserves"), columns, rows))
    if any(row.part.hidden and row.spare_units for row in reserves):
        blocks.append(Paragraph(Msg("availability.group_unnoticed")))
    if len(result.worst) > 1:
        shares = (
            Msg("availability.share", name=working.tree.parts[id].name, share=percent(share, 2))
            for id in result.worst
            if (share := result.parts[id].downtime_share)
        )
        blocks.append(Paragraph(Msg("availability.worst", parts=Join(shares))))
    return Section("availability", Msg("availability.chapter"), blocks)


def _shows(working: AvailabilityFormulas, row: PartRow) -> Phrase:
    if not row.part.hidden:
        return Msg("availability.at_once")
    if row.figures.check_interval_h is None:
        return Strong(Msg("availability.never_found"))
    if row.service_of_check is None:
        return Msg("availability.at_inspection", time=Num(row.figures.check_interval_h, working.hours_unit))
    return Msg("availability.at_service", service=working.services[row.service_of_check].name)
